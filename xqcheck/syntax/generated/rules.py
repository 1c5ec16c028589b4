"""Generated from grammars/XQuery.g4 by tools/generate_parser.py. Do not edit."""

from xqcheck.base.source import Span
from xqcheck.syntax.builders.clauses import count_clause as build_count_clause
from xqcheck.syntax.builders.clauses import flwor as build_flwor
from xqcheck.syntax.builders.clauses import for_binding as build_for_binding
from xqcheck.syntax.builders.clauses import for_bindings as build_for_bindings
from xqcheck.syntax.builders.clauses import group_by_clause as build_group_by_clause
from xqcheck.syntax.builders.clauses import grouping_key as build_grouping_key
from xqcheck.syntax.builders.clauses import let_binding as build_let_binding
from xqcheck.syntax.builders.clauses import let_clause as build_let_clause
from xqcheck.syntax.builders.clauses import order_by_clause as build_order_by_clause
from xqcheck.syntax.builders.clauses import order_key as build_order_key
from xqcheck.syntax.builders.clauses import where_clause as build_where_clause
from xqcheck.syntax.builders.clauses import window_clause as build_window_clause
from xqcheck.syntax.builders.clauses import window_condition as build_window_condition
from xqcheck.syntax.builders.constructors import apostrophe_attribute as build_apostrophe_attribute
from xqcheck.syntax.builders.constructors import child_element as build_child_element
from xqcheck.syntax.builders.constructors import computed as build_computed
from xqcheck.syntax.builders.constructors import element as build_element
from xqcheck.syntax.builders.constructors import enclosed_in_apostrophes as build_enclosed_in_apostrophes
from xqcheck.syntax.builders.constructors import enclosed_in_element as build_enclosed_in_element
from xqcheck.syntax.builders.constructors import enclosed_in_quotes as build_enclosed_in_quotes
from xqcheck.syntax.builders.constructors import object_constructor as build_object_constructor
from xqcheck.syntax.builders.constructors import quoted_attribute as build_quoted_attribute
from xqcheck.syntax.builders.constructors import vendor_constructor as build_vendor_constructor
from xqcheck.syntax.builders.control import catch_clause as build_catch_clause
from xqcheck.syntax.builders.control import catch_variables as build_catch_variables
from xqcheck.syntax.builders.control import conditional as build_conditional
from xqcheck.syntax.builders.control import default_case as build_default_case
from xqcheck.syntax.builders.control import quantified as build_quantified
from xqcheck.syntax.builders.control import quantifier_binding as build_quantifier_binding
from xqcheck.syntax.builders.control import switch_case as build_switch_case
from xqcheck.syntax.builders.control import switch_expression as build_switch_expression
from xqcheck.syntax.builders.control import try_catch as build_try_catch
from xqcheck.syntax.builders.control import type_case as build_type_case
from xqcheck.syntax.builders.control import typeswitch as build_typeswitch
from xqcheck.syntax.builders.declarations import annotated_declaration as build_annotated_declaration
from xqcheck.syntax.builders.declarations import base_uri_setter as build_base_uri_setter
from xqcheck.syntax.builders.declarations import context_item_declaration as build_context_item_declaration
from xqcheck.syntax.builders.declarations import decimal_format as build_decimal_format
from xqcheck.syntax.builders.declarations import default_decimal_format as build_default_decimal_format
from xqcheck.syntax.builders.declarations import default_uri_setter as build_default_uri_setter
from xqcheck.syntax.builders.declarations import empty_order_setter as build_empty_order_setter
from xqcheck.syntax.builders.declarations import format_property as build_format_property
from xqcheck.syntax.builders.declarations import full_text_setter as build_full_text_setter
from xqcheck.syntax.builders.declarations import function_declaration as build_function_declaration
from xqcheck.syntax.builders.declarations import keyword_annotation as build_keyword_annotation
from xqcheck.syntax.builders.declarations import keyword_setter as build_keyword_setter
from xqcheck.syntax.builders.declarations import module_declaration as build_module_declaration
from xqcheck.syntax.builders.declarations import module_import as build_module_import
from xqcheck.syntax.builders.declarations import namespace_declaration as build_namespace_declaration
from xqcheck.syntax.builders.declarations import option_declaration as build_option_declaration
from xqcheck.syntax.builders.declarations import schema_import as build_schema_import
from xqcheck.syntax.builders.declarations import stylesheet_import as build_stylesheet_import
from xqcheck.syntax.builders.declarations import using_namespace as build_using_namespace
from xqcheck.syntax.builders.declarations import variable_declaration as build_variable_declaration
from xqcheck.syntax.builders.declarations import version_declaration as build_version_declaration
from xqcheck.syntax.builders.operators import additive as build_additive
from xqcheck.syntax.builders.operators import additive_link as build_additive_link
from xqcheck.syntax.builders.operators import arrow as build_arrow
from xqcheck.syntax.builders.operators import binary_link as build_binary_link
from xqcheck.syntax.builders.operators import full_text_link as build_full_text_link
from xqcheck.syntax.builders.operators import ignored_nodes as build_ignored_nodes
from xqcheck.syntax.builders.operators import operand as build_operand
from xqcheck.syntax.builders.operators import operation as build_operation
from xqcheck.syntax.builders.operators import position_filter as build_position_filter
from xqcheck.syntax.builders.operators import search_range as build_search_range
from xqcheck.syntax.builders.operators import search_words as build_search_words
from xqcheck.syntax.builders.operators import selection as build_selection
from xqcheck.syntax.builders.operators import sign as build_sign
from xqcheck.syntax.builders.operators import simple_map as build_simple_map
from xqcheck.syntax.builders.operators import ternary as build_ternary
from xqcheck.syntax.builders.operators import weighted as build_weighted
from xqcheck.syntax.builders.paths import application as build_application
from xqcheck.syntax.builders.paths import argument_list as build_argument_list
from xqcheck.syntax.builders.paths import axis_step as build_axis_step
from xqcheck.syntax.builders.paths import key_name as build_key_name
from xqcheck.syntax.builders.paths import lookup as build_lookup
from xqcheck.syntax.builders.paths import next_step as build_next_step
from xqcheck.syntax.builders.paths import postfix as build_postfix
from xqcheck.syntax.builders.paths import predicate as build_predicate
from xqcheck.syntax.builders.paths import relative_path as build_relative_path
from xqcheck.syntax.builders.paths import rooted_path as build_rooted_path
from xqcheck.syntax.builders.paths import steps_from_root as build_steps_from_root
from xqcheck.syntax.builders.paths import unary_lookup as build_unary_lookup
from xqcheck.syntax.builders.primaries import context_item as build_context_item
from xqcheck.syntax.builders.primaries import curly_array as build_curly_array
from xqcheck.syntax.builders.primaries import enclosed as build_enclosed
from xqcheck.syntax.builders.primaries import expression as build_expression
from xqcheck.syntax.builders.primaries import extension as build_extension
from xqcheck.syntax.builders.primaries import function_use as build_function_use
from xqcheck.syntax.builders.primaries import inline_function as build_inline_function
from xqcheck.syntax.builders.primaries import interpolation as build_interpolation
from xqcheck.syntax.builders.primaries import map_constructor as build_map_constructor
from xqcheck.syntax.builders.primaries import map_entry as build_map_entry
from xqcheck.syntax.builders.primaries import ordering as build_ordering
from xqcheck.syntax.builders.primaries import parenthesized as build_parenthesized
from xqcheck.syntax.builders.primaries import square_array as build_square_array
from xqcheck.syntax.builders.primaries import string_constructor as build_string_constructor
from xqcheck.syntax.builders.primaries import typed_variable as build_typed_variable
from xqcheck.syntax.builders.primaries import validation as build_validation
from xqcheck.syntax.builders.primaries import variable_reference as build_variable_reference
from xqcheck.syntax.builders.sequence_types import annotation as build_annotation
from xqcheck.syntax.builders.sequence_types import any_item as build_any_item
from xqcheck.syntax.builders.sequence_types import array_type as build_array_type
from xqcheck.syntax.builders.sequence_types import cast_target as build_cast_target
from xqcheck.syntax.builders.sequence_types import declared_test as build_declared_test
from xqcheck.syntax.builders.sequence_types import document_test as build_document_test
from xqcheck.syntax.builders.sequence_types import function_type as build_function_type
from xqcheck.syntax.builders.sequence_types import instruction_test as build_instruction_test
from xqcheck.syntax.builders.sequence_types import map_type as build_map_type
from xqcheck.syntax.builders.sequence_types import named_test as build_named_test
from xqcheck.syntax.builders.sequence_types import named_type as build_named_type
from xqcheck.syntax.builders.sequence_types import plain_test as build_plain_test
from xqcheck.syntax.builders.sequence_types import sequence_type as build_sequence_type
from xqcheck.syntax.builders.sequence_types import vendor_test as build_vendor_test
from xqcheck.syntax.builders.updates import bare_update as build_bare_update
from xqcheck.syntax.builders.updates import copy_binding as build_copy_binding
from xqcheck.syntax.builders.updates import copy_modify as build_copy_modify
from xqcheck.syntax.builders.updates import delete as build_delete
from xqcheck.syntax.builders.updates import immediate_update as build_immediate_update
from xqcheck.syntax.builders.updates import insert as build_insert
from xqcheck.syntax.builders.updates import invocation as build_invocation
from xqcheck.syntax.builders.updates import rename as build_rename
from xqcheck.syntax.builders.updates import replace as build_replace
from xqcheck.syntax.builders.updates import transform_with as build_transform_with
from xqcheck.syntax.lexer.markup import TokenSource

