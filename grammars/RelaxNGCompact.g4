// The compact syntax of RELAX NG. `make parser` generates xqcheck/schema/readers/relaxng/generated from it.
//
// It accepts a little more than the language, so that compact_syntax.py can say what is wrong with mixed operators
// and misplaced exceptions. That module also replaces each `\x{…}` before the text gets here. An escaped line feed
// arrives as U+FFFE and an escaped carriage return as U+FFFF, since neither ends a line.
grammar RelaxNGCompact;

schema : declarations+=declaration* (body=pattern | members+=member*) EOF ;

declaration
    : kind='namespace' prefix=word '=' (uri=literal | 'inherit')
    | kind='default' 'namespace' prefix=word? '=' (uri=literal | 'inherit')
    | kind='datatypes' prefix=word '=' uri=literal
    ;

member
    : notes=annotations? component
    | (Identifier | PrefixedName) annotationBody
    ;

component
    : name=('start' | Identifier) method=('=' | '|=' | '&=') body=pattern              # definition
    | 'div' '{' members+=member* '}'                                                   # division
    | 'include' href=literal inherited=inheritance? ('{' members+=member* '}')?        # inclusion
    ;

inheritance : 'inherit' '=' prefix=word ;

pattern : particles+=particle (operators+=(',' | '|' | '&') particles+=particle)* ;

particle : notes=annotations? body=primary following+=afterthought* (repeat=('?' | '*' | '+') following+=afterthought*)? ;

primary
    : kind=('element' | 'attribute') names=nameClass '{' body=pattern '}'              # named
    | kind=('list' | 'mixed') '{' body=pattern '}'                                     # wrapped
    | kind=('empty' | 'text' | 'notAllowed')                                           # leaf
    | outer='parent'? name=Identifier                                                  # reference
    | 'external' href=literal inherited=inheritance?                                   # external
    | 'grammar' '{' members+=member* '}'                                               # nested
    | '(' body=pattern ')'                                                             # parenthesized
    | value=literal                                                                    # tokenValue
    | name=('string' | 'token' | PrefixedName)
      (value=literal | ('{' parameters+=parameter* '}')? ('-' annotations? excepted=primary)?) # typed
    ;

parameter : annotations? name=word '=' value=literal ;

nameClass : choices+=nameParticle ('|' choices+=nameParticle)* ;

nameParticle : annotations? body=namePrimary ('-' annotations? excepted=namePrimary)? afterthought* ;

namePrimary : word | PrefixedName | NamespaceWildcard | '*' | '(' inner=nameClass ')' ;

annotations : '[' attributes+=annotationAttribute* elements+=annotationElement* ']' ;

afterthought : '>>' element=annotationElement ;

annotationAttribute : name=annotationName '=' value=literal ;

annotationElement : name=annotationName body=annotationBody ;

annotationBody : '[' attributes+=annotationAttribute* (annotationElement | literal)* ']' ;

annotationName : word | PrefixedName ;

literal : segments+=Literal ('~' segments+=Literal)* ;

word
    : Identifier | 'attribute' | 'datatypes' | 'default' | 'div' | 'element' | 'empty' | 'external' | 'grammar'
    | 'include' | 'inherit' | 'list' | 'mixed' | 'namespace' | 'notAllowed' | 'parent' | 'start' | 'string' | 'text'
    | 'token'
    ;

Identifier : '\\'? NCName ;
PrefixedName : NCName ':' NCName ;
NamespaceWildcard : NCName ':*' ;
Literal : '"""' .*? '"""' | '\'\'\'' .*? '\'\'\'' | '"' ~["\n]* '"' | '\'' ~['\n]* '\'' ;

// Documentation is looked up beside the token that it precedes, so one in an odd place is a comment like any other.
Documentation : '##' ~[\n\uFFFE]* -> channel(HIDDEN) ;
Comment : '#' ~[\n\uFFFE]* -> skip ;
Space : [ \t\n\uFFFE]+ -> skip ;
Stray : . ;

fragment NCName : NameStart (NameStart | [\-.0-9\u00B7\u0300-\u036F\u203F\u2040])* ;
fragment NameStart
    : [A-Z_a-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F]
    | [\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\u{10000}-\u{EFFFF}]
    ;
