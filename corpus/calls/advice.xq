declare function local:kind($node as node()) as xs:string {
  typeswitch ($node)
    case element(tide) return "tide"
    case element(moon) return "moon"
    case element(moon) return "phase"  (: warning: unreachable-case "earlier cases" :)
    default return ()  (: warning: may-be-empty "declare the result as xs:string?" :)
};
local:kind(<tide/>), local:kind(doc("sky.xml")/*)
