declare variable $kind external;
declare function local:label($n) { "label " || $n };
(: The body is typed for each item, and a repeated test is a slip in all of those typings. :)
for $n in (1, "two")
return
  if ($kind = "a") then local:label($n)
  else if ($kind = "b") then local:label(2)
  else if ($kind = "a") then local:label(3)  (: warning: constant-condition "earlier branch" :)
  else if (count($kind) > 1) then local:label(4)
  else if (count($kind) > 2) then local:label(5)  (: warning: constant-condition "branch before" :)
  else ()
