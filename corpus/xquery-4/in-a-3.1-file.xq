xquery version "3.1";
let $boat := { "name": "Tern" }   (: error: syntax-error "is XQuery 4.0 syntax" :)
return `{ $boat?name otherwise "none" }`
