"""Node constructors. Taking the tree of a zipped node is the paper's `drm`."""

from __future__ import annotations

from itertools import groupby

from xqcheck.base.names import XML, XMLNS, QName
from xqcheck.core.terms import Construct
from xqcheck.evaluation.conversion import atomize, optional_atomic
from xqcheck.evaluation.failures import Miscount
from xqcheck.evaluation.nodes import NO_NAME, Tree, Zipped, with_merged_text
from xqcheck.evaluation.sites import Invocation, implements
from xqcheck.values.casting import string_of
from xqcheck.values.functions.arrays import flatten
from xqcheck.values.hierarchy import STRINGS
from xqcheck.values.model import Atomic, Items, QueryError, Undecided
from xqcheck.values.names import collapsed, is_ncname, name_parts, split_lexical_name


@implements("construct")
def _construct(site: Invocation) -> Items:
    written = site.term.detail
    assert isinstance(written, Construct)
    first = len(site.operands) - len(written.content)
    if written.kind == "namespace":
        raise Undecided  # trees keep no namespaces but those of their names
    if first:
        named = site.operand(0, _computed_name, written)
    else:
        named = Tree(written.kind, written.name if isinstance(written.name, QName) else NO_NAME, prefix=written.prefix)
    content = range(first, len(site.operands))
    if written.kind in ("element", "document"):
        return (Zipped(_with_content(named, [tree for index in content for tree in site.operand(index, trees_of)])),)
    parts = [site.operand(index, atomize) for index in content]
    if written.kind == "text" and not any(parts):
        return ()
    return (Zipped(_with_value(named, "".join(" ".join(map(string_of, part)) for part in parts))),)


def _computed_name(items: Items, written: Construct) -> Tree:
    value = optional_atomic(items)
    if value is None:
        raise Miscount("XPTY0004", 0)
    is_instruction = written.kind == "processing-instruction"
    if value.type == "QName" and not is_instruction:
        uri, prefix, local = name_parts(value)
        return Tree(written.kind, QName(uri, local), prefix=prefix)
    if value.type not in STRINGS and value.type != "untypedAtomic":
        raise QueryError("XPTY0004", f"an xs:{value.type} is not a name")
    text = collapsed(value.text)
    if is_instruction:
        if not is_ncname(text):
            raise QueryError("XQDY0041", "this is not the name of a processing instruction")
        return Tree(written.kind, QName("", text))
    if text.startswith("Q{"):
        raise Undecided
    parts = split_lexical_name(text)
    if parts is None or parts[0] not in ("", *written.scope.namespaces):
        raise QueryError("XQDY0074", "this is not a name whose prefix is bound")
    prefix, local = parts
    uri = written.scope.namespaces.get(prefix, "") if prefix or written.kind == "element" else ""
    return Tree(written.kind, QName(uri, local), prefix=prefix)


def _with_value(leaf: Tree, value: str) -> Tree:
    match leaf.kind:
        case "comment" if "--" in value or value.endswith("-"):
            raise QueryError("XQDY0072", "a comment cannot hold -- or end with -")
        case "processing-instruction" if leaf.name.local.lower() == "xml":
            raise QueryError("XQDY0064", "a processing instruction cannot be named xml")
        case "processing-instruction" if "?>" in value:
            raise QueryError("XQDY0026", "a processing instruction cannot hold ?>")
        case "processing-instruction":
            value = value.lstrip(" \t\r\n")
        case "attribute" if leaf.name == ("", "xmlns") or leaf.name.uri == XMLNS:
            raise QueryError("XQDY0044", "an attribute cannot declare a namespace")
        case "attribute" if leaf.name == (XML, "id"):
            value = collapsed(value)
    return leaf._replace(value=value)


def trees_of(items: Items) -> list[Tree]:
    """One enclosed expression as content. Atomic values that follow each other are joined by spaces."""
    trees: list[Tree] = []
    for are_atomic, run in groupby(flatten(items), lambda item: isinstance(item, Atomic)):
        if are_atomic:
            trees.append(Tree("text", value=" ".join(map(string_of, atomize(tuple(run))))))
            continue
        for item in run:
            if not isinstance(item, Zipped):
                raise QueryError("XQTY0105", "a function cannot be the content of a node")
            trees += item.tree.children if item.tree.kind == "document" else (item.tree,)
    return trees


def _with_content(parent: Tree, content: list[Tree]) -> Tree:
    trees = with_merged_text(content)
    attributes = tuple(tree for tree in trees if tree.kind == "attribute")
    if attributes and parent.kind == "document":
        raise QueryError("XPTY0004", "a document cannot have attributes")
    if trees[: len(attributes)] != attributes:
        raise QueryError("XQTY0024", "an attribute comes after other content")
    if len({attribute.name for attribute in attributes}) < len(attributes):
        raise QueryError("XQDY0025", "an element has an attribute twice")
    return parent._replace(attributes=attributes, children=trees[len(attributes) :])
