(: flags: --data documents/concerts :)
declare variable $c := collection("concerts");
$c/concert/work/title/emph, $c//given/@seats, $c//singer/../../venue, $c//@on, $c//work[1]/title,
$c/venue,               (: warning: unseen-path "did you mean concert/venue?" :)
$c/concert/singer,      (: warning: unseen-path "did you mean cast/singer?" :)
$c/concert/id,          (: warning: unseen-path "did you mean @id?" :)
$c/concert/@venue,      (: warning: unseen-path "leave out the @" :)
$c/concert/@lang,       (: warning: unseen-path "xml:lang" :)
$c//@seets,             (: warning: unseen-path "did you mean @seats?" :)
$c//titel[1],           (: warning: unseen-path "did you mean title?" :)
$c/concert/encore/work, (: hint: unseen-path "the documents have cast, given, venue and work" :)
$c//work[@kind = "glee"],            (: hint: unseen-value "the values are" :)
$c//work[@kind = ("song", "songs")]  (: hint: unseen-value :)
