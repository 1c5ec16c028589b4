(: flags: --data documents/concerts :)
declare variable $unknown external;
declare variable $concert as element(concert) external;
upper-case($unknown/work),       (: warning: may-be-many :)
upper-case($unknown/venue), upper-case($unknown/anything), $unknown/veune,
xs:date($unknown/given/@on),     (: warning: may-fail :)
xs:date($unknown/given[@on castable as xs:date]/@on),
xs:date($unknown[@on castable as xs:date]/@on),
upper-case(parse-xml($unknown)/concert/work),
$concert/veune                   (: warning: unseen-path :)
