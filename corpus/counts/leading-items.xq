declare variable $log external;
upper-case($log/entry[position() < 2]),
upper-case($log/entry[position() <= 3][@level = "high"]),
$log/entry[position() <= 3] ! upper-case(.),
upper-case($log/entry[position() <= 3])   (: warning: may-be-many :)
