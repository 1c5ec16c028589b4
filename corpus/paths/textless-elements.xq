(: flags: --schema patient.dtd :)
declare function local:words($node as node()) { normalize-space($node) };

string(/patient/born),  (: warning: textless-element :)
data(/patient/born),  (: warning: textless-element :)
upper-case(/patient/born),  (: warning: textless-element :)
/patient/born/text(),  (: warning: textless-element :)
/patient/born/source[1] || "",  (: warning: textless-element "use exists" :)
string(/patient/remark),
/patient/* ! string(.),
local:words(/patient/born)
