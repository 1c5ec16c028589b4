/order[@size = 1e6],
/order[@size = 1000000.0],
/order[@size = 1e5]  (: warning: impossible-comparison :)
