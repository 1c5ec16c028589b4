(: flags: --schema library.xsd :)
declare variable $entry as element() external;
upper-case($entry/author),  (: hint: may-be-many "a book can have more than one author" :)
upper-case($entry/author[1]),
upper-case($entry/title)
