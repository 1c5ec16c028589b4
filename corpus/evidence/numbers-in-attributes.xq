(: flags: --schema essay.xsd :)
/essay/@n + 1,  (: hint: suspicious-conversion :)
/essay/summary/@n + 1  (: warning: suspicious-conversion :)
