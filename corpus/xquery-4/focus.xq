(: flags: --language 4.0 --schema library.xsd :)
declare function local:one($text as xs:string) { $text };
filter(//book, fn { titel = "Dune" }),   (: warning: dead-path "did you mean title?" :)
//book -> count(autor),   (: warning: dead-path "did you mean author?" :)
for $book in //book return local:one($book/publisher otherwise "none"),
for $book in //book while $book/publisher return local:one($book/publisher),
for $book in //book return local:one($book/publisher)   (: warning: may-be-empty :)
