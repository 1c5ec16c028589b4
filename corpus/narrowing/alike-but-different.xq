(: flags: --schema library.xsd :)
declare variable $x as xs:string? external;

(: Only the first of these tests lets the empty sequence through. :)
let $y := if ($x castable as xs:integer?) then 1 else "a"
return if ($x castable as xs:integer) then 0 else $y + 1,  (: hint: may-fail :)

(: A boolean exists even when it is false. :)
for $book in /library/book
return (
  if ($book[exists(not(editor))][publisher]) then $book/editor else (),  (: warning: constant-condition :)
  if ($book[exists(author and publisher)]) then $book/editor else (),  (: warning: constant-condition :)
  if ($book[not(exists(editor))][publisher]) then $book/editor else ()  (: warning: dead-path :)
)
