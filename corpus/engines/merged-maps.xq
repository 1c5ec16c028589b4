(: flags: --dialect exist :)
(: Engines differ in which of two entries they keep. :)
map:merge((map { "a": "x" }, map { "a": 1 }))?a + 1
