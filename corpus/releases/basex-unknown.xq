(: flags: --dialect basex :)
db:open("boats"), db:get("boats", ()), util:last((1, 2)), foot((1, 2))
