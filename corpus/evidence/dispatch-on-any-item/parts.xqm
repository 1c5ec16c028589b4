module namespace parts = "urn:example:parts";

declare function parts:of($value as item()*) {
  if (starts-with(serialize($value), "<")) then parts:children($value) else $value
};
declare %private function parts:children($value as item()*) { $value/* };
declare function parts:name($value as item()) { $value/name };   (: warning: may-fail "in this call" :)
