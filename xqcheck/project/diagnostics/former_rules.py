"""The names that some findings had in earlier releases, by which stored baselines, comments and options know them."""

from __future__ import annotations

# Rules that were split off another one. To ignore that one still ignores them.
_SPLIT_FROM = {"misspelt-name": "dead-path", "missing-context": "dead-path", "missing-prefix": "dead-path"}
# Rules that took over a few findings of others. The former name counts only where it points at one line.
_TAKEN_FROM = {
    "syntax-error": ("unsupported-syntax", "vendor-syntax"),
    "removed-feature": ("undefined-function", "unknown-vendor-function", "vendor-syntax"),
}


def names_anywhere(rule: str) -> tuple[str, ...]:
    return (rule, _SPLIT_FROM[rule]) if rule in _SPLIT_FROM else (rule,)


def names_on_a_line(rule: str) -> tuple[str, ...]:
    return *names_anywhere(rule), *_TAKEN_FROM.get(rule, ())
