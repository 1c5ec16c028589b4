// XQuery 3.1 and 4.0 with the Update Facility, Full Text and the vendors' extensions, as an LL(1) grammar.
// Run tools/generate_parser.py after a change.
//
// Tokens come from xqcheck/syntax/lexer, which is told which of them can come next. That is how
// `div`, `*` and `<` arrive as different tokens in different places. token_source.py, beside this
// file, gives them to the parser that ANTLR generates.
//
// There are no actions. A rule's value follows from its labels:
//   - with none, it is the value of the last rule or named token that matched;
//   - with `it` and nothing matched for any other label, it is `it`;
//   - otherwise the labels go to the function of the rule's name in xqcheck/syntax/builders.
// The builders also apply precedence, and refuse the syntax that a dialect or a version lacks.
grammar XQuery;

tokens {
    // Empty, and present exactly when no other alternative starts here. It makes an option greedy.
    ABSENT,
    NAME, NCNAME, WILDCARD, VARIABLE, STRING, INTEGER, FRACTION, PRAGMA,
    FUNCTION,     // a name before `(` or `#`
    AXIS,         // a name and `::`
    PLACEHOLDER,  // `?` before `,` or `)`
    KEYWORD,      // a name before `:=`, in an argument list
    REPEAT,       // `*` or `+` after a cast's type, where no operand follows
    ELSE_IF, ELSE_AFTER_BRACE, UPDATE_BEFORE_BRACE,
    PLAIN_TEST, NAMED_TEST, DECLARED_TEST, INSTRUCTION_TEST, DOCUMENT_TEST, JNODE_TEST, VENDOR_TEST,
    PLAIN_CONSTRUCTOR, NAMED_CONSTRUCTOR, VENDOR_CONSTRUCTOR,
    START_TAG, END_TAG, ELEMENT_TEXT, XML_COMMENT, XML_INSTRUCTION,
    QUOTED_ATTRIBUTE, QUOTED_TEXT, APOSTROPHE_ATTRIBUTE, APOSTROPHE_TEXT, CONSTRUCTOR_TEXT, TEMPLATE_TEXT,
    TEMPLATE_START, TEMPLATE_END
}

// A module is a series of units with `;` between them. xqcheck starts at `unit`, to recover from each on its own.
module : units EOF ;
units : (declaration ';' units | expression (';' units)?)? ;
unit : declaration | expression ;

// Prolog

declaration : version_declaration | module_declaration | 'import' imported | 'declare' declared | using_namespace ;
imported : schema_import | module_import | stylesheet_import ;
declared
    : annotated_declaration | namespace_declaration | option_declaration | context_item_declaration
    | keyword_setter | base_uri_setter | full_text_setter | decimal_format | 'default' default_declared | fixed_setter
    ;
default_declared : default_uri_setter | empty_order_setter | default_decimal_format ;

version_declaration : 'xquery' ('version' version=STRING ('encoding' encoding=STRING)? | 'encoding' encoding=STRING) ;
module_declaration : 'module' 'namespace' prefix=NCNAME '=' uri=STRING ;
namespace_declaration : 'namespace' prefix=NCNAME '=' uri=STRING ;
using_namespace : 'using' 'namespace' uri=STRING ;
schema_import
    : 'schema' ('namespace' prefix=NCNAME '=' | fixed='fixed'? as_default='default' 'element' 'namespace')? uri=STRING
      ('at' locations+=STRING (',' locations+=STRING)*)?
    ;
module_import
    : 'module' ('namespace' prefix=NCNAME '=')? uri=STRING ('at' locations+=STRING (',' locations+=STRING)*)?
    ;
stylesheet_import : 'stylesheet' 'at' location=STRING ;

keyword_setter
    : setting=('boundary-space' | 'construction') words+=('preserve' | 'strip')
    | setting='ordering' words+=('ordered' | 'unordered')
    | setting='revalidation' words+=('strict' | 'lax' | 'skip')
    | setting='copy-namespaces' words+=('preserve' | 'no-preserve') ',' words+=('inherit' | 'no-inherit')
    ;
