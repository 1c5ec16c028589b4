"""Looks for evidence that an update leaves a parent with children or attributes that its declaration forbids.

It is a game on sample words. We choose what the schema or the query shows to be possible: the parent's children
and the branch of an `if`. The query's author chooses all that hangs on values or on code that cannot be seen.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from xqcheck import limits
from xqcheck.base.tuples import NamedTuple
from xqcheck.calculus.terms import If
from xqcheck.types.approximation import plain, records_in
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import nonempty, odds_of, with_length
from xqcheck.types.emptiness import witness
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.records import Record
from xqcheck.types.sequences import (
    EMPTY,
    NEVER,
    UNBOUNDED,
    Type,
    Union,
    concat,
    interleave,
    intersect,
    item,
    one_of,
    optional,
    star,
    subtract,
    union,
)
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of
from xqcheck.updates.edits import Edit, edit_of, names_of_kind, outcomes
from xqcheck.updates.effects import Effect, Place, declaration_of
from xqcheck.updates.namesakes import other_forms
from xqcheck.updates.path_conditions import Expression
from xqcheck.updates.provenance import Reliance, reliance_of
from xqcheck.updates.samples import Interest, Word, samples_of
from xqcheck.validity.cases import keys_in_dispute
from xqcheck.validity.content_model_game import name_only, names_only


class Breach(NamedTuple):
    """A parent that has `before` is left with one of `after`, and none of those is in `allowed`."""

    declared: Node
    kind: str
    before: Word
    after: Type
    allowed: Type
    always: bool


class Company(NamedTuple):
    """The other updates to a parent: those that are certain to come with the one in question, and the rest."""

    sure: Sequence[Effect]
    possible: Sequence[Effect]
    unseen: bool


def breach_of(effect: Effect, place: Place, company: Company, kind: str, unfailing: bool) -> Breach | None:
    """One in the parent's elements or attributes, as `kind` says. An `unfailing` one happens in every sample."""
    variants: dict[Node, list[Node]] = {}
    for parent in place.parents:
        variants.setdefault(declaration_of(parent, effect.inputs), []).append(parent)
    found = []
    for declared, parents in variants.items():  # `xsi:type` is no evidence, so all of them must break
        game = _Game(effect, company, declared, parents, kind, unfailing)
        found.append(game.play(effect.content, company, True) or next(filter(None, game.special_cases()), None))
    return found[0] if all(found) else None


