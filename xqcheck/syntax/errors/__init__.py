"""Syntax errors: their diagnosis, their messages, and recovery from them."""
