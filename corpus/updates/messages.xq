(: flags: --schema library.xsd --dialect basex :)
declare variable $task external;
switch ($task)
  case 1 return delete nodes //book/@year  (: warning: invalid-update "book needs the attribute year" :)
  case 2 return delete nodes //book/author[1]  (: warning: invalid-update "where book has title, author, price" :)
  case 3 return
    for $b in //book
    return insert node <publisher/> before $b/price  (: warning: invalid-update "only one publisher, but can get 2" :)
  case 4 return
    for $b in //book
    return insert node attribute lang { "en" } into $b  (: warning: invalid-update XUDY0021 :)
  case 5 return
    for $b in //book
    return insert node <pubisher/> into $b  (: warning: invalid-update "did you mean publisher?" :)
  case 6 return
    for $b in //book
    return (
      delete node $b/title,
      insert node <title/> as last into $b  (: warning: invalid-update "counted together" :)
    )
  case 7 return delete node /library  (: warning: invalid-update "exactly one element" :)
  case 8 return
    for $b in //book
    return insert nodes $b/autor after $b/title  (: warning: dead-path :)
  case 9 return insert node "x" into (/)  (: warning: invalid-update "the document cannot contain text" :)
  default return ()
