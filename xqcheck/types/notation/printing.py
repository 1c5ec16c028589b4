"""Writes types in the notation that `parsing` reads. What the notation cannot say is widened, never narrowed."""

from __future__ import annotations

from contextlib import suppress
from typing import Final

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.types.approximation import Constraint, plain, records_in
from xqcheck.types.arrows import Arrow, Function
from xqcheck.types.atoms import Array, Atomic, Box, Entry, Map, Node
from xqcheck.types.cardinality import any_item, atoms_of, prime
from xqcheck.types.emptiness import is_subtype
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.hierarchy import ANY_LINEAGE, family, summits
from xqcheck.types.notation.naming import Prefixes, listed, literal_text, node_name, qualified, quoted, type_name
from xqcheck.types.notation.parsing import NotationError, parse_type
from xqcheck.types.notation.simplification import simplified
from xqcheck.types.records import Field, Record
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Concat,
    Interleave,
    Item,
    Meet,
    Ref,
    Repeat,
    Type,
    Union,
    item,
    one_of,
    repeat,
    subtract,
    union,
)
from xqcheck.types.sets import ANY_TEXT, NO_TEXT, Texts, only
from xqcheck.types.standard import (
    ANY_ARRAY,
    ANY_ATTRIBUTES,
    ANY_CONTENT,
    ANY_MAP,
    ATTRIBUTE,
    ELEMENT,
    FUNCTION,
    ITEM,
    NODE,
    NUMERIC,
    ROOT,
    any_node,
)
from xqcheck.types.zippers import Descent, SomeAncestor, alternatives, nodes_of

_COMMA, _BAR, _AND, _PREFIX, _PRIMARY = range(5)
_GROUPS: Final = {
    "item()": ITEM,
    "node()": NODE,
    "element()": ELEMENT,
    "attribute()": ATTRIBUTE,
    "function(*)": FUNCTION,
    "xs:numeric": NUMERIC,
}
_Text = tuple[str, int]  # with the loosest operator in it


class _Detail(NamedTuple):
    depth: int  # levels of item types inside item types
    content: int  # how many of those levels show the content of elements
    ordered: bool = True
    alternatives: int = UNBOUNDED  # more are counted, not written


_SUMMARIES: Final = (
    _Detail(6, 6),
    _Detail(3, 2),
    _Detail(3, 1),
    _Detail(3, 0),
    _Detail(1, 0),
    _Detail(1, 0, ordered=False),
    *(_Detail(depth, 0, False, count) for count in (8, 4, 2, 1) for depth in (1, 0)),
)


class _TooLarge(Exception):
    """Printing in this much detail takes too many steps."""


def show(t: Type, prefixes: Prefixes | None = None, *, depth: int = 6, zippers: bool = False) -> str:
    """The full form, which `parsing` can read. Content is shown to `depth` levels, or fewer if it is vast."""
    for levels in range(depth, -1, -1):
        with suppress(_TooLarge):
            return _Printer(prefixes or {}, _Detail(levels, levels), zippers, limits.PRINTED_TERMS).text_of(t)
    return _Printer(prefixes or {}, _Detail(0, 0, ordered=False), zippers, UNBOUNDED).text_of(t)


def summarize(t: Type, prefixes: Prefixes, longest: int) -> str:
    """As much detail as fits in `longest` characters: first content goes, then order, then alternatives."""
    for detail in _SUMMARIES:
        steps = UNBOUNDED if detail.depth == 0 else limits.SUMMARIZED_TERMS
        with suppress(_TooLarge):
            if len(text := _Printer(prefixes, detail, False, steps).text_of(t)) <= longest:
                return text
    return text[: longest - 1] + "…"


def _inside(text: _Text, level: int) -> str:
    return text[0] if text[1] >= level else f"({text[0]})"


def _joined(texts: list[_Text], separator: str, level: int) -> _Text:
    if len(texts) < 2:
        return texts[0] if texts else ("none", _PRIMARY)
    return separator.join(_inside(text, level) for text in texts), level


def _counter(minimum: int, maximum: int) -> str:
    indicator = {(1, 1): "", (0, 1): "?", (0, UNBOUNDED): "*", (1, UNBOUNDED): "+"}.get((minimum, maximum))
    upper = "" if minimum == maximum else "," if maximum == UNBOUNDED else f",{maximum}"
    return f"{{{minimum}{upper}}}" if indicator is None else indicator


