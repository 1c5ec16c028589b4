(: flags: --dialect exist :)
declare function local:list($seats, $row) {
  for $seat in $seats
  return (
    $seat,
    concat("seat ", .),  (: warning: missing-context "$seat" :)
    string(@number),  (: warning: missing-context :)
    ./price,  (: warning: missing-context :)
    position(),  (: warning: missing-context :)
    row  (: warning: missing-context "did you mean $row?" :)
  )
};
local:list(//seat, 1)
