"""Which values name a node, for constructors and `rename`."""

from __future__ import annotations

from xqcheck.base.names import XML, XMLNS, QName
from xqcheck.core.terms import Scope
from xqcheck.values import model
from xqcheck.values.names import collapsed, is_ncname, name_parts, split_lexical_name


class BadName(Exception):
    def __init__(self, code: str, message: str, help: str | None = None) -> None:
        self.code, self.message, self.help = code, message, help


def resolved(kind: str, value: model.Atomic, scope: Scope) -> QName:
    if value.type == "QName":
        uri, prefix, local = name_parts(value)
        unprefixed_attribute = kind == "attribute" and not prefix
        if prefix == "xmlns" or ((prefix == "xml") != (uri == XML) and not unprefixed_attribute):
            code = "XQDY0044" if kind == "attribute" else "XQDY0096"
            raise BadName(code, "this name uses a reserved prefix or namespace")
        return QName(uri, local)
    text = collapsed(value.text)
    if kind not in ("element", "attribute"):
        if not is_ncname(text) and (text or kind != "namespace"):
            code = "XQDY0074" if kind == "namespace" else "XQDY0041"
            raise BadName(code, f'"{text}" is not a name without a prefix')
        return QName("", text)
    if text.startswith("Q{"):
        uri, closed, local = text[2:].partition("}")
        if not closed or "{" in uri or not is_ncname(local):
            raise BadName("XQDY0074", f'"{text}" is not a name')
        return QName(collapsed(uri), local)
    if not (parts := split_lexical_name(text)):
        raise BadName("XQDY0074", f'"{text}" is not a name')
    prefix, local = parts
    if prefix == "xmlns":
        raise BadName("XQDY0074", "the prefix xmlns cannot be used in a name")
    if prefix and prefix not in scope.namespaces:
        raise BadName("XQDY0074", f"the prefix {prefix} is not declared")
    return QName(scope.namespaces.get(prefix, "") if prefix or kind == "element" else "", local)


def allowed_name(kind: str, name: QName) -> QName:
    if kind == "attribute" and (name.uri == XMLNS or name == ("", "xmlns")):
        raise BadName("XQDY0044", "an attribute cannot declare a namespace", "use a namespace constructor")
    if kind == "element" and name.uri == XMLNS:
        raise BadName("XQDY0096", "an element cannot be in the xmlns namespace")
    if kind == "processing-instruction" and name.local.lower() == "xml":
        raise BadName("XQDY0064", "a processing instruction cannot be named xml")
    return name
