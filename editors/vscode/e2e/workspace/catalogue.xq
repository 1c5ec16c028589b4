import module namespace shop = "urn:shop" at "shop.xqm";

for $book in /library/book[@lang = "en"]
order by $book/title
return
  <entry price="{ shop:with-tax($book/price) }">
    { string($book/titel) }
  </entry>
