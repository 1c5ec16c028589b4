declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare option output:method "json";
declare function local:row($book) { map { "year": $book/@year } };  (: warning: may-fail SENR0001 :)
array {
  //book ! local:row(.),
  let $kept := map { "id": /library/@id } return string($kept?id),
  serialize([ /library/@name ], map { "method": "json" })  (: warning: may-fail SENR0001 :)
}
