declare variable $file external;
if ($file != null) then 1 else 0  (: warning: constant-condition "exists($file)" :)
