(: flags: --dialect exist :)
map { "1": "texts", "2": "dictionary" }?1
