declare variable $row external;
declare variable $months := map { 1: "Jan", 2: "Feb" };
declare function local:size() { map { "width": 4, "height": 3 } };
declare function local:wide($size) { $size?widht };  (: warning: dead-lookup "width" :)

$months($row/@month),  (: warning: dead-lookup "xs:integer" :)
map:get($months, "1"),  (: warning: dead-lookup :)
local:size()?depth,  (: warning: dead-lookup "its keys are" :)
map:contains(local:size(), "Height"),  (: warning: dead-lookup :)
local:wide(local:size())
