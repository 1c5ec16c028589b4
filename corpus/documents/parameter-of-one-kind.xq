(: flags: --data documents/concerts :)
declare variable $concert as element(concert) external;
upper-case($concert/work),   (: hint: may-be-many :)
/concert[@id = "c2"]
