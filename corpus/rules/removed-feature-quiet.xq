(: flags: --dialect exist --engine-version 6.4 :)
map { "tide": "high" }
