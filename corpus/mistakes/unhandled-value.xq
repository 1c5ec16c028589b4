declare variable $large external;
switch (if ($large) then "A3" else "A4") case "A4" return 1 default return error()  (: warning: incomplete-cases "A3" :)
