(: flags: --data documents/concerts :)
declare function local:kind($title) {
  if (string-length($title) = 3) then 1  (: warning: may-be-many "where it gets its value" :)
  else if ($title = "The Lark") then string-length($title)
  else if ($title) then upper-case($title) else ()
};
collection("concerts")/concert ! local:kind(.//title)
