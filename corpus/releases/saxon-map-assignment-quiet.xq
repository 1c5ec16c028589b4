(: flags: --dialect saxon --engine-version 9.6 :)
map { "a" := 1 }
