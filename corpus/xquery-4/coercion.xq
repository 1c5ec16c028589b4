(: flags: --language 4.0 :)
declare variable $name as xs:string := <boat>Tern</boat>;
declare function local:each($action as fn($item as xs:integer, $position as xs:integer) as item()*) { $action(7, 1) };
declare function local:byte($n as xs:byte) { $n };
declare function local:bytes($all as array(xs:byte)) { $all };
$name, local:each(fn { . + 1 }), local:each(fn() { 0 }), local:byte(3.0), local:bytes([1, 2]),
local:each(fn($a, $b, $c) { $a }),   (: error: XPTY0004 :)
local:byte(300),   (: error: XPTY0004 "300 is not of the type xs:byte" :)
local:byte(1.5),   (: error: XPTY0004 :)
local:bytes([1, "two"]),   (: error: XPTY0004 "a member of this array" :)
for member $m in (1, 2) return $m,   (: error: XPTY0004 "for member takes arrays" :)
{ $name },   (: error: XPTY0004 "without a key" :)
try { 1 } finally { 2 }   (: error: XQTY0153 :)
