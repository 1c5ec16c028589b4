"""Parses RELAX NG's compact syntax. Only this module imports the ANTLR runtime."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

from antlr4 import CommonTokenStream, InputStream, PredictionMode, Token
from antlr4.error.Errors import NoViableAltException
from antlr4.error.ErrorStrategy import DefaultErrorStrategy

from xqcheck.base.names import XML
from xqcheck.base.records import replace
from xqcheck.schema.errors import SchemaError
from xqcheck.schema.grammar import Place
from xqcheck.schema.readers.relaxng.constructs import ANNOTATIONS, STRUCTURE, Construct, broken
from xqcheck.schema.readers.relaxng.datatypes import XSD_LIBRARY
from xqcheck.schema.readers.relaxng.generated.lexer import RelaxNGCompactLexer as Lexer
from xqcheck.schema.readers.relaxng.generated.parser import RelaxNGCompactParser as Parser
from xqcheck.values.names import is_xml_character

Context = Any  # a node of ANTLR's parse tree

_OPERATORS = {",": "group", "|": "choice", "&": "interleave"}
_REPETITIONS = {"?": "optional", "*": "zeroOrMore", "+": "oneOrMore"}
_COMBINATIONS = {"=": None, "|=": "choice", "&=": "interleave"}
_ESCAPED_LINE_ENDS = {"\n": "\ufffe", "\r": "\uffff"}
_RESTORED_LINE_ENDS = {ord(stand_in): end for end, stand_in in _ESCAPED_LINE_ENDS.items()}
_ESCAPE = re.compile(r"\\x+\{(?:([0-9A-Fa-f]+)\})?|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def parse_compact_syntax(path: str, text: str) -> Construct:
    tokens = CommonTokenStream(Lexer(InputStream(_unescaped(path, text))))
    parser: Any = Parser(tokens)
    parser._interp.predictionMode = PredictionMode.SLL
    parser._errHandler = _StopAtFirstError(path)
    return _Builder(path, tokens).schema(parser.schema())


def _unescaped(path: str, text: str) -> str:
    def character(found: re.Match[str]) -> str:
        if found[1] and is_xml_character(code := int(found[1], 16)):
            return _ESCAPED_LINE_ENDS.get(chr(code), chr(code))
        line = text.count("\n", 0, found.start()) + 1
        if len(found[0]) > 1 and not found[1]:
            raise SchemaError(path, line, "an escape needs hexadecimal digits and a closing brace, as in \\x{A0}")
        raise SchemaError(path, line, f"{found[0] if found[1] else ascii(found[0])} is not a character of XML")

    return _ESCAPE.sub(character, text)


class _StopAtFirstError(DefaultErrorStrategy):  # type: ignore[misc]
    def __init__(self, path: str) -> None:
        super().__init__()
        self.path = path

    def sync(self, parser: Any) -> None:
        """There is no recovery to prepare for."""

    def recoverInline(self, parser: Any) -> None:
        raise self._error(parser, parser.getCurrentToken(), self._expected(parser))

    def reportError(self, parser: Any, error: Any) -> None:
        looked_ahead = isinstance(error, NoViableAltException) and error.startToken is not error.offendingToken
        raise self._error(parser, error.offendingToken, "" if looked_ahead else self._expected(parser))

    def _expected(self, parser: Any) -> str:
        kinds = set(parser.getExpectedTokens())
        names = {Parser.literalNames[kind].strip("'") for kind in kinds if 0 < kind < Lexer.Identifier}
        if "element" in names:
            return "a name" if "inherit" in names else "a pattern"
        if kinds == {Token.EOF}:
            return "an operator or the next definition"
        if names == {"}"} and isinstance(parser._ctx, Parser.NamedContext | Parser.WrappedContext):
            return "an operator or }"
        words = {Lexer.Identifier: "a name", Lexer.Literal: "a quoted text"}
        return " or ".join([*(word for kind, word in words.items() if kind in kinds), *sorted(names)])

    def _error(self, parser: Any, token: Any, expected: str) -> SchemaError:
        if token.type == Lexer.Stray and token.text in "\"'":
            return SchemaError(self.path, token.line, "a quoted text is not closed on its line")
        found = "the end of the file" if token.type == Token.EOF else token.text.partition("\n")[0][:40]
        found = found if found.isprintable() else ascii(found.translate(_RESTORED_LINE_ENDS))
        cause = f"expected {expected}, but found {found}" if expected else f"did not expect {found} here"
        is_keyword = 0 < token.type < Lexer.Identifier and found.isalpha()
        following = parser.getTokenStream().LT(2).text
        if is_keyword and (expected == "a pattern" or following in _COMBINATIONS):
            cause += f"; as the name of a definition it is written \\{found}"
        return SchemaError(self.path, token.line, f"not RELAX NG's compact syntax: {cause}")


class _Builder:
    def __init__(self, path: str, tokens: Any) -> None:
        self.path, self.tokens = path, tokens
        self.namespaces: dict[str, str | None] = {}  # None is `inherit`, and the default namespace has the prefix ""
        self.libraries: dict[str, str] = {}

    def schema(self, tree: Context) -> Construct:
        for declaration in tree.declarations:
            self._declare(declaration)
        self.namespaces = {"": None, "xml": XML} | self.namespaces
        self.libraries.setdefault("xsd", XSD_LIBRARY)
        if tree.body:
            return self._pattern(tree.body)
        return Construct("grammar", Place(self.path, 1), self._members(tree.members))

    def _place(self, tree: Context) -> Place:
        return Place(self.path, tree.start.line)

    def _declare(self, tree: Context) -> None:
        uri, place = _literal(tree.uri) if tree.uri else None, self._place(tree)
        prefixes = [_word(tree.prefix.start)] if tree.prefix else []
        table: dict[str, Any] = self.libraries if tree.kind.text == "datatypes" else self.namespaces
        for prefix in prefixes + [""] * (tree.kind.text == "default"):
            if prefix in table:
                raise broken(
                    place, f"{f'the prefix {prefix}' if prefix else 'the default namespace'} is declared twice"
                )
            if table is self.namespaces and (prefix == "xmlns" or (prefix and (prefix == "xml") != (uri == XML))):
                raise broken(place, f"the prefix xmlns cannot be declared, and xml and {XML} belong only to each other")
            table[prefix] = uri

    def _namespace(self, prefix: str, tree: Context) -> str | None:
        if prefix not in self.namespaces:
            raise broken(self._place(tree), f'the prefix {prefix} is not declared: add namespace {prefix} = "…"')
        return self.namespaces[prefix]

    def _members(self, members: Iterable[Context]) -> list[Construct]:
        found = []
        for member in members:
            if component := member.component():
                found.append(self._annotated(self._component(component), member))
            else:
                self._check_attributes(member.annotationBody().attributes)
        return found

    def _component(self, tree: Context) -> Construct:
        place = self._place(tree)
        if isinstance(tree, Parser.DivisionContext):
            return Construct("div", place, self._members(tree.members))
        if isinstance(tree, Parser.InclusionContext):
            return self._link("include", tree, self._members(tree.members))
        kind, name = ("start", "") if tree.name.text == "start" else ("define", _word(tree.name))
        return Construct(kind, place, [self._pattern(tree.body)], name, combine=_COMBINATIONS[tree.method.text])

    def _link(self, kind: str, tree: Context, children: Sequence[Construct] = ()) -> Construct:
        namespace = self._namespace(_word(tree.inherited.prefix.start) if tree.inherited else "", tree)
        return Construct(kind, self._place(tree), children, text=_literal(tree.href), namespace=namespace)

    def _pattern(self, tree: Context) -> Construct:
        parts = [self._particle(particle, alone=not tree.operators) for particle in tree.particles]
        if not tree.operators:
            return parts[0]
        first = tree.operators[0].text
        if other := next((operator for operator in tree.operators if operator.text != first), None):
            cause = f"'{first}' and '{other.text}' have no precedence: put parentheses around one of them"
            raise SchemaError(self.path, other.line, cause)
        return Construct(_OPERATORS[first], self._place(tree), parts)

    def _particle(self, tree: Context, alone: bool) -> Construct:
        found = self._annotated(self._primary(tree.body, alone and not tree.repeat), tree)
        return Construct(_REPETITIONS[tree.repeat.text], found.place, [found]) if tree.repeat else found

    def _primary(self, tree: Context, may_except: bool) -> Construct:
        place = self._place(tree)
        match type(tree):
            case Parser.ReferenceContext:
                return Construct("parentRef" if tree.outer else "ref", place, name=_word(tree.name))
            case Parser.NamedContext:
                names = self._name_class(tree.names, self.namespaces[""] if tree.kind.text == "element" else "")
                return Construct(tree.kind.text, place, [names, self._pattern(tree.body)])
            case Parser.WrappedContext:
                return Construct(tree.kind.text, place, [self._pattern(tree.body)])
            case Parser.LeafContext:
                return Construct(tree.kind.text, place)
            case Parser.ParenthesizedContext:
                return self._pattern(tree.body)
            case Parser.TokenValueContext:
                return Construct("value", place, name="token", text=_literal(tree.value))
            case Parser.ExternalContext:
                return self._link("externalRef", tree)
            case Parser.NestedContext:
                return Construct("grammar", place, self._members(tree.members))
        return self._typed(tree, place, may_except)

    def _typed(self, tree: Context, place: Place, may_except: bool) -> Construct:
        prefix, _, name = tree.name.text.rpartition(":")
        if prefix and prefix not in self.libraries:
            raise broken(place, f'the prefix {prefix} names no datatype library: add datatypes {prefix} = "…"')
        library = self.libraries[prefix] if prefix else ""
        if tree.value:
            return Construct("value", place, name=name, text=_literal(tree.value), library=library)
        children = [
            Construct("param", self._place(each), name=_word(each.name.start), text=_literal(each.value))
            for each in tree.parameters
        ]
        if tree.excepted:
            if not may_except:
                raise broken(place, "a datatype with an exception needs parentheses here")
            children.append(Construct("except", place, [self._primary(tree.excepted, False)]))
        return Construct("data", place, children, name, library=library)

    def _name_class(self, tree: Context, unprefixed: str | None) -> Construct:
        parts = []
        for particle in tree.choices:
            found = self._names(particle.body, unprefixed)
            if particle.excepted:
                if particle.body.inner or found.kind == "name":
                    raise broken(found.place, "only * and prefix:* can have an exception")
                excepted = Construct("except", found.place, [self._names(particle.excepted, unprefixed)])
                found = replace(found, children=[excepted])
            parts.append(found)
        return parts[0] if len(parts) == 1 else Construct("choice", self._place(tree), parts)

    def _names(self, tree: Context, unprefixed: str | None) -> Construct:
        if tree.inner:
            return self._name_class(tree.inner, unprefixed)
        prefix, _, local = _word(tree.start).rpartition(":")
        namespace = self._namespace(prefix, tree) if prefix else unprefixed
        kind = "name" if local != "*" else "nsName" if prefix else "anyName"
        return Construct(kind, self._place(tree), name=local, namespace=namespace)

    def _annotated(self, construct: Construct, tree: Context) -> Construct:
        """With the documentation and default value that are written around it. Other annotations are only checked."""
        comments = self.tokens.getHiddenTokensToLeft(tree.start.tokenIndex) or ()
        lines, default = [comment.text.lstrip("#") for comment in comments], construct.default
        elements = [each.element for each in getattr(tree, "following", ())]
        if tree.notes:
            elements += tree.notes.elements
            attributes = self._check_attributes(tree.notes.attributes)
            if any(namespace in ("", STRUCTURE) for namespace, _ in attributes):
                raise broken(self._place(tree), "an annotation's attribute needs a namespace, other than RELAX NG's")
            default = attributes.get((ANNOTATIONS, "defaultValue"), default)
        for element in elements:
            name = self._annotation_name(element.name)
            if name[0] == STRUCTURE:
                raise broken(self._place(element), "an annotation cannot be in RELAX NG's namespace")
            self._check_attributes(element.body.attributes)
            if name == (ANNOTATIONS, "documentation"):
                lines += map(_literal, element.body.literal())
        if not lines and default is None:
            return construct
        return replace(construct, documentation="\n".join(lines) or construct.documentation, default=default)

    def _annotation_name(self, tree: Context) -> tuple[str | None, str]:
        prefix, _, local = _word(tree.start).rpartition(":")
        return self._namespace(prefix, tree) if prefix else "", local

    def _check_attributes(self, attributes: Iterable[Context]) -> dict[tuple[str | None, str], str]:
        found: dict[tuple[str | None, str], str] = {}
        for attribute in attributes:
            name = self._annotation_name(attribute.name)
            if name == ("", "xmlns") or (name[0] or "").rstrip("/") == "http://www.w3.org/2000/xmlns":
                raise broken(self._place(attribute), "an annotation cannot declare a namespace")
            if name in found:
                raise broken(self._place(attribute), f"the annotation has the attribute {name[1]} twice")
            found[name] = _literal(attribute.value)
        return found


def _word(token: Any) -> str:
    return str(token.text).removeprefix("\\")


def _literal(tree: Context) -> str:
    texts = (segment.text for segment in tree.segments)
    unquoted = (text[3:-3] if text.startswith(('"""', "'''")) else text[1:-1] for text in texts)
    return "".join(unquoted).translate(_RESTORED_LINE_ENDS)
