(: flags: --schema library.xsd :)
declare variable $name external;

upper-case(element { $name } { <a/>, <a/> }/a),  (: error: XPTY0004 "an element can have more than one a" :)
let $book := /library/book[1]
return ($book/title, $book/@id, $book/price, $book/.., $book)[9]  (: warning: dead-path "no item at position 9" :)
