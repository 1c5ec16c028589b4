(: flags: --schema library.xsd :)
declare function local:need($s as xs:string) { $s };

for $b in /library/boook[@year = 2001]  (: warning: dead-path "did you mean book?" :)
return (local:need($b/title), upper-case($b/author/surname)),  (: hint: may-be-many :)
//book[@yaer = 2001]/title,  (: warning: dead-path "did you mean @year?" :)
for $b in //book
return local:need($b/titel)  (: warning: dead-path "did you mean title?" :)
