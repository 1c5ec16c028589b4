module namespace search = "urn:example:search";

declare function search:term() { lower-case(request:get-parameter("q", "")) };
declare function search:run($test) { util:eval(concat("//book[", $test, "]")) };

declare %rest:GET %rest:path("/by/{$name}") function search:by($name as xs:string) {
  util:eval(``[//book[author = "`{ $name }`"]]``)  (: warning: eval-injection :)
};
