(: flags: --schema programme.rng --output-schema programme.rng --strict :)
declare function local:copy($node as node()) as node() {
  typeswitch ($node)
    case element() return element { node-name($node) } { ($node/@*, $node/node()) ! local:copy(.) }
    default return $node
};

local:copy(/*)
