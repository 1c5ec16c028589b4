(: flags: --data documents/concerts --schema concerts.rnc :)
for $c in collection("concerts")/concert
return (
  $c/cast/singer,
  $c/cast/singr,                (: warning: unseen-path "did you mean singer?" :)
  $c/notice,                    (: hint: unseen-path :)
  $c/work/titles,               (: hint: unseen-path :)
  $c/veune,                     (: warning: dead-path "did you mean venue?" :)
  $c/work[@kind = "songs"],     (: hint: unseen-value :)
  $c/work[@kind = "snog"],      (: warning: impossible-comparison :)
  upper-case($c/work),          (: warning: may-be-many "2 of 3 documents" :)
  $c/work ! upper-case(title)   (: hint: may-be-many :)
)