base_uri_setter : 'base-uri' uri=STRING ;
full_text_setter : 'ft-option' settings+=match_option+ ;
default_uri_setter : (subject=('element' | 'function') 'namespace' | subject='collation') uri=STRING ;
fixed_setter : 'fixed' 'default' subject=('element' | 'function') 'namespace' uri=STRING ;
empty_order_setter : 'order' 'empty' word=('greatest' | 'least') ;
decimal_format : 'decimal-format' name=NAME properties+=format_property* ;
default_decimal_format : 'decimal-format' properties+=format_property* ;
format_property : name=NCNAME '=' value=STRING ;
option_declaration : 'option' name=NAME value=STRING ;

context_item_declaration
    : 'context' word=('item' | 'value') ('as' type=sequence_type)?
      (':=' value=single | external='external' (':=' value=single)?)
    ;
annotated_declaration : annotations+=declaration_annotation* declares=variable_or_function ;
declaration_annotation : annotation | keyword_annotation ;
keyword_annotation : word=('updating' | 'private') ;
annotation : '%' name=NAME (listed='(' (values+=constant (',' values+=constant)*)? ')')? ;
constant : literal | qname_literal | negative_number | boolean_constant ;
negative_number : '-' number=(INTEGER | FRACTION) ;
boolean_constant : word=('true' | 'false') '(' ')' ;
variable_or_function : variable_declaration | function_declaration | type_declaration | record_declaration ;
variable_declaration
    : 'variable' binding=typed_variable
      (':=' value=expression | external='external' (':=' value=expression)? | braced=enclosed)
    ;
function_declaration
    : 'function' name=NAME '(' (parameters+=parameter (',' parameters+=parameter)*)? ')'
      ('as' result=sequence_type)? (body=enclosed | 'external')
    ;
parameter : it=typed_variable (':=' default=single)? ;
type_declaration : 'type' name=NAME 'as' type=item_type ;
record_declaration : 'record' name=NAME '(' (fields+=declared_field (',' fields+=declared_field)*)? ')' ;
declared_field : it=field (':=' default=single)? ;
typed_variable : name=VARIABLE ('as' type=sequence_type)? ;

// Expressions that start with a keyword

expression : it=single (',' others+=single)* ;
enclosed : '{' inner=expression? '}' ;
single
    : operation | flwor | conditional | quantified | switch_expression | typeswitch | try_catch
    | insert | delete | replace | rename | copy_modify | invocation | immediate_update
    ;

conditional
    : 'if' '(' condition=expression ')'
      ('then' then=single otherwise=else_branch | braced=braced_branch braced_otherwise=braced_else)
    ;
else_branch : 'else' single | ELSE_IF conditional | ABSENT ;
braced_branch : '{' inner=expression? '}' ;
braced_else : ELSE_AFTER_BRACE (enclosed | conditional) | ABSENT ;
quantified
    : word=('some' | 'every') bindings+=quantifier_binding (',' bindings+=quantifier_binding)*
      'satisfies' condition=single
    ;
quantifier_binding : binding=typed_variable 'in' source=single ;
switch_expression : 'switch' '(' subject=expression? ')' (cases=switch_cases | brace='{' cases=switch_cases '}') ;
switch_cases : cases+=switch_case+ 'default' 'return' default=single ;
switch_case : ('case' values+=expression)+ 'return' body=single ;
typeswitch : 'typeswitch' '(' subject=expression ')' (cases=type_cases | brace='{' cases=type_cases '}') ;
type_cases : cases+=type_case+ default=default_case ;
type_case : 'case' (variable=VARIABLE 'as')? types+=sequence_type ('|' types+=sequence_type)* 'return' body=single ;
default_case : 'default' variable=VARIABLE? 'return' body=single ;
try_catch : 'try' body=enclosed catches+=catch_clause* ('finally' cleanup=enclosed)? ;
catch_clause
    : 'catch' (codes+=name_test ('|' codes+=name_test)* variables=catch_variables? | variables=catch_variables)
      body=enclosed
    ;
