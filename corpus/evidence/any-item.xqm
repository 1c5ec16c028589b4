module namespace m = "urn:m";

declare function m:label($value as item()) { upper-case($value) };
declare function m:text($values as item()*) { data($values) };
declare function m:name($node as item()) { $node/name };
declare function m:one($values as item()*) { string($values) };   (: hint: may-be-many :)
declare function m:show($action as function(*)) { string($action) };   (: error: FOTY0014 :)
