"""Completions that come from types: the names that a step can select, and the values that a comparison can meet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from lsprotocol import types as lsp

from xqcheck.base.names import XSI
from xqcheck.calculus import terms
from xqcheck.calculus.paths import COMPARISONS, axis_of
from xqcheck.checker.ide.observation import Observations
from xqcheck.checker.ide.occurrences import names_in
from xqcheck.inference.operands.atomization import text_of
from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.features.descriptions import markdown, schema_documentation
from xqcheck.project.files.excerpts import in_whole
from xqcheck.schema.to_types.nodes import WILDCARD
from xqcheck.schema.to_types.observed import evidence_in, origin_of
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Atomic, Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.notation.naming import node_name
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of


def step_names(view: View, seen: Observations, offset: int) -> list[lsp.CompletionItem]:
    """The step at `offset` is `*`, so its type holds them all. What the documents have most often comes first."""
    nodes = _nodes_at(seen, offset)
    # What a wildcard admits, such as `xsi:type` on every element, is allowed but never meant.
    named = [node for node in nodes if node.name and node.label is not WILDCARD and node.name[0] != XSI]
    if not named and any(node.kind == "element" and not (node.name or node.label) for node in nodes):
        inputs = view.checker().program.inputs
        named = [node for name in inputs.declared_names() for node in nodes_of(inputs.declarations_of(name))]
    by_name: dict[str, list[Node]] = {}
    for node in named:
        by_name.setdefault(_written(view, node), []).append(node)
    counts: Counter[str] = Counter()
    if seen.by_documents and (documents := view.checker().program.inputs.by_documents):
        for (kind, name), count in names_in(_nodes_at(seen.by_documents, offset), documents.observed).items():
            counts[written := _written(view, node := any_node(kind, *name))] += count
            by_name.setdefault(written, [node])
    ranked = sorted(by_name, key=lambda name: (-counts[name], name))
    return [_name_item(name, by_name[name], counts[name]) for name in ranked]


def _nodes_at(seen: Observations, offset: int) -> list[Node]:
    nodes: list[Node] = []
    for term in seen.terms():
        if (step := axis_of(term)) and any(in_whole(arm.span).start == offset for arm in step.arms):
            nodes += (node for t in seen.every_type(term) for node in nodes_of(t))
    return nodes


def _written(view: View, node: Node) -> str:
    name = node_name(node, view.prefixes)
    return f"*:{name.rpartition('}')[2]}" if name.startswith("Q{") else name


def _name_item(name: str, nodes: list[Node], count: int) -> lsp.CompletionItem:
    kind = lsp.CompletionItemKind.Property if nodes[0].kind == "attribute" else lsp.CompletionItemKind.Field
    detail = nodes[0].kind + (f", {count:,} in the documents" if count else "")
    documentation = schema_documentation(nodes)
    return lsp.CompletionItem(
        name, kind=kind, detail=detail, documentation=markdown(documentation) if documentation else None
    )


def compared_values(seen: Observations, offset: int) -> list[str]:
    """The values of what the operand at `offset` is compared with: the documents' by frequency, then a schema's."""
    both = dict.fromkeys(filter(None, (seen.by_documents, seen)))
    return list(dict.fromkeys(value for each in both for value in _compared_values(each, offset)))


def _compared_values(seen: Observations, offset: int) -> list[str]:
    values: list[str] = []
    for term in seen.terms():
        if isinstance(term, terms.Operator) and (term.name in COMPARISONS or term.name == "switch-equal"):
            for own, other in (term.operands, term.operands[::-1]):
                if _is_at(own, offset):
                    values += (value for t in seen.every_type(other) for value in _enumerated(atoms_of(plain(t))))
    return values


def _is_at(operand: terms.Term, offset: int) -> bool:
    match operand:
        case terms.Concatenation(_, parts) | terms.Operator(_, "switch-key", parts):
            return any(_is_at(part, offset) for part in parts)
    return in_whole(operand.span).start == offset


def _enumerated(atoms: Iterable[object]) -> Iterator[str]:
    for atom in atoms:
        if isinstance(atom, Node | Atomic):
            texts = atom.texts if isinstance(atom, Atomic) else text_of(atom) if origin_of(atom) else atom.text
            counts = (space.listed if (space := evidence_in(texts)) else None) or {}
            listed = sorted(filter(str.isprintable, counts), key=lambda text: (-counts[text], text))
            listed += [text for space in texts.within for text in space.enumeration or ()]
            listed += () if texts.choice.cofinite else sorted(map(str, texts.choice.listed))
            yield from (text for text in listed if text and text in texts)


def value_item(text: str) -> lsp.CompletionItem:
    return lsp.CompletionItem(text, kind=lsp.CompletionItemKind.EnumMember)
