(: flags: --schema outline.xsd :)
declare namespace feed = "urn:example:feed";
declare namespace slip = "urn:example:slip";

collection("news")/feed:entry/feed:updated,  (: hint: dead-path :)
collection("ledger")/entry/amount,  (: hint: dead-path :)
collection("plans")/outline/entry,  (: warning: dead-path "is in the namespace urn:example:outline" :)
collection("plans")/slip:entry/slip:entry  (: warning: dead-path :)
