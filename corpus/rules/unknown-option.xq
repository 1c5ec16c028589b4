declare variable $order as map(*) external;
map:merge($order, map { "paid": true() }),  (: warning: unknown-option "to merge two maps" :)
serialize($order, map { "method": "json", "ident": true() })  (: warning: unknown-option "indent" :)