class _Printer:
    def __init__(self, prefixes: Prefixes, detail: _Detail, zippers: bool, steps: int) -> None:
        self.prefixes, self.detail, self.zippers, self.steps = prefixes, detail, zippers, steps
        self.open: list[Atom] = []
        self.declared: dict[tuple[str, str] | None, Node] = {}

    def text_of(self, t: Type) -> str:
        return self.sequence(t)[0]

    def spend(self, steps: int) -> None:
        self.steps -= steps
        if self.steps < 0:
            raise _TooLarge

    def sequence(self, t: Type) -> _Text:
        if not self.detail.ordered and (t := plain(t)).high and not t.deferred:
            t = repeat(any_item(t), *((t.low, t.high) if t.low == t.high else _indicated(t)))
        return self.expression(simplified(t, self.visible))

    def visible(self, atom: Atom) -> Atom:
        """An item type that is printed just as this one is."""
        if not isinstance(atom, Node) or self.zippers:
            return atom
        if atom.kind == "element" and atom.label and atom.label.declared:
            return self.declared.setdefault(atom.name, atom)
        from_data = atom.label or atom.annotation.within(family("untyped"))  # as opposed to a test that was written
        if atom.kind == "element" and from_data and len(self.open) >= self.detail.content:
            return any_node("element", *(atom.name or ()))
        return atom.changed(context=any_node(atom.kind).context)

    def expression(self, t: Type) -> _Text:
        self.spend(1)
        match t:
            case _ if t is EMPTY or t is NEVER:
                return "()" if t is EMPTY else "none", _PRIMARY
            case Item(atoms):
                return self.choice(list(atoms), [])
            case Union(members):
                single = [atom for member in members if type(member) is Item for atom in member.atoms]
                return self.choice(single, [self.expression(member) for member in members if type(member) is not Item])
            case Concat(parts):
                return _joined([self.expression(part) for part in parts], ", ", _COMMA)
            case Interleave(parts):
                return f"all({', '.join(_inside(self.expression(part), _BAR) for part in parts)})", _PRIMARY
            case Repeat(body, minimum, maximum):
                return _inside(self.expression(body), _PRIMARY) + _counter(minimum, maximum), _PREFIX
            case Meet(positive, negative) if not any(isinstance(part, Constraint) for part in positive + negative):
                excluded = [(text, _PREFIX) for part in negative if (text := self.negation(part))]
                return _joined([self.sequence(part) for part in positive] + excluded, " & ", _AND)
            case Ref() if not isinstance(t, Constraint):
                return self.sequence(t.definition)
        return self.sequence(plain(t))

    def negation(self, t: Type) -> str | None:
        """None if `t` cannot be written exactly, since to exclude something wider would lose values."""
        text = _inside(self.sequence(t), _PRIMARY)
        try:
            return "!" + text if is_subtype(parse_type(text, self.prefixes), t, limits.PRINTING_STEPS) else None
        except NotationError:
            return None

    def choice(self, atoms: list[Atom], others: list[_Text]) -> _Text:
        texts: list[_Text] = []
        self.spend(len(atoms))
        atoms = _without_subsumed(atoms)
        for name, group in _GROUPS.items():
            covered = [atom for atom in atoms if _is_within(atom, group)]
            missing = _little_missing(covered, group)
            if missing is NEVER:
                texts.append((name, _PRIMARY))
            elif missing and (negation := self.negation(missing)):
                texts.append((f"{name} & {negation}", _AND))
            else:
                continue
            atoms = [atom for atom in atoms if not _is_within(atom, group)]
        found = {text for atom in atoms for text in self.atom(atom)}
        booleans = {("true()", _PRIMARY), ("false()", _PRIMARY)}
        if booleans <= found or ("xs:boolean", _PRIMARY) in found:
            found = found - booleans | {("xs:boolean", _PRIMARY)}
        texts += sorted(found) + sorted(set(others))
        if (hidden := len(texts) - self.detail.alternatives) > 1:
            texts[-hidden:] = [(f"… {hidden} more", _PRIMARY)]
        return _joined(texts, " | ", _BAR)

    def atom(self, atom: Atom) -> list[_Text]:
        if isinstance(atom, Atomic):
            return self.atomic(atom)
        deep = atom in self.open or len(self.open) >= self.detail.depth
        self.open.append(atom)
        try:
            match atom:
                case Node():
                    return [self.zipped(atom, text, deep) for node in _by_name(atom) for text in self.node(node, deep)]
                case Function():
                    return [self.function(atom, deep)]
                case Map() if not deep and atom is not ANY_MAP:
                    return [(self.map(record), _PRIMARY) for record in records_in(atom.entries)]
                case Array() if not deep and atom is not ANY_ARRAY:
                    return [(self.array(plain(atom.members)), _PRIMARY)]
                case Box(value):
                    return [self.sequence(value)]
            return [(f"{atom.sort.lower()}(*)", _PRIMARY)]
        finally:
            self.open.pop()

    def atomic(self, atom: Atomic) -> list[_Text]:
        choice, texts = atom.texts.choice, []
        if atom.lineage is family("boolean") and choice.listed:
            choice = choice.meet(only("true", "false"))
        for top in summits(atom.lineage):
            if not choice.cofinite:
                texts += [(literal_text(top.builtin, text), _PRIMARY) for text in listed(choice)]
                continue
            holes = (point for point in atom.lineage.toggles if point.name and point not in atom.lineage)
            excluded = [
                type_name(hole, self.prefixes) for hole in holes if top in hole.ancestry and self._hole(atom, hole)
            ]
            if top.owner is not top:
                excluded += [literal_text(top.builtin, text) for text in listed(choice)]
            name = type_name(top, self.prefixes)
            texts.append((" & !".join([name, *sorted(excluded)]), _AND if excluded else _PRIMARY))
        return texts

    @staticmethod
    def _hole(atom: Atomic, point: object) -> bool:
        """Nothing below `point` is put back."""
        return not any(point in other.ancestry for other in atom.lineage.toggles if other is not point)

    def node(self, node: Node, deep: bool) -> list[_Text]:
        name = node_name(node, self.prefixes)
        if node.kind == "element" and node.label and node.label.declared:
            return [(f"schema-element({name})", _PRIMARY)]
        if node.kind == "document":
            root = plain(node.content)
            is_single = root.low == root.high == 1 and node.text is NO_TEXT
            inner = _inside(self.sequence(prime(root)), _BAR) if is_single and not deep else ""
            return [(f"document-node({inner})", _PRIMARY)]
        tops = summits(node.annotation)
        if node.annotation is not ANY_LINEAGE and len(tops) == 1 and not node.label:
            name += ", " + type_name(tops[0], self.prefixes)
        head = f"{'namespace-node' if node.kind == 'namespace' else node.kind}({'' if name == '*' else name})"
        shallow = deep or len(self.open) > self.detail.content
        if node.kind != "element":
            bodies = [f"{{{self.text(node.text)}}}" if self.text(node.text) != "text()" else ""]
        elif shallow or (node.attributes, node.content, node.text) == (ANY_ATTRIBUTES, ANY_CONTENT, ANY_TEXT):
            bodies = [""]
        else:
            bodies = [self.content(node, record) for record in records_in(node.attributes)]
        holes = listed(node.local) if node.local.cofinite and node.kind in ("element", "attribute") else []
        uri = node.uri.single
        names = (f"*:{hole}" if uri is None else qualified(str(uri), hole, self.prefixes, True) for hole in holes)
        excluded = "".join(f" & !{node.kind}({hole})" for hole in names)
        return [(head + body + excluded, _AND if excluded else _PRIMARY) for body in bodies]

    def content(self, node: Node, attributes: Record) -> str:
        fields = sorted(self.attribute(field) for _, field in attributes.fields if field.entry is not NEVER)
        content = self.sequence(node.content)[0]
        sections = (
            ", ".join(fields + ["@*"] * (attributes.rest is not NEVER)),
            "" if content == "()" else content,
            "" if node.text is NO_TEXT else self.text(node.text),
        )
        return "{" + "; ".join(filter(None, sections)) + "}"

    def attribute(self, field: Field) -> str:
        first, *others = nodes_of(field.entry)
        value = "text()" if others else self.text(first.text)
        return f"@{node_name(first, self.prefixes)}{'?' * bool(field.absent)}" + f" = {value}" * (value != "text()")

    def text(self, texts: Texts) -> str:
        if not texts.choice.cofinite:
            return f"text({' | '.join(map(quoted, listed(texts.choice)))})"
        spaces = sorted(space.builtin for space in texts.within if space.builtin not in ("string", "anySimpleType"))
        return f"text(xs:{spaces[0]})" if spaces else "text()"

    def zipped(self, node: Node, text: _Text, deep: bool) -> _Text:
        if deep or not self.zippers or node.context is any_node(node.kind).context:
            return text
        subject = _inside(text, _PRIMARY)
        if isinstance(node.context, SomeAncestor):
            return f"{subject} under {_inside(self.sequence(node.context.wanted), _PRIMARY)}", _PREFIX
        places = []
        for place in alternatives(plain(node.context)):
            if isinstance(place, Descent):
                places.append(f"{subject} under {_inside(self.choice(list(place.origins), []), _PRIMARY)}")
            else:
                places.append(f"{subject} in {_inside(self.sequence(place.parent if place else ROOT), _PRIMARY)}")
        return _joined([(place, _PREFIX) for place in dict.fromkeys(places)], " | ", _BAR)

    def function(self, function: Function, deep: bool) -> _Text:
        arrows = function.arrows or (function.signature,) * bool(function.signature)
        if deep or not arrows + function.negated:
            return "function(*)", _PRIMARY
        texts = [(self.arrow(arrow), _COMMA) for arrow in arrows if arrow] or [("function(*)", _PRIMARY)]
        return _joined(texts + [(f"!({self.arrow(arrow)})", _PREFIX) for arrow in function.negated], " & ", _AND)

    def arrow(self, arrow: Arrow) -> str:
        parameters = ", ".join(_inside(self.sequence(parameter), _BAR) for parameter in arrow.parameters)
        return f"function({parameters}) as {_inside(self.sequence(arrow.result), _PREFIX)}"

    def map(self, record: Record) -> str:
        def entry(entries: Type, mark: str) -> str:
            atoms = [atom for atom in atoms_of(entries) if isinstance(atom, Entry)]
            key, value = union(*(atom.entry_key for atom in atoms)), union(*(atom.value for atom in atoms))
            return _inside(self.sequence(key), _PRIMARY) + mark + _inside(self.sequence(value), _BAR)

        if not record.fields and record.rest is not NEVER:
            return f"map({entry(record.rest, ', ')})"
        present = [field for _, field in record.fields if field.entry is not NEVER]
        entries = sorted(entry(field.entry, "?: " if field.absent else ": ") for field in present)
        return "map{" + ", ".join(entries + [entry(record.rest, "*: ") for _ in atoms_of(record.rest)[:1]]) + "}"

    def array(self, members: Type) -> str:
        parts = members.parts if type(members) is Concat else (members,)
        if members.low != members.high or any(type(part) is not Item and part.low > 8 for part in parts):
            return f"array({_inside(self.sequence(prime(members)), _BAR)})"
        texts = (_inside(self.sequence(prime(part)), _BAR) for part in parts for _ in range(part.low))
        return f"[{', '.join(texts)}]"


