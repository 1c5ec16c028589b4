(: flags: --language 4.0 --schema library.xsd :)
let $books := /library/book
return (
  take-while($books, fn { @year > 1900 }),
  some($books, fn { exists(price) }),
  index-where($books, fn($book, $place) { $book/price > $place }),
  sort-by($books, { "key": fn { title } }),
  sort-by($books, { "key": fn { title }, "order": "descending" }) ! price,
  sort-with($books, fn($a, $b) { compare($a/title, $b/title) }),
  highest($books, key := fn { price })/title,
  partition($books, fn($group, $book) { foot($group)/@year != $book/@year })?*/title,
  transitive-closure(/library, fn { * })/title,
  for-each($books, fn($book, $place) { $place || $book/title })
)
