from __future__ import annotations

import pickle
import typing

import pytest

from xqcheck.base.tuples import NamedTuple


class Place(NamedTuple):
    """Where."""

    line: int
    column: int = 1

    @property
    def is_first(self):
        return self == (1, 1)


def test_it_acts_as_the_standard_named_tuple():
    standard = typing.NamedTuple("Place", [("line", int), ("column", int)])(3, 1)
    for ours in (Place(3), Place(3, 1), Place(column=1, line=3)):
        assert (ours, hash(ours), repr(ours)) == (standard, hash(standard), repr(standard))
        assert (ours._asdict(), ours._fields) == (standard._asdict(), standard._fields)
    assert (Place(1).is_first, Place.__doc__, type(Place)) == (True, "Where.", type)


def test_copies_keep_the_class():
    for copy in (Place(2)._replace(column=5), pickle.loads(pickle.dumps(Place(2, 5)))):
        match copy:
            case Place(line, column):
                assert (line, column) == (2, 5)
            case _:
                pytest.fail(repr(copy))


def test_misuse_is_refused():
    with pytest.raises(TypeError, match="Place.*line"):
        Place()
    with pytest.raises(TypeError, match="has no field row"):
        Place(1)._replace(row=2)
    with pytest.raises(AttributeError):
        Place(1).line = 2
    with pytest.raises(TypeError, match="must come last"):

        class Disordered(NamedTuple):
            first: int = 0
            second: int
