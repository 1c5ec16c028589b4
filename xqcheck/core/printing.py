"""The core of a module as text, close to XQuery where the core has the same form."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from xqcheck.base.names import QName
from xqcheck.base.records import fields_of
from xqcheck.core import terms as core
from xqcheck.core.modules import Module
from xqcheck.core.notation import show_item, show_name, show_sequence_type, show_string
from xqcheck.core.operators import CastTarget, SortKey, Validation, Window
from xqcheck.core.sequence_types import SequenceType

WIDTH = 100
NARROWEST = 40  # a term this short stays on one line however deep it lies

# A term is laid out as words and subterms. Where it does not fit a line, each subterm is indented.
Layout = list[str | core.Term]


def show_module(module: Module) -> str:
    printer = _Printer(module)
    return "\n\n".join(printer.render(layout) for layout in printer.declarations()) + "\n"


class _Printer:
    def __init__(self, module: Module) -> None:
        self.module = module
        self.names: dict[core.Variable, str] = {}
        self.uses: Counter[str] = Counter()

    def declarations(self) -> Iterable[Layout]:
        module = self.module
        if module.namespace is not None:
            yield [f'module "{module.namespace}"']
        if item := module.context_item:
            yield [f"context item{self.typed(item.type)}", *_initialiser(item.external, item.value)]
        for variable in module.variables.values():
            head = f"variable ${self.name(variable.name)}{self.typed(variable.type)}"
            yield [head, *_initialiser(variable.external, variable.value)]
        for function in module.functions.values():
            self.uses.clear()
            head = f"function {self.name(function.name)}{self.signature(function.parameters, function.result)}"
            yield [head + " external"] if function.body is None else [head + " {", function.body, "}"]
        if module.body is not None:
            self.uses.clear()
            yield self.layout(module.body)

    def render(self, layout: Layout) -> str:
        lines: list[str] = []
        self.write(layout, 0, lines)
        return "\n".join(lines)

    def write(self, layout: Layout, depth: int, lines: list[str]) -> None:
        margin = "  " * depth
        room = max(WIDTH - len(margin), NARROWEST)
        if (line := self.flat(layout, room)) is not None:
            lines.append(margin + line)
            return
        word = None  # the word that the last line ends with, if it does
        for part in layout:
            if part == ",":
                lines[-1] += ","
            elif isinstance(part, str):
                lines.append(margin + part)
                word = part
            elif word == "return" and isinstance(part, core.Let | core.For | core.ForTuples):
                lines.pop()
                self.write(self.layout(part), depth, lines)
            elif word and word[-1] not in "({" and (line := self.flat([part], room - len(word))) is not None:
                lines[-1] += " " + line
                word = None
            else:
                self.write(self.layout(part), depth + 1, lines)
                word = None

    def flat(self, layout: Layout, room: int) -> str | None:
        line = ""
        for part in layout:
            text = part if isinstance(part, str) else self.flat(self.layout(part), room - len(line) - 1)
            if text is None:
                return None
            line += text if not line or line[-1] == "(" or text[0] in ",)" else " " + text
            if len(line) > room:
                return None
        return line if room > 0 else None

    def layout(self, term: core.Term) -> Layout:
        match term:
            case core.Constant(_, "string", text):
                return [show_string(text)]
            case core.Constant(_, "integer" | "boolean", text):
                return [text]
            case core.Constant(_, type_name, text):
                return [f"xs:{type_name}({show_string(text)})"]
            case core.Sequence(_, items):
                return _listed("(", items)
            case core.VariableRef(_, variable):
                return [self.variable(variable)]
            case core.GlobalRef(_, name):
                return ["$" + self.name(name)]
            case core.InitialFocus():
                return ["initial-focus"]
            case core.FunctionRef(_, name, arity):
                return [f"{self.name(name)}#{arity}"]
            case core.Apply(_, core.FunctionRef(_, name), arguments):
                return _listed(self.name(name) + "(", arguments)
            case core.Apply(_, function, arguments):
                return _listed("apply(", (function, *arguments))
            case core.Builtin(_, name, arguments):
                return _listed(self.name(name) + "(", arguments)
            case core.Operation(_, operator, operands, detail):
                return _listed(f"op:{operator}{self.detail(detail)}(", operands)
            case core.Unknown(_, what, operands):
                return _listed(f"unknown[{what}](", operands)
            case core.Construct(_, kind, core.Term() as computed, content):
                return [kind + " {", computed, *_listed("} {", content, "}")]
            case core.Construct(_, kind, QName() as name, content):
                return _listed(f"{kind} {self.name(name)} {{", content, "}")
            case core.Construct(_, kind, _, content):
                return _listed(kind + " {", content, "}")
            case core.Step(_, context, axis, tests):
                step = f"/{axis}::" + "|".join(show_item(each.test, self.module.scope) for each in tests)
                start = self.layout(context)
                return [f"{start[0]}{step}"] if len(start) == 1 else ["(", context, ")" + step]
        return self.binding_layout(term)

    def binding_layout(self, term: core.Term) -> Layout:
        layout: Layout
        match term:
            case core.Let(_, variable, value, body):
                return [f"let {self.variable(variable)} :=", value, "return", body]
            case core.For(_, variable, position, source, body):
                bound = " at ".join(self.variable(each) for each in (variable, position) if each)
                return [f"for {bound} in", source, "return", body]
            case core.ForTuples(_, variables, source, body):
                return [f"for ({', '.join(map(self.variable, variables))}) in", source, "return", body]
            case core.Some(_, variable, source, condition):
                return [f"some {self.variable(variable)} in", source, "satisfies", condition]
            case core.If(_, condition, then, otherwise):
                return ["if", condition, "then", then, "else", otherwise]
            case core.Path(_, source, focus, body, nodes_only):
                return [f"{'path' if nodes_only else 'map'} {self.focus(focus)} in", source, "return", body]
            case core.Filter(_, source, focus, predicate, backwards):
                return [f"filter {self.focus(focus)}{' backwards' * backwards} in", source, "by", predicate]
            case core.Function(_, parameters, result, body):
                return [f"function{self.signature(parameters, result)} {{", body, "}"]
            case core.Switch(_, subject, cases, default):
                layout = ["switch", subject]
                for case in cases:
                    layout += [*_listed("case (", case.values, ") return"), case.body]
                return [*layout, "default return", default]
            case core.Typeswitch(_, subject, type_cases):
                layout = ["typeswitch", subject]
                for branch in type_cases:
                    types = " | ".join(show_sequence_type(each, self.module.scope) for each in branch.types)
                    bound = f" {self.variable(branch.variable)}{' as' * bool(types)}" if branch.variable else ""
                    layout += [f"case{bound} {types} return" if types else f"default{bound} return", branch.body]
                return layout
            case core.Try(_, body, catches):
                layout = ["try {", body]
                for catch in catches:
                    codes = " | ".join(map(self.error_code, catch.codes))
                    bound = "".join(" " + self.variable(each) for each in catch.variables.values())
                    layout += [f"}} catch {codes}{bound} {{", catch.body]
                return [*layout, "}"]
        raise TypeError(f"not a core term: {type(term).__name__}")

    def variable(self, variable: core.Variable, role: str = "v") -> str:
        """Generated and shadowing variables are numbered, so that each name stands for one binding."""
        if variable not in self.names:
            stem = variable.name or role
            self.uses[stem] += 1
            plain = variable.name and self.uses[stem] == 1
            self.names[variable] = f"${stem}" if plain else f"${stem}#{self.uses[stem]}"
        return self.names[variable]

    def focus(self, focus: core.Focus) -> str:
        position = f" at {self.variable(focus.position, 'position')}" if focus.position else ""
        size = f" of {self.variable(focus.size, 'last')}" if focus.size else ""
        return self.variable(focus.item, "dot") + position + size

    def signature(self, parameters: Iterable[core.Parameter], result: SequenceType | None) -> str:
        listed = ", ".join(self.variable(each.variable) + self.typed(each.type) for each in parameters)
        return f"({listed}){self.typed(result)}"

    def typed(self, declared: SequenceType | None) -> str:
        return f" as {show_sequence_type(declared, self.module.scope)}" if declared else ""

    def name(self, name: QName) -> str:
        return show_name(name, self.module.scope)

    def error_code(self, code: tuple[str | None, str | None]) -> str:
        uri, local = code
        if uri is None:
            return f"*:{local}" if local else "*"
        return self.name(QName(uri, local or "*"))

    def detail(self, detail: object) -> str:
        match detail:
            case SequenceType():
                return f"[{show_sequence_type(detail, self.module.scope)}]"
            case CastTarget(name, optional):
                return f"[{self.name(name)}{'?' * optional}]"
            case SortKey() | Validation() | Window():
                chosen = [name if value is True else str(value) for name, value in fields_of(detail) if value]
                return f"[{' '.join(chosen)}]" if chosen else ""
            case tuple():
                return "".join(self.detail(each) or "[]" for each in detail)
            case True:
                return "[at once]"
            case int(count) if count:
                return f"[{count}]"
        return ""


def _listed(opening: str, terms: Iterable[core.Term | None], closing: str = ")") -> Layout:
    parts: Layout = [part for term in terms for part in (",", term or "?")]
    return [opening, *parts[1:], closing] if parts else [opening + closing]


def _initialiser(external: bool, value: core.Term | None) -> Layout:
    if value is None:
        return ["external"]
    return ["external :=" if external else ":=", value]
