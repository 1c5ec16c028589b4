for $book in //book
order by $book/@year
order by $book/@lang  (: warning: overridden-order :)
return $book,
let $sorted := for $book in //book order by $book/@year return $book
return $sorted/title  (: warning: overridden-order "write !" :)
