(: flags: --dialect basex :)
declare variable $node external;
declare variable $other external;

(: Only a processing instruction could not take this name. :)
rename node $node as "local:a",
rename node $other as "a b"  (: warning: XQDY0074 :)
