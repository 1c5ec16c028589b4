(: flags: --data documents/concerts :)
for $concert in collection("concerts")/concert
(: warning: may-fail "1 of 3 documents" :)
order by xs:date($concert/given/@on)
(: warning: unseen-path "venue" :)
return <li>{ string($concert/veune) }</li>
