"""What updates do to documents.

Typing notes each update as `pending`. Afterwards `path_conditions` finds the updates of each snapshot and what they
run under, `provenance` says which nodes a target stands for, and `edits` applies them together to `samples` of the
parent's content. `effects` has what one update does to one parent, `structure` holds the outcome against the
declaration, and `blame` picks the update to report. `values` checks what is put in, `conflicts` what may not be
combined, and `copies` types the result of `copy ... modify`.
"""
