(: flags: --dialect exist :)
declare variable $exist:path external;
declare variable $exist:resource external;
$exist:path = ("/", "", "login"),  (: warning: impossible-comparison "/login" :)
matches($exist:path, "^api/"),  (: warning: impossible-comparison "^/api/" :)
$exist:resource eq "/index.html",  (: warning: impossible-comparison :)
let $path := lower-case($exist:path)
return switch ($path) case "about" return 1 default return 2,  (: warning: impossible-comparison :)
matches($exist:path, "^/?api"), matches($exist:path, "api/"), ends-with($exist:path, "index.html")
