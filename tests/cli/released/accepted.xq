import module namespace t = "urn:example:tools";
declare variable $archive external;
declare function local:key() { string(@id) };
t:id($user), local:key(),
$archive/n:notes/n:nte,
//n:nte,
upper-case(/n:notes/n:note),
$nobody
