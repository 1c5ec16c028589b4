"a (b)" => replace("[(]", "") => tokenize() ! upper-case(.)  (: error: syntax-error "parentheses" :)
