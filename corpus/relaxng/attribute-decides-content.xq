(: flags: --schema programme.rng :)
declare function local:one($node as element()) { name($node) };

//event[@kind = "concert"]/work,
//event["lecture" eq @kind]/work,     (: warning: dead-path "only in another form of event" :)
//event[@kind != "lecture"]/summary,  (: warning: dead-path :)
for $event in //event[@kind = "lecture"] return string($event/artist),
for $event in //event[@kind = "concert"] return string($event/artist),  (: warning: may-be-many :)
for $event in //event
return (
  local:one($event/summary),          (: warning: may-be-empty :)
  if ($event/@kind = "concert") then $event/work else local:one($event/summary),
  let $kind := string($event/@kind) where $kind = "lecture" return local:one($event/summary),
  switch ($event/@kind)
    case "lecture" return local:one($event/summary)
    default return $event/summary     (: warning: dead-path :)
)
