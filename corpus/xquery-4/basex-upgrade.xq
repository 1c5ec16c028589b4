(: flags: --dialect basex --engine-version 12.4 :)
declare variable $tide external;
$tide ?: "slack",   (: error: removed-feature "otherwise" :)
$tide ?? "flood" !! "ebb",   (: error: removed-feature "removed in BaseX 11" :)
{ "tons": 3 } +:= { "tons": 4 }   (: error: syntax-error "needs BaseX 13" :)
