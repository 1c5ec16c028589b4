"""The narrowest standard XQuery sequence type above a type, written so that it is valid in any query."""

from __future__ import annotations

from xqcheck.types.approximation import all_entries, plain
from xqcheck.types.arrows import Function
from xqcheck.types.atoms import Array, Atomic, Box, Map, Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.hierarchy import common_base, summits
from xqcheck.types.sequences import NEVER, Atom, Type, union
from xqcheck.types.sets import NO_TEXT
from xqcheck.types.standard import NUMBER_LINEAGE


def sequence_type(t: Type, depth: int = 4) -> str:
    t = plain(t)
    if t.high == 0:
        return "empty-sequence()"
    indicator = ("?", "*", "", "+")[2 * (t.low > 0) + (t.high > 1)]
    text = _item_type(atoms_of(t), depth)
    return f"({text}){indicator}" if indicator and " as " in text else text + indicator


def _item_type(atoms: tuple[Atom, ...], depth: int) -> str:
    if all(isinstance(atom, Atomic) for atom in atoms):
        return _atomic_type([atom for atom in atoms if isinstance(atom, Atomic)])
    if all(isinstance(atom, Node) for atom in atoms):
        return _kind_test([atom for atom in atoms if isinstance(atom, Node)])
    if any(isinstance(atom, Atomic | Node) for atom in atoms):
        return "item()"
    if all(isinstance(atom, Array) for atom in atoms):
        boxes = (box for atom in atoms if isinstance(atom, Array) for box in atoms_of(plain(atom.members)))
        return f"array({_nested([box.value for box in boxes if isinstance(box, Box)], depth) or '*'})"
    if all(isinstance(atom, Map) for atom in atoms):
        entries = [entry for atom in atoms if isinstance(atom, Map) for entry in all_entries(atom)]
        keys = _nested([entry.entry_key for entry in entries], depth)
        return f"map({keys}, {_nested([entry.value for entry in entries], depth)})" if keys else "map(*)"
    signatures = {atom.signature if isinstance(atom, Function) else None for atom in atoms}
    signature = signatures.pop()
    if signatures or signature is None or signature.result is NEVER:
        return "function(*)"
    # A signature is made of standard types, so writing its parameters loses nothing.
    parameters = ", ".join(map(sequence_type, signature.parameters))
    return f"function({parameters}) as {sequence_type(signature.result)}"


def _nested(types: list[Type], depth: int) -> str | None:
    return sequence_type(union(*types), depth - 1) if types and depth else None


def _atomic_type(atoms: list[Atomic]) -> str:
    name = common_base(tuple(top for atom in atoms for top in summits(atom.lineage))).builtin
    numeric = name == "anyAtomicType" and all(a.lineage.within(NUMBER_LINEAGE) for a in atoms)
    return "xs:numeric" if numeric else f"xs:{name}"


def _kind_test(nodes: list[Node]) -> str:
    kinds, names = {node.kind for node in nodes}, {node.name for node in nodes}
    kind, name = kinds.pop(), names.pop()
    if kinds:
        return "node()"
    if kind == "document":
        content = union(*(plain(node.content) for node in nodes))
        single = content.low == content.high == 1 and all(node.text is NO_TEXT for node in nodes)
        return f"document-node({_item_type(atoms_of(content), 0) if single else ''})"
    if names or name is None or kind in ("text", "comment", "namespace"):
        return "namespace-node()" if kind == "namespace" else f"{kind}()"
    if kind == "processing-instruction":
        return f"{kind}({name[1]})"
    writable = not any(character in name[0] for character in "{}&") and name[0] == " ".join(name[0].split())
    return f"{kind}(Q{{{name[0]}}}{name[1]})" if writable else f"{kind}()"
