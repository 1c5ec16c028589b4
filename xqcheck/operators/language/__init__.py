"""The operators of XQuery's own syntax."""
