declare variable $line as xs:string external;
declare variable $tags as xs:string* external;
declare variable $shelf external;
declare %public function local:anchor($fragment as xs:string*) {
  if ($fragment)  (: hint: may-be-many :)
  then "#" || $fragment  (: hint: may-be-many :)
  else ""
};
local:anchor($tags),
string-join($tags, " "),
if (tokenize($line, ",")) then 1 else 0,  (: warning: may-be-many "exists(tokenize(" :)
not($tags),  (: warning: may-be-many "exists($tags)" :)
$shelf[distinct-values(book/@lang)],  (: warning: may-be-many :)
if ($tags[1] and exists($tags) and $tags[. = $line] and $shelf/book) then 1 else 0,
upper-case(distinct-values($shelf/book/@lang))  (: hint: may-be-many :)
