declare variable $row external;
declare variable $months := map { 1: "Jan", 2: "Feb" };
declare function local:print($options) { ($options?indent, false())[1] };

$months(xs:integer($row/@month)),
map:put($months, string($row/@name), 0)("x"),
for $size in (map { "width": 4 }, map { "depth": 1 }) return $size?depth,
local:print(map { "method": "text" }),
map {}?anything
