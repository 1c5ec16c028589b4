# ruff: noqa
# fmt: off
# mypy: ignore-errors
# Generated from RelaxNGCompact.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,45,305,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,1,0,
        5,0,42,8,0,10,0,12,0,45,9,0,1,0,1,0,5,0,49,8,0,10,0,12,0,52,9,0,
        3,0,54,8,0,1,0,1,0,1,1,1,1,1,1,1,1,1,1,3,1,63,8,1,1,1,1,1,1,1,3,
        1,68,8,1,1,1,1,1,1,1,3,1,73,8,1,1,1,1,1,1,1,1,1,1,1,3,1,80,8,1,1,
        2,3,2,83,8,2,1,2,1,2,1,2,3,2,88,8,2,1,3,1,3,1,3,1,3,1,3,1,3,5,3,
        96,8,3,10,3,12,3,99,9,3,1,3,1,3,1,3,1,3,3,3,105,8,3,1,3,1,3,5,3,
        109,8,3,10,3,12,3,112,9,3,1,3,3,3,115,8,3,3,3,117,8,3,1,4,1,4,1,
        4,1,4,1,5,1,5,1,5,5,5,126,8,5,10,5,12,5,129,9,5,1,6,3,6,132,8,6,
        1,6,1,6,5,6,136,8,6,10,6,12,6,139,9,6,1,6,1,6,5,6,143,8,6,10,6,12,
        6,146,9,6,3,6,148,8,6,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,
        7,1,7,1,7,3,7,163,8,7,1,7,1,7,1,7,1,7,3,7,169,8,7,1,7,1,7,1,7,5,
        7,174,8,7,10,7,12,7,177,9,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,
        1,7,5,7,189,8,7,10,7,12,7,192,9,7,1,7,3,7,195,8,7,1,7,1,7,3,7,199,
        8,7,1,7,3,7,202,8,7,3,7,204,8,7,3,7,206,8,7,1,8,3,8,209,8,8,1,8,
        1,8,1,8,1,8,1,9,1,9,1,9,5,9,218,8,9,10,9,12,9,221,9,9,1,10,3,10,
        224,8,10,1,10,1,10,1,10,3,10,229,8,10,1,10,3,10,232,8,10,1,10,5,
        10,235,8,10,10,10,12,10,238,9,10,1,11,1,11,1,11,1,11,1,11,1,11,1,
        11,1,11,3,11,248,8,11,1,12,1,12,5,12,252,8,12,10,12,12,12,255,9,
        12,1,12,5,12,258,8,12,10,12,12,12,261,9,12,1,12,1,12,1,13,1,13,1,
        13,1,14,1,14,1,14,1,14,1,15,1,15,1,15,1,16,1,16,5,16,277,8,16,10,
        16,12,16,280,9,16,1,16,1,16,5,16,284,8,16,10,16,12,16,287,9,16,1,
        16,1,16,1,17,1,17,3,17,293,8,17,1,18,1,18,1,18,5,18,298,8,18,10,
        18,12,18,301,9,18,1,19,1,19,1,19,0,0,20,0,2,4,6,8,10,12,14,16,18,
        20,22,24,26,28,30,32,34,36,38,0,10,1,0,38,39,2,0,6,6,38,38,2,0,2,
        2,7,8,1,0,13,15,1,0,16,18,1,0,19,20,1,0,21,22,1,0,23,25,2,0,31,32,
        39,39,7,0,1,1,3,6,9,9,12,12,19,28,31,32,38,38,338,0,43,1,0,0,0,2,
        79,1,0,0,0,4,87,1,0,0,0,6,116,1,0,0,0,8,118,1,0,0,0,10,122,1,0,0,
        0,12,131,1,0,0,0,14,205,1,0,0,0,16,208,1,0,0,0,18,214,1,0,0,0,20,
        223,1,0,0,0,22,247,1,0,0,0,24,249,1,0,0,0,26,264,1,0,0,0,28,267,
        1,0,0,0,30,271,1,0,0,0,32,274,1,0,0,0,34,292,1,0,0,0,36,294,1,0,
        0,0,38,302,1,0,0,0,40,42,3,2,1,0,41,40,1,0,0,0,42,45,1,0,0,0,43,
        41,1,0,0,0,43,44,1,0,0,0,44,53,1,0,0,0,45,43,1,0,0,0,46,54,3,10,
        5,0,47,49,3,4,2,0,48,47,1,0,0,0,49,52,1,0,0,0,50,48,1,0,0,0,50,51,
        1,0,0,0,51,54,1,0,0,0,52,50,1,0,0,0,53,46,1,0,0,0,53,50,1,0,0,0,
        54,55,1,0,0,0,55,56,5,0,0,1,56,1,1,0,0,0,57,58,5,1,0,0,58,59,3,38,
        19,0,59,62,5,2,0,0,60,63,3,36,18,0,61,63,5,3,0,0,62,60,1,0,0,0,62,
        61,1,0,0,0,63,80,1,0,0,0,64,65,5,4,0,0,65,67,5,1,0,0,66,68,3,38,
        19,0,67,66,1,0,0,0,67,68,1,0,0,0,68,69,1,0,0,0,69,72,5,2,0,0,70,
        73,3,36,18,0,71,73,5,3,0,0,72,70,1,0,0,0,72,71,1,0,0,0,73,80,1,0,
        0,0,74,75,5,5,0,0,75,76,3,38,19,0,76,77,5,2,0,0,77,78,3,36,18,0,
        78,80,1,0,0,0,79,57,1,0,0,0,79,64,1,0,0,0,79,74,1,0,0,0,80,3,1,0,
        0,0,81,83,3,24,12,0,82,81,1,0,0,0,82,83,1,0,0,0,83,84,1,0,0,0,84,
        88,3,6,3,0,85,86,7,0,0,0,86,88,3,32,16,0,87,82,1,0,0,0,87,85,1,0,
        0,0,88,5,1,0,0,0,89,90,7,1,0,0,90,91,7,2,0,0,91,117,3,10,5,0,92,
        93,5,9,0,0,93,97,5,10,0,0,94,96,3,4,2,0,95,94,1,0,0,0,96,99,1,0,
        0,0,97,95,1,0,0,0,97,98,1,0,0,0,98,100,1,0,0,0,99,97,1,0,0,0,100,
        117,5,11,0,0,101,102,5,12,0,0,102,104,3,36,18,0,103,105,3,8,4,0,
        104,103,1,0,0,0,104,105,1,0,0,0,105,114,1,0,0,0,106,110,5,10,0,0,
        107,109,3,4,2,0,108,107,1,0,0,0,109,112,1,0,0,0,110,108,1,0,0,0,
        110,111,1,0,0,0,111,113,1,0,0,0,112,110,1,0,0,0,113,115,5,11,0,0,
        114,106,1,0,0,0,114,115,1,0,0,0,115,117,1,0,0,0,116,89,1,0,0,0,116,
        92,1,0,0,0,116,101,1,0,0,0,117,7,1,0,0,0,118,119,5,3,0,0,119,120,
        5,2,0,0,120,121,3,38,19,0,121,9,1,0,0,0,122,127,3,12,6,0,123,124,
        7,3,0,0,124,126,3,12,6,0,125,123,1,0,0,0,126,129,1,0,0,0,127,125,
        1,0,0,0,127,128,1,0,0,0,128,11,1,0,0,0,129,127,1,0,0,0,130,132,3,
        24,12,0,131,130,1,0,0,0,131,132,1,0,0,0,132,133,1,0,0,0,133,137,
        3,14,7,0,134,136,3,26,13,0,135,134,1,0,0,0,136,139,1,0,0,0,137,135,
        1,0,0,0,137,138,1,0,0,0,138,147,1,0,0,0,139,137,1,0,0,0,140,144,
        7,4,0,0,141,143,3,26,13,0,142,141,1,0,0,0,143,146,1,0,0,0,144,142,
        1,0,0,0,144,145,1,0,0,0,145,148,1,0,0,0,146,144,1,0,0,0,147,140,
        1,0,0,0,147,148,1,0,0,0,148,13,1,0,0,0,149,150,7,5,0,0,150,151,3,
        18,9,0,151,152,5,10,0,0,152,153,3,10,5,0,153,154,5,11,0,0,154,206,
        1,0,0,0,155,156,7,6,0,0,156,157,5,10,0,0,157,158,3,10,5,0,158,159,
        5,11,0,0,159,206,1,0,0,0,160,206,7,7,0,0,161,163,5,26,0,0,162,161,
        1,0,0,0,162,163,1,0,0,0,163,164,1,0,0,0,164,206,5,38,0,0,165,166,
        5,27,0,0,166,168,3,36,18,0,167,169,3,8,4,0,168,167,1,0,0,0,168,169,
        1,0,0,0,169,206,1,0,0,0,170,171,5,28,0,0,171,175,5,10,0,0,172,174,
        3,4,2,0,173,172,1,0,0,0,174,177,1,0,0,0,175,173,1,0,0,0,175,176,
        1,0,0,0,176,178,1,0,0,0,177,175,1,0,0,0,178,206,5,11,0,0,179,180,
        5,29,0,0,180,181,3,10,5,0,181,182,5,30,0,0,182,206,1,0,0,0,183,206,
        3,36,18,0,184,203,7,8,0,0,185,204,3,36,18,0,186,190,5,10,0,0,187,
        189,3,16,8,0,188,187,1,0,0,0,189,192,1,0,0,0,190,188,1,0,0,0,190,
        191,1,0,0,0,191,193,1,0,0,0,192,190,1,0,0,0,193,195,5,11,0,0,194,
        186,1,0,0,0,194,195,1,0,0,0,195,201,1,0,0,0,196,198,5,33,0,0,197,
        199,3,24,12,0,198,197,1,0,0,0,198,199,1,0,0,0,199,200,1,0,0,0,200,
        202,3,14,7,0,201,196,1,0,0,0,201,202,1,0,0,0,202,204,1,0,0,0,203,
        185,1,0,0,0,203,194,1,0,0,0,204,206,1,0,0,0,205,149,1,0,0,0,205,
        155,1,0,0,0,205,160,1,0,0,0,205,162,1,0,0,0,205,165,1,0,0,0,205,
        170,1,0,0,0,205,179,1,0,0,0,205,183,1,0,0,0,205,184,1,0,0,0,206,
        15,1,0,0,0,207,209,3,24,12,0,208,207,1,0,0,0,208,209,1,0,0,0,209,
        210,1,0,0,0,210,211,3,38,19,0,211,212,5,2,0,0,212,213,3,36,18,0,
        213,17,1,0,0,0,214,219,3,20,10,0,215,216,5,14,0,0,216,218,3,20,10,
        0,217,215,1,0,0,0,218,221,1,0,0,0,219,217,1,0,0,0,219,220,1,0,0,
        0,220,19,1,0,0,0,221,219,1,0,0,0,222,224,3,24,12,0,223,222,1,0,0,
        0,223,224,1,0,0,0,224,225,1,0,0,0,225,231,3,22,11,0,226,228,5,33,
        0,0,227,229,3,24,12,0,228,227,1,0,0,0,228,229,1,0,0,0,229,230,1,
        0,0,0,230,232,3,22,11,0,231,226,1,0,0,0,231,232,1,0,0,0,232,236,
        1,0,0,0,233,235,3,26,13,0,234,233,1,0,0,0,235,238,1,0,0,0,236,234,
        1,0,0,0,236,237,1,0,0,0,237,21,1,0,0,0,238,236,1,0,0,0,239,248,3,
        38,19,0,240,248,5,39,0,0,241,248,5,40,0,0,242,248,5,17,0,0,243,244,
        5,29,0,0,244,245,3,18,9,0,245,246,5,30,0,0,246,248,1,0,0,0,247,239,
        1,0,0,0,247,240,1,0,0,0,247,241,1,0,0,0,247,242,1,0,0,0,247,243,
        1,0,0,0,248,23,1,0,0,0,249,253,5,34,0,0,250,252,3,28,14,0,251,250,
        1,0,0,0,252,255,1,0,0,0,253,251,1,0,0,0,253,254,1,0,0,0,254,259,
        1,0,0,0,255,253,1,0,0,0,256,258,3,30,15,0,257,256,1,0,0,0,258,261,
        1,0,0,0,259,257,1,0,0,0,259,260,1,0,0,0,260,262,1,0,0,0,261,259,
        1,0,0,0,262,263,5,35,0,0,263,25,1,0,0,0,264,265,5,36,0,0,265,266,
        3,30,15,0,266,27,1,0,0,0,267,268,3,34,17,0,268,269,5,2,0,0,269,270,
        3,36,18,0,270,29,1,0,0,0,271,272,3,34,17,0,272,273,3,32,16,0,273,
        31,1,0,0,0,274,278,5,34,0,0,275,277,3,28,14,0,276,275,1,0,0,0,277,
        280,1,0,0,0,278,276,1,0,0,0,278,279,1,0,0,0,279,285,1,0,0,0,280,
        278,1,0,0,0,281,284,3,30,15,0,282,284,3,36,18,0,283,281,1,0,0,0,
        283,282,1,0,0,0,284,287,1,0,0,0,285,283,1,0,0,0,285,286,1,0,0,0,
        286,288,1,0,0,0,287,285,1,0,0,0,288,289,5,35,0,0,289,33,1,0,0,0,
        290,293,3,38,19,0,291,293,5,39,0,0,292,290,1,0,0,0,292,291,1,0,0,
        0,293,35,1,0,0,0,294,299,5,41,0,0,295,296,5,37,0,0,296,298,5,41,
        0,0,297,295,1,0,0,0,298,301,1,0,0,0,299,297,1,0,0,0,299,300,1,0,
        0,0,300,37,1,0,0,0,301,299,1,0,0,0,302,303,7,9,0,0,303,39,1,0,0,
        0,42,43,50,53,62,67,72,79,82,87,97,104,110,114,116,127,131,137,144,
        147,162,168,175,190,194,198,201,203,205,208,219,223,228,231,236,
        247,253,259,278,283,285,292,299
    ]

