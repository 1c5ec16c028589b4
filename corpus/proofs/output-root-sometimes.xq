(: flags: --output-schema library.xsd :)
declare variable $open as xs:boolean external;
<library>{ if ($open) then "" else "closed" }</library>   (: warning: invalid-output "can get some" :)
