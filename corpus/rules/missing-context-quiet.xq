(: flags: --dialect exist :)
declare function local:list($seats) { $seats ! (concat("seat ", .), position()), //ticket[. = $seats] };
local:list(//seat)
