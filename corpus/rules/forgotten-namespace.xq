(: flags: --schema notes.xsd :)
declare namespace n = "urn:example:notes";  (: hint: unused-namespace :)
//note,  (: hint: forgotten-namespace "write n:note" :)
//note[1]  (: hint: forgotten-namespace :)
