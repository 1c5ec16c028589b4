(: flags: --data documents/concerts :)
declare function local:one($value as xs:string) { $value };
for $c in collection("concerts")/concert
return (
  upper-case($c/venue), local:one($c/venue), local:one($c/given/@on), upper-case($c//venue),
  upper-case($c/work),                           (: warning: may-be-many "2 of 3 documents have a concert with several work" :)
  upper-case($c/work/title),                     (: warning: may-be-many "several work" :)
  upper-case($c//singer),                        (: warning: may-be-many "1 of 3 documents has a concert with several singer inside" :)
  upper-case($c/work[@kind = "song"]),           (: warning: may-be-many "1 of 3 documents" :)
  upper-case($c//work[@kind = "song"]/minutes),  (: warning: may-be-many :)
  local:one($c/work[@kind = "overture"]), upper-case($c/work[1]), upper-case($c/work[title = "Saul"]),
  local:one($c/work[@kind = "song"][1]),         (: warning: may-be-empty "without work[@kind" :)
  local:one($c/given/@seats),                    (: warning: may-be-empty "a given without @seats" :)
  local:one($c/cast/singer[1]),                  (: warning: may-be-empty "a concert without cast" :)
  if ($c/given/@seats) then local:one($c/given/@seats) else (),
  local:one(($c/given/@seats, $c/cast)[1]),
  $c//title ! upper-case(text()),                (: warning: may-be-many "split by markup" :)
  upper-case($c//singer[. = $c/venue][1]),
  upper-case($c/venue/text())
)
