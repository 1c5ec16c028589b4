declare default collation "http://www.w3.org/2005/xpath-functions/collation/html-ascii-case-insensitive";
/order[@state = "DRAFT"]
