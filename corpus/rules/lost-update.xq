declare function local:blank() { <list><end/></list> };
declare updating function local:clear($list) { delete node $list/* };  (: warning: lost-update :)
declare variable $text as xs:string external;

insert node <item/> before local:blank()/end,  (: warning: lost-update :)
for $item in parse-xml($text)//item order by $item/@n return delete node $item,  (: warning: lost-update :)
local:clear(<list><item/></list>)
