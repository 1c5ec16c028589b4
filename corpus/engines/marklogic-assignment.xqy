(: flags: --dialect marklogic :)
xquery version "1.0-ml";
(: xdmp:set($fixed, 1) :)
let $fixed := "a"
let $changed := "a"
return (xdmp:set($changed, 1), $changed + 1, $fixed + 1)   (: error: 46 XPTY0004 :)
