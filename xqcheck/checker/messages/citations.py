"""Notes that cite one of the project's documents, and the words for a value that breaks a cast."""

from __future__ import annotations

from xqcheck import limits
from xqcheck.base.findings import Note
from xqcheck.base.names import QName
from xqcheck.inference.operands.observed_values import BadValue
from xqcheck.inference.problems import Remark
from xqcheck.schema.observed.summary import DOCUMENT, TEXT, Part
from xqcheck.schema.to_types.observed import Fact
from xqcheck.types.notation.naming import Prefixes, local_or_prefixed, node_name, quoted
from xqcheck.types.standard import any_node


def element_name(name: QName, prefixes: Prefixes) -> str:
    return local_or_prefixed(any_node("element", *name), prefixes)


def attribute_name(name: QName, prefixes: Prefixes) -> str:
    return "@" + node_name(any_node("attribute", *name), prefixes)


def citation(fact: Fact, prefixes: Prefixes) -> Note:
    """As in "41 of 930 documents have a sent without @place, as here"."""
    shown, total = fact.seen.documents, fact.grammar.documents
    if shown == total:
        subject = (
            "the document has"
            if total == 1
            else "both documents have"
            if total == 2
            else f"all {total:,} documents have"
        )
    else:
        subject = f"{shown:,} of {total:,} documents {'has' if shown == 1 else 'have'}"
    return Note(f"{subject} {_what(fact, prefixes)}, as here", file=fact.seen.exhibit.file, line=fact.seen.exhibit.line)


def _what(fact: Fact, prefixes: Prefixes) -> str:
    key, part, grammar = fact.key, _part(fact.part, prefixes), fact.grammar
    if key.name == DOCUMENT:
        return f"{'no' if fact.kind == 'none' else 'several'} {part}"
    element = element_name(key.name, prefixes)
    # The count is of one declaration, so it is named as fully as it takes to tell it from the others.
    if len(grammar.named(key.name)) > 1:
        element += " at the root" if key.parent == DOCUMENT else f" in {element_name(key.parent, prefixes)}"
    owner = f"{'an' if element[0] in 'aeiou' else 'a'} {element}"
    if fact.kind == "value":
        if fact.part.name == TEXT:
            return f"such {owner}"
        is_alone = sum(fact.part in declaration.parts for declaration in grammar.declarations.values()) == 1
        return f"such a {part}" if is_alone else f"such a {part} on {owner}"
    if fact.part.name == TEXT:
        return f"{owner} without text" if fact.kind == "none" else f"{owner} whose text is split by markup"
    inside = " inside" * (fact.part.axis == "descendant")
    return f"{owner} {'without' if fact.kind == 'none' else 'with several'} {part}{inside}"


def _part(part: Part, prefixes: Prefixes) -> str:
    if part.axis == "attribute":
        return attribute_name(part.name, prefixes)
    code = f"[{attribute_name(part.code[0], prefixes)} = {quoted(part.code[1])}]" if part.code else ""
    return element_name(part.name, prefixes) + code


def explain_bad_value(reason: BadValue, prefixes: Prefixes) -> Remark:
    value, target = reason.fact.value, f"xs:{reason.builtin}"
    cut = value if len(value) <= limits.LISTED_VALUE_LENGTH else value[: limits.LISTED_VALUE_LENGTH // 2] + "..."
    is_number = reason.builtin == "double"
    message = f"{quoted(' '.join(cut.split()))} is not a {'number' if is_number else 'valid ' + target}"
    advice = f"test it with castable as {target}" + ", or convert it with number()" * is_number
    return Remark(message, advice, (citation(reason.fact, prefixes),))
