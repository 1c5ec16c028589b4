declare namespace shop = "urn:example:shop";
declare namespace tax = "urn:example:tax";
declare namespace any = "urn:example:any";
xs:QName("shop:order"), <rate kind="tax:reduced"/>, 1 -count(//any:*)
