declare namespace shop = "urn:example:shop";
<shop:order xmlns:shop="urn:example:shop"/>