catch_variables : '(' (names+=VARIABLE (',' names+=VARIABLE)*)? ')' ;

// FLWOR. Each clause's value is a tuple of clauses, since `for` and `let` can hold several.

flwor : first=initial_clause others+=clause* 'return' result=single ;
initial_clause : 'for' iteration | let_clause ;
iteration : for_bindings | window_clause ;
clause : initial_clause | where_clause | group_by_clause | order_by_clause | count_clause | keyword_clause ;
for_bindings : clauses+=for_binding (',' clauses+=for_binding)* ;
for_binding
    : ( binding=typed_variable ('allowing' allowing_empty='empty')?
      | 'member' member=typed_variable
      | 'key' key=typed_variable ('value' value=typed_variable)?
      | 'value' value=typed_variable
      )
      ('at' position=VARIABLE)? ('score' score=VARIABLE)? 'in' source=single
    ;
let_clause : 'let' clauses+=let_binding (',' clauses+=let_binding)* ;
let_binding : single_binding | destructuring ;
single_binding : score='score'? binding=typed_variable ':=' value=single ;
destructuring
    : '$' (bracket='(' parts=variable_list ')' | bracket='[' parts=variable_list ']' | bracket='{' parts=variable_list '}')
      ('as' type=sequence_type)? ':=' value=single
    ;
variable_list : bindings+=typed_variable (',' bindings+=typed_variable)* ;
window_clause
    : kind=('tumbling' | 'sliding') 'window' binding=typed_variable 'in' source=single
      ('start' opening=window_condition)? (only='only'? 'end' closing=window_condition)?
    ;
window_condition
    : item=VARIABLE? ('at' position=VARIABLE)? ('previous' previous=VARIABLE)? ('next' next=VARIABLE)?
      ('when' when=single)?
    ;
where_clause : 'where' condition=single ;
keyword_clause : word=('while' | 'trace') value=single ;
count_clause : 'count' variable=VARIABLE ;
group_by_clause : 'group' 'by' keys+=grouping_key (',' keys+=grouping_key)* ;
grouping_key : binding=typed_variable (':=' value=single)? ('collation' collation=STRING)? ;
order_by_clause : stable='stable'? 'order' 'by' keys+=order_key (',' keys+=order_key)* ;
order_key
    : value=single direction=('ascending' | 'descending')? ('empty' empty=('greatest' | 'least'))?
      ('collation' collation=STRING)?
    ;

// Updates

insert
    : 'insert' ('node' | 'nodes') content=single
      ('as' place=('first' | 'last') 'into' | place=('into' | 'before' | 'after')) target=single
    ;
delete : 'delete' ('node' | 'nodes') target=single ;
replace : 'replace' (value='value' 'of')? noun=('node' | 'nodes') target=single 'with' replacement=single ;
rename : 'rename' noun=('node' | 'nodes') target=single 'as' name=single ;
copy_modify : 'copy' copies+=copy_binding (',' copies+=copy_binding)* 'modify' updates=single 'return' result=single ;
copy_binding : name=VARIABLE ':=' value=single ;
invocation
    : invoke='invoke'? words+=('updating' | 'non-deterministic' | 'nondeterministic')+
      function=primary arguments=argument_list
    ;
immediate_update
    : 'update'
      ( 'insert' content=single verb=('into' | 'preceding' | 'following') target=single
      | verb=('replace' | 'value') targets=expression 'with' content=single
      | verb='rename' target=single 'as' content=single
      | verb='delete' target=single
      )
    ;

// Operators. The value of a suffix is a function of what stands before it.

