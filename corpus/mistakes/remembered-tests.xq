declare variable $name as xs:string? external;
let $anonymous := empty($name)
let $key := "title"
return (
  if ($anonymous) then upper-case($name) else "",  (: warning: always-empty :)
  map { "name": $name }($key)  (: warning: dead-lookup :)
)
