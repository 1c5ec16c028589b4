declare variable $text as xs:string external;
try { xs:integer($text) }
catch err:FORG01 { 0 }  (: warning: unknown-error-code "err:FORG0001" :)
catch FOAR0002 { 1 }  (: warning: unknown-error-code "err:FOAR0002" :)
catch *:XPTY004 { 2 }  (: warning: unknown-error-code "*:XPTY0004" :)