operation : it=operand links+=link* suffix=operation_suffix? ;
link : binary_link | full_text_link ;
binary_link
    : operator=( 'or' | 'and' | '=' | '!=' | '<' | '<=' | '>' | '>=' | 'eq' | 'ne' | 'lt' | 'le' | 'gt' | 'ge'
               | 'is' | 'isnot' | '<<' | '>>' | '||' | 'to' | '+' | '-' | '*' | 'div' | 'idiv' | 'mod'
               | '|' | 'union' | 'intersect' | 'except' | '?:'
               | 'otherwise' | 'is-not' | 'precedes' | 'follows' | 'precedes-or-is' | 'follows-or-is' | '+:=' )
      right=operand
    ;
operation_suffix : ternary | bare_update ;
ternary : '??' then=single '!!' otherwise=single ;
bare_update : 'update' updates=single ;

operand
    : signs+=sign* it=unsigned suffixes+=operand_suffix* stages+=pipeline_stage*
      ('cast' 'as' cast=cast_target)? ('castable' 'as' castable=cast_target)? ('coerce' 'to' coerce=sequence_type)?
      ('treat' 'as' treat=sequence_type)? ('instance' 'of' instance=sequence_type)?
    ;
pipeline_stage : '->' signs+=sign* value=unsigned suffixes+=operand_suffix* ;
sign : operator=('+' | '-') ;
unsigned : simple_map | validation | extension ;
operand_suffix : arrow | transform_with ;
arrow : operator=('=>' | '=!>') (name=NAME ('#' arity=INTEGER)? | function=arrow_function) arguments=argument_list ;
arrow_function : variable_reference | parenthesized | inline_function | map_constructor | square_array | curly_array ;
transform_with : ('transform' 'with' | each=UPDATE_BEFORE_BRACE) updates=enclosed ;
validation
    : 'validate' (manner=('lax' | 'strict' | 'full') | manner=('type' | 'as') type=NAME)? '{' inner=expression '}'
    ;
extension : pragmas+=PRAGMA+ '{' body=expression? '}' ;
simple_map : it=path ('!' others+=path)* ;

// Paths

path : relative_path | rooted_path ;
rooted_path : slash='/' (steps=steps_from_root | ABSENT) | slash='//' steps=steps_from_root ;
steps_from_root : first=step others+=next_step* ;
relative_path : it=step others+=next_step* ;
next_step : slash=('/' | '//') right=step ;
step : postfix | axis_step ;
axis_step : (axis=(AXIS | '@') selector=step_selector | test=node_test | axis='..') ('[' predicates+=expression ']')* ;
step_selector : node_test | union_test | computed_test ;
union_test : '(' tests+=node_test ('|' tests+=node_test)* ')' ;
computed_test : key=enclosed ;
node_test : name_test | kind_test ;
name_test : NAME | WILDCARD ;

postfix : it=primary suffixes+=postfix_suffix* ;
postfix_suffix : predicate | application | lookup | method_call ;
method_call : '=?>' name=key_name arguments=argument_list ;
predicate : '[' condition=expression ']' ;
application : arguments=argument_list ;
lookup : '?' (key=lookup_key | '*' | '[' condition=expression ']') ;
lookup_key : key_name | INTEGER | parenthesized | other_key ;
other_key : key=bare_key ;
bare_key : STRING | FRACTION | qname_literal | variable_reference | context_item ;
key_name : name=NCNAME ;
argument_list : '(' (arguments+=argument (',' arguments+=argument)*)? ')' ;
argument : argument_value | keyword_argument ;
argument_value : single | PLACEHOLDER ;
keyword_argument : name=KEYWORD ':=' value=argument_value ;

// Primary expressions

primary
    : variable_reference | STRING | function_use | parenthesized | INTEGER | FRACTION | context_item
    | element | XML_COMMENT | XML_INSTRUCTION | computed | inline_function | unary_lookup
    | map_constructor | square_array | curly_array | string_constructor | string_template | qname_literal | ordering
    | object_constructor | vendor_constructor
    ;
