"""What is taken for granted about nodes of unknown origin. It gives warnings, never errors or proofs."""

from __future__ import annotations

from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.labels import FETCHED
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.closed_forms import along
from xqcheck.schema.to_types.nodes import WILDCARD, Declaration
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, map_atoms, map_items
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Atom, Item, Type, intersect, item, one_of
from xqcheck.types.standard import ANY_CONTEXT, ELEMENT, NODE, PARENT
from xqcheck.types.zippers import nodes_of


@memo
def assumed(inputs: InputTypes, source: Type) -> Type:
    """An unknown element follows a declaration of its name, if there is one."""
    if not inputs.assumes or not inputs.grammars:
        return source

    def assume(node: Atom) -> Type:
        assert isinstance(node, Node)
        if node.label or node.kind != "element" or node.name is None:
            return item(node)
        declared = inputs.declarations_of(node.name)
        # The context is dropped, because the declaration is not what its parent's content leads to.
        wanted = item(node.changed(context=ANY_CONTEXT, annotation=nodes_of(ELEMENT)[0].annotation))
        followed = map_items(declared, lambda leaf: plain(intersect(leaf, wanted)))
        return item(node) if followed is NEVER else followed

    unknown = any(isinstance(atom, Node) and not atom.label and atom.name for atom in atoms_of(source))
    known = map_atoms(source, assume) if unknown else source
    return source if set(atoms_of(known)) == set(atoms_of(source)) else known


@memo
def without_undeclared(inputs: InputTypes, found: Type, axis: str) -> Type:
    """Drop the unknown elements whose names the schema rules out.

    What a search finds somewhere inside a wildcard is as unknown as a parameter is.
    """
    if not inputs.assumes or not inputs.grammars:
        return found

    def screen(leaf: Item) -> Type:
        kept: list[Atom] = []
        for node in leaf.atoms:
            assert isinstance(node, Node)
            if node.label is WILDCARD and node.kind == "element" and axis.startswith("descendant"):
                node = node.changed(label=None, base=node.base)
            if node.label or node.kind != "element" or node.name is None or not inputs.rules_out(node.name):
                kept.append(node)
        return one_of(kept, leaf.grade) if kept else EMPTY

    suspects = any(isinstance(atom, Node) and atom.label in (None, WILDCARD) for atom in atoms_of(found))
    return map_items(found, screen) if suspects else found


def is_fetched(source: Type) -> bool:
    """A database holds more than one vocabulary, and the first step into a document says which this one has."""
    return all(node.label is FETCHED for node in nodes_of(source))


def is_other_vocabulary(inputs: InputTypes, source: Type, axis: Axis, test: Type) -> bool:
    """Whether the names are in no schema's namespace. One that the schema has in another is a forgotten prefix."""
    names = [atom.name for atom in atoms_of(test)]
    if not inputs.assumes or not all(name and inputs.is_foreign(name) for name in names):
        return False
    known = {node.name[1] for node in nodes_of(along(axis, source, NODE)) if node.name}
    return known.isdisjoint(name[1] for name in names if name)


@memo
def namesake_of(inputs: InputTypes, test: Type) -> tuple[str, str] | None:
    """The declared name that a test for an element in no namespace would match, if it had a prefix."""
    match atoms_of(test):
        case [Node(kind="element", name=("", local))] if inputs.is_foreign(("", local)):
            return next((name for name in inputs.declared_names() if name[1] == local), None)
    return None


def expects_other_document(inputs: InputTypes, found: Type, needed: Type) -> bool:
    """Whether a declared type says that a fetched document has another vocabulary."""
    if not inputs.assumes or not inputs.grammars:
        return False
    fetched = all(isinstance(atom, Node) and _is_fetched_root(atom) for atom in atoms_of(found))
    roots = [
        root for node in nodes_of(needed) for root in (nodes_of(node.content) if node.kind == "document" else (node,))
    ]
    return fetched and bool(roots) and all(root.name and inputs.is_foreign(root.name) for root in roots)


def _is_fetched_root(node: Node) -> bool:
    if not isinstance(node.label, Declaration):
        return node.label is FETCHED
    return all(parent.label is FETCHED for parent in nodes_of(along("parent", item(node), PARENT)))
