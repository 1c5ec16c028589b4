"""The token source. It reads one token ahead, and the parser tells it which kinds can come next.

A keyword's or symbol's kind is its text. Text that is no token becomes one of the kind "ERROR", so
that the fault belongs to the declaration that reaches it.
"""
