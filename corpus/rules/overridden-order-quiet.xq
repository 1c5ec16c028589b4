for $book in //book order by $book/@year, $book/@lang return $book,
for $book in //book order by $book/@year stable order by $book/@lang return $book,
for $book in //book order by $book/@year count $rank where $rank le 3 order by $book/@lang return $book,
let $sorted := for $book in //book order by $book/@year return $book
return ($sorted ! title, $sorted[1]/title, $sorted/string(@id), count($sorted/title))
