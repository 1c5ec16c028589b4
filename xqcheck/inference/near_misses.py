"""Steps that are not dead, since a wildcard or an unknown node may have any name, and yet nearly name a declaration."""

from __future__ import annotations

import re
from collections.abc import Iterator

from xqcheck.base.findings import Fix
from xqcheck.base.spelling import nearest, single_edit
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.labels import is_constructed
from xqcheck.calculus.patterns import Arm
from xqcheck.calculus.terms import Step
from xqcheck.inference.problems import Problem, Remark
from xqcheck.schema.to_types.nodes import WILDCARD
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import DECLARED, EVIDENT, UNKNOWN, Grade
from xqcheck.types.interning import memo
from xqcheck.types.notation.naming import how_to_write, node_name
from xqcheck.types.sequences import Type
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of

Name = tuple[str, str]

# The fewest letters with which one edit makes a name near another, and with which it is surely a typing mistake.
_NEAR_NAME = 4
_UNMISTAKABLE_NAME = 6
# The share of letters in common that makes a name in the schema's namespace near another, after several edits.
_NAME_LIKENESS = 0.85


def near_misses(inputs: InputTypes, step: Step, index: int, source: Type, found: Type) -> Iterator[Problem]:
    """For the arm at `index`, which finds something from `source`."""
    arm = step.pattern.arms[index]
    wanted = _undeclared(inputs, arm.test)
    if wanted is None or any(node.label not in (None, WILDCARD) for node in nodes_of(found)):
        return
    origins = nodes_of(source)
    if all(map(is_constructed, origins)):
        return
    is_ours = any(node.label not in (None, WILDCARD) for node in origins)
    if wanted.name and wanted.kind == "element" and inputs.is_foreign(wanted.name):
        yield from _wrong_namespace(inputs, step, index, wanted.name, is_ours)
    elif near := nearly_declared(inputs, wanted):
        meant, is_slip = near
        # An unknown node may be of another vocabulary, but hardly if the name has the schema's namespace.
        is_ours = is_ours or bool(wanted.name and wanted.name[0])
        speaks_of_it = is_ours or any(
            uri in ("", *step.pattern.scope.namespaces.values())
            for each in inputs.grammars
            for uri in each.namespaces[:1]
        )
        grade = EVIDENT if is_slip and speaks_of_it else DECLARED if is_slip or is_ours else UNKNOWN
        # It shares its slot with a dead step, so that such a visit does not count as one that finds something.
        yield Problem(step, index, arm.span, "misspelt-name", None, grade, _spelling(step, arm, wanted, meant), True)


@memo
def _undeclared(inputs: InputTypes, test: Type) -> Node | None:
    """The element or attribute that a test asks for by a name that no schema has."""
    match atoms_of(test):
        case [Node(kind="element" | "attribute") as wanted] if wanted.local.single and not inputs.declares(wanted):
            return wanted
    return None


@memo
def nearly_declared(inputs: InputTypes, wanted: Node) -> tuple[Name, bool] | None:
    """A declared name that is spelt much the same, and whether the difference can hardly be meant."""
    local, found = str(wanted.local.single), []
    is_qualified = bool(wanted.name and wanted.name[0])
    for name in inputs.declared_names(wanted.kind):
        is_peer = wanted.name is None or wanted.name[0] == name[0]
        if is_peer and (is_slip := _is_slip(local, name[1], is_qualified)) is not None:
            found.append((not is_slip, name))
    if found:
        return min(found)[1], not min(found)[0]
    if wanted.name and is_qualified:
        uri = wanted.name[0]
        peers = (name[1] for name in inputs.declared_names(wanted.kind) if name[0] == uri)
        if guess := nearest(local, peers, likeness=_NAME_LIKENESS):
            return (uri, guess), False
    return None


def _is_slip(written: str, declared: str, is_qualified: bool) -> bool | None:
    """Whether the difference is surely a typing mistake, or None if the names are not even near.

    A name in no namespace needs a closer match, since it may be another vocabulary's, as `indent` is beside `ident`.
    """
    edit = single_edit(written, declared)
    if edit is None:
        return None
    (kind, at), longer = edit, max(written, declared, key=len)
    if kind != "change":
        return is_qualified or (kind == "swap" and len(written) >= _NEAR_NAME)
    if len(longer) < _NEAR_NAME or longer[at].isdigit() or not (at or is_qualified):
        return None
    # Another ending makes another word, as in `value` and `values`, or `create` and `created`.
    if at == 0 or (at == len(longer) - 1 and (longer[at] in "sd" or not is_qualified)):
        return False
    is_long = len(longer) >= _UNMISTAKABLE_NAME
    if is_qualified:
        return is_long or len(written) != len(declared)
    is_doubled = len(written) > len(declared) and written[at] == written[at - 1]
    return is_long and (is_doubled or (len(written) < len(declared) and declared[at].isalpha()))


def _spelling(step: Step, arm: Arm, wanted: Node, meant: Name) -> Remark:
    written = arm.span.text.rpartition("::")[2].strip().removeprefix("@")
    name = node_name(any_node(wanted.kind, *meant), step.pattern.scope.namespaces) if wanted.name else f"*:{meant[1]}"
    span = arm.span._replace(start=arm.span.end - len(written))
    if "(" in written:
        written, span = str(wanted.local.single), arm.span
    fix = Fix(span, name) if span.text == written else None
    advice = f"did you mean {'@' * (wanted.kind == 'attribute')}{name}?"
    return Remark(f"the schema declares no {wanted.kind} {written}", advice, fix=fix)


def _wrong_namespace(inputs: InputTypes, step: Step, index: int, name: Name, is_ours: bool) -> Iterator[Problem]:
    pattern, (uri, local) = step.pattern, name
    arm, slot = pattern.arms[index], ("namespace", index)
    for meant in (each for each in inputs.declared_names() if each[1] == local):
        if not uri:
            # One wildcard that takes elements in no namespace keeps a search without its prefix from being dead.
            if is_ours and (pattern.searches or pattern.axis == "descendant"):
                message = f"this finds only a {local} in no namespace, but the schema's is in {meant[0]}"
                cause = Remark(message, how_to_write(*meant, pattern.scope.namespaces))
                yield Problem(step, slot, arm.span, "forgotten-namespace", None, EVIDENT, cause)
            return
        if grade := _likeness(uri, meant[0]):
            knows_both = meant[0] in pattern.scope.namespaces.values()
            message = f"this finds only a {local} in {uri}, but the schema's is in {meant[0]}"
            cause = Remark(message, "correct the namespace, or give the schema for this version too")
            yield Problem(step, slot, arm.span, "wrong-namespace", None, DECLARED if knows_both else grade, cause)
            return


def _likeness(uri: str, other: str) -> Grade | None:
    """Evident if two namespaces differ only in spelling or in their last number. Other numbers may name others."""
    bare = [re.sub(r"^https?://(?:www\.)?|[/#]+$", "", each.strip().lower()) for each in (uri, other)]
    if len({re.sub(r"[/:._-]*v?\d+(?:\.\d\b)*$", "", each) for each in bare}) == 1:
        return EVIDENT
    return DECLARED if len({re.sub(r"[/:._-]*v?\d+", "", each) for each in bare}) == 1 else None
