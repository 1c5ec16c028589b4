"""What is known about the documents that a query runs on, and how much is asked of the typing."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck.base.names import QName
from xqcheck.base.records import record
from xqcheck.calculus.labels import FETCHED
from xqcheck.schema.grammar import Grammar
from xqcheck.schema.observed.grammar import ObservedGrammar
from xqcheck.schema.to_types.nodes import types_of
from xqcheck.schema.to_types.observed import document_named
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import any_item
from xqcheck.types.evidence import UNKNOWN
from xqcheck.types.sequences import NEVER, Type, one_of
from xqcheck.types.zippers import nodes_of


@record
class InputTypes:
    """Types of None are unknown."""

    grammars: tuple[Grammar, ...] = ()
    document: Type | None = None  # the context item, and what `doc` and `collection` give
    documents: tuple[tuple[str, Type | None], ...] = ()  # by URI pattern
    variables: Mapping[QName, Type] = {}
    validated: bool = False
    output: Grammar | None = None
    strict: bool = False  # note the problems that come from ignorance too
    assumes: bool = True  # take unknown elements to follow the declarations of their names
    thorough: bool = False  # infer results even where no finding is likely to depend on them
    reference: bool = False  # solve axis patterns by the general inference, not in closed form
    observed: tuple[ObservedGrammar, ...] = ()  # the project's documents, if it is they that give these types
    by_documents: InputTypes | None = None  # the same inputs, as the project's documents show them
    surveyed: tuple[Grammar, ...] = ()  # the schemas of those documents
    has_root: bool = False  # the user has named the document element

    @property
    def document_types(self) -> list[Type]:
        """The types of all the documents that a query can be given."""
        types = self.document, *(t for _, t in self.documents), *self.variables.values()
        return [t for t in dict.fromkeys(types) if t]

    def document_at(self, uri: str | None) -> Type | None:
        """What `doc` and `collection` give. Only a schema that the URI chooses is certain to apply."""
        if self.documents:
            from fnmatch import fnmatchcase

            matching = [t for pattern, t in self.documents if uri is not None and fnmatchcase(uri, pattern)]
            if matching or uri is None:
                return matching[0] if matching else None
        if self.observed:
            return self.document and document_named(self.document, uri)
        return self.document and one_of((node.changed(label=FETCHED) for node in nodes_of(self.document)), UNKNOWN)

    def is_foreign(self, name: tuple[str, str]) -> bool:
        return all(name[0] not in grammar.namespaces for grammar in self.grammars)

    def declarations_of(self, name: tuple[str, str]) -> Type:
        found = [t for grammar in self.grammars if (t := types_of(grammar, self.validated).named(name)) is not NEVER]
        return found[0] if len(found) == 1 else any_item(*found)

    def declared_names(self, kind: str = "element") -> list[tuple[str, str]]:
        schemas = [types_of(grammar, self.validated) for grammar in self.grammars]
        return [name for each in schemas for name in (each.declarations if kind == "element" else each.attribute_names)]

    def declares(self, wanted: Node) -> bool:
        """Whether a schema has an element or attribute of a name that this one can have."""
        if wanted.name and wanted.kind == "element":
            return any(wanted.name in types_of(grammar, self.validated).declarations for grammar in self.grammars)
        return any(map(wanted.may_be_named, self.declared_names(wanted.kind)))

    def rules_out(self, name: tuple[str, str]) -> bool:
        """Whether the name is in a schema's target namespace, but no declaration or wildcard has an element by it."""
        if not (name[0] and any(name[0] in grammar.namespaces[:1] for grammar in self.grammars)):
            return False
        schemas = [types_of(grammar, self.validated) for grammar in self.grammars]
        if any(name in each.declarations or name[0] in each.grammar.open_namespaces for each in schemas):
            return False
        own = (each for each in schemas if name[0] in each.grammar.namespaces[:1])
        return not any(each.has_wildcard_for(name) for each in own)
