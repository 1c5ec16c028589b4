"""A language that is recognised only to say that it is not checked: MarkLogic's 0.9-ml."""

from __future__ import annotations

from xqcheck.base.findings import Finding
from xqcheck.base.source import Span
from xqcheck.dialects.dialect import Dialect

RULE = "unsupported-syntax"


def unsupported_version(span: Span, version: str, dialect: Dialect) -> Finding | None:
    """Where the engine runs the language, the query has no mistake, and the finding is a hint."""
    if version != "0.9-ml":
        return None
    message, help = "MarkLogic's 0.9-ml dialect is not supported", 'port the module to "1.0-ml", or exclude it'
    if dialect.has("declares_ml_versions"):
        return Finding(span, "hint", RULE, None, message, help)
    return Finding(span, "error", RULE, "XQST0031", message, help)
