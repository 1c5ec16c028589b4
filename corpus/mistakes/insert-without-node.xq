insert <item/> into /list  (: error: syntax-error "insert node" :)
