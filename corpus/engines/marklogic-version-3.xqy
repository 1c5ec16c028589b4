(: flags: --dialect auto :)
xquery version "3.0-ml";
1
