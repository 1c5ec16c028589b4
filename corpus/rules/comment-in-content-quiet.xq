<menu>{() (: <dish>eel</dish> :)}<dish>soup (: hot</dish><pre>(: shown :)</pre><![CDATA[(: shown :)]]></menu>
