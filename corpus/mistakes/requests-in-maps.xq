(: flags: --dialect basex :)
declare function local:list($search) { xquery:eval("//" || $search?kind) };
declare function local:find($search) { xquery:eval("//book[" || $search("test") || "]") };  (: warning: eval-injection :)
let $search := map { "kind": "book", "test": request:parameter("test") }
return (local:list($search), local:find($search)),
for-each(request:parameter("page"), function($page) { xquery:eval("1 to " || $page) })  (: warning: eval-injection :)
