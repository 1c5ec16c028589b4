declare function local:cell($value) { <td class="cell">{ $value }</td> };  (: warning: attribute-as-content :)
for $book in //book
return (
  local:cell($book/@year),
  <li><a href="#">{ $book/@title }</a></li>  (: warning: attribute-as-content "string($book/@title)" :)
)
