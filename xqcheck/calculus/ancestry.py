"""The terms around a term, given the parent of each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from xqcheck.calculus.terms import If, Term

Parents = Mapping[Term, Term]


def outwards(term: Term, parents: Parents) -> Iterator[tuple[Term, Term]]:
    """Each enclosing term, the innermost first, with its part that holds `term`."""
    while parent := parents.get(term):
        yield parent, term
        term = parent


def conditions_around(term: Term, parents: Parents) -> list[Term]:
    """Those of the branches that a term lies in."""
    return [each.subject for each, part in outwards(term, parents) if type(each) is If and part is not each.subject]


def with_ancestors(terms: Iterable[Term], parents: Parents) -> set[Term]:
    found: set[Term] = set()
    term: Term | None
    for term in terms:
        while term and term not in found:
            found.add(term)
            term = parents.get(term)
    return found
