import module namespace far = "urn:example:far" at "https://example.org/far.xqm";  (: hint: unresolved-import "not downloaded" :)
import module namespace near = "urn:example:near" at "near.xqm";  (: error: missing-import :)
far:f($far:v), near:f()