literal : STRING | INTEGER | FRACTION ;
qname_literal : '#' name=NAME ;
variable_reference : name=VARIABLE ;
context_item : dot='.' ;
parenthesized : '(' inner=expression? ')' ;
ordering : ('ordered' | 'unordered') inner=enclosed ;
function_use : name=FUNCTION (arguments=argument_list | '#' arity=INTEGER) ;
inline_function
    : annotations+=annotation* word=('function' | 'fn')
      (listed='(' (parameters+=typed_variable (',' parameters+=typed_variable)*)? ')' ('as' result=sequence_type)?)?
      body=enclosed
    ;
unary_lookup : '?' (key=lookup_key | '*') ;
map_constructor : word='map'? '{' (entries+=map_entry (',' entries+=map_entry)*)? '}' ;
map_entry : key=single (separator=(':' | ':=') value=single)? ;
square_array : '[' (members+=single (',' members+=single)*)? ']' ;
curly_array : 'array' content=enclosed ;
string_constructor : '``[' parts+=constructor_part* ']``' ;
constructor_part : CONSTRUCTOR_TEXT | interpolation ;
interpolation : '`{' inner=expression? '}' '`' ;
string_template : TEMPLATE_START parts+=template_part* TEMPLATE_END ;
template_part : TEMPLATE_TEXT | enclosed_in_template ;
enclosed_in_template : '{' inner=expression? '}' ;

// Node constructors. What follows a closing token decides how the text after it is read, so a
// form that occurs in several kinds of text has one rule for each.

computed
    : (kind=PLAIN_CONSTRUCTOR | kind=NAMED_CONSTRUCTOR (mark='#'? name=NAME | quoted=STRING | computed_name=enclosed))
      content=enclosed
    ;
object_constructor : 'object-node' '{' (entries+=map_entry (',' entries+=map_entry)*)? '}' ;
vendor_constructor : kind=VENDOR_CONSTRUCTOR content=enclosed ;

element : name=START_TAG attributes+=attribute* ('/>' | '>' content+=child* end_name=END_TAG) ;
child_element : name=START_TAG attributes+=attribute* ('/>' | '>' content+=child* end_name=END_TAG) ;
child : ELEMENT_TEXT | child_element | enclosed_in_element | XML_COMMENT | XML_INSTRUCTION ;
attribute : quoted_attribute | apostrophe_attribute ;
quoted_attribute : name=QUOTED_ATTRIBUTE value+=quoted_part* '"' ;
apostrophe_attribute : name=APOSTROPHE_ATTRIBUTE value+=apostrophe_part* '\'' ;
quoted_part : QUOTED_TEXT | enclosed_in_quotes ;
apostrophe_part : APOSTROPHE_TEXT | enclosed_in_apostrophes ;
enclosed_in_element : '{' inner=expression? '}' ;
enclosed_in_quotes : '{' inner=expression? '}' ;
enclosed_in_apostrophes : '{' inner=expression? '}' ;

// Types

sequence_type : empty='empty-sequence' '(' ')' | item=item_type (occurrence=('?' | '*' | '+' | REPEAT) | ABSENT) ;
cast_target : item=item_type (occurrence=('?' | REPEAT) | ABSENT) ;
item_type
    : named_type | kind_test | any_item | function_type | map_type | array_type | parenthesized_type
    | record_type | enumeration_type
    ;
named_type : name=NAME ;
any_item : word='item' '(' ')' ;
parenthesized_type : '(' it=item_type ('|' others+=item_type)* ')' ;
enumeration_type : 'enum' '(' values+=STRING (',' values+=STRING)* ')' ;
record_type : 'record' '(' (fields+=field (',' fields+=field)*)? ')' ;
field : (name=NCNAME | quoted=STRING) optional='?'? ('as' type=sequence_type)? | star='*' ;
function_type
    : annotations+=annotation* word=('function' | 'fn') '('
      ('*' ')' | (parameters+=parameter_type (',' parameters+=parameter_type)*)? ')' 'as' result=sequence_type)
    ;
