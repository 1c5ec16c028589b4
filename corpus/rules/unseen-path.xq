(: flags: --data documents/concerts :)
/concert/veune   (: warning: unseen-path "did you mean venue?" :)
