declare namespace atom = "http://www.w3.org/2005/Atom";
/atom:feed/atom:title,
//atom:entry/rating,
/rss/channel/title,
for $entry in //atom:entry
return ($entry/atom:title, $entry/title),
for $item in //item
return ($item/atom:link, $item/title, $item/guid)
