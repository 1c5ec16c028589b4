"""The modules of a program in the calculus. Each declaration is translated when it is first needed."""

from __future__ import annotations

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.calculus.closures import Closure
from xqcheck.calculus.contracts import Contract
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.patterns import Test
from xqcheck.calculus.terms import Term, parents_in
from xqcheck.calculus.translation import Translator
from xqcheck.calculus.type_comments import CommentFlaw, CommentReader
from xqcheck.core.modules import ContextItemDeclaration, Declaration, FunctionDeclaration, Module, VariableDeclaration
from xqcheck.schema.to_types.vocabulary import SchemaVocabulary


@record
class Definition:
    """A prolog variable or the context item."""

    module: Module
    name: QName | None
    declared: Test | None
    value: Term | None
    external: bool
    contract: Contract | None = None


class TranslatedModule:
    def __init__(self, module: Module, inputs: InputTypes) -> None:
        self.module = module
        self.names = SchemaVocabulary((*module.schemas, *inputs.grammars), inputs.validated)
        self.translator = Translator(module, self.names)
        self.flaws: dict[Declaration, list[CommentFlaw]] = {}  # in the type comments that were read so far
        self._inputs = inputs
        self._functions: dict[FunctionDeclaration, Closure] = {}
        self._definitions: dict[VariableDeclaration | ContextItemDeclaration, Definition] = {}
        self._body: Term | None = None
        self._core_body = module.body

    def inherit(self, earlier: TranslatedModule) -> None:
        if earlier.translator.assigned == self.translator.assigned:
            kept = {*self.module.functions.values(), *self.module.variables.values()}
            self._functions = {each: made for each, made in earlier._functions.items() if each in kept}
            self._definitions = {each: made for each, made in earlier._definitions.items() if each in kept}
            self.flaws = {each: flaws for each, flaws in earlier.flaws.items() if each in kept}
            if earlier._core_body is self.module.body:
                self._body = earlier._body

    def function(self, declaration: FunctionDeclaration) -> Closure:
        if declaration not in self._functions:
            code = self.translator.declared_function(declaration)
            if declaration.type_comments:
                code = self._reader(declaration).of_function(declaration, code)
            self._functions[declaration] = Closure(code, self.module)
        return self._functions[declaration]

    def definition(self, declaration: VariableDeclaration | ContextItemDeclaration) -> Definition:
        if declaration not in self._definitions:
            name = declaration.name if isinstance(declaration, VariableDeclaration) else None
            value = self.translator.term(declaration.value) if declaration.value else None
            declared = self.translator.test(declaration.type)
            contract = None
            if isinstance(declaration, VariableDeclaration) and declaration.type_comments:
                contract = self._reader(declaration).of_variable(declaration, declared)
            self._definitions[declaration] = Definition(
                self.module, name, declared, value, declaration.external, contract
            )
        return self._definitions[declaration]

    def roots(self) -> list[Term]:
        """The body, the functions and the values of the variables."""
        functions = (self.function(each).code for each in self.module.functions.values())
        values = (self.definition(each).value for each in self.module.variables.values())
        return [term for term in (self.body, *functions, *values) if term]

    def parents(self) -> dict[Term, Term]:
        """The term around each term of the module."""
        parents: dict[Term, Term] = {}
        for root in self.roots():
            parents |= parents_in(root)
        return parents

    def _reader(self, declaration: Declaration) -> CommentReader:
        """A comment may name the output schema's elements too."""
        inputs = self._inputs
        grammars = (*self.names.grammars, *filter(None, [inputs.output]))
        vocabularies = SchemaVocabulary(grammars, None), SchemaVocabulary(grammars, inputs.validated)
        reader = CommentReader(self.module.scope.namespaces, *vocabularies)
        self.flaws[declaration] = reader.flaws
        return reader

    @property
    def body(self) -> Term | None:
        if self._body is None and self.module.body:
            self._core_body, self._body = self.module.body, self.translator.term(self.module.body)
        return self._body


class Program:
    def __init__(self, inputs: InputTypes) -> None:
        self.inputs = inputs
        self._modules: dict[Module, TranslatedModule] = {}

    def __getitem__(self, module: Module) -> TranslatedModule:
        if module not in self._modules:
            self._modules[module] = TranslatedModule(module, self.inputs)
        return self._modules[module]

    def revise(self, module: Module) -> None:
        """After an edit: translate anew all but the declarations that the module still has."""
        if earlier := self._modules.pop(module, None):
            self[module].inherit(earlier)

    def function(self, user: Module, name: QName, arity: int) -> Closure:
        owner = user.visible_functions[name, arity]
        return (self._modules.get(owner) or self[owner]).function(owner.functions[name, arity])

    def variable(self, user: Module, name: QName) -> Definition:
        owner = user.visible_variables[name]
        return self[owner].definition(owner.variables[name])
