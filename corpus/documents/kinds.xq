(: flags: --data documents/concerts :)
(: The cited work is an overture, so it says nothing about songs, or about works of a kind that is not known. :)
declare variable $kind external;
declare variable $id external;
declare function local:one($value as xs:string) { $value };
//work ! xs:integer(minutes),                     (: warning: may-fail :)
//work[@kind = "song"] ! xs:integer(minutes),
//work[starts-with(@kind, "s")] ! xs:integer(minutes),
//work[@kind = $kind] ! xs:integer(minutes),
/concert[@id = $id] ! xs:date(given/@on),         (: warning: may-fail :)
/concert[@id = "c1"] ! xs:date(given/@on),
/concert[cast] ! local:one(given/@seats),
/concert/title ! upper-case(text())               (: warning: unseen-path :)
