(: flags: --dialect marklogic :)
xquery version "1.0-ml";
declare function local:greet($name as xs:string) { "hello " || $name };
local:greet(if (xdmp:random(1) = 0) then "Ash" else ())  (: warning: function-mapping :)
