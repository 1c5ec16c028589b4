"""The set-theoretic type algebra. A type is a set of values, and subtyping is inclusion.

`sequences` has the regular expressions and `atoms`, `records` and `arrows` their leaves. `emptiness` decides
subtyping, within a budget. `approximation` gives the plain regular expressions that typing rules walk. This package
imports nothing else of ours but `limits` and `base.tuples`.
"""
