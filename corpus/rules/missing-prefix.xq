declare namespace atom = "http://www.w3.org/2005/Atom";
/atom:feed/atom:title,
/atom:feed/atom:author,
//atom:entry[1]//title,  (: warning: missing-prefix "atom:title" :)
//atom:entry[author],  (: warning: missing-prefix "atom:author" :)
for $entry in //atom:entry
return ($entry/atom:id, $entry/title)  (: warning: missing-prefix :)
