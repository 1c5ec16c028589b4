(: flags: --data documents/concerts --strict :)
for $c in collection("concerts")/concert
return upper-case($c/venue)   (: warning: XPTY0004 :)
