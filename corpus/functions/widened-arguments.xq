(: flags: --language 4.0 :)
(: A branch that a wrongly computed constant had ruled out would be reported. :)
declare function local:word($text as xs:string) { $text };
local:word(map:get({ "a": "x" }, "b", "none")),
local:word(array:get(["x"], 5, "none")),
local:word(concat(("a", "b"), "c")),
(10, 20)[round(1.5, 0, "floor")] treat as xs:integer,
1 idiv compare(9, 10),
contains("ab", "a", ()),
substring("heron", 2, ()),
fold-left(1 to 3, zero := 0, action := fn($sum, $n, $place) { $sum + $n * $place }),
matches("grey heron", "(?<=grey )\bher(?<end>on)"),
tokenize("abc", ""),
format-integer(255, "16^xx"),
resolve-uri("b", "http://example.org/a#top"),
max((#a, #b)),
deep-equal(true#0, true#0),
map:merge(({ 1: 2 }, { 1: 3 }), { "duplicates": op("+") }),
parse-json("null", { "null": #none }) treat as xs:QName
