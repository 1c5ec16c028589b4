(: flags: --data documents/concerts --dialect marklogic :)
cts:search(collection()/concert, "Saul")/veune,   (: warning: unseen-path :)
cts:search(/concert/given, "Saul")/@seets,        (: warning: unseen-path :)
xdmp:directory("/concerts/")/concert/veune        (: warning: unseen-path :)
