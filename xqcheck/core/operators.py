"""The operators of `Operation`, and the details that some of them carry.

    operator                      operands                          detail
    test                          value (its effective boolean)
    + - * div idiv mod            left, right
    negate, plus                  value
    eq ne lt le gt ge             left, right
    = != < <= > >=                left, right
    is isnot << >>                left, right
    to                            first, last
    ||                            two or more values
    union intersect except        left, right
    root                          context item (a leading `/`)
    no-focus                      none (`.` where there is none)
    instance-of, treat            value                             SequenceType
    declared                      value (bound with `as`)           SequenceType
    cast-operand                  value (cast to a map or an array)  SequenceType
    cast, castable                value                             CastTarget
    validate                      node                              Validation
    map                           key, value, key, value ...
    square-array                  members
    curly-array                   value
    lookup                        subject, key (absent for `?*`)
    whole-maps                    value (an entry without a key)
    any-of                        values (a `case` with several)
    finally                       value, which must be empty
    string-template               text and interpolations, in order
    statements                    MarkLogic's statements, in order

`for`, `let` and `where` nest. The other clauses work on a stream of tuples, whose fields are the variables
bound so far and which `ForTuples` takes apart again:

    tuple                         fields
    order-by                      stream whose first fields are keys   a SortKey for each
    group-by                      stream whose first fields are keys   the number of keys
    count                         stream; appends a field, the position
    allowing-empty                sequence; gives tuples (item or nothing, position)
    members, entries              arrays or maps; gives tuples (member) or (key, value)
    while                         stream with `false` for each tuple that fails; gives those before the first
    window                        sequence, start, end if any          Window

`order-by` and `group-by` keep the key fields in the tuples they give. A window with no end condition has
the four fields at the end all the same.

A sort key is the `sort-key` operator on its expression, and a grouping key is `group-key`: both atomise.
A window's conditions are `Function`s of (item, position, previous, next) at the start, and, for `end`,
the same four at the end after them. Its tuples are (window, the four at the start, the four at the end).

Updates. Their detail is True in eXist's syntax, which takes any number of targets and applies at once:

    insert-into, insert-first, insert-last, insert-before, insert-after     target, content
    delete                        targets
    replace-node, replace-value   target, replacement
    rename                        target, name                      (the Scope instead)
    exist-rename                  targets, name                     (the Scope instead)
    copy                          node (a `copy` binding)
    modify                        updates; applies them to the copies, and gives nothing
    modified                      a copy, the variable bound to its `modify`; gives the copy as it is afterwards
"""

from __future__ import annotations

from functools import lru_cache

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.core.terms import Scope


@record
class CastTarget:
    name: QName
    optional: bool
    scope: Scope


# Equal targets are one object, under which typing can remember what a cast gave.
shared_target = lru_cache(maxsize=256)(CastTarget)


@record
class Validation:
    lax: bool = False
    type: QName | None = None


@record
class SortKey:
    descending: bool = False
    empty_greatest: bool = False
    collation: str | None = None


@record
class Window:
    sliding: bool
    only_end: bool
