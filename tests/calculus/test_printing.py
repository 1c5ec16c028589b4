import pytest

from tests.inference.queries import checker_for, module_of


@pytest.mark.parametrize(
    ("step", "short", "in_full"),
    [
        ("self::a", "self{_1 | element(a)}", "(element(a) & snoc _1) | _"),
        ("a", "child{_1 | element(a)}", "<node _ (rec X1. ((element(a) & snoc _1) | _, X1) | _)> | _"),
        ("ancestor::a", "ancestor{_1 | element(a)}", "rec X1. <in (((element(a) & cons _1) | _) & X1) _ _> | _"),
    ],
)
def test_a_pattern_is_abbreviated_or_written_out(step, short, in_full):
    for written, is_full in ((short, False), (in_full, True)):
        shown = checker_for().show_calculus(module_of(step), is_full)
        assert " ".join(shown.split()) == f"match initial-focus with {written} -> _1"
