"""Reads the type notation: XQuery's sequence types, extended with `,` `|` `&` `!`, grouping and content."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache
from typing import TypeVar

from xqcheck.types.approximation import plain
from xqcheck.types.atoms import Entry, Frame, Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.evidence import EVIDENT, IMPOSSIBLE, Grade, uniform
from xqcheck.types.hierarchy import BUILTIN, XS, Lineage, SchemaType, derived_from
from xqcheck.types.notation.naming import Prefixes
from xqcheck.types.records import Field, record_of
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Atom,
    Item,
    Type,
    concat,
    interleave,
    intersect,
    item,
    occurring,
    one_of,
    repeat,
    subtract,
    union,
)
from xqcheck.types.sets import ANY_TEXT, NO_TEXT, Texts, texts_of
from xqcheck.types.standard import (
    ANY_ARRAY,
    ANY_CONTENT,
    ANY_MAP,
    ANYTHING,
    ATTRIBUTE,
    FUNCTION,
    ITEM,
    NODE,
    ROOT,
    any_node,
    array_of,
    atomic,
    attribute_key,
    document_of,
    function_of,
    literal,
    map_key,
    map_of,
    map_with,
    tuple_of,
)
from xqcheck.types.zippers import SomeAncestor, in_context

T = TypeVar("T")
Name = tuple[str, str]


class NotationError(Exception):
    def __init__(self, message: str, offset: int = 0) -> None:
        super().__init__(message)
        self.message, self.offset = message, offset


class Vocabulary:
    """The names that a type can use. On its own it knows XSD's built-in types. Lookups give None if undefined."""

    def atomic_type(self, name: Name) -> Type | None:
        known = name[1] in ("numeric", "error") or BUILTIN["anyAtomicType"] in _ancestry(name[1])
        return atomic(name[1]) if name[0] == XS and known else None

    def annotation(self, name: Name) -> Lineage | None:
        return derived_from(BUILTIN[name[1]]) if name[0] == XS and name[1] in BUILTIN else None

    def declared(self, kind: str, name: Name) -> Type | None:
        return None

    def texts(self, name: Name) -> Texts | None:
        return None


def _ancestry(builtin: str) -> frozenset[SchemaType]:
    return BUILTIN[builtin].ancestry if builtin in BUILTIN else frozenset()


def parse_type(
    text: str, prefixes: Prefixes | None = None, vocabulary: Vocabulary | None = None, grade: Grade = EVIDENT
) -> Type:
    """`grade` is the evidence for whatever the type leaves open. Raises `NotationError`."""
    parser = _Parser(text, {"xs": XS, **(prefixes or {})}, vocabulary or Vocabulary(), grade)
    parsed = parser.sequence()
    parser.expect("")
    return parsed


@cache
def _token() -> re.Pattern[str]:
    name = r"[^\W\d][\w.-]*"
    return re.compile(
        rf"""\s*("(?:[^"]|"")*"|'(?:[^']|'')*'|-?\d+(?:\.\d+)?|Q\{{[^}}]*\}}(?:{name}|\*)|\*:{name}|{name}(?::{name}|:\*)?|\S|$)"""
    )


