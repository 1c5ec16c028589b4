declare variable $name as xs:QName external;
function-lookup($name, 2)(1, 2),
function-lookup($name, 2)(1)  (: error: type-error "a function of 2 arguments" :)
