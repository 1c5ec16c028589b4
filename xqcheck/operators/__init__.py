"""The operators of the calculus: a typing function for each piece of syntax and each built-in that needs one."""
