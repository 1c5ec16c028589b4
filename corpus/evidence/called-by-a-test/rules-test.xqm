module namespace test = "urn:example:test";
import module namespace rules = "urn:example:rules" at "rules.xqm";
declare %unit:test %unit:ignore function test:bare-rule() { rules:checks(<rule/>) };
