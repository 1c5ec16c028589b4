(: flags: --data documents/concerts :)
/concert/work[@kind = "snog"]   (: warning: unseen-value "did you mean" :)
