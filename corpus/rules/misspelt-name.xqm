(: flags: --schema library.xsd :)
module namespace m = "urn:example:m";

declare function m:year($book) { $book/@yaer };  (: warning: misspelt-name "did you mean @year?" :)
