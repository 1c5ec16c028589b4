(: flags: --schema library.xsd :)
declare variable $day as xs:string external;
declare variable $weekend := ("sat", "sun");
declare variable $sunday := "sun";
declare function local:is-late($book) { $book/@year > 2000 };
declare function local:show($all as xs:boolean) { exists($all) };  (: warning: constant-condition "exactly one boolean" :)

//book[@lang = "en" or "fr"],  (: warning: constant-condition "@lang = (" :)
//book[@year = 1990 or 1991 or 1992],  (: warning: constant-condition :)
//book[title = ("Ash" or "Elm")],  (: warning: constant-condition "list of values" :)
$day = "sat" or $sunday,  (: warning: constant-condition :)
$day != ("sat", "sun"),  (: warning: constant-condition "not($day = " :)
$weekend != $day,  (: warning: constant-condition :)
$day ne "sat" or $day ne "sun",  (: warning: constant-condition "`and`" :)
$day = "sat" and $day = "sun",  (: warning: constant-condition "`or`" :)
//book ! (publisher != ()),  (: warning: constant-condition "exists(publisher)" :)
//book[@year = @year],  (: warning: constant-condition "itself" :)
count(//book) >= 0,  (: warning: constant-condition :)
count(//book/@year = 1990),  (: warning: constant-condition "always 1" :)
let $rest := substring-after($day, "s") return empty($rest),  (: warning: constant-condition :)
empty(array { //book }),  (: warning: constant-condition "array:size" :)
//book[exists(local:is-late(.))],  (: warning: constant-condition :)
//book[string(@lang = "en")],  (: warning: constant-condition "parenthesis" :)
let $open := if ($day = "sun") then "false" else "true" return not($open),  (: warning: constant-condition :)
local:show($day = "sun"),
if ($day = "sat" or $day = "sun") then 0
else if ($day = "mon") then 1
else if ($day = "sun" and //book) then 2  (: warning: constant-condition "earlier branch" :)
else 3
