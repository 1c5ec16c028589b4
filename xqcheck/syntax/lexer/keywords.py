"""XQuery reserves no words. Where a name can stand, a word is a keyword only if the right thing follows it."""

from __future__ import annotations

AXES = frozenset([
    "self", "child", "attribute", "descendant", "descendant-or-self", "following-sibling", "following",
    "parent", "ancestor", "ancestor-or-self", "preceding-sibling", "preceding",
])  # fmt: skip
OR_SELF_AXES = frozenset(
    ["following-or-self", "following-sibling-or-self", "preceding-or-self", "preceding-sibling-or-self"]
)
MARKLOGIC_AXES = frozenset(["namespace", "property"])

RESERVED_FUNCTION_NAMES = frozenset([
    "array", "attribute", "comment", "document-node", "element", "empty-sequence", "function", "if", "item", "map",
    "namespace-node", "node", "processing-instruction", "schema-attribute", "schema-element", "switch", "text",
    "typeswitch",
])  # fmt: skip

OPERATOR_WORDS = frozenset([
    "or", "and", "eq", "ne", "lt", "le", "gt", "ge", "is", "to", "div", "idiv", "mod", "union", "intersect", "except",
    "instance", "treat", "cast", "castable", "contains", "transform", "otherwise",
])  # fmt: skip

# XQuery 4.0 reads `element div { }` as a division, so these need a `#` to name a node.
RESERVED_NODE_NAMES = frozenset([
    "and", "case", "div", "else", "eq", "except", "follows", "follows-or-is", "for", "ge", "gt", "idiv", "intersect",
    "is", "is-not", "le", "let", "lt", "mod", "ne", "or", "otherwise", "precedes", "precedes-or-is", "return",
    "satisfies", "to", "union", "where", "while",
])  # fmt: skip

# Read as a path step, one of these is probably a mistake, and the cause of a syntax error soon after it.
UNLIKELY_NAMES = frozenset(["return", "then", "else", "satisfies", "where", "for", "let", "if", "declare"])

# As a follower: a node's name in any of its spellings, provided that `{` comes after it.
NAME_AND_BRACE = "NAME{"
# As a follower: any word but an operator.
WORD = "WORD"

_CALLEES = "$ % function fn non-deterministic nondeterministic"
_JSON_NODES = "binary array-node boolean-node null-node number-node"
_SCHEMA_NODES = (
    "attribute-decl complex-type element-decl model-group schema-component schema-facet schema-particle schema-root "
    "schema-type schema-wildcard simple-type"
)

# Words, what must follow them, and the kind of token if it is not the word itself.
_TABLE = (
    ("for", "$ tumbling sliding member key value", None),
    ("let", "$ score", None),
    ("some every copy", "$", None),
    ("if switch typeswitch function fn item empty-sequence map array record enum", "(", None),
    ("try ordered unordered map array object-node function fn", "{", None),
    ("validate", "{ lax strict type as full", None),
    ("insert delete", "node nodes", None),
    ("replace", "node nodes value", None),
    ("rename", "node nodes", None),
    ("update", "insert replace value rename delete", None),
    ("invoke", "updating", None),
    ("updating non-deterministic nondeterministic", _CALLEES, None),
    ("xquery", "version encoding", None),
    ("module using", "namespace", None),
    ("declare import", f"% {WORD}", None),
    ("node text comment namespace-node", "(", "PLAIN_TEST"),
    ("element attribute", "(", "NAMED_TEST"),
    ("schema-element schema-attribute", "(", "DECLARED_TEST"),
    ("processing-instruction", "(", "INSTRUCTION_TEST"),
    ("document-node", "(", "DOCUMENT_TEST"),
    ("jnode gnode", "(", "JNODE_TEST"),
    (f"object-node {_JSON_NODES} {_SCHEMA_NODES}", "(", "VENDOR_TEST"),
    ("document text comment", "{", "PLAIN_CONSTRUCTOR"),
    ("element attribute processing-instruction namespace", f"{{ {NAME_AND_BRACE}", "NAMED_CONSTRUCTOR"),
    (_JSON_NODES, "{", "VENDOR_CONSTRUCTOR"),
)


def _by_word() -> dict[str, dict[str, str]]:
    openers: dict[str, dict[str, str]] = {word: {} for word in UNLIKELY_NAMES}
    for words, followers, kind in _TABLE:
        for word in words.split():
            openers.setdefault(word, {}).update(dict.fromkeys(followers.split(), kind or word))
    return openers


# For each word that can open a construct, the kind of its token by what follows.
OPENERS = _by_word()
