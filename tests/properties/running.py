"""Runs a query in the evaluator and in Saxon, and writes both outcomes alike.

An outcome is `!CODE` for an error, or one description for each item. A node is described by its place and its tree.
"""

import re

from xqcheck.base.source import Source
from xqcheck.core.loading import Host, declare, define
from xqcheck.dialects.dialect import dialect_named
from xqcheck.evaluation.failures import Failure
from xqcheck.evaluation.nodes import Zipped
from xqcheck.syntax.parser import parse
from xqcheck.values.hierarchy import BASE_OF
from xqcheck.values.model import ArrayItem, Atomic, MapItem

# Saxon may give an xs:integer where an xs:decimal is due, so the two are not told apart.
TYPE_NAMES = "decimal double float string untypedAtomic boolean anyURI QName date"
TYPE_NAME = " else ".join(f"if ($item instance of xs:{name}) then '{name}'" for name in TYPE_NAMES.split())
DESCRIBING = f"""
declare function local:tree($node) {{
  typeswitch ($node)
    case element() | document-node() return
      $node ! (namespace-uri() || ' ' || local-name()) || '(' ||
      string-join((sort($node/@* ! local:tree(.)), $node/node() ! local:tree(.))) || ')'
    case attribute() return '@' || namespace-uri($node) || ' ' || local-name($node) || '=' || $node || ';'
    case text() return '"' || $node || '"'
    default return '#' || local-name($node) || '=' || $node || ';'
}};
declare function local:describe($items) {{
  string-join(
    for $item in $items return
      if ($item instance of node()) then
        string-join($item/ancestor-or-self::node()[..] ! string(count(preceding-sibling::node())), '.')
        || local:tree($item)
      else if ($item instance of array(*)) then
        '[' || string-join((1 to array:size($item)) ! local:describe($item(.)), '; ') || ']'
      else if ($item instance of map(*)) then 'map of ' || map:size($item)
      else if ($item instance of function(*)) then 'function#' || function-arity($item)
      else ({TYPE_NAME} else 'other') || ':' || $item,
    ', ')
}};
"""


def module_of(text):
    """The module, and its static findings other than hints."""
    parsed = parse(Source("query.xq", text), "w3c")
    declared = declare(parsed, Host(dialect_named("w3c")))
    found = [*parsed.findings, *define(declared, [], [])]
    return declared.module, [finding for finding in found if finding.severity != "hint"]


def outcome_of(evaluator):
    """The result, or the `Failure`."""
    try:
        return evaluator.result()
    except Failure as failure:
        return failure


def describe(outcome):
    return f"!{outcome.code.local}" if isinstance(outcome, Failure) else ", ".join(map(_describe_item, outcome))


def _describe_item(item):
    match item:
        case Zipped():
            return ".".join(str(max(index, 0)) for index in item.place[1:]) + _describe_tree(item.tree)
        case Atomic(name, text):
            while name in BASE_OF and name not in TYPE_NAMES.split():
                name = BASE_OF[name]
            return f"{name if name in BASE_OF else 'other'}:{text.rpartition('}')[2] if name == 'QName' else text}"
        case ArrayItem(members):
            return f"[{'; '.join(map(describe, members))}]"
        case MapItem(entries):
            return f"map of {len(entries)}"
    return f"function#{item.arity}"


def _describe_tree(tree):
    match tree.kind:
        case "element" | "document":
            parts = [*sorted(map(_describe_tree, tree.attributes)), *map(_describe_tree, tree.children)]
            return f"{tree.name.uri} {tree.name.local}({''.join(parts)})"
        case "attribute":
            return f"@{tree.name.uri} {tree.name.local}={tree.value};"
        case "text":
            return f'"{tree.value}"'
    return f"#{tree.name.local}={tree.value};"


class Saxon:
    def __init__(self, saxonche):
        self.saxonche = saxonche
        self.processor = saxonche.PySaxonProcessor(license=False)
        self.processor.set_configuration_property("http://saxon.sf.net/feature/allowedProtocols", "file")

    def documents(self, texts):
        parsed = self.saxonche.PyXdmValue(self.processor)
        for text in texts:
            parsed.add_xdm_item(self.processor.parse_xml(xml_text=text, encoding="utf-8"))
        return parsed

    def outcomes(self, prolog, body, documents, reporter="local:describe"):
        """One for each document, from one compilation. An error that the compiler raises is written `!!CODE`."""
        each = f"try {{ {reporter}($document ! ({body})) }} catch * {{ '!' || local-name-from-QName($err:code) }}"
        text = f"""{prolog} {DESCRIBING} declare variable $documents external;
            string-join(for $document in $documents return {each}, '&#xE000;')"""
        query = self.processor.new_xquery_processor()
        query.set_parameter("documents", documents)
        try:
            return query.run_query_to_value(query_text=text, encoding="utf-8").head.string_value.split("\ue000")
        except self.saxonche.PySaxonApiError as error:
            code = re.search(r"\b[A-Z]{4}\d{4}\b", str(error))
            return [f"!!{code[0] if code else error}"] * documents.size
