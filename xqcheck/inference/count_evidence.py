"""Evidence of several items where the types of the inputs give none: from the query, or from a name's other uses."""

from __future__ import annotations

from itertools import islice
from typing import Final

from xqcheck import limits
from xqcheck.base.records import record
from xqcheck.calculus.inputs import InputTypes
from xqcheck.calculus.paths import axis_of, unfiltered
from xqcheck.calculus.terms import Constant, Operator, Select, Term, Transform
from xqcheck.inference.axes.closed_forms import Multiplicity, along
from xqcheck.schema.to_types.observed import Observed
from xqcheck.types.cardinality import odds_of, prime
from xqcheck.types.evidence import DECLARED, EVIDENT, Grade, Observation
from xqcheck.types.interning import memo
from xqcheck.types.reachability import closure, first_level, holding, mask_of, members
from xqcheck.types.sequences import Type, item, repeat
from xqcheck.types.standard import any_node
from xqcheck.types.zippers import nodes_of


@record
class Expectation:
    """A reason for a count that lies in the query's own words."""

    note: str


GROUPED: Final = Expectation("after group by, a variable holds the values of the whole group")
LIST_OF_VALUES: Final = Expectation("tokenize and distinct-values give a list of values")
FIRST_OF_EACH: Final = Expectation("after //, a position counts among the children of each parent")


def expecting_several(t: Type, grade: Grade, why: object) -> Type:
    """Adds evidence for several items, unless the project's documents say how many there are."""
    odds = odds_of(t)
    if t.high < 2 or odds.many >= grade or isinstance(odds.why_many or odds.why_none, Observation):
        return t
    return repeat(prime(t), t.low, t.high, odds._replace(many=grade, why_many=why).given_at_least(t.low))


def first_of_each(path: Transform, parents: Type, found: Type) -> Type:
    """`//name[1]` is evidence of several such elements, and gives the first from each parent."""
    step, last = axis_of(unfiltered(path.body)), path.body
    is_first = type(last) is Select and type(last.predicate) is Constant and last.predicate.text == "1"
    if not (is_first and step and step.searches and parents.high > 1) or _is_looked_up_by_id(last):
        return found
    if any(isinstance(node.label, Observed) for node in nodes_of(found)):
        return found  # in the project's documents they may well have one parent
    return expecting_several(found, EVIDENT, FIRST_OF_EACH)


def _is_looked_up_by_id(term: Term) -> bool:
    """As in `entry[@xml:id = $id]`, which one element is meant to pass."""
    while type(term) is Select:
        if type(test := term.predicate) is Operator and test.name in ("=", "eq"):
            steps = (step for step in map(axis_of, test.operands) if step and step.axis == "attribute")
            if any(node.local.single == "id" for step in steps for node in nodes_of(step.test)):
                return True
        term = term.source
    return False


def assumed_repetition(inputs: InputTypes, found: Type) -> Type:
    """A child of an unknown element may repeat if a schema lets it repeat somewhere."""
    match nodes_of(found):
        case [child] if child.name and not child.label and inputs.assumes:
            if why := _repeating_parent(inputs, child.name):
                return expecting_several(found, DECLARED, why)
    return found


@memo
def _repeating_parent(inputs: InputTypes, name: tuple[str, str]) -> Multiplicity | None:
    targets = mask_of(inputs.declarations_of(name))
    if not targets:
        return None
    region = closure(first_level(tuple(node for t in inputs.document_types for node in nodes_of(t))))
    test = item(any_node("element", *name))
    for parent in islice(members(holding(region, targets)), limits.COUNTED_ORIGINS):
        odds = odds_of(along("child", item(parent), test))
        if odds.many >= DECLARED and isinstance(odds.why_many, Multiplicity):
            return odds.why_many
    return None