_new = tuple.__new__
UNIT_START = frozenset(['%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'declare', 'delete', 'every', 'for', 'function', 'if', 'import', 'insert', 'invoke', 'let', 'map', 'module', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'using', 'validate', 'xquery'])
DECLARATION_START = frozenset(['declare', 'import', 'module', 'using', 'xquery'])
KINDS_0 = frozenset(['declare', 'import', 'module', 'using', 'xquery'])
KINDS_1 = frozenset(['%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate'])
KINDS_2 = frozenset(['%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'declare', 'delete', 'every', 'for', 'function', 'if', 'import', 'insert', 'invoke', 'let', 'map', 'module', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'using', 'validate', 'xquery'])
KINDS_3 = frozenset(['module', 'schema', 'stylesheet'])
KINDS_4 = frozenset(['%', 'base-uri', 'boundary-space', 'construction', 'context', 'copy-namespaces', 'decimal-format', 'default', 'ft-option', 'function', 'namespace', 'option', 'ordering', 'private', 'revalidation', 'updating', 'variable'])
KINDS_5 = frozenset(['%', 'function', 'private', 'updating', 'variable'])
KINDS_6 = frozenset(['boundary-space', 'construction', 'copy-namespaces', 'ordering', 'revalidation'])
KINDS_7 = frozenset(['collation', 'decimal-format', 'element', 'function', 'order'])
KINDS_8 = frozenset(['collation', 'element', 'function'])
KINDS_9 = frozenset(['encoding', 'version'])
KINDS_10 = frozenset(['STRING'])
KINDS_11 = frozenset(['encoding'])
KINDS_12 = frozenset([])
KINDS_13 = frozenset(['namespace'])
KINDS_14 = frozenset(['NCNAME'])
KINDS_15 = frozenset(['='])
KINDS_16 = frozenset(['STRING', 'default', 'namespace'])
KINDS_17 = frozenset(['element'])
KINDS_18 = frozenset(['at'])
KINDS_19 = frozenset([','])
KINDS_20 = frozenset(['STRING', 'namespace'])
KINDS_21 = frozenset(['boundary-space', 'construction'])
KINDS_22 = frozenset(['preserve', 'strip'])
KINDS_23 = frozenset(['ordered', 'unordered'])
KINDS_24 = frozenset(['lax', 'skip', 'strict'])
KINDS_25 = frozenset(['no-preserve', 'preserve'])
KINDS_26 = frozenset(['inherit', 'no-inherit'])
KINDS_27 = frozenset(['using'])
KINDS_28 = frozenset(['element', 'function'])
KINDS_29 = frozenset(['empty'])
KINDS_30 = frozenset(['greatest', 'least'])
KINDS_31 = frozenset(['NAME'])
KINDS_32 = frozenset(['item'])
KINDS_33 = frozenset([':=', 'as', 'external'])
KINDS_34 = frozenset(['%', '(', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'empty-sequence', 'function', 'item', 'map'])
KINDS_35 = frozenset([':='])
KINDS_36 = frozenset([':=', 'external'])
KINDS_37 = frozenset(['%', 'private', 'updating'])
KINDS_38 = frozenset(['private', 'updating'])
KINDS_39 = frozenset(['%', '(', 'function', 'private', 'updating', 'variable'])
KINDS_40 = frozenset([')', 'FRACTION', 'INTEGER', 'STRING'])
KINDS_41 = frozenset(['FRACTION', 'INTEGER', 'STRING'])
KINDS_42 = frozenset(['function', 'variable'])
KINDS_43 = frozenset(['VARIABLE'])
KINDS_44 = frozenset([':=', 'external', '{'])
KINDS_45 = frozenset(['('])
KINDS_46 = frozenset([')', 'VARIABLE'])
KINDS_47 = frozenset(['as', 'external', '{'])
KINDS_48 = frozenset(['external', '{'])
KINDS_49 = frozenset([')', ',', ':=', 'allowing', 'as', 'at', 'collation', 'count', 'external', 'for', 'group', 'in', 'let', 'order', 'return', 'score', 'stable', 'where', '{'])
KINDS_50 = frozenset(['%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '}'])
KINDS_51 = frozenset(['!', '!!', '!=', '(', ')', '*', '+', ',', '-', '/', '//', ':', ':=', '<', '<<', '<=', '=', '=>', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'all', 'and', 'any', 'as', 'ascending', 'at', 'before', 'case', 'cast', 'castable', 'catch', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'paragraphs', 'phrase', 'preceding', 'return', 'same', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'transform', 'treat', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', 'words', '{', '|', '||', '}'])
KINDS_52 = frozenset(['%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'function', 'map', 'object-node', 'ordered', 'unordered', 'validate'])
KINDS_53 = frozenset(['for', 'let'])
KINDS_54 = frozenset(['every', 'some'])
KINDS_55 = frozenset(['invoke', 'non-deterministic', 'updating'])
KINDS_56 = frozenset(['then'])
KINDS_57 = frozenset(['if'])
KINDS_58 = frozenset(['case'])
KINDS_59 = frozenset(['return'])
KINDS_60 = frozenset(['%', '(', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VARIABLE', 'VENDOR_TEST', 'array', 'empty-sequence', 'function', 'item', 'map'])
KINDS_61 = frozenset(['as'])
KINDS_62 = frozenset(['VARIABLE', 'return'])
KINDS_63 = frozenset(['{'])
KINDS_64 = frozenset(['(', 'NAME', 'WILDCARD'])
KINDS_65 = frozenset(['NAME', 'WILDCARD'])
KINDS_66 = frozenset([')', ','])
KINDS_67 = frozenset(['count', 'for', 'group', 'let', 'order', 'stable', 'where'])
KINDS_68 = frozenset(['VARIABLE', 'sliding', 'tumbling'])
KINDS_69 = frozenset(['sliding', 'tumbling'])
KINDS_70 = frozenset(['order', 'stable'])
KINDS_71 = frozenset(['at', 'in', 'score'])
KINDS_72 = frozenset(['in', 'score'])
KINDS_73 = frozenset(['in'])
KINDS_74 = frozenset(['VARIABLE', 'score'])
KINDS_75 = frozenset(['window'])
KINDS_76 = frozenset(['VARIABLE', 'at', 'next', 'previous', 'when'])
KINDS_77 = frozenset(['end', 'only'])
KINDS_78 = frozenset(['end'])
KINDS_79 = frozenset(['at', 'next', 'previous', 'when'])
KINDS_80 = frozenset(['next', 'previous', 'when'])
KINDS_81 = frozenset(['next', 'when'])
KINDS_82 = frozenset(['when'])
KINDS_83 = frozenset(['count', 'for', 'group', 'let', 'order', 'return', 'stable', 'where'])
KINDS_84 = frozenset(['by'])
KINDS_85 = frozenset([',', 'count', 'for', 'group', 'let', 'order', 'return', 'stable', 'where'])
KINDS_86 = frozenset(['order'])
KINDS_87 = frozenset(['ascending', 'descending'])
KINDS_88 = frozenset([',', 'collation', 'count', 'empty', 'for', 'group', 'let', 'order', 'return', 'stable', 'where'])
KINDS_89 = frozenset([',', 'collation', 'count', 'for', 'group', 'let', 'order', 'return', 'stable', 'where'])
KINDS_90 = frozenset(['node', 'nodes'])
KINDS_91 = frozenset(['first', 'last'])
KINDS_92 = frozenset(['into'])
KINDS_93 = frozenset(['after', 'before', 'into'])
KINDS_94 = frozenset(['after', 'as', 'before', 'into'])
KINDS_95 = frozenset(['node', 'value'])
KINDS_96 = frozenset(['of'])
KINDS_97 = frozenset(['node'])
KINDS_98 = frozenset(['non-deterministic', 'updating'])
KINDS_99 = frozenset(['%', '(', '.', '?', 'FRACTION', 'FUNCTION', 'INTEGER', 'NAMED_CONSTRUCTOR', 'PLAIN_CONSTRUCTOR', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'function', 'map', 'non-deterministic', 'object-node', 'ordered', 'unordered', 'updating'])
KINDS_100 = frozenset(['delete', 'insert', 'rename', 'replace', 'value'])
KINDS_101 = frozenset(['following', 'into', 'preceding'])
KINDS_102 = frozenset(['replace', 'value'])
KINDS_103 = frozenset(['!=', '*', '+', '-', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', 'and', 'contains', 'div', 'eq', 'except', 'ge', 'gt', 'idiv', 'intersect', 'is', 'isnot', 'le', 'lt', 'mod', 'ne', 'or', 'to', 'union', '|', '||'])
KINDS_104 = frozenset(['??', 'update'])
KINDS_105 = frozenset(['!=', '*', '+', '-', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', 'and', 'div', 'eq', 'except', 'ge', 'gt', 'idiv', 'intersect', 'is', 'isnot', 'le', 'lt', 'mod', 'ne', 'or', 'to', 'union', '|', '||'])
KINDS_106 = frozenset(['+', '-'])
KINDS_107 = frozenset(['=>', 'UPDATE_BEFORE_BRACE', 'transform'])
KINDS_108 = frozenset(['%', '(', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'function', 'map', 'object-node', 'ordered', 'unordered'])
KINDS_109 = frozenset(['%', '(', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'function', 'map', 'object-node', 'ordered', 'unordered', 'validate'])
KINDS_110 = frozenset(['UPDATE_BEFORE_BRACE', 'transform'])
KINDS_111 = frozenset(['(', 'NAME', 'VARIABLE'])
KINDS_112 = frozenset(['(', 'VARIABLE'])
KINDS_113 = frozenset(['with'])
KINDS_114 = frozenset(['as', 'full', 'lax', 'strict', 'type', '{'])
KINDS_115 = frozenset(['full', 'lax', 'strict'])
KINDS_116 = frozenset(['as', 'type'])
KINDS_117 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '=>', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'transform', 'treat', 'union', 'update', 'where', 'with', 'words', '|', '||', '}'])
KINDS_118 = frozenset(['PRAGMA', '{'])
KINDS_119 = frozenset(['%', '(', '.', '..', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'function', 'map', 'object-node', 'ordered', 'unordered'])
KINDS_120 = frozenset(['/', '//'])
KINDS_121 = frozenset(['!', '!!', '!=', '%', '(', ')', '*', '+', ',', '-', '.', '..', ':', ':=', '<', '<<', '<=', '=', '=>', '>', '>=', '>>', '?', '?:', '??', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'ELSE_IF', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'START_TAG', 'STRING', 'UPDATE_BEFORE_BRACE', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', ']', '``[', 'after', 'and', 'array', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'for', 'function', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'map', 'mod', 'modify', 'ne', 'object-node', 'only', 'or', 'order', 'ordered', 'paragraphs', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'transform', 'treat', 'union', 'unordered', 'update', 'where', 'with', 'words', '|', '||', '}'])
KINDS_122 = frozenset(['%', '(', '.', '?', 'FRACTION', 'FUNCTION', 'INTEGER', 'NAMED_CONSTRUCTOR', 'PLAIN_CONSTRUCTOR', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'function', 'map', 'object-node', 'ordered', 'unordered'])
KINDS_123 = frozenset(['..', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'WILDCARD'])
KINDS_124 = frozenset(['@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'WILDCARD'])
KINDS_125 = frozenset(['@', 'AXIS'])
KINDS_126 = frozenset(['DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'WILDCARD'])
KINDS_127 = frozenset(['!', '!!', '!=', ')', '*', '+', ',', '-', '/', '//', ':', ':=', '<', '<<', '<=', '=', '=>', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'transform', 'treat', 'union', 'update', 'where', 'with', 'words', '|', '||', '}'])
KINDS_128 = frozenset(['DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST'])
KINDS_129 = frozenset(['!', '!!', '!=', '(', ')', '*', '+', ',', '-', '/', '//', ':', ':=', '<', '<<', '<=', '=', '=>', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'transform', 'treat', 'union', 'update', 'where', 'with', 'words', '{', '|', '||', '}'])
KINDS_130 = frozenset(['(', '?', '['])
KINDS_131 = frozenset(['!', '!!', '!=', '(', ')', '*', '+', ',', '-', '/', '//', ':', ':=', '<', '<<', '<=', '=', '=>', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'transform', 'treat', 'union', 'update', 'where', 'with', 'words', '|', '||', '}'])
KINDS_132 = frozenset(['(', '*', 'INTEGER', 'NCNAME'])
KINDS_133 = frozenset(['(', 'INTEGER', 'NCNAME'])
KINDS_134 = frozenset(['%', '(', ')', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLACEHOLDER', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate'])
KINDS_135 = frozenset(['%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLACEHOLDER', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate'])
KINDS_136 = frozenset(['NAMED_CONSTRUCTOR', 'PLAIN_CONSTRUCTOR'])
KINDS_137 = frozenset(['%', 'function'])
KINDS_138 = frozenset(['%', '(', ')', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate'])
KINDS_139 = frozenset(['#', '('])
KINDS_140 = frozenset(['INTEGER'])
KINDS_141 = frozenset(['as', '{'])
KINDS_142 = frozenset([':', ':='])
KINDS_143 = frozenset(['%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', ']', '``[', 'array', 'copy', 'delete', 'every', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate'])
KINDS_144 = frozenset(['TEMPLATE_TEXT', '`{'])
KINDS_145 = frozenset(['NAME', '{'])
KINDS_146 = frozenset(['APOSTROPHE_ATTRIBUTE', 'QUOTED_ATTRIBUTE'])
KINDS_147 = frozenset(['ELEMENT_TEXT', 'START_TAG', 'XML_COMMENT', 'XML_INSTRUCTION', '{'])
KINDS_148 = frozenset(['/>', '>'])
KINDS_149 = frozenset(['QUOTED_TEXT', '{'])
KINDS_150 = frozenset(['APOSTROPHE_TEXT', '{'])
KINDS_151 = frozenset([')'])
KINDS_152 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', ']', 'after', 'allowing', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'external', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'in', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'score', 'sentences', 'stable', 'start', 'times', 'to', 'union', 'update', 'where', 'with', 'words', '{', '|', '||', '}'])
KINDS_153 = frozenset(['%', '(', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'function', 'item', 'map'])
KINDS_154 = frozenset(['*', '+', '?'])
KINDS_155 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'treat', 'union', 'update', 'where', 'with', 'words', '|', '||', '}'])
KINDS_156 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'treat', 'union', 'update', 'where', 'with', 'words', '|', '||', '}'])
KINDS_157 = frozenset(['%', '(', ')', '*', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'empty-sequence', 'function', 'item', 'map'])
KINDS_158 = frozenset(['%', '(', ')', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'empty-sequence', 'function', 'item', 'map'])
KINDS_159 = frozenset([')', '*', 'NAME'])
KINDS_160 = frozenset(['%', '(', '*', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'empty-sequence', 'function', 'item', 'map'])
KINDS_161 = frozenset([')', 'STRING'])
KINDS_162 = frozenset(['!', '!!', '!=', ')', '*', '+', ',', '-', '/', '//', ':', ':=', '<', '<<', '<=', '=', '=>', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'allowing', 'and', 'as', 'ascending', 'at', 'before', 'case', 'cast', 'castable', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'external', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'in', 'instance', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'paragraphs', 'preceding', 'return', 'satisfies', 'score', 'sentences', 'stable', 'start', 'times', 'to', 'transform', 'treat', 'union', 'update', 'where', 'with', 'words', '{', '|', '||', '}'])
KINDS_163 = frozenset([')', 'NAME', 'WILDCARD'])
KINDS_164 = frozenset([')', '?'])
KINDS_165 = frozenset([')', 'NCNAME', 'STRING'])
KINDS_166 = frozenset([')', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST'])
KINDS_167 = frozenset([')', 'NAME', 'STRING', 'WILDCARD'])
KINDS_168 = frozenset(['NAME', 'STRING', 'WILDCARD'])
KINDS_169 = frozenset(['text'])
KINDS_170 = frozenset(['(', 'PRAGMA', 'STRING', 'ftnot', '{'])
KINDS_171 = frozenset(['content'])
KINDS_172 = frozenset(['except', 'intersect', 'union', '|'])
KINDS_173 = frozenset(['ftand', 'ftor', 'not'])
KINDS_174 = frozenset(['at', 'different', 'distance', 'entire', 'ordered', 'same', 'window'])
KINDS_175 = frozenset(['(', 'PRAGMA', 'STRING', '{'])
KINDS_176 = frozenset(['STRING', '{'])
KINDS_177 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', '|', '||', '}'])
KINDS_178 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'all', 'and', 'any', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'phrase', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', '|', '||', '}'])
KINDS_179 = frozenset(['at', 'exactly', 'from'])
KINDS_180 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', 'word', '|', '||', '}'])
KINDS_181 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', '|', '||', '}'])
KINDS_182 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', 'words', '|', '||', '}'])
KINDS_183 = frozenset(['(', 'PRAGMA', 'STRING', 'ftnot', '{', '}'])
KINDS_184 = frozenset(['at', 'exactly'])
KINDS_185 = frozenset(['least', 'most'])
KINDS_186 = frozenset(['*', '+', '-', 'div', 'idiv', 'mod'])
KINDS_187 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'ordered', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'where', 'window', 'with', 'without', '|', '||', '}'])
KINDS_188 = frozenset(['different', 'same'])
KINDS_189 = frozenset(['paragraph', 'sentence'])
KINDS_190 = frozenset(['end', 'start'])
KINDS_191 = frozenset(['paragraphs', 'sentences', 'words'])
KINDS_192 = frozenset(['case', 'diacritics', 'fuzzy', 'language', 'lowercase', 'no', 'option', 'stemming', 'stop', 'thesaurus', 'uppercase', 'wildcards'])
KINDS_193 = frozenset(['case', 'diacritics'])
KINDS_194 = frozenset(['insensitive', 'sensitive'])
KINDS_195 = frozenset(['stemming', 'stop', 'thesaurus', 'wildcards'])
KINDS_196 = frozenset(['words'])
KINDS_197 = frozenset(['(', 'at', 'default'])
KINDS_198 = frozenset(['at', 'default'])
KINDS_199 = frozenset(['(', 'at'])
KINDS_200 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'INTEGER', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', '|', '||', '}'])
KINDS_201 = frozenset(['errors'])
KINDS_202 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'exactly', 'except', 'following', 'for', 'from', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'preceding', 'relationship', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', '|', '||', '}'])
KINDS_203 = frozenset(['!!', '!=', ')', '*', '+', ',', '-', ':', ':=', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'exactly', 'except', 'following', 'for', 'from', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'union', 'update', 'using', 'weight', 'where', 'window', 'with', 'without', '|', '||', '}'])
KINDS_204 = frozenset(['except', 'union'])


class Rules(TokenSource):
    __slots__ = ()

    def unit(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_0:
            _value = self.declaration()
        elif self.kind in KINDS_1:
            _value = self.expression()
        else:
            raise self.mismatch(KINDS_2, 'unit', _start)
        return _value

    def declaration(self):
        _start = self.start
        _value = None
        if self.kind == 'xquery':
            _value = self.version_declaration()
        elif self.kind == 'module':
            _value = self.module_declaration()
        elif self.kind == 'import':
            self.advance(KINDS_3)
            _value = self.imported()
        elif self.kind == 'declare':
            self.advance(KINDS_4)
            _value = self.declared()
        elif self.kind == 'using':
            _value = self.using_namespace()
        else:
            raise self.mismatch(KINDS_0, 'declaration', _start)
        return _value

    def imported(self):
        _start = self.start
        _value = None
        if self.kind == 'schema':
            _value = self.schema_import()
        elif self.kind == 'module':
            _value = self.module_import()
        elif self.kind == 'stylesheet':
            _value = self.stylesheet_import()
        else:
            raise self.mismatch(KINDS_3, 'imported', _start)
        return _value

    def declared(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_5:
            _value = self.annotated_declaration()
        elif self.kind == 'namespace':
            _value = self.namespace_declaration()
        elif self.kind == 'option':
            _value = self.option_declaration()
        elif self.kind == 'context':
            _value = self.context_item_declaration()
        elif self.kind in KINDS_6:
            _value = self.keyword_setter()
        elif self.kind == 'base-uri':
            _value = self.base_uri_setter()
        elif self.kind == 'ft-option':
            _value = self.full_text_setter()
        elif self.kind == 'decimal-format':
            _value = self.decimal_format()
        elif self.kind == 'default':
            self.advance(KINDS_7)
            _value = self.default_declared()
        else:
            raise self.mismatch(KINDS_4, 'declared', _start)
        return _value

    def default_declared(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_8:
            _value = self.default_uri_setter()
        elif self.kind == 'order':
            _value = self.empty_order_setter()
        elif self.kind == 'decimal-format':
            _value = self.default_decimal_format()
        else:
            raise self.mismatch(KINDS_7, 'default_declared', _start)
        return _value

    def version_declaration(self):
        _start = self.start
        version = None
        encoding = None
        if self.kind != 'xquery':
            raise self.mismatch({'xquery'}, 'version_declaration', _start)
        self.advance(KINDS_9)
        if self.kind == 'version':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'version_declaration', _start)
            version = self.advance(KINDS_11)
            if self.kind == 'encoding':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'version_declaration', _start)
                encoding = self.advance(KINDS_12)
        elif self.kind == 'encoding':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'version_declaration', _start)
            encoding = self.advance(KINDS_12)
        else:
            raise self.mismatch(KINDS_9, 'version_declaration', _start)
        return build_version_declaration(_new(Span, (self.source, _start, self.previous_end)), version, encoding)

    def module_declaration(self):
        _start = self.start
        prefix = None
        uri = None
        if self.kind != 'module':
            raise self.mismatch({'module'}, 'module_declaration', _start)
        self.advance(KINDS_13)
        if self.kind != 'namespace':
            raise self.mismatch({'namespace'}, 'module_declaration', _start)
        self.advance(KINDS_14)
        if self.kind != 'NCNAME':
            raise self.mismatch({'NCNAME'}, 'module_declaration', _start)
        prefix = self.advance(KINDS_15)
        if self.kind != '=':
            raise self.mismatch({'='}, 'module_declaration', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'module_declaration', _start)
        uri = self.advance(KINDS_12)
        return build_module_declaration(_new(Span, (self.source, _start, self.previous_end)), prefix, uri)

    def namespace_declaration(self):
        _start = self.start
        prefix = None
        uri = None
        if self.kind != 'namespace':
            raise self.mismatch({'namespace'}, 'namespace_declaration', _start)
        self.advance(KINDS_14)
        if self.kind != 'NCNAME':
            raise self.mismatch({'NCNAME'}, 'namespace_declaration', _start)
        prefix = self.advance(KINDS_15)
        if self.kind != '=':
            raise self.mismatch({'='}, 'namespace_declaration', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'namespace_declaration', _start)
        uri = self.advance(KINDS_12)
        return build_namespace_declaration(_new(Span, (self.source, _start, self.previous_end)), prefix, uri)

    def using_namespace(self):
        _start = self.start
        uri = None
        if self.kind != 'using':
            raise self.mismatch({'using'}, 'using_namespace', _start)
        self.advance(KINDS_13)
        if self.kind != 'namespace':
            raise self.mismatch({'namespace'}, 'using_namespace', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'using_namespace', _start)
        uri = self.advance(KINDS_12)
        return build_using_namespace(self.log, _new(Span, (self.source, _start, self.previous_end)))

    def schema_import(self):
        _start = self.start
        uri = None
        prefix = None
        as_default = None
        locations = []
        if self.kind != 'schema':
            raise self.mismatch({'schema'}, 'schema_import', _start)
        self.advance(KINDS_16)
        if self.kind == 'namespace':
            self.advance(KINDS_14)
            if self.kind != 'NCNAME':
                raise self.mismatch({'NCNAME'}, 'schema_import', _start)
            prefix = self.advance(KINDS_15)
            if self.kind != '=':
                raise self.mismatch({'='}, 'schema_import', _start)
            self.advance(KINDS_10)
        elif self.kind == 'default':
            as_default = self.advance(KINDS_17)
            if self.kind != 'element':
                raise self.mismatch({'element'}, 'schema_import', _start)
            self.advance(KINDS_13)
            if self.kind != 'namespace':
                raise self.mismatch({'namespace'}, 'schema_import', _start)
            self.advance(KINDS_10)
        elif self.kind == 'STRING':
            pass
        else:
            raise self.mismatch(KINDS_16, 'schema_import', _start)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'schema_import', _start)
        uri = self.advance(KINDS_18)
        if self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'schema_import', _start)
            _STRING = self.advance(KINDS_19)
            locations.append(_STRING)
            while self.kind == ',':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'schema_import', _start)
                _STRING = self.advance(KINDS_19)
                locations.append(_STRING)
        return build_schema_import(_new(Span, (self.source, _start, self.previous_end)), prefix, as_default, uri, tuple(locations))

    def module_import(self):
        _start = self.start
        uri = None
        prefix = None
        locations = []
        if self.kind != 'module':
            raise self.mismatch({'module'}, 'module_import', _start)
        self.advance(KINDS_20)
        if self.kind == 'namespace':
            self.advance(KINDS_14)
            if self.kind != 'NCNAME':
                raise self.mismatch({'NCNAME'}, 'module_import', _start)
            prefix = self.advance(KINDS_15)
            if self.kind != '=':
                raise self.mismatch({'='}, 'module_import', _start)
            self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'module_import', _start)
        uri = self.advance(KINDS_18)
        if self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'module_import', _start)
            _STRING = self.advance(KINDS_19)
            locations.append(_STRING)
            while self.kind == ',':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'module_import', _start)
                _STRING = self.advance(KINDS_19)
                locations.append(_STRING)
        return build_module_import(_new(Span, (self.source, _start, self.previous_end)), prefix, uri, tuple(locations))

    def stylesheet_import(self):
        _start = self.start
        location = None
        if self.kind != 'stylesheet':
            raise self.mismatch({'stylesheet'}, 'stylesheet_import', _start)
        self.advance(KINDS_18)
        if self.kind != 'at':
            raise self.mismatch({'at'}, 'stylesheet_import', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'stylesheet_import', _start)
        location = self.advance(KINDS_12)
        return build_stylesheet_import(self.log, _new(Span, (self.source, _start, self.previous_end)))

    def keyword_setter(self):
        _start = self.start
        setting = None
        words = []
        if self.kind in KINDS_21:
            setting = self.advance(KINDS_22)
            if self.kind not in KINDS_22:
                raise self.mismatch(KINDS_22, 'keyword_setter', _start)
            _tset462 = self.advance(KINDS_12)
            words.append(_tset462)
        elif self.kind == 'ordering':
            setting = self.advance(KINDS_23)
            if self.kind not in KINDS_23:
                raise self.mismatch(KINDS_23, 'keyword_setter', _start)
            _tset478 = self.advance(KINDS_12)
            words.append(_tset478)
        elif self.kind == 'revalidation':
            setting = self.advance(KINDS_24)
            if self.kind not in KINDS_24:
                raise self.mismatch(KINDS_24, 'keyword_setter', _start)
            _tset494 = self.advance(KINDS_12)
            words.append(_tset494)
        elif self.kind == 'copy-namespaces':
            setting = self.advance(KINDS_25)
            if self.kind not in KINDS_25:
                raise self.mismatch(KINDS_25, 'keyword_setter', _start)
            _tset514 = self.advance(KINDS_19)
            words.append(_tset514)
            if self.kind != ',':
                raise self.mismatch({','}, 'keyword_setter', _start)
            self.advance(KINDS_26)
            if self.kind not in KINDS_26:
                raise self.mismatch(KINDS_26, 'keyword_setter', _start)
            _tset526 = self.advance(KINDS_12)
            words.append(_tset526)
        else:
            raise self.mismatch(KINDS_6, 'keyword_setter', _start)
        return build_keyword_setter(_new(Span, (self.source, _start, self.previous_end)), setting, tuple(words))

    def base_uri_setter(self):
        _start = self.start
        uri = None
        if self.kind != 'base-uri':
            raise self.mismatch({'base-uri'}, 'base_uri_setter', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'base_uri_setter', _start)
        uri = self.advance(KINDS_12)
        return build_base_uri_setter(_new(Span, (self.source, _start, self.previous_end)), uri)

    def full_text_setter(self):
        _start = self.start
        settings = []
        if self.kind != 'ft-option':
            raise self.mismatch({'ft-option'}, 'full_text_setter', _start)
        self.advance(KINDS_27)
        while True:
            _match_option = self.match_option()
            settings.append(_match_option)
            if self.kind != 'using':
                break
        return build_full_text_setter(_new(Span, (self.source, _start, self.previous_end)))

    def default_uri_setter(self):
        _start = self.start
        uri = None
        subject = None
        if self.kind in KINDS_28:
            subject = self.advance(KINDS_13)
            if self.kind != 'namespace':
                raise self.mismatch({'namespace'}, 'default_uri_setter', _start)
            self.advance(KINDS_10)
        elif self.kind == 'collation':
            subject = self.advance(KINDS_10)
        else:
            raise self.mismatch(KINDS_8, 'default_uri_setter', _start)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'default_uri_setter', _start)
        uri = self.advance(KINDS_12)
        return build_default_uri_setter(_new(Span, (self.source, _start, self.previous_end)), subject, uri)

    def empty_order_setter(self):
        _start = self.start
        word = None
        if self.kind != 'order':
            raise self.mismatch({'order'}, 'empty_order_setter', _start)
        self.advance(KINDS_29)
        if self.kind != 'empty':
            raise self.mismatch({'empty'}, 'empty_order_setter', _start)
        self.advance(KINDS_30)
        if self.kind not in KINDS_30:
            raise self.mismatch(KINDS_30, 'empty_order_setter', _start)
        word = self.advance(KINDS_12)
        return build_empty_order_setter(_new(Span, (self.source, _start, self.previous_end)), word)

    def decimal_format(self):
        _start = self.start
        name = None
        properties = []
        if self.kind != 'decimal-format':
            raise self.mismatch({'decimal-format'}, 'decimal_format', _start)
        self.advance(KINDS_31)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'decimal_format', _start)
        name = self.advance(KINDS_14)
        while self.kind == 'NCNAME':
            _format_property = self.format_property()
            properties.append(_format_property)
        return build_decimal_format(_new(Span, (self.source, _start, self.previous_end)), name, tuple(properties))

    def default_decimal_format(self):
        _start = self.start
        properties = []
        if self.kind != 'decimal-format':
            raise self.mismatch({'decimal-format'}, 'default_decimal_format', _start)
        self.advance(KINDS_14)
        while self.kind == 'NCNAME':
            _format_property = self.format_property()
            properties.append(_format_property)
        return build_default_decimal_format(_new(Span, (self.source, _start, self.previous_end)), tuple(properties))

    def format_property(self):
        _start = self.start
        name = None
        value = None
        if self.kind != 'NCNAME':
            raise self.mismatch({'NCNAME'}, 'format_property', _start)
        name = self.advance(KINDS_15)
        if self.kind != '=':
            raise self.mismatch({'='}, 'format_property', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'format_property', _start)
        value = self.advance(KINDS_14)
        return build_format_property(self.log, name, value)

    def option_declaration(self):
        _start = self.start
        name = None
        value = None
        if self.kind != 'option':
            raise self.mismatch({'option'}, 'option_declaration', _start)
        self.advance(KINDS_31)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'option_declaration', _start)
        name = self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'option_declaration', _start)
        value = self.advance(KINDS_12)
        return build_option_declaration(_new(Span, (self.source, _start, self.previous_end)), name, value)

    def context_item_declaration(self):
        _start = self.start
        type_ = None
        value = None
        external = None
        if self.kind != 'context':
            raise self.mismatch({'context'}, 'context_item_declaration', _start)
        self.advance(KINDS_32)
        if self.kind != 'item':
            raise self.mismatch({'item'}, 'context_item_declaration', _start)
        self.advance(KINDS_33)
        if self.kind == 'as':
            self.advance(KINDS_34)
            type_ = self.sequence_type()
        if self.kind == ':=':
            self.advance(KINDS_1)
            value = self.single()
        elif self.kind == 'external':
            external = self.advance(KINDS_35)
            if self.kind == ':=':
                self.advance(KINDS_1)
                value = self.single()
        else:
            raise self.mismatch(KINDS_36, 'context_item_declaration', _start)
        return build_context_item_declaration(_new(Span, (self.source, _start, self.previous_end)), type_, value, external)

    def annotated_declaration(self):
        _start = self.start
        declares = None
        annotations = []
        while self.kind in KINDS_37:
            _declaration_annotation = self.declaration_annotation()
            annotations.append(_declaration_annotation)
        declares = self.variable_or_function()
        return build_annotated_declaration(tuple(annotations), declares)

    def declaration_annotation(self):
        _start = self.start
        _value = None
        if self.kind == '%':
            _value = self.annotation()
        elif self.kind in KINDS_38:
            _value = self.keyword_annotation()
        else:
            raise self.mismatch(KINDS_37, 'declaration_annotation', _start)
        return _value

    def keyword_annotation(self):
        _start = self.start
        word = None
        if self.kind not in KINDS_38:
            raise self.mismatch(KINDS_38, 'keyword_annotation', _start)
        word = self.advance(KINDS_5)
        return build_keyword_annotation(self.log, _new(Span, (self.source, _start, self.previous_end)), word)

    def annotation(self):
        _start = self.start
        name = None
        listed = None
        values = []
        if self.kind != '%':
            raise self.mismatch({'%'}, 'annotation', _start)
        self.advance(KINDS_31)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'annotation', _start)
        name = self.advance(KINDS_39)
        if self.kind == '(':
            listed = self.advance(KINDS_40)
            if self.kind in KINDS_41:
                _literal = self.literal()
                values.append(_literal)
                while self.kind == ',':
                    self.advance(KINDS_41)
                    _literal = self.literal()
                    values.append(_literal)
            if self.kind != ')':
                raise self.mismatch({')'}, 'annotation', _start)
            self.advance(KINDS_5)
        return build_annotation(self.log, _new(Span, (self.source, _start, self.previous_end)), name, listed, tuple(values))

    def variable_or_function(self):
        _start = self.start
        _value = None
        if self.kind == 'variable':
            _value = self.variable_declaration()
        elif self.kind == 'function':
            _value = self.function_declaration()
        else:
            raise self.mismatch(KINDS_42, 'variable_or_function', _start)
        return _value

    def variable_declaration(self):
        _start = self.start
        binding = None
        value = None
        external = None
        braced = None
        if self.kind != 'variable':
            raise self.mismatch({'variable'}, 'variable_declaration', _start)
        self.advance(KINDS_43)
        binding = self.typed_variable()
        if self.kind == ':=':
            self.advance(KINDS_1)
            value = self.expression()
        elif self.kind == 'external':
            external = self.advance(KINDS_35)
            if self.kind == ':=':
                self.advance(KINDS_1)
                value = self.expression()
        elif self.kind == '{':
            braced = self.enclosed()
        else:
            raise self.mismatch(KINDS_44, 'variable_declaration', _start)
        return build_variable_declaration(self.log, _new(Span, (self.source, _start, self.previous_end)), binding, value, external, braced)

    def function_declaration(self):
        _start = self.start
        name = None
        result = None
        body = None
        parameters = []
        if self.kind != 'function':
            raise self.mismatch({'function'}, 'function_declaration', _start)
        self.advance(KINDS_31)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'function_declaration', _start)
        name = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'function_declaration', _start)
        self.advance(KINDS_46)
        if self.kind == 'VARIABLE':
            _typed_variable = self.typed_variable()
            parameters.append(_typed_variable)
            while self.kind == ',':
                self.advance(KINDS_43)
                _typed_variable = self.typed_variable()
                parameters.append(_typed_variable)
        if self.kind != ')':
            raise self.mismatch({')'}, 'function_declaration', _start)
        self.advance(KINDS_47)
        if self.kind == 'as':
            self.advance(KINDS_34)
            result = self.sequence_type()
        if self.kind == '{':
            body = self.enclosed()
        elif self.kind == 'external':
            self.advance(KINDS_12)
        else:
            raise self.mismatch(KINDS_48, 'function_declaration', _start)
        return build_function_declaration(self.log, _new(Span, (self.source, _start, self.previous_end)), name, tuple(parameters), result, body)

    def typed_variable(self):
        _start = self.start
        name = None
        type_ = None
        if self.kind != 'VARIABLE':
            raise self.mismatch({'VARIABLE'}, 'typed_variable', _start)
        name = self.advance(KINDS_49)
        if self.kind == 'as':
            self.advance(KINDS_34)
            type_ = self.sequence_type()
        return build_typed_variable(_new(Span, (self.source, _start, self.previous_end)), name, type_)

    def expression(self):
        _start = self.start
        it = None
        others = []
        it = self.single()
        while self.kind == ',':
            self.advance(KINDS_1)
            _single = self.single()
            others.append(_single)
        if not (others):
            return it
        return build_expression(_new(Span, (self.source, _start, self.previous_end)), it, tuple(others))

    def enclosed(self):
        _start = self.start
        inner = None
        if self.kind != '{':
            raise self.mismatch({'{'}, 'enclosed', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'enclosed', _start)
        self.advance(KINDS_51)
        return build_enclosed(self.log, _new(Span, (self.source, _start, self.previous_end)), inner)

    def single(self):
        _start = self.start
        _value = None
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        if self.kind in KINDS_52:
            _value = self.operation()
        elif self.kind in KINDS_53:
            _value = self.flwor()
        elif self.kind == 'if':
            _value = self.conditional()
        elif self.kind in KINDS_54:
            _value = self.quantified()
        elif self.kind == 'switch':
            _value = self.switch_expression()
        elif self.kind == 'typeswitch':
            _value = self.typeswitch()
        elif self.kind == 'try':
            _value = self.try_catch()
        elif self.kind == 'insert':
            _value = self.insert()
        elif self.kind == 'delete':
            _value = self.delete()
        elif self.kind == 'replace':
            _value = self.replace()
        elif self.kind == 'rename':
            _value = self.rename()
        elif self.kind == 'copy':
            _value = self.copy_modify()
        elif self.kind in KINDS_55:
            _value = self.invocation()
        elif self.kind == 'update':
            _value = self.immediate_update()
        else:
            raise self.mismatch(KINDS_1, 'single', _start)
        self.room += 1
        return _value

    def conditional(self):
        _start = self.start
        condition = None
        then = None
        otherwise = None
        if self.kind != 'if':
            raise self.mismatch({'if'}, 'conditional', _start)
        self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'conditional', _start)
        self.advance(KINDS_1)
        condition = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'conditional', _start)
        self.advance(KINDS_56)
        if self.kind != 'then':
            raise self.mismatch({'then'}, 'conditional', _start)
        self.advance(KINDS_1)
        then = self.single()
        otherwise = self.else_branch()
        return build_conditional(self.log, _new(Span, (self.source, _start, self.previous_end)), condition, then, otherwise)

    def else_branch(self):
        _start = self.start
        _value = None
        if self.kind == 'else':
            self.advance(KINDS_1)
            _value = self.single()
        elif self.kind == 'ELSE_IF':
            _value = self.advance(KINDS_57)
            _value = self.conditional()
        return _value

    def quantified(self):
        _start = self.start
        word = None
        condition = None
        bindings = []
        if self.kind not in KINDS_54:
            raise self.mismatch(KINDS_54, 'quantified', _start)
        word = self.advance(KINDS_43)
        _quantifier_binding = self.quantifier_binding()
        bindings.append(_quantifier_binding)
        while self.kind == ',':
            self.advance(KINDS_43)
            _quantifier_binding = self.quantifier_binding()
            bindings.append(_quantifier_binding)
        if self.kind != 'satisfies':
            raise self.mismatch({'satisfies'}, 'quantified', _start)
        self.advance(KINDS_1)
        condition = self.single()
        return build_quantified(_new(Span, (self.source, _start, self.previous_end)), word, tuple(bindings), condition)

    def quantifier_binding(self):
        _start = self.start
        binding = None
        source = None
        binding = self.typed_variable()
        if self.kind != 'in':
            raise self.mismatch({'in'}, 'quantifier_binding', _start)
        self.advance(KINDS_1)
        source = self.single()
        return build_quantifier_binding(binding, source)

    def switch_expression(self):
        _start = self.start
        subject = None
        default = None
        cases = []
        if self.kind != 'switch':
            raise self.mismatch({'switch'}, 'switch_expression', _start)
        self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'switch_expression', _start)
        self.advance(KINDS_1)
        subject = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'switch_expression', _start)
        self.advance(KINDS_58)
        while True:
            _switch_case = self.switch_case()
            cases.append(_switch_case)
            if self.kind != 'case':
                break
        if self.kind != 'default':
            raise self.mismatch({'default'}, 'switch_expression', _start)
        self.advance(KINDS_59)
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'switch_expression', _start)
        self.advance(KINDS_1)
        default = self.single()
        return build_switch_expression(_new(Span, (self.source, _start, self.previous_end)), subject, tuple(cases), default)

    def switch_case(self):
        _start = self.start
        body = None
        values = []
        while True:
            if self.kind != 'case':
                raise self.mismatch({'case'}, 'switch_case', _start)
            self.advance(KINDS_1)
            _single = self.single()
            values.append(_single)
            if self.kind != 'case':
                break
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'switch_case', _start)
        self.advance(KINDS_1)
        body = self.single()
        return build_switch_case(_new(Span, (self.source, _start, self.previous_end)), tuple(values), body)

    def typeswitch(self):
        _start = self.start
        subject = None
        default = None
        cases = []
        if self.kind != 'typeswitch':
            raise self.mismatch({'typeswitch'}, 'typeswitch', _start)
        self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'typeswitch', _start)
        self.advance(KINDS_1)
        subject = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'typeswitch', _start)
        self.advance(KINDS_58)
        while True:
            _type_case = self.type_case()
            cases.append(_type_case)
            if self.kind != 'case':
                break
        default = self.default_case()
        return build_typeswitch(_new(Span, (self.source, _start, self.previous_end)), subject, tuple(cases), default)

    def type_case(self):
        _start = self.start
        body = None
        variable = None
        types = []
        if self.kind != 'case':
            raise self.mismatch({'case'}, 'type_case', _start)
        self.advance(KINDS_60)
        if self.kind == 'VARIABLE':
            variable = self.advance(KINDS_61)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'type_case', _start)
            self.advance(KINDS_34)
        _sequence_type = self.sequence_type()
        types.append(_sequence_type)
        while self.kind == '|':
            self.advance(KINDS_34)
            _sequence_type = self.sequence_type()
            types.append(_sequence_type)
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'type_case', _start)
        self.advance(KINDS_1)
        body = self.single()
        return build_type_case(variable, tuple(types), body)

    def default_case(self):
        _start = self.start
        body = None
        variable = None
        if self.kind != 'default':
            raise self.mismatch({'default'}, 'default_case', _start)
        self.advance(KINDS_62)
        if self.kind == 'VARIABLE':
            variable = self.advance(KINDS_59)
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'default_case', _start)
        self.advance(KINDS_1)
        body = self.single()
        return build_default_case(_new(Span, (self.source, _start, self.previous_end)), variable, body)

    def try_catch(self):
        _start = self.start
        body = None
        catches = []
        if self.kind != 'try':
            raise self.mismatch({'try'}, 'try_catch', _start)
        self.advance(KINDS_63)
        body = self.enclosed()
        while True:
            _catch_clause = self.catch_clause()
            catches.append(_catch_clause)
            if self.kind != 'catch':
                break
        return build_try_catch(_new(Span, (self.source, _start, self.previous_end)), body, tuple(catches))

    def catch_clause(self):
        _start = self.start
        body = None
        variables = None
        codes = []
        if self.kind != 'catch':
            raise self.mismatch({'catch'}, 'catch_clause', _start)
        self.advance(KINDS_64)
        if self.kind in KINDS_65:
            _name_test = self.name_test()
            codes.append(_name_test)
            while self.kind == '|':
                self.advance(KINDS_65)
                _name_test = self.name_test()
                codes.append(_name_test)
            if self.kind == '(':
                variables = self.catch_variables()
        elif self.kind == '(':
            variables = self.catch_variables()
        else:
            raise self.mismatch(KINDS_64, 'catch_clause', _start)
        body = self.enclosed()
        return build_catch_clause(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(codes), variables, body)

    def catch_variables(self):
        _start = self.start
        names = []
        if self.kind != '(':
            raise self.mismatch({'('}, 'catch_variables', _start)
        self.advance(KINDS_46)
        if self.kind == 'VARIABLE':
            _VARIABLE = self.advance(KINDS_66)
            names.append(_VARIABLE)
            while self.kind == ',':
                self.advance(KINDS_43)
                if self.kind != 'VARIABLE':
                    raise self.mismatch({'VARIABLE'}, 'catch_variables', _start)
                _VARIABLE = self.advance(KINDS_66)
                names.append(_VARIABLE)
        if self.kind != ')':
            raise self.mismatch({')'}, 'catch_variables', _start)
        self.advance(KINDS_63)
        return build_catch_variables(tuple(names))

    def flwor(self):
        _start = self.start
        first = None
        result = None
        others = []
        first = self.initial_clause()
        while self.kind in KINDS_67:
            _clause = self.clause()
            others.append(_clause)
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'flwor', _start)
        self.advance(KINDS_1)
        result = self.single()
        return build_flwor(_new(Span, (self.source, _start, self.previous_end)), first, tuple(others), result)

    def initial_clause(self):
        _start = self.start
        _value = None
        if self.kind == 'for':
            self.advance(KINDS_68)
            _value = self.iteration()
        elif self.kind == 'let':
            _value = self.let_clause()
        else:
            raise self.mismatch(KINDS_53, 'initial_clause', _start)
        return _value

    def iteration(self):
        _start = self.start
        _value = None
        if self.kind == 'VARIABLE':
            _value = self.for_bindings()
        elif self.kind in KINDS_69:
            _value = self.window_clause()
        else:
            raise self.mismatch(KINDS_68, 'iteration', _start)
        return _value

    def clause(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_53:
            _value = self.initial_clause()
        elif self.kind == 'where':
            _value = self.where_clause()
        elif self.kind == 'group':
            _value = self.group_by_clause()
        elif self.kind in KINDS_70:
            _value = self.order_by_clause()
        elif self.kind == 'count':
            _value = self.count_clause()
        else:
            raise self.mismatch(KINDS_67, 'clause', _start)
        return _value

    def for_bindings(self):
        _start = self.start
        clauses = []
        _for_binding = self.for_binding()
        clauses.append(_for_binding)
        while self.kind == ',':
            self.advance(KINDS_43)
            _for_binding = self.for_binding()
            clauses.append(_for_binding)
        return build_for_bindings(tuple(clauses))

    def for_binding(self):
        _start = self.start
        binding = None
        source = None
        allowing_empty = None
        position = None
        score = None
        binding = self.typed_variable()
        if self.kind == 'allowing':
            self.advance(KINDS_29)
            if self.kind != 'empty':
                raise self.mismatch({'empty'}, 'for_binding', _start)
            allowing_empty = self.advance(KINDS_71)
        if self.kind == 'at':
            self.advance(KINDS_43)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'for_binding', _start)
            position = self.advance(KINDS_72)
        if self.kind == 'score':
            self.advance(KINDS_43)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'for_binding', _start)
            score = self.advance(KINDS_73)
        if self.kind != 'in':
            raise self.mismatch({'in'}, 'for_binding', _start)
        self.advance(KINDS_1)
        source = self.single()
        return build_for_binding(_new(Span, (self.source, _start, self.previous_end)), binding, source, position, allowing_empty, score)

    def let_clause(self):
        _start = self.start
        clauses = []
        if self.kind != 'let':
            raise self.mismatch({'let'}, 'let_clause', _start)
        self.advance(KINDS_74)
        _let_binding = self.let_binding()
        clauses.append(_let_binding)
        while self.kind == ',':
            self.advance(KINDS_74)
            _let_binding = self.let_binding()
            clauses.append(_let_binding)
        return build_let_clause(tuple(clauses))

    def let_binding(self):
        _start = self.start
        binding = None
        value = None
        score = None
        if self.kind == 'score':
            score = self.advance(KINDS_43)
        binding = self.typed_variable()
        if self.kind != ':=':
            raise self.mismatch({':='}, 'let_binding', _start)
        self.advance(KINDS_1)
        value = self.single()
        return build_let_binding(_new(Span, (self.source, _start, self.previous_end)), binding, value, score)

    def window_clause(self):
        _start = self.start
        kind = None
        binding = None
        source = None
        opening = None
        closing = None
        only = None
        if self.kind not in KINDS_69:
            raise self.mismatch(KINDS_69, 'window_clause', _start)
        kind = self.advance(KINDS_75)
        if self.kind != 'window':
            raise self.mismatch({'window'}, 'window_clause', _start)
        self.advance(KINDS_43)
        binding = self.typed_variable()
        if self.kind != 'in':
            raise self.mismatch({'in'}, 'window_clause', _start)
        self.advance(KINDS_1)
        source = self.single()
        if self.kind != 'start':
            raise self.mismatch({'start'}, 'window_clause', _start)
        self.advance(KINDS_76)
        opening = self.window_condition()
        if self.kind in KINDS_77:
            if self.kind == 'only':
                only = self.advance(KINDS_78)
            if self.kind != 'end':
                raise self.mismatch({'end'}, 'window_clause', _start)
            self.advance(KINDS_76)
            closing = self.window_condition()
        return build_window_clause(_new(Span, (self.source, _start, self.previous_end)), kind, binding, source, opening, closing, only)

    def window_condition(self):
        _start = self.start
        when = None
        item = None
        position = None
        previous = None
        next_ = None
        if self.kind == 'VARIABLE':
            item = self.advance(KINDS_79)
        if self.kind == 'at':
            self.advance(KINDS_43)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'window_condition', _start)
            position = self.advance(KINDS_80)
        if self.kind == 'previous':
            self.advance(KINDS_43)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'window_condition', _start)
            previous = self.advance(KINDS_81)
        if self.kind == 'next':
            self.advance(KINDS_43)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'window_condition', _start)
            next_ = self.advance(KINDS_82)
        if self.kind != 'when':
            raise self.mismatch({'when'}, 'window_condition', _start)
        self.advance(KINDS_1)
        when = self.single()
        return build_window_condition(_new(Span, (self.source, _start, self.previous_end)), item, position, previous, next_, when)

    def where_clause(self):
        _start = self.start
        condition = None
        if self.kind != 'where':
            raise self.mismatch({'where'}, 'where_clause', _start)
        self.advance(KINDS_1)
        condition = self.single()
        return build_where_clause(_new(Span, (self.source, _start, self.previous_end)), condition)

    def count_clause(self):
        _start = self.start
        variable = None
        if self.kind != 'count':
            raise self.mismatch({'count'}, 'count_clause', _start)
        self.advance(KINDS_43)
        if self.kind != 'VARIABLE':
            raise self.mismatch({'VARIABLE'}, 'count_clause', _start)
        variable = self.advance(KINDS_83)
        return build_count_clause(_new(Span, (self.source, _start, self.previous_end)), variable)

    def group_by_clause(self):
        _start = self.start
        keys = []
        if self.kind != 'group':
            raise self.mismatch({'group'}, 'group_by_clause', _start)
        self.advance(KINDS_84)
        if self.kind != 'by':
            raise self.mismatch({'by'}, 'group_by_clause', _start)
        self.advance(KINDS_43)
        _grouping_key = self.grouping_key()
        keys.append(_grouping_key)
        while self.kind == ',':
            self.advance(KINDS_43)
            _grouping_key = self.grouping_key()
            keys.append(_grouping_key)
        return build_group_by_clause(_new(Span, (self.source, _start, self.previous_end)), tuple(keys))

    def grouping_key(self):
        _start = self.start
        binding = None
        value = None
        collation = None
        binding = self.typed_variable()
        if self.kind == ':=':
            self.advance(KINDS_1)
            value = self.single()
        if self.kind == 'collation':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'grouping_key', _start)
            collation = self.advance(KINDS_85)
        return build_grouping_key(_new(Span, (self.source, _start, self.previous_end)), binding, value, collation)

    def order_by_clause(self):
        _start = self.start
        stable = None
        keys = []
        if self.kind == 'stable':
            stable = self.advance(KINDS_86)
        if self.kind != 'order':
            raise self.mismatch({'order'}, 'order_by_clause', _start)
        self.advance(KINDS_84)
        if self.kind != 'by':
            raise self.mismatch({'by'}, 'order_by_clause', _start)
        self.advance(KINDS_1)
        _order_key = self.order_key()
        keys.append(_order_key)
        while self.kind == ',':
            self.advance(KINDS_1)
            _order_key = self.order_key()
            keys.append(_order_key)
        return build_order_by_clause(_new(Span, (self.source, _start, self.previous_end)), tuple(keys), stable)

    def order_key(self):
        _start = self.start
        value = None
        direction = None
        empty = None
        collation = None
        value = self.single()
        if self.kind in KINDS_87:
            direction = self.advance(KINDS_88)
        if self.kind == 'empty':
            self.advance(KINDS_30)
            if self.kind not in KINDS_30:
                raise self.mismatch(KINDS_30, 'order_key', _start)
            empty = self.advance(KINDS_89)
        if self.kind == 'collation':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'order_key', _start)
            collation = self.advance(KINDS_85)
        return build_order_key(_new(Span, (self.source, _start, self.previous_end)), value, direction, empty, collation)

    def insert(self):
        _start = self.start
        content = None
        target = None
        place = None
        if self.kind != 'insert':
            raise self.mismatch({'insert'}, 'insert', _start)
        self.advance(KINDS_90)
        if self.kind not in KINDS_90:
            raise self.mismatch(KINDS_90, 'insert', _start)
        self.advance(KINDS_1)
        content = self.single()
        if self.kind == 'as':
            self.advance(KINDS_91)
            if self.kind not in KINDS_91:
                raise self.mismatch(KINDS_91, 'insert', _start)
            place = self.advance(KINDS_92)
            if self.kind != 'into':
                raise self.mismatch({'into'}, 'insert', _start)
            self.advance(KINDS_1)
        elif self.kind in KINDS_93:
            place = self.advance(KINDS_1)
        else:
            raise self.mismatch(KINDS_94, 'insert', _start)
        target = self.single()
        return build_insert(_new(Span, (self.source, _start, self.previous_end)), content, place, target)

    def delete(self):
        _start = self.start
        target = None
        if self.kind != 'delete':
            raise self.mismatch({'delete'}, 'delete', _start)
        self.advance(KINDS_90)
        if self.kind not in KINDS_90:
            raise self.mismatch(KINDS_90, 'delete', _start)
        self.advance(KINDS_1)
        target = self.single()
        return build_delete(_new(Span, (self.source, _start, self.previous_end)), target)

    def replace(self):
        _start = self.start
        target = None
        replacement = None
        value = None
        if self.kind != 'replace':
            raise self.mismatch({'replace'}, 'replace', _start)
        self.advance(KINDS_95)
        if self.kind == 'value':
            value = self.advance(KINDS_96)
            if self.kind != 'of':
                raise self.mismatch({'of'}, 'replace', _start)
            self.advance(KINDS_97)
        if self.kind != 'node':
            raise self.mismatch({'node'}, 'replace', _start)
        self.advance(KINDS_1)
        target = self.single()
        if self.kind != 'with':
            raise self.mismatch({'with'}, 'replace', _start)
        self.advance(KINDS_1)
        replacement = self.single()
        return build_replace(_new(Span, (self.source, _start, self.previous_end)), value, target, replacement)

    def rename(self):
        _start = self.start
        target = None
        name = None
        if self.kind != 'rename':
            raise self.mismatch({'rename'}, 'rename', _start)
        self.advance(KINDS_97)
        if self.kind != 'node':
            raise self.mismatch({'node'}, 'rename', _start)
        self.advance(KINDS_1)
        target = self.single()
        if self.kind != 'as':
            raise self.mismatch({'as'}, 'rename', _start)
        self.advance(KINDS_1)
        name = self.single()
        return build_rename(_new(Span, (self.source, _start, self.previous_end)), target, name)

    def copy_modify(self):
        _start = self.start
        updates = None
        result = None
        copies = []
        if self.kind != 'copy':
            raise self.mismatch({'copy'}, 'copy_modify', _start)
        self.advance(KINDS_43)
        _copy_binding = self.copy_binding()
        copies.append(_copy_binding)
        while self.kind == ',':
            self.advance(KINDS_43)
            _copy_binding = self.copy_binding()
            copies.append(_copy_binding)
        if self.kind != 'modify':
            raise self.mismatch({'modify'}, 'copy_modify', _start)
        self.advance(KINDS_1)
        updates = self.single()
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'copy_modify', _start)
        self.advance(KINDS_1)
        result = self.single()
        return build_copy_modify(_new(Span, (self.source, _start, self.previous_end)), tuple(copies), updates, result)

    def copy_binding(self):
        _start = self.start
        name = None
        value = None
        if self.kind != 'VARIABLE':
            raise self.mismatch({'VARIABLE'}, 'copy_binding', _start)
        name = self.advance(KINDS_35)
        if self.kind != ':=':
            raise self.mismatch({':='}, 'copy_binding', _start)
        self.advance(KINDS_1)
        value = self.single()
        return build_copy_binding(name, value)

    def invocation(self):
        _start = self.start
        function = None
        arguments = None
        invoke = None
        words = []
        if self.kind == 'invoke':
            invoke = self.advance(KINDS_98)
        while True:
            if self.kind not in KINDS_98:
                raise self.mismatch(KINDS_98, 'invocation', _start)
            _tset1926 = self.advance(KINDS_99)
            words.append(_tset1926)
            if self.kind not in KINDS_98:
                break
        function = self.primary()
        arguments = self.argument_list()
        return build_invocation(self.log, _new(Span, (self.source, _start, self.previous_end)), invoke, tuple(words), function, arguments)

    def immediate_update(self):
        _start = self.start
        content = None
        verb = None
        target = None
        targets = None
        if self.kind != 'update':
            raise self.mismatch({'update'}, 'immediate_update', _start)
        self.advance(KINDS_100)
        if self.kind == 'insert':
            self.advance(KINDS_1)
            content = self.single()
            if self.kind not in KINDS_101:
                raise self.mismatch(KINDS_101, 'immediate_update', _start)
            verb = self.advance(KINDS_1)
            target = self.single()
        elif self.kind in KINDS_102:
            verb = self.advance(KINDS_1)
            targets = self.expression()
            if self.kind != 'with':
                raise self.mismatch({'with'}, 'immediate_update', _start)
            self.advance(KINDS_1)
            content = self.single()
        elif self.kind == 'rename':
            verb = self.advance(KINDS_1)
            target = self.single()
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'immediate_update', _start)
            self.advance(KINDS_1)
            content = self.single()
        elif self.kind == 'delete':
            verb = self.advance(KINDS_1)
            target = self.single()
        else:
            raise self.mismatch(KINDS_100, 'immediate_update', _start)
        return build_immediate_update(self.log, _new(Span, (self.source, _start, self.previous_end)), verb, target, targets, content)

    def operation(self):
        _start = self.start
        it = None
        suffix = None
        links = []
        it = self.operand()
        while self.kind in KINDS_103:
            _link = self.link()
            links.append(_link)
        if self.kind in KINDS_104:
            suffix = self.operation_suffix()
        if not (suffix or links):
            return it
        return build_operation(it, tuple(links), suffix)

    def link(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_105:
            _value = self.binary_link()
        elif self.kind == 'contains':
            _value = self.full_text_link()
        else:
            raise self.mismatch(KINDS_103, 'link', _start)
        return _value

    def binary_link(self):
        _start = self.start
        operator = None
        right = None
        if self.kind not in KINDS_105:
            raise self.mismatch(KINDS_105, 'binary_link', _start)
        operator = self.advance(KINDS_52)
        right = self.operand()
        return build_binary_link(self.log, _new(Span, (self.source, _start, self.previous_end)), operator, right)

    def operation_suffix(self):
        _start = self.start
        _value = None
        if self.kind == '??':
            _value = self.ternary()
        elif self.kind == 'update':
            _value = self.bare_update()
        else:
            raise self.mismatch(KINDS_104, 'operation_suffix', _start)
        return _value

    def ternary(self):
        _start = self.start
        then = None
        otherwise = None
        if self.kind != '??':
            raise self.mismatch({'??'}, 'ternary', _start)
        self.advance(KINDS_1)
        then = self.single()
        if self.kind != '!!':
            raise self.mismatch({'!!'}, 'ternary', _start)
        self.advance(KINDS_1)
        otherwise = self.single()
        return build_ternary(self.log, _new(Span, (self.source, _start, self.previous_end)), then, otherwise)

    def bare_update(self):
        _start = self.start
        updates = None
        if self.kind != 'update':
            raise self.mismatch({'update'}, 'bare_update', _start)
        self.advance(KINDS_1)
        updates = self.single()
        return build_bare_update(self.log, _new(Span, (self.source, _start, self.previous_end)), updates)

    def operand(self):
        _start = self.start
        it = None
        cast = None
        castable = None
        treat = None
        instance = None
        signs = []
        suffixes = []
        while self.kind in KINDS_106:
            _sign = self.sign()
            signs.append(_sign)
        it = self.unsigned()
        while self.kind in KINDS_107:
            _operand_suffix = self.operand_suffix()
            suffixes.append(_operand_suffix)
        if self.kind == 'cast':
            self.advance(KINDS_61)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_31)
            cast = self.cast_target()
        if self.kind == 'castable':
            self.advance(KINDS_61)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_31)
            castable = self.cast_target()
        if self.kind == 'treat':
            self.advance(KINDS_61)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_34)
            treat = self.sequence_type()
        if self.kind == 'instance':
            self.advance(KINDS_96)
            if self.kind != 'of':
                raise self.mismatch({'of'}, 'operand', _start)
            self.advance(KINDS_34)
            instance = self.sequence_type()
        if not (cast or castable or treat or instance or signs or suffixes):
            return it
        return build_operand(tuple(signs), it, tuple(suffixes), cast, castable, treat, instance)

    def sign(self):
        _start = self.start
        operator = None
        if self.kind not in KINDS_106:
            raise self.mismatch(KINDS_106, 'sign', _start)
        operator = self.advance(KINDS_52)
        return build_sign(_new(Span, (self.source, _start, self.previous_end)), operator)

    def unsigned(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_108:
            _value = self.simple_map()
        elif self.kind == 'validate':
            _value = self.validation()
        elif self.kind == 'PRAGMA':
            _value = self.extension()
        else:
            raise self.mismatch(KINDS_109, 'unsigned', _start)
        return _value

    def operand_suffix(self):
        _start = self.start
        _value = None
        if self.kind == '=>':
            _value = self.arrow()
        elif self.kind in KINDS_110:
            _value = self.transform_with()
        else:
            raise self.mismatch(KINDS_107, 'operand_suffix', _start)
        return _value

    def arrow(self):
        _start = self.start
        arguments = None
        name = None
        function = None
        if self.kind != '=>':
            raise self.mismatch({'=>'}, 'arrow', _start)
        self.advance(KINDS_111)
        if self.kind == 'NAME':
            name = self.advance(KINDS_45)
        elif self.kind in KINDS_112:
            function = self.arrow_function()
        else:
            raise self.mismatch(KINDS_111, 'arrow', _start)
        arguments = self.argument_list()
        return build_arrow(self.log, _new(Span, (self.source, _start, self.previous_end)), name, function, arguments)

    def arrow_function(self):
        _start = self.start
        _value = None
        if self.kind == 'VARIABLE':
            _value = self.variable_reference()
        elif self.kind == '(':
            _value = self.parenthesized()
        else:
            raise self.mismatch(KINDS_112, 'arrow_function', _start)
        return _value

    def transform_with(self):
        _start = self.start
        updates = None
        each = None
        if self.kind == 'transform':
            self.advance(KINDS_113)
            if self.kind != 'with':
                raise self.mismatch({'with'}, 'transform_with', _start)
            self.advance(KINDS_63)
        elif self.kind == 'UPDATE_BEFORE_BRACE':
            each = self.advance(KINDS_63)
        else:
            raise self.mismatch(KINDS_110, 'transform_with', _start)
        updates = self.enclosed()
        return build_transform_with(self.log, _new(Span, (self.source, _start, self.previous_end)), each, updates)

    def validation(self):
        _start = self.start
        inner = None
        manner = None
        type_ = None
        if self.kind != 'validate':
            raise self.mismatch({'validate'}, 'validation', _start)
        self.advance(KINDS_114)
        if self.kind in KINDS_115:
            manner = self.advance(KINDS_63)
        elif self.kind in KINDS_116:
            manner = self.advance(KINDS_31)
            if self.kind != 'NAME':
                raise self.mismatch({'NAME'}, 'validation', _start)
            type_ = self.advance(KINDS_63)
        elif self.kind == '{':
            pass
        else:
            raise self.mismatch(KINDS_114, 'validation', _start)
        if self.kind != '{':
            raise self.mismatch({'{'}, 'validation', _start)
        self.advance(KINDS_1)
        inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'validation', _start)
        self.advance(KINDS_117)
        return build_validation(self.log, _new(Span, (self.source, _start, self.previous_end)), manner, type_, inner)

    def extension(self):
        _start = self.start
        body = None
        pragmas = []
        while True:
            if self.kind != 'PRAGMA':
                raise self.mismatch({'PRAGMA'}, 'extension', _start)
            _PRAGMA = self.advance(KINDS_118)
            pragmas.append(_PRAGMA)
            if self.kind != 'PRAGMA':
                break
        if self.kind != '{':
            raise self.mismatch({'{'}, 'extension', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            body = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'extension', _start)
        self.advance(KINDS_117)
        return build_extension(_new(Span, (self.source, _start, self.previous_end)), tuple(pragmas), body)

    def simple_map(self):
        _start = self.start
        it = None
        others = []
        it = self.path()
        while self.kind == '!':
            self.advance(KINDS_108)
            _path = self.path()
            others.append(_path)
        if not (others):
            return it
        return build_simple_map(it, tuple(others))

    def path(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_119:
            _value = self.relative_path()
        elif self.kind in KINDS_120:
            _value = self.rooted_path()
        else:
            raise self.mismatch(KINDS_108, 'path', _start)
        return _value

    def rooted_path(self):
        _start = self.start
        slash = None
        steps = None
        if self.kind == '/':
            slash = self.advance(KINDS_121)
            if self.kind in KINDS_119:
                steps = self.steps_from_root()
        elif self.kind == '//':
            slash = self.advance(KINDS_119)
            steps = self.steps_from_root()
        else:
            raise self.mismatch(KINDS_120, 'rooted_path', _start)
        return build_rooted_path(_new(Span, (self.source, _start, self.previous_end)), slash, steps)

    def steps_from_root(self):
        _start = self.start
        first = None
        others = []
        first = self.step()
        while self.kind in KINDS_120:
            _next_step = self.next_step()
            others.append(_next_step)
        return build_steps_from_root(first, tuple(others))

    def relative_path(self):
        _start = self.start
        it = None
        others = []
        it = self.step()
        while self.kind in KINDS_120:
            _next_step = self.next_step()
            others.append(_next_step)
        if not (others):
            return it
        return build_relative_path(it, tuple(others))

    def next_step(self):
        _start = self.start
        slash = None
        right = None
        if self.kind not in KINDS_120:
            raise self.mismatch(KINDS_120, 'next_step', _start)
        slash = self.advance(KINDS_119)
        right = self.step()
        return build_next_step(self.log, slash, right)

    def step(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_122:
            _value = self.postfix()
        elif self.kind in KINDS_123:
            _value = self.axis_step()
        else:
            raise self.mismatch(KINDS_119, 'step', _start)
        return _value

    def axis_step(self):
        _start = self.start
        test = None
        axis = None
        predicates = []
        if self.kind in KINDS_124:
            if self.kind in KINDS_125:
                axis = self.advance(KINDS_126)
            test = self.node_test()
        elif self.kind == '..':
            axis = self.advance(KINDS_127)
        else:
            raise self.mismatch(KINDS_123, 'axis_step', _start)
        while self.kind == '[':
            self.advance(KINDS_1)
            _expression = self.expression()
            predicates.append(_expression)
            if self.kind != ']':
                raise self.mismatch({']'}, 'axis_step', _start)
            self.advance(KINDS_127)
        return build_axis_step(self.log, _new(Span, (self.source, _start, self.previous_end)), axis, test, tuple(predicates))

    def node_test(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_65:
            _value = self.name_test()
        elif self.kind in KINDS_128:
            _value = self.kind_test()
        else:
            raise self.mismatch(KINDS_126, 'node_test', _start)
        return _value

    def name_test(self):
        _start = self.start
        _value = None
        if self.kind not in KINDS_65:
            raise self.mismatch(KINDS_65, 'name_test', _start)
        _value = self.advance(KINDS_129)
        return _value

    def postfix(self):
        _start = self.start
        it = None
        suffixes = []
        it = self.primary()
        while self.kind in KINDS_130:
            _postfix_suffix = self.postfix_suffix()
            suffixes.append(_postfix_suffix)
        if not (suffixes):
            return it
        return build_postfix(it, tuple(suffixes))

    def postfix_suffix(self):
        _start = self.start
        _value = None
        if self.kind == '[':
            _value = self.predicate()
        elif self.kind == '(':
            _value = self.application()
        elif self.kind == '?':
            _value = self.lookup()
        else:
            raise self.mismatch(KINDS_130, 'postfix_suffix', _start)
        return _value

    def predicate(self):
        _start = self.start
        condition = None
        if self.kind != '[':
            raise self.mismatch({'['}, 'predicate', _start)
        self.advance(KINDS_1)
        condition = self.expression()
        if self.kind != ']':
            raise self.mismatch({']'}, 'predicate', _start)
        self.advance(KINDS_131)
        return build_predicate(_new(Span, (self.source, _start, self.previous_end)), condition)

    def application(self):
        _start = self.start
        arguments = None
        arguments = self.argument_list()
        return build_application(_new(Span, (self.source, _start, self.previous_end)), arguments)

    def lookup(self):
        _start = self.start
        key = None
        if self.kind != '?':
            raise self.mismatch({'?'}, 'lookup', _start)
        self.advance(KINDS_132)
        if self.kind in KINDS_133:
            key = self.lookup_key()
        elif self.kind == '*':
            self.advance(KINDS_131)
        else:
            raise self.mismatch(KINDS_132, 'lookup', _start)
        return build_lookup(self.log, _new(Span, (self.source, _start, self.previous_end)), key)

    def lookup_key(self):
        _start = self.start
        _value = None
        if self.kind == 'NCNAME':
            _value = self.key_name()
        elif self.kind == 'INTEGER':
            _value = self.advance(KINDS_131)
        elif self.kind == '(':
            _value = self.parenthesized()
        else:
            raise self.mismatch(KINDS_133, 'lookup_key', _start)
        return _value

    def key_name(self):
        _start = self.start
        name = None
        if self.kind != 'NCNAME':
            raise self.mismatch({'NCNAME'}, 'key_name', _start)
        name = self.advance(KINDS_131)
        return build_key_name(name)

    def argument_list(self):
        _start = self.start
        arguments = []
        if self.kind != '(':
            raise self.mismatch({'('}, 'argument_list', _start)
        self.advance(KINDS_134)
        if self.kind in KINDS_135:
            _argument = self.argument()
            arguments.append(_argument)
            while self.kind == ',':
                self.advance(KINDS_135)
                _argument = self.argument()
                arguments.append(_argument)
        if self.kind != ')':
            raise self.mismatch({')'}, 'argument_list', _start)
        self.advance(KINDS_131)
        return build_argument_list(tuple(arguments))

    def argument(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_1:
            _value = self.single()
        elif self.kind == 'PLACEHOLDER':
            _value = self.advance(KINDS_66)
        else:
            raise self.mismatch(KINDS_135, 'argument', _start)
        return _value

    def primary(self):
        _start = self.start
        _value = None
        if self.kind == 'VARIABLE':
            _value = self.variable_reference()
        elif self.kind == 'STRING':
            _value = self.advance(KINDS_131)
        elif self.kind == 'FUNCTION':
            _value = self.function_use()
        elif self.kind == '(':
            _value = self.parenthesized()
        elif self.kind == 'INTEGER':
            _value = self.advance(KINDS_131)
        elif self.kind == 'FRACTION':
            _value = self.advance(KINDS_131)
        elif self.kind == '.':
            _value = self.context_item()
        elif self.kind == 'START_TAG':
            _value = self.element()
        elif self.kind == 'XML_COMMENT':
            _value = self.advance(KINDS_131)
        elif self.kind == 'XML_INSTRUCTION':
            _value = self.advance(KINDS_131)
        elif self.kind in KINDS_136:
            _value = self.computed()
        elif self.kind in KINDS_137:
            _value = self.inline_function()
        elif self.kind == '?':
            _value = self.unary_lookup()
        elif self.kind == 'map':
            _value = self.map_constructor()
        elif self.kind == '[':
            _value = self.square_array()
        elif self.kind == 'array':
            _value = self.curly_array()
        elif self.kind == '``[':
            _value = self.string_constructor()
        elif self.kind in KINDS_23:
            _value = self.ordering()
        elif self.kind == 'object-node':
            _value = self.object_constructor()
        elif self.kind == 'VENDOR_CONSTRUCTOR':
            _value = self.vendor_constructor()
        else:
            raise self.mismatch(KINDS_122, 'primary', _start)
        return _value

    def literal(self):
        _start = self.start
        _value = None
        if self.kind not in KINDS_41:
            raise self.mismatch(KINDS_41, 'literal', _start)
        _value = self.advance(KINDS_66)
        return _value

    def variable_reference(self):
        _start = self.start
        name = None
        if self.kind != 'VARIABLE':
            raise self.mismatch({'VARIABLE'}, 'variable_reference', _start)
        name = self.advance(KINDS_131)
        return build_variable_reference(_new(Span, (self.source, _start, self.previous_end)), name)

    def context_item(self):
        _start = self.start
        dot = None
        if self.kind != '.':
            raise self.mismatch({'.'}, 'context_item', _start)
        dot = self.advance(KINDS_131)
        return build_context_item(_new(Span, (self.source, _start, self.previous_end)))

    def parenthesized(self):
        _start = self.start
        inner = None
        if self.kind != '(':
            raise self.mismatch({'('}, 'parenthesized', _start)
        self.advance(KINDS_138)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'parenthesized', _start)
        self.advance(KINDS_131)
        return build_parenthesized(_new(Span, (self.source, _start, self.previous_end)), inner)

    def ordering(self):
        _start = self.start
        inner = None
        if self.kind not in KINDS_23:
            raise self.mismatch(KINDS_23, 'ordering', _start)
        self.advance(KINDS_63)
        inner = self.enclosed()
        return build_ordering(_new(Span, (self.source, _start, self.previous_end)), inner)

    def function_use(self):
        _start = self.start
        name = None
        arguments = None
        arity = None
        if self.kind != 'FUNCTION':
            raise self.mismatch({'FUNCTION'}, 'function_use', _start)
        name = self.advance(KINDS_139)
        if self.kind == '(':
            arguments = self.argument_list()
        elif self.kind == '#':
            self.advance(KINDS_140)
            if self.kind != 'INTEGER':
                raise self.mismatch({'INTEGER'}, 'function_use', _start)
            arity = self.advance(KINDS_131)
        else:
            raise self.mismatch(KINDS_139, 'function_use', _start)
        return build_function_use(self.log, _new(Span, (self.source, _start, self.previous_end)), name, arguments, arity)

    def inline_function(self):
        _start = self.start
        body = None
        result = None
        annotations = []
        parameters = []
        while self.kind == '%':
            _annotation = self.annotation()
            annotations.append(_annotation)
        if self.kind != 'function':
            raise self.mismatch({'function'}, 'inline_function', _start)
        self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'inline_function', _start)
        self.advance(KINDS_46)
        if self.kind == 'VARIABLE':
            _typed_variable = self.typed_variable()
            parameters.append(_typed_variable)
            while self.kind == ',':
                self.advance(KINDS_43)
                _typed_variable = self.typed_variable()
                parameters.append(_typed_variable)
        if self.kind != ')':
            raise self.mismatch({')'}, 'inline_function', _start)
        self.advance(KINDS_141)
        if self.kind == 'as':
            self.advance(KINDS_34)
            result = self.sequence_type()
        body = self.enclosed()
        return build_inline_function(_new(Span, (self.source, _start, self.previous_end)), tuple(annotations), tuple(parameters), result, body)

    def unary_lookup(self):
        _start = self.start
        key = None
        if self.kind != '?':
            raise self.mismatch({'?'}, 'unary_lookup', _start)
        self.advance(KINDS_132)
        if self.kind in KINDS_133:
            key = self.lookup_key()
        elif self.kind == '*':
            self.advance(KINDS_131)
        else:
            raise self.mismatch(KINDS_132, 'unary_lookup', _start)
        return build_unary_lookup(self.log, _new(Span, (self.source, _start, self.previous_end)), key)

    def map_constructor(self):
        _start = self.start
        entries = []
        if self.kind != 'map':
            raise self.mismatch({'map'}, 'map_constructor', _start)
        self.advance(KINDS_63)
        if self.kind != '{':
            raise self.mismatch({'{'}, 'map_constructor', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            _map_entry = self.map_entry()
            entries.append(_map_entry)
            while self.kind == ',':
                self.advance(KINDS_1)
                _map_entry = self.map_entry()
                entries.append(_map_entry)
        if self.kind != '}':
            raise self.mismatch({'}'}, 'map_constructor', _start)
        self.advance(KINDS_131)
        return build_map_constructor(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(entries))

    def map_entry(self):
        _start = self.start
        key = None
        separator = None
        value = None
        key = self.single()
        if self.kind not in KINDS_142:
            raise self.mismatch(KINDS_142, 'map_entry', _start)
        separator = self.advance(KINDS_1)
        value = self.single()
        return build_map_entry(self.log, _new(Span, (self.source, _start, self.previous_end)), key, separator, value)

    def square_array(self):
        _start = self.start
        members = []
        if self.kind != '[':
            raise self.mismatch({'['}, 'square_array', _start)
        self.advance(KINDS_143)
        if self.kind in KINDS_1:
            _single = self.single()
            members.append(_single)
            while self.kind == ',':
                self.advance(KINDS_1)
                _single = self.single()
                members.append(_single)
        if self.kind != ']':
            raise self.mismatch({']'}, 'square_array', _start)
        self.advance(KINDS_131)
        return build_square_array(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(members))

    def curly_array(self):
        _start = self.start
        content = None
        if self.kind != 'array':
            raise self.mismatch({'array'}, 'curly_array', _start)
        self.advance(KINDS_63)
        content = self.enclosed()
        return build_curly_array(self.log, _new(Span, (self.source, _start, self.previous_end)), content)

    def string_constructor(self):
        _start = self.start
        parts = []
        if self.kind != '``[':
            raise self.mismatch({'``['}, 'string_constructor', _start)
        self.advance_in_template()
        while self.kind in KINDS_144:
            _template_part = self.template_part()
            parts.append(_template_part)
        if self.kind != ']``':
            raise self.mismatch({']``'}, 'string_constructor', _start)
        self.advance(KINDS_131)
        return build_string_constructor(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(parts))

    def template_part(self):
        _start = self.start
        _value = None
        if self.kind == 'TEMPLATE_TEXT':
            _value = self.advance_in_template()
        elif self.kind == '`{':
            _value = self.interpolation()
        else:
            raise self.mismatch(KINDS_144, 'template_part', _start)
        return _value

    def interpolation(self):
        _start = self.start
        inner = None
        if self.kind != '`{':
            raise self.mismatch({'`{'}, 'interpolation', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'interpolation', _start)
        self.advance_after_interpolation()
        if self.kind != '`':
            raise self.mismatch({'`'}, 'interpolation', _start)
        self.advance_in_template()
        return build_interpolation(_new(Span, (self.source, _start, self.previous_end)), inner)

    def computed(self):
        _start = self.start
        content = None
        kind = None
        name = None
        computed_name = None
        if self.kind == 'PLAIN_CONSTRUCTOR':
            kind = self.advance(KINDS_63)
        elif self.kind == 'NAMED_CONSTRUCTOR':
            kind = self.advance(KINDS_145)
            if self.kind == 'NAME':
                name = self.advance(KINDS_63)
            elif self.kind == '{':
                computed_name = self.enclosed()
            else:
                raise self.mismatch(KINDS_145, 'computed', _start)
        else:
            raise self.mismatch(KINDS_136, 'computed', _start)
        content = self.enclosed()
        return build_computed(_new(Span, (self.source, _start, self.previous_end)), kind, name, computed_name, content)

    def object_constructor(self):
        _start = self.start
        entries = []
        if self.kind != 'object-node':
            raise self.mismatch({'object-node'}, 'object_constructor', _start)
        self.advance(KINDS_63)
        if self.kind != '{':
            raise self.mismatch({'{'}, 'object_constructor', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            _map_entry = self.map_entry()
            entries.append(_map_entry)
            while self.kind == ',':
                self.advance(KINDS_1)
                _map_entry = self.map_entry()
                entries.append(_map_entry)
        if self.kind != '}':
            raise self.mismatch({'}'}, 'object_constructor', _start)
        self.advance(KINDS_131)
        return build_object_constructor(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(entries))

    def vendor_constructor(self):
        _start = self.start
        kind = None
        content = None
        if self.kind != 'VENDOR_CONSTRUCTOR':
            raise self.mismatch({'VENDOR_CONSTRUCTOR'}, 'vendor_constructor', _start)
        kind = self.advance(KINDS_63)
        content = self.enclosed()
        return build_vendor_constructor(self.log, _new(Span, (self.source, _start, self.previous_end)), kind, content)

    def element(self):
        _start = self.start
        name = None
        end_name = None
        attributes = []
        content = []
        if self.kind != 'START_TAG':
            raise self.mismatch({'START_TAG'}, 'element', _start)
        name = self.advance_in_tag()
        while self.kind in KINDS_146:
            _attribute = self.attribute()
            attributes.append(_attribute)
        if self.kind == '/>':
            self.advance(KINDS_131)
        elif self.kind == '>':
            self.advance_in_element()
            while self.kind in KINDS_147:
                _child = self.child()
                content.append(_child)
            if self.kind != 'END_TAG':
                raise self.mismatch({'END_TAG'}, 'element', _start)
            end_name = self.advance(KINDS_131)
        else:
            raise self.mismatch(KINDS_148, 'element', _start)
        return build_element(self.log, _new(Span, (self.source, _start, self.previous_end)), name, tuple(attributes), tuple(content), end_name)

    def child_element(self):
        _start = self.start
        name = None
        end_name = None
        attributes = []
        content = []
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        if self.kind != 'START_TAG':
            raise self.mismatch({'START_TAG'}, 'child_element', _start)
        name = self.advance_in_tag()
        while self.kind in KINDS_146:
            _attribute = self.attribute()
            attributes.append(_attribute)
        if self.kind == '/>':
            self.advance_in_element()
        elif self.kind == '>':
            self.advance_in_element()
            while self.kind in KINDS_147:
                _child = self.child()
                content.append(_child)
            if self.kind != 'END_TAG':
                raise self.mismatch({'END_TAG'}, 'child_element', _start)
            end_name = self.advance_in_element()
        else:
            raise self.mismatch(KINDS_148, 'child_element', _start)
        self.room += 1
        return build_child_element(self.log, _new(Span, (self.source, _start, self.previous_end)), name, tuple(attributes), tuple(content), end_name)

    def child(self):
        _start = self.start
        _value = None
        if self.kind == 'ELEMENT_TEXT':
            _value = self.advance_in_element()
        elif self.kind == 'START_TAG':
            _value = self.child_element()
        elif self.kind == '{':
            _value = self.enclosed_in_element()
        elif self.kind == 'XML_COMMENT':
            _value = self.advance_in_element()
        elif self.kind == 'XML_INSTRUCTION':
            _value = self.advance_in_element()
        else:
            raise self.mismatch(KINDS_147, 'child', _start)
        return _value

    def attribute(self):
        _start = self.start
        _value = None
        if self.kind == 'QUOTED_ATTRIBUTE':
            _value = self.quoted_attribute()
        elif self.kind == 'APOSTROPHE_ATTRIBUTE':
            _value = self.apostrophe_attribute()
        else:
            raise self.mismatch(KINDS_146, 'attribute', _start)
        return _value

    def quoted_attribute(self):
        _start = self.start
        name = None
        value = []
        if self.kind != 'QUOTED_ATTRIBUTE':
            raise self.mismatch({'QUOTED_ATTRIBUTE'}, 'quoted_attribute', _start)
        name = self.advance_in_quotes()
        while self.kind in KINDS_149:
            _quoted_part = self.quoted_part()
            value.append(_quoted_part)
        if self.kind != '"':
            raise self.mismatch({'"'}, 'quoted_attribute', _start)
        self.advance_in_tag()
        return build_quoted_attribute(_new(Span, (self.source, _start, self.previous_end)), name, tuple(value))

    def apostrophe_attribute(self):
        _start = self.start
        name = None
        value = []
        if self.kind != 'APOSTROPHE_ATTRIBUTE':
            raise self.mismatch({'APOSTROPHE_ATTRIBUTE'}, 'apostrophe_attribute', _start)
        name = self.advance_in_apostrophes()
        while self.kind in KINDS_150:
            _apostrophe_part = self.apostrophe_part()
            value.append(_apostrophe_part)
        if self.kind != "'":
            raise self.mismatch({"'"}, 'apostrophe_attribute', _start)
        self.advance_in_tag()
        return build_apostrophe_attribute(_new(Span, (self.source, _start, self.previous_end)), name, tuple(value))

    def quoted_part(self):
        _start = self.start
        _value = None
        if self.kind == 'QUOTED_TEXT':
            _value = self.advance_in_quotes()
        elif self.kind == '{':
            _value = self.enclosed_in_quotes()
        else:
            raise self.mismatch(KINDS_149, 'quoted_part', _start)
        return _value

    def apostrophe_part(self):
        _start = self.start
        _value = None
        if self.kind == 'APOSTROPHE_TEXT':
            _value = self.advance_in_apostrophes()
        elif self.kind == '{':
            _value = self.enclosed_in_apostrophes()
        else:
            raise self.mismatch(KINDS_150, 'apostrophe_part', _start)
        return _value

    def enclosed_in_element(self):
        _start = self.start
        inner = None
        if self.kind != '{':
            raise self.mismatch({'{'}, 'enclosed_in_element', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'enclosed_in_element', _start)
        self.advance_in_element()
        return build_enclosed_in_element(self.log, _new(Span, (self.source, _start, self.previous_end)), inner)

    def enclosed_in_quotes(self):
        _start = self.start
        inner = None
        if self.kind != '{':
            raise self.mismatch({'{'}, 'enclosed_in_quotes', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'enclosed_in_quotes', _start)
        self.advance_in_quotes()
        return build_enclosed_in_quotes(self.log, _new(Span, (self.source, _start, self.previous_end)), inner)

    def enclosed_in_apostrophes(self):
        _start = self.start
        inner = None
        if self.kind != '{':
            raise self.mismatch({'{'}, 'enclosed_in_apostrophes', _start)
        self.advance(KINDS_50)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'enclosed_in_apostrophes', _start)
        self.advance_in_apostrophes()
        return build_enclosed_in_apostrophes(self.log, _new(Span, (self.source, _start, self.previous_end)), inner)

    def sequence_type(self):
        _start = self.start
        empty = None
        item = None
        occurrence = None
        if self.kind == 'empty-sequence':
            empty = self.advance(KINDS_45)
            if self.kind != '(':
                raise self.mismatch({'('}, 'sequence_type', _start)
            self.advance(KINDS_151)
            if self.kind != ')':
                raise self.mismatch({')'}, 'sequence_type', _start)
            self.advance(KINDS_152)
        elif self.kind in KINDS_153:
            item = self.item_type()
            if self.kind in KINDS_154:
                occurrence = self.advance(KINDS_152)
        else:
            raise self.mismatch(KINDS_34, 'sequence_type', _start)
        return build_sequence_type(_new(Span, (self.source, _start, self.previous_end)), item, occurrence)

    def cast_target(self):
        _start = self.start
        name = None
        occurrence = None
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'cast_target', _start)
        name = self.advance(KINDS_155)
        if self.kind == '?':
            occurrence = self.advance(KINDS_156)
        return build_cast_target(_new(Span, (self.source, _start, self.previous_end)), name, occurrence)

    def item_type(self):
        _start = self.start
        _value = None
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        if self.kind == 'NAME':
            _value = self.named_type()
        elif self.kind in KINDS_128:
            _value = self.kind_test()
        elif self.kind == 'item':
            _value = self.any_item()
        elif self.kind in KINDS_137:
            _value = self.function_type()
        elif self.kind == 'map':
            _value = self.map_type()
        elif self.kind == 'array':
            _value = self.array_type()
        elif self.kind == '(':
            _value = self.parenthesized_type()
        else:
            raise self.mismatch(KINDS_153, 'item_type', _start)
        self.room += 1
        return _value

    def named_type(self):
        _start = self.start
        name = None
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'named_type', _start)
        name = self.advance(KINDS_152)
        return build_named_type(_new(Span, (self.source, _start, self.previous_end)), name)

    def any_item(self):
        _start = self.start
        word = None
        if self.kind != 'item':
            raise self.mismatch({'item'}, 'any_item', _start)
        word = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'any_item', _start)
        self.advance(KINDS_151)
        if self.kind != ')':
            raise self.mismatch({')'}, 'any_item', _start)
        self.advance(KINDS_152)
        return build_any_item(_new(Span, (self.source, _start, self.previous_end)))

    def parenthesized_type(self):
        _start = self.start
        _value = None
        if self.kind != '(':
            raise self.mismatch({'('}, 'parenthesized_type', _start)
        self.advance(KINDS_153)
        _value = self.item_type()
        if self.kind != ')':
            raise self.mismatch({')'}, 'parenthesized_type', _start)
        self.advance(KINDS_152)
        return _value

    def function_type(self):
        _start = self.start
        result = None
        annotations = []
        parameters = []
        while self.kind == '%':
            _annotation = self.annotation()
            annotations.append(_annotation)
        if self.kind != 'function':
            raise self.mismatch({'function'}, 'function_type', _start)
        self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'function_type', _start)
        self.advance(KINDS_157)
        if self.kind == '*':
            self.advance(KINDS_151)
            if self.kind != ')':
                raise self.mismatch({')'}, 'function_type', _start)
            self.advance(KINDS_152)
        elif self.kind in KINDS_158:
            if self.kind in KINDS_34:
                _sequence_type = self.sequence_type()
                parameters.append(_sequence_type)
                while self.kind == ',':
                    self.advance(KINDS_34)
                    _sequence_type = self.sequence_type()
                    parameters.append(_sequence_type)
            if self.kind != ')':
                raise self.mismatch({')'}, 'function_type', _start)
            self.advance(KINDS_61)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'function_type', _start)
            self.advance(KINDS_34)
            result = self.sequence_type()
        else:
            raise self.mismatch(KINDS_157, 'function_type', _start)
        return build_function_type(_new(Span, (self.source, _start, self.previous_end)), tuple(annotations), tuple(parameters), result)

    def map_type(self):
        _start = self.start
        star = None
        key = None
        values = []
        if self.kind != 'map':
            raise self.mismatch({'map'}, 'map_type', _start)
        self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'map_type', _start)
        self.advance(KINDS_159)
        if self.kind == '*':
            star = self.advance(KINDS_151)
        elif self.kind == 'NAME':
            key = self.named_type()
            while True:
                if self.kind != ',':
                    raise self.mismatch({','}, 'map_type', _start)
                self.advance(KINDS_34)
                _sequence_type = self.sequence_type()
                values.append(_sequence_type)
                if self.kind != ',':
                    break
        elif self.kind == ')':
            pass
        else:
            raise self.mismatch(KINDS_159, 'map_type', _start)
        if self.kind != ')':
            raise self.mismatch({')'}, 'map_type', _start)
        self.advance(KINDS_152)
        return build_map_type(self.log, _new(Span, (self.source, _start, self.previous_end)), star, key, tuple(values))

    def array_type(self):
        _start = self.start
        member = None
        if self.kind != 'array':
            raise self.mismatch({'array'}, 'array_type', _start)
        self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'array_type', _start)
        self.advance(KINDS_160)
        if self.kind == '*':
            self.advance(KINDS_151)
        elif self.kind in KINDS_34:
            member = self.sequence_type()
        else:
            raise self.mismatch(KINDS_160, 'array_type', _start)
        if self.kind != ')':
            raise self.mismatch({')'}, 'array_type', _start)
        self.advance(KINDS_152)
        return build_array_type(self.log, _new(Span, (self.source, _start, self.previous_end)), member)

    def kind_test(self):
        _start = self.start
        _value = None
        if self.kind == 'PLAIN_TEST':
            _value = self.plain_test()
        elif self.kind == 'NAMED_TEST':
            _value = self.named_test()
        elif self.kind == 'DECLARED_TEST':
            _value = self.declared_test()
        elif self.kind == 'INSTRUCTION_TEST':
            _value = self.instruction_test()
        elif self.kind == 'DOCUMENT_TEST':
            _value = self.document_test()
        elif self.kind == 'VENDOR_TEST':
            _value = self.vendor_test()
        else:
            raise self.mismatch(KINDS_128, 'kind_test', _start)
        return _value

    def plain_test(self):
        _start = self.start
        kind = None
        key = None
        if self.kind != 'PLAIN_TEST':
            raise self.mismatch({'PLAIN_TEST'}, 'plain_test', _start)
        kind = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'plain_test', _start)
        self.advance(KINDS_161)
        if self.kind == 'STRING':
            key = self.advance(KINDS_151)
        if self.kind != ')':
            raise self.mismatch({')'}, 'plain_test', _start)
        self.advance(KINDS_162)
        return build_plain_test(self.log, _new(Span, (self.source, _start, self.previous_end)), kind, key)

    def named_test(self):
        _start = self.start
        kind = None
        name = None
        type_ = None
        nillable = None
        if self.kind != 'NAMED_TEST':
            raise self.mismatch({'NAMED_TEST'}, 'named_test', _start)
        kind = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'named_test', _start)
        self.advance(KINDS_163)
        if self.kind in KINDS_65:
            name = self.name_test()
            if self.kind == ',':
                self.advance(KINDS_31)
                if self.kind != 'NAME':
                    raise self.mismatch({'NAME'}, 'named_test', _start)
                type_ = self.advance(KINDS_164)
                if self.kind == '?':
                    nillable = self.advance(KINDS_151)
        if self.kind != ')':
            raise self.mismatch({')'}, 'named_test', _start)
        self.advance(KINDS_162)
        return build_named_test(self.log, _new(Span, (self.source, _start, self.previous_end)), kind, name, type_, nillable)

    def declared_test(self):
        _start = self.start
        kind = None
        name = None
        if self.kind != 'DECLARED_TEST':
            raise self.mismatch({'DECLARED_TEST'}, 'declared_test', _start)
        kind = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'declared_test', _start)
        self.advance(KINDS_31)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'declared_test', _start)
        name = self.advance(KINDS_151)
        if self.kind != ')':
            raise self.mismatch({')'}, 'declared_test', _start)
        self.advance(KINDS_162)
        return build_declared_test(_new(Span, (self.source, _start, self.previous_end)), kind, name)

    def instruction_test(self):
        _start = self.start
        name = None
        quoted = None
        if self.kind != 'INSTRUCTION_TEST':
            raise self.mismatch({'INSTRUCTION_TEST'}, 'instruction_test', _start)
        _value = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'instruction_test', _start)
        self.advance(KINDS_165)
        if self.kind == 'NCNAME':
            name = self.advance(KINDS_151)
        elif self.kind == 'STRING':
            quoted = self.advance(KINDS_151)
        elif self.kind == ')':
            pass
        else:
            raise self.mismatch(KINDS_165, 'instruction_test', _start)
        if self.kind != ')':
            raise self.mismatch({')'}, 'instruction_test', _start)
        self.advance(KINDS_162)
        return build_instruction_test(_new(Span, (self.source, _start, self.previous_end)), name, quoted)

    def document_test(self):
        _start = self.start
        inner = None
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        if self.kind != 'DOCUMENT_TEST':
            raise self.mismatch({'DOCUMENT_TEST'}, 'document_test', _start)
        _value = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'document_test', _start)
        self.advance(KINDS_166)
        if self.kind in KINDS_128:
            inner = self.kind_test()
        if self.kind != ')':
            raise self.mismatch({')'}, 'document_test', _start)
        self.advance(KINDS_162)
        self.room += 1
        return build_document_test(self.log, _new(Span, (self.source, _start, self.previous_end)), inner)

    def vendor_test(self):
        _start = self.start
        kind = None
        if self.kind != 'VENDOR_TEST':
            raise self.mismatch({'VENDOR_TEST'}, 'vendor_test', _start)
        kind = self.advance(KINDS_45)
        if self.kind != '(':
            raise self.mismatch({'('}, 'vendor_test', _start)
        self.advance(KINDS_167)
        if self.kind in KINDS_168:
            _value = self.advance(KINDS_151)
        if self.kind != ')':
            raise self.mismatch({')'}, 'vendor_test', _start)
        self.advance(KINDS_162)
        return build_vendor_test(self.log, _new(Span, (self.source, _start, self.previous_end)), kind)

    def full_text_link(self):
        _start = self.start
        searched = None
        ignored = None
        if self.kind != 'contains':
            raise self.mismatch({'contains'}, 'full_text_link', _start)
        self.advance(KINDS_169)
        if self.kind != 'text':
            raise self.mismatch({'text'}, 'full_text_link', _start)
        self.advance(KINDS_170)
        searched = self.selection()
        if self.kind == 'without':
            self.advance(KINDS_171)
            if self.kind != 'content':
                raise self.mismatch({'content'}, 'full_text_link', _start)
            self.advance(KINDS_52)
            ignored = self.ignored_nodes()
        return build_full_text_link(_new(Span, (self.source, _start, self.previous_end)), searched, ignored)

    def ignored_nodes(self):
        _start = self.start
        it = None
        operator = None
        others = None
        it = self.operand()
        if self.kind in KINDS_172:
            operator = self.advance(KINDS_52)
            others = self.ignored_nodes()
        if not (operator or others):
            return it
        return build_ignored_nodes(it, operator, others)

    def selection(self):
        _start = self.start
        parts = []
        filters = []
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        _weighted = self.weighted()
        parts.append(_weighted)
        while self.kind in KINDS_173:
            if self.kind == 'ftor':
                self.advance(KINDS_170)
            elif self.kind == 'ftand':
                self.advance(KINDS_170)
            elif self.kind == 'not':
                self.advance(KINDS_73)
                if self.kind != 'in':
                    raise self.mismatch({'in'}, 'selection', _start)
                self.advance(KINDS_170)
            else:
                raise self.mismatch(KINDS_173, 'selection', _start)
            _weighted = self.weighted()
            parts.append(_weighted)
        while self.kind in KINDS_174:
            _position_filter = self.position_filter()
            filters.append(_position_filter)
        self.room += 1
        return build_selection(tuple(parts), tuple(filters))

    def weighted(self):
        _start = self.start
        searched = None
        weight = None
        if self.kind == 'ftnot':
            self.advance(KINDS_175)
        searched = self.search_primary()
        while self.kind == 'using':
            _value = self.match_option()
        if self.kind == 'weight':
            self.advance(KINDS_63)
            weight = self.enclosed()
        return build_weighted(searched, weight)

    def search_primary(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_176:
            _value = self.search_words()
        elif self.kind == '(':
            self.advance(KINDS_170)
            _value = self.selection()
            if self.kind != ')':
                raise self.mismatch({')'}, 'search_primary', _start)
            self.advance(KINDS_177)
        elif self.kind == 'PRAGMA':
            _value = self.search_extension()
        else:
            raise self.mismatch(KINDS_175, 'search_primary', _start)
        return _value

    def search_words(self):
        _start = self.start
        times = None
        words = None
        if self.kind == 'STRING':
            _value = self.advance(KINDS_178)
        elif self.kind == '{':
            words = self.enclosed()
        else:
            raise self.mismatch(KINDS_176, 'search_words', _start)
        _value = self.any_or_all()
        if self.kind == 'occurs':
            self.advance(KINDS_179)
            times = self.search_range()
            if self.kind != 'times':
                raise self.mismatch({'times'}, 'search_words', _start)
            self.advance(KINDS_177)
        return build_search_words(times, words)

    def any_or_all(self):
        _start = self.start
        _value = None
        if self.kind == 'any':
            self.advance(KINDS_180)
            if self.kind == 'word':
                self.advance(KINDS_181)
        elif self.kind == 'all':
            self.advance(KINDS_182)
            if self.kind == 'words':
                self.advance(KINDS_181)
        elif self.kind == 'phrase':
            self.advance(KINDS_181)
        return _value

    def search_extension(self):
        _start = self.start
        _value = None
        while True:
            if self.kind != 'PRAGMA':
                raise self.mismatch({'PRAGMA'}, 'search_extension', _start)
            _value = self.advance(KINDS_118)
            if self.kind != 'PRAGMA':
                break
        if self.kind != '{':
            raise self.mismatch({'{'}, 'search_extension', _start)
        self.advance(KINDS_183)
        if self.kind in KINDS_170:
            _value = self.selection()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'search_extension', _start)
        self.advance(KINDS_177)
        return _value

    def search_range(self):
        _start = self.start
        parts = []
        if self.kind in KINDS_184:
            if self.kind == 'exactly':
                self.advance(KINDS_52)
            elif self.kind == 'at':
                self.advance(KINDS_185)
                if self.kind not in KINDS_185:
                    raise self.mismatch(KINDS_185, 'search_range', _start)
                self.advance(KINDS_52)
            else:
                raise self.mismatch(KINDS_184, 'search_range', _start)
            _additive = self.additive()
            parts.append(_additive)
        elif self.kind == 'from':
            self.advance(KINDS_52)
            _additive = self.additive()
            parts.append(_additive)
            if self.kind != 'to':
                raise self.mismatch({'to'}, 'search_range', _start)
            self.advance(KINDS_52)
            _additive = self.additive()
            parts.append(_additive)
        else:
            raise self.mismatch(KINDS_179, 'search_range', _start)
        return build_search_range(tuple(parts))

    def additive(self):
        _start = self.start
        it = None
        links = []
        it = self.operand()
        while self.kind in KINDS_186:
            _additive_link = self.additive_link()
            links.append(_additive_link)
        if not (links):
            return it
        return build_additive(it, tuple(links))

    def additive_link(self):
        _start = self.start
        operator = None
        right = None
        if self.kind not in KINDS_186:
            raise self.mismatch(KINDS_186, 'additive_link', _start)
        operator = self.advance(KINDS_52)
        right = self.operand()
        return build_additive_link(self.log, _new(Span, (self.source, _start, self.previous_end)), operator, right)

    def position_filter(self):
        _start = self.start
        size = None
        distance = None
        if self.kind == 'window':
            self.advance(KINDS_52)
            size = self.additive()
            _value = self.search_unit()
        elif self.kind == 'distance':
            self.advance(KINDS_179)
            distance = self.search_range()
            _value = self.search_unit()
        elif self.kind == 'ordered':
            self.advance(KINDS_187)
        elif self.kind in KINDS_188:
            self.advance(KINDS_189)
            if self.kind not in KINDS_189:
                raise self.mismatch(KINDS_189, 'position_filter', _start)
            self.advance(KINDS_187)
        elif self.kind == 'at':
            self.advance(KINDS_190)
            if self.kind not in KINDS_190:
                raise self.mismatch(KINDS_190, 'position_filter', _start)
            self.advance(KINDS_187)
        elif self.kind == 'entire':
            self.advance(KINDS_171)
            if self.kind != 'content':
                raise self.mismatch({'content'}, 'position_filter', _start)
            self.advance(KINDS_187)
        else:
            raise self.mismatch(KINDS_174, 'position_filter', _start)
        return build_position_filter(size, distance)

    def search_unit(self):
        _start = self.start
        _value = None
        if self.kind not in KINDS_191:
            raise self.mismatch(KINDS_191, 'search_unit', _start)
        self.advance(KINDS_187)
        return _value

    def match_option(self):
        _start = self.start
        _value = None
        if self.kind != 'using':
            raise self.mismatch({'using'}, 'match_option', _start)
        self.advance(KINDS_192)
        if self.kind == 'language':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'match_option', _start)
            _value = self.advance(KINDS_177)
        elif self.kind == 'wildcards':
            self.advance(KINDS_177)
        elif self.kind == 'stemming':
            self.advance(KINDS_177)
        elif self.kind == 'lowercase':
            self.advance(KINDS_177)
        elif self.kind == 'uppercase':
            self.advance(KINDS_177)
        elif self.kind == 'option':
            self.advance(KINDS_31)
            if self.kind != 'NAME':
                raise self.mismatch({'NAME'}, 'match_option', _start)
            _value = self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'match_option', _start)
            _value = self.advance(KINDS_177)
        elif self.kind in KINDS_193:
            self.advance(KINDS_194)
            if self.kind not in KINDS_194:
                raise self.mismatch(KINDS_194, 'match_option', _start)
            self.advance(KINDS_177)
        elif self.kind == 'no':
            self.advance(KINDS_195)
            if self.kind == 'wildcards':
                self.advance(KINDS_177)
            elif self.kind == 'stemming':
                self.advance(KINDS_177)
            elif self.kind == 'thesaurus':
                self.advance(KINDS_177)
            elif self.kind == 'stop':
                self.advance(KINDS_196)
                if self.kind != 'words':
                    raise self.mismatch({'words'}, 'match_option', _start)
                self.advance(KINDS_177)
            else:
                raise self.mismatch(KINDS_195, 'match_option', _start)
        elif self.kind == 'thesaurus':
            self.advance(KINDS_197)
            if self.kind in KINDS_198:
                _value = self.thesaurus()
            elif self.kind == '(':
                self.advance(KINDS_198)
                _value = self.thesaurus()
                while self.kind == ',':
                    self.advance(KINDS_198)
                    _value = self.thesaurus()
                if self.kind != ')':
                    raise self.mismatch({')'}, 'match_option', _start)
                self.advance(KINDS_177)
            else:
                raise self.mismatch(KINDS_197, 'match_option', _start)
        elif self.kind == 'stop':
            self.advance(KINDS_196)
            if self.kind != 'words':
                raise self.mismatch({'words'}, 'match_option', _start)
            self.advance(KINDS_197)
            if self.kind == 'default':
                self.advance(KINDS_177)
            elif self.kind in KINDS_199:
                _value = self.stop_words()
            else:
                raise self.mismatch(KINDS_197, 'match_option', _start)
            _value = self.more_stop_words()
        elif self.kind == 'fuzzy':
            self.advance(KINDS_200)
            if self.kind == 'INTEGER':
                _value = self.advance(KINDS_201)
                if self.kind != 'errors':
                    raise self.mismatch({'errors'}, 'match_option', _start)
                self.advance(KINDS_177)
        else:
            raise self.mismatch(KINDS_192, 'match_option', _start)
        return _value

    def thesaurus(self):
        _start = self.start
        _value = None
        if self.kind == 'default':
            self.advance(KINDS_177)
        elif self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'thesaurus', _start)
            _value = self.advance(KINDS_202)
            if self.kind == 'relationship':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'thesaurus', _start)
                _value = self.advance(KINDS_203)
            _value = self.thesaurus_levels()
        else:
            raise self.mismatch(KINDS_198, 'thesaurus', _start)
        return _value

    def thesaurus_levels(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_179:
            _value = self.search_range()
            if self.kind != 'levels':
                raise self.mismatch({'levels'}, 'thesaurus_levels', _start)
            self.advance(KINDS_177)
        return _value

    def stop_words(self):
        _start = self.start
        _value = None
        if self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'stop_words', _start)
            _value = self.advance(KINDS_177)
        elif self.kind == '(':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'stop_words', _start)
            _value = self.advance(KINDS_66)
            while self.kind == ',':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'stop_words', _start)
                _value = self.advance(KINDS_66)
            if self.kind != ')':
                raise self.mismatch({')'}, 'stop_words', _start)
            self.advance(KINDS_177)
        else:
            raise self.mismatch(KINDS_199, 'stop_words', _start)
        return _value

    def more_stop_words(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_204:
            self.advance(KINDS_199)
            _value = self.stop_words()
            _value = self.more_stop_words()
        return _value
