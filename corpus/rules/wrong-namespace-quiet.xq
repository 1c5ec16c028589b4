(: flags: --schema notes.xsd :)
declare namespace n = "urn:example:notes";

doc("a.xml")//n:note,
doc("a.xml")//n:extension
