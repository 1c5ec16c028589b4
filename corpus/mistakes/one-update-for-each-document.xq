(: flags: --dialect basex :)
declare %updating function local:retitle($uri) { rename node doc($uri)/title as "heading" };
declare %updating function local:renumber($name) { replace value of node db:get($name)/list/@n with 1 };
declare %updating function local:reset() {
  replace value of node doc("counter.xml")/count with 0   (: warning: XUDY0017 :)
};

local:retitle("a.xml"), local:retitle("b.xml"),
local:renumber("a"), local:renumber("b"),
local:reset(), local:reset()
