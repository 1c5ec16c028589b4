(: flags: --dialect exist :)
declare variable $page external;
min(count($page/row), 20),  (: warning: always-fails FOCH0002 "min((count($page/row), 20))" :)
starts-with($page/@href, "http", "mailto"),  (: warning: always-fails FOCH0002 :)
distinct-values($page/@from, $page/@to),  (: warning: may-fail FOCH0002 :)
distinct-values($page/row, $page/@collation),
contains($page/@href, "a", "?strength=primary")
