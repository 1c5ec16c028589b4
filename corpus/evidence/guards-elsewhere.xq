(: flags: --schema library.xsd :)
declare variable $given as xs:string? external;
declare variable $label := if (exists($given)) then "v" || $given else ();
declare variable $book := /library/book[1];
declare variable $options := if (doc-available("options.xml")) then parse-xml($given) else <none/>;
declare function local:required($text as xs:string) { $text };
declare function local:publisher() { local:required($book/publisher) };  (: hint: may-be-empty :)
declare function local:is-published($b) { exists($b/publisher) };
if (exists($given)) then local:required($label) else (),  (: hint: may-be-empty :)
if ($book/publisher) then local:publisher() else (),
if ($options//mail/host != "") then local:required($options//host) else (),
let $source := switch ($given) case "a" return parse-xml($given) default return ()
return local:required($source//title),  (: hint: may-be-empty :)
for $b in /library/book
let $name := normalize-space($b/publisher), $title := string($b/title)
return (
  if ($name != "") then local:required($b/publisher) else (),  (: hint: may-be-empty :)
  if (local:is-published($b)) then local:required($b/publisher) else (),  (: hint: may-be-empty :)
  if ($title != "") then local:required($b/publisher) else ()  (: warning: may-be-empty :)
)
