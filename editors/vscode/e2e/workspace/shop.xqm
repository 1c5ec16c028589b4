module namespace shop = "urn:shop";

(:~ The price that a customer pays. :)
declare function shop:with-tax($price as xs:decimal?) as xs:decimal? {
  $price * 1.2
};
