declare function local:handlers($on) as (function() as xs:string)+ {
  if ($on) then function() { "on" } else ()   (: warning: may-be-empty "as (function() as xs:string)*" :)
};
declare function local:handler($on) as function() as xs:string+ {
  if ($on) then function() { "on" } else ()   (: warning: may-be-empty "as (function() as xs:string+)?" :)
};

local:handlers(/settings), local:handler(/settings)
