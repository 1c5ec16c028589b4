(: flags: --dialect exist :)
module namespace shop = "urn:example:shop";
declare namespace route = "http://exquery.org/ns/restxq";

declare %route:path("/orders/([0-9]+)")
function shop:order($number as xs:string) { $number };  (: warning: invalid-endpoint "no annotation gives" :)
