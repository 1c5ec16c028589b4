(: flags: --schema library.xsd :)
declare function local:required($text as xs:string) { $text };
declare function local:count($n as xs:integer) { $n };
declare function local:language($book as element(book)) as xs:string {
  $book/@lang  (: warning: may-be-empty "as xs:string?" :)
};
upper-case(/library/book/author/surname),  (: warning: may-be-many "(/library/book/author/surname)[1]" :)
/library/book/price * 2,  (: warning: may-be-many "sum(/library/book/price)" :)
/library/book/title || "!",  (: warning: may-be-many "string-join" :)
local:required(/library/book/title),  (: warning: may-be-many "string((/library/book/title)[1])" :)
local:count(/library/book/@year),  (: warning: may-be-many "loop over them" :)
/library/book/local:required(publisher),  (: warning: may-be-empty "(publisher, " :)
/library/book/local:language(.)