def _indicated(t: Type) -> tuple[int, int]:
    """The bounds of the nearest occurrence indicator."""
    return min(t.low, 1), UNBOUNDED if t.high > 1 else 1


def _is_within(atom: Atom, group: Type) -> bool:
    return subtract(item(atom), group) is NEVER


def _without_subsumed(atoms: list[Atom]) -> list[Atom]:
    """`xs:string | "a"` is `xs:string`, and `element(a) | element(a){}` is `element(a)`."""
    kept = list(dict.fromkeys(atoms))
    for atom in [atom for atom in kept if _is_a_plain_test(atom)]:
        if atom in kept:
            kept = [other for other in kept if other is atom or not _is_within(other, item(atom))]
    return kept


def _is_a_plain_test(atom: Atom) -> bool:
    if isinstance(atom, Node):
        return not atom.label and atom.content is any_node(atom.kind).content and atom.text is ANY_TEXT
    return isinstance(atom, Atomic) and atom.texts is ANY_TEXT


def _little_missing(atoms: list[Atom], group: Type) -> Type | None:
    """What the atoms lack of a group, if that is the shorter way to name them."""
    whole = atoms_of(group)
    if set(atoms).issuperset(whole):
        return NEVER
    unknown = all(not isinstance(atom, Node) or not atom.label for atom in atoms)
    if (
        not unknown
        or not 2 <= len(atoms) <= limits.NEGATED_ALTERNATIVES
        or sum(atom in whole for atom in atoms) < len(whole) - 2
    ):
        return None
    missing = subtract(group, one_of(atoms, UNKNOWN))
    pieces = atoms_of(missing)
    simple = not missing.refined and not any(isinstance(atom, Node) and _has_holes(atom) for atom in pieces)
    return missing if simple and len(pieces) < min(len(atoms), 3) else None


def _has_holes(node: Node) -> bool:
    return any(choice.cofinite and choice.listed for choice in (node.uri, node.local))


def _by_name(node: Node) -> list[Node]:
    """A finite set of names is written name by name."""
    uris, locals_ = ([each] if each.cofinite else list(map(only, listed(each))) for each in (node.uri, node.local))
    if len(uris) == len(locals_) == 1:
        return [node]
    return [node.changed(uri=uri, local=local) for uri in uris for local in locals_]