class _Game:
    def __init__(
        self, effect: Effect, company: Company, declared: Node, parents: list[Node], kind: str, unfailing: bool
    ) -> None:
        self.effect, self.company, self.declared, self.kind, self.unfailing = effect, company, declared, kind, unfailing
        involved = [effect, *company.sure, *company.possible]
        self.tested = {name for sort, name in effect.tested if sort == kind}
        touched = {node.name for each in involved for node in _touched(each) if node.kind == kind}
        names = frozenset(touched | (self.tested - {None}))
        forms = dict.fromkeys((declared, *(form for parent in parents for form in other_forms(parent, involved))))
        if kind == "element":
            self.allowed = union(*(names_only(form.content) for form in forms))
            contents = [plain(parent.content) for parent in parents]
        else:
            lists = tuple(record for form in forms for record in records_in(form.attributes))
            tied = {nodes_of(key)[0].name for key in keys_in_dispute(lists)}
            names |= tied if tied & names else set()
            self.allowed = union(*(_as_sequence(record, names, True) for record in lists))
            contents = [
                _as_sequence(record, names, False) for parent in parents for record in records_in(parent.attributes)
            ]
        bounds = (abs(n or 0) for each in involved for s in each.provenance.positions or () for n in (s.start, s.stop))
        self.words = samples_of(
            union(*contents), Interest(names, min(max(bounds, default=0), limits.UPDATE_POSITION) + 2)
        )
        self.unlimited = company.unseen or len(involved) > limits.UPDATE_COMPANIONS

    def special_cases(self) -> Iterator[Breach | None]:
        """Plays with each content and each company for which there is evidence."""
        effect, company, content = self.effect, self.company, self.effect.content
        if effect.action.startswith("insert") and effect.repeating_loop:
            yield self.play(concat(content, content), company)
        if not company.sure and not company.possible:
            if type(content) is Union and self._is_about_else(effect.choice_of_content):
                yield from (self.play(member, company) for member in content.members)
            if odds_of(content).many == EVIDENT and content.low < 2:
                yield self.play(with_length(content, 2, UNBOUNDED), company)
            if odds_of(content).none == EVIDENT and content.high:
                yield self.play(EMPTY, company)
        yield from (self.play(content, branch) for branch in self._branches())

    def _branches(self) -> Iterator[Company]:
        """If the unsure companions hang on one `if`, which is about something else, either branch is evident."""
        path_condition, possible = self.effect.path_condition, self.company.possible
        depth = len(path_condition.guards)
        if not possible or any(
            o.path_condition.guards[:depth] != path_condition.guards or not o.path_condition.guards[depth:]
            for o in possible
        ):
            return
        decision, *others = {other.path_condition.guards[depth].decision for other in possible}
        term, beside = (
            decision.term,
            (decision.path_condition.loops, decision.path_condition.calls)
            == (path_condition.loops, path_condition.calls),
        )
        if others or not beside or type(term) is not If or term.origin != "if":
            return
        if self._is_about_else(reliance_of(Expression(term.subject, decision.path_condition), outline=True)):
            for index, branch in enumerate((term.then, term.otherwise)):
                if self.effect.type_of(branch) not in (None, NEVER):
                    yield self.company._replace(
                        possible=[o for o in possible if o.path_condition.guards[depth].branch == index]
                    )

    def _is_about_else(self, choice: Reliance) -> bool:
        """Whether a choice is made once for the parent, and without a look at what is in it."""
        own = {node.name for node in nodes_of(self.allowed)}
        looks = any(kind == self.kind and (name is None or name in own) for kind, name in choice.names)
        return not looks and choice.loops <= self.effect.leading_loops

    def play(self, content: Type, company: Company, only_case: bool = False) -> Breach | None:
        """The author chooses what the query has tested, so each group of words that agree on that needs a loser."""
        if self.effect.action.startswith("insert"):
            content = nonempty(names_of_kind(content, self.kind))
        losers: dict[Word, tuple[Word, Type]] = {}
        winners: set[Word] = set()
        for word in self.words if content is not NEVER else ():
            group = tuple(child for child in word if None in self.tested or child.name in self.tested)
            ways = edit_of(self.effect, content, word, self.kind).ways_to_act()
            if not ways or (winners and group in losers):
                continue
            after = self._outcome(word, ways, company)
            if witness(intersect(after, self.allowed), limits.UPDATE_STEPS) is None:
                losers.setdefault(group, (word, after))
            elif self.unfailing:
                return None
            else:
                winners.add(group)
        if not losers or not winners <= losers.keys():
            return None
        return Breach(self.declared, self.kind, *next(iter(losers.values())), self.allowed, only_case and not winners)

    def _outcome(self, word: Word, ways: list[Edit], company: Company) -> Type:
        if self.unlimited:  # others may take away what was there and add anything, but not undo what is put in
            anything = star(item(any_node(self.kind), UNKNOWN))
            return concat(anything, ways[0].content, anything)
        others = [edit_of(other, other.content, word, self.kind) for other in company.sure]
        others += (edit_of(other, other.content, word, self.kind).unsure() for other in company.possible)
        return union(*(outcomes(word, [edit, *others]) for edit in ways))


def _touched(effect: Effect) -> list[Node]:
    return nodes_of(effect.content) + ([] if effect.holds_changes else nodes_of(effect.target))


def _as_sequence(record: Record, names: frozenset[tuple[str, str] | None], as_rule: bool) -> Type:
    """The attributes of these names, in any order. As a rule, it also has those that a wildcard lets in."""
    fields, others = [], record.rest
    for key, field in record.fields:
        others = subtract(others, key) if nodes_of(key)[0].name in names else others
        for attribute in nodes_of(field.entry)[:1]:
            if attribute.name in names:
                fields.append(optional(item(name_only(attribute))) if field.absent else item(name_only(attribute)))
    wild = star(one_of(map(name_only, nodes_of(others)), UNKNOWN)) if as_rule else EMPTY
    return interleave(*fields, wild)
