(: flags: --language 4.0 :)
declare variable $fleet external;
declare function local:keys($boat as element(boat)) { map:keys($boat) };   (: error: XPTY0004 :)
{ "boats": [{ "name": "Tern" }] }/boats/* ! ?name,
$fleet/boats ! ?1,
$fleet//crew =!> array:size(),
local:keys($fleet),
<fleet><boat/></fleet>/boat ! ?name,   (: error: XPTY0004 :)
(1, 2)/name   (: error: XPTY0004 :)
