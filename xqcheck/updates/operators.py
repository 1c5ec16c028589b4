"""Updating expressions. They give no value: each checks its operands, and notes a pending update in the log."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import Final

from xqcheck.base.records import record
from xqcheck.calculus.terms import Var
from xqcheck.inference.axes.downward import CHILD_KINDS
from xqcheck.inference.axes.upward import parent_of
from xqcheck.inference.operands.coercion import match
from xqcheck.inference.operands.domains import Checked, check_count, check_each, check_items
from xqcheck.inference.operands.singletons import single_value
from xqcheck.inference.operator_call import Abandoned, OperatorCall
from xqcheck.inference.problems import CERTAIN, Fault
from xqcheck.operators.builtins.containers import flattened
from xqcheck.operators.builtins.strings import spaced
from xqcheck.operators.nodes import content as rules
from xqcheck.operators.nodes.constructors import check_text
from xqcheck.operators.registry import operator
from xqcheck.types.atoms import Node
from xqcheck.types.cardinality import map_items
from xqcheck.types.evidence import EVIDENT, UNKNOWN
from xqcheck.types.sequences import EMPTY, NEVER, Item, Type, one_of
from xqcheck.types.standard import ATTRIBUTE, NODE, NODE_OR_ATOMIC, PARENT, ROOT, any_node
from xqcheck.types.zippers import nodes_of
from xqcheck.updates.pending import Update, is_immediate, new_names, nodes_in


def _of_kinds(*kinds: str) -> Type:
    return one_of(map(any_node, kinds), UNKNOWN)


@record
class Domain:
    """What an updating expression takes as its target."""

    consumer: str
    code: str
    kinds: tuple[str, ...]
    noun: str


_INTO: Final = Domain("insert into takes", "XUTY0005", ("element", "document"), "element or document node")
_BESIDE: Final = Domain("insert before or after takes", "XUTY0006", CHILD_KINDS, "node that can have siblings")
_PLURAL: Final = r"\w+\s+(value\s+of\s+)?nodes\b"
_REPLACE: Final = Domain("replace takes", "XUTY0008", (*CHILD_KINDS, "attribute"), "node other than a document")
_RENAME: Final = Domain(
    "rename takes",
    "XUTY0012",
    ("element", "attribute", "processing-instruction"),
    "element, attribute or processing instruction",
)


@operator("insert-into insert-first insert-last")
def insert_into(site: OperatorCall) -> Type:
    target, content = _target(site, _INTO), _inserted(site)
    if _has_attributes(site, content):
        message = "attributes cannot be inserted into a document node"
        _refuse(site, target, lambda node: node.kind == "document", "XUTY0022", message, content)
    return _note(site, target, content)


@operator("insert-before insert-after")
def insert_beside(site: OperatorCall) -> Type:
    target, content = _target(site, _BESIDE), _inserted(site)
    _refuse(site, target, _is_root, "XUDY0029", "nothing can be inserted beside a node that has no parent")
    if _has_attributes(site, content):
        message = "attributes cannot be inserted beside a child of a document node"
        _refuse(site, target, _is_below_document, "XUDY0030", message, content)
    return _note(site, target, content)


@operator("delete")
def delete(site: OperatorCall) -> Type:
    return _note(site, _targets(site, "delete takes", "XUTY0007"), EMPTY)


@operator("replace-node")
def replace_node(site: OperatorCall) -> Type:
    target, content = _target(site, _REPLACE), _content(site)
    _refuse(site, target, _is_root, "XUDY0009", "a node that has no parent cannot be replaced")
    attributes = [node.kind == "attribute" for node in nodes_of(target)]
    if is_immediate(site.term):
        if not any(node.kind == "element" for node in nodes_of(target)):  # eXist takes the content as the new value
            return _note(site, target, _value(site, target), "replace-value")
    elif all(attributes):
        checked = check_items(content, ATTRIBUTE, "XUTY0011")
        site.require(1, checked, "an attribute is replaced by", "attributes")
    elif not any(attributes):
        checked = check_items(content, _of_kinds(*CHILD_KINDS), "XUTY0010")
        site.require(1, checked, "a child is replaced by", "elements, text, comments or processing instructions")
    elif content.high:
        site.may_fail(1, "XUTY0010", UNKNOWN, "the target may be an attribute or a child, and is replaced by its kind")
    return _note(site, target, content)


@operator("replace-value")
def replace_value(site: OperatorCall) -> Type:
    target = _target(site, _REPLACE)
    if is_immediate(site.term) and rules.elements_in(content := _content(site)).high:
        return _note(site, target, content, "replace-content")  # eXist keeps the nodes, where the standard atomises
    return _note(site, target, _value(site, target))


@operator("rename exist-rename")
def rename(site: OperatorCall) -> Type:
    target = _target(site, _RENAME)
    return _note(site, target, new_names(site, target), "rename")


@operator("copy")
def copy(site: OperatorCall) -> Type:
    from xqcheck.updates.copies import copy_of

    node = site.require(0, match(site.operands[0], NODE, "XUTY0013"), "copy takes", NODE)
    return map_items(node, lambda leaf: one_of((copy_of(each, site.typer) for each in nodes_of(leaf)), leaf.grade))


@operator("modify")
def modify(site: OperatorCall) -> Type:
    return EMPTY


@operator("modified")
def modified(site: OperatorCall) -> Type:
    from xqcheck.updates.copies import modified_copy

    applied = site.term.operands[1]
    assert isinstance(applied, Var)
    return modified_copy(site.operands[0], site.typer.body.definitions[applied.variable], site.typer)


def _note(site: OperatorCall, target: Type, content: Type, action: str | None = None) -> Type:
    """eXist appends what is inserted `into` a node. The standard leaves the position to the engine."""
    appends = site.term.name == "insert-into" and is_immediate(site.term)
    action = "insert-last" if appends else action or site.term.name
    site.typer.log.updates.append(Update(site.term, action, target, content, site.typer.body.types))
    return EMPTY


def _targets(site: OperatorCall, consumer: str, code: str) -> Type:
    return site.require(0, check_items(site.operands[0], NODE, code), consumer, "nodes")


def _target(site: OperatorCall, domain: Domain) -> Type:
    if is_immediate(site.term):
        return _targets(site, domain.consumer, domain.code)
    checked = check_items(site.operands[0], _of_kinds(*domain.kinds), domain.code)
    dialect = site.typer.module.dialect
    if dialect.has("several_update_targets"):
        targets = site.require(0, checked, domain.consumer, f"each target to be one {domain.noun}")
        # Code that could never work on an older release shows that a newer one is meant.
        is_newer = targets.low > 1 or re.match(_PLURAL, site.term.span.text)
        if not (is_newer or dialect.surely_has("several_update_targets")):
            several_targets = check_count(targets, 0, 1, domain.code).capped(EVIDENT)
            site.typer.require(site.term, "many", site.span(0), several_targets, domain.consumer, "exactly one target")
        return targets
    checked = checked.then(lambda nodes: check_count(nodes, 0, 1, domain.code))
    several = checked.fault and checked.fault.kind == "many"
    target = site.require(0, checked, domain.consumer, "exactly one target" if several else f"one {domain.noun}")
    present = check_count(target, 1, 1, "XUDY0027")
    if checked.fault is None or checked.fault.grade < EVIDENT:
        site.typer.require(site.term, "absent", site.span(0), present, domain.consumer, "exactly one target")
    if present.type is NEVER:
        raise Abandoned
    return present.type


def _content(site: OperatorCall) -> Type:
    checked = check_items(flattened(site.operands[1]), NODE_OR_ATOMIC, "XQTY0105")
    return nodes_in(site.require(1, checked, "an update takes", "nodes and atomic values"))


def _inserted(site: OperatorCall) -> Type:
    content = _content(site)
    if not is_immediate(site.term) and (grade := rules.late_attribute(content)):
        message = "an attribute comes after other nodes in what is inserted"
        site.may_fail(1, "XUTY0004", grade, message, "move the attributes to the start")
    return content


def _value(site: OperatorCall, target: Type) -> Type:
    """The new value, as a text node."""
    text = spaced(site.atomized(1, "replace value takes"))
    value, kinds = single_value(text), {node.kind for node in nodes_of(target)}
    if value and len(kinds) == 1:
        check_text(site, 1, kinds.pop(), value.text)
    return nodes_in(text)


def _has_attributes(site: OperatorCall, content: Type) -> bool:
    return not is_immediate(site.term) and bool(rules.attribute_presence(content))


def _refuse(
    site: OperatorCall,
    target: Type,
    refused: Callable[[Node], bool],
    code: str,
    message: str,
    attributes: Type | None = None,
) -> None:
    """Fail on the `refused` targets or, if `attributes` is given, only where that content has some."""

    def check(leaf: Item) -> Checked:
        kept = one_of((node for node in nodes_of(leaf) if not refused(node)), leaf.grade)
        grade = CERTAIN if kept is NEVER else leaf.grade
        return Checked(leaf) if kept is leaf else Checked(kept, Fault("item", code, grade, leaf))

    if not is_immediate(site.term) and (fault := check_each(target, check).fault):
        grade = fault.grade if attributes is None else min(fault.grade, rules.attribute_presence(attributes))
        site.may_fail(None, code, grade, message)


def _is_root(node: Node) -> bool:
    return node.context is ROOT


def _is_below_document(node: Node) -> bool:
    parents = parent_of(node, PARENT)
    return parents.low > 0 and all(parent.kind == "document" for parent in nodes_of(parents))
