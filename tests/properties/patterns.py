"""Random RELAX NG schemas with all that XSD cannot say, and random documents for them.

A pattern is a tuple of its kind and its parts. A schema may break the specification's restrictions.
"""

from copy import deepcopy

from lxml import etree

NAMES, ATTRIBUTES, OTHER = "abc", "klm", "urn:other"
# Each pattern over text, with texts that match it.
VALUES = {
    "text": ["", "x", "1 2"],
    '"x"': ["x"],
    '"y"': ["y"],
    '"x" | "y"': ["x", "y"],
    "xsd:integer": ["1", "-3"],
    'xsd:integer { maxInclusive = "1" } - "0"': ["1", "-3"],
    'list { xsd:integer, ("x" | "y")* }': ["1", "1 x y"],
    "xsd:integer?": ["", "2"],
}
TEXTS = sorted({text for texts in VALUES.values() for text in texts} | {"0"})
NAME_CLASSES = {"a | b": ["a", "b"], "o:*": [f"{{{OTHER}}}z"], "* - a": ["b", "z", f"{{{OTHER}}}z"]}
DEFINITIONS = 5


class RandomSchema:
    def __init__(self, random):
        self.random = random
        self.elements = [self._element(rank) for rank in range(DEFINITIONS)]

    def _element(self, rank):
        random = self.random
        name = random.choice([*NAMES[:2] * 3, NAMES[2], *NAME_CLASSES] if rank else NAMES)
        if rank and random.random() < 0.1 * rank:
            value = ("value", random.choice(list(VALUES)))
            return name, (",", self._pattern(DEFINITIONS, 1, ATTRIBUTES), value)
        return name, self._pattern(rank, 3 if rank < 3 else 2, ATTRIBUTES)

    def _pattern(self, rank, depth, attributes):
        """References go to later definitions, or to any where they are optional, so every element has an instance."""
        random = self.random
        if depth == 0 or random.random() < 0.15:
            leaves = [("ref", other) for other in range(rank + 1, DEFINITIONS)] + [("empty",)]
            leaves += [("attribute", name, random.choice(list(VALUES))) for name in attributes * 2]
            if rank < DEFINITIONS:
                leaves += [("text",), ("?", ("ref", random.randrange(DEFINITIONS)))]
            if attributes == ATTRIBUTES or random.random() < 0.1:
                leaves.append((random.choice("*+"), ("attribute", "o:*", random.choice(list(VALUES)))))
            return random.choice(leaves)
        kind = random.choice(",,,|||&?*+")
        if kind in "?*+":
            return kind, self._pattern(rank, depth - 1, attributes if kind == "?" else "")
        cut = random.randint(0, len(attributes))
        shares = (attributes, attributes) if kind == "|" else (attributes[:cut], attributes[cut:])
        return kind, *(self._pattern(rank, depth - 1, share) for share in shares)

    @property
    def text(self):
        lines = [f"e{i} = element {name} {{ {_written(body)} }}" for i, (name, body) in enumerate(self.elements)]
        return "\n".join((f'namespace o = "{OTHER}"', "start = e0", *lines))

    def document(self):
        """A valid one."""
        return self._instance(0, 0)

    def _instance(self, rank, depth):
        name, body = self.elements[rank]
        element = etree.Element(self.random.choice(NAME_CLASSES.get(name, [name])))
        for child in self._children(body, element, depth):
            if not isinstance(child, str):
                element.append(child)
            elif len(element):
                element[-1].tail = (element[-1].tail or "") + child
            else:
                element.text = (element.text or "") + child
        return element

    def _children(self, pattern, owner, depth):
        random = self.random
        match pattern:
            case ("ref", rank):
                return [self._instance(rank, depth + 1)]
            case ("text",):
                return [random.choice(("t", ""))]
            case ("value", value):
                return [random.choice(VALUES[value])]
            case ("attribute", name, value):
                names = [f"{{{OTHER}}}z{len(owner.attrib)}"] if name == "o:*" else [name]
                owner.set(names[0], random.choice(VALUES[value]))
            case ("|", *parts):
                return self._children(random.choice(parts), owner, depth)
            case ("," | "&" as kind, *parts):
                runs = [self._children(part, owner, depth) for part in parts]
                turns = [run for run in runs for _ in run]
                return [run.pop(0) for run in (random.sample(turns, len(turns)) if kind == "&" else turns)]
            case ("?" | "*" | "+" as kind, body):
                rounds = random.randint(kind == "+", (kind == "+") if depth > 2 else 1 + (kind != "?"))
                return [child for _ in range(rounds) for child in self._children(body, owner, depth)]
        return []


def _written(pattern):
    match pattern:
        case ("ref", rank):
            return f"e{rank}"
        case ("value", value):
            return f"({value})"
        case ("attribute", name, value):
            return f"attribute {name} {{ {value} }}"
        case ("," | "|" | "&" as kind, *parts):
            return f"({f' {kind} '.join(map(_written, parts))})"
        case (kind, body):
            return f"({_written(body)}){kind}"
    return pattern[0]


def mutant(random, document):
    """The document with one small change, which often makes it invalid."""
    document = deepcopy(document)
    element = random.choice(list(document.iter()))
    parent = element.getparent()
    match random.randrange(7):
        case 0 if element.attrib:
            del element.attrib[random.choice(element.keys())]
        case 1 if parent is not None:
            parent.remove(element)
        case 2 if parent is not None:
            parent.insert(random.randint(0, len(parent)), deepcopy(random.choice(list(document.iter())[1:])))
        case 3 if parent is not None:
            element.tag = random.choice(NAMES)
        case 4 if parent is not None:
            element.tail = "t"
        case 5:
            element.text = random.choice(TEXTS)
        case _:
            element.set(random.choice(ATTRIBUTES), random.choice(TEXTS))
    return document


def random_transform(random):
    """A recursive copy with one change, to the elements of one name."""
    name, other, attribute = random.choice(NAMES), random.choice(NAMES), random.choice(ATTRIBUTES)
    children, rest = "$e/node() ! local:copy(.)", f"$e/@*[not(. instance of attribute({attribute}))]"
    changed = random.choice(
        (
            "()",
            f"<{other}>{{ $e/@*, {children} }}</{other}>",
            f"<{name}>{{ {children} }}</{name}>",
            f"<{name}>{{ $e/@*, $e/* ! local:copy(.) }}</{name}>",
            f"<{name}>{{ $e/@*, {children}, 't' }}</{name}>",
            f"<{name}>{{ $e/@{attribute}, {children} }}</{name}>",
            f"<{name}>{{ {rest}, attribute {attribute} {{ '{random.choice('xy1')}' }}, {children} }}</{name}>",
            f"if ($e/@{attribute} = 'x') then $e else ()",
            f"<{name}>{{ $e/@*, reverse({children}) }}</{name}>",
            "($e, $e)",
        )
    )
    return transform(f"case element({name}) return {changed}")


def transform(case=""):
    copy = "element { node-name($e) } { $e/@*, $e/node() ! local:copy(.) }"
    body = f"typeswitch ($e) {case} case element() return {copy} default return $e"
    return f"declare function local:copy($e) {{ {body} }}; local:copy(/*)"
