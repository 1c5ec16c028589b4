(: flags: --language 4.0 :)
declare fixed default element namespace "urn:harbour";
declare %local:limit(-1, true(), #xml:id) function twice($n as xs:integer) { $n × 2 };
let $boat := { "name": "Tern", { "masts": 0x2, "tons": 1_200 }, "hail": fn($self) { $self?name } }
let ${ $name, $masts } := $boat
let $[ $bow, $stern ] := [1, 2]
let $( $first, $rest ) := (1, 2, 3)
return (
  if ($boat?"name") { `{ $name } has { $masts } masts {{or so}}` },
  ($bow, $stern, $first, $rest) =!> twice() -> sum(.),
  $boat =?> hail(),
  for key $key value $value at $i in $boat while $i < 3 trace $key return $value,
  for tumbling window $leg in 1 to 6 end $last when $last mod 2 = 0 return sum($leg),
  switch ($name) { case "Tern", "Gull" return "bird" default return "other" },
  try { element #div { } } finally { },
  <quay><berth/><crane/></quay>/child::(berth | crane)/following-sibling-or-self::*,
  ("1", "2") cast as xs:integer*,
  "3" ! xs:integer(),
  $boat/masts ! . + 1
)
