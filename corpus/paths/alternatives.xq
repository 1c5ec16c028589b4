(: flags: --schema library.xsd :)
declare function local:assert-equal($actual, $wanted) { $actual = $wanted or error() };
declare function local:filled($shell as element()) { element { node-name($shell) } { $shell/@*, "text" } };

//book/(title | surname),  (: hint: dead-path :)
//book[publisher or surname],  (: hint: dead-path :)
//book ! (surname, title)[1],  (: hint: dead-path :)
//book/(title | titel),  (: warning: dead-path "did you mean title?" :)
//book/(title | year),  (: warning: dead-path "is an attribute" :)
//book/(title, surname),  (: warning: dead-path :)
//book[forename or surname],  (: warning: dead-path :) (: warning: dead-path :)
//book/*[self::surname],  (: warning: dead-path :)
local:assert-equal(count(<box><lid/></box>/toy), 0),
local:assert-equal(<box><lid/></box>/toy, 0),  (: warning: dead-path :)
let $toys := <box><lid/></box>/toy return local:assert-equal(count($toys), 0),
local:filled(<em/>),
for $book in //book[@shelf]  (: xqcheck: ignore dead-path :)
return $book/surname  (: warning: dead-path :)
