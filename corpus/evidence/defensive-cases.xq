declare variable $page as element() external;
typeswitch ($page)
  case document-node() return 0  (: hint: unreachable-case :)
  case xs:string return 1  (: warning: unreachable-case :)
  default return 2
