(: flags: --language 4.0 :)
declare function local:fare($km as xs:integer, $rate as xs:decimal := 2, $label := string(.)) { $km * $rate };
declare function local:gap($a := 1, $b) { $b };   (: error: XQST0148 :)
declare function local:fare($km) { $km };   (: error: XQST0034 :)
local:fare(3), local:fare(rate := 1.5, km := 3), local:fare#2(3, 4), local:gap(1, 2),
local:fare(rate := ?, km := ?)(0.5, 3),
local:fare(3, rat := 4),   (: error: XPST0017 "did you mean rate?" :)
local:fare(3, km := 4),   (: error: XPST0017 "twice" :)
local:fare(rate := 4),   (: error: XPST0017 "needs an argument for its parameter km" :)
local:fare(3, rate := "low")   (: error: XPTY0004 :)
