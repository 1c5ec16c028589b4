(: Put aside: (: xqcheck: $x as xs:string :) :)
"(: xqcheck: $x as xs:string :)",
<p>Write (: xqcheck: returns xs:string :) before it</p>  (: warning: comment-in-content :)
