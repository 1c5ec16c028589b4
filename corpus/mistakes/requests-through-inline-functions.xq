(: flags: --dialect basex :)
let $term := request:parameter("q")
let $run := function($query) { xquery:eval($query) }   (: warning: eval-injection :)
let $test := function($name) { $name || " = " || $term }
let $constant := function($name) { $name || " = 1" }
return (
  $run($term),
  xquery:eval($test("title")),   (: warning: eval-injection :)
  xquery:eval($constant("title")),
  for-each($term, function($each) { xquery:eval($each) }),   (: warning: eval-injection :)
  for $each in $term
  let $fixed := "1"
  order by $each
  count $rank
  return (xquery:eval($fixed),
          xquery:eval($each))   (: warning: eval-injection :)
)
