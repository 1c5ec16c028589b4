(: flags: --schema essay.dtd :)
declare variable $o as element(options) external;
name($o[a/b][a/c]/a), name($o[a/b][a/c]//a), name($o[a/b][a/c]/*),
name(/essay[title/text()]/title)  (: warning: may-be-many :)
