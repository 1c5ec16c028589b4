declare variable $shelf external;
for $book in $shelf/book
let $title := $book/title, $pages := number($book/@pages), $copies := count($shelf/book[@year = $book/@year])
let $isbn := xs:integer(string($book/@isbn))
group by $year := string($book/@year)
return (
  upper-case($title),  (: warning: may-be-many "after group by" :)
  $pages * 2,  (: warning: may-be-many "sum($pages)" :)
  name($book),  (: warning: may-be-many :)
  if ($copies > 1) then () else abs($isbn),  (: hint: may-be-many :)
  upper-case($year), sum($pages), upper-case($title[1]), upper-case($book[1]/title)
)
