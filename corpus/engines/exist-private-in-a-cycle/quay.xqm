module namespace quay = "urn:quay";
import module namespace crane = "urn:crane" at "crane.xqm";
declare %private function quay:count() { 1 };
declare function quay:all() { quay:count() + crane:all() };
