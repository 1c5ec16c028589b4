"""Common tokens are read by their first character and the rest by a pattern. What parts them must not matter."""

import pytest

TOKENS = """
    let $p:a := f ( 'it''s' , . ) for $b in $p:a / child :: c // @ d [ 1.5 = p:* ]
    return if ( $b => g ( ) ) then element e { g # 1 } else if ( Q{u}h ( ) ) then $Q{u}i else map { 1 : "j" } ? k
""".split()  # noqa: SIM905


@pytest.mark.parametrize("gap", ["\n", "\t", "  ", " \n  ", "(::)", " (: a :) (: (: b :) :)\n"])
def test_white_space_and_comments_do_not_change_the_tree(shape, gap):
    assert shape(gap + gap.join(TOKENS) + gap) == shape(" ".join(TOKENS))


@pytest.mark.parametrize("ending", ["(", "a/", "a =", "a :", "$", "'", "(:", "<a", "<a b='", "<a>{", "<a></a", "Q{"])
@pytest.mark.parametrize("space", ["", " ", "  "])
def test_text_may_stop_anywhere(parsed, ending, space):
    assert [finding.rule for finding in parsed(f"1, {ending}{space}").findings] == ["syntax-error"]


def test_a_run_of_comments_needs_no_deep_stack(parsed):
    assert len(parsed("(: a :) " * 5000 + "1").comments) == 5000
