(: flags: --schema library.xsd --root library :)
module namespace m = "urn:example:m";

declare function m:books($doc as document-node()) { $doc/book };  (: warning: dead-path "library/book" :)
declare function m:titles($doc as document-node()) { $doc//titles };  (: warning: dead-path :)
declare function m:other($doc as document-node(element(settings))) { $doc/settings/port };
declare function m:parsed($text as xs:string) { parse-xml($text)/book };

declare function m:imprint($book) { $book/*:publsher };  (: warning: misspelt-name "did you mean *:publisher?" :)
declare function m:others($row) { $row/@years, $row/Title, $row/prize, $row/editar, $row/sur_name };

(: Alone the name could be meant, but it is dead at the one call that shows what is passed. :)
declare function m:cost($book) { $book/prices };  (: warning: dead-path "did you mean price?" :)
declare function m:costs() { doc("a.xml")//book ! m:cost(.) };
