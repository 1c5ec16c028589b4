(: flags: --schema library.xsd --dialect basex :)
declare namespace c = "urn:example:config";

collection("loans")//*:loan/@due,
doc("c.xml")/*[self::c:config]/c:port,
doc("c.xml")/*/c:port,
collection("books")//*:bok,  (: warning: dead-path "did you mean *:book?" :)
doc("a.xml")/library/c:port,  (: warning: dead-path :)
db:get("books")/library/title,  (: warning: dead-path "book/title" :)
db:get("books")//*:book/*:surname  (: warning: dead-path :)
