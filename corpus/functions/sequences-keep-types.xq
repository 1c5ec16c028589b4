(: flags: --language 4.0 --schema library.xsd :)
let $books := /library/book
return (
  foot($books)/titel,   (: warning: dead-path "did you mean title?" :)
  trunk($books)/titel,   (: warning: dead-path :)
  slice($books, start := -2)/titel,   (: warning: dead-path :)
  items-at($books, (3, 1))/titel,   (: warning: dead-path :)
  identity($books)/titel,   (: warning: dead-path :)
  replicate($books, 2)/titel,   (: warning: dead-path :)
  insert-separator($books, <hr/>)/titel,   (: warning: dead-path :)
  remove($books, (1, 2))/titel,   (: warning: dead-path :)
  distinct-ordered-nodes($books)/titel   (: warning: dead-path :)
)
