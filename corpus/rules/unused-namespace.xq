declare namespace shop = "urn:example:shop";  (: hint: unused-namespace :)
declare namespace workshop = "urn:example:workshop";
(: shop:order was here :)
<workshop:order/>
