(: flags: --dialect marklogic :)
declare variable $cache := map:map();
declare function local:need($s as item()) { $s };
declare function local:user() { xdmp:get-session-field("user") };

(: What was missing has been set by the time it is read again. :)
let $count := ()
return (
  if (empty(map:get($cache, "a"))) then (map:put($cache, "a", 1), map:get($cache, "a") treat as item()) else (),
  if (local:user()) then () else (xdmp:set-session-field("user", "me"), local:need(local:user())),
  if (empty(local:user())) then (xdmp:set-session-field("user", "me"), local:user() treat as item()) else (),
  if (empty($count)) then let $_ := xdmp:set($count, 1) let $n as xs:integer := $count return $n else 1
)
