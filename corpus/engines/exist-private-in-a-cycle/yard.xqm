module namespace yard = "urn:yard";
import module namespace quay = "urn:quay" at "quay.xqm";
declare function yard:all() { quay:count() };   (: hint: XPST0017 "import each other" :)
