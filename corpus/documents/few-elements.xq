(: flags: --data seed :)
declare namespace t = "urn:example:text";
declare variable $unknown external;
//member[@name = "a"],  (: hint: unseen-path "leave out the @" :)
//member[@name = "b"],  (: hint: unseen-path :)
//room/@bell,           (: warning: unseen-path "leave out the @" :)
//outing,               (: hint: unseen-path :)
//membre,               (: warning: unseen-path "did you mean member?" :)
$unknown//t:piano,      (: hint: unseen-path :)
$unknown/t:notices/t:notice,  (: hint: unseen-path :)
$unknown/t:bell,        (: hint: unseen-path :)
/club/members,          (: warning: unseen-path "did you mean member?" :)
/club/rooms/room/t:piano,  (: warning: unseen-path "urn:example:music" :)
/club/rooms/room/bell   (: hint: unseen-path "room in rooms" :)
