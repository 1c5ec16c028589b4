(: flags: --data documents/concerts :)
/concert/work[@kind = "song"]
