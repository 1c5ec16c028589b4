(: flags: --dialect exist :)
import module namespace a = "http://exist-db.org/xquery/util";
import module namespace b = "http://exist-db.org/xquery/util";   (: hint: XQST0047 "refuses from 5.3 on" :)
a:uuid(), b:uuid()
