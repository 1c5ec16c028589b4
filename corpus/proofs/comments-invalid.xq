(: error: 19 invalid-type-comment "xs:integr is not an atomic type" :)
(: xqcheck: $a as xs:integr :)
declare variable $a := 1;

(: error: 13 invalid-type-comment "a type comment reads" :)
(: xqcheck: $b xs:integer :)
declare variable $b := 1;

(: error: 13 invalid-type-comment "a variable returns nothing" :)
(: xqcheck: returns xs:integer :)
declare variable $c := 1;

(: error: 19 invalid-type-comment "no value has both" :)
(: xqcheck: $d as xs:string :)
declare variable $d as xs:integer := 1;

(: error: 33 invalid-type-comment "takes the type of an element" :)
(: xqcheck: $e as document-node(xs:string) :)
declare variable $e external;

(: error: 13 invalid-type-comment "did you mean $count?" :)
(: xqcheck: $cuont as xs:integer :)
(: error: 19 invalid-type-comment "must be function types of 1 parameter" :)
(: xqcheck: $f as xs:integer :)
declare function local:f($count) { $count };

(: error: 13 invalid-type-comment "belongs right before" :)
(: xqcheck: $x as xs:integer :)
let $x := $a + $b + $c + $d + $e/a return local:f($x)
