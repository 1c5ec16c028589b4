(: flags: --dialect basex :)
module namespace api = "urn:example:api";

declare %rest:path("/books/{$id}")  (: warning: invalid-endpoint "did you mean $key?" :)
function api:book($key) { $key };

declare %rest:path("/books")
function api:books($page as xs:integer?) { $page };  (: warning: invalid-endpoint "no annotation gives" :)

declare %rest:path("/shelves/{$id}") %rest:query-param("id", "{$id}")  (: warning: invalid-endpoint "twice" :)
function api:shelf($id) { $id };

declare %rest:path("/loans") %rest:POST("$body")  (: warning: invalid-endpoint "{$name}" :)
function api:lend($body) { $body };

declare %rest:path("/authors") %rest:query-params("q", "{$q}")  (: warning: invalid-endpoint "query-param" :)
function api:authors($q) { $q };
