(: flags: --data documents/concerts :)
declare namespace atom = "http://www.w3.org/2005/Atom";
declare variable $feed external;
doc("feed.xml")//atom:title, doc("feed.xml")/atom:feed,
$feed/atom:entry/atom:author,
$feed/atom:entry[1]/author   (: warning: missing-prefix :)
