"""Random schemas, written as a DTD, an XSD or RELAX NG. No name occurs twice in a content model."""

from dataclasses import dataclass, field

NAMES = "abcdef"
ATTRIBUTES = "klm"
GRAMMAR = """<grammar xmlns="http://relaxng.org/ns/structure/1.0"
    datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes">"""
TEXTS = {
    "string": ["", "x", "y", "1", "2", "x y"],
    "integer": ["0", "1", "2", "-3", " 1 ", "01"],
    "decimal": ["0.5", "1", "2.0"],
    "boolean": ["true", "0"],
    "choice": ["x", "y"],
}


@dataclass(eq=False)
class Particle:
    kind: str  # element, any, sequence, choice or all
    term: object  # a Declaration, or a list of particles
    minimum: int = 1
    maximum: int | None = 1

    def declarations(self):
        if self.kind == "element":
            return [self.term]
        return [declaration for part in self.term or () for declaration in part.declarations()]


@dataclass(eq=False)
class Declaration:
    name: str
    is_global: bool = True
    content: Particle | None = None
    text: str | None = None  # a key of TEXTS; with `content` it means mixed
    attributes: dict = field(default_factory=dict)  # name: (key of TEXTS, whether it is required)
    nillable: bool = False

    @property
    def children(self):
        return self.content.declarations() if self.content else []


@dataclass
class Schema:
    kind: str
    declarations: list  # the global ones, with the root first

    @property
    def root(self):
        return self.declarations[0]

    @property
    def text(self):
        if self.kind == "dtd":
            return "\n".join(map(_dtd_declaration, self.declarations))
        if self.kind == "rng":
            defines = "".join(f'<define name="{d.name}">{_rng_element(d)}</define>\n' for d in self.declarations)
            return f'{GRAMMAR}<start><ref name="{self.root.name}"/></start>\n{defines}</grammar>'
        values = '<xs:enumeration value="x"/><xs:enumeration value="y"/>'
        choice = f'<xs:restriction base="xs:string">{values}</xs:restriction>'
        return (
            '<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">\n'
            + "\n".join(map(_xsd_element, self.declarations))
            + f'\n<xs:simpleType name="choice">{choice}</xs:simpleType>'
            + "</xs:schema>"
        )


def random_schema(random, kind):
    schema = Schema(kind, [Declaration(name) for name in NAMES[: random.randint(4, len(NAMES))]])
    for rank, declaration in enumerate(schema.declarations):
        _define(random, schema, declaration, rank)
    return schema


def _define(random, schema, declaration, rank):
    """Only an optional particle refers back to a lower rank, so every element has a finite instance."""
    types = list(TEXTS) if schema.kind != "dtd" else ["string", "string", "choice"]
    for name in random.sample(ATTRIBUTES, random.choice((0, 1, 1, 2))):
        declaration.attributes[name] = random.choice(types), random.random() < 0.5
    declaration.nillable = schema.kind == "xsd" and rank > 0 and random.random() < 0.08
    if rank and random.random() < 0.18 * rank:
        declaration.text = random.choice([*types, None] if schema.kind != "dtd" else ["string", "string", None])
        return
    ranks = range(len(schema.declarations))
    chosen = dict.fromkeys(random.choices(ranks, [4 if other > rank else 1 for other in ranks], k=random.randint(2, 5)))
    leaves = [_leaf(random, schema, rank, other) for other in chosen]
    if random.random() < 0.2:
        declaration.text = "string"
    if declaration.text and schema.kind == "dtd":
        declaration.content = Particle("choice", [Particle("element", leaf.term) for leaf in leaves], 0, None)
    elif schema.kind != "dtd" and random.random() < 0.15:
        declaration.content = Particle("all", [Particle("element", leaf.term, min(leaf.minimum, 1)) for leaf in leaves])
    else:
        extras = [Particle("any", None, 0, 2)] * (schema.kind == "xsd" and random.random() < 0.1)
        declaration.content = _group(random, schema, leaves + extras)


def _counts(random, schema, once):
    counters = [(2, 2), (2, 3), (0, 2)] * (schema.kind == "xsd")
    return random.choice([(1, 1)] * once + [(0, 1), (0, None), (1, None)] * 2 + counters)


def _leaf(random, schema, rank, other):
    target, (minimum, maximum) = schema.declarations[other], _counts(random, schema, 5)
    if schema.kind != "dtd" and other > rank and random.random() < 0.15:
        target = Declaration(target.name, is_global=False)
        _define(random, schema, target, other + 1)
    return Particle("element", target, minimum if other > rank else 0, maximum)


