(: flags: --dialect basex --engine-version 10.7 :)
db:open("boats"), db:get("boats"), index-where((1, 2), function($n) { $n > 1 })
