(: flags: --schema notes.xsd :)
declare namespace n = "urn:example:notes:2";

doc("a.xml")//n:note,  (: warning: wrong-namespace "the schema's is in urn:example:notes" :)
doc("a.xml")//n:extension
