(: flags: --dialect marklogic :)
xquery version "1.0-ml";
xdmp:node-insert-child(<list/>, <item/>),  (: warning: lost-update :)
xdmp:node-insert-child(doc("/list.xml")/list, <item/>)
