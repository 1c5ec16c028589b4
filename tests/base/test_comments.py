import pytest

from xqcheck.base.comments import comment_end, skip_comments


@pytest.mark.parametrize("comment", ["(::)", "(:):)", "(: (: :) :)", "(:(::)(::):)", "(: (:) :) :)", "(: ( : :)"])
def test_a_comment_ends_where_its_nesting_does(comment):
    assert comment_end(f"1 {comment} :)", 2) == 2 + len(comment)


@pytest.mark.parametrize("text", ["(:", "(:)", "(: (: :)", "(: (:) :)"])
def test_an_unclosed_comment_has_no_end(text):
    assert comment_end(text, 0) is None


@pytest.mark.parametrize(("skipped", "rest"), [("", "x"), ("\ufeff (: a :)\r\n(::)\t", "x (::)"), ("(::) ", "(: x")])
def test_skipping_stops_at_code_or_an_unclosed_comment(skipped, rest):
    assert skip_comments(skipped + rest, 0) == len(skipped)
