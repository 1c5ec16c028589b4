(: flags: --language 4.0 --schema library.xsd :)
let $books := /library/book
return (
  take-while($books, fn { @yaer > 1900 }),   (: warning: dead-path :)
  some($books, fn { exists(prise) }),   (: warning: dead-path :)
  index-where($books, fn($book, $place) { $book/prise > $place }),   (: warning: dead-path :)
  sort-by($books, { "key": fn { titel } }),   (: warning: dead-path :)
  sort-by($books, { "key": fn { title }, "order": "descending" }) ! prise,   (: warning: dead-path :)
  sort-with($books, fn($a, $b) { compare($a/titel, $b/title) }),   (: warning: dead-path :)
  highest($books, key := fn { price })/titel,   (: warning: dead-path :)
  partition($books, fn($group, $book) { foot($group)/@year != $book/@year })?*/titel,   (: warning: dead-path :)
  transitive-closure(/library, fn { * })/titel,   (: warning: dead-path :)
  for-each($books, fn($book, $place) { upper-case($place) || $book/title })   (: error: XPTY0004 :)
)
