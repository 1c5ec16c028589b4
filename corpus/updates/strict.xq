(: flags: --schema library.xsd --dialect basex --engine-version 10.7 --strict :)
insert node <!-- seen --> into //book[@id = "a"],  (: warning: may-be-many XUTY0005 :)
for $b in //book return replace value of node $b/title with "New"
