"""Lifts the attributes out of an element's pattern, which makes it a union of attribute lists with their contents.

Alternatives are joined again wherever that loses nothing. So optional attributes do not multiply them: only an
attribute that is tied to the content or to another attribute does.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache

from xqcheck import limits
from xqcheck.base.names import QName
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.readers.relaxng import patterns
from xqcheck.schema.readers.relaxng.constructs import Construct
from xqcheck.schema.readers.relaxng.name_classes import NameClass
from xqcheck.schema.readers.relaxng.patterns import EMPTY, NOT_ALLOWED, Declaration, Pattern

Key = QName | NameClass


class Use(NamedTuple):
    value: Pattern
    required: bool
    source: Construct


class Alternative(NamedTuple):
    attributes: Mapping[Key, Use]
    content: Pattern  # has no attribute
    merged: bool = False  # allows more than the pattern


class Lifter:
    def __init__(self) -> None:
        self.alternatives = cache(self._alternatives)

    def _alternatives(self, pattern: Pattern) -> list[Alternative]:
        if "attribute" not in pattern.kinds:
            return [] if pattern is NOT_ALLOWED else [Alternative({}, pattern)]
        if isinstance(pattern, Declaration):
            use = Use(pattern.content, True, pattern.source)
            return [Alternative({key: use}, EMPTY) for key in pattern.names.parts()]
        if pattern.kind == "oneOrMore":
            return _bounded(_repeated(pattern.parts[0], False), limits.RELAXNG_ALTERNATIVES)
        if pattern.kind == "choice":
            found = []
            for part in pattern.parts:
                is_starred = part.kind == "oneOrMore" and "attribute" in part.kinds and EMPTY in pattern.parts
                found += _repeated(part.parts[0], True) if is_starred else self.alternatives(part)
            return _bounded(_joined(found), limits.RELAXNG_ALTERNATIVES)
        return self._product(pattern)

    def _product(self, pattern: Pattern) -> list[Alternative]:
        found = [Alternative({}, EMPTY)]
        for part in pattern.parts:
            found = [
                Alternative(
                    _together(left.attributes, right.attributes),
                    patterns.joined(pattern.kind, (left.content, right.content)),
                    left.merged or right.merged,
                )
                for right in _bounded(self.alternatives(part), limits.RELAXNG_ALTERNATIVES // max(len(found), 1))
                for left in found
            ]
        return found


def _together(left: Mapping[Key, Use], right: Mapping[Key, Use]) -> dict[Key, Use]:
    """The attributes of both. One that is in both takes its value from a side that requires it, or else from either."""
    found = {**left, **right}
    for key in left.keys() & right.keys() if len(found) < len(left) + len(right) else ():
        uses = [use for use in (left[key], right[key]) if use.required] or [left[key], right[key]]
        found[key] = uses[0]._replace(value=patterns.choice(use.value for use in uses))
    return found


def _repeated(body: Pattern, may_be_absent: bool) -> list[Alternative]:
    """The restrictions leave `body` a choice in which each attribute stands alone."""
    uses: dict[Key, Use] = {}
    declarations = list(patterns.declarations_in(body, "attribute"))
    for declaration in declarations:
        for key in declaration.names.parts():
            sharing = (
                d for d in declarations if (d.names.has(key) if isinstance(key, QName) else key in d.names.parts())
            )
            uses.setdefault(key, Use(patterns.choice(each.content for each in sharing), False, declaration.source))
    rest = _without_attributes(body)
    if may_be_absent or rest.nullable:
        return [Alternative(uses, patterns.zero_or_more(rest))]
    found = [] if rest is NOT_ALLOWED else [Alternative(uses, patterns.one_or_more(rest))]
    content = patterns.zero_or_more(rest)
    return found + [Alternative(uses | {key: use._replace(required=True)}, content) for key, use in uses.items()]


def _without_attributes(pattern: Pattern) -> Pattern:
    if "attribute" not in pattern.kinds:
        return pattern
    parts = patterns.choice(map(_without_attributes, pattern.parts))
    return patterns.one_or_more(parts) if pattern.kind == "oneOrMore" else parts


def _joined(alternatives: Iterable[Alternative]) -> list[Alternative]:
    """The same union, in fewer alternatives."""
    found: list[Alternative] = []
    for alternative in alternatives:
        for index, other in enumerate(found):
            if _is_a_product(other, alternative):
                found[index] = merge([other, alternative])
                break
        else:
            found.append(alternative)
    return found


def _is_a_product(left: Alternative, right: Alternative) -> bool:
    """Whether merging the two allows nothing new: one includes the other, or they differ in just one respect."""
    pairs = ((left.attributes.get(key), right.attributes.get(key)) for key in {*left.attributes, *right.attributes})
    differing = [(mine, theirs) for mine, theirs in pairs if (mine and mine[:2]) != (theirs and theirs[:2])]
    if len(differing) + (left.content is not right.content) < 2:
        return True
    return (_covers(left.content, right.content) and all(_includes(a, b) for a, b in differing)) or (
        _covers(right.content, left.content) and all(_includes(b, a) for a, b in differing)
    )


def _covers(wide: Pattern, narrow: Pattern) -> bool:
    return wide is narrow or (narrow is EMPTY and wide.nullable)


def _includes(wide: Use | None, narrow: Use | None) -> bool:
    return wide is not None and not wide.required and (narrow is None or narrow.value is wide.value)


def merge(alternatives: list[Alternative]) -> Alternative:
    """The least alternative that includes them all."""
    if len(alternatives) == 1:
        return alternatives[0]
    by_key: dict[Key, list[Use]] = {}
    for alternative in alternatives:
        for key, use in alternative.attributes.items():
            by_key.setdefault(key, []).append(use)
    attributes = {
        key: Use(
            uses[0].value if len(set(uses)) == 1 else patterns.choice(use.value for use in uses),
            sum(use.required for use in uses) == len(alternatives),
            uses[0].source,
        )
        for key, uses in by_key.items()
    }
    contents = [each.content for each in alternatives]
    if any(content.nullable and content is not EMPTY for content in contents):
        contents = [content for content in contents if content is not EMPTY]
    return Alternative(attributes, patterns.choice(contents), any(each.merged for each in alternatives))


def _bounded(alternatives: list[Alternative], most: int) -> list[Alternative]:
    """Past the limit, the ties between attributes are given up first, and then their ties to the content."""
    if len(alternatives) <= max(most, 1):
        return alternatives
    by_content: dict[Pattern, list[Alternative]] = {}
    for alternative in alternatives:
        by_content.setdefault(alternative.content, []).append(alternative)
    groups = list(by_content.values()) if len(by_content) <= most else [alternatives]
    return [merge(group)._replace(merged=True) if len(group) > 1 else group[0] for group in groups]
