(: flags: --data documents/concerts :)
//work["@kind = 'song'"],   (: warning: constant-condition "quotes" :)
//book["@lang = 'en'"]   (: warning: constant-condition "quotes" :) (: hint: unseen-path :)
