foot((1, 2)),   (: error: undefined-function "new in XQuery 4.0" :)
map:new(()),   (: error: undefined-function "use map:merge" :)
matches("grey heron", "\bheron")   (: warning: FORX0002 :)
