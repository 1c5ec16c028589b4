declare variable $name as xs:string? external;
declare variable $any external;
declare function local:shout($text) { if (empty($text)) then $text else upper-case($text) };

if (exists($name)) then "Dear " || $name else "Dear reader",
if ($name) then 1 else string-length($name),
if ($any) then 1 else string($any),
if (empty($name) or $any) then "Dear " || $name else "",
if (empty($name)) then local:shout($name) else $name,
local:shout(())
