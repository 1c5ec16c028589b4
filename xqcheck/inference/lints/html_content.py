"""`attribute-as-content`: `<td>{ $row/@code }</td>` makes an empty cell with an attribute."""

from __future__ import annotations

from typing import Final

from xqcheck.base.findings import Fix
from xqcheck.base.names import QName
from xqcheck.calculus.labels import is_constructed
from xqcheck.calculus.terms import Constant, Operator, Term
from xqcheck.core.terms import Construct
from xqcheck.inference.judgment import Judgment
from xqcheck.inference.lints.surroundings import ancestors, note, written
from xqcheck.inference.problems import Remark
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import atoms_of
from xqcheck.types.interning import memo
from xqcheck.types.sequences import EMPTY, Atom
from xqcheck.types.standard import ATTRIBUTE

_XHTML: Final = "http://www.w3.org/1999/xhtml"
_OF_HTML_ALONE: Final = frozenset({
    "td", "th", "li", "dt", "dd", "h1", "h2", "h3", "h4", "h5", "h6", "span", "strong", "em", "button", "figcaption",
    "textarea",
})  # fmt: skip
# Other vocabularies have these names too, or they are often empty on purpose.
_SHOWING_TEXT: Final = _OF_HTML_ALONE | {
    "p", "div", "a", "b", "i", "u", "small", "code", "pre", "label", "option", "title", "caption", "legend",
}  # fmt: skip
_AROUND_TEXT: Final = _OF_HTML_ALONE | {
    "html", "body", "div", "p", "tr", "ul", "ol", "dl", "select", "form", "nav",
}  # fmt: skip
# Attributes that an element may be meant to get by copying. An `id` makes an anchor of an element that can be empty.
_COPIED: Final = frozenset({
    "class", "style", "href", "src", "colspan", "rowspan", "align", "valign", "width", "height", "dir", "selected",
})  # fmt: skip
_ANCHORS: Final = ("a", "span", "div")


def check_element(typer: Judgment, term: Operator) -> None:
    last = typer.body.types[term.operands[-1]] if term.operands else None
    if not (last and last.sorts <= ATTRIBUTE.sorts):
        return
    element = _html_name(term)
    if element not in _SHOWING_TEXT or not (content := _enclosed(term)):
        return
    types = [t for part in content if (t := typer.body.types.get(part, EMPTY)).high]
    if not types or not all(_is_data_attribute(atom, element) for t in types for atom in atoms_of(t)):
        return
    if element not in _OF_HTML_ALONE and not _is_in_html(typer, term):
        return
    part = content[0]
    better = f"{'string' if typer.body.types[part].high == 1 else 'data'}({written(part)})"
    message = f"this attribute is copied onto <{element}>, which then shows no text"
    fix = None if "..." in better else Fix(part.span, better)
    note(typer, term, part.span, "attribute-as-content", Remark(message, f"for its value, write {better}", fix=fix))


def _html_name(term: Term) -> str | None:
    made = term.detail if type(term) is Operator else None
    if (
        type(made) is Construct
        and made.kind == "element"
        and type(made.name) is QName
        and made.name.uri in ("", _XHTML)
    ):
        return made.name.local
    return None


@memo
def _enclosed(element: Operator) -> list[Term]:
    """Its content besides the attributes that it constructs, unless some of that is written out."""
    kinds: dict[Term, str] = {
        part: part.detail.kind for part in element.operands if type(part) is Operator and type(part.detail) is Construct
    }
    content = [part for part in element.operands if kinds.get(part) != "attribute"]
    return [] if any(part in kinds or type(part) is Constant for part in content) else content


def _is_data_attribute(atom: Atom, element: str) -> bool:
    if not isinstance(atom, Node) or atom.kind != "attribute" or atom.name is None or is_constructed(atom):
        return False
    name = atom.name[1]
    return not (
        name in _COPIED or name.startswith(("data-", "aria-")) or (name in ("id", "name") and element in _ANCHORS)
    )


def _is_in_html(typer: Judgment, term: Operator) -> bool:
    assert isinstance(term.detail, Construct) and isinstance(term.detail.name, QName)
    if term.detail.name.uri or _html_name(term) in ("p", "div"):
        return True
    if any(_html_name(outer) in _AROUND_TEXT for outer in ancestors(typer, term)):
        return True
    names = (part.detail.name for part in term.operands if type(part) is Operator and type(part.detail) is Construct)
    return any(isinstance(name, QName) and name.local in (*_COPIED, "value", "for") for name in names)
