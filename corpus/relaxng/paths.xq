(: flags: --schema programme.rnc :)
declare namespace x = "urn:example:extra";

/programme/venue/preceding-sibling::sponsor,
/programme/sponsor/preceding-sibling::venue,
//artist/x:homepage,
//artist/x:fee,                       (: warning: dead-path :)
//event/titel,                        (: warning: dead-path "did you mean title?" :)
//artist[@ref]/name,                  (: warning: dead-path :)
//artist[not(@ref)]/name,
//event[@day]/@minutes,               (: warning: dead-path :)
//event[@from]/@minutes,
//event[@kind = "film"],              (: warning: impossible-comparison :)
//event[@kind = "lectur"],            (: warning: impossible-comparison "did you mean" :)
//event[@kind = "consert"]            (: warning: impossible-comparison "did you mean" :)
