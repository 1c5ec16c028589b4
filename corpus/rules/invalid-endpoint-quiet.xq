(: flags: --dialect exist :)
module namespace api = "urn:example:api";

declare %rest:PUT("{$body}") %rest:path("/books/{$id}") %rest:query-param("v", "{$version}", 1)
function api:put($version, $id as xs:integer, $body, $unset as xs:string?) { $id, $version, $body, $unset };
