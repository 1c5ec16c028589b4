(: flags: --data documents/concerts :)
/concert/venue
