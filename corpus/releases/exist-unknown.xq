(: flags: --dialect exist :)
map:new(()),
replace(request:get-uri(), "x*", "y"),
contains(sm:id()//sm:group, ("crew", "guest")),
tokenize(request:get-uri(), "x*")   (: warning: FORX0003 :)
