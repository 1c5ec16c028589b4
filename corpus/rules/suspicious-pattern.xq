declare variable $text as xs:string external;
declare variable $word := "^[A-z]+$";
replace($text, "[*+-=]", " "),  (: warning: suspicious-pattern "+\-=" :)
matches($text, $word),  (: warning: suspicious-pattern "A-Za-z" :)
matches($text, "[a-z0-9.-_]"),  (: warning: suspicious-pattern :)
tokenize($text, ".")  (: warning: suspicious-pattern "full stop" :)
