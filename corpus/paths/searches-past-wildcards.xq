(: flags: --schema notes.xsd :)
declare namespace n = "urn:example:notes";

//n:nte,  (: warning: misspelt-name "did you mean n:note?" :)
//n:nte[1],  (: warning: misspelt-name "did you mean n:note?" :)
//n:extensions,  (: hint: misspelt-name "did you mean n:extension?" :)
//n:retries,
//n:extension//n:note/n:anything,
//n:note[1]/n:note,  (: warning: dead-path :)
//(n:note, n:notes)[n:retries],  (: warning: dead-path :)
//n:note[1],
//Q{urn:example:other}stamp[1]
