(: flags: --dialect marklogic :)
xquery version "1.0-ml";
declare function local:page($n as xs:integer) { xdmp:eval("(//book)[" || $n || "]") };
declare function local:is-name($text) { matches($text, "^[a-z]+$") };
declare function local:demand-name($text) { if ($text castable as xs:NCName) then () else error() };

let $field := xdmp:get-request-field("field")
return (
  xdmp:eval("declare variable $f external; //book[title = $f]", (xs:QName("f"), $field)),
  xdmp:eval("(//book)[" || xs:integer($field) || "]"),
  local:page(xdmp:get-request-field("page")),
  if ($field = ("title", "author")) then xdmp:value("//book/" || $field) else (),
  if (not(matches($field, "^[a-z]+$"))) then () else xdmp:value("//book/" || $field),
  switch ($field) case "title" return xdmp:value("//" || $field) default return (),
  let $is-safe := local:is-name($field) return if ($is-safe) then xdmp:value("//" || $field) else (),
  (local:demand-name($field), xdmp:value("//" || $field)),
  xdmp:eval(if ($field) then "//title" else "//author")
)