class _Parser:
    def __init__(self, text: str, prefixes: Prefixes, vocabulary: Vocabulary, grade: Grade) -> None:
        self.tokens = [(found[1], found.start(1)) for found in _token().finditer(text)]
        self.index = 0
        self.prefixes, self.vocabulary, self.grade = prefixes, vocabulary, grade

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[min(self.index + ahead, len(self.tokens) - 1)][0]

    def advance(self) -> str:
        self.index += 1
        return self.peek(-1)

    def accept(self, token: str) -> bool:
        found = self.peek() == token
        self.index += found
        return found

    def error(self, message: str, back: int = 0) -> NotationError:
        return NotationError(message, self.tokens[min(self.index - back, len(self.tokens) - 1)][1])

    def expect(self, token: str) -> None:
        if not self.accept(token):
            raise self.error(f"expected {token or 'the end of the type'}, found {self.peek() or 'nothing'}")

    def separated(self, parse: Callable[[], T], separator: str) -> list[T]:
        parts = [parse()]
        while self.accept(separator):
            parts.append(parse())
        return parts

    def list_until(self, parse: Callable[[], T], closer: str) -> list[T]:
        parts = [] if self.peek() == closer else self.separated(parse, ",")
        self.expect(closer)
        return parts

    def sequence(self) -> Type:
        return concat(*self.separated(self.choice, ","))

    def choice(self) -> Type:
        members = self.separated(self.conjunction, "|")
        if self.grade != EVIDENT and len(members) > 1 and all(type(member) is Item for member in members):
            return one_of(atoms_of(union(*members)), self.grade)
        return union(*members)

    def conjunction(self) -> Type:
        parsed = subtract(ANYTHING, self.placed()) if self.accept("!") else self.placed()
        while self.accept("&"):
            parsed = subtract(parsed, self.placed()) if self.accept("!") else intersect(parsed, self.placed())
        return parsed

    def placed(self) -> Type:
        parsed = self.counted()
        if self.peek() not in ("in", "under"):
            return parsed
        relation, above = self.advance(), self.placed()
        if above is EMPTY:
            return intersect(parsed, one_of((*atoms_of(in_context(ROOT)), any_node("document")), self.grade))
        above = self.single(above)
        frame = item(Frame(above, ANY_CONTENT, ANY_CONTENT))
        return intersect(self.single(parsed), in_context(frame if relation == "in" else SomeAncestor(above)))

    def single(self, t: Type) -> Type:
        t = plain(t)
        if t is not NEVER and not t.low == t.high == 1:
            raise self.error("expected the type of one item", 1)
        return one_of(atoms_of(t), self.grade)

    def counted(self) -> Type:
        parsed = self.primary()
        if self.peek() in ("?", "*", "+"):
            return occurring(parsed, self.advance(), self.grade)
        if not self.accept("{"):
            return parsed
        minimum = maximum = self.number()
        if self.accept(","):
            maximum = UNBOUNDED if self.peek() == "}" else self.number()
        if maximum < minimum:
            raise self.error("the counter's maximum is below its minimum", 1)
        self.expect("}")
        return repeat(parsed, minimum, maximum, uniform(self.grade)._replace(some=EVIDENT))

    def number(self) -> int:
        if not self.peek().isdecimal():
            raise self.error("expected a count")
        return int(self.advance())

    def string(self) -> str:
        if len(self.peek()) < 2 or not self.at_string():
            raise self.error("expected a string")
        token = self.advance()
        return token[1:-1].replace(token[0] * 2, token[0])

    def at_string(self) -> bool:
        return self.peek().startswith(('"', "'"))

    def graded(self, t: Type) -> Type:
        return Item(t.atoms, min(t.grade, self.grade) if len(t.atoms) > 1 else self.grade) if type(t) is Item else t

    def one(self, atom: Atom) -> Type:
        return item(atom, self.grade)

    def primary(self) -> Type:
        if self.accept("("):
            return concat(*self.list_until(self.choice, ")"))
        if self.accept("["):
            return tuple_of(*self.list_until(self.choice, "]"))
        if self.at_string():
            return literal("string", self.string())
        if self.peek().lstrip("-").isdecimal():
            return literal("integer", str(int(self.advance())))
        if self.peek().lstrip("-")[:1].isdecimal():
            whole, fraction = self.advance().split(".")
            sign = "-" * (whole.startswith("-") and int(whole[1:] + fraction) > 0)
            return literal("decimal", f"{sign}{abs(int(whole))}.{fraction}".rstrip("0").rstrip("."))
        if self.accept("none"):
            return NEVER
        if self.peek() == "map" and self.peek(1) == "{":
            return self.known_map()
        if self.peek(1) == "(" and ":" not in self.peek():
            keyword = self.advance()
            self.advance()
            return self.keyword(keyword)
        name = self.full_name()
        found = self.defined(self.vocabulary.atomic_type(name), "an atomic type")
        if not self.accept("("):
            return self.graded(found)
        text = self.string()
        self.expect(")")
        return literal(name[1], text) if name[0] == XS and name[1] in BUILTIN else found

    def defined(self, found: T | None, what: str) -> T:
        if found is None:
            raise self.error(f"{self.peek(-1)} is not {what}", 1)
        return found

    def name_test(self, attribute: bool = False) -> tuple[str | None, str | None]:
        token = self.advance()
        if token.startswith("Q{"):
            uri, _, local = token[2:].partition("}")
            return uri, None if local == "*" else local
        prefix, _, local = token.rpartition(":")
        if local != "*" and not (local[:1].isalpha() or local[:1] == "_"):
            raise self.error(f"expected a name, found {token or 'nothing'}", 1)
        if prefix == "*" or token == "*":
            return None, None if local == "*" else local
        unprefixed = "" if attribute else self.prefixes.get("", "")
        bound = self.defined(self.prefixes.get(prefix), "in a declared namespace") if prefix else unprefixed
        return bound, None if local == "*" else local

    def full_name(self, attribute: bool = False) -> Name:
        uri, local = self.name_test(attribute)
        return self.defined(uri, "a name"), self.defined(local, "a name")

    def closed(self, parsed: T) -> T:
        self.expect(")")
        return parsed

    def keyword(self, keyword: str) -> Type:
        """The rest of `keyword(...)`."""
        match keyword:
            case "item" | "node" | "empty-sequence":
                return self.closed(self.graded({"item": ITEM, "node": NODE}.get(keyword, EMPTY)))
            case "true" | "false":
                return self.closed(literal("boolean", keyword))
            case "all":
                return interleave(*self.list_until(self.choice, ")"))
            case "function" | "map" | "array" if self.accept("*"):
                every = FUNCTION if keyword == "function" else item(ANY_MAP if keyword == "map" else ANY_ARRAY)
                return self.closed(self.graded(every))
            case "function":
                parameters = tuple(self.list_until(self.choice, ")"))
                self.expect("as")
                return self.one(function_of(parameters, self.counted()))
            case "map":
                key = self.single(self.choice())
                self.expect(",")
                return self.closed(self.one(map_of(key, self.choice())))
            case "array":
                return self.closed(self.one(array_of(self.choice(), self.grade)))
            case "document-node":
                return self.closed(self.one(any_node("document") if self.peek() == ")" else document_of(self.root())))
            case "schema-element" | "schema-attribute":
                kind = keyword.removeprefix("schema-")
                declared = self.vocabulary.declared(kind, self.full_name(kind == "attribute"))
                return self.closed(self.defined(declared, "declared by a schema"))
            case "element" | "attribute" | "text" | "comment" | "processing-instruction" | "namespace-node":
                return self.one(self.with_content(self.closed(self.node(keyword.removesuffix("-node")))))
        raise self.error(f"{keyword}() is not a type", 2)

    def node(self, kind: str) -> Node:
        if self.peek() == ")":
            return any_node(kind)
        if kind == "processing-instruction" and self.at_string():
            return any_node(kind, "", self.string().strip())
        node = any_node(kind, *self.name_test(kind != "element"))
        if self.accept(","):
            node = node.changed(annotation=self.defined(self.vocabulary.annotation(self.full_name()), "a type"))
            self.accept("?")
        return node

    def with_content(self, node: Node) -> Node:
        if self.peek(1).isdecimal() or not self.accept("{"):
            return node
        fields: dict[Type, Field] = {}
        rest, content, text = NEVER, EMPTY, NO_TEXT
        while not self.accept("}"):
            if self.peek() == "text":
                text = self.text()
            elif node.kind != "element":
                raise self.error("expected text(...)")
            elif not self.accept("@"):
                content = self.content()
            elif self.accept("*"):
                rest = ATTRIBUTE
            else:
                name, absent = self.full_name(True), self.grade if self.accept("?") else IMPOSSIBLE
                value = self.text() if self.accept("=") else ANY_TEXT
                fields[attribute_key(name)] = Field(item(any_node("attribute", *name).changed(text=value)), absent)
            if self.peek() != "}" and not self.accept(","):
                self.expect(";")
        if node.kind != "element":
            return node.changed(text=text)
        return node.changed(attributes=item(record_of(fields, rest)), content=content, text=text)

    def root(self) -> Type:
        start, root = self.index, self.choice()
        if any(atom.sort != "element" for atom in atoms_of(plain(root))):
            raise self.error("document-node() takes the type of an element", self.index - start)
        return root

    def content(self) -> Type:
        start, content = self.index, self.sequence()
        sorts = {atom.sort for atom in atoms_of(plain(content))} - {"element"}
        if sorts == {"text"}:
            raise self.error("text() comes after a semicolon, as in {element(b)*; text()}", self.index - start)
        if sorts:
            raise self.error("an element's content can only have elements", self.index - start)
        return content

    def text(self) -> Texts:
        self.expect("text")
        self.expect("(")
        if self.at_string():
            return self.closed(texts_of(*self.separated(self.string, "|")))
        if self.accept(")"):
            return ANY_TEXT
        return self.closed(self.defined(self.vocabulary.texts(self.full_name()), "a simple type"))

    def known_map(self) -> Type:
        self.index += 2
        entries: list[tuple[Type, str, Type]] = []
        while not self.accept("}"):
            key, mark = self.single(self.primary()), self.advance() if self.peek() in ("?", "*") else ""
            self.expect(":")
            entries.append((key, mark, self.choice()))
            if self.peek() != "}":
                self.expect(",")
        known = {key: value for key, mark, value in entries if mark != "*" and map_key(key)}
        others = one_of((Entry(key, value) for key, _, value in entries if key not in known), self.grade)
        return self.one(map_with(known, frozenset(key for key, mark, _ in entries if mark), others))
