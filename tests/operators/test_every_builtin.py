"""No typing function, lint or flow analysis may count on an argument that a signature lets a call leave out."""

import pytest

import xqcheck
from xqcheck.base.names import ARRAY, FN, MAP, QName
from xqcheck.dialects.dialect import dialect_named

DIALECT = dialect_named("basex", None, "4.0")
USES = {"$s": "if ({}) then 1 else 2", '"."': "{}", "()": "{}", 'request:parameter("a")': "xquery:eval({})"}


def calls(prefix, name):
    for arity in range(6):
        if any(signature.accepts(arity) for signature in DIALECT.signatures(name)):
            for first, use in USES.items():
                arguments = [first, *['"."'] * 5][:arity]
                yield use.format(f"{prefix}:{name.local}({', '.join(arguments)})")


@pytest.mark.parametrize(("prefix", "uri"), [("fn", FN), ("map", MAP), ("array", ARRAY)])
def test_each_arity_of_each_function_can_be_typed(prefix, uri):
    failures, rules = [], set()
    for local in DIALECT.names_in(uri):
        text = f'xquery version "4.0"; declare variable $s external; {", ".join(calls(prefix, QName(uri, local))) or 1}'
        found = xqcheck.check(text=text, dialect="basex")
        rules.update(each["rule"] for each in found)
        failures += [(local, each["message"]) for each in found if each["rule"] in ("internal-error", "syntax-error")]
    assert failures == []
    assert "type-error" in rules
