import module namespace quay = "urn:quay" at "quay.xqm";
quay:count()   (: error: XPST0017 "private" :)
