(: flags: --data documents/concerts :)
for $node in collection("concerts")//title/node()
return typeswitch ($node)
  case element(emph) return 1
  case element(gap) return 1 + "2"   (: error: XPTY0004 :)
  default return 3
