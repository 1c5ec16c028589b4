declare variable $words as xs:string* external;
$words[0],  (: warning: dead-path "start at 1" :)
$words[position() = 0],  (: warning: dead-path "start at 1" :)
$words[-1],  (: warning: dead-path "write last()" :)
$words[last() + 1],  (: warning: dead-path :)
$words[position() > 0][last() - 1],
for $n in 0 to 1 return $words[$n]
