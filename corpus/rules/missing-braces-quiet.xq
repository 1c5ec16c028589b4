for $n in 1 to 3
return (
  <li onclick="show($n)">{ $n } for $5, see $HOME</li>,
  <p>$n is { $n }</p>,
  <p>The parameter $n is odd.</p>,
  <script>var $n = 1;</script>,
  <p><![CDATA[$n]]></p>,
  <xsl:value-of xmlns:xsl="http://www.w3.org/1999/XSL/Transform" select="$n"/>
)
