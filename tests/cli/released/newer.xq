(1, 2) otherwise 3
