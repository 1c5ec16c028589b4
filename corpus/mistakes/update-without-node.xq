delete $draft  (: error: syntax-error "delete node" :)
