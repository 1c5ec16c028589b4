declare function local:module($name) {
  <module>xquery version "3.1"; (: made by a script :) declare variable $name := "{ $name }"; $name</module>
};
declare function local:call($name) { <call><argument>$config</argument><argument>$name</argument>{ $name }</call> };
declare function local:list($books) {
  <ul>for $book in $books return <li>$book</li></ul>  (: warning: missing-braces :)
};
local:module("a"), local:call("b"), local:list(//book)
