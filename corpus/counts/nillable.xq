(: flags: --schema orders.xsd --validated :)
declare namespace o = "urn:example:orders";
declare function local:year($day as xs:date) { year-from-date($day) };

for $order in //o:order
return local:year($order/o:shipped),  (: warning: may-be-empty :)
for $order in //o:order[not(nilled(o:shipped))]
return local:year($order/o:shipped),
for $day in //o:order/o:shipped
where exists(data($day))
return local:year($day),
for $order in //o:order[not(o:shipped/@xsi:nil = true())]
return local:year($order/o:shipped)
