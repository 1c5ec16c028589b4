"""Generated from grammars/XQuery.g4 by tools/generate_parser.py. Do not edit."""

from xqcheck.base.source import Span
from xqcheck.syntax.builders.clauses import count_clause as build_count_clause
from xqcheck.syntax.builders.clauses import destructuring as build_destructuring
from xqcheck.syntax.builders.clauses import flwor as build_flwor
from xqcheck.syntax.builders.clauses import for_binding as build_for_binding
from xqcheck.syntax.builders.clauses import for_bindings as build_for_bindings
from xqcheck.syntax.builders.clauses import group_by_clause as build_group_by_clause
from xqcheck.syntax.builders.clauses import grouping_key as build_grouping_key
from xqcheck.syntax.builders.clauses import keyword_clause as build_keyword_clause
from xqcheck.syntax.builders.clauses import let_clause as build_let_clause
from xqcheck.syntax.builders.clauses import order_by_clause as build_order_by_clause
from xqcheck.syntax.builders.clauses import order_key as build_order_key
from xqcheck.syntax.builders.clauses import single_binding as build_single_binding
from xqcheck.syntax.builders.clauses import variable_list as build_variable_list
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
from xqcheck.syntax.builders.control import switch_cases as build_switch_cases
from xqcheck.syntax.builders.control import switch_expression as build_switch_expression
from xqcheck.syntax.builders.control import try_catch as build_try_catch
from xqcheck.syntax.builders.control import type_case as build_type_case
from xqcheck.syntax.builders.control import type_cases as build_type_cases
from xqcheck.syntax.builders.control import typeswitch as build_typeswitch
from xqcheck.syntax.builders.declarations import annotated_declaration as build_annotated_declaration
from xqcheck.syntax.builders.declarations import base_uri_setter as build_base_uri_setter
from xqcheck.syntax.builders.declarations import context_item_declaration as build_context_item_declaration
from xqcheck.syntax.builders.declarations import decimal_format as build_decimal_format
from xqcheck.syntax.builders.declarations import declared_field as build_declared_field
from xqcheck.syntax.builders.declarations import default_decimal_format as build_default_decimal_format
from xqcheck.syntax.builders.declarations import default_uri_setter as build_default_uri_setter
from xqcheck.syntax.builders.declarations import empty_order_setter as build_empty_order_setter
from xqcheck.syntax.builders.declarations import fixed_setter as build_fixed_setter
from xqcheck.syntax.builders.declarations import format_property as build_format_property
from xqcheck.syntax.builders.declarations import full_text_setter as build_full_text_setter
from xqcheck.syntax.builders.declarations import function_declaration as build_function_declaration
from xqcheck.syntax.builders.declarations import keyword_annotation as build_keyword_annotation
from xqcheck.syntax.builders.declarations import keyword_setter as build_keyword_setter
from xqcheck.syntax.builders.declarations import module_declaration as build_module_declaration
from xqcheck.syntax.builders.declarations import module_import as build_module_import
from xqcheck.syntax.builders.declarations import namespace_declaration as build_namespace_declaration
from xqcheck.syntax.builders.declarations import option_declaration as build_option_declaration
from xqcheck.syntax.builders.declarations import parameter as build_parameter
from xqcheck.syntax.builders.declarations import record_declaration as build_record_declaration
from xqcheck.syntax.builders.declarations import schema_import as build_schema_import
from xqcheck.syntax.builders.declarations import stylesheet_import as build_stylesheet_import
from xqcheck.syntax.builders.declarations import type_declaration as build_type_declaration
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
from xqcheck.syntax.builders.operators import pipeline_stage as build_pipeline_stage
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
from xqcheck.syntax.builders.paths import computed_test as build_computed_test
from xqcheck.syntax.builders.paths import key_name as build_key_name
from xqcheck.syntax.builders.paths import keyword_argument as build_keyword_argument
from xqcheck.syntax.builders.paths import lookup as build_lookup
from xqcheck.syntax.builders.paths import method_call as build_method_call
from xqcheck.syntax.builders.paths import next_step as build_next_step
from xqcheck.syntax.builders.paths import other_key as build_other_key
from xqcheck.syntax.builders.paths import postfix as build_postfix
from xqcheck.syntax.builders.paths import predicate as build_predicate
from xqcheck.syntax.builders.paths import relative_path as build_relative_path
from xqcheck.syntax.builders.paths import rooted_path as build_rooted_path
from xqcheck.syntax.builders.paths import steps_from_root as build_steps_from_root
from xqcheck.syntax.builders.paths import unary_lookup as build_unary_lookup
from xqcheck.syntax.builders.paths import union_test as build_union_test
from xqcheck.syntax.builders.primaries import braced_branch as build_braced_branch
from xqcheck.syntax.builders.primaries import context_item as build_context_item
from xqcheck.syntax.builders.primaries import curly_array as build_curly_array
from xqcheck.syntax.builders.primaries import enclosed as build_enclosed
from xqcheck.syntax.builders.primaries import enclosed_in_template as build_enclosed_in_template
from xqcheck.syntax.builders.primaries import expression as build_expression
from xqcheck.syntax.builders.primaries import extension as build_extension
from xqcheck.syntax.builders.primaries import function_use as build_function_use
from xqcheck.syntax.builders.primaries import inline_function as build_inline_function
from xqcheck.syntax.builders.primaries import interpolation as build_interpolation
from xqcheck.syntax.builders.primaries import map_constructor as build_map_constructor
from xqcheck.syntax.builders.primaries import map_entry as build_map_entry
from xqcheck.syntax.builders.primaries import ordering as build_ordering
from xqcheck.syntax.builders.primaries import parenthesized as build_parenthesized
from xqcheck.syntax.builders.primaries import qname_literal as build_qname_literal
from xqcheck.syntax.builders.primaries import square_array as build_square_array
from xqcheck.syntax.builders.primaries import string_constructor as build_string_constructor
from xqcheck.syntax.builders.primaries import string_template as build_string_template
from xqcheck.syntax.builders.primaries import typed_variable as build_typed_variable
from xqcheck.syntax.builders.primaries import validation as build_validation
from xqcheck.syntax.builders.primaries import variable_reference as build_variable_reference
from xqcheck.syntax.builders.sequence_types import annotation as build_annotation
from xqcheck.syntax.builders.sequence_types import any_item as build_any_item
from xqcheck.syntax.builders.sequence_types import array_type as build_array_type
from xqcheck.syntax.builders.sequence_types import boolean_constant as build_boolean_constant
from xqcheck.syntax.builders.sequence_types import cast_target as build_cast_target
from xqcheck.syntax.builders.sequence_types import declared_test as build_declared_test
from xqcheck.syntax.builders.sequence_types import document_test as build_document_test
from xqcheck.syntax.builders.sequence_types import enumeration_type as build_enumeration_type
from xqcheck.syntax.builders.sequence_types import field as build_field
from xqcheck.syntax.builders.sequence_types import function_type as build_function_type
from xqcheck.syntax.builders.sequence_types import instruction_test as build_instruction_test
from xqcheck.syntax.builders.sequence_types import jnode_test as build_jnode_test
from xqcheck.syntax.builders.sequence_types import map_type as build_map_type
from xqcheck.syntax.builders.sequence_types import named_test as build_named_test
from xqcheck.syntax.builders.sequence_types import named_type as build_named_type
from xqcheck.syntax.builders.sequence_types import negative_number as build_negative_number
from xqcheck.syntax.builders.sequence_types import parameter_type as build_parameter_type
from xqcheck.syntax.builders.sequence_types import parenthesized_type as build_parenthesized_type
from xqcheck.syntax.builders.sequence_types import plain_test as build_plain_test
from xqcheck.syntax.builders.sequence_types import record_type as build_record_type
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
UNIT_START = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'declare', 'delete', 'every', 'fn', 'for', 'function', 'if', 'import', 'insert', 'invoke', 'let', 'map', 'module', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'using', 'validate', 'xquery', '{'])
DECLARATION_START = frozenset(['declare', 'import', 'module', 'using', 'xquery'])
KINDS_0 = frozenset(['declare', 'import', 'module', 'using', 'xquery'])
KINDS_1 = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'fn', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '{'])
KINDS_2 = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'declare', 'delete', 'every', 'fn', 'for', 'function', 'if', 'import', 'insert', 'invoke', 'let', 'map', 'module', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'using', 'validate', 'xquery', '{'])
KINDS_3 = frozenset(['module', 'schema', 'stylesheet'])
KINDS_4 = frozenset(['%', 'base-uri', 'boundary-space', 'construction', 'context', 'copy-namespaces', 'decimal-format', 'default', 'fixed', 'ft-option', 'function', 'namespace', 'option', 'ordering', 'private', 'record', 'revalidation', 'type', 'updating', 'variable'])
KINDS_5 = frozenset(['%', 'function', 'private', 'record', 'type', 'updating', 'variable'])
KINDS_6 = frozenset(['boundary-space', 'construction', 'copy-namespaces', 'ordering', 'revalidation'])
KINDS_7 = frozenset(['collation', 'decimal-format', 'element', 'function', 'order'])
KINDS_8 = frozenset(['collation', 'element', 'function'])
KINDS_9 = frozenset(['encoding', 'version'])
KINDS_10 = frozenset(['STRING'])
KINDS_11 = frozenset([';', 'encoding'])
KINDS_12 = frozenset([';'])
KINDS_13 = frozenset(['namespace'])
KINDS_14 = frozenset(['NCNAME'])
KINDS_15 = frozenset(['='])
KINDS_16 = frozenset(['STRING', 'default', 'fixed', 'namespace'])
KINDS_17 = frozenset(['default', 'fixed'])
KINDS_18 = frozenset(['default'])
KINDS_19 = frozenset(['element'])
KINDS_20 = frozenset([';', 'at'])
KINDS_21 = frozenset([',', ';'])
KINDS_22 = frozenset(['STRING', 'namespace'])
KINDS_23 = frozenset(['at'])
KINDS_24 = frozenset(['boundary-space', 'construction'])
KINDS_25 = frozenset(['preserve', 'strip'])
KINDS_26 = frozenset(['ordered', 'unordered'])
KINDS_27 = frozenset(['lax', 'skip', 'strict'])
KINDS_28 = frozenset(['no-preserve', 'preserve'])
KINDS_29 = frozenset([','])
KINDS_30 = frozenset(['inherit', 'no-inherit'])
KINDS_31 = frozenset(['using'])
KINDS_32 = frozenset(['element', 'function'])
KINDS_33 = frozenset(['empty'])
KINDS_34 = frozenset(['greatest', 'least'])
KINDS_35 = frozenset(['NAME'])
KINDS_36 = frozenset([';', 'NCNAME'])
KINDS_37 = frozenset(['item', 'value'])
KINDS_38 = frozenset([':=', 'as', 'external'])
KINDS_39 = frozenset(['%', '(', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'empty-sequence', 'enum', 'fn', 'function', 'item', 'map', 'record'])
KINDS_40 = frozenset([':=', ';'])
KINDS_41 = frozenset([':=', 'external'])
KINDS_42 = frozenset(['%', 'private', 'updating'])
KINDS_43 = frozenset(['private', 'updating'])
KINDS_44 = frozenset(['%', '(', 'fn', 'function', 'private', 'record', 'type', 'updating', 'variable'])
KINDS_45 = frozenset(['#', ')', '-', 'FRACTION', 'INTEGER', 'STRING', 'false', 'true'])
KINDS_46 = frozenset(['#', '-', 'FRACTION', 'INTEGER', 'STRING', 'false', 'true'])
KINDS_47 = frozenset(['%', 'fn', 'function', 'private', 'record', 'type', 'updating', 'variable'])
KINDS_48 = frozenset(['FRACTION', 'INTEGER', 'STRING'])
KINDS_49 = frozenset(['false', 'true'])
KINDS_50 = frozenset(['FRACTION', 'INTEGER'])
KINDS_51 = frozenset([')', ','])
KINDS_52 = frozenset(['('])
KINDS_53 = frozenset([')'])
KINDS_54 = frozenset(['function', 'record', 'type', 'variable'])
KINDS_55 = frozenset(['VARIABLE'])
KINDS_56 = frozenset([':=', 'external', '{'])
KINDS_57 = frozenset([')', 'VARIABLE'])
KINDS_58 = frozenset(['as', 'external', '{'])
KINDS_59 = frozenset(['external', '{'])
KINDS_60 = frozenset(['as'])
KINDS_61 = frozenset(['%', '(', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'enum', 'fn', 'function', 'item', 'map', 'record'])
KINDS_62 = frozenset([')', '*', 'NCNAME', 'STRING'])
KINDS_63 = frozenset(['*', 'NCNAME', 'STRING'])
KINDS_64 = frozenset([')', ',', ':=', ']', 'allowing', 'as', 'at', 'collation', 'count', 'external', 'for', 'group', 'in', 'let', 'order', 'return', 'score', 'stable', 'trace', 'value', 'where', 'while', '{', '}'])
KINDS_65 = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'fn', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '{', '}'])
KINDS_66 = frozenset(['!', '!!', '!=', '(', ')', '*', '+', '+:=', ',', '-', '->', '/', '//', ':', ':=', ';', '<', '<<', '<=', '=', '=!>', '=>', '=?>', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'all', 'and', 'any', 'as', 'ascending', 'at', 'before', 'case', 'cast', 'castable', 'catch', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'finally', 'following', 'follows', 'follows-or-is', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'otherwise', 'paragraphs', 'phrase', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'transform', 'treat', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', 'words', '{', '|', '||', '}'])
KINDS_67 = frozenset(['then', '{'])
KINDS_68 = frozenset(['if'])
KINDS_69 = frozenset(['!!', ')', ',', ':', ':=', ';', 'ELSE_AFTER_BRACE', 'ELSE_IF', ']', 'after', 'as', 'ascending', 'before', 'case', 'collation', 'count', 'default', 'descending', 'else', 'empty', 'end', 'following', 'for', 'group', 'into', 'let', 'modify', 'only', 'order', 'preceding', 'return', 'satisfies', 'stable', 'start', 'trace', 'where', 'while', 'with', '}'])
KINDS_70 = frozenset(['if', '{'])
KINDS_71 = frozenset(['every', 'some'])
KINDS_72 = frozenset(['#', '%', '(', ')', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'fn', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '{'])
KINDS_73 = frozenset(['case', '{'])
KINDS_74 = frozenset(['case'])
KINDS_75 = frozenset(['!!', ')', ',', ':', ':=', ';', 'ELSE_IF', ']', 'after', 'as', 'ascending', 'before', 'case', 'collation', 'count', 'default', 'descending', 'else', 'empty', 'end', 'following', 'for', 'group', 'into', 'let', 'modify', 'only', 'order', 'preceding', 'return', 'satisfies', 'stable', 'start', 'trace', 'where', 'while', 'with', '}'])
KINDS_76 = frozenset(['return'])
KINDS_77 = frozenset(['%', '(', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VARIABLE', 'VENDOR_TEST', 'array', 'empty-sequence', 'enum', 'fn', 'function', 'item', 'map', 'record'])
KINDS_78 = frozenset(['VARIABLE', 'return'])
KINDS_79 = frozenset(['{'])
KINDS_80 = frozenset(['(', 'NAME', 'WILDCARD'])
KINDS_81 = frozenset(['NAME', 'WILDCARD'])
KINDS_82 = frozenset(['!', '!!', '!=', '(', ')', '*', '+', '+:=', ',', '-', '->', '/', '//', ':', ':=', ';', '<', '<<', '<=', '=', '=!>', '=>', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'transform', 'treat', 'union', 'update', 'where', 'while', 'with', 'words', '{', '|', '||', '}'])
KINDS_83 = frozenset(['VARIABLE', 'key', 'member', 'sliding', 'tumbling', 'value'])
KINDS_84 = frozenset(['for', 'let'])
KINDS_85 = frozenset(['count', 'for', 'group', 'let', 'order', 'stable', 'trace', 'where', 'while'])
KINDS_86 = frozenset(['order', 'stable'])
KINDS_87 = frozenset(['VARIABLE', 'key', 'member', 'value'])
KINDS_88 = frozenset(['sliding', 'tumbling'])
KINDS_89 = frozenset(['at', 'in', 'score'])
KINDS_90 = frozenset(['in', 'score'])
KINDS_91 = frozenset(['in'])
KINDS_92 = frozenset(['$', 'VARIABLE', 'score'])
KINDS_93 = frozenset(['VARIABLE', 'score'])
KINDS_94 = frozenset(['(', '[', '{'])
KINDS_95 = frozenset([':=', 'as'])
KINDS_96 = frozenset(['window'])
KINDS_97 = frozenset(['VARIABLE', 'at', 'count', 'end', 'for', 'group', 'let', 'next', 'only', 'order', 'previous', 'return', 'stable', 'trace', 'when', 'where', 'while'])
KINDS_98 = frozenset(['end', 'only'])
KINDS_99 = frozenset(['end'])
KINDS_100 = frozenset(['VARIABLE', 'at', 'count', 'for', 'group', 'let', 'next', 'order', 'previous', 'return', 'stable', 'trace', 'when', 'where', 'while'])
KINDS_101 = frozenset(['at', 'count', 'end', 'for', 'group', 'let', 'next', 'only', 'order', 'previous', 'return', 'stable', 'trace', 'when', 'where', 'while'])
KINDS_102 = frozenset(['count', 'end', 'for', 'group', 'let', 'next', 'only', 'order', 'previous', 'return', 'stable', 'trace', 'when', 'where', 'while'])
KINDS_103 = frozenset(['count', 'end', 'for', 'group', 'let', 'next', 'only', 'order', 'return', 'stable', 'trace', 'when', 'where', 'while'])
KINDS_104 = frozenset(['count', 'end', 'for', 'group', 'let', 'only', 'order', 'return', 'stable', 'trace', 'when', 'where', 'while'])
KINDS_105 = frozenset(['trace', 'while'])
KINDS_106 = frozenset(['count', 'for', 'group', 'let', 'order', 'return', 'stable', 'trace', 'where', 'while'])
KINDS_107 = frozenset(['by'])
KINDS_108 = frozenset([',', 'count', 'for', 'group', 'let', 'order', 'return', 'stable', 'trace', 'where', 'while'])
KINDS_109 = frozenset(['order'])
KINDS_110 = frozenset(['ascending', 'descending'])
KINDS_111 = frozenset([',', 'collation', 'count', 'empty', 'for', 'group', 'let', 'order', 'return', 'stable', 'trace', 'where', 'while'])
KINDS_112 = frozenset([',', 'collation', 'count', 'for', 'group', 'let', 'order', 'return', 'stable', 'trace', 'where', 'while'])
KINDS_113 = frozenset(['node', 'nodes'])
KINDS_114 = frozenset(['first', 'last'])
KINDS_115 = frozenset(['into'])
KINDS_116 = frozenset(['after', 'before', 'into'])
KINDS_117 = frozenset(['after', 'as', 'before', 'into'])
KINDS_118 = frozenset(['node', 'nodes', 'value'])
KINDS_119 = frozenset(['of'])
KINDS_120 = frozenset([':='])
KINDS_121 = frozenset(['non-deterministic', 'nondeterministic', 'updating'])
KINDS_122 = frozenset(['#', '%', '(', '.', '?', 'FRACTION', 'FUNCTION', 'INTEGER', 'NAMED_CONSTRUCTOR', 'PLAIN_CONSTRUCTOR', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'fn', 'function', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'unordered', 'updating', '{'])
KINDS_123 = frozenset(['delete', 'insert', 'rename', 'replace', 'value'])
KINDS_124 = frozenset(['following', 'into', 'preceding'])
KINDS_125 = frozenset(['replace', 'value'])
KINDS_126 = frozenset(['!=', '*', '+', '+:=', '-', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', 'and', 'contains', 'div', 'eq', 'except', 'follows', 'follows-or-is', 'ge', 'gt', 'idiv', 'intersect', 'is', 'is-not', 'isnot', 'le', 'lt', 'mod', 'ne', 'or', 'otherwise', 'precedes', 'precedes-or-is', 'to', 'union', '|', '||'])
KINDS_127 = frozenset(['!=', '*', '+', '+:=', '-', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', 'and', 'div', 'eq', 'except', 'follows', 'follows-or-is', 'ge', 'gt', 'idiv', 'intersect', 'is', 'is-not', 'isnot', 'le', 'lt', 'mod', 'ne', 'or', 'otherwise', 'precedes', 'precedes-or-is', 'to', 'union', '|', '||'])
KINDS_128 = frozenset(['??', 'update'])
KINDS_129 = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'fn', 'function', 'map', 'object-node', 'ordered', 'unordered', 'validate', '{'])
KINDS_130 = frozenset(['+', '-'])
KINDS_131 = frozenset(['=!>', '=>', 'UPDATE_BEFORE_BRACE', 'transform'])
KINDS_132 = frozenset(['#', '%', '(', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'fn', 'function', 'map', 'object-node', 'ordered', 'unordered', '{'])
KINDS_133 = frozenset(['#', '%', '(', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'fn', 'function', 'map', 'object-node', 'ordered', 'unordered', 'validate', '{'])
KINDS_134 = frozenset(['=!>', '=>'])
KINDS_135 = frozenset(['UPDATE_BEFORE_BRACE', 'transform'])
KINDS_136 = frozenset(['%', '(', 'NAME', 'VARIABLE', '[', 'array', 'fn', 'function', 'map', '{'])
KINDS_137 = frozenset(['#', '('])
KINDS_138 = frozenset(['INTEGER'])
KINDS_139 = frozenset(['%', '(', 'VARIABLE', '[', 'array', 'fn', 'function', 'map', '{'])
KINDS_140 = frozenset(['%', 'fn', 'function'])
KINDS_141 = frozenset(['map', '{'])
KINDS_142 = frozenset(['with'])
KINDS_143 = frozenset(['as', 'full', 'lax', 'strict', 'type', '{'])
KINDS_144 = frozenset(['full', 'lax', 'strict'])
KINDS_145 = frozenset(['as', 'type'])
KINDS_146 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', '->', ':', ':=', ';', '<', '<<', '<=', '=', '=!>', '=>', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'transform', 'treat', 'union', 'update', 'where', 'while', 'with', 'words', '|', '||', '}'])
KINDS_147 = frozenset(['PRAGMA', '{'])
KINDS_148 = frozenset(['#', '%', '(', '.', '..', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'fn', 'function', 'map', 'object-node', 'ordered', 'unordered', '{'])
KINDS_149 = frozenset(['/', '//'])
KINDS_150 = frozenset(['!', '!!', '!=', '#', '%', '(', ')', '*', '+', '+:=', ',', '-', '->', '.', '..', ':', ':=', ';', '<', '<<', '<=', '=', '=!>', '=>', '>', '>=', '>>', '?', '?:', '??', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'ELSE_IF', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'START_TAG', 'STRING', 'TEMPLATE_START', 'UPDATE_BEFORE_BRACE', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', ']', '``[', 'after', 'and', 'array', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'fn', 'following', 'follows', 'follows-or-is', 'for', 'function', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'map', 'mod', 'modify', 'ne', 'object-node', 'only', 'or', 'order', 'ordered', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'transform', 'treat', 'union', 'unordered', 'update', 'where', 'while', 'with', 'words', '{', '|', '||', '}'])
KINDS_151 = frozenset(['#', '%', '(', '.', '?', 'FRACTION', 'FUNCTION', 'INTEGER', 'NAMED_CONSTRUCTOR', 'PLAIN_CONSTRUCTOR', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'fn', 'function', 'map', 'object-node', 'ordered', 'unordered', '{'])
KINDS_152 = frozenset(['..', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'WILDCARD'])
KINDS_153 = frozenset(['@', 'AXIS'])
KINDS_154 = frozenset(['(', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'WILDCARD', '{'])
KINDS_155 = frozenset(['DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'WILDCARD'])
KINDS_156 = frozenset(['!', '!!', '!=', ')', '*', '+', '+:=', ',', '-', '->', '/', '//', ':', ':=', ';', '<', '<<', '<=', '=', '=!>', '=>', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'transform', 'treat', 'union', 'update', 'where', 'while', 'with', 'words', '|', '||', '}'])
KINDS_157 = frozenset(['DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST'])
KINDS_158 = frozenset(['(', '=?>', '?', '['])
KINDS_159 = frozenset(['!', '!!', '!=', '(', ')', '*', '+', '+:=', ',', '-', '->', '/', '//', ':', ':=', ';', '<', '<<', '<=', '=', '=!>', '=>', '=?>', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'cast', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'transform', 'treat', 'union', 'update', 'where', 'while', 'with', 'words', '|', '||', '}'])
KINDS_160 = frozenset(['#', '(', '*', '.', 'FRACTION', 'INTEGER', 'NCNAME', 'STRING', 'VARIABLE', '['])
KINDS_161 = frozenset(['#', '(', '.', 'FRACTION', 'INTEGER', 'NCNAME', 'STRING', 'VARIABLE'])
KINDS_162 = frozenset(['#', '.', 'FRACTION', 'STRING', 'VARIABLE'])
KINDS_163 = frozenset(['#', '%', '(', ')', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'KEYWORD', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLACEHOLDER', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'fn', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '{'])
KINDS_164 = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'KEYWORD', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLACEHOLDER', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'fn', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '{'])
KINDS_165 = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLACEHOLDER', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', '``[', 'array', 'copy', 'delete', 'every', 'fn', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '{'])
KINDS_166 = frozenset(['NAMED_CONSTRUCTOR', 'PLAIN_CONSTRUCTOR'])
KINDS_167 = frozenset(['fn', 'function'])
KINDS_168 = frozenset(['(', '{'])
KINDS_169 = frozenset(['as', '{'])
KINDS_170 = frozenset(['#', '(', '*', '.', 'FRACTION', 'INTEGER', 'NCNAME', 'STRING', 'VARIABLE'])
KINDS_171 = frozenset([':', ':='])
KINDS_172 = frozenset(['#', '%', '(', '+', '-', '.', '..', '/', '//', '?', '@', 'AXIS', 'DECLARED_TEST', 'DOCUMENT_TEST', 'FRACTION', 'FUNCTION', 'INSTRUCTION_TEST', 'INTEGER', 'JNODE_TEST', 'NAME', 'NAMED_CONSTRUCTOR', 'NAMED_TEST', 'PLAIN_CONSTRUCTOR', 'PLAIN_TEST', 'PRAGMA', 'START_TAG', 'STRING', 'TEMPLATE_START', 'VARIABLE', 'VENDOR_CONSTRUCTOR', 'VENDOR_TEST', 'WILDCARD', 'XML_COMMENT', 'XML_INSTRUCTION', '[', ']', '``[', 'array', 'copy', 'delete', 'every', 'fn', 'for', 'function', 'if', 'insert', 'invoke', 'let', 'map', 'non-deterministic', 'nondeterministic', 'object-node', 'ordered', 'rename', 'replace', 'some', 'switch', 'try', 'typeswitch', 'unordered', 'update', 'updating', 'validate', '{'])
KINDS_173 = frozenset(['CONSTRUCTOR_TEXT', '`{'])
KINDS_174 = frozenset(['TEMPLATE_TEXT', '{'])
KINDS_175 = frozenset(['#', 'NAME', 'STRING', '{'])
KINDS_176 = frozenset(['#', 'NAME'])
KINDS_177 = frozenset(['APOSTROPHE_ATTRIBUTE', 'QUOTED_ATTRIBUTE'])
KINDS_178 = frozenset(['ELEMENT_TEXT', 'START_TAG', 'XML_COMMENT', 'XML_INSTRUCTION', '{'])
KINDS_179 = frozenset(['/>', '>'])
KINDS_180 = frozenset(['QUOTED_TEXT', '{'])
KINDS_181 = frozenset(['APOSTROPHE_TEXT', '{'])
KINDS_182 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', 'REPEAT', ']', 'after', 'allowing', 'and', 'as', 'ascending', 'at', 'before', 'case', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'external', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'in', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'score', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'treat', 'union', 'update', 'value', 'where', 'while', 'with', 'words', '{', '|', '||', '}'])
KINDS_183 = frozenset(['*', '+', '?', 'REPEAT'])
KINDS_184 = frozenset(['?', 'REPEAT'])
KINDS_185 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'before', 'case', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'treat', 'union', 'update', 'where', 'while', 'with', 'words', '|', '||', '}'])
KINDS_186 = frozenset(['NCNAME', 'STRING'])
KINDS_187 = frozenset([')', ',', ':=', '?', 'as'])
KINDS_188 = frozenset([')', ',', ':=', 'as'])
KINDS_189 = frozenset([')', ',', ':='])
KINDS_190 = frozenset(['%', '(', ')', '*', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VARIABLE', 'VENDOR_TEST', 'array', 'empty-sequence', 'enum', 'fn', 'function', 'item', 'map', 'record'])
KINDS_191 = frozenset(['%', '(', ')', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VARIABLE', 'VENDOR_TEST', 'array', 'empty-sequence', 'enum', 'fn', 'function', 'item', 'map', 'record'])
KINDS_192 = frozenset(['%', '(', ')', '*', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'enum', 'fn', 'function', 'item', 'map', 'record'])
KINDS_193 = frozenset(['%', '(', '*', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'array', 'empty-sequence', 'enum', 'fn', 'function', 'item', 'map', 'record'])
KINDS_194 = frozenset([')', 'STRING'])
KINDS_195 = frozenset(['!', '!!', '!=', ')', '*', '+', '+:=', ',', '-', '->', '/', '//', ':', ':=', ';', '<', '<<', '<=', '=', '=!>', '=>', '>', '>=', '>>', '?', '?:', '??', 'ELSE_IF', 'REPEAT', 'UPDATE_BEFORE_BRACE', '[', ']', 'after', 'allowing', 'and', 'as', 'ascending', 'at', 'before', 'case', 'cast', 'castable', 'coerce', 'collation', 'contains', 'count', 'default', 'descending', 'div', 'else', 'empty', 'end', 'eq', 'except', 'external', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'in', 'instance', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'levels', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'otherwise', 'paragraphs', 'precedes', 'precedes-or-is', 'preceding', 'return', 'satisfies', 'score', 'sentences', 'stable', 'start', 'times', 'to', 'trace', 'transform', 'treat', 'union', 'update', 'value', 'where', 'while', 'with', 'words', '{', '|', '||', '}'])
KINDS_196 = frozenset([')', 'NAME', 'WILDCARD'])
KINDS_197 = frozenset([')', '?'])
KINDS_198 = frozenset([')', 'NCNAME', 'STRING'])
KINDS_199 = frozenset([')', 'DECLARED_TEST', 'DOCUMENT_TEST', 'INSTRUCTION_TEST', 'JNODE_TEST', 'NAME', 'NAMED_TEST', 'PLAIN_TEST', 'VENDOR_TEST', 'WILDCARD'])
KINDS_200 = frozenset(['#', '(', ')', '*', '-', 'FRACTION', 'INTEGER', 'NCNAME', 'STRING'])
KINDS_201 = frozenset(['#', '(', '*', '-', 'FRACTION', 'INTEGER', 'NCNAME', 'STRING'])
KINDS_202 = frozenset(['(', ')', ','])
KINDS_203 = frozenset([')', 'NAME', 'STRING', 'WILDCARD'])
KINDS_204 = frozenset(['NAME', 'STRING', 'WILDCARD'])
KINDS_205 = frozenset(['text'])
KINDS_206 = frozenset(['(', 'PRAGMA', 'STRING', 'ftnot', '{'])
KINDS_207 = frozenset(['content'])
KINDS_208 = frozenset(['except', 'intersect', 'union', '|'])
KINDS_209 = frozenset(['ftand', 'ftor', 'not'])
KINDS_210 = frozenset(['at', 'different', 'distance', 'entire', 'ordered', 'same', 'window'])
KINDS_211 = frozenset(['(', 'PRAGMA', 'STRING', '{'])
KINDS_212 = frozenset(['STRING', '{'])
KINDS_213 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', '|', '||', '}'])
KINDS_214 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'all', 'and', 'any', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'otherwise', 'phrase', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', '|', '||', '}'])
KINDS_215 = frozenset(['at', 'exactly', 'from'])
KINDS_216 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', 'word', '|', '||', '}'])
KINDS_217 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', '|', '||', '}'])
KINDS_218 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'occurs', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', 'words', '|', '||', '}'])
KINDS_219 = frozenset(['(', 'PRAGMA', 'STRING', 'ftnot', '{', '}'])
KINDS_220 = frozenset(['at', 'exactly'])
KINDS_221 = frozenset(['least', 'most'])
KINDS_222 = frozenset(['*', '+', '-', 'div', 'idiv', 'mod'])
KINDS_223 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'where', 'while', 'window', 'with', 'without', '|', '||', '}'])
KINDS_224 = frozenset(['different', 'same'])
KINDS_225 = frozenset(['paragraph', 'sentence'])
KINDS_226 = frozenset(['end', 'start'])
KINDS_227 = frozenset(['paragraphs', 'sentences', 'words'])
KINDS_228 = frozenset(['case', 'diacritics', 'fuzzy', 'language', 'lowercase', 'no', 'option', 'stemming', 'stop', 'thesaurus', 'uppercase', 'wildcards'])
KINDS_229 = frozenset(['case', 'diacritics'])
KINDS_230 = frozenset(['insensitive', 'sensitive'])
KINDS_231 = frozenset(['stemming', 'stop', 'thesaurus', 'wildcards'])
KINDS_232 = frozenset(['words'])
KINDS_233 = frozenset(['(', 'at', 'default'])
KINDS_234 = frozenset(['at', 'default'])
KINDS_235 = frozenset(['(', 'at'])
KINDS_236 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', 'INTEGER', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'except', 'following', 'follows', 'follows-or-is', 'for', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', '|', '||', '}'])
KINDS_237 = frozenset(['errors'])
KINDS_238 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'exactly', 'except', 'following', 'follows', 'follows-or-is', 'for', 'from', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'relationship', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', '|', '||', '}'])
KINDS_239 = frozenset(['!!', '!=', ')', '*', '+', '+:=', ',', '-', ':', ':=', ';', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'ELSE_IF', ']', 'after', 'and', 'as', 'ascending', 'at', 'before', 'case', 'collation', 'contains', 'count', 'default', 'descending', 'different', 'distance', 'div', 'else', 'empty', 'end', 'entire', 'eq', 'exactly', 'except', 'following', 'follows', 'follows-or-is', 'for', 'from', 'ftand', 'ftor', 'ge', 'group', 'gt', 'idiv', 'intersect', 'into', 'is', 'is-not', 'isnot', 'le', 'let', 'lt', 'mod', 'modify', 'ne', 'not', 'only', 'or', 'order', 'ordered', 'otherwise', 'precedes', 'precedes-or-is', 'preceding', 'return', 'same', 'satisfies', 'stable', 'start', 'to', 'trace', 'union', 'update', 'using', 'weight', 'where', 'while', 'window', 'with', 'without', '|', '||', '}'])
KINDS_240 = frozenset(['except', 'union'])
KINDS_241 = frozenset(['to'])
KINDS_242 = frozenset(['->', '=!>', '=>', 'UPDATE_BEFORE_BRACE', 'cast', 'castable', 'coerce', 'instance', 'transform', 'treat'])
KINDS_243 = frozenset(['!', '(', '->', '/', '//', '=!>', '=>', '=?>', '?', 'UPDATE_BEFORE_BRACE', '[', 'cast', 'castable', 'coerce', 'instance', 'transform', 'treat'])
KINDS_244 = frozenset(['!', '->', '/', '//', '=!>', '=>', 'UPDATE_BEFORE_BRACE', 'cast', 'castable', 'coerce', 'instance', 'transform', 'treat'])
KINDS_245 = frozenset(['!=', '*', '+', '+:=', '-', '<', '<<', '<=', '=', '>', '>=', '>>', '?:', '??', 'and', 'contains', 'div', 'eq', 'except', 'follows', 'follows-or-is', 'ge', 'gt', 'idiv', 'intersect', 'is', 'is-not', 'isnot', 'le', 'lt', 'mod', 'ne', 'or', 'otherwise', 'precedes', 'precedes-or-is', 'to', 'union', 'update', '|', '||'])
KINDS_246 = frozenset(['!', '!=', '(', '*', '+', '+:=', '-', '->', '/', '//', '<', '<<', '<=', '=', '=!>', '=>', '=?>', '>', '>=', '>>', '?', '?:', '??', 'UPDATE_BEFORE_BRACE', '[', 'and', 'cast', 'castable', 'coerce', 'contains', 'div', 'eq', 'except', 'follows', 'follows-or-is', 'ge', 'gt', 'idiv', 'instance', 'intersect', 'is', 'is-not', 'isnot', 'le', 'lt', 'mod', 'ne', 'or', 'otherwise', 'precedes', 'precedes-or-is', 'to', 'transform', 'treat', 'union', 'update', '|', '||'])
KINDS_247 = frozenset(['!', '!=', '*', '+', '+:=', '-', '->', '/', '//', '<', '<<', '<=', '=', '=!>', '=>', '>', '>=', '>>', '?:', '??', 'UPDATE_BEFORE_BRACE', 'and', 'cast', 'castable', 'coerce', 'contains', 'div', 'eq', 'except', 'follows', 'follows-or-is', 'ge', 'gt', 'idiv', 'instance', 'intersect', 'is', 'is-not', 'isnot', 'le', 'lt', 'mod', 'ne', 'or', 'otherwise', 'precedes', 'precedes-or-is', 'to', 'transform', 'treat', 'union', 'update', '|', '||'])
KINDS_248 = frozenset(['invoke', 'non-deterministic', 'nondeterministic', 'updating'])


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
        elif self.kind == 'fixed':
            _value = self.fixed_setter()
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
        fixed = None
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
        elif self.kind in KINDS_17:
            if self.kind == 'fixed':
                fixed = self.advance(KINDS_18)
            if self.kind != 'default':
                raise self.mismatch({'default'}, 'schema_import', _start)
            as_default = self.advance(KINDS_19)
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
        uri = self.advance(KINDS_20)
        if self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'schema_import', _start)
            _STRING = self.advance(KINDS_21)
            locations.append(_STRING)
            while self.kind == ',':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'schema_import', _start)
                _STRING = self.advance(KINDS_21)
                locations.append(_STRING)
        return build_schema_import(self.log, _new(Span, (self.source, _start, self.previous_end)), fixed, prefix, as_default, uri, tuple(locations))

    def module_import(self):
        _start = self.start
        uri = None
        prefix = None
        locations = []
        if self.kind != 'module':
            raise self.mismatch({'module'}, 'module_import', _start)
        self.advance(KINDS_22)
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
        uri = self.advance(KINDS_20)
        if self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'module_import', _start)
            _STRING = self.advance(KINDS_21)
            locations.append(_STRING)
            while self.kind == ',':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'module_import', _start)
                _STRING = self.advance(KINDS_21)
                locations.append(_STRING)
        return build_module_import(_new(Span, (self.source, _start, self.previous_end)), prefix, uri, tuple(locations))

    def stylesheet_import(self):
        _start = self.start
        location = None
        if self.kind != 'stylesheet':
            raise self.mismatch({'stylesheet'}, 'stylesheet_import', _start)
        self.advance(KINDS_23)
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
        if self.kind in KINDS_24:
            setting = self.advance(KINDS_25)
            if self.kind not in KINDS_25:
                raise self.mismatch(KINDS_25, 'keyword_setter', _start)
            _tset534 = self.advance(KINDS_12)
            words.append(_tset534)
        elif self.kind == 'ordering':
            setting = self.advance(KINDS_26)
            if self.kind not in KINDS_26:
                raise self.mismatch(KINDS_26, 'keyword_setter', _start)
            _tset550 = self.advance(KINDS_12)
            words.append(_tset550)
        elif self.kind == 'revalidation':
            setting = self.advance(KINDS_27)
            if self.kind not in KINDS_27:
                raise self.mismatch(KINDS_27, 'keyword_setter', _start)
            _tset566 = self.advance(KINDS_12)
            words.append(_tset566)
        elif self.kind == 'copy-namespaces':
            setting = self.advance(KINDS_28)
            if self.kind not in KINDS_28:
                raise self.mismatch(KINDS_28, 'keyword_setter', _start)
            _tset586 = self.advance(KINDS_29)
            words.append(_tset586)
            if self.kind != ',':
                raise self.mismatch({','}, 'keyword_setter', _start)
            self.advance(KINDS_30)
            if self.kind not in KINDS_30:
                raise self.mismatch(KINDS_30, 'keyword_setter', _start)
            _tset598 = self.advance(KINDS_12)
            words.append(_tset598)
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
        self.advance(KINDS_31)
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
        if self.kind in KINDS_32:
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

    def fixed_setter(self):
        _start = self.start
        subject = None
        uri = None
        if self.kind != 'fixed':
            raise self.mismatch({'fixed'}, 'fixed_setter', _start)
        self.advance(KINDS_18)
        if self.kind != 'default':
            raise self.mismatch({'default'}, 'fixed_setter', _start)
        self.advance(KINDS_32)
        if self.kind not in KINDS_32:
            raise self.mismatch(KINDS_32, 'fixed_setter', _start)
        subject = self.advance(KINDS_13)
        if self.kind != 'namespace':
            raise self.mismatch({'namespace'}, 'fixed_setter', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'fixed_setter', _start)
        uri = self.advance(KINDS_12)
        return build_fixed_setter(self.log, _new(Span, (self.source, _start, self.previous_end)), subject, uri)

    def empty_order_setter(self):
        _start = self.start
        word = None
        if self.kind != 'order':
            raise self.mismatch({'order'}, 'empty_order_setter', _start)
        self.advance(KINDS_33)
        if self.kind != 'empty':
            raise self.mismatch({'empty'}, 'empty_order_setter', _start)
        self.advance(KINDS_34)
        if self.kind not in KINDS_34:
            raise self.mismatch(KINDS_34, 'empty_order_setter', _start)
        word = self.advance(KINDS_12)
        return build_empty_order_setter(_new(Span, (self.source, _start, self.previous_end)), word)

    def decimal_format(self):
        _start = self.start
        name = None
        properties = []
        if self.kind != 'decimal-format':
            raise self.mismatch({'decimal-format'}, 'decimal_format', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'decimal_format', _start)
        name = self.advance(KINDS_36)
        while self.kind == 'NCNAME':
            _format_property = self.format_property()
            properties.append(_format_property)
        return build_decimal_format(_new(Span, (self.source, _start, self.previous_end)), name, tuple(properties))

    def default_decimal_format(self):
        _start = self.start
        properties = []
        if self.kind != 'decimal-format':
            raise self.mismatch({'decimal-format'}, 'default_decimal_format', _start)
        self.advance(KINDS_36)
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
        value = self.advance(KINDS_36)
        return build_format_property(self.log, name, value)

    def option_declaration(self):
        _start = self.start
        name = None
        value = None
        if self.kind != 'option':
            raise self.mismatch({'option'}, 'option_declaration', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'option_declaration', _start)
        name = self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'option_declaration', _start)
        value = self.advance(KINDS_12)
        return build_option_declaration(_new(Span, (self.source, _start, self.previous_end)), name, value)

    def context_item_declaration(self):
        _start = self.start
        word = None
        type_ = None
        value = None
        external = None
        if self.kind != 'context':
            raise self.mismatch({'context'}, 'context_item_declaration', _start)
        self.advance(KINDS_37)
        if self.kind not in KINDS_37:
            raise self.mismatch(KINDS_37, 'context_item_declaration', _start)
        word = self.advance(KINDS_38)
        if self.kind == 'as':
            self.advance(KINDS_39)
            type_ = self.sequence_type()
        if self.kind == ':=':
            self.advance(KINDS_1)
            value = self.single()
        elif self.kind == 'external':
            external = self.advance(KINDS_40)
            if self.kind == ':=':
                self.advance(KINDS_1)
                value = self.single()
        else:
            raise self.mismatch(KINDS_41, 'context_item_declaration', _start)
        return build_context_item_declaration(self.log, _new(Span, (self.source, _start, self.previous_end)), word, type_, value, external)

    def annotated_declaration(self):
        _start = self.start
        declares = None
        annotations = []
        while self.kind in KINDS_42:
            _declaration_annotation = self.declaration_annotation()
            annotations.append(_declaration_annotation)
        declares = self.variable_or_function()
        return build_annotated_declaration(tuple(annotations), declares)

    def declaration_annotation(self):
        _start = self.start
        _value = None
        if self.kind == '%':
            _value = self.annotation()
        elif self.kind in KINDS_43:
            _value = self.keyword_annotation()
        else:
            raise self.mismatch(KINDS_42, 'declaration_annotation', _start)
        return _value

    def keyword_annotation(self):
        _start = self.start
        word = None
        if self.kind not in KINDS_43:
            raise self.mismatch(KINDS_43, 'keyword_annotation', _start)
        word = self.advance(KINDS_5)
        return build_keyword_annotation(self.log, _new(Span, (self.source, _start, self.previous_end)), word)

    def annotation(self):
        _start = self.start
        name = None
        listed = None
        values = []
        if self.kind != '%':
            raise self.mismatch({'%'}, 'annotation', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'annotation', _start)
        name = self.advance(KINDS_44)
        if self.kind == '(':
            listed = self.advance(KINDS_45)
            if self.kind in KINDS_46:
                _constant = self.constant()
                values.append(_constant)
                while self.kind == ',':
                    self.advance(KINDS_46)
                    _constant = self.constant()
                    values.append(_constant)
            if self.kind != ')':
                raise self.mismatch({')'}, 'annotation', _start)
            self.advance(KINDS_47)
        return build_annotation(self.log, _new(Span, (self.source, _start, self.previous_end)), name, listed, tuple(values))

    def constant(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_48:
            _value = self.literal()
        elif self.kind == '#':
            _value = self.qname_literal()
        elif self.kind == '-':
            _value = self.negative_number()
        elif self.kind in KINDS_49:
            _value = self.boolean_constant()
        else:
            raise self.mismatch(KINDS_46, 'constant', _start)
        return _value

    def negative_number(self):
        _start = self.start
        number = None
        if self.kind != '-':
            raise self.mismatch({'-'}, 'negative_number', _start)
        self.advance(KINDS_50)
        if self.kind not in KINDS_50:
            raise self.mismatch(KINDS_50, 'negative_number', _start)
        number = self.advance(KINDS_51)
        return build_negative_number(self.log, _new(Span, (self.source, _start, self.previous_end)), number)

    def boolean_constant(self):
        _start = self.start
        word = None
        if self.kind not in KINDS_49:
            raise self.mismatch(KINDS_49, 'boolean_constant', _start)
        word = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'boolean_constant', _start)
        self.advance(KINDS_53)
        if self.kind != ')':
            raise self.mismatch({')'}, 'boolean_constant', _start)
        self.advance(KINDS_51)
        return build_boolean_constant(self.log, _new(Span, (self.source, _start, self.previous_end)), word)

    def variable_or_function(self):
        _start = self.start
        _value = None
        if self.kind == 'variable':
            _value = self.variable_declaration()
        elif self.kind == 'function':
            _value = self.function_declaration()
        elif self.kind == 'type':
            _value = self.type_declaration()
        elif self.kind == 'record':
            _value = self.record_declaration()
        else:
            raise self.mismatch(KINDS_54, 'variable_or_function', _start)
        return _value

    def variable_declaration(self):
        _start = self.start
        binding = None
        value = None
        external = None
        braced = None
        if self.kind != 'variable':
            raise self.mismatch({'variable'}, 'variable_declaration', _start)
        self.advance(KINDS_55)
        binding = self.typed_variable()
        if self.kind == ':=':
            self.advance(KINDS_1)
            value = self.expression()
        elif self.kind == 'external':
            external = self.advance(KINDS_40)
            if self.kind == ':=':
                self.advance(KINDS_1)
                value = self.expression()
        elif self.kind == '{':
            braced = self.enclosed()
        else:
            raise self.mismatch(KINDS_56, 'variable_declaration', _start)
        return build_variable_declaration(self.log, _new(Span, (self.source, _start, self.previous_end)), binding, value, external, braced)

    def function_declaration(self):
        _start = self.start
        name = None
        result = None
        body = None
        parameters = []
        if self.kind != 'function':
            raise self.mismatch({'function'}, 'function_declaration', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'function_declaration', _start)
        name = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'function_declaration', _start)
        self.advance(KINDS_57)
        if self.kind == 'VARIABLE':
            _parameter = self.parameter()
            parameters.append(_parameter)
            while self.kind == ',':
                self.advance(KINDS_55)
                _parameter = self.parameter()
                parameters.append(_parameter)
        if self.kind != ')':
            raise self.mismatch({')'}, 'function_declaration', _start)
        self.advance(KINDS_58)
        if self.kind == 'as':
            self.advance(KINDS_39)
            result = self.sequence_type()
        if self.kind == '{':
            body = self.enclosed()
        elif self.kind == 'external':
            self.advance(KINDS_12)
        else:
            raise self.mismatch(KINDS_59, 'function_declaration', _start)
        return build_function_declaration(self.log, _new(Span, (self.source, _start, self.previous_end)), name, tuple(parameters), result, body)

    def parameter(self):
        _start = self.start
        it = None
        default = None
        it = self.typed_variable()
        if self.kind == ':=':
            self.advance(KINDS_1)
            default = self.single()
        if not (default):
            return it
        return build_parameter(self.log, it, default)

    def type_declaration(self):
        _start = self.start
        name = None
        type_ = None
        if self.kind != 'type':
            raise self.mismatch({'type'}, 'type_declaration', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'type_declaration', _start)
        name = self.advance(KINDS_60)
        if self.kind != 'as':
            raise self.mismatch({'as'}, 'type_declaration', _start)
        self.advance(KINDS_61)
        type_ = self.item_type()
        return build_type_declaration(self.log, _new(Span, (self.source, _start, self.previous_end)), name, type_)

    def record_declaration(self):
        _start = self.start
        name = None
        fields = []
        if self.kind != 'record':
            raise self.mismatch({'record'}, 'record_declaration', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'record_declaration', _start)
        name = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'record_declaration', _start)
        self.advance(KINDS_62)
        if self.kind in KINDS_63:
            _declared_field = self.declared_field()
            fields.append(_declared_field)
            while self.kind == ',':
                self.advance(KINDS_63)
                _declared_field = self.declared_field()
                fields.append(_declared_field)
        if self.kind != ')':
            raise self.mismatch({')'}, 'record_declaration', _start)
        self.advance(KINDS_12)
        return build_record_declaration(self.log, _new(Span, (self.source, _start, self.previous_end)), name, tuple(fields))

    def declared_field(self):
        _start = self.start
        it = None
        default = None
        it = self.field()
        if self.kind == ':=':
            self.advance(KINDS_1)
            default = self.single()
        if not (default):
            return it
        return build_declared_field(it, default)

    def typed_variable(self):
        _start = self.start
        name = None
        type_ = None
        if self.kind != 'VARIABLE':
            raise self.mismatch({'VARIABLE'}, 'typed_variable', _start)
        name = self.advance(KINDS_64)
        if self.kind == 'as':
            self.advance(KINDS_39)
            type_ = self.sequence_type()
        return build_typed_variable(name, type_)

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
        self.advance(KINDS_65)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'enclosed', _start)
        self.advance(KINDS_66)
        return build_enclosed(self.log, _new(Span, (self.source, _start, self.previous_end)), inner)

    def conditional(self):
        _start = self.start
        condition = None
        then = None
        otherwise = None
        braced = None
        braced_otherwise = None
        if self.kind != 'if':
            raise self.mismatch({'if'}, 'conditional', _start)
        self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'conditional', _start)
        self.advance(KINDS_1)
        condition = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'conditional', _start)
        self.advance(KINDS_67)
        if self.kind == 'then':
            self.advance(KINDS_1)
            then = self.single()
            otherwise = self.else_branch()
        elif self.kind == '{':
            braced = self.braced_branch()
            braced_otherwise = self.braced_else()
        else:
            raise self.mismatch(KINDS_67, 'conditional', _start)
        return build_conditional(self.log, _new(Span, (self.source, _start, self.previous_end)), condition, then, otherwise, braced, braced_otherwise)

    def else_branch(self):
        _start = self.start
        _value = None
        if self.kind == 'else':
            self.advance(KINDS_1)
            _value = self.single()
        elif self.kind == 'ELSE_IF':
            _value = self.advance(KINDS_68)
            _value = self.conditional()
        return _value

    def braced_branch(self):
        _start = self.start
        inner = None
        if self.kind != '{':
            raise self.mismatch({'{'}, 'braced_branch', _start)
        self.advance(KINDS_65)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'braced_branch', _start)
        self.advance(KINDS_69)
        return build_braced_branch(self.log, _new(Span, (self.source, _start, self.previous_end)), inner)

    def braced_else(self):
        _start = self.start
        _value = None
        if self.kind == 'ELSE_AFTER_BRACE':
            _value = self.advance(KINDS_70)
            if self.kind == '{':
                _value = self.enclosed()
            elif self.kind == 'if':
                _value = self.conditional()
            else:
                raise self.mismatch(KINDS_70, 'braced_else', _start)
        return _value

    def quantified(self):
        _start = self.start
        word = None
        condition = None
        bindings = []
        if self.kind not in KINDS_71:
            raise self.mismatch(KINDS_71, 'quantified', _start)
        word = self.advance(KINDS_55)
        _quantifier_binding = self.quantifier_binding()
        bindings.append(_quantifier_binding)
        while self.kind == ',':
            self.advance(KINDS_55)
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
        cases = None
        brace = None
        if self.kind != 'switch':
            raise self.mismatch({'switch'}, 'switch_expression', _start)
        self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'switch_expression', _start)
        self.advance(KINDS_72)
        if self.kind in KINDS_1:
            subject = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'switch_expression', _start)
        self.advance(KINDS_73)
        if self.kind == 'case':
            cases = self.switch_cases()
        elif self.kind == '{':
            brace = self.advance(KINDS_74)
            cases = self.switch_cases()
            if self.kind != '}':
                raise self.mismatch({'}'}, 'switch_expression', _start)
            self.advance(KINDS_75)
        else:
            raise self.mismatch(KINDS_73, 'switch_expression', _start)
        return build_switch_expression(self.log, _new(Span, (self.source, _start, self.previous_end)), subject, brace, cases)

    def switch_cases(self):
        _start = self.start
        default = None
        cases = []
        while True:
            _switch_case = self.switch_case()
            cases.append(_switch_case)
            if self.kind != 'case':
                break
        if self.kind != 'default':
            raise self.mismatch({'default'}, 'switch_cases', _start)
        self.advance(KINDS_76)
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'switch_cases', _start)
        self.advance(KINDS_1)
        default = self.single()
        return build_switch_cases(tuple(cases), default)

    def switch_case(self):
        _start = self.start
        body = None
        values = []
        while True:
            if self.kind != 'case':
                raise self.mismatch({'case'}, 'switch_case', _start)
            self.advance(KINDS_1)
            _expression = self.expression()
            values.append(_expression)
            if self.kind != 'case':
                break
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'switch_case', _start)
        self.advance(KINDS_1)
        body = self.single()
        return build_switch_case(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(values), body)

    def typeswitch(self):
        _start = self.start
        subject = None
        cases = None
        brace = None
        if self.kind != 'typeswitch':
            raise self.mismatch({'typeswitch'}, 'typeswitch', _start)
        self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'typeswitch', _start)
        self.advance(KINDS_1)
        subject = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'typeswitch', _start)
        self.advance(KINDS_73)
        if self.kind == 'case':
            cases = self.type_cases()
        elif self.kind == '{':
            brace = self.advance(KINDS_74)
            cases = self.type_cases()
            if self.kind != '}':
                raise self.mismatch({'}'}, 'typeswitch', _start)
            self.advance(KINDS_75)
        else:
            raise self.mismatch(KINDS_73, 'typeswitch', _start)
        return build_typeswitch(self.log, _new(Span, (self.source, _start, self.previous_end)), subject, brace, cases)

    def type_cases(self):
        _start = self.start
        default = None
        cases = []
        while True:
            _type_case = self.type_case()
            cases.append(_type_case)
            if self.kind != 'case':
                break
        default = self.default_case()
        return build_type_cases(tuple(cases), default)

    def type_case(self):
        _start = self.start
        body = None
        variable = None
        types = []
        if self.kind != 'case':
            raise self.mismatch({'case'}, 'type_case', _start)
        self.advance(KINDS_77)
        if self.kind == 'VARIABLE':
            variable = self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'type_case', _start)
            self.advance(KINDS_39)
        _sequence_type = self.sequence_type()
        types.append(_sequence_type)
        while self.kind == '|':
            self.advance(KINDS_39)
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
        self.advance(KINDS_78)
        if self.kind == 'VARIABLE':
            variable = self.advance(KINDS_76)
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'default_case', _start)
        self.advance(KINDS_1)
        body = self.single()
        return build_default_case(_new(Span, (self.source, _start, self.previous_end)), variable, body)

    def try_catch(self):
        _start = self.start
        body = None
        cleanup = None
        catches = []
        if self.kind != 'try':
            raise self.mismatch({'try'}, 'try_catch', _start)
        self.advance(KINDS_79)
        body = self.enclosed()
        while self.kind == 'catch':
            _catch_clause = self.catch_clause()
            catches.append(_catch_clause)
        if self.kind == 'finally':
            self.advance(KINDS_79)
            cleanup = self.enclosed()
        return build_try_catch(self.log, _new(Span, (self.source, _start, self.previous_end)), body, tuple(catches), cleanup)

    def catch_clause(self):
        _start = self.start
        body = None
        variables = None
        codes = []
        if self.kind != 'catch':
            raise self.mismatch({'catch'}, 'catch_clause', _start)
        self.advance(KINDS_80)
        if self.kind in KINDS_81:
            _name_test = self.advance(KINDS_82)
            codes.append(_name_test)
            while self.kind == '|':
                self.advance(KINDS_81)
                if self.kind not in KINDS_81:
                    raise self.mismatch(KINDS_81, 'name_test', self.start)
                _name_test = self.advance(KINDS_82)
                codes.append(_name_test)
            if self.kind == '(':
                variables = self.catch_variables()
        elif self.kind == '(':
            variables = self.catch_variables()
        else:
            raise self.mismatch(KINDS_80, 'catch_clause', _start)
        body = self.enclosed()
        return build_catch_clause(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(codes), variables, body)

    def catch_variables(self):
        _start = self.start
        names = []
        if self.kind != '(':
            raise self.mismatch({'('}, 'catch_variables', _start)
        self.advance(KINDS_57)
        if self.kind == 'VARIABLE':
            _VARIABLE = self.advance(KINDS_51)
            names.append(_VARIABLE)
            while self.kind == ',':
                self.advance(KINDS_55)
                if self.kind != 'VARIABLE':
                    raise self.mismatch({'VARIABLE'}, 'catch_variables', _start)
                _VARIABLE = self.advance(KINDS_51)
                names.append(_VARIABLE)
        if self.kind != ')':
            raise self.mismatch({')'}, 'catch_variables', _start)
        self.advance(KINDS_79)
        return build_catch_variables(tuple(names))

    def flwor(self):
        _start = self.start
        first = None
        result = None
        others = []
        if self.kind == 'for':
            self.advance(KINDS_83)
            first = self.iteration()
        elif self.kind == 'let':
            first = self.let_clause()
        else:
            raise self.mismatch(KINDS_84, 'initial_clause', self.start)
        while self.kind in KINDS_85:
            if self.kind in KINDS_84:
                if self.kind == 'for':
                    self.advance(KINDS_83)
                    _clause = self.iteration()
                else:
                    _clause = self.let_clause()
            elif self.kind == 'where':
                _clause = self.where_clause()
            elif self.kind == 'group':
                _clause = self.group_by_clause()
            elif self.kind in KINDS_86:
                _clause = self.order_by_clause()
            elif self.kind == 'count':
                _clause = self.count_clause()
            else:
                _clause = self.keyword_clause()
            others.append(_clause)
        if self.kind != 'return':
            raise self.mismatch({'return'}, 'flwor', _start)
        self.advance(KINDS_1)
        result = self.single()
        return build_flwor(_new(Span, (self.source, _start, self.previous_end)), first, tuple(others), result)

    def iteration(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_87:
            _value = self.for_bindings()
        elif self.kind in KINDS_88:
            _value = self.window_clause()
        else:
            raise self.mismatch(KINDS_83, 'iteration', _start)
        return _value

    def for_bindings(self):
        _start = self.start
        clauses = []
        _for_binding = self.for_binding()
        clauses.append(_for_binding)
        while self.kind == ',':
            self.advance(KINDS_87)
            _for_binding = self.for_binding()
            clauses.append(_for_binding)
        return build_for_bindings(tuple(clauses))

    def for_binding(self):
        _start = self.start
        source = None
        binding = None
        position = None
        score = None
        allowing_empty = None
        member = None
        key = None
        value = None
        if self.kind == 'VARIABLE':
            binding = self.typed_variable()
            if self.kind == 'allowing':
                self.advance(KINDS_33)
                if self.kind != 'empty':
                    raise self.mismatch({'empty'}, 'for_binding', _start)
                allowing_empty = self.advance(KINDS_89)
        elif self.kind == 'member':
            self.advance(KINDS_55)
            member = self.typed_variable()
        elif self.kind == 'key':
            self.advance(KINDS_55)
            key = self.typed_variable()
            if self.kind == 'value':
                self.advance(KINDS_55)
                value = self.typed_variable()
        elif self.kind == 'value':
            self.advance(KINDS_55)
            value = self.typed_variable()
        else:
            raise self.mismatch(KINDS_87, 'for_binding', _start)
        if self.kind == 'at':
            self.advance(KINDS_55)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'for_binding', _start)
            position = self.advance(KINDS_90)
        if self.kind == 'score':
            self.advance(KINDS_55)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'for_binding', _start)
            score = self.advance(KINDS_91)
        if self.kind != 'in':
            raise self.mismatch({'in'}, 'for_binding', _start)
        self.advance(KINDS_1)
        source = self.single()
        return build_for_binding(self.log, _new(Span, (self.source, _start, self.previous_end)), binding, member, key, value, source, position, allowing_empty, score)

    def let_clause(self):
        _start = self.start
        clauses = []
        if self.kind != 'let':
            raise self.mismatch({'let'}, 'let_clause', _start)
        self.advance(KINDS_92)
        if self.kind in KINDS_93:
            _let_binding = self.single_binding()
        elif self.kind == '$':
            _let_binding = self.destructuring()
        else:
            raise self.mismatch(KINDS_92, 'let_binding', self.start)
        clauses.append(_let_binding)
        while self.kind == ',':
            self.advance(KINDS_92)
            if self.kind in KINDS_93:
                _let_binding = self.single_binding()
            elif self.kind == '$':
                _let_binding = self.destructuring()
            else:
                raise self.mismatch(KINDS_92, 'let_binding', self.start)
            clauses.append(_let_binding)
        return build_let_clause(tuple(clauses))

    def single_binding(self):
        _start = self.start
        binding = None
        value = None
        score = None
        if self.kind == 'score':
            score = self.advance(KINDS_55)
        binding = self.typed_variable()
        if self.kind != ':=':
            raise self.mismatch({':='}, 'single_binding', _start)
        self.advance(KINDS_1)
        value = self.single()
        return build_single_binding(_new(Span, (self.source, _start, self.previous_end)), binding, value, score)

    def destructuring(self):
        _start = self.start
        value = None
        bracket = None
        parts = None
        type_ = None
        if self.kind != '$':
            raise self.mismatch({'$'}, 'destructuring', _start)
        self.advance(KINDS_94)
        if self.kind == '(':
            bracket = self.advance(KINDS_55)
            parts = self.variable_list()
            if self.kind != ')':
                raise self.mismatch({')'}, 'destructuring', _start)
            self.advance(KINDS_95)
        elif self.kind == '[':
            bracket = self.advance(KINDS_55)
            parts = self.variable_list()
            if self.kind != ']':
                raise self.mismatch({']'}, 'destructuring', _start)
            self.advance(KINDS_95)
        elif self.kind == '{':
            bracket = self.advance(KINDS_55)
            parts = self.variable_list()
            if self.kind != '}':
                raise self.mismatch({'}'}, 'destructuring', _start)
            self.advance(KINDS_95)
        else:
            raise self.mismatch(KINDS_94, 'destructuring', _start)
        if self.kind == 'as':
            self.advance(KINDS_39)
            type_ = self.sequence_type()
        if self.kind != ':=':
            raise self.mismatch({':='}, 'destructuring', _start)
        self.advance(KINDS_1)
        value = self.single()
        return build_destructuring(self.log, _new(Span, (self.source, _start, self.previous_end)), bracket, parts, type_, value)

    def variable_list(self):
        _start = self.start
        bindings = []
        _typed_variable = self.typed_variable()
        bindings.append(_typed_variable)
        while self.kind == ',':
            self.advance(KINDS_55)
            _typed_variable = self.typed_variable()
            bindings.append(_typed_variable)
        return build_variable_list(tuple(bindings))

    def window_clause(self):
        _start = self.start
        kind = None
        binding = None
        source = None
        opening = None
        closing = None
        only = None
        if self.kind not in KINDS_88:
            raise self.mismatch(KINDS_88, 'window_clause', _start)
        kind = self.advance(KINDS_96)
        if self.kind != 'window':
            raise self.mismatch({'window'}, 'window_clause', _start)
        self.advance(KINDS_55)
        binding = self.typed_variable()
        if self.kind != 'in':
            raise self.mismatch({'in'}, 'window_clause', _start)
        self.advance(KINDS_1)
        source = self.single()
        if self.kind == 'start':
            self.advance(KINDS_97)
            opening = self.window_condition()
        if self.kind in KINDS_98:
            if self.kind == 'only':
                only = self.advance(KINDS_99)
            if self.kind != 'end':
                raise self.mismatch({'end'}, 'window_clause', _start)
            self.advance(KINDS_100)
            closing = self.window_condition()
        return build_window_clause(self.log, _new(Span, (self.source, _start, self.previous_end)), kind, binding, source, opening, closing, only)

    def window_condition(self):
        _start = self.start
        item = None
        position = None
        previous = None
        next_ = None
        when = None
        if self.kind == 'VARIABLE':
            item = self.advance(KINDS_101)
        if self.kind == 'at':
            self.advance(KINDS_55)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'window_condition', _start)
            position = self.advance(KINDS_102)
        if self.kind == 'previous':
            self.advance(KINDS_55)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'window_condition', _start)
            previous = self.advance(KINDS_103)
        if self.kind == 'next':
            self.advance(KINDS_55)
            if self.kind != 'VARIABLE':
                raise self.mismatch({'VARIABLE'}, 'window_condition', _start)
            next_ = self.advance(KINDS_104)
        if self.kind == 'when':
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

    def keyword_clause(self):
        _start = self.start
        word = None
        value = None
        if self.kind not in KINDS_105:
            raise self.mismatch(KINDS_105, 'keyword_clause', _start)
        word = self.advance(KINDS_1)
        value = self.single()
        return build_keyword_clause(self.log, _new(Span, (self.source, _start, self.previous_end)), word, value)

    def count_clause(self):
        _start = self.start
        variable = None
        if self.kind != 'count':
            raise self.mismatch({'count'}, 'count_clause', _start)
        self.advance(KINDS_55)
        if self.kind != 'VARIABLE':
            raise self.mismatch({'VARIABLE'}, 'count_clause', _start)
        variable = self.advance(KINDS_106)
        return build_count_clause(_new(Span, (self.source, _start, self.previous_end)), variable)

    def group_by_clause(self):
        _start = self.start
        keys = []
        if self.kind != 'group':
            raise self.mismatch({'group'}, 'group_by_clause', _start)
        self.advance(KINDS_107)
        if self.kind != 'by':
            raise self.mismatch({'by'}, 'group_by_clause', _start)
        self.advance(KINDS_55)
        _grouping_key = self.grouping_key()
        keys.append(_grouping_key)
        while self.kind == ',':
            self.advance(KINDS_55)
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
            collation = self.advance(KINDS_108)
        return build_grouping_key(_new(Span, (self.source, _start, self.previous_end)), binding, value, collation)

    def order_by_clause(self):
        _start = self.start
        stable = None
        keys = []
        if self.kind == 'stable':
            stable = self.advance(KINDS_109)
        if self.kind != 'order':
            raise self.mismatch({'order'}, 'order_by_clause', _start)
        self.advance(KINDS_107)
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
        if self.kind in KINDS_110:
            direction = self.advance(KINDS_111)
        if self.kind == 'empty':
            self.advance(KINDS_34)
            if self.kind not in KINDS_34:
                raise self.mismatch(KINDS_34, 'order_key', _start)
            empty = self.advance(KINDS_112)
        if self.kind == 'collation':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'order_key', _start)
            collation = self.advance(KINDS_108)
        return build_order_key(_new(Span, (self.source, _start, self.previous_end)), value, direction, empty, collation)

    def insert(self):
        _start = self.start
        content = None
        target = None
        place = None
        if self.kind != 'insert':
            raise self.mismatch({'insert'}, 'insert', _start)
        self.advance(KINDS_113)
        if self.kind not in KINDS_113:
            raise self.mismatch(KINDS_113, 'insert', _start)
        self.advance(KINDS_1)
        content = self.single()
        if self.kind == 'as':
            self.advance(KINDS_114)
            if self.kind not in KINDS_114:
                raise self.mismatch(KINDS_114, 'insert', _start)
            place = self.advance(KINDS_115)
            if self.kind != 'into':
                raise self.mismatch({'into'}, 'insert', _start)
            self.advance(KINDS_1)
        elif self.kind in KINDS_116:
            place = self.advance(KINDS_1)
        else:
            raise self.mismatch(KINDS_117, 'insert', _start)
        target = self.single()
        return build_insert(_new(Span, (self.source, _start, self.previous_end)), content, place, target)

    def delete(self):
        _start = self.start
        target = None
        if self.kind != 'delete':
            raise self.mismatch({'delete'}, 'delete', _start)
        self.advance(KINDS_113)
        if self.kind not in KINDS_113:
            raise self.mismatch(KINDS_113, 'delete', _start)
        self.advance(KINDS_1)
        target = self.single()
        return build_delete(_new(Span, (self.source, _start, self.previous_end)), target)

    def replace(self):
        _start = self.start
        noun = None
        target = None
        replacement = None
        value = None
        if self.kind != 'replace':
            raise self.mismatch({'replace'}, 'replace', _start)
        self.advance(KINDS_118)
        if self.kind == 'value':
            value = self.advance(KINDS_119)
            if self.kind != 'of':
                raise self.mismatch({'of'}, 'replace', _start)
            self.advance(KINDS_113)
        if self.kind not in KINDS_113:
            raise self.mismatch(KINDS_113, 'replace', _start)
        noun = self.advance(KINDS_1)
        target = self.single()
        if self.kind != 'with':
            raise self.mismatch({'with'}, 'replace', _start)
        self.advance(KINDS_1)
        replacement = self.single()
        return build_replace(self.log, _new(Span, (self.source, _start, self.previous_end)), value, noun, target, replacement)

    def rename(self):
        _start = self.start
        noun = None
        target = None
        name = None
        if self.kind != 'rename':
            raise self.mismatch({'rename'}, 'rename', _start)
        self.advance(KINDS_113)
        if self.kind not in KINDS_113:
            raise self.mismatch(KINDS_113, 'rename', _start)
        noun = self.advance(KINDS_1)
        target = self.single()
        if self.kind != 'as':
            raise self.mismatch({'as'}, 'rename', _start)
        self.advance(KINDS_1)
        name = self.single()
        return build_rename(self.log, _new(Span, (self.source, _start, self.previous_end)), noun, target, name)

    def copy_modify(self):
        _start = self.start
        updates = None
        result = None
        copies = []
        if self.kind != 'copy':
            raise self.mismatch({'copy'}, 'copy_modify', _start)
        self.advance(KINDS_55)
        _copy_binding = self.copy_binding()
        copies.append(_copy_binding)
        while self.kind == ',':
            self.advance(KINDS_55)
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
        name = self.advance(KINDS_120)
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
            invoke = self.advance(KINDS_121)
        while True:
            if self.kind not in KINDS_121:
                raise self.mismatch(KINDS_121, 'invocation', _start)
            _tset2464 = self.advance(KINDS_122)
            words.append(_tset2464)
            if self.kind not in KINDS_121:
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
        self.advance(KINDS_123)
        if self.kind == 'insert':
            self.advance(KINDS_1)
            content = self.single()
            if self.kind not in KINDS_124:
                raise self.mismatch(KINDS_124, 'immediate_update', _start)
            verb = self.advance(KINDS_1)
            target = self.single()
        elif self.kind in KINDS_125:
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
            raise self.mismatch(KINDS_123, 'immediate_update', _start)
        return build_immediate_update(self.log, _new(Span, (self.source, _start, self.previous_end)), verb, target, targets, content)

    def rest_of_operation(self, _start, it):
        suffix = None
        links = []
        while self.kind in KINDS_126:
            if self.kind in KINDS_127:
                _link = self.binary_link()
            else:
                _link = self.full_text_link()
            links.append(_link)
        if self.kind in KINDS_128:
            suffix = self.operation_suffix()
        if not (suffix or links):
            return it
        return build_operation(it, tuple(links), suffix)

    def operation(self):
        _start = self.start
        it = None
        suffix = None
        links = []
        it = self.operand()
        while self.kind in KINDS_126:
            if self.kind in KINDS_127:
                _link = self.binary_link()
            else:
                _link = self.full_text_link()
            links.append(_link)
        if self.kind in KINDS_128:
            suffix = self.operation_suffix()
        if not (suffix or links):
            return it
        return build_operation(it, tuple(links), suffix)

    def binary_link(self):
        _start = self.start
        operator = None
        right = None
        if self.kind not in KINDS_127:
            raise self.mismatch(KINDS_127, 'binary_link', _start)
        operator = self.advance(KINDS_129)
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
            raise self.mismatch(KINDS_128, 'operation_suffix', _start)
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

    def pipeline_stage(self):
        _start = self.start
        value = None
        signs = []
        suffixes = []
        if self.kind != '->':
            raise self.mismatch({'->'}, 'pipeline_stage', _start)
        self.advance(KINDS_129)
        while self.kind in KINDS_130:
            _sign = self.sign()
            signs.append(_sign)
        value = self.unsigned()
        while self.kind in KINDS_131:
            _operand_suffix = self.operand_suffix()
            suffixes.append(_operand_suffix)
        return build_pipeline_stage(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(signs), value, tuple(suffixes))

    def sign(self):
        _start = self.start
        operator = None
        if self.kind not in KINDS_130:
            raise self.mismatch(KINDS_130, 'sign', _start)
        operator = self.advance(KINDS_129)
        return build_sign(_new(Span, (self.source, _start, self.previous_end)), operator)

    def unsigned(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_132:
            _value = self.simple_map()
        elif self.kind == 'validate':
            _value = self.validation()
        elif self.kind == 'PRAGMA':
            _value = self.extension()
        else:
            raise self.mismatch(KINDS_133, 'unsigned', _start)
        return _value

    def operand_suffix(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_134:
            _value = self.arrow()
        elif self.kind in KINDS_135:
            _value = self.transform_with()
        else:
            raise self.mismatch(KINDS_131, 'operand_suffix', _start)
        return _value

    def arrow(self):
        _start = self.start
        operator = None
        arguments = None
        name = None
        arity = None
        function = None
        if self.kind not in KINDS_134:
            raise self.mismatch(KINDS_134, 'arrow', _start)
        operator = self.advance(KINDS_136)
        if self.kind == 'NAME':
            name = self.advance(KINDS_137)
            if self.kind == '#':
                self.advance(KINDS_138)
                if self.kind != 'INTEGER':
                    raise self.mismatch({'INTEGER'}, 'arrow', _start)
                arity = self.advance(KINDS_52)
        elif self.kind in KINDS_139:
            function = self.arrow_function()
        else:
            raise self.mismatch(KINDS_136, 'arrow', _start)
        arguments = self.argument_list()
        return build_arrow(self.log, _new(Span, (self.source, _start, self.previous_end)), operator, name, arity, function, arguments)

    def arrow_function(self):
        _start = self.start
        _value = None
        if self.kind == 'VARIABLE':
            _value = self.variable_reference()
        elif self.kind == '(':
            _value = self.parenthesized()
        elif self.kind in KINDS_140:
            _value = self.inline_function()
        elif self.kind in KINDS_141:
            _value = self.map_constructor()
        elif self.kind == '[':
            _value = self.square_array()
        elif self.kind == 'array':
            _value = self.curly_array()
        else:
            raise self.mismatch(KINDS_139, 'arrow_function', _start)
        return _value

    def transform_with(self):
        _start = self.start
        updates = None
        each = None
        if self.kind == 'transform':
            self.advance(KINDS_142)
            if self.kind != 'with':
                raise self.mismatch({'with'}, 'transform_with', _start)
            self.advance(KINDS_79)
        elif self.kind == 'UPDATE_BEFORE_BRACE':
            each = self.advance(KINDS_79)
        else:
            raise self.mismatch(KINDS_135, 'transform_with', _start)
        updates = self.enclosed()
        return build_transform_with(self.log, _new(Span, (self.source, _start, self.previous_end)), each, updates)

    def validation(self):
        _start = self.start
        inner = None
        manner = None
        type_ = None
        if self.kind != 'validate':
            raise self.mismatch({'validate'}, 'validation', _start)
        self.advance(KINDS_143)
        if self.kind in KINDS_144:
            manner = self.advance(KINDS_79)
        elif self.kind in KINDS_145:
            manner = self.advance(KINDS_35)
            if self.kind != 'NAME':
                raise self.mismatch({'NAME'}, 'validation', _start)
            type_ = self.advance(KINDS_79)
        elif self.kind == '{':
            pass
        else:
            raise self.mismatch(KINDS_143, 'validation', _start)
        if self.kind != '{':
            raise self.mismatch({'{'}, 'validation', _start)
        self.advance(KINDS_1)
        inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'validation', _start)
        self.advance(KINDS_146)
        return build_validation(self.log, _new(Span, (self.source, _start, self.previous_end)), manner, type_, inner)

    def extension(self):
        _start = self.start
        body = None
        pragmas = []
        while True:
            if self.kind != 'PRAGMA':
                raise self.mismatch({'PRAGMA'}, 'extension', _start)
            _PRAGMA = self.advance(KINDS_147)
            pragmas.append(_PRAGMA)
            if self.kind != 'PRAGMA':
                break
        if self.kind != '{':
            raise self.mismatch({'{'}, 'extension', _start)
        self.advance(KINDS_65)
        if self.kind in KINDS_1:
            body = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'extension', _start)
        self.advance(KINDS_146)
        return build_extension(_new(Span, (self.source, _start, self.previous_end)), tuple(pragmas), body)

    def rest_of_simple_map(self, _start, it):
        others = []
        while self.kind == '!':
            self.advance(KINDS_132)
            if self.kind in KINDS_148:
                _path = self.relative_path()
            elif self.kind in KINDS_149:
                _path = self.rooted_path()
            else:
                raise self.mismatch(KINDS_132, 'path', self.start)
            others.append(_path)
        if not (others):
            return it
        return build_simple_map(it, tuple(others))

    def simple_map(self):
        _start = self.start
        it = None
        others = []
        if self.kind in KINDS_148:
            it = self.relative_path()
        elif self.kind in KINDS_149:
            it = self.rooted_path()
        else:
            raise self.mismatch(KINDS_132, 'path', self.start)
        while self.kind == '!':
            self.advance(KINDS_132)
            if self.kind in KINDS_148:
                _path = self.relative_path()
            elif self.kind in KINDS_149:
                _path = self.rooted_path()
            else:
                raise self.mismatch(KINDS_132, 'path', self.start)
            others.append(_path)
        if not (others):
            return it
        return build_simple_map(it, tuple(others))

    def rooted_path(self):
        _start = self.start
        slash = None
        steps = None
        if self.kind == '/':
            slash = self.advance(KINDS_150)
            if self.kind in KINDS_148:
                steps = self.steps_from_root()
        elif self.kind == '//':
            slash = self.advance(KINDS_148)
            steps = self.steps_from_root()
        else:
            raise self.mismatch(KINDS_149, 'rooted_path', _start)
        return build_rooted_path(_new(Span, (self.source, _start, self.previous_end)), slash, steps)

    def steps_from_root(self):
        _start = self.start
        first = None
        others = []
        if self.kind in KINDS_151:
            first = self.postfix()
        elif self.kind in KINDS_152:
            first = self.axis_step()
        else:
            raise self.mismatch(KINDS_148, 'step', self.start)
        while self.kind in KINDS_149:
            _next_step = self.next_step()
            others.append(_next_step)
        return build_steps_from_root(first, tuple(others))

    def rest_of_relative_path(self, _start, it):
        others = []
        while self.kind in KINDS_149:
            _next_step = self.next_step()
            others.append(_next_step)
        if not (others):
            return it
        return build_relative_path(it, tuple(others))

    def relative_path(self):
        _start = self.start
        it = None
        others = []
        if self.kind in KINDS_151:
            it = self.postfix()
        elif self.kind in KINDS_152:
            it = self.axis_step()
        else:
            raise self.mismatch(KINDS_148, 'step', self.start)
        while self.kind in KINDS_149:
            _next_step = self.next_step()
            others.append(_next_step)
        if not (others):
            return it
        return build_relative_path(it, tuple(others))

    def next_step(self):
        _start = self.start
        slash = None
        right = None
        if self.kind not in KINDS_149:
            raise self.mismatch(KINDS_149, 'next_step', _start)
        slash = self.advance(KINDS_148)
        if self.kind in KINDS_151:
            right = self.postfix()
        elif self.kind in KINDS_152:
            right = self.axis_step()
        else:
            raise self.mismatch(KINDS_148, 'step', self.start)
        return build_next_step(self.log, slash, right)

    def axis_step(self):
        _start = self.start
        axis = None
        selector = None
        test = None
        predicates = []
        if self.kind in KINDS_153:
            axis = self.advance(KINDS_154)
            if self.kind in KINDS_155:
                if self.kind in KINDS_81:
                    selector = self.advance(KINDS_82)
                else:
                    selector = self.kind_test()
            elif self.kind == '(':
                selector = self.union_test()
            elif self.kind == '{':
                selector = self.computed_test()
            else:
                raise self.mismatch(KINDS_154, 'step_selector', self.start)
        elif self.kind in KINDS_155:
            if self.kind in KINDS_81:
                test = self.advance(KINDS_82)
            else:
                test = self.kind_test()
        elif self.kind == '..':
            axis = self.advance(KINDS_156)
        else:
            raise self.mismatch(KINDS_152, 'axis_step', _start)
        while self.kind == '[':
            self.advance(KINDS_1)
            _expression = self.expression()
            predicates.append(_expression)
            if self.kind != ']':
                raise self.mismatch({']'}, 'axis_step', _start)
            self.advance(KINDS_156)
        return build_axis_step(self.log, _new(Span, (self.source, _start, self.previous_end)), axis, test, selector, tuple(predicates))

    def union_test(self):
        _start = self.start
        tests = []
        if self.kind != '(':
            raise self.mismatch({'('}, 'union_test', _start)
        self.advance(KINDS_155)
        if self.kind in KINDS_81:
            _node_test = self.advance(KINDS_82)
        elif self.kind in KINDS_157:
            _node_test = self.kind_test()
        else:
            raise self.mismatch(KINDS_155, 'node_test', self.start)
        tests.append(_node_test)
        while self.kind == '|':
            self.advance(KINDS_155)
            if self.kind in KINDS_81:
                _node_test = self.advance(KINDS_82)
            elif self.kind in KINDS_157:
                _node_test = self.kind_test()
            else:
                raise self.mismatch(KINDS_155, 'node_test', self.start)
            tests.append(_node_test)
        if self.kind != ')':
            raise self.mismatch({')'}, 'union_test', _start)
        self.advance(KINDS_156)
        return build_union_test(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(tests))

    def computed_test(self):
        _start = self.start
        key = None
        key = self.enclosed()
        return build_computed_test(self.log, _new(Span, (self.source, _start, self.previous_end)), key)

    def rest_of_postfix(self, _start, it):
        suffixes = []
        while self.kind in KINDS_158:
            if self.kind == '[':
                _postfix_suffix = self.predicate()
            elif self.kind == '(':
                _postfix_suffix = self.application()
            elif self.kind == '?':
                _postfix_suffix = self.lookup()
            else:
                _postfix_suffix = self.method_call()
            suffixes.append(_postfix_suffix)
        if not (suffixes):
            return it
        return build_postfix(it, tuple(suffixes))

    def postfix(self):
        _start = self.start
        it = None
        suffixes = []
        it = self.primary()
        while self.kind in KINDS_158:
            if self.kind == '[':
                _postfix_suffix = self.predicate()
            elif self.kind == '(':
                _postfix_suffix = self.application()
            elif self.kind == '?':
                _postfix_suffix = self.lookup()
            else:
                _postfix_suffix = self.method_call()
            suffixes.append(_postfix_suffix)
        if not (suffixes):
            return it
        return build_postfix(it, tuple(suffixes))

    def method_call(self):
        _start = self.start
        name = None
        arguments = None
        if self.kind != '=?>':
            raise self.mismatch({'=?>'}, 'method_call', _start)
        self.advance(KINDS_14)
        name = self.key_name()
        arguments = self.argument_list()
        return build_method_call(self.log, _new(Span, (self.source, _start, self.previous_end)), name, arguments)

    def predicate(self):
        _start = self.start
        condition = None
        if self.kind != '[':
            raise self.mismatch({'['}, 'predicate', _start)
        self.advance(KINDS_1)
        condition = self.expression()
        if self.kind != ']':
            raise self.mismatch({']'}, 'predicate', _start)
        self.advance(KINDS_159)
        return build_predicate(_new(Span, (self.source, _start, self.previous_end)), condition)

    def application(self):
        _start = self.start
        arguments = None
        arguments = self.argument_list()
        return build_application(_new(Span, (self.source, _start, self.previous_end)), arguments)

    def lookup(self):
        _start = self.start
        key = None
        condition = None
        if self.kind != '?':
            raise self.mismatch({'?'}, 'lookup', _start)
        self.advance(KINDS_160)
        if self.kind in KINDS_161:
            key = self.lookup_key()
        elif self.kind == '*':
            self.advance(KINDS_159)
        elif self.kind == '[':
            self.advance(KINDS_1)
            condition = self.expression()
            if self.kind != ']':
                raise self.mismatch({']'}, 'lookup', _start)
            self.advance(KINDS_159)
        else:
            raise self.mismatch(KINDS_160, 'lookup', _start)
        return build_lookup(self.log, _new(Span, (self.source, _start, self.previous_end)), key, condition)

    def lookup_key(self):
        _start = self.start
        _value = None
        if self.kind == 'NCNAME':
            _value = self.key_name()
        elif self.kind == 'INTEGER':
            _value = self.advance(KINDS_159)
        elif self.kind == '(':
            _value = self.parenthesized()
        elif self.kind in KINDS_162:
            _value = self.other_key()
        else:
            raise self.mismatch(KINDS_161, 'lookup_key', _start)
        return _value

    def other_key(self):
        _start = self.start
        key = None
        key = self.bare_key()
        return build_other_key(self.log, key)

    def bare_key(self):
        _start = self.start
        _value = None
        if self.kind == 'STRING':
            _value = self.advance(KINDS_159)
        elif self.kind == 'FRACTION':
            _value = self.advance(KINDS_159)
        elif self.kind == '#':
            _value = self.qname_literal()
        elif self.kind == 'VARIABLE':
            _value = self.variable_reference()
        elif self.kind == '.':
            _value = self.context_item()
        else:
            raise self.mismatch(KINDS_162, 'bare_key', _start)
        return _value

    def key_name(self):
        _start = self.start
        name = None
        if self.kind != 'NCNAME':
            raise self.mismatch({'NCNAME'}, 'key_name', _start)
        name = self.advance(KINDS_159)
        return build_key_name(name)

    def argument_list(self):
        _start = self.start
        arguments = []
        if self.kind != '(':
            raise self.mismatch({'('}, 'argument_list', _start)
        self.advance(KINDS_163)
        if self.kind in KINDS_164:
            if self.kind in KINDS_165:
                if self.kind in KINDS_1:
                    _argument = self.single()
                else:
                    _argument = self.advance(KINDS_51)
            else:
                _argument = self.keyword_argument()
            arguments.append(_argument)
            while self.kind == ',':
                self.advance(KINDS_164)
                if self.kind in KINDS_165:
                    if self.kind in KINDS_1:
                        _argument = self.single()
                    else:
                        _argument = self.advance(KINDS_51)
                elif self.kind == 'KEYWORD':
                    _argument = self.keyword_argument()
                else:
                    raise self.mismatch(KINDS_164, 'argument', self.start)
                arguments.append(_argument)
        if self.kind != ')':
            raise self.mismatch({')'}, 'argument_list', _start)
        self.advance(KINDS_159)
        return build_argument_list(tuple(arguments))

    def keyword_argument(self):
        _start = self.start
        name = None
        value = None
        if self.kind != 'KEYWORD':
            raise self.mismatch({'KEYWORD'}, 'keyword_argument', _start)
        name = self.advance(KINDS_120)
        if self.kind != ':=':
            raise self.mismatch({':='}, 'keyword_argument', _start)
        self.advance(KINDS_165)
        if self.kind in KINDS_1:
            value = self.single()
        elif self.kind == 'PLACEHOLDER':
            value = self.advance(KINDS_51)
        else:
            raise self.mismatch(KINDS_165, 'argument_value', self.start)
        return build_keyword_argument(self.log, _new(Span, (self.source, _start, self.previous_end)), name, value)

    def primary(self):
        _start = self.start
        _value = None
        if self.kind == 'VARIABLE':
            _value = self.variable_reference()
        elif self.kind == 'STRING':
            _value = self.advance(KINDS_159)
        elif self.kind == 'FUNCTION':
            _value = self.function_use()
        elif self.kind == '(':
            _value = self.parenthesized()
        elif self.kind == 'INTEGER':
            _value = self.advance(KINDS_159)
        elif self.kind == 'FRACTION':
            _value = self.advance(KINDS_159)
        elif self.kind == '.':
            _value = self.context_item()
        elif self.kind == 'START_TAG':
            _value = self.element()
        elif self.kind == 'XML_COMMENT':
            _value = self.advance(KINDS_159)
        elif self.kind == 'XML_INSTRUCTION':
            _value = self.advance(KINDS_159)
        elif self.kind in KINDS_166:
            _value = self.computed()
        elif self.kind in KINDS_140:
            _value = self.inline_function()
        elif self.kind == '?':
            _value = self.unary_lookup()
        elif self.kind in KINDS_141:
            _value = self.map_constructor()
        elif self.kind == '[':
            _value = self.square_array()
        elif self.kind == 'array':
            _value = self.curly_array()
        elif self.kind == '``[':
            _value = self.string_constructor()
        elif self.kind == 'TEMPLATE_START':
            _value = self.string_template()
        elif self.kind == '#':
            _value = self.qname_literal()
        elif self.kind in KINDS_26:
            _value = self.ordering()
        elif self.kind == 'object-node':
            _value = self.object_constructor()
        elif self.kind == 'VENDOR_CONSTRUCTOR':
            _value = self.vendor_constructor()
        else:
            raise self.mismatch(KINDS_151, 'primary', _start)
        return _value

    def literal(self):
        _start = self.start
        _value = None
        if self.kind not in KINDS_48:
            raise self.mismatch(KINDS_48, 'literal', _start)
        _value = self.advance(KINDS_51)
        return _value

    def qname_literal(self):
        _start = self.start
        name = None
        if self.kind != '#':
            raise self.mismatch({'#'}, 'qname_literal', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'qname_literal', _start)
        name = self.advance(KINDS_159)
        return build_qname_literal(self.log, _new(Span, (self.source, _start, self.previous_end)), name)

    def variable_reference(self):
        _start = self.start
        name = None
        if self.kind != 'VARIABLE':
            raise self.mismatch({'VARIABLE'}, 'variable_reference', _start)
        name = self.advance(KINDS_159)
        return build_variable_reference(name)

    def context_item(self):
        _start = self.start
        dot = None
        if self.kind != '.':
            raise self.mismatch({'.'}, 'context_item', _start)
        dot = self.advance(KINDS_159)
        return build_context_item(_new(Span, (self.source, _start, self.previous_end)))

    def parenthesized(self):
        _start = self.start
        inner = None
        if self.kind != '(':
            raise self.mismatch({'('}, 'parenthesized', _start)
        self.advance(KINDS_72)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != ')':
            raise self.mismatch({')'}, 'parenthesized', _start)
        self.advance(KINDS_159)
        return build_parenthesized(_new(Span, (self.source, _start, self.previous_end)), inner)

    def ordering(self):
        _start = self.start
        inner = None
        if self.kind not in KINDS_26:
            raise self.mismatch(KINDS_26, 'ordering', _start)
        self.advance(KINDS_79)
        inner = self.enclosed()
        return build_ordering(_new(Span, (self.source, _start, self.previous_end)), inner)

    def function_use(self):
        _start = self.start
        name = None
        arguments = None
        arity = None
        if self.kind != 'FUNCTION':
            raise self.mismatch({'FUNCTION'}, 'function_use', _start)
        name = self.advance(KINDS_137)
        if self.kind == '(':
            arguments = self.argument_list()
        elif self.kind == '#':
            self.advance(KINDS_138)
            if self.kind != 'INTEGER':
                raise self.mismatch({'INTEGER'}, 'function_use', _start)
            arity = self.advance(KINDS_159)
        else:
            raise self.mismatch(KINDS_137, 'function_use', _start)
        return build_function_use(self.log, _new(Span, (self.source, _start, self.previous_end)), name, arguments, arity)

    def inline_function(self):
        _start = self.start
        word = None
        body = None
        listed = None
        result = None
        annotations = []
        parameters = []
        while self.kind == '%':
            _annotation = self.annotation()
            annotations.append(_annotation)
        if self.kind not in KINDS_167:
            raise self.mismatch(KINDS_167, 'inline_function', _start)
        word = self.advance(KINDS_168)
        if self.kind == '(':
            listed = self.advance(KINDS_57)
            if self.kind == 'VARIABLE':
                _typed_variable = self.typed_variable()
                parameters.append(_typed_variable)
                while self.kind == ',':
                    self.advance(KINDS_55)
                    _typed_variable = self.typed_variable()
                    parameters.append(_typed_variable)
            if self.kind != ')':
                raise self.mismatch({')'}, 'inline_function', _start)
            self.advance(KINDS_169)
            if self.kind == 'as':
                self.advance(KINDS_39)
                result = self.sequence_type()
        body = self.enclosed()
        return build_inline_function(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(annotations), word, listed, tuple(parameters), result, body)

    def unary_lookup(self):
        _start = self.start
        key = None
        if self.kind != '?':
            raise self.mismatch({'?'}, 'unary_lookup', _start)
        self.advance(KINDS_170)
        if self.kind in KINDS_161:
            key = self.lookup_key()
        elif self.kind == '*':
            self.advance(KINDS_159)
        else:
            raise self.mismatch(KINDS_170, 'unary_lookup', _start)
        return build_unary_lookup(self.log, _new(Span, (self.source, _start, self.previous_end)), key)

    def map_constructor(self):
        _start = self.start
        word = None
        entries = []
        if self.kind == 'map':
            word = self.advance(KINDS_79)
        if self.kind != '{':
            raise self.mismatch({'{'}, 'map_constructor', _start)
        self.advance(KINDS_65)
        if self.kind in KINDS_1:
            _map_entry = self.map_entry()
            entries.append(_map_entry)
            while self.kind == ',':
                self.advance(KINDS_1)
                _map_entry = self.map_entry()
                entries.append(_map_entry)
        if self.kind != '}':
            raise self.mismatch({'}'}, 'map_constructor', _start)
        self.advance(KINDS_159)
        return build_map_constructor(self.log, _new(Span, (self.source, _start, self.previous_end)), word, tuple(entries))

    def map_entry(self):
        _start = self.start
        key = None
        separator = None
        value = None
        key = self.single()
        if self.kind in KINDS_171:
            separator = self.advance(KINDS_1)
            value = self.single()
        return build_map_entry(self.log, key, separator, value)

    def square_array(self):
        _start = self.start
        members = []
        if self.kind != '[':
            raise self.mismatch({'['}, 'square_array', _start)
        self.advance(KINDS_172)
        if self.kind in KINDS_1:
            _single = self.single()
            members.append(_single)
            while self.kind == ',':
                self.advance(KINDS_1)
                _single = self.single()
                members.append(_single)
        if self.kind != ']':
            raise self.mismatch({']'}, 'square_array', _start)
        self.advance(KINDS_159)
        return build_square_array(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(members))

    def curly_array(self):
        _start = self.start
        content = None
        if self.kind != 'array':
            raise self.mismatch({'array'}, 'curly_array', _start)
        self.advance(KINDS_79)
        content = self.enclosed()
        return build_curly_array(self.log, _new(Span, (self.source, _start, self.previous_end)), content)

    def string_constructor(self):
        _start = self.start
        parts = []
        if self.kind != '``[':
            raise self.mismatch({'``['}, 'string_constructor', _start)
        self.advance_in_string_constructor()
        while self.kind in KINDS_173:
            _constructor_part = self.constructor_part()
            parts.append(_constructor_part)
        if self.kind != ']``':
            raise self.mismatch({']``'}, 'string_constructor', _start)
        self.advance(KINDS_159)
        return build_string_constructor(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(parts))

    def constructor_part(self):
        _start = self.start
        _value = None
        if self.kind == 'CONSTRUCTOR_TEXT':
            _value = self.advance_in_string_constructor()
        elif self.kind == '`{':
            _value = self.interpolation()
        else:
            raise self.mismatch(KINDS_173, 'constructor_part', _start)
        return _value

    def interpolation(self):
        _start = self.start
        inner = None
        if self.kind != '`{':
            raise self.mismatch({'`{'}, 'interpolation', _start)
        self.advance(KINDS_65)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'interpolation', _start)
        self.advance_after_interpolation()
        if self.kind != '`':
            raise self.mismatch({'`'}, 'interpolation', _start)
        self.advance_in_string_constructor()
        return build_interpolation(_new(Span, (self.source, _start, self.previous_end)), inner)

    def string_template(self):
        _start = self.start
        parts = []
        if self.kind != 'TEMPLATE_START':
            raise self.mismatch({'TEMPLATE_START'}, 'string_template', _start)
        _value = self.advance_in_template()
        while self.kind in KINDS_174:
            _template_part = self.template_part()
            parts.append(_template_part)
        if self.kind != 'TEMPLATE_END':
            raise self.mismatch({'TEMPLATE_END'}, 'string_template', _start)
        _value = self.advance(KINDS_159)
        return build_string_template(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(parts))

    def template_part(self):
        _start = self.start
        _value = None
        if self.kind == 'TEMPLATE_TEXT':
            _value = self.advance_in_template()
        elif self.kind == '{':
            _value = self.enclosed_in_template()
        else:
            raise self.mismatch(KINDS_174, 'template_part', _start)
        return _value

    def enclosed_in_template(self):
        _start = self.start
        inner = None
        if self.kind != '{':
            raise self.mismatch({'{'}, 'enclosed_in_template', _start)
        self.advance(KINDS_65)
        if self.kind in KINDS_1:
            inner = self.expression()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'enclosed_in_template', _start)
        self.advance_in_template()
        return build_enclosed_in_template(_new(Span, (self.source, _start, self.previous_end)), inner)

    def computed(self):
        _start = self.start
        content = None
        kind = None
        name = None
        mark = None
        quoted = None
        computed_name = None
        if self.kind == 'PLAIN_CONSTRUCTOR':
            kind = self.advance(KINDS_79)
        elif self.kind == 'NAMED_CONSTRUCTOR':
            kind = self.advance(KINDS_175)
            if self.kind in KINDS_176:
                if self.kind == '#':
                    mark = self.advance(KINDS_35)
                if self.kind != 'NAME':
                    raise self.mismatch({'NAME'}, 'computed', _start)
                name = self.advance(KINDS_79)
            elif self.kind == 'STRING':
                quoted = self.advance(KINDS_79)
            elif self.kind == '{':
                computed_name = self.enclosed()
            else:
                raise self.mismatch(KINDS_175, 'computed', _start)
        else:
            raise self.mismatch(KINDS_166, 'computed', _start)
        content = self.enclosed()
        return build_computed(self.log, _new(Span, (self.source, _start, self.previous_end)), kind, mark, name, quoted, computed_name, content)

    def object_constructor(self):
        _start = self.start
        entries = []
        if self.kind != 'object-node':
            raise self.mismatch({'object-node'}, 'object_constructor', _start)
        self.advance(KINDS_79)
        if self.kind != '{':
            raise self.mismatch({'{'}, 'object_constructor', _start)
        self.advance(KINDS_65)
        if self.kind in KINDS_1:
            _map_entry = self.map_entry()
            entries.append(_map_entry)
            while self.kind == ',':
                self.advance(KINDS_1)
                _map_entry = self.map_entry()
                entries.append(_map_entry)
        if self.kind != '}':
            raise self.mismatch({'}'}, 'object_constructor', _start)
        self.advance(KINDS_159)
        return build_object_constructor(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(entries))

    def vendor_constructor(self):
        _start = self.start
        kind = None
        content = None
        if self.kind != 'VENDOR_CONSTRUCTOR':
            raise self.mismatch({'VENDOR_CONSTRUCTOR'}, 'vendor_constructor', _start)
        kind = self.advance(KINDS_79)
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
        while self.kind in KINDS_177:
            if self.kind == 'QUOTED_ATTRIBUTE':
                _attribute = self.quoted_attribute()
            else:
                _attribute = self.apostrophe_attribute()
            attributes.append(_attribute)
        if self.kind == '/>':
            self.advance(KINDS_159)
        elif self.kind == '>':
            self.advance_in_element()
            while self.kind in KINDS_178:
                if self.kind == 'ELEMENT_TEXT':
                    _child = self.advance_in_element()
                elif self.kind == 'START_TAG':
                    _child = self.child_element()
                elif self.kind == '{':
                    _child = self.enclosed_in_element()
                elif self.kind == 'XML_COMMENT':
                    _child = self.advance_in_element()
                else:
                    _child = self.advance_in_element()
                content.append(_child)
            if self.kind != 'END_TAG':
                raise self.mismatch({'END_TAG'}, 'element', _start)
            end_name = self.advance(KINDS_159)
        else:
            raise self.mismatch(KINDS_179, 'element', _start)
        return build_element(self.log, _new(Span, (self.source, _start, self.previous_end)), name, tuple(attributes), tuple(content), end_name)

    def child_element(self):
        _start = self.start
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        name = None
        end_name = None
        attributes = []
        content = []
        if self.kind != 'START_TAG':
            raise self.mismatch({'START_TAG'}, 'child_element', _start)
        name = self.advance_in_tag()
        while self.kind in KINDS_177:
            if self.kind == 'QUOTED_ATTRIBUTE':
                _attribute = self.quoted_attribute()
            else:
                _attribute = self.apostrophe_attribute()
            attributes.append(_attribute)
        if self.kind == '/>':
            self.advance_in_element()
        elif self.kind == '>':
            self.advance_in_element()
            while self.kind in KINDS_178:
                if self.kind == 'ELEMENT_TEXT':
                    _child = self.advance_in_element()
                elif self.kind == 'START_TAG':
                    _child = self.child_element()
                elif self.kind == '{':
                    _child = self.enclosed_in_element()
                elif self.kind == 'XML_COMMENT':
                    _child = self.advance_in_element()
                else:
                    _child = self.advance_in_element()
                content.append(_child)
            if self.kind != 'END_TAG':
                raise self.mismatch({'END_TAG'}, 'child_element', _start)
            end_name = self.advance_in_element()
        else:
            raise self.mismatch(KINDS_179, 'child_element', _start)
        self.room += 1
        return build_child_element(self.log, _new(Span, (self.source, _start, self.previous_end)), name, tuple(attributes), tuple(content), end_name)

    def quoted_attribute(self):
        _start = self.start
        name = None
        value = []
        if self.kind != 'QUOTED_ATTRIBUTE':
            raise self.mismatch({'QUOTED_ATTRIBUTE'}, 'quoted_attribute', _start)
        name = self.advance_in_quotes()
        while self.kind in KINDS_180:
            if self.kind == 'QUOTED_TEXT':
                _quoted_part = self.advance_in_quotes()
            else:
                _quoted_part = self.enclosed_in_quotes()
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
        while self.kind in KINDS_181:
            _apostrophe_part = self.apostrophe_part()
            value.append(_apostrophe_part)
        if self.kind != "'":
            raise self.mismatch({"'"}, 'apostrophe_attribute', _start)
        self.advance_in_tag()
        return build_apostrophe_attribute(_new(Span, (self.source, _start, self.previous_end)), name, tuple(value))

    def apostrophe_part(self):
        _start = self.start
        _value = None
        if self.kind == 'APOSTROPHE_TEXT':
            _value = self.advance_in_apostrophes()
        elif self.kind == '{':
            _value = self.enclosed_in_apostrophes()
        else:
            raise self.mismatch(KINDS_181, 'apostrophe_part', _start)
        return _value

    def enclosed_in_element(self):
        _start = self.start
        inner = None
        if self.kind != '{':
            raise self.mismatch({'{'}, 'enclosed_in_element', _start)
        self.advance(KINDS_65)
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
        self.advance(KINDS_65)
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
        self.advance(KINDS_65)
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
            empty = self.advance(KINDS_52)
            if self.kind != '(':
                raise self.mismatch({'('}, 'sequence_type', _start)
            self.advance(KINDS_53)
            if self.kind != ')':
                raise self.mismatch({')'}, 'sequence_type', _start)
            self.advance(KINDS_182)
        elif self.kind in KINDS_61:
            item = self.item_type()
            if self.kind in KINDS_183:
                occurrence = self.advance(KINDS_182)
        else:
            raise self.mismatch(KINDS_39, 'sequence_type', _start)
        return build_sequence_type(_new(Span, (self.source, _start, self.previous_end)), item, occurrence)

    def cast_target(self):
        _start = self.start
        item = None
        occurrence = None
        item = self.item_type()
        if self.kind in KINDS_184:
            occurrence = self.advance(KINDS_185)
        return build_cast_target(self.log, _new(Span, (self.source, _start, self.previous_end)), item, occurrence)

    def item_type(self):
        _start = self.start
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        _value = None
        if self.kind == 'NAME':
            _value = self.named_type()
        elif self.kind in KINDS_157:
            _value = self.kind_test()
        elif self.kind == 'item':
            _value = self.any_item()
        elif self.kind in KINDS_140:
            _value = self.function_type()
        elif self.kind == 'map':
            _value = self.map_type()
        elif self.kind == 'array':
            _value = self.array_type()
        elif self.kind == '(':
            _value = self.parenthesized_type()
        elif self.kind == 'record':
            _value = self.record_type()
        elif self.kind == 'enum':
            _value = self.enumeration_type()
        else:
            raise self.mismatch(KINDS_61, 'item_type', _start)
        self.room += 1
        return _value

    def named_type(self):
        _start = self.start
        name = None
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'named_type', _start)
        name = self.advance(KINDS_182)
        return build_named_type(name)

    def any_item(self):
        _start = self.start
        word = None
        if self.kind != 'item':
            raise self.mismatch({'item'}, 'any_item', _start)
        word = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'any_item', _start)
        self.advance(KINDS_53)
        if self.kind != ')':
            raise self.mismatch({')'}, 'any_item', _start)
        self.advance(KINDS_182)
        return build_any_item(_new(Span, (self.source, _start, self.previous_end)))

    def parenthesized_type(self):
        _start = self.start
        it = None
        others = []
        if self.kind != '(':
            raise self.mismatch({'('}, 'parenthesized_type', _start)
        self.advance(KINDS_61)
        it = self.item_type()
        while self.kind == '|':
            self.advance(KINDS_61)
            _item_type = self.item_type()
            others.append(_item_type)
        if self.kind != ')':
            raise self.mismatch({')'}, 'parenthesized_type', _start)
        self.advance(KINDS_182)
        if not (others):
            return it
        return build_parenthesized_type(self.log, _new(Span, (self.source, _start, self.previous_end)), it, tuple(others))

    def enumeration_type(self):
        _start = self.start
        values = []
        if self.kind != 'enum':
            raise self.mismatch({'enum'}, 'enumeration_type', _start)
        self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'enumeration_type', _start)
        self.advance(KINDS_10)
        if self.kind != 'STRING':
            raise self.mismatch({'STRING'}, 'enumeration_type', _start)
        _STRING = self.advance(KINDS_51)
        values.append(_STRING)
        while self.kind == ',':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'enumeration_type', _start)
            _STRING = self.advance(KINDS_51)
            values.append(_STRING)
        if self.kind != ')':
            raise self.mismatch({')'}, 'enumeration_type', _start)
        self.advance(KINDS_182)
        return build_enumeration_type(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(values))

    def record_type(self):
        _start = self.start
        fields = []
        if self.kind != 'record':
            raise self.mismatch({'record'}, 'record_type', _start)
        self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'record_type', _start)
        self.advance(KINDS_62)
        if self.kind in KINDS_63:
            _field = self.field()
            fields.append(_field)
            while self.kind == ',':
                self.advance(KINDS_63)
                _field = self.field()
                fields.append(_field)
        if self.kind != ')':
            raise self.mismatch({')'}, 'record_type', _start)
        self.advance(KINDS_182)
        return build_record_type(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(fields))

    def field(self):
        _start = self.start
        name = None
        optional = None
        type_ = None
        star = None
        quoted = None
        if self.kind in KINDS_186:
            if self.kind == 'NCNAME':
                name = self.advance(KINDS_187)
            else:
                quoted = self.advance(KINDS_187)
            if self.kind == '?':
                optional = self.advance(KINDS_188)
            if self.kind == 'as':
                self.advance(KINDS_39)
                type_ = self.sequence_type()
        elif self.kind == '*':
            star = self.advance(KINDS_189)
        else:
            raise self.mismatch(KINDS_63, 'field', _start)
        return build_field(self.log, _new(Span, (self.source, _start, self.previous_end)), name, quoted, optional, type_, star)

    def function_type(self):
        _start = self.start
        word = None
        result = None
        annotations = []
        parameters = []
        while self.kind == '%':
            _annotation = self.annotation()
            annotations.append(_annotation)
        if self.kind not in KINDS_167:
            raise self.mismatch(KINDS_167, 'function_type', _start)
        word = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'function_type', _start)
        self.advance(KINDS_190)
        if self.kind == '*':
            self.advance(KINDS_53)
            if self.kind != ')':
                raise self.mismatch({')'}, 'function_type', _start)
            self.advance(KINDS_182)
        elif self.kind in KINDS_191:
            if self.kind in KINDS_77:
                _parameter_type = self.parameter_type()
                parameters.append(_parameter_type)
                while self.kind == ',':
                    self.advance(KINDS_77)
                    _parameter_type = self.parameter_type()
                    parameters.append(_parameter_type)
            if self.kind != ')':
                raise self.mismatch({')'}, 'function_type', _start)
            self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'function_type', _start)
            self.advance(KINDS_39)
            result = self.sequence_type()
        else:
            raise self.mismatch(KINDS_190, 'function_type', _start)
        return build_function_type(self.log, _new(Span, (self.source, _start, self.previous_end)), tuple(annotations), word, tuple(parameters), result)

    def parameter_type(self):
        _start = self.start
        type_ = None
        name = None
        if self.kind == 'VARIABLE':
            name = self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'parameter_type', _start)
            self.advance(KINDS_39)
        type_ = self.sequence_type()
        return build_parameter_type(self.log, name, type_)

    def map_type(self):
        _start = self.start
        star = None
        key = None
        values = []
        if self.kind != 'map':
            raise self.mismatch({'map'}, 'map_type', _start)
        self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'map_type', _start)
        self.advance(KINDS_192)
        if self.kind == '*':
            star = self.advance(KINDS_53)
        elif self.kind in KINDS_61:
            key = self.item_type()
            while True:
                if self.kind != ',':
                    raise self.mismatch({','}, 'map_type', _start)
                self.advance(KINDS_39)
                _sequence_type = self.sequence_type()
                values.append(_sequence_type)
                if self.kind != ',':
                    break
        elif self.kind == ')':
            pass
        else:
            raise self.mismatch(KINDS_192, 'map_type', _start)
        if self.kind != ')':
            raise self.mismatch({')'}, 'map_type', _start)
        self.advance(KINDS_182)
        return build_map_type(self.log, _new(Span, (self.source, _start, self.previous_end)), star, key, tuple(values))

    def array_type(self):
        _start = self.start
        member = None
        if self.kind != 'array':
            raise self.mismatch({'array'}, 'array_type', _start)
        self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'array_type', _start)
        self.advance(KINDS_193)
        if self.kind == '*':
            self.advance(KINDS_53)
        elif self.kind in KINDS_39:
            member = self.sequence_type()
        else:
            raise self.mismatch(KINDS_193, 'array_type', _start)
        if self.kind != ')':
            raise self.mismatch({')'}, 'array_type', _start)
        self.advance(KINDS_182)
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
        elif self.kind == 'JNODE_TEST':
            _value = self.jnode_test()
        elif self.kind == 'VENDOR_TEST':
            _value = self.vendor_test()
        else:
            raise self.mismatch(KINDS_157, 'kind_test', _start)
        return _value

    def plain_test(self):
        _start = self.start
        kind = None
        key = None
        if self.kind != 'PLAIN_TEST':
            raise self.mismatch({'PLAIN_TEST'}, 'plain_test', _start)
        kind = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'plain_test', _start)
        self.advance(KINDS_194)
        if self.kind == 'STRING':
            key = self.advance(KINDS_53)
        if self.kind != ')':
            raise self.mismatch({')'}, 'plain_test', _start)
        self.advance(KINDS_195)
        return build_plain_test(self.log, _new(Span, (self.source, _start, self.previous_end)), kind, key)

    def named_test(self):
        _start = self.start
        kind = None
        type_ = None
        names = []
        nillable = None
        if self.kind != 'NAMED_TEST':
            raise self.mismatch({'NAMED_TEST'}, 'named_test', _start)
        kind = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'named_test', _start)
        self.advance(KINDS_196)
        if self.kind in KINDS_81:
            _name_test = self.advance(KINDS_82)
            names.append(_name_test)
            while self.kind == '|':
                self.advance(KINDS_81)
                if self.kind not in KINDS_81:
                    raise self.mismatch(KINDS_81, 'name_test', self.start)
                _name_test = self.advance(KINDS_82)
                names.append(_name_test)
            if self.kind == ',':
                self.advance(KINDS_35)
                if self.kind != 'NAME':
                    raise self.mismatch({'NAME'}, 'named_test', _start)
                type_ = self.advance(KINDS_197)
                if self.kind == '?':
                    nillable = self.advance(KINDS_53)
        if self.kind != ')':
            raise self.mismatch({')'}, 'named_test', _start)
        self.advance(KINDS_195)
        return build_named_test(self.log, _new(Span, (self.source, _start, self.previous_end)), kind, tuple(names), type_, nillable)

    def declared_test(self):
        _start = self.start
        kind = None
        name = None
        if self.kind != 'DECLARED_TEST':
            raise self.mismatch({'DECLARED_TEST'}, 'declared_test', _start)
        kind = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'declared_test', _start)
        self.advance(KINDS_35)
        if self.kind != 'NAME':
            raise self.mismatch({'NAME'}, 'declared_test', _start)
        name = self.advance(KINDS_53)
        if self.kind != ')':
            raise self.mismatch({')'}, 'declared_test', _start)
        self.advance(KINDS_195)
        return build_declared_test(_new(Span, (self.source, _start, self.previous_end)), kind, name)

    def instruction_test(self):
        _start = self.start
        name = None
        quoted = None
        if self.kind != 'INSTRUCTION_TEST':
            raise self.mismatch({'INSTRUCTION_TEST'}, 'instruction_test', _start)
        _value = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'instruction_test', _start)
        self.advance(KINDS_198)
        if self.kind == 'NCNAME':
            name = self.advance(KINDS_53)
        elif self.kind == 'STRING':
            quoted = self.advance(KINDS_53)
        elif self.kind == ')':
            pass
        else:
            raise self.mismatch(KINDS_198, 'instruction_test', _start)
        if self.kind != ')':
            raise self.mismatch({')'}, 'instruction_test', _start)
        self.advance(KINDS_195)
        return build_instruction_test(_new(Span, (self.source, _start, self.previous_end)), name, quoted)

    def document_test(self):
        _start = self.start
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        inner = None
        names = []
        if self.kind != 'DOCUMENT_TEST':
            raise self.mismatch({'DOCUMENT_TEST'}, 'document_test', _start)
        _value = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'document_test', _start)
        self.advance(KINDS_199)
        if self.kind in KINDS_157:
            inner = self.kind_test()
        elif self.kind in KINDS_81:
            _name_test = self.advance(KINDS_82)
            names.append(_name_test)
            while self.kind == '|':
                self.advance(KINDS_81)
                if self.kind not in KINDS_81:
                    raise self.mismatch(KINDS_81, 'name_test', self.start)
                _name_test = self.advance(KINDS_82)
                names.append(_name_test)
        elif self.kind == ')':
            pass
        else:
            raise self.mismatch(KINDS_199, 'document_test', _start)
        if self.kind != ')':
            raise self.mismatch({')'}, 'document_test', _start)
        self.advance(KINDS_195)
        self.room += 1
        return build_document_test(self.log, _new(Span, (self.source, _start, self.previous_end)), inner, tuple(names))

    def jnode_test(self):
        _start = self.start
        kind = None
        type_ = None
        if self.kind != 'JNODE_TEST':
            raise self.mismatch({'JNODE_TEST'}, 'jnode_test', _start)
        kind = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'jnode_test', _start)
        self.advance(KINDS_200)
        if self.kind in KINDS_201:
            _value = self.jnode_key()
            if self.kind == ',':
                self.advance(KINDS_39)
                type_ = self.sequence_type()
        if self.kind != ')':
            raise self.mismatch({')'}, 'jnode_test', _start)
        self.advance(KINDS_195)
        return build_jnode_test(self.log, _new(Span, (self.source, _start, self.previous_end)), kind)

    def jnode_key(self):
        _start = self.start
        _value = None
        if self.kind == 'NCNAME':
            _value = self.advance(KINDS_202)
            if self.kind == '(':
                self.advance(KINDS_53)
                if self.kind != ')':
                    raise self.mismatch({')'}, 'jnode_key', _start)
                self.advance(KINDS_51)
        elif self.kind in KINDS_48:
            _value = self.literal()
        elif self.kind == '#':
            _value = self.qname_literal()
        elif self.kind == '-':
            _value = self.negative_number()
        elif self.kind == '*':
            self.advance(KINDS_51)
        elif self.kind == '(':
            self.advance(KINDS_53)
            if self.kind != ')':
                raise self.mismatch({')'}, 'jnode_key', _start)
            self.advance(KINDS_51)
        else:
            raise self.mismatch(KINDS_201, 'jnode_key', _start)
        return _value

    def vendor_test(self):
        _start = self.start
        kind = None
        if self.kind != 'VENDOR_TEST':
            raise self.mismatch({'VENDOR_TEST'}, 'vendor_test', _start)
        kind = self.advance(KINDS_52)
        if self.kind != '(':
            raise self.mismatch({'('}, 'vendor_test', _start)
        self.advance(KINDS_203)
        if self.kind in KINDS_204:
            _value = self.advance(KINDS_53)
        if self.kind != ')':
            raise self.mismatch({')'}, 'vendor_test', _start)
        self.advance(KINDS_195)
        return build_vendor_test(self.log, _new(Span, (self.source, _start, self.previous_end)), kind)

    def full_text_link(self):
        _start = self.start
        searched = None
        ignored = None
        if self.kind != 'contains':
            raise self.mismatch({'contains'}, 'full_text_link', _start)
        self.advance(KINDS_205)
        if self.kind != 'text':
            raise self.mismatch({'text'}, 'full_text_link', _start)
        self.advance(KINDS_206)
        searched = self.selection()
        if self.kind == 'without':
            self.advance(KINDS_207)
            if self.kind != 'content':
                raise self.mismatch({'content'}, 'full_text_link', _start)
            self.advance(KINDS_129)
            ignored = self.ignored_nodes()
        return build_full_text_link(_new(Span, (self.source, _start, self.previous_end)), searched, ignored)

    def ignored_nodes(self):
        _start = self.start
        it = None
        operator = None
        others = None
        it = self.operand()
        if self.kind in KINDS_208:
            operator = self.advance(KINDS_129)
            others = self.ignored_nodes()
        if not (operator or others):
            return it
        return build_ignored_nodes(it, operator, others)

    def selection(self):
        _start = self.start
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        parts = []
        filters = []
        _weighted = self.weighted()
        parts.append(_weighted)
        while self.kind in KINDS_209:
            if self.kind == 'ftor':
                self.advance(KINDS_206)
            elif self.kind == 'ftand':
                self.advance(KINDS_206)
            else:
                self.advance(KINDS_91)
                if self.kind != 'in':
                    raise self.mismatch({'in'}, 'selection', _start)
                self.advance(KINDS_206)
            _weighted = self.weighted()
            parts.append(_weighted)
        while self.kind in KINDS_210:
            _position_filter = self.position_filter()
            filters.append(_position_filter)
        self.room += 1
        return build_selection(tuple(parts), tuple(filters))

    def weighted(self):
        _start = self.start
        searched = None
        weight = None
        if self.kind == 'ftnot':
            self.advance(KINDS_211)
        searched = self.search_primary()
        while self.kind == 'using':
            _value = self.match_option()
        if self.kind == 'weight':
            self.advance(KINDS_79)
            weight = self.enclosed()
        return build_weighted(searched, weight)

    def search_primary(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_212:
            _value = self.search_words()
        elif self.kind == '(':
            self.advance(KINDS_206)
            _value = self.selection()
            if self.kind != ')':
                raise self.mismatch({')'}, 'search_primary', _start)
            self.advance(KINDS_213)
        elif self.kind == 'PRAGMA':
            _value = self.search_extension()
        else:
            raise self.mismatch(KINDS_211, 'search_primary', _start)
        return _value

    def search_words(self):
        _start = self.start
        times = None
        words = None
        if self.kind == 'STRING':
            _value = self.advance(KINDS_214)
        elif self.kind == '{':
            words = self.enclosed()
        else:
            raise self.mismatch(KINDS_212, 'search_words', _start)
        _value = self.any_or_all()
        if self.kind == 'occurs':
            self.advance(KINDS_215)
            times = self.search_range()
            if self.kind != 'times':
                raise self.mismatch({'times'}, 'search_words', _start)
            self.advance(KINDS_213)
        return build_search_words(times, words)

    def any_or_all(self):
        _start = self.start
        _value = None
        if self.kind == 'any':
            self.advance(KINDS_216)
            if self.kind == 'word':
                self.advance(KINDS_217)
        elif self.kind == 'all':
            self.advance(KINDS_218)
            if self.kind == 'words':
                self.advance(KINDS_217)
        elif self.kind == 'phrase':
            self.advance(KINDS_217)
        return _value

    def search_extension(self):
        _start = self.start
        _value = None
        while True:
            if self.kind != 'PRAGMA':
                raise self.mismatch({'PRAGMA'}, 'search_extension', _start)
            _value = self.advance(KINDS_147)
            if self.kind != 'PRAGMA':
                break
        if self.kind != '{':
            raise self.mismatch({'{'}, 'search_extension', _start)
        self.advance(KINDS_219)
        if self.kind in KINDS_206:
            _value = self.selection()
        if self.kind != '}':
            raise self.mismatch({'}'}, 'search_extension', _start)
        self.advance(KINDS_213)
        return _value

    def search_range(self):
        _start = self.start
        parts = []
        if self.kind in KINDS_220:
            if self.kind == 'exactly':
                self.advance(KINDS_129)
            else:
                self.advance(KINDS_221)
                if self.kind not in KINDS_221:
                    raise self.mismatch(KINDS_221, 'search_range', _start)
                self.advance(KINDS_129)
            _additive = self.additive()
            parts.append(_additive)
        elif self.kind == 'from':
            self.advance(KINDS_129)
            _additive = self.additive()
            parts.append(_additive)
            if self.kind != 'to':
                raise self.mismatch({'to'}, 'search_range', _start)
            self.advance(KINDS_129)
            _additive = self.additive()
            parts.append(_additive)
        else:
            raise self.mismatch(KINDS_215, 'search_range', _start)
        return build_search_range(tuple(parts))

    def additive(self):
        _start = self.start
        it = None
        links = []
        it = self.operand()
        while self.kind in KINDS_222:
            _additive_link = self.additive_link()
            links.append(_additive_link)
        if not (links):
            return it
        return build_additive(it, tuple(links))

    def additive_link(self):
        _start = self.start
        operator = None
        right = None
        if self.kind not in KINDS_222:
            raise self.mismatch(KINDS_222, 'additive_link', _start)
        operator = self.advance(KINDS_129)
        right = self.operand()
        return build_additive_link(self.log, _new(Span, (self.source, _start, self.previous_end)), operator, right)

    def position_filter(self):
        _start = self.start
        size = None
        distance = None
        if self.kind == 'window':
            self.advance(KINDS_129)
            size = self.additive()
            _value = self.search_unit()
        elif self.kind == 'distance':
            self.advance(KINDS_215)
            distance = self.search_range()
            _value = self.search_unit()
        elif self.kind == 'ordered':
            self.advance(KINDS_223)
        elif self.kind in KINDS_224:
            self.advance(KINDS_225)
            if self.kind not in KINDS_225:
                raise self.mismatch(KINDS_225, 'position_filter', _start)
            self.advance(KINDS_223)
        elif self.kind == 'at':
            self.advance(KINDS_226)
            if self.kind not in KINDS_226:
                raise self.mismatch(KINDS_226, 'position_filter', _start)
            self.advance(KINDS_223)
        elif self.kind == 'entire':
            self.advance(KINDS_207)
            if self.kind != 'content':
                raise self.mismatch({'content'}, 'position_filter', _start)
            self.advance(KINDS_223)
        else:
            raise self.mismatch(KINDS_210, 'position_filter', _start)
        return build_position_filter(size, distance)

    def search_unit(self):
        _start = self.start
        _value = None
        if self.kind not in KINDS_227:
            raise self.mismatch(KINDS_227, 'search_unit', _start)
        self.advance(KINDS_223)
        return _value

    def match_option(self):
        _start = self.start
        _value = None
        if self.kind != 'using':
            raise self.mismatch({'using'}, 'match_option', _start)
        self.advance(KINDS_228)
        if self.kind == 'language':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'match_option', _start)
            _value = self.advance(KINDS_213)
        elif self.kind == 'wildcards':
            self.advance(KINDS_213)
        elif self.kind == 'stemming':
            self.advance(KINDS_213)
        elif self.kind == 'lowercase':
            self.advance(KINDS_213)
        elif self.kind == 'uppercase':
            self.advance(KINDS_213)
        elif self.kind == 'option':
            self.advance(KINDS_35)
            if self.kind != 'NAME':
                raise self.mismatch({'NAME'}, 'match_option', _start)
            _value = self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'match_option', _start)
            _value = self.advance(KINDS_213)
        elif self.kind in KINDS_229:
            self.advance(KINDS_230)
            if self.kind not in KINDS_230:
                raise self.mismatch(KINDS_230, 'match_option', _start)
            self.advance(KINDS_213)
        elif self.kind == 'no':
            self.advance(KINDS_231)
            if self.kind == 'wildcards':
                self.advance(KINDS_213)
            elif self.kind == 'stemming':
                self.advance(KINDS_213)
            elif self.kind == 'thesaurus':
                self.advance(KINDS_213)
            elif self.kind == 'stop':
                self.advance(KINDS_232)
                if self.kind != 'words':
                    raise self.mismatch({'words'}, 'match_option', _start)
                self.advance(KINDS_213)
            else:
                raise self.mismatch(KINDS_231, 'match_option', _start)
        elif self.kind == 'thesaurus':
            self.advance(KINDS_233)
            if self.kind in KINDS_234:
                _value = self.thesaurus()
            elif self.kind == '(':
                self.advance(KINDS_234)
                _value = self.thesaurus()
                while self.kind == ',':
                    self.advance(KINDS_234)
                    _value = self.thesaurus()
                if self.kind != ')':
                    raise self.mismatch({')'}, 'match_option', _start)
                self.advance(KINDS_213)
            else:
                raise self.mismatch(KINDS_233, 'match_option', _start)
        elif self.kind == 'stop':
            self.advance(KINDS_232)
            if self.kind != 'words':
                raise self.mismatch({'words'}, 'match_option', _start)
            self.advance(KINDS_233)
            if self.kind == 'default':
                self.advance(KINDS_213)
            elif self.kind in KINDS_235:
                _value = self.stop_words()
            else:
                raise self.mismatch(KINDS_233, 'match_option', _start)
            _value = self.more_stop_words()
        elif self.kind == 'fuzzy':
            self.advance(KINDS_236)
            if self.kind == 'INTEGER':
                _value = self.advance(KINDS_237)
                if self.kind != 'errors':
                    raise self.mismatch({'errors'}, 'match_option', _start)
                self.advance(KINDS_213)
        else:
            raise self.mismatch(KINDS_228, 'match_option', _start)
        return _value

    def thesaurus(self):
        _start = self.start
        _value = None
        if self.kind == 'default':
            self.advance(KINDS_213)
        elif self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'thesaurus', _start)
            _value = self.advance(KINDS_238)
            if self.kind == 'relationship':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'thesaurus', _start)
                _value = self.advance(KINDS_239)
            _value = self.thesaurus_levels()
        else:
            raise self.mismatch(KINDS_234, 'thesaurus', _start)
        return _value

    def thesaurus_levels(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_215:
            _value = self.search_range()
            if self.kind != 'levels':
                raise self.mismatch({'levels'}, 'thesaurus_levels', _start)
            self.advance(KINDS_213)
        return _value

    def stop_words(self):
        _start = self.start
        _value = None
        if self.kind == 'at':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'stop_words', _start)
            _value = self.advance(KINDS_213)
        elif self.kind == '(':
            self.advance(KINDS_10)
            if self.kind != 'STRING':
                raise self.mismatch({'STRING'}, 'stop_words', _start)
            _value = self.advance(KINDS_51)
            while self.kind == ',':
                self.advance(KINDS_10)
                if self.kind != 'STRING':
                    raise self.mismatch({'STRING'}, 'stop_words', _start)
                _value = self.advance(KINDS_51)
            if self.kind != ')':
                raise self.mismatch({')'}, 'stop_words', _start)
            self.advance(KINDS_213)
        else:
            raise self.mismatch(KINDS_235, 'stop_words', _start)
        return _value

    def more_stop_words(self):
        _start = self.start
        _value = None
        if self.kind in KINDS_240:
            self.advance(KINDS_235)
            _value = self.stop_words()
            _value = self.more_stop_words()
        return _value

    def rest_of_operand(self, _start, it):
        cast = None
        castable = None
        coerce_ = None
        treat = None
        instance = None
        signs = []
        suffixes = []
        stages = []
        while self.kind in KINDS_131:
            _operand_suffix = self.operand_suffix()
            suffixes.append(_operand_suffix)
        while self.kind == '->':
            _pipeline_stage = self.pipeline_stage()
            stages.append(_pipeline_stage)
        if self.kind == 'cast':
            self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_61)
            cast = self.cast_target()
        if self.kind == 'castable':
            self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_61)
            castable = self.cast_target()
        if self.kind == 'coerce':
            self.advance(KINDS_241)
            if self.kind != 'to':
                raise self.mismatch({'to'}, 'operand', _start)
            self.advance(KINDS_39)
            coerce_ = self.sequence_type()
        if self.kind == 'treat':
            self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_39)
            treat = self.sequence_type()
        if self.kind == 'instance':
            self.advance(KINDS_119)
            if self.kind != 'of':
                raise self.mismatch({'of'}, 'operand', _start)
            self.advance(KINDS_39)
            instance = self.sequence_type()
        if not (cast or castable or coerce_ or treat or instance or signs or suffixes or stages):
            return it
        return build_operand(self.log, tuple(signs), it, tuple(suffixes), tuple(stages), cast, castable, coerce_, treat, instance)

    def operand(self):
        _start = self.start
        if self.kind in KINDS_151:
            if self.kind == 'VARIABLE':
                _value = self.variable_reference()
            elif self.kind == 'STRING':
                _value = self.advance(KINDS_159)
            elif self.kind == 'FUNCTION':
                _value = self.function_use()
            elif self.kind == '(':
                _value = self.parenthesized()
            elif self.kind == 'INTEGER':
                _value = self.advance(KINDS_159)
            elif self.kind == 'FRACTION':
                _value = self.advance(KINDS_159)
            elif self.kind == '.':
                _value = self.context_item()
            elif self.kind == 'START_TAG':
                _value = self.element()
            elif self.kind == 'XML_COMMENT':
                _value = self.advance(KINDS_159)
            elif self.kind == 'XML_INSTRUCTION':
                _value = self.advance(KINDS_159)
            elif self.kind in KINDS_166:
                _value = self.computed()
            elif self.kind in KINDS_140:
                _value = self.inline_function()
            elif self.kind == '?':
                _value = self.unary_lookup()
            elif self.kind in KINDS_141:
                _value = self.map_constructor()
            elif self.kind == '[':
                _value = self.square_array()
            elif self.kind == 'array':
                _value = self.curly_array()
            elif self.kind == '``[':
                _value = self.string_constructor()
            elif self.kind == 'TEMPLATE_START':
                _value = self.string_template()
            elif self.kind == '#':
                _value = self.qname_literal()
            elif self.kind in KINDS_26:
                _value = self.ordering()
            elif self.kind == 'object-node':
                _value = self.object_constructor()
            else:
                _value = self.vendor_constructor()
            if self.kind in KINDS_243:
                if self.kind in KINDS_158:
                    _value = self.rest_of_postfix(_start, _value)
                if self.kind in KINDS_149:
                    _value = self.rest_of_relative_path(_start, _value)
                if self.kind == '!':
                    _value = self.rest_of_simple_map(_start, _value)
                if self.kind in KINDS_242:
                    _value = self.rest_of_operand(_start, _value)
            return _value
        if self.kind in KINDS_152:
            _value = self.axis_step()
            if self.kind in KINDS_244:
                if self.kind in KINDS_149:
                    _value = self.rest_of_relative_path(_start, _value)
                if self.kind == '!':
                    _value = self.rest_of_simple_map(_start, _value)
                if self.kind in KINDS_242:
                    _value = self.rest_of_operand(_start, _value)
            return _value
        it = None
        cast = None
        castable = None
        coerce_ = None
        treat = None
        instance = None
        signs = []
        suffixes = []
        stages = []
        while self.kind in KINDS_130:
            _sign = self.sign()
            signs.append(_sign)
        it = self.unsigned()
        while self.kind in KINDS_131:
            _operand_suffix = self.operand_suffix()
            suffixes.append(_operand_suffix)
        while self.kind == '->':
            _pipeline_stage = self.pipeline_stage()
            stages.append(_pipeline_stage)
        if self.kind == 'cast':
            self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_61)
            cast = self.cast_target()
        if self.kind == 'castable':
            self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_61)
            castable = self.cast_target()
        if self.kind == 'coerce':
            self.advance(KINDS_241)
            if self.kind != 'to':
                raise self.mismatch({'to'}, 'operand', _start)
            self.advance(KINDS_39)
            coerce_ = self.sequence_type()
        if self.kind == 'treat':
            self.advance(KINDS_60)
            if self.kind != 'as':
                raise self.mismatch({'as'}, 'operand', _start)
            self.advance(KINDS_39)
            treat = self.sequence_type()
        if self.kind == 'instance':
            self.advance(KINDS_119)
            if self.kind != 'of':
                raise self.mismatch({'of'}, 'operand', _start)
            self.advance(KINDS_39)
            instance = self.sequence_type()
        if not (cast or castable or coerce_ or treat or instance or signs or suffixes or stages):
            return it
        return build_operand(self.log, tuple(signs), it, tuple(suffixes), tuple(stages), cast, castable, coerce_, treat, instance)

    def single(self):
        _start = self.start
        self.room -= 1
        if self.room < 0:
            raise RecursionError
        if self.kind in KINDS_151:
            if self.kind == 'VARIABLE':
                _value = self.variable_reference()
            elif self.kind == 'STRING':
                _value = self.advance(KINDS_159)
            elif self.kind == 'FUNCTION':
                _value = self.function_use()
            elif self.kind == '(':
                _value = self.parenthesized()
            elif self.kind == 'INTEGER':
                _value = self.advance(KINDS_159)
            elif self.kind == 'FRACTION':
                _value = self.advance(KINDS_159)
            elif self.kind == '.':
                _value = self.context_item()
            elif self.kind == 'START_TAG':
                _value = self.element()
            elif self.kind == 'XML_COMMENT':
                _value = self.advance(KINDS_159)
            elif self.kind == 'XML_INSTRUCTION':
                _value = self.advance(KINDS_159)
            elif self.kind in KINDS_166:
                _value = self.computed()
            elif self.kind in KINDS_140:
                _value = self.inline_function()
            elif self.kind == '?':
                _value = self.unary_lookup()
            elif self.kind in KINDS_141:
                _value = self.map_constructor()
            elif self.kind == '[':
                _value = self.square_array()
            elif self.kind == 'array':
                _value = self.curly_array()
            elif self.kind == '``[':
                _value = self.string_constructor()
            elif self.kind == 'TEMPLATE_START':
                _value = self.string_template()
            elif self.kind == '#':
                _value = self.qname_literal()
            elif self.kind in KINDS_26:
                _value = self.ordering()
            elif self.kind == 'object-node':
                _value = self.object_constructor()
            else:
                _value = self.vendor_constructor()
            if self.kind in KINDS_246:
                if self.kind in KINDS_158:
                    _value = self.rest_of_postfix(_start, _value)
                if self.kind in KINDS_149:
                    _value = self.rest_of_relative_path(_start, _value)
                if self.kind == '!':
                    _value = self.rest_of_simple_map(_start, _value)
                if self.kind in KINDS_242:
                    _value = self.rest_of_operand(_start, _value)
                if self.kind in KINDS_245:
                    _value = self.rest_of_operation(_start, _value)
            self.room += 1
            return _value
        if self.kind in KINDS_152:
            _value = self.axis_step()
            if self.kind in KINDS_247:
                if self.kind in KINDS_149:
                    _value = self.rest_of_relative_path(_start, _value)
                if self.kind == '!':
                    _value = self.rest_of_simple_map(_start, _value)
                if self.kind in KINDS_242:
                    _value = self.rest_of_operand(_start, _value)
                if self.kind in KINDS_245:
                    _value = self.rest_of_operation(_start, _value)
            self.room += 1
            return _value
        _value = None
        if self.kind in KINDS_129:
            _value = self.operation()
        elif self.kind in KINDS_84:
            _value = self.flwor()
        elif self.kind == 'if':
            _value = self.conditional()
        elif self.kind in KINDS_71:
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
        elif self.kind in KINDS_248:
            _value = self.invocation()
        elif self.kind == 'update':
            _value = self.immediate_update()
        else:
            raise self.mismatch(KINDS_1, 'single', _start)
        self.room += 1
        return _value
