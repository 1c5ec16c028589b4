declare variable $text as xs:string external;
replace($text, "[*+\-=]", " "),
matches($text, "^[A-Za-z0-9_-]+$"),
matches($text, "[ -~][!#-'*-+][\p{L}-[a-c]]\[+-=\]"),
matches($text, "[+-=]", "q"),
replace($text, ".", "*"),
tokenize($text, "\.")
