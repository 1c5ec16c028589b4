(: flags: --dialect marklogic :)
xquery version "1.0-ml";
(: The two calls have operands of one type, but only the second is a slip. :)
declare variable $setting := ();
xdmp:url-encode($setting),
xdmp:url-encode(())  (: warning: function-mapping :)
