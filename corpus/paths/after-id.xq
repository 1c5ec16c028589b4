(: flags: --schema library.xsd :)
doc("a.xml")/id("b1")/@shelf,  (: warning: dead-path :)
doc("a.xml")/id("b1")/title/surname,  (: warning: dead-path :)
doc("a.xml")/id("b1")/title,
doc("a.xml")/id("b1")/Q{urn:example:other}port
