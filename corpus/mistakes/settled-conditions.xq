declare variable $n as xs:integer external;
declare variable $text as xs:string external;
declare function local:suffix($file) { substring-after($file, ".") };
declare function local:same($value) { $value };

if ($n gt 10) then 1 else if ($n gt 20) then 2 else 3,  (: warning: constant-condition "narrower" :)
if ($n gt 20) then 1 else if ($n ge 20) then 2 else if ($n gt 10) then 3 else 4,
$n < 1 and $n > 12,  (: warning: constant-condition "`or`" :)
$n >= 1 or 12 >= $n,  (: warning: constant-condition "`and`" :)
$n >= 1 and $n <= 1 or $n < 1 or $n > 12,
lower-case($text) = "Yes",  (: warning: constant-condition "yes" :)
starts-with(upper-case($text), "isbn"),  (: warning: constant-condition "ISBN" :)
lower-case($text) = "yes",
number($text) = number("NaN"),  (: warning: constant-condition "NaN" :)
not($text || " "),  (: warning: constant-condition "never empty" :)
//book["@lang = 'en'"],  (: warning: constant-condition "quotes" :)
empty(local:suffix($text)),  (: warning: constant-condition :)
empty(local:same($text)),
matches($text, "^[1-31]$"),  (: warning: suspicious-pattern "one digit" :)
matches($text, "^[02-9]$")
