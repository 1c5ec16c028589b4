import module namespace search = "urn:example:search" at "search.xqm";

search:run("title = '" || search:term() || "'"),  (: warning: eval-injection "it is run here" :)
search:run("@year > 2000"),
let $tests :=
  for $word in tokenize(request:get-header("words"))
  let $test := "contains(., '" || $word || "')"
  order by $word
  return $test
return util:eval("//book[" || string-join($tests, " and ") || "]")  (: warning: eval-injection :)
