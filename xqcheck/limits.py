"""Every budget and precision limit, with what it bounds and what is lost past it.

Past a limit a type may grow wider or a question stay open, and the evidence is lowered to match. So a limit can hide
a mistake, but must never invent one. Read a limit as `limits.NAME` where it is used, never at import or as a default
argument, so that a test can shrink it. This module imports nothing.
"""

# Subtyping

# Steps for one emptiness question. Past it, the subtype or disjointness is not proved.
SUBTYPING_STEPS = 20_000
# Products into which one difference of sequence types may fall. Past it, the question stays open.
DIFFERENCE_PIECES = 200
# Counters up to this are unrolled. Larger ones are compared by their bounds first, and nothing is lost.
UNROLLED_COUNTER = 8

# Approximating a type by a regular expression

# Steps to prove that narrowing leaves nothing. Past it, the type is narrowed item by item.
NARROWING_STEPS = 400
# Required children applied to one content model; each multiplies its orders. Further ones only lower evidence.
CONTENT_CONSTRAINTS = 3
# Narrowed item types visited to see whether one is empty. Past it, the item type is kept.
INHABITATION_VISITS = 64
# Possible parents of a descendant that are unfolded to narrow it. Past it, its context is not narrowed.
UNFOLDED_PARENTS = 32
# The furthest position that is typed exactly. Further ones may hold any item of the sequence.
EXACT_POSITIONS = 64

# Printing types

# Steps to prove that a shorter notation means the same. Past it, the longer one is printed.
PRINTING_STEPS = 200
# Alternatives of several items that are compared in pairs. Past it, one that another covers is still printed.
COMPARED_ALTERNATIVES = 12
# Terms printed in the full form of a type, and in a summary. Past it, less content is shown, and then no order.
PRINTED_TERMS = 5000
SUMMARIZED_TERMS = 600
# Alternatives that are tried as one negation. More are printed one by one.
NEGATED_ALTERNATIVES = 16

# Constant folding. Past each of these the call is not folded, and has its declared type.

# Characters or items in a result.
FOLDED_LENGTH = 100_000
# Items that are sorted.
FOLDED_SORT_ITEMS = 1000
# Items that are compared in pairs, as by `distinct-values`.
FOLDED_PAIRWISE_ITEMS = 100
# Steps to match one regular expression.
REGEX_STEPS = 20_000
# Nested groups in a regular expression.
REGEX_NESTING = 60
