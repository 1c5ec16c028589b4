(: flags: --language 4.0 --schema library.xsd :)
let $books := /library/book
return (
  foot($books)/title,
  trunk($books)/title,
  slice($books, start := -2)/title,
  items-at($books, (3, 1))/title,
  identity($books)/title,
  replicate($books, 2)/title,
  insert-separator($books, <hr/>)/title,
  remove($books, (1, 2))/title,
  distinct-ordered-nodes($books)/title
)
