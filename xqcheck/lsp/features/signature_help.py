"""The signatures of the function whose arguments are being written."""

from __future__ import annotations

from lsprotocol import types as lsp

from xqcheck.lsp.analysis.names import Overload, overloads
from xqcheck.lsp.analysis.trees import walk
from xqcheck.lsp.analysis.view import View
from xqcheck.lsp.features.descriptions import documentation_of, markdown
from xqcheck.syntax.ast.expressions import Call, KeywordArgument
from xqcheck.syntax.unfinished import finished, whole_unit


def signature_help(view: View, offset: int) -> lsp.SignatureHelp | None:
    call = _open_call(view, offset)
    found = overloads(view.static, str(call.name)) if call else []
    if not (call and found):
        return None
    index = max(len(call.arguments) - 1, int(call.arrow))
    if call.arguments and isinstance(last := call.arguments[-1], KeywordArgument):
        names = [parameter.split()[0] for parameter in found[-1].parameters]
        index = names.index(f"${last.name}") if f"${last.name}" in names else index
    fitting = (number for number, each in enumerate(found) if each.variadic or index < len(each.parameters))
    active = next(fitting, len(found) - 1)
    if found[active].variadic:
        index = min(index, len(found[active].parameters) - 1)
    return lsp.SignatureHelp([_information(each) for each in found], active, index)


def _open_call(view: View, offset: int) -> Call | None:
    """The innermost call that the text up to the cursor leaves open. Its last argument is the one at the cursor."""
    start, dialect = view.extent_at(offset).start, view.module.dialect
    for end in (offset, view.word_at(offset).end):  # half a keyword does not parse
        text = finished(view.source.text[start:end], dialect)
        if parsed := text and whole_unit(text, dialect):
            calls = (part for part in walk(parsed[0]) if isinstance(part, Call))
            open_calls = [call for call in calls if call.name.span.end < offset - start and end - start < call.span.end]
            return max(open_calls, key=lambda call: call.name.span.start, default=None)
    return None


def _information(overload: Overload) -> lsp.SignatureInformation:
    documentation = documentation_of(overload)
    parameters = [lsp.ParameterInformation(each) for each in overload.parameters]
    return lsp.SignatureInformation(overload.label, markdown(documentation) if documentation else None, parameters)
