declare namespace shop = "urn:example:shop";
declare namespace s = "urn:example:shop";  (: hint: repeated-namespace "write shop: for s:" :)
<shop:order><s:item/></shop:order>
