(: flags: --dialect basex :)
declare variable $names external;
declare variable $n as xs:integer external;

exists(doc-available("a.xml")),   (: warning: constant-condition "leave out exists" :)
$names[exists(string(.))][. ne ""],
$names[exists(normalize-space(@id))][normalize-space(@id) ne ""],
$names[exists(string(.))][@id],   (: warning: constant-condition :)
if ($n (: not random :) = 1) then 1 else if ($n = 1) then 2 else 3,   (: warning: constant-condition "earlier" :)
if (random:integer(3) = 1) then 1 else if (random:integer(3) = 1) then 2 else 3,
random:double() < 0.1 and random:double() > 0.9,
function($d as xs:double) { $d = $d, $d eq $d }, let $d := number($names[1]) return $d = $d,
$n < $n,   (: warning: constant-condition "itself" :)
$names/@id = $names/(: the other :)@id   (: warning: constant-condition "itself" :)
