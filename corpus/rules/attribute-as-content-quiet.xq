for $book in //book
return (
  <td>{ string($book/@year) }</td>,
  <td>{ $book/@year, $book/title/text() }</td>,
  <td>{ $book/@colspan }</td>,
  <td>{ $book/@* }</td>,
  <td>{ attribute hidden { "" } }</td>,
  <span>{ $book/@id }</span>,
  <entry><title>{ $book/@level }</title></entry>
)
