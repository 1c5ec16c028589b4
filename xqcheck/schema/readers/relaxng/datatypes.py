"""Datatypes, and the simple types that patterns over text become."""

from __future__ import annotations

from collections.abc import Iterator

from xqcheck.base.spelling import nearest
from xqcheck.schema.grammar import Grammar, Particle, SimpleType
from xqcheck.schema.grammar_builder import BUILTINS, Tables
from xqcheck.schema.readers.relaxng.constructs import Construct, broken
from xqcheck.schema.readers.relaxng.patterns import EMPTY, UNKNOWN, Datatype, Pattern, choice, members_of
from xqcheck.schema.to_types.simple_types import accepts

XSD_LIBRARY = "http://www.w3.org/2001/XMLSchema-datatypes"

_LIBRARIES = {
    "": frozenset(("string", "token")),
    XSD_LIBRARY: BUILTINS,
    "http://www.w3.org/2001/XMLSchema": BUILTINS,
    "http://relaxng.org/ns/compatibility/datatypes/1.0": frozenset(("ID", "IDREF", "IDREFS")),
}
_HTML_LIBRARY = "http://whattf.org/datatype-draft"  # HTML's keywords are its strings, which ignore ASCII case
_COUNTS = ("length", "minLength", "maxLength", "totalDigits", "fractionDigits")
_BOUNDS = ("minInclusive", "minExclusive", "maxInclusive", "maxExclusive")
_PARAMETERS = (*_COUNTS, *_BOUNDS, "pattern", "explicitTimezone")


def datatype_of(construct: Construct) -> Datatype:
    """Of a `data` or a `value`. One from a library that is not known allows any text."""
    name, known = construct.name, _LIBRARIES.get(construct.library)
    if known is None:
        if (construct.library, construct.kind, name) == (_HTML_LIBRARY, "value", "string"):
            return Datatype(name, (("pattern", "".join(map(_in_either_case, construct.text))),))
        return Datatype("string")
    if name not in known:
        if not construct.library and name in BUILTINS:
            raise broken(construct.place, f'the datatype {name} needs datatypeLibrary="{XSD_LIBRARY}"')
        guess = nearest(name, known)
        raise broken(construct.place, f"there is no datatype {name}" + (f"; did you mean {guess}?" if guess else ""))
    if construct.kind == "value":
        _check_value(name, construct)
        return Datatype(name, value=construct.text)
    parameters = [child for child in construct.children if child.kind == "param"]
    for parameter in parameters:
        if known is not BUILTINS or parameter.name not in _PARAMETERS:
            advice = "; write a choice of values" if parameter.name == "enumeration" else ""
            owner = name if known is BUILTINS else f"RELAX NG's own {name}, unlike XSD's,"
            raise broken(parameter.place, f"{owner} has no parameter {parameter.name}{advice}")
        if parameter.name in _COUNTS + _BOUNDS:
            _check_value(name if parameter.name in _BOUNDS else "nonNegativeInteger", parameter)
    return Datatype(name, tuple((each.name, each.text) for each in parameters))


def _in_either_case(character: str) -> str:
    if character.isascii() and character.isalpha():
        return f"[{character.lower()}{character.upper()}]"
    return f"\\{character}" if character in "\\|.-^?*+{}()[]" else character


def _check_value(builtin: str, construct: Construct) -> None:
    if builtin not in ("string", "token"):
        types = SimpleTypes(Tables())
        if types.accepts(types.tables.builtin(builtin), construct.text) is False:
            raise broken(construct.place, f'"{construct.text}" is not a value of the datatype {builtin}')


class SimpleTypes:
    def __init__(self, tables: Tables) -> None:
        self.tables = tables
        self._made: dict[Pattern, int] = {}
        self._so_far = Grammar("relaxng", "", (), (), (), tables.types.rows, tables.particles.rows, {}, {}, {}, ())

    def accepts(self, index: int, text: str) -> bool | None:
        return accepts(self._so_far, index, text)

    def of(self, pattern: Pattern) -> int | None:
        """The type of the texts that match, or None if they all do."""
        return None if "text" in pattern.kinds or UNKNOWN in members_of(pattern) else self._type(pattern)

    def _type(self, pattern: Pattern) -> int:
        if pattern not in self._made:
            values: dict[str, list[str]] = {}
            others = []
            for member in members_of(pattern):
                datatype = Datatype("token", value="") if member is EMPTY else member.datatype
                if datatype and datatype.value is not None:
                    values.setdefault(datatype.builtin, []).append(datatype.value)
                else:
                    others.append(self._single(member))
            members = [self._derived(builtin, enumeration=tuple(listed)) for builtin, listed in values.items()] + others
            union = SimpleType(None, self.tables.builtin("anySimpleType"), "union", tuple(members))
            self._made[pattern] = members[0] if len(members) == 1 else self.tables.types.share(union)
        return self._made[pattern]

    def _single(self, pattern: Pattern) -> int:
        if pattern.datatype:
            excepted = self.of(pattern.parts[0]) if pattern.parts else None
            if excepted is None and not pattern.datatype.parameters:
                return self.tables.builtin(pattern.datatype.builtin)
            return self._derived(pattern.datatype.builtin, pattern.datatype.parameters, excepted=excepted)
        if pattern.kind == "list" and "unknown" not in pattern.kinds:
            return self._list(pattern.parts[0])
        # Only missing parts can stand beside a datatype, and there they can only be attributes.
        known = [part for part in pattern.parts if part.kinds & {"data", "value", "list"}]
        return self._type(known[0]) if known and pattern.kind != "list" else self.tables.builtin("string")

    def _derived(
        self,
        builtin: str,
        facets: tuple[tuple[str, str], ...] = (),
        enumeration: tuple[str, ...] | None = None,
        excepted: int | None = None,
    ) -> int:
        index = self.tables.builtin(builtin)
        base = self.tables.types.rows[index]
        assert isinstance(base, SimpleType)
        return self.tables.types.share(
            SimpleType(None, index, base.variety, base.members, enumeration, facets, excepted=excepted)
        )

    def _list(self, model: Pattern) -> int:
        tokens = choice(_tokens_in(model))
        if not members_of(tokens):
            return self._type(EMPTY)
        base, item = self.tables.builtin("anySimpleType"), (self._type(tokens),)
        rounds = [member for member in members_of(model) if member is not EMPTY]
        if len(rounds) == 1 and rounds[0].kind == "oneOrMore" and rounds[0].parts[0] is tokens:
            facets = () if model.nullable else (("minLength", "1"),)
            return self.tables.types.share(SimpleType(None, base, "list", item, facets=facets))
        return self.tables.types.share(SimpleType(None, base, "list", item, tokens=self._particle(model)))

    def _particle(self, pattern: Pattern) -> int:
        if pattern.datatype:
            return self.tables.particles.share(Particle("token", self._type(pattern)))
        parts = [self._particle(part) for part in pattern.parts]
        if pattern.kind == "choice":
            return self.tables.group("choice", parts)
        return self.tables.group("sequence", parts, 1, None if pattern.kind == "oneOrMore" else 1)


def _tokens_in(pattern: Pattern) -> Iterator[Pattern]:
    if pattern.datatype:
        yield pattern
    else:
        for part in pattern.parts:
            yield from _tokens_in(part)
