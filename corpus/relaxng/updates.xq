(: flags: --schema programme.rnc :)
copy $p := /programme modify
  delete nodes $p/event/@day  (: warning: invalid-update "event needs @day or @from" :)
return $p,
copy $p := /programme modify
  for $event in $p/event[@day]
  return insert node attribute minutes { 5 } into $event  (: warning: invalid-update "together with" :)
return $p
