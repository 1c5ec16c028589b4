"""From the files of a schema to one pattern, as in section 4 of the specification."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterable, Iterator
from functools import reduce

from xqcheck.base.names import QName
from xqcheck.base.records import replace
from xqcheck.base.spelling import nearest
from xqcheck.base.tuples import NamedTuple
from xqcheck.schema.readers.locations import Locator, missing_part
from xqcheck.schema.readers.relaxng import patterns
from xqcheck.schema.readers.relaxng.constructs import Construct, broken
from xqcheck.schema.readers.relaxng.datatypes import datatype_of
from xqcheck.schema.readers.relaxng.detection import is_compact
from xqcheck.schema.readers.relaxng.name_classes import ANY_NAME, NO_NAME, NameClass
from xqcheck.schema.readers.relaxng.patterns import EMPTY, NOT_ALLOWED, TEXT, UNKNOWN, Declaration, Pattern
from xqcheck.schema.readers.relaxng.xml_syntax import parse_xml_syntax
from xqcheck.schema.readers.urls import is_remote

_START = ""  # among the names of definitions
_LEAVES = {"empty": EMPTY, "text": TEXT, "notAllowed": NOT_ALLOWED}
_WRAPPERS = {
    "optional": patterns.optional,
    "zeroOrMore": patterns.zero_or_more,
    "oneOrMore": patterns.one_or_more,
    "list": patterns.list_of,
}
_XMLNS = ("http://www.w3.org/2000/xmlns", "http://www.w3.org/2000/xmlns/")


class _Scope:
    """The definitions of one `grammar`, with those that it includes."""

    def __init__(self, parent: _Scope | None) -> None:
        self.parent = parent
        self.definitions: dict[str, list[tuple[Construct, _Context]]] = {}
        self.patterns: dict[str, Pattern | None] = {}  # None while it is being expanded
        self.is_incomplete = False  # includes a file that is missing


class _Context(NamedTuple):
    scope: _Scope | None
    namespace: str  # what the file inherits
    files: tuple[str, ...]  # those that led here


def simplified(locator: Locator) -> tuple[Pattern, Construct]:
    """The pattern that a document must match, and the construct to blame for it."""
    return _Simplifier(locator).schema()


class _Simplifier:
    def __init__(self, locator: Locator) -> None:
        self.locator = locator
        self.parsed: dict[str, Construct] = {}
        self.externals: dict[tuple[str, _Scope | None, str], Pattern] = {}
        self.scopes: list[_Scope] = []
        self.unfilled: deque[tuple[Declaration, _Context]] = deque()
        self.is_reachable = True

    def schema(self) -> tuple[Pattern, Construct]:
        root = self._file(self.locator.main)
        start = self._pattern(root, _Context(None, "", (self.locator.main,)))
        self._fill_elements()
        # What the start does not lead to must be correct too, but it may loop.
        self.is_reachable = False
        for scope in self.scopes:
            for name in scope.definitions:
                self._definition(scope, name, root)
                self._fill_elements()
        starts = self.scopes[0].definitions.get(_START) if root.kind == "grammar" else None
        return start, starts[0][0] if starts else root

    def _fill_elements(self) -> None:
        while self.unfilled:
            element, context = self.unfilled.popleft()
            element.content = self._group(element.source.children[1:], context)

    def _file(self, path: str) -> Construct:
        if path not in self.parsed:
            text = self.locator.files.text(path)
            if not is_compact(text):
                self.parsed[path] = parse_xml_syntax(path, text)
            else:
                from xqcheck.schema.readers.relaxng.compact_syntax import parse_compact_syntax

                self.parsed[path] = parse_compact_syntax(path, text)
        return self.parsed[path]

    def _follow(self, link: Construct, context: _Context) -> tuple[Construct, _Context] | None:
        """What an `include` or an `externalRef` refers to, or None if that cannot be had."""
        if "#" in link.text:
            raise broken(link.place, f"the location {link.text} cannot have a fragment")
        path = next(self.locator.candidates(link.text, link.place.file), None) if link.text else link.place.file
        if path is None:
            if not is_remote(link.text):
                raise missing_part(link.text, link.place.file, link.place.line).as_error()
            self.locator.note_missing(link.text, link.place.file, link.place.line)
            return None
        if path in context.files:
            raise broken(link.place, f"{link.text or 'the empty location'} leads back to this file")
        return self._file(path), _Context(context.scope, _namespace(link, context), (*context.files, path))

    def _grammar(self, grammar: Construct, context: _Context) -> Pattern:
        self.scopes.append(scope := _Scope(context.scope))
        for definition, inner in self._components(grammar.children, context._replace(scope=scope)):
            scope.definitions.setdefault(definition.name, []).append((definition, inner))
        if _START not in scope.definitions and not scope.is_incomplete:
            advice = "" if context.scope else "; if this is a module, name the schema that includes it"
            raise broken(grammar.place, f"the grammar has no start{advice}")
        return self._definition(scope, _START, grammar)

    def _components(self, constructs: Iterable[Construct], context: _Context) -> Iterator[tuple[Construct, _Context]]:
        for construct in constructs:
            if construct.kind == "div":
                yield from self._components(construct.children, context)
            elif construct.kind == "include":
                yield from self._included(construct, context)
            else:
                yield construct, context

    def _included(self, include: Construct, context: _Context) -> list[tuple[Construct, _Context]]:
        assert context.scope
        overrides, followed = list(self._components(include.children, context)), self._follow(include, context)
        if followed is None:
            context.scope.is_incomplete = True
            return overrides
        if followed[0].kind != "grammar":
            raise broken(include.place, f"{include.text} is not a grammar: refer to a pattern as an external one")
        included = list(self._components(followed[0].children, followed[1]))
        present, replaced = ({each.name for each, _ in part} for part in (included, overrides))
        for override, _ in overrides:
            if override.name not in present and not context.scope.is_incomplete:
                cause = f"{include.text} has no {override.name or 'start'} to override"
                raise broken(override.place, cause + _guess(override.name, present))
        return [each for each in included if each[0].name not in replaced] + overrides

    def _definition(self, scope: _Scope, name: str, reference: Construct) -> Pattern:
        if name in scope.patterns:
            if scope.patterns[name] is None and self.is_reachable:
                raise broken(reference.place, f"{name or 'start'} refers to itself with no element in between")
            return scope.patterns[name] or NOT_ALLOWED
        if name not in scope.definitions:
            if scope.is_incomplete:
                return UNKNOWN
            raise broken(reference.place, f"{name} is not defined{_guess(name, scope.definitions)}")
        scope.patterns[name] = None
        definitions = scope.definitions[name]
        method = _combination([definition for definition, _ in definitions])
        parts = [self._group(_documented(definition), context) for definition, context in definitions]
        if scope.is_incomplete and all(definition.combine for definition, _ in definitions):
            parts.append(UNKNOWN)  # what these add to
        found = scope.patterns[name] = patterns.choice(parts) if method == "choice" else patterns.joined(method, parts)
        return found

    def _group(self, constructs: Iterable[Construct], context: _Context) -> Pattern:
        return patterns.joined("group", [self._pattern(construct, context) for construct in constructs])

    def _pattern(self, construct: Construct, context: _Context) -> Pattern:
        kind, children = construct.kind, construct.children
        match kind:
            case "ref" | "parentRef":
                scope = context.scope and (context.scope if kind == "ref" else context.scope.parent)
                if scope is None:
                    where = "grammar" if kind == "ref" else "nested grammar"
                    raise broken(construct.place, f"the reference to {construct.name} is not inside a {where}")
                return self._definition(scope, construct.name, construct)
            case "element":
                element = Declaration(construct, _name_class(children[0], context, False), NOT_ALLOWED)
                self.unfilled.append((element, context))
                return element
            case "attribute":
                names, value = _name_class(children[0], context, True), self._group(children[1:], context)
                return value if value is NOT_ALLOWED else Declaration(construct, names, value)
            case "choice" | "except":
                return patterns.choice([self._pattern(child, context) for child in children])
            case "group" | "interleave":
                return patterns.joined(kind, [self._pattern(child, context) for child in children])
            case "mixed":
                return patterns.joined("interleave", (self._group(children, context), TEXT))
            case "data" | "value":
                excepted = [self._pattern(child, context) for child in children if child.kind == "except"]
                return patterns.data(datatype_of(construct), *excepted)
            case "grammar":
                return self._grammar(construct, context)
            case "externalRef":
                return self._external(construct, context)
        return _LEAVES.get(kind) or _WRAPPERS[kind](self._group(children, context))

    def _external(self, link: Construct, context: _Context) -> Pattern:
        if (followed := self._follow(link, context)) is None:
            return UNKNOWN
        root, inner = followed
        key = root.place.file, inner.scope, inner.namespace
        if key not in self.externals:
            self.externals[key] = self._pattern(root, inner)
        return self.externals[key]


def _namespace(construct: Construct, context: _Context) -> str:
    return context.namespace if construct.namespace is None else construct.namespace


def _guess(name: str, names: Iterable[str]) -> str:
    return f"; did you mean {guess}?" if name and (guess := nearest(name, names)) else ""


def _combination(definitions: list[Construct]) -> str:
    name = definitions[0].name or "start"
    plain, combined = [d for d in definitions if not d.combine], [d for d in definitions if d.combine]
    if len(plain) > 1:
        file, line = plain[0].place.file, plain[0].place.line
        where = f"line {line}" if file == plain[1].place.file else f"{file}:{line}"
        raise broken(plain[1].place, f"{name} is already defined at {where}, and neither says how to combine the two")
    for definition in combined:
        if definition.combine != combined[0].combine:
            raise broken(definition.place, f"{name} is combined both by choice and by interleave")
    return (combined and combined[0].combine) or "choice"


def _documented(definition: Construct) -> Iterable[Construct]:
    """A definition's body. If that is one element or attribute, it inherits the definition's documentation."""
    match definition.children:
        case [Construct(kind="element" | "attribute", documentation=None) as only] if definition.documentation:
            return [replace(only, documentation=definition.documentation)]
    return definition.children


def _name_class(construct: Construct, context: _Context, of_attribute: bool, within: str = "") -> NameClass:
    """`within` is the kind of the innermost wildcard that this is an exception to."""
    kind, namespace = construct.kind, _namespace(construct, context)
    if within and kind in ("anyName", within):
        raise broken(construct.place, "an exception must be narrower than the wildcard that it is taken from")
    is_xmlns = namespace in _XMLNS or (kind, namespace, construct.name) == ("name", "", "xmlns")
    if of_attribute and is_xmlns and kind in ("name", "nsName"):
        raise broken(construct.place, "a namespace declaration is not an attribute, and cannot be declared as one")
    if kind == "name":
        return NameClass(exceptions=(QName(namespace, construct.name),))
    inner = within if kind in ("choice", "except") else kind
    parts = reduce(NameClass.union, (_name_class(c, context, of_attribute, inner) for c in construct.children), NO_NAME)
    if kind in ("choice", "except"):
        return parts
    return (ANY_NAME if kind == "anyName" else NameClass(frozenset((namespace,)))).without(parts)
