(: flags: --dialect exist :)
declare variable $base external;
<setting name="$base" value="{$base}"/>,
<entry key="$base">{ $base }</entry>,
<set-attribute xmlns="http://exist.sourceforge.net/NS/exist" name="$base" value="/"/>,
<input name="$base" value="1"/>,  (: warning: missing-braces :)
<a href="$base" title="{$base}"/>  (: warning: missing-braces :)
