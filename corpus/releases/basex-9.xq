(: flags: --dialect basex --engine-version 9.7 :)
db:open("boats"),
db:get("boats"),   (: error: undefined-function "needs BaseX 10 or later" :)
foot((1, 2))   (: error: undefined-function "needs BaseX 10.5 or later" :)
