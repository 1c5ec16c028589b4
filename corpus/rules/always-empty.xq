declare variable $order external;
declare variable $name as xs:string? external;
declare function local:shout($text) { upper-case($text) };

if (empty($name)) then "Dear " || $name else "Dear reader",  (: warning: always-empty :)
if (exists($name)) then "none" else $name,  (: warning: always-empty :)
if (count($name) = 0) then local:shout($name) else "none",  (: warning: always-empty :)
if ($order/note) then 1 else string($order/note),  (: warning: always-empty :)
for $line in $order/line
let $price := $line/price
where not($price)
return $price/@currency  (: warning: always-empty :)
