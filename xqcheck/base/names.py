"""Expanded names and the namespaces that the specifications fix."""

from __future__ import annotations

from collections.abc import Mapping

from xqcheck.base.tuples import NamedTuple

XML = "http://www.w3.org/XML/1998/namespace"
XMLNS = "http://www.w3.org/2000/xmlns/"
XS = "http://www.w3.org/2001/XMLSchema"
XSI = "http://www.w3.org/2001/XMLSchema-instance"
FN = "http://www.w3.org/2005/xpath-functions"
MATH = FN + "/math"
MAP = FN + "/map"
ARRAY = FN + "/array"
ERR = "http://www.w3.org/2005/xqt-errors"
LOCAL = "http://www.w3.org/2005/xquery-local-functions"
XQUERY = "http://www.w3.org/2012/xquery"
OUTPUT = "http://www.w3.org/2010/xslt-xquery-serialization"

STANDARD_PREFIXES = {
    "xml": XML,
    "xs": XS,
    "xsi": XSI,
    "fn": FN,
    "local": LOCAL,
    "math": MATH,
    "map": MAP,
    "array": ARRAY,
    "err": ERR,
}


class QName(NamedTuple):
    """An expanded name. No namespace is the empty string."""

    uri: str
    local: str

    def __str__(self) -> str:
        return f"Q{{{self.uri}}}{self.local}" if self.uri else self.local


def clark_name(tag: str) -> QName:
    """From `{uri}local` or `local`, as XML libraries write names."""
    uri, _, local = tag.rpartition("}")
    return QName(uri[1:], local)


def expanded_name(written: str, namespaces: Mapping[str, str], default: str = "") -> QName:
    """For a name that need not be valid. An unknown prefix stands for itself."""
    if written.startswith("Q{"):
        return QName(*written[2:].rpartition("}")[::2])
    prefix, _, local = written.rpartition(":")
    return QName(namespaces.get(prefix, prefix) if prefix else default, local)
