declare variable $state external;
let $s := $state
return (
  if ($s[@failed]) then $s else if ($s/@next = "+") then 1 else if ($s[@failed]) then $s else 2,
  if ($s[@failed]) then $s else if ($s/@next = "+") then 1 else if ($s[@failed]) then 3 else 2  (: warning: constant-condition :)
)
