declare variable $text as xs:string external;
try { if ($text) then xs:integer($text) else error(xs:QName("err:BLANK")) }
catch err:FORG0001 | *:FOAR0002 | halt | local:stop { 0 }
catch err:BLANK { 1 }
catch err:* { 2 }
