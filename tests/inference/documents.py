"""Documents drawn from a type, and the axes on them by brute force."""

import random

from tests.types.model import Tree
from xqcheck.types.approximation import plain
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.sequences import Concat, Interleave, Item, Repeat, Union
from xqcheck.types.sets import NO_TEXT

AXES = (
    *("self", "child", "attribute", "descendant", "descendant-or-self", "parent", "ancestor", "ancestor-or-self"),
    *("following-sibling", "preceding-sibling", "following", "preceding"),
)


def documents(t, count, depth=4):
    chance = random.Random(1)
    return [draw(t, chance, depth)[0] for _ in range(count)]


def draw(t, chance, depth):
    """Below `depth`, as little as the type allows."""
    match plain(t):
        case Item(atoms):
            return [draw_node(chance.choice(atoms), chance, depth)]
        case Union(members):
            return draw(chance.choice(members), chance, depth)
        case Concat(parts):
            return [node for part in parts for node in draw(part, chance, depth)]
        case Interleave(parts):
            return [node for part in chance.sample(parts, len(parts)) for node in draw(part, chance, depth)]
        case Repeat(body, minimum, maximum):
            rounds = chance.randint(minimum, min(maximum, minimum + 2)) if depth > 0 else minimum
            return [node for _ in range(rounds) for node in draw(body, chance, depth)]
    raise TypeError(t)


def draw_node(node, chance, depth):
    children = draw(node.content, chance, depth - 1)
    if node.text is not NO_TEXT and chance.random() < 0.4:
        children.insert(chance.randint(0, len(children)), Tree("text", text="t" if "t" in node.text else " "))
    if chance.random() < 0.1:
        children.insert(chance.randint(0, len(children)), Tree("comment"))
    fields = [field for _, field in atoms_of(plain(node.attributes))[0].fields]
    present = [field.entry.atoms[0] for field in fields if not field.absent or chance.random() < 0.5]
    attributes = [Tree("attribute", attribute.name[1], text="v") for attribute in present]
    return Tree(node.kind, node.name[1] if node.name else "other", children, attributes)


def ancestors(node):
    return [*ancestors(node.place.parent), node.place.parent] if node.place else []


def descendants(node):
    return [each for each in node.walk() if each is not node and each.kind != "attribute"]


def navigate(axis, node):
    """In document order."""
    above = ancestors(node)
    if axis.endswith("-sibling"):
        row = above[-1].children if above and node.kind != "attribute" else (node,)
        return row[row.index(node) + 1 :] if axis == "following-sibling" else row[: row.index(node)]
    if axis in ("following", "preceding"):
        whole = list((above or [node])[0].walk())
        half = whole[whole.index(node) + 1 :] if axis == "following" else whole[: whole.index(node)]
        related = {*above, *descendants(node)}
        return [each for each in half if each.kind != "attribute" and each not in related]
    return {
        "self": [node],
        "child": node.children,
        "attribute": node.attributes,
        "descendant": descendants(node),
        "descendant-or-self": [node, *descendants(node)],
        "parent": above[-1:],
        "ancestor": above,
        "ancestor-or-self": [*above, node],
    }[axis]
