(: flags: --schema library.xsd --dialect basex :)
for $book in /library/book
return replace value of node $book/author/surname with "Ash"  (: warning: may-be-many XUTY0008 :)
