(: flags: --dialect basex :)
declare variable $found := "a" contains text "a";
$found and "b" contains text "b"
