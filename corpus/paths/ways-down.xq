(: flags: --schema ways-down.dtd :)
/head/title,  (: warning: dead-path "did you mean main/title?" :)
/head/note    (: warning: dead-path "did you mean //note?" :)
