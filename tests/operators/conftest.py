import re

import pytest

from xqcheck.base.source import Source
from xqcheck.checker.api import Checker
from xqcheck.checker.settings import Settings
from xqcheck.core.loading import Host, declare, define
from xqcheck.dialects.dialect import dialect_named
from xqcheck.syntax.parser import parse

# What a query may use without declaring it.
INPUTS = {
    "flag": "xs:boolean",
    "n": "xs:integer",
    "numbers": "xs:integer*",
    "ratio": "xs:double",
    "word": "xs:string",
    "words": "xs:string+",
    "day": "xs:date",
    "wait": "xs:dayTimeDuration",
    "node": "element()",
    "value": "xs:anyAtomicType",
    "any": "item()*",
    "table": "map(*)",
    "row": "array(*)",
    "callback": "function(*)",
}


class Query:
    def __init__(self, body, dialect="w3c", strict=False):
        used = (name for name in INPUTS if re.search(rf"\${name}\b", body))
        text = "".join(f"declare variable ${name} as {INPUTS[name]} external; " for name in used) + body
        declared = declare(parse(Source("query.xq", text), dialect), Host(dialect_named(dialect)))
        static = [*declared.parsed.findings, *define(declared, [], [], ())]
        assert not [finding.message for finding in static if finding.severity == "error"]
        self.module, self.checker = declared.module, Checker(Settings(strict=strict))

    @property
    def types(self):
        return self.checker.types(self.module)

    @property
    def findings(self):
        found = self.checker.check(self.module)
        return [f"{finding.severity} {finding.code}" for finding in found if finding.severity != "hint"]


@pytest.fixture
def query():
    return Query
