"""Evaluates expressions over literals with the values package alone, so that tests can be written in XQuery."""

import re

from xqcheck.base.names import STANDARD_PREFIXES, QName
from xqcheck.dialects.dialect import dialect_named
from xqcheck.values import arithmetic, comparison, functions
from xqcheck.values.casting import cast, string_of
from xqcheck.values.collations import collation_for
from xqcheck.values.functions.sequences import atomize
from xqcheck.values.hierarchy import BASE_OF, NUMBERS, primitive_of
from xqcheck.values.model import ArrayItem, Atomic, MapItem, QueryError, Setting, Undecided

SETTING = Setting(STANDARD_PREFIXES, {})
TOKEN = re.compile(
    r"""\s*("(?:[^"]|"")*"|'(?:[^']|'')*'|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"""
    r"""|[a-zA-Z][\w-]*(?::[a-zA-Z][\w-]*)?|[!<>]=|\S)"""
)
ENTITIES = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}
VALUE_COMPARISONS = ("eq", "ne", "lt", "le", "gt", "ge")
GENERAL_COMPARISONS = ("=", "!=", "<", "<=", ">", ">=")
LEVELS = (VALUE_COMPARISONS + GENERAL_COMPARISONS, ("+", "-"), ("*", "div", "idiv", "mod"))


class Unsupported(Exception):
    """The expression is beyond this small language."""


def outcome(expression, setting=SETTING):
    """The items written as `type:text`, or an error's code, or `undecided`."""
    try:
        return describe(evaluate(expression, setting))
    except QueryError as error:
        return error.code
    except Undecided:
        return "undecided"


def describe(items):
    return ", ".join(map(describe_item, items))


def describe_item(item):
    if isinstance(item, ArrayItem):
        return "[" + "; ".join(map(describe, item.members)) + "]"
    if isinstance(item, MapItem):
        return "{" + "; ".join(sorted(f"{describe_item(key)}={describe(value)}" for key, value in item.entries)) + "}"
    return f"{item.type}:{string_of(item)}"


def evaluate(expression, setting=SETTING):
    return run(Reader(expression).whole(), setting)


class Reader:
    def __init__(self, text):
        self.tokens = ["", *reversed(TOKEN.findall(text))]

    def take(self, *wanted):
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def whole(self):
        return ("sequence", *self.listed(""))

    def listed(self, closer):
        parts = []
        while self.take(closer) is None:
            if parts and not self.take(",", ":"):
                raise Unsupported
            parts.append(self.binary(0))
        return parts

    def binary(self, level):
        if level == len(LEVELS):
            return self.cast()
        tree = self.binary(level + 1)
        while operator := self.take(*LEVELS[level]):
            tree = ("operator", operator, tree, self.binary(level + 1))
        return tree

    def cast(self):
        tree = self.primary()
        if self.take("cast") and self.take("as") and self.tokens[-1]:
            return ("call", self.tokens.pop(), tree)
        return tree

    def primary(self):
        token = self.tokens.pop()
        if token == "-":
            return ("negate", self.primary())
        if token == "(":
            return ("sequence", *self.listed(")"))
        if token == "[":
            return ("array", *self.listed("]"))
        if token == "map" and self.take("{"):
            return ("map", *self.listed("}"))
        if len(token) > 1 and token[0] in "\"'":
            text = re.sub(r"&(#x?)?(\w+);", unescape, token[1:-1].replace(token[0] * 2, token[0]))
            return ("literal", text, "string")
        if any(map(str.isdigit, token[:2])) and not token[0].isalpha():
            return ("literal", token, "double" if "e" in token.lower() else "decimal" if "." in token else "integer")
        if token[:1].isalpha() and self.take("("):
            return ("call", token if ":" in token else "fn:" + token, *self.listed(")"))
        raise Unsupported


def unescape(match):
    return chr(int(match[2], 16 if match[1] == "#x" else 10)) if match[1] else ENTITIES[match[2]]


def run(tree, setting):
    operands = [run(each, setting) for each in tree[1:] if isinstance(each, tuple)]
    match tree:
        case "literal", text, type:
            return (cast(Atomic("string", text), type),)
        case "sequence", *_:
            return sum(operands, ())
        case "array", *_:
            return (ArrayItem(tuple(operands)),)
        case "map", *_:
            keys = [convert(key, "xs:anyAtomicType")[0] for key in operands[::2]]
            return (MapItem(tuple(zip(keys, operands[1::2], strict=True))),)
        case "negate", _:
            return tuple(map(arithmetic.negate, convert(operands[0], "xs:anyAtomicType?")))
        case "operator", operator, *_:
            left, right = (convert(each, "xs:anyAtomicType")[0] for each in operands)
            return (operate(operator, left, right, setting),)
    return call(tree[1], operands, setting)


def operate(operator, left, right, setting):
    if operator in VALUE_COMPARISONS:
        return Atomic("boolean", str(comparison.compare(operator, left, right, collation_for(setting))).lower())
    if operator in GENERAL_COMPARISONS:
        return Atomic("boolean", str(comparison.general_compare(operator, left, right, setting)).lower())
    return arithmetic.calculate(operator, left, right)


def call(name, arguments, setting):
    prefix, _, local = name.partition(":")
    if prefix == "xs" and len(arguments) == 1:
        return tuple(cast(value, local, setting) for value in convert(arguments[0], "xs:anyAtomicType?"))
    for signature in dialect_named("w3c").signatures(QName(STANDARD_PREFIXES.get(prefix, ""), local)):
        if signature.accepts(len(arguments)):
            parameters = signature.parameters + signature.parameters[-1:] * len(arguments)
            converted = [convert(items, each.type) for items, each in zip(arguments, parameters, strict=False)]
            return functions.call(name, converted, setting)
    raise Unsupported


def convert(items, sequence_type):
    """The function conversion rules. What they refuse is the type checker's business."""
    item_type = sequence_type.rstrip("?*+")
    if item_type.startswith("xs:"):
        items = tuple(convert_value(value, item_type[3:]) for value in atomize(items))
    elif item_type != "item()":
        kind = {"map(*)": MapItem, "array(*)": ArrayItem}.get(item_type, ())
        if not all(isinstance(item, kind) for item in items):
            raise Unsupported
    if (not items and sequence_type[-1] not in "?*") or (len(items) > 1 and sequence_type[-1] not in "*+"):
        raise Unsupported
    return items


def convert_value(value, target):
    ancestor = value.type
    while ancestor not in (target, "anyAtomicType"):
        ancestor = BASE_OF[ancestor]
    if ancestor == target or (target == "numeric" and value.type in NUMBERS):
        return value
    promotions = (("decimal", "double"), ("float", "double"), ("anyURI", "string"))
    if (value.type == "untypedAtomic" and target != "QName") or (primitive_of(value.type), target) in promotions:
        return cast(value, target)
    raise Unsupported
