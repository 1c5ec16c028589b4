function($e as element()) { data($e/"id-" || .) ! <id>{ . }</id> }  (: warning: always-fails :)
