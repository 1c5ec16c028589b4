import pytest

from xqcheck.base.records import fields_of, record, replace


@record
class Point:
    x: int
    y: int = 0


@record
class Pin(Point):
    label: str = "here"


@record
class Mark:
    pass


def test_fields_come_by_position_name_or_default_and_those_of_the_base_first():
    assert list(fields_of(Pin(1, label="there"))) == [("x", 1), ("y", 0), ("label", "there")]
    assert repr(Point(y=2, x=1)) == "Point(x=1, y=2)"
    assert repr(Mark()) == "Mark()"


@pytest.mark.parametrize("make", [Point, lambda: Point(1, 2, 3), lambda: Point(1, z=2), lambda: replace(Point(1), z=2)])
def test_missing_and_surplus_fields_are_refused(make):
    with pytest.raises(TypeError):
        make()


def test_replacing_leaves_the_original():
    pin = Pin(1, 2)
    assert (repr(replace(pin, y=3)), pin.y) == ("Pin(x=1, y=3, label='here')", 2)