class RelaxNGCompactParser ( Parser ):

    grammarFileName = "RelaxNGCompact.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'namespace'", "'='", "'inherit'", "'default'", 
                     "'datatypes'", "'start'", "'|='", "'&='", "'div'", 
                     "'{'", "'}'", "'include'", "','", "'|'", "'&'", "'?'", 
                     "'*'", "'+'", "'element'", "'attribute'", "'list'", 
                     "'mixed'", "'empty'", "'text'", "'notAllowed'", "'parent'", 
                     "'external'", "'grammar'", "'('", "')'", "'string'", 
                     "'token'", "'-'", "'['", "']'", "'>>'", "'~'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "Identifier", "PrefixedName", 
                      "NamespaceWildcard", "Literal", "Documentation", "Comment", 
                      "Space", "Stray" ]

    RULE_schema = 0
    RULE_declaration = 1
    RULE_member = 2
    RULE_component = 3
    RULE_inheritance = 4
    RULE_pattern = 5
    RULE_particle = 6
    RULE_primary = 7
    RULE_parameter = 8
    RULE_nameClass = 9
    RULE_nameParticle = 10
    RULE_namePrimary = 11
    RULE_annotations = 12
    RULE_afterthought = 13
    RULE_annotationAttribute = 14
    RULE_annotationElement = 15
    RULE_annotationBody = 16
    RULE_annotationName = 17
    RULE_literal = 18
    RULE_word = 19

    ruleNames =  [ "schema", "declaration", "member", "component", "inheritance", 
                   "pattern", "particle", "primary", "parameter", "nameClass", 
                   "nameParticle", "namePrimary", "annotations", "afterthought", 
                   "annotationAttribute", "annotationElement", "annotationBody", 
                   "annotationName", "literal", "word" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    T__8=9
    T__9=10
    T__10=11
    T__11=12
    T__12=13
    T__13=14
    T__14=15
    T__15=16
    T__16=17
    T__17=18
    T__18=19
    T__19=20
    T__20=21
    T__21=22
    T__22=23
    T__23=24
    T__24=25
    T__25=26
    T__26=27
    T__27=28
    T__28=29
    T__29=30
    T__30=31
    T__31=32
    T__32=33
    T__33=34
    T__34=35
    T__35=36
    T__36=37
    Identifier=38
    PrefixedName=39
    NamespaceWildcard=40
    Literal=41
    Documentation=42
    Comment=43
    Space=44
    Stray=45

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class SchemaContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._declaration = None # DeclarationContext
            self.declarations = list() # of DeclarationContexts
            self.body = None # PatternContext
            self._member = None # MemberContext
            self.members = list() # of MemberContexts

        def EOF(self):
            return self.getToken(RelaxNGCompactParser.EOF, 0)

        def pattern(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.PatternContext,0)


        def declaration(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.DeclarationContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.DeclarationContext,i)


        def member(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.MemberContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.MemberContext,i)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_schema




    def schema(self):

        localctx = RelaxNGCompactParser.SchemaContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_schema)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 43
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 50) != 0):
                self.state = 40
                localctx._declaration = self.declaration()
                localctx.declarations.append(localctx._declaration)
                self.state = 45
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 53
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,2,self._ctx)
            if la_ == 1:
                self.state = 46
                localctx.body = self.pattern()
                pass

            elif la_ == 2:
                self.state = 50
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 841813594688) != 0):
                    self.state = 47
                    localctx._member = self.member()
                    localctx.members.append(localctx._member)
                    self.state = 52
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass


            self.state = 55
            self.match(RelaxNGCompactParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DeclarationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.kind = None # Token
            self.prefix = None # WordContext
            self.uri = None # LiteralContext

        def word(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.WordContext,0)


        def literal(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,0)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_declaration




    def declaration(self):

        localctx = RelaxNGCompactParser.DeclarationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_declaration)
        self._la = 0 # Token type
        try:
            self.state = 79
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.enterOuterAlt(localctx, 1)
                self.state = 57
                localctx.kind = self.match(RelaxNGCompactParser.T__0)
                self.state = 58
                localctx.prefix = self.word()
                self.state = 59
                self.match(RelaxNGCompactParser.T__1)
                self.state = 62
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [41]:
                    self.state = 60
                    localctx.uri = self.literal()
                    pass
                elif token in [3]:
                    self.state = 61
                    self.match(RelaxNGCompactParser.T__2)
                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [4]:
                self.enterOuterAlt(localctx, 2)
                self.state = 64
                localctx.kind = self.match(RelaxNGCompactParser.T__3)
                self.state = 65
                self.match(RelaxNGCompactParser.T__0)
                self.state = 67
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 281856709242) != 0):
                    self.state = 66
                    localctx.prefix = self.word()


                self.state = 69
                self.match(RelaxNGCompactParser.T__1)
                self.state = 72
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [41]:
                    self.state = 70
                    localctx.uri = self.literal()
                    pass
                elif token in [3]:
                    self.state = 71
                    self.match(RelaxNGCompactParser.T__2)
                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [5]:
                self.enterOuterAlt(localctx, 3)
                self.state = 74
                localctx.kind = self.match(RelaxNGCompactParser.T__4)
                self.state = 75
                localctx.prefix = self.word()
                self.state = 76
                self.match(RelaxNGCompactParser.T__1)
                self.state = 77
                localctx.uri = self.literal()
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MemberContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.notes = None # AnnotationsContext

        def component(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.ComponentContext,0)


        def annotations(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationsContext,0)


        def annotationBody(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationBodyContext,0)


        def Identifier(self):
            return self.getToken(RelaxNGCompactParser.Identifier, 0)

        def PrefixedName(self):
            return self.getToken(RelaxNGCompactParser.PrefixedName, 0)

        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_member




    def member(self):

        localctx = RelaxNGCompactParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_member)
        self._la = 0 # Token type
        try:
            self.state = 87
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,8,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 82
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==34:
                    self.state = 81
                    localctx.notes = self.annotations()


                self.state = 84
                self.component()
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 85
                _la = self._input.LA(1)
                if not(_la==38 or _la==39):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 86
                self.annotationBody()
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ComponentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_component

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class DivisionContext(ComponentContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.ComponentContext
            super().__init__(parser)
            self._member = None # MemberContext
            self.members = list() # of MemberContexts
            self.copyFrom(ctx)

        def member(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.MemberContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.MemberContext,i)



    class InclusionContext(ComponentContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.ComponentContext
            super().__init__(parser)
            self.href = None # LiteralContext
            self.inherited = None # InheritanceContext
            self._member = None # MemberContext
            self.members = list() # of MemberContexts
            self.copyFrom(ctx)

        def literal(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,0)

        def inheritance(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.InheritanceContext,0)

        def member(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.MemberContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.MemberContext,i)



    class DefinitionContext(ComponentContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.ComponentContext
            super().__init__(parser)
            self.name = None # Token
            self.method = None # Token
            self.body = None # PatternContext
            self.copyFrom(ctx)

        def pattern(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.PatternContext,0)

        def Identifier(self):
            return self.getToken(RelaxNGCompactParser.Identifier, 0)



    def component(self):

        localctx = RelaxNGCompactParser.ComponentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_component)
        self._la = 0 # Token type
        try:
            self.state = 116
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [6, 38]:
                localctx = RelaxNGCompactParser.DefinitionContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 89
                localctx.name = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==6 or _la==38):
                    localctx.name = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 90
                localctx.method = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 388) != 0)):
                    localctx.method = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 91
                localctx.body = self.pattern()
                pass
            elif token in [9]:
                localctx = RelaxNGCompactParser.DivisionContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 92
                self.match(RelaxNGCompactParser.T__8)
                self.state = 93
                self.match(RelaxNGCompactParser.T__9)
                self.state = 97
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 841813594688) != 0):
                    self.state = 94
                    localctx._member = self.member()
                    localctx.members.append(localctx._member)
                    self.state = 99
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 100
                self.match(RelaxNGCompactParser.T__10)
                pass
            elif token in [12]:
                localctx = RelaxNGCompactParser.InclusionContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 101
                self.match(RelaxNGCompactParser.T__11)
                self.state = 102
                localctx.href = self.literal()
                self.state = 104
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3:
                    self.state = 103
                    localctx.inherited = self.inheritance()


                self.state = 114
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 106
                    self.match(RelaxNGCompactParser.T__9)
                    self.state = 110
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while (((_la) & ~0x3f) == 0 and ((1 << _la) & 841813594688) != 0):
                        self.state = 107
                        localctx._member = self.member()
                        localctx.members.append(localctx._member)
                        self.state = 112
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)

                    self.state = 113
                    self.match(RelaxNGCompactParser.T__10)


                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class InheritanceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.prefix = None # WordContext

        def word(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.WordContext,0)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_inheritance




    def inheritance(self):

        localctx = RelaxNGCompactParser.InheritanceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_inheritance)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 118
            self.match(RelaxNGCompactParser.T__2)
            self.state = 119
            self.match(RelaxNGCompactParser.T__1)
            self.state = 120
            localctx.prefix = self.word()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PatternContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._particle = None # ParticleContext
            self.particles = list() # of ParticleContexts
            self.s13 = None # Token
            self.operators = list() # of Tokens
            self.s14 = None # Token
            self.s15 = None # Token
            self._tset242 = None # Token

        def particle(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.ParticleContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.ParticleContext,i)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_pattern




    def pattern(self):

        localctx = RelaxNGCompactParser.PatternContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_pattern)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 122
            localctx._particle = self.particle()
            localctx.particles.append(localctx._particle)
            self.state = 127
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 57344) != 0):
                self.state = 123
                localctx._tset242 = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 57344) != 0)):
                    localctx._tset242 = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                localctx.operators.append(localctx._tset242)
                self.state = 124
                localctx._particle = self.particle()
                localctx.particles.append(localctx._particle)
                self.state = 129
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParticleContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.notes = None # AnnotationsContext
            self.body = None # PrimaryContext
            self._afterthought = None # AfterthoughtContext
            self.following = list() # of AfterthoughtContexts
            self.repeat = None # Token

        def primary(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.PrimaryContext,0)


        def annotations(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationsContext,0)


        def afterthought(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.AfterthoughtContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.AfterthoughtContext,i)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_particle




    def particle(self):

        localctx = RelaxNGCompactParser.ParticleContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_particle)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 131
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==34:
                self.state = 130
                localctx.notes = self.annotations()


            self.state = 133
            localctx.body = self.primary()
            self.state = 137
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==36:
                self.state = 134
                localctx._afterthought = self.afterthought()
                localctx.following.append(localctx._afterthought)
                self.state = 139
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 147
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if (((_la) & ~0x3f) == 0 and ((1 << _la) & 458752) != 0):
                self.state = 140
                localctx.repeat = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 458752) != 0)):
                    localctx.repeat = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 144
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==36:
                    self.state = 141
                    localctx._afterthought = self.afterthought()
                    localctx.following.append(localctx._afterthought)
                    self.state = 146
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PrimaryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_primary

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class ReferenceContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.outer = None # Token
            self.name = None # Token
            self.copyFrom(ctx)

        def Identifier(self):
            return self.getToken(RelaxNGCompactParser.Identifier, 0)


    class TypedContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.name = None # Token
            self.value = None # LiteralContext
            self._parameter = None # ParameterContext
            self.parameters = list() # of ParameterContexts
            self.excepted = None # PrimaryContext
            self.copyFrom(ctx)

        def PrefixedName(self):
            return self.getToken(RelaxNGCompactParser.PrefixedName, 0)
        def literal(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,0)

        def primary(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.PrimaryContext,0)

        def annotations(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationsContext,0)

        def parameter(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.ParameterContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.ParameterContext,i)



    class NamedContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.kind = None # Token
            self.names = None # NameClassContext
            self.body = None # PatternContext
            self.copyFrom(ctx)

        def nameClass(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.NameClassContext,0)

        def pattern(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.PatternContext,0)



    class ExternalContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.href = None # LiteralContext
            self.inherited = None # InheritanceContext
            self.copyFrom(ctx)

        def literal(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,0)

        def inheritance(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.InheritanceContext,0)



    class ParenthesizedContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.body = None # PatternContext
            self.copyFrom(ctx)

        def pattern(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.PatternContext,0)



    class WrappedContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.kind = None # Token
            self.body = None # PatternContext
            self.copyFrom(ctx)

        def pattern(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.PatternContext,0)



    class LeafContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.kind = None # Token
            self.copyFrom(ctx)



    class NestedContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self._member = None # MemberContext
            self.members = list() # of MemberContexts
            self.copyFrom(ctx)

        def member(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.MemberContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.MemberContext,i)



    class TokenValueContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a RelaxNGCompactParser.PrimaryContext
            super().__init__(parser)
            self.value = None # LiteralContext
            self.copyFrom(ctx)

        def literal(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,0)




    def primary(self):

        localctx = RelaxNGCompactParser.PrimaryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_primary)
        self._la = 0 # Token type
        try:
            self.state = 205
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [19, 20]:
                localctx = RelaxNGCompactParser.NamedContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 149
                localctx.kind = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==19 or _la==20):
                    localctx.kind = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 150
                localctx.names = self.nameClass()
                self.state = 151
                self.match(RelaxNGCompactParser.T__9)
                self.state = 152
                localctx.body = self.pattern()
                self.state = 153
                self.match(RelaxNGCompactParser.T__10)
                pass
            elif token in [21, 22]:
                localctx = RelaxNGCompactParser.WrappedContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 155
                localctx.kind = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==21 or _la==22):
                    localctx.kind = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 156
                self.match(RelaxNGCompactParser.T__9)
                self.state = 157
                localctx.body = self.pattern()
                self.state = 158
                self.match(RelaxNGCompactParser.T__10)
                pass
            elif token in [23, 24, 25]:
                localctx = RelaxNGCompactParser.LeafContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 160
                localctx.kind = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                    localctx.kind = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [26, 38]:
                localctx = RelaxNGCompactParser.ReferenceContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 162
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==26:
                    self.state = 161
                    localctx.outer = self.match(RelaxNGCompactParser.T__25)


                self.state = 164
                localctx.name = self.match(RelaxNGCompactParser.Identifier)
                pass
            elif token in [27]:
                localctx = RelaxNGCompactParser.ExternalContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 165
                self.match(RelaxNGCompactParser.T__26)
                self.state = 166
                localctx.href = self.literal()
                self.state = 168
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3:
                    self.state = 167
                    localctx.inherited = self.inheritance()


                pass
            elif token in [28]:
                localctx = RelaxNGCompactParser.NestedContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 170
                self.match(RelaxNGCompactParser.T__27)
                self.state = 171
                self.match(RelaxNGCompactParser.T__9)
                self.state = 175
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 841813594688) != 0):
                    self.state = 172
                    localctx._member = self.member()
                    localctx.members.append(localctx._member)
                    self.state = 177
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 178
                self.match(RelaxNGCompactParser.T__10)
                pass
            elif token in [29]:
                localctx = RelaxNGCompactParser.ParenthesizedContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 179
                self.match(RelaxNGCompactParser.T__28)
                self.state = 180
                localctx.body = self.pattern()
                self.state = 181
                self.match(RelaxNGCompactParser.T__29)
                pass
            elif token in [41]:
                localctx = RelaxNGCompactParser.TokenValueContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 183
                localctx.value = self.literal()
                pass
            elif token in [31, 32, 39]:
                localctx = RelaxNGCompactParser.TypedContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 184
                localctx.name = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 556198264832) != 0)):
                    localctx.name = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 203
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [41]:
                    self.state = 185
                    localctx.value = self.literal()
                    pass
                elif token in [-1, 6, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 30, 33, 34, 36, 38, 39]:
                    self.state = 194
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==10:
                        self.state = 186
                        self.match(RelaxNGCompactParser.T__9)
                        self.state = 190
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        while (((_la) & ~0x3f) == 0 and ((1 << _la) & 299036578426) != 0):
                            self.state = 187
                            localctx._parameter = self.parameter()
                            localctx.parameters.append(localctx._parameter)
                            self.state = 192
                            self._errHandler.sync(self)
                            _la = self._input.LA(1)

                        self.state = 193
                        self.match(RelaxNGCompactParser.T__10)


                    self.state = 201
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==33:
                        self.state = 196
                        self.match(RelaxNGCompactParser.T__32)
                        self.state = 198
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==34:
                            self.state = 197
                            self.annotations()


                        self.state = 200
                        localctx.excepted = self.primary()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParameterContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # WordContext
            self.value = None # LiteralContext

        def word(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.WordContext,0)


        def literal(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,0)


        def annotations(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationsContext,0)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_parameter




    def parameter(self):

        localctx = RelaxNGCompactParser.ParameterContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_parameter)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 208
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==34:
                self.state = 207
                self.annotations()


            self.state = 210
            localctx.name = self.word()
            self.state = 211
            self.match(RelaxNGCompactParser.T__1)
            self.state = 212
            localctx.value = self.literal()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NameClassContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._nameParticle = None # NameParticleContext
            self.choices = list() # of NameParticleContexts

        def nameParticle(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.NameParticleContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.NameParticleContext,i)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_nameClass




    def nameClass(self):

        localctx = RelaxNGCompactParser.NameClassContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_nameClass)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 214
            localctx._nameParticle = self.nameParticle()
            localctx.choices.append(localctx._nameParticle)
            self.state = 219
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==14:
                self.state = 215
                self.match(RelaxNGCompactParser.T__13)
                self.state = 216
                localctx._nameParticle = self.nameParticle()
                localctx.choices.append(localctx._nameParticle)
                self.state = 221
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NameParticleContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.body = None # NamePrimaryContext
            self.excepted = None # NamePrimaryContext

        def namePrimary(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.NamePrimaryContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.NamePrimaryContext,i)


        def annotations(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.AnnotationsContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationsContext,i)


        def afterthought(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.AfterthoughtContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.AfterthoughtContext,i)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_nameParticle




    def nameParticle(self):

        localctx = RelaxNGCompactParser.NameParticleContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_nameParticle)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 223
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==34:
                self.state = 222
                self.annotations()


            self.state = 225
            localctx.body = self.namePrimary()
            self.state = 231
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==33:
                self.state = 226
                self.match(RelaxNGCompactParser.T__32)
                self.state = 228
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==34:
                    self.state = 227
                    self.annotations()


                self.state = 230
                localctx.excepted = self.namePrimary()


            self.state = 236
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==36:
                self.state = 233
                self.afterthought()
                self.state = 238
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NamePrimaryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.inner = None # NameClassContext

        def word(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.WordContext,0)


        def PrefixedName(self):
            return self.getToken(RelaxNGCompactParser.PrefixedName, 0)

        def NamespaceWildcard(self):
            return self.getToken(RelaxNGCompactParser.NamespaceWildcard, 0)

        def nameClass(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.NameClassContext,0)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_namePrimary




    def namePrimary(self):

        localctx = RelaxNGCompactParser.NamePrimaryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_namePrimary)
        try:
            self.state = 247
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 3, 4, 5, 6, 9, 12, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 31, 32, 38]:
                self.enterOuterAlt(localctx, 1)
                self.state = 239
                self.word()
                pass
            elif token in [39]:
                self.enterOuterAlt(localctx, 2)
                self.state = 240
                self.match(RelaxNGCompactParser.PrefixedName)
                pass
            elif token in [40]:
                self.enterOuterAlt(localctx, 3)
                self.state = 241
                self.match(RelaxNGCompactParser.NamespaceWildcard)
                pass
            elif token in [17]:
                self.enterOuterAlt(localctx, 4)
                self.state = 242
                self.match(RelaxNGCompactParser.T__16)
                pass
            elif token in [29]:
                self.enterOuterAlt(localctx, 5)
                self.state = 243
                self.match(RelaxNGCompactParser.T__28)
                self.state = 244
                localctx.inner = self.nameClass()
                self.state = 245
                self.match(RelaxNGCompactParser.T__29)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AnnotationsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._annotationAttribute = None # AnnotationAttributeContext
            self.attributes = list() # of AnnotationAttributeContexts
            self._annotationElement = None # AnnotationElementContext
            self.elements = list() # of AnnotationElementContexts

        def annotationAttribute(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.AnnotationAttributeContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationAttributeContext,i)


        def annotationElement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.AnnotationElementContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationElementContext,i)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_annotations




    def annotations(self):

        localctx = RelaxNGCompactParser.AnnotationsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_annotations)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 249
            self.match(RelaxNGCompactParser.T__33)
            self.state = 253
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,35,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 250
                    localctx._annotationAttribute = self.annotationAttribute()
                    localctx.attributes.append(localctx._annotationAttribute) 
                self.state = 255
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,35,self._ctx)

            self.state = 259
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 831612523130) != 0):
                self.state = 256
                localctx._annotationElement = self.annotationElement()
                localctx.elements.append(localctx._annotationElement)
                self.state = 261
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 262
            self.match(RelaxNGCompactParser.T__34)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AfterthoughtContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.element = None # AnnotationElementContext

        def annotationElement(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationElementContext,0)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_afterthought




    def afterthought(self):

        localctx = RelaxNGCompactParser.AfterthoughtContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_afterthought)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 264
            self.match(RelaxNGCompactParser.T__35)
            self.state = 265
            localctx.element = self.annotationElement()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AnnotationAttributeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # AnnotationNameContext
            self.value = None # LiteralContext

        def annotationName(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationNameContext,0)


        def literal(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,0)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_annotationAttribute




    def annotationAttribute(self):

        localctx = RelaxNGCompactParser.AnnotationAttributeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_annotationAttribute)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 267
            localctx.name = self.annotationName()
            self.state = 268
            self.match(RelaxNGCompactParser.T__1)
            self.state = 269
            localctx.value = self.literal()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AnnotationElementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # AnnotationNameContext
            self.body = None # AnnotationBodyContext

        def annotationName(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationNameContext,0)


        def annotationBody(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationBodyContext,0)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_annotationElement




    def annotationElement(self):

        localctx = RelaxNGCompactParser.AnnotationElementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_annotationElement)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 271
            localctx.name = self.annotationName()
            self.state = 272
            localctx.body = self.annotationBody()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AnnotationBodyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._annotationAttribute = None # AnnotationAttributeContext
            self.attributes = list() # of AnnotationAttributeContexts

        def annotationElement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.AnnotationElementContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationElementContext,i)


        def literal(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.LiteralContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.LiteralContext,i)


        def annotationAttribute(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(RelaxNGCompactParser.AnnotationAttributeContext)
            else:
                return self.getTypedRuleContext(RelaxNGCompactParser.AnnotationAttributeContext,i)


        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_annotationBody




    def annotationBody(self):

        localctx = RelaxNGCompactParser.AnnotationBodyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_annotationBody)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 274
            self.match(RelaxNGCompactParser.T__33)
            self.state = 278
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,37,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 275
                    localctx._annotationAttribute = self.annotationAttribute()
                    localctx.attributes.append(localctx._annotationAttribute) 
                self.state = 280
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,37,self._ctx)

            self.state = 285
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 3030635778682) != 0):
                self.state = 283
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1, 3, 4, 5, 6, 9, 12, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 31, 32, 38, 39]:
                    self.state = 281
                    self.annotationElement()
                    pass
                elif token in [41]:
                    self.state = 282
                    self.literal()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 287
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 288
            self.match(RelaxNGCompactParser.T__34)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AnnotationNameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def word(self):
            return self.getTypedRuleContext(RelaxNGCompactParser.WordContext,0)


        def PrefixedName(self):
            return self.getToken(RelaxNGCompactParser.PrefixedName, 0)

        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_annotationName




    def annotationName(self):

        localctx = RelaxNGCompactParser.AnnotationNameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_annotationName)
        try:
            self.state = 292
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 3, 4, 5, 6, 9, 12, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 31, 32, 38]:
                self.enterOuterAlt(localctx, 1)
                self.state = 290
                self.word()
                pass
            elif token in [39]:
                self.enterOuterAlt(localctx, 2)
                self.state = 291
                self.match(RelaxNGCompactParser.PrefixedName)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LiteralContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._Literal = None # Token
            self.segments = list() # of Tokens

        def Literal(self, i:int=None):
            if i is None:
                return self.getTokens(RelaxNGCompactParser.Literal)
            else:
                return self.getToken(RelaxNGCompactParser.Literal, i)

        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_literal




    def literal(self):

        localctx = RelaxNGCompactParser.LiteralContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_literal)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 294
            localctx._Literal = self.match(RelaxNGCompactParser.Literal)
            localctx.segments.append(localctx._Literal)
            self.state = 299
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==37:
                self.state = 295
                self.match(RelaxNGCompactParser.T__36)
                self.state = 296
                localctx._Literal = self.match(RelaxNGCompactParser.Literal)
                localctx.segments.append(localctx._Literal)
                self.state = 301
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class WordContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def Identifier(self):
            return self.getToken(RelaxNGCompactParser.Identifier, 0)

        def getRuleIndex(self):
            return RelaxNGCompactParser.RULE_word




    def word(self):

        localctx = RelaxNGCompactParser.WordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_word)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 302
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 281856709242) != 0)):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx
