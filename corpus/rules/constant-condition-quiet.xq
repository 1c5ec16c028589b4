(: flags: --schema library.xsd :)
declare variable $day as xs:string external;
declare variable $ratio as xs:double external;
declare variable $debug := false();
declare variable $mode := "test";
declare function local:or-else($value, $default) { if (exists($value)) then $value else $default };

//book[@lang = ("en", "fr")],
not($day = ("sat", "sun")),
$day ne "sat" and $day ne "sun",
//book[author/surname = "Ash" and author/surname = "Elm"],
$debug or $day = "sun",
$mode and $day = "sun",
1 or $day = "sun",
$ratio ne $ratio,
count(//book) > 0,
let $rest := substring-after($day, "s") return empty($rest) or $rest = "",
//book[exists(publisher/normalize-space())],
//book[string(@lang) = "en"],
local:or-else(true(), 0),
if ($day = "sat" and //book) then 0 else if ($day = "sat") then 1 else if (false()) then 2 else if (false()) then 3 else 4
