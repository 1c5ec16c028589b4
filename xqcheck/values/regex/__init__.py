"""The regular expressions of XPath and XSD.

Python's own engine has another syntax and cannot be given a budget, and translating `\\w` or `\\p{L}` for it means
building Unicode tables at start-up. Patterns are therefore parsed and matched here.
"""

from __future__ import annotations

from functools import lru_cache

from xqcheck.base.records import record
from xqcheck.values.model import QueryError, Undecided
from xqcheck.values.regex.matcher import Matcher, Spans
from xqcheck.values.regex.parser import Parser
from xqcheck.values.regex.tree import Node
from xqcheck.values.wording import quoted


@record
class Pattern:
    """A valid regular expression. Its methods raise `Undecided` when matching takes too many steps."""

    tree: Node
    flags: str
    group_count: int
    schema: bool

    def matches(self, text: str) -> bool:
        """Whether some part of the text matches; for a schema's pattern, whether all of it does."""
        matcher = Matcher(self.tree, self.flags, text)
        return (matcher.match_at(0, to_end=True) if self.schema else matcher.search(0)) is not None

    def find_all(self, text: str) -> list[Spans]:
        """The matches that do not overlap, from left to right."""
        matcher = Matcher(self.tree, self.flags, text)
        found: list[Spans] = []
        while spans := matcher.search(found[-1][0][1] if found else 0):
            if spans[0][0] == spans[0][1] or matcher.met_empty_round:
                raise Undecided
            found.append(spans)
        return found


def check_flags(flags: str, version_4: bool = False) -> None:
    for flag in flags:
        if flag in ";!j":
            raise Undecided  # Saxon, BaseX and eXist switch to Java's syntax with these
        if flag == "c" and version_4:
            raise Undecided  # comments, which only some drafts have
        if flag not in "smixq":
            raise QueryError("FORX0001", f"{quoted(flag)} is not a regular expression flag: those are s, m, i, x and q")


@lru_cache(maxsize=512)
def compile_pattern(pattern: str, flags: str = "", *, schema: bool = False, version_4: bool = False) -> Pattern:
    """Parse a pattern, or raise FORX0001 for its flags or FORX0002 for its syntax.

    What XQuery 4.0 adds is only parsed: a valid pattern that has it is `Undecided`.
    """
    check_flags(flags, version_4)
    parser = Parser(pattern, flags, schema, version_4)
    tree = parser.parse()
    if parser.met_addition:
        raise Undecided
    return Pattern(tree, flags, parser.group_count, schema)
