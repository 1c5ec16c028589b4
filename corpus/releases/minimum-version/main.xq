(: The project may run on 6.1, which has map:find, but on no release that has map:new. :)
map:find((), "oar"),
map:new(())   (: error: removed-feature :)
