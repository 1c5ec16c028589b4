module namespace crane = "urn:crane";
import module namespace yard = "urn:yard" at "yard.xqm";
declare %private function crane:count() { 1 };
declare function crane:all() { crane:count() + yard:all() };
