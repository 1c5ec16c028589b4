(: flags: --language 4.0 --schema library.xsd :)
let $books := /library/book
let $shelf := array:build($books)
let $by-id := map:build($books, fn { @id })
return (
  array:items(array:slice($shelf, 2))/titel,   (: warning: dead-path :)
  array:foot($shelf)/titel,   (: warning: dead-path :)
  array:members($shelf)?value/titel,   (: warning: dead-path :)
  map:items($by-id)/titel,   (: warning: dead-path :)
  map:entries(map:filter($by-id, fn($id, $book) { $book/price > 9 }))?*/titel,   (: warning: dead-path :)
  array:foot([])   (: warning: FOAY0001 :)
)