parameter_type : (name=VARIABLE 'as')? type=sequence_type ;
map_type : 'map' '(' (star='*' | key=item_type (',' values+=sequence_type)+)? ')' ;
array_type : 'array' '(' ('*' | member=sequence_type) ')' ;
kind_test : plain_test | named_test | declared_test | instruction_test | document_test | jnode_test | vendor_test ;
plain_test : kind=PLAIN_TEST '(' key=STRING? ')' ;
named_test
    : kind=NAMED_TEST '(' (names+=name_test ('|' names+=name_test)* (',' type=NAME nillable='?'?)?)? ')'
    ;
declared_test : kind=DECLARED_TEST '(' name=NAME ')' ;
instruction_test : INSTRUCTION_TEST '(' (name=NCNAME | quoted=STRING)? ')' ;
document_test : DOCUMENT_TEST '(' (inner=kind_test | names+=name_test ('|' names+=name_test)*)? ')' ;
jnode_test : kind=JNODE_TEST '(' (jnode_key (',' type=sequence_type)?)? ')' ;
jnode_key : NCNAME ('(' ')')? | literal | qname_literal | negative_number | '*' | '(' ')' ;
vendor_test : kind=VENDOR_TEST '(' (STRING | NAME | WILDCARD)? ')' ;

// Full Text. Only the embedded expressions are kept, so the rules gather them as `parts`.

full_text_link : 'contains' 'text' searched=selection ('without' 'content' ignored=ignored_nodes)? ;
ignored_nodes : it=operand (operator=('|' | 'union' | 'intersect' | 'except') others=ignored_nodes | ABSENT) ;
selection : parts+=weighted (('ftor' | 'ftand' | 'not' 'in') parts+=weighted)* filters+=position_filter* ;
weighted : 'ftnot'? searched=search_primary match_option* ('weight' weight=enclosed)? ;
search_primary : search_words | '(' selection ')' | search_extension ;
search_words : (STRING | words=enclosed) any_or_all ('occurs' times=search_range 'times')? ;
any_or_all : 'any' 'word'? | 'all' 'words'? | 'phrase' | ABSENT ;
search_extension : PRAGMA+ '{' selection? '}' ;
search_range : ('exactly' | 'at' ('least' | 'most')) parts+=additive | 'from' parts+=additive 'to' parts+=additive ;
additive : it=operand links+=additive_link* ;
additive_link : operator=('+' | '-' | '*' | 'div' | 'idiv' | 'mod') right=operand ;
position_filter
    : 'window' size=additive search_unit | 'distance' distance=search_range search_unit
    | 'ordered' | ('same' | 'different') ('sentence' | 'paragraph') | 'at' ('start' | 'end') | 'entire' 'content'
    ;
search_unit : 'words' | 'sentences' | 'paragraphs' ;
match_option
    : 'using'
      ( 'language' STRING | 'wildcards' | 'stemming' | 'lowercase' | 'uppercase' | 'option' NAME STRING
      | ('case' | 'diacritics') ('sensitive' | 'insensitive')
      | 'no' ('wildcards' | 'stemming' | 'thesaurus' | 'stop' 'words')
      | 'thesaurus' (thesaurus | '(' thesaurus (',' thesaurus)* ')')
      | 'stop' 'words' ('default' | stop_words) more_stop_words
      | 'fuzzy' (INTEGER 'errors')?
      )
    ;
thesaurus : 'default' | 'at' STRING ('relationship' STRING)? thesaurus_levels ;
thesaurus_levels : search_range 'levels' | ABSENT ;
stop_words : 'at' STRING | '(' STRING (',' STRING)* ')' ;
more_stop_words : ('union' | 'except') stop_words more_stop_words | ABSENT ;
