import pytest

from xqcheck.project.modules.headers import declared_namespace, imports_in


@pytest.mark.parametrize(
    ("text", "namespace"),
    [
        ('module namespace m="urn:m";', "urn:m"),
        ("xquery version '3.1' encoding 'utf-8';module(: x :)namespace m = 'urn:m';", "urn:m"),
        ('(: (: :) module namespace no = "urn:no"; :) module namespace m = "urn:m";', "urn:m"),
        ('module namespace m = " urn:a&amp;b&#x3d;""c""\n d ";', 'urn:a&b="c" d'),
        ('import module namespace m = "urn:m"; 1', None),
        ("(: never closed", None),
        ("", None),
    ],
)
def test_the_namespace_is_read_without_parsing(text, namespace):
    assert declared_namespace(text) == namespace


def test_imports_are_read_without_parsing():
    text = """import module namespace a = "urn:a" (: why :) at 'a.xqm', "lib/b.xqm"; import schema "urn:s";
        (: import module namespace c = "urn:c"; :) 1"""
    assert imports_in(text) == [(False, "urn:a", ("a.xqm", "lib/b.xqm")), (True, "urn:s", ())]
