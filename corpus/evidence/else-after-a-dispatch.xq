declare variable $unit as xs:string external;
declare function local:metres($unit as xs:string) as xs:decimal {
  if ($unit = "km") then 1000 else if ($unit = ("m", "metre")) then 1 else ()  (: hint: may-be-empty :)
};
declare function local:grams($unit as xs:string) as xs:decimal {
  switch ($unit) case "kg" return 1000 case "g" return 1 default return ()  (: hint: may-be-empty :)
};
declare function local:litres($unit as xs:string) as xs:decimal {
  if ($unit = "l") then 1 else ()  (: warning: may-be-empty :)
};
declare function local:seconds($long) as xs:decimal {
  let $unit := if ($long) then "d" else "h"
  return if ($unit = "s") then 1 else if ($unit = "h") then 3600 else ()  (: warning: may-be-empty :)
};
local:metres($unit), local:grams($unit), local:litres($unit), local:seconds(/*/@long)
