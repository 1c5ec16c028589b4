(: flags: --data documents/concerts --dialect basex :)
declare variable $text external;
copy $c := parse-xml($text) modify delete node $c//*:remark[not(@kept)] return $c,
for $seat in doc("hall.xml")//*:row[@side = "left"]//*:seat
return if ($seat/ancestor::box) then name($seat/ancestor::*:row) else ()
