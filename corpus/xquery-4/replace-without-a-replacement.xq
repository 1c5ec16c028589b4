(: flags: --dialect basex --language 4.0 :)
replace(request:parameter("file")[1], "."),   (: warning: suspicious-pattern "full stop" :)
xquery:eval(replace(request:parameter("name")[1], "x")),   (: warning: eval-injection :)
xquery:eval(replace(request:parameter("name")[1], "[^a-z]"))
