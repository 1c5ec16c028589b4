declare variable $site := "example.org";
for $book in //book
let $id := $book/@id
return (
  <a href="http://$site/books">go</a>,  (: warning: missing-braces "{$site}" :)
  <h1>$book/title</h1>,  (: warning: missing-braces "{$book/title}" :)
  <p>count($book/author)</p>,  (: warning: missing-braces "put the expression" :)
  attribute href { "/books/{$id}" }  (: warning: missing-braces "in a string" :)
)
