(: flags: --schema essay.xsd --root essay :)
declare function local:required($text as xs:string) { $text };
(: An essay has many options, so only its own particles are strong evidence. :)
upper-case(/essay/title),  (: warning: may-be-many :)
local:required(/essay/summary),  (: warning: may-be-empty :)
upper-case(/essay/head),  (: hint: may-be-many :)
upper-case(/essay//para),  (: hint: may-be-many :)
local:required(/essay/@id),  (: hint: may-be-empty :)
name(/essay/title[1]/following-sibling::para),  (: hint: may-be-many :)
name(/essay/*),  (: warning: may-be-many :)
(: A summary has few, and means each. :)
for $summary in /essay/summary
return (
  upper-case($summary/term),  (: warning: may-be-many :)
  local:required($summary/@n)  (: warning: may-be-empty :)
)
