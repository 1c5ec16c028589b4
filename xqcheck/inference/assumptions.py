"""Assumptions about nodes of unknown origin. They give warnings, never errors or proofs."""

from __future__ import annotations

from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.labels import UNIDENTIFIED, Fetched
from xqcheck.calculus.patterns import AxisPattern
from xqcheck.core.terms import Axis
from xqcheck.inference.axes.closed_forms import along
from xqcheck.inference.axes.upward import roots_of
from xqcheck.inference.near_misses import nearly_declared
from xqcheck.schema.to_types.nodes import WILDCARD, Declaration
from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of, map_atoms, map_items
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, NEVER, Atom, Item, Type, intersect, item, one_of
from xqcheck.types.standard import ANY_CONTEXT, ELEMENT, NODE, PARENT, any_node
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


def assumed_documents(inputs: InputTypes, source: Type, step: AxisPattern) -> Type:
    """A document of unknown origin is like a fetched one, if `--root` or the namespace of the step says so."""
    if not inputs.grammars or any(atom.sort != "document" for atom in atoms_of(source)):
        return source
    test = (step.leads_to or step).test
    names, is_search = [atom.name for atom in atoms_of(test)], step.axis != "child"
    if inputs.assumes and not any(node.label for node in nodes_of(source)) and (document := inputs.document_at(None)):
        is_ours = [bool(name and not inputs.is_foreign(name)) for name in names]
        is_qualified = all(name and name[0] for name in names)
        if (inputs.has_root or is_qualified) if all(is_ours) else (inputs.has_root and not is_search):
            source = map_atoms(source, lambda node: _narrowed(document, node))
    named = all(node.kind == "element" and node.local.single for node in nodes_of(test))
    return source if named else unidentified(source)


def _narrowed(document: Type, node: Atom) -> Type:
    """A declared type such as `document-node(element(config))` may say that it is some other document."""
    return document if isinstance(node, Node) and node.content is any_node("document").content else item(node)


@memo
def unidentified(documents: Type) -> Type:
    if not is_fetched(documents):
        return documents
    return map_items(
        documents, lambda leaf: one_of((n.changed(label=UNIDENTIFIED) for n in nodes_of(leaf)), leaf.grade)
    )


@memo
def without_undeclared(inputs: InputTypes, found: Type, axis: str, searches: bool = False) -> Type:
    """Drop the unknown elements whose names the schema rules out.

    What a search finds somewhere inside a wildcard is as unknown as a parameter is, unless it finds no declaration.
    A step that `searches` follows a `//`, and sees only some of what that has found.
    """
    if not inputs.assumes or not inputs.grammars:
        return found

    is_search = searches or axis.startswith("descendant")

    def is_free(node: Node) -> bool:
        """Whether it merely shares its name with a declaration that cannot occur here."""
        if searches or node.name is None or inputs.declarations_of(node.name) is NEVER:
            return False
        return not any(each.name == node.name and each.label is not WILDCARD for each in nodes_of(found))

    def screen(leaf: Item) -> Type:
        kept: list[Atom] = []
        for node in leaf.atoms:
            assert isinstance(node, Node)
            if node.label is WILDCARD and node.kind == "element" and is_search and not is_free(node):
                node = node.changed(label=None, base=node.base)
            if node.label or node.kind != "element" or node.name is None or not inputs.rules_out(node.name):
                kept.append(node)
        return one_of(kept, leaf.grade) if kept else EMPTY

    suspects = any(isinstance(atom, Node) and atom.label in (None, WILDCARD) for atom in atoms_of(found))
    return map_items(found, screen) if suspects else found


def is_fetched(source: Type) -> bool:
    """Whether the nodes are documents from a database or a URI, which may have another vocabulary than the schema."""
    return all(isinstance(node.label, Fetched) for node in nodes_of(source))


def is_unidentified(source: Type) -> bool:
    """Whether the nodes lie in fetched documents, and were reached by no step that names an element."""
    return any(root.label is UNIDENTIFIED for root in roots_of(tuple(nodes_of(source))))


def is_other_vocabulary(inputs: InputTypes, source: Type, axis: Axis, test: Type) -> bool:
    """Whether the names are in no schema's namespace. One that the schema has in another is a forgotten prefix."""

    def is_foreign(wanted: Node) -> bool:
        if wanted.name:
            return inputs.is_foreign(wanted.name)
        return bool(wanted.local.single) and not inputs.declares(wanted) and not nearly_declared(inputs, wanted)

    wanted = nodes_of(test)
    if not inputs.assumes or not all(map(is_foreign, wanted)):
        return False
    known = {node.name[1] for node in nodes_of(along(axis, source, NODE)) if node.name}
    return known.isdisjoint(node.local.single for node in wanted)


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
        return isinstance(node.label, Fetched)
    return all(isinstance(parent.label, Fetched) for parent in nodes_of(along("parent", item(node), PARENT)))