def _group(random, schema, parts):
    if len(parts) > 2 and random.random() < 0.6:
        start = random.randrange(len(parts) - 1)
        parts = [*parts[:start], _group(random, schema, parts[start : start + 2]), *parts[start + 2 :]]
    counted = any(part.maximum not in (1, None) or part.kind != "element" for part in parts)
    counts = random.choice([(1, 1), (1, 1), (0, 1)]) if counted else _counts(random, schema, 14)
    return Particle(random.choice(("sequence", "sequence", "choice")), parts, *counts)


def _dtd_declaration(declaration):
    if declaration.text:
        model = "(" + " | ".join(["#PCDATA", *(child.name for child in declaration.children)]) + ")"
        model += "*" * bool(declaration.content)
    else:
        model = _dtd_particle(declaration.content) if declaration.content else "EMPTY"
    attributes = "".join(
        f" <!ATTLIST {declaration.name} {name} {'(x | y)' if text == 'choice' else 'CDATA'}"
        f" {'#REQUIRED' if required else '#IMPLIED'}>"
        for name, (text, required) in declaration.attributes.items()
    )
    return f"<!ELEMENT {declaration.name} {model}>{attributes}"


def _dtd_particle(particle):
    indicator = {(1, 1): "", (0, 1): "?", (0, None): "*", (1, None): "+"}[particle.minimum, particle.maximum]
    if particle.kind == "element":
        return particle.term.name + indicator
    return f"({(', ' if particle.kind == 'sequence' else ' | ').join(map(_dtd_particle, particle.term))}){indicator}"


def _type_name(text):
    return text if text == "choice" else f"xs:{text}"


def _xsd_element(declaration, occurs=""):
    body = "".join(
        f'<xs:attribute name="{name}" type="{_type_name(text)}" use="{"required" if required else "optional"}"/>'
        for name, (text, required) in declaration.attributes.items()
    )
    if declaration.content:
        body = _xsd_particle(declaration.content) + body
    elif declaration.text:
        extension = f'<xs:extension base="{_type_name(declaration.text)}">{body}</xs:extension>'
        body = f"<xs:simpleContent>{extension}</xs:simpleContent>"
    mixed = ' mixed="true"' * bool(declaration.content and declaration.text)
    nillable = ' nillable="true"' * declaration.nillable
    definition = f"<xs:complexType{mixed}>{body}</xs:complexType>"
    return f'<xs:element name="{declaration.name}"{occurs}{nillable}>{definition}</xs:element>'


def _xsd_particle(particle):
    occurs = f' minOccurs="{particle.minimum}"' * (particle.minimum != 1)
    occurs += f' maxOccurs="{particle.maximum or "unbounded"}"' * (particle.maximum != 1)
    if particle.kind == "any":
        return f'<xs:any namespace="##other" processContents="skip"{occurs}/>'
    if particle.kind != "element":
        return f"<xs:{particle.kind}{occurs}>{''.join(map(_xsd_particle, particle.term))}</xs:{particle.kind}>"
    if particle.term.is_global:
        return f'<xs:element ref="{particle.term.name}"{occurs}/>'
    return _xsd_element(particle.term, occurs)


def _rng_text(text):
    values = "<choice><value>x</value><value>y</value></choice>"
    return {"string": "<text/>", "choice": values}.get(text, f'<data type="{text}"/>')


def _rng_element(declaration):
    body = ""
    for name, (text, required) in declaration.attributes.items():
        attribute = f'<attribute name="{name}">{_rng_text(text)}</attribute>'
        body += attribute if required else f"<optional>{attribute}</optional>"
    if declaration.content:
        content = _rng_particle(declaration.content)
        body += f"<mixed>{content}</mixed>" if declaration.text else content
    else:
        body += _rng_text(declaration.text) if declaration.text else "<empty/>"
    return f'<element name="{declaration.name}">{body}</element>'


def _rng_particle(particle):
    if particle.kind == "element":
        once = f'<ref name="{particle.term.name}"/>' if particle.term.is_global else _rng_element(particle.term)
    else:
        kind = {"sequence": "group", "all": "interleave"}.get(particle.kind, particle.kind)
        once = "".join(map(_rng_particle, particle.term))
        if len(particle.term) != 1:  # libxml2 refuses some correct schemas with a group of one
            once = f"<{kind}>{once}</{kind}>"
    repetitions = {(0, 1): "optional", (0, None): "zeroOrMore", (1, None): "oneOrMore"}
    wrapper = repetitions.get((particle.minimum, particle.maximum))
    return f"<{wrapper}>{once}</{wrapper}>" if wrapper else once
