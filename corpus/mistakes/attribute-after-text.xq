declare variable $role external;
declare variable $bold external;
<li>{ $role/name() }{ if ($bold) then attribute class { "bold" } else () }</li>,  (: warning: may-fail XQTY0024 :)
<li>{ if ($bold) then attribute class { "bold" } else () }{ $role/name() }</li>
