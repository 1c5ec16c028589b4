(: flags: --data documents/concerts --dialect marklogic :)
(: Below a step that no document has, each round of this once multiplied the node types. :)
declare function local:flat($n as node()) as node()* {
  typeswitch ($n)
  case element(steps) return $n/node() ! local:flat(.)
  case element(notes) return $n/node() ! local:flat(.)
  case element(first) return <step>{ $n/node() ! local:flat(.) }</step>
  case element() return element { node-name($n) } { $n/node() ! local:flat(.) }
  default return $n
};
collection("concerts")/concert/programme/node() ! local:flat(.)  (: hint: unseen-path :)
