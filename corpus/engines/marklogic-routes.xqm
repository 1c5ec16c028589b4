(: flags: --dialect marklogic :)
(: MarkLogic has no RESTXQ, so a library reads these annotations by rules of its own. :)
module namespace shop = "urn:example:shop";
declare namespace route = "http://exquery.org/ns/restxq";

declare %route:path("/orders/([0-9]+)")
function shop:order($number as xs:string) { $number };
