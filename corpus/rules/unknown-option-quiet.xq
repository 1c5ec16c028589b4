(: flags: --dialect exist :)
declare variable $order as map(*) external;
map:merge(($order, map { "paid": true() }), map { "duplicates": "use-last" }),
serialize($order, map { "method": "json", "indent": true(), "expand-xincludes": false() })
