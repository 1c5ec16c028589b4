from xqcheck.types.emptiness import is_subtype


def are_equivalent(left, right):
    return is_subtype(left, right) and is_subtype(right, left)
