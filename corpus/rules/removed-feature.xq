(: flags: --dialect exist --engine-version 6.4 :)
map { "tide" := "high" }   (: error: removed-feature XPST0003 "removed in eXist-db 5" :)
