(: flags: --dialect exist --schema library.xsd :)
for $book in util:expand(/library/book, "add-exist-id=all")[self::book]
return (
  $book/title/@exist:id,
  $book/title/exist:match,
  $book/title/@id   (: warning: dead-path :)
)
