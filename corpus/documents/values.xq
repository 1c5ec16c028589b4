(: flags: --data documents/concerts :)
declare function local:year($date as xs:date?) { year-from-date($date) };
declare function local:checked($date) { if (matches($date, "-")) then xs:date($date) else () };
for $c in collection("concerts")/concert
let $given := $c/given, $on := string($given/@on)
return (
  xs:date($given/@on),          (: warning: may-fail FORG0001 "is not a valid xs:date" :)
  xs:date($on),                 (: warning: may-fail "1 of 3 documents has such a @on" :)
  local:year($given/@on),       (: warning: may-fail :)
  xs:date(normalize-space($given/@on)),   (: warning: may-fail :)
  sum($c/work/minutes),         (: warning: may-fail "is not a number" :)
  $c/work[minutes > 10],        (: warning: may-fail :)
  $c/work ! (minutes * 60),     (: warning: may-fail :)
  if ($on != "") then xs:date($on) else (),   (: warning: may-fail :)
  xs:integer($given/@seats), $given/@seats + 1, $c/work ! number(minutes),
  $c/work[@kind = "song"] ! xs:integer(minutes[1][. castable as xs:integer]),
  if ($given/@on castable as xs:date) then xs:date($on) else (),
  if (string-length($on) = 4) then () else xs:date($given/@on),
  xs:date($given[@on castable as xs:date]/@on),
  local:checked($given/@on),
  try { xs:date($given/@on) } catch * { () }
)
