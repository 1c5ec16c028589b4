declare variable $prices := <prices><soup>4</soup> (: per bowl :) <eel>9</eel></prices>;
$prices/soup,
<menu>{() (: <dish>eel</dish> :)}<dish>soup (: hot</dish><pre>(: shown :)</pre><![CDATA[(: shown :)]]></menu>
