(: flags: --language 4.0 --schema library.xsd :)
let $books := /library/book
let $shelf := array:build($books)
let $by-id := map:build($books, fn { @id })
return (
  array:items(array:slice($shelf, 2))/title,
  array:foot($shelf)/title,
  array:members($shelf)?value/title,
  map:items($by-id)/title,
  map:entries(map:filter($by-id, fn($id, $book) { $book/price > 9 }))?*/title,
  array:foot([1])
)
