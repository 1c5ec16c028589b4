(: flags: --dialect saxon :)
map { "a" := 1 }  (: error: removed-feature "Saxon 9.7" :)
