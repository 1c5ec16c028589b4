(: flags: --dialect marklogic :)
xquery version "1.0-ml";
declare function local:greet($name as xs:string) { "hello " || $name };
local:greet(("Ash", "Elm")),
let $name := if (xdmp:random(1) = 0) then "Ash" else ()
return if ($name) then local:greet($name) else "hello"
