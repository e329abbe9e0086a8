# Generated from SmensParser.g4 by ANTLR 4.13.2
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
        4,1,27,244,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,2,33,
        7,33,1,0,1,0,1,0,1,0,3,0,73,8,0,1,0,3,0,76,8,0,1,1,1,1,1,1,1,1,5,
        1,82,8,1,10,1,12,1,85,9,1,1,2,1,2,1,2,1,2,1,2,3,2,92,8,2,1,2,1,2,
        1,2,1,2,1,2,1,2,1,2,1,2,3,2,102,8,2,3,2,104,8,2,1,3,1,3,1,3,1,4,
        1,4,1,5,1,5,3,5,113,8,5,1,5,1,5,1,5,3,5,118,8,5,3,5,120,8,5,1,6,
        1,6,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,5,7,136,8,7,
        10,7,12,7,139,9,7,1,8,1,8,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,
        9,1,9,3,9,154,8,9,1,10,1,10,1,10,1,10,1,10,1,10,4,10,162,8,10,11,
        10,12,10,163,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,13,1,13,1,
        13,3,13,177,8,13,1,14,1,14,1,15,1,15,1,16,1,16,1,17,1,17,1,17,1,
        17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,1,17,3,17,199,8,
        17,1,18,1,18,1,19,1,19,1,20,1,20,1,21,1,21,1,22,1,22,1,23,1,23,1,
        24,1,24,1,25,1,25,1,25,5,25,218,8,25,10,25,12,25,221,9,25,1,25,1,
        25,1,26,1,26,1,27,1,27,1,28,1,28,1,29,3,29,232,8,29,1,29,1,29,1,
        30,1,30,1,31,1,31,1,32,1,32,1,33,1,33,1,33,0,0,34,0,2,4,6,8,10,12,
        14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,
        58,60,62,64,66,0,6,2,0,6,6,16,16,1,0,25,26,1,0,3,4,2,0,2,2,10,10,
        1,0,1,5,2,0,10,16,25,27,238,0,68,1,0,0,0,2,77,1,0,0,0,4,103,1,0,
        0,0,6,105,1,0,0,0,8,108,1,0,0,0,10,110,1,0,0,0,12,121,1,0,0,0,14,
        137,1,0,0,0,16,140,1,0,0,0,18,142,1,0,0,0,20,155,1,0,0,0,22,167,
        1,0,0,0,24,169,1,0,0,0,26,171,1,0,0,0,28,178,1,0,0,0,30,180,1,0,
        0,0,32,182,1,0,0,0,34,198,1,0,0,0,36,200,1,0,0,0,38,202,1,0,0,0,
        40,204,1,0,0,0,42,206,1,0,0,0,44,208,1,0,0,0,46,210,1,0,0,0,48,212,
        1,0,0,0,50,214,1,0,0,0,52,224,1,0,0,0,54,226,1,0,0,0,56,228,1,0,
        0,0,58,231,1,0,0,0,60,235,1,0,0,0,62,237,1,0,0,0,64,239,1,0,0,0,
        66,241,1,0,0,0,68,72,3,18,9,0,69,70,3,26,13,0,70,71,3,14,7,0,71,
        73,1,0,0,0,72,69,1,0,0,0,72,73,1,0,0,0,73,75,1,0,0,0,74,76,3,2,1,
        0,75,74,1,0,0,0,75,76,1,0,0,0,76,1,1,0,0,0,77,78,5,14,0,0,78,83,
        5,20,0,0,79,80,5,15,0,0,80,82,5,20,0,0,81,79,1,0,0,0,82,85,1,0,0,
        0,83,81,1,0,0,0,83,84,1,0,0,0,84,3,1,0,0,0,85,83,1,0,0,0,86,87,3,
        10,5,0,87,91,3,14,7,0,88,89,3,40,20,0,89,90,3,14,7,0,90,92,1,0,0,
        0,91,88,1,0,0,0,91,92,1,0,0,0,92,104,1,0,0,0,93,94,3,40,20,0,94,
        101,3,14,7,0,95,96,3,10,5,0,96,97,3,14,7,0,97,102,1,0,0,0,98,99,
        3,6,3,0,99,100,3,14,7,0,100,102,1,0,0,0,101,95,1,0,0,0,101,98,1,
        0,0,0,101,102,1,0,0,0,102,104,1,0,0,0,103,86,1,0,0,0,103,93,1,0,
        0,0,104,5,1,0,0,0,105,106,5,13,0,0,106,107,5,20,0,0,107,7,1,0,0,
        0,108,109,7,0,0,0,109,9,1,0,0,0,110,119,3,52,26,0,111,113,3,16,8,
        0,112,111,1,0,0,0,112,113,1,0,0,0,113,114,1,0,0,0,114,117,3,54,27,
        0,115,118,3,38,19,0,116,118,3,12,6,0,117,115,1,0,0,0,117,116,1,0,
        0,0,117,118,1,0,0,0,118,120,1,0,0,0,119,112,1,0,0,0,119,120,1,0,
        0,0,120,11,1,0,0,0,121,122,7,1,0,0,122,13,1,0,0,0,123,124,3,16,8,
        0,124,125,3,58,29,0,125,136,1,0,0,0,126,136,3,8,4,0,127,136,3,42,
        21,0,128,136,3,58,29,0,129,136,3,64,32,0,130,136,3,44,22,0,131,136,
        3,46,23,0,132,136,3,48,24,0,133,136,3,56,28,0,134,136,3,62,31,0,
        135,123,1,0,0,0,135,126,1,0,0,0,135,127,1,0,0,0,135,128,1,0,0,0,
        135,129,1,0,0,0,135,130,1,0,0,0,135,131,1,0,0,0,135,132,1,0,0,0,
        135,133,1,0,0,0,135,134,1,0,0,0,136,139,1,0,0,0,137,135,1,0,0,0,
        137,138,1,0,0,0,138,15,1,0,0,0,139,137,1,0,0,0,140,141,5,3,0,0,141,
        17,1,0,0,0,142,153,3,14,7,0,143,154,3,20,10,0,144,145,3,36,18,0,
        145,146,3,14,7,0,146,147,3,4,2,0,147,154,1,0,0,0,148,149,3,4,2,0,
        149,150,3,36,18,0,150,151,3,14,7,0,151,154,1,0,0,0,152,154,3,34,
        17,0,153,143,1,0,0,0,153,144,1,0,0,0,153,148,1,0,0,0,153,152,1,0,
        0,0,154,19,1,0,0,0,155,156,3,22,11,0,156,157,3,14,7,0,157,161,3,
        10,5,0,158,159,3,14,7,0,159,160,3,24,12,0,160,162,1,0,0,0,161,158,
        1,0,0,0,162,163,1,0,0,0,163,161,1,0,0,0,163,164,1,0,0,0,164,165,
        1,0,0,0,165,166,3,14,7,0,166,21,1,0,0,0,167,168,7,2,0,0,168,23,1,
        0,0,0,169,170,7,3,0,0,170,25,1,0,0,0,171,172,3,28,14,0,172,176,3,
        30,15,0,173,174,3,66,33,0,174,175,3,32,16,0,175,177,1,0,0,0,176,
        173,1,0,0,0,176,177,1,0,0,0,177,27,1,0,0,0,178,179,5,11,0,0,179,
        29,1,0,0,0,180,181,5,20,0,0,181,31,1,0,0,0,182,183,5,20,0,0,183,
        33,1,0,0,0,184,185,3,10,5,0,185,186,3,14,7,0,186,187,3,36,18,0,187,
        188,3,14,7,0,188,189,3,40,20,0,189,190,3,14,7,0,190,199,1,0,0,0,
        191,192,3,40,20,0,192,193,3,14,7,0,193,194,3,36,18,0,194,195,3,14,
        7,0,195,196,3,10,5,0,196,197,3,14,7,0,197,199,1,0,0,0,198,184,1,
        0,0,0,198,191,1,0,0,0,199,35,1,0,0,0,200,201,7,4,0,0,201,37,1,0,
        0,0,202,203,5,1,0,0,203,39,1,0,0,0,204,205,5,19,0,0,205,41,1,0,0,
        0,206,207,5,7,0,0,207,43,1,0,0,0,208,209,5,8,0,0,209,45,1,0,0,0,
        210,211,5,9,0,0,211,47,1,0,0,0,212,213,7,5,0,0,213,49,1,0,0,0,214,
        219,3,0,0,0,215,216,5,24,0,0,216,218,3,0,0,0,217,215,1,0,0,0,218,
        221,1,0,0,0,219,217,1,0,0,0,219,220,1,0,0,0,220,222,1,0,0,0,221,
        219,1,0,0,0,222,223,5,0,0,1,223,51,1,0,0,0,224,225,5,17,0,0,225,
        53,1,0,0,0,226,227,5,18,0,0,227,55,1,0,0,0,228,229,5,18,0,0,229,
        57,1,0,0,0,230,232,3,60,30,0,231,230,1,0,0,0,231,232,1,0,0,0,232,
        233,1,0,0,0,233,234,5,21,0,0,234,59,1,0,0,0,235,236,5,22,0,0,236,
        61,1,0,0,0,237,238,5,22,0,0,238,63,1,0,0,0,239,240,5,23,0,0,240,
        65,1,0,0,0,241,242,5,12,0,0,242,67,1,0,0,0,17,72,75,83,91,101,103,
        112,117,119,135,137,153,163,176,198,219,231
    ]

class SmensParser ( Parser ):

    grammarFileName = "SmensParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'X'", "'L'", "'U'", "'u'", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'='", "'%'", "'_'", "'@'", "','", "'.'" ]

    symbolicNames = [ "<INVALID>", "MAXIMA", "LONGA", "FUSA", "SEMIFUSA", 
                      "FIGURE", "QUALIFIER", "LIGATURE", "EDITORIAL", "FERMATA", 
                      "BEAM_END", "EQUALS", "PERCENT", "UNDERSCORE", "AT", 
                      "COMMA", "PERIOD", "LETTERS", "ACCIDENTAL", "REST", 
                      "NUMBER", "CURVE", "ELISION", "STEM", "SPACE", "CAPITAL_I", 
                      "CAPITAL_P", "OTHER" ]

    RULE_note = 0
    RULE_ids = 1
    RULE_sound = 2
    RULE_restLine = 3
    RULE_qualifier = 4
    RULE_pitch = 5
    RULE_enclosure = 6
    RULE_marks = 7
    RULE_above = 8
    RULE_body = 9
    RULE_beamed = 10
    RULE_flaggedFigure = 11
    RULE_beam = 12
    RULE_length = 13
    RULE_equals = 14
    RULE_count = 15
    RULE_wholes = 16
    RULE_around = 17
    RULE_figure = 18
    RULE_shown = 19
    RULE_rest = 20
    RULE_ligature = 21
    RULE_editorial = 22
    RULE_articulation = 23
    RULE_custom = 24
    RULE_chord = 25
    RULE_letters = 26
    RULE_accidental = 27
    RULE_strayAccidental = 28
    RULE_curve = 29
    RULE_elision = 30
    RULE_strayElision = 31
    RULE_stem = 32
    RULE_percent = 33

    ruleNames =  [ "note", "ids", "sound", "restLine", "qualifier", "pitch", 
                   "enclosure", "marks", "above", "body", "beamed", "flaggedFigure", 
                   "beam", "length", "equals", "count", "wholes", "around", 
                   "figure", "shown", "rest", "ligature", "editorial", "articulation", 
                   "custom", "chord", "letters", "accidental", "strayAccidental", 
                   "curve", "elision", "strayElision", "stem", "percent" ]

    EOF = Token.EOF
    MAXIMA=1
    LONGA=2
    FUSA=3
    SEMIFUSA=4
    FIGURE=5
    QUALIFIER=6
    LIGATURE=7
    EDITORIAL=8
    FERMATA=9
    BEAM_END=10
    EQUALS=11
    PERCENT=12
    UNDERSCORE=13
    AT=14
    COMMA=15
    PERIOD=16
    LETTERS=17
    ACCIDENTAL=18
    REST=19
    NUMBER=20
    CURVE=21
    ELISION=22
    STEM=23
    SPACE=24
    CAPITAL_I=25
    CAPITAL_P=26
    OTHER=27

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class NoteContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def body(self):
            return self.getTypedRuleContext(SmensParser.BodyContext,0)


        def length(self):
            return self.getTypedRuleContext(SmensParser.LengthContext,0)


        def marks(self):
            return self.getTypedRuleContext(SmensParser.MarksContext,0)


        def ids(self):
            return self.getTypedRuleContext(SmensParser.IdsContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_note

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNote" ):
                listener.enterNote(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNote" ):
                listener.exitNote(self)




    def note(self):

        localctx = SmensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 68
            self.body()
            self.state = 72
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 69
                self.length()
                self.state = 70
                self.marks()


            self.state = 75
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 74
                self.ids()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class IdsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def AT(self):
            return self.getToken(SmensParser.AT, 0)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(SmensParser.NUMBER)
            else:
                return self.getToken(SmensParser.NUMBER, i)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(SmensParser.COMMA)
            else:
                return self.getToken(SmensParser.COMMA, i)

        def getRuleIndex(self):
            return SmensParser.RULE_ids

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterIds" ):
                listener.enterIds(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitIds" ):
                listener.exitIds(self)




    def ids(self):

        localctx = SmensParser.IdsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_ids)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 77
            self.match(SmensParser.AT)
            self.state = 78
            self.match(SmensParser.NUMBER)
            self.state = 83
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==15:
                self.state = 79
                self.match(SmensParser.COMMA)
                self.state = 80
                self.match(SmensParser.NUMBER)
                self.state = 85
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SoundContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def pitch(self):
            return self.getTypedRuleContext(SmensParser.PitchContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.MarksContext)
            else:
                return self.getTypedRuleContext(SmensParser.MarksContext,i)


        def rest(self):
            return self.getTypedRuleContext(SmensParser.RestContext,0)


        def restLine(self):
            return self.getTypedRuleContext(SmensParser.RestLineContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_sound

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSound" ):
                listener.enterSound(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSound" ):
                listener.exitSound(self)




    def sound(self):

        localctx = SmensParser.SoundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_sound)
        self._la = 0 # Token type
        try:
            self.state = 103
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 86
                self.pitch()
                self.state = 87
                self.marks()
                self.state = 91
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==19:
                    self.state = 88
                    self.rest()
                    self.state = 89
                    self.marks()


                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 93
                self.rest()
                self.state = 94
                self.marks()
                self.state = 101
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 95
                    self.pitch()
                    self.state = 96
                    self.marks()
                    pass
                elif token in [13]:
                    self.state = 98
                    self.restLine()
                    self.state = 99
                    self.marks()
                    pass
                elif token in [-1, 1, 2, 3, 4, 5, 11, 14, 24]:
                    pass
                else:
                    pass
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


    class RestLineContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def UNDERSCORE(self):
            return self.getToken(SmensParser.UNDERSCORE, 0)

        def NUMBER(self):
            return self.getToken(SmensParser.NUMBER, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_restLine

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRestLine" ):
                listener.enterRestLine(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRestLine" ):
                listener.exitRestLine(self)




    def restLine(self):

        localctx = SmensParser.RestLineContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_restLine)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 105
            self.match(SmensParser.UNDERSCORE)
            self.state = 106
            self.match(SmensParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class QualifierContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def QUALIFIER(self):
            return self.getToken(SmensParser.QUALIFIER, 0)

        def PERIOD(self):
            return self.getToken(SmensParser.PERIOD, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_qualifier

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterQualifier" ):
                listener.enterQualifier(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitQualifier" ):
                listener.exitQualifier(self)




    def qualifier(self):

        localctx = SmensParser.QualifierContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_qualifier)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 108
            _la = self._input.LA(1)
            if not(_la==6 or _la==16):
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


    class PitchContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def letters(self):
            return self.getTypedRuleContext(SmensParser.LettersContext,0)


        def accidental(self):
            return self.getTypedRuleContext(SmensParser.AccidentalContext,0)


        def above(self):
            return self.getTypedRuleContext(SmensParser.AboveContext,0)


        def shown(self):
            return self.getTypedRuleContext(SmensParser.ShownContext,0)


        def enclosure(self):
            return self.getTypedRuleContext(SmensParser.EnclosureContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_pitch

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPitch" ):
                listener.enterPitch(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPitch" ):
                listener.exitPitch(self)




    def pitch(self):

        localctx = SmensParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_pitch)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 110
            self.letters()
            self.state = 119
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,8,self._ctx)
            if la_ == 1:
                self.state = 112
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3:
                    self.state = 111
                    self.above()


                self.state = 114
                self.accidental()
                self.state = 117
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
                if la_ == 1:
                    self.state = 115
                    self.shown()

                elif la_ == 2:
                    self.state = 116
                    self.enclosure()




        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EnclosureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def CAPITAL_I(self):
            return self.getToken(SmensParser.CAPITAL_I, 0)

        def CAPITAL_P(self):
            return self.getToken(SmensParser.CAPITAL_P, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_enclosure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEnclosure" ):
                listener.enterEnclosure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEnclosure" ):
                listener.exitEnclosure(self)




    def enclosure(self):

        localctx = SmensParser.EnclosureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_enclosure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 121
            _la = self._input.LA(1)
            if not(_la==25 or _la==26):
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


    class MarksContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def above(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.AboveContext)
            else:
                return self.getTypedRuleContext(SmensParser.AboveContext,i)


        def curve(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.CurveContext)
            else:
                return self.getTypedRuleContext(SmensParser.CurveContext,i)


        def qualifier(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.QualifierContext)
            else:
                return self.getTypedRuleContext(SmensParser.QualifierContext,i)


        def ligature(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.LigatureContext)
            else:
                return self.getTypedRuleContext(SmensParser.LigatureContext,i)


        def stem(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.StemContext)
            else:
                return self.getTypedRuleContext(SmensParser.StemContext,i)


        def editorial(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.EditorialContext)
            else:
                return self.getTypedRuleContext(SmensParser.EditorialContext,i)


        def articulation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.ArticulationContext)
            else:
                return self.getTypedRuleContext(SmensParser.ArticulationContext,i)


        def custom(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.CustomContext)
            else:
                return self.getTypedRuleContext(SmensParser.CustomContext,i)


        def strayAccidental(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.StrayAccidentalContext)
            else:
                return self.getTypedRuleContext(SmensParser.StrayAccidentalContext,i)


        def strayElision(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.StrayElisionContext)
            else:
                return self.getTypedRuleContext(SmensParser.StrayElisionContext,i)


        def getRuleIndex(self):
            return SmensParser.RULE_marks

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMarks" ):
                listener.enterMarks(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMarks" ):
                listener.exitMarks(self)




    def marks(self):

        localctx = SmensParser.MarksContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_marks)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 137
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,10,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 135
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
                    if la_ == 1:
                        self.state = 123
                        self.above()
                        self.state = 124
                        self.curve()
                        pass

                    elif la_ == 2:
                        self.state = 126
                        self.qualifier()
                        pass

                    elif la_ == 3:
                        self.state = 127
                        self.ligature()
                        pass

                    elif la_ == 4:
                        self.state = 128
                        self.curve()
                        pass

                    elif la_ == 5:
                        self.state = 129
                        self.stem()
                        pass

                    elif la_ == 6:
                        self.state = 130
                        self.editorial()
                        pass

                    elif la_ == 7:
                        self.state = 131
                        self.articulation()
                        pass

                    elif la_ == 8:
                        self.state = 132
                        self.custom()
                        pass

                    elif la_ == 9:
                        self.state = 133
                        self.strayAccidental()
                        pass

                    elif la_ == 10:
                        self.state = 134
                        self.strayElision()
                        pass

             
                self.state = 139
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,10,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AboveContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def FUSA(self):
            return self.getToken(SmensParser.FUSA, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_above

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAbove" ):
                listener.enterAbove(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAbove" ):
                listener.exitAbove(self)




    def above(self):

        localctx = SmensParser.AboveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_above)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 140
            self.match(SmensParser.FUSA)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BodyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.MarksContext)
            else:
                return self.getTypedRuleContext(SmensParser.MarksContext,i)


        def beamed(self):
            return self.getTypedRuleContext(SmensParser.BeamedContext,0)


        def figure(self):
            return self.getTypedRuleContext(SmensParser.FigureContext,0)


        def sound(self):
            return self.getTypedRuleContext(SmensParser.SoundContext,0)


        def around(self):
            return self.getTypedRuleContext(SmensParser.AroundContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_body

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBody" ):
                listener.enterBody(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBody" ):
                listener.exitBody(self)




    def body(self):

        localctx = SmensParser.BodyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_body)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 142
            self.marks()
            self.state = 153
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,11,self._ctx)
            if la_ == 1:
                self.state = 143
                self.beamed()
                pass

            elif la_ == 2:
                self.state = 144
                self.figure()
                self.state = 145
                self.marks()
                self.state = 146
                self.sound()
                pass

            elif la_ == 3:
                self.state = 148
                self.sound()
                self.state = 149
                self.figure()
                self.state = 150
                self.marks()
                pass

            elif la_ == 4:
                self.state = 152
                self.around()
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BeamedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def flaggedFigure(self):
            return self.getTypedRuleContext(SmensParser.FlaggedFigureContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.MarksContext)
            else:
                return self.getTypedRuleContext(SmensParser.MarksContext,i)


        def pitch(self):
            return self.getTypedRuleContext(SmensParser.PitchContext,0)


        def beam(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.BeamContext)
            else:
                return self.getTypedRuleContext(SmensParser.BeamContext,i)


        def getRuleIndex(self):
            return SmensParser.RULE_beamed

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBeamed" ):
                listener.enterBeamed(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBeamed" ):
                listener.exitBeamed(self)




    def beamed(self):

        localctx = SmensParser.BeamedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_beamed)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 155
            self.flaggedFigure()
            self.state = 156
            self.marks()
            self.state = 157
            self.pitch()
            self.state = 161 
            self._errHandler.sync(self)
            _alt = 1
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt == 1:
                    self.state = 158
                    self.marks()
                    self.state = 159
                    self.beam()

                else:
                    raise NoViableAltException(self)
                self.state = 163 
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,12,self._ctx)

            self.state = 165
            self.marks()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FlaggedFigureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def FUSA(self):
            return self.getToken(SmensParser.FUSA, 0)

        def SEMIFUSA(self):
            return self.getToken(SmensParser.SEMIFUSA, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_flaggedFigure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFlaggedFigure" ):
                listener.enterFlaggedFigure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFlaggedFigure" ):
                listener.exitFlaggedFigure(self)




    def flaggedFigure(self):

        localctx = SmensParser.FlaggedFigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_flaggedFigure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 167
            _la = self._input.LA(1)
            if not(_la==3 or _la==4):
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


    class BeamContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def LONGA(self):
            return self.getToken(SmensParser.LONGA, 0)

        def BEAM_END(self):
            return self.getToken(SmensParser.BEAM_END, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_beam

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBeam" ):
                listener.enterBeam(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBeam" ):
                listener.exitBeam(self)




    def beam(self):

        localctx = SmensParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_beam)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 169
            _la = self._input.LA(1)
            if not(_la==2 or _la==10):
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


    class LengthContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def equals(self):
            return self.getTypedRuleContext(SmensParser.EqualsContext,0)


        def count(self):
            return self.getTypedRuleContext(SmensParser.CountContext,0)


        def percent(self):
            return self.getTypedRuleContext(SmensParser.PercentContext,0)


        def wholes(self):
            return self.getTypedRuleContext(SmensParser.WholesContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_length

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLength" ):
                listener.enterLength(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLength" ):
                listener.exitLength(self)




    def length(self):

        localctx = SmensParser.LengthContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_length)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 171
            self.equals()
            self.state = 172
            self.count()
            self.state = 176
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,13,self._ctx)
            if la_ == 1:
                self.state = 173
                self.percent()
                self.state = 174
                self.wholes()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EqualsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EQUALS(self):
            return self.getToken(SmensParser.EQUALS, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_equals

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEquals" ):
                listener.enterEquals(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEquals" ):
                listener.exitEquals(self)




    def equals(self):

        localctx = SmensParser.EqualsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_equals)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 178
            self.match(SmensParser.EQUALS)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CountContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(SmensParser.NUMBER, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_count

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCount" ):
                listener.enterCount(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCount" ):
                listener.exitCount(self)




    def count(self):

        localctx = SmensParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 180
            self.match(SmensParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class WholesContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(SmensParser.NUMBER, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_wholes

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterWholes" ):
                listener.enterWholes(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitWholes" ):
                listener.exitWholes(self)




    def wholes(self):

        localctx = SmensParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 182
            self.match(SmensParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AroundContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def pitch(self):
            return self.getTypedRuleContext(SmensParser.PitchContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.MarksContext)
            else:
                return self.getTypedRuleContext(SmensParser.MarksContext,i)


        def figure(self):
            return self.getTypedRuleContext(SmensParser.FigureContext,0)


        def rest(self):
            return self.getTypedRuleContext(SmensParser.RestContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_around

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAround" ):
                listener.enterAround(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAround" ):
                listener.exitAround(self)




    def around(self):

        localctx = SmensParser.AroundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_around)
        try:
            self.state = 198
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 184
                self.pitch()
                self.state = 185
                self.marks()
                self.state = 186
                self.figure()
                self.state = 187
                self.marks()
                self.state = 188
                self.rest()
                self.state = 189
                self.marks()
                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 191
                self.rest()
                self.state = 192
                self.marks()
                self.state = 193
                self.figure()
                self.state = 194
                self.marks()
                self.state = 195
                self.pitch()
                self.state = 196
                self.marks()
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


    class FigureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def MAXIMA(self):
            return self.getToken(SmensParser.MAXIMA, 0)

        def LONGA(self):
            return self.getToken(SmensParser.LONGA, 0)

        def FIGURE(self):
            return self.getToken(SmensParser.FIGURE, 0)

        def FUSA(self):
            return self.getToken(SmensParser.FUSA, 0)

        def SEMIFUSA(self):
            return self.getToken(SmensParser.SEMIFUSA, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_figure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFigure" ):
                listener.enterFigure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFigure" ):
                listener.exitFigure(self)




    def figure(self):

        localctx = SmensParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 200
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 62) != 0)):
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


    class ShownContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def MAXIMA(self):
            return self.getToken(SmensParser.MAXIMA, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_shown

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterShown" ):
                listener.enterShown(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitShown" ):
                listener.exitShown(self)




    def shown(self):

        localctx = SmensParser.ShownContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 202
            self.match(SmensParser.MAXIMA)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RestContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def REST(self):
            return self.getToken(SmensParser.REST, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_rest

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRest" ):
                listener.enterRest(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRest" ):
                listener.exitRest(self)




    def rest(self):

        localctx = SmensParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 204
            self.match(SmensParser.REST)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LigatureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def LIGATURE(self):
            return self.getToken(SmensParser.LIGATURE, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_ligature

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLigature" ):
                listener.enterLigature(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLigature" ):
                listener.exitLigature(self)




    def ligature(self):

        localctx = SmensParser.LigatureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 206
            self.match(SmensParser.LIGATURE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EditorialContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EDITORIAL(self):
            return self.getToken(SmensParser.EDITORIAL, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_editorial

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEditorial" ):
                listener.enterEditorial(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEditorial" ):
                listener.exitEditorial(self)




    def editorial(self):

        localctx = SmensParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 208
            self.match(SmensParser.EDITORIAL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ArticulationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def FERMATA(self):
            return self.getToken(SmensParser.FERMATA, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_articulation

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterArticulation" ):
                listener.enterArticulation(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitArticulation" ):
                listener.exitArticulation(self)




    def articulation(self):

        localctx = SmensParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 210
            self.match(SmensParser.FERMATA)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CustomContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OTHER(self):
            return self.getToken(SmensParser.OTHER, 0)

        def CAPITAL_I(self):
            return self.getToken(SmensParser.CAPITAL_I, 0)

        def CAPITAL_P(self):
            return self.getToken(SmensParser.CAPITAL_P, 0)

        def BEAM_END(self):
            return self.getToken(SmensParser.BEAM_END, 0)

        def EQUALS(self):
            return self.getToken(SmensParser.EQUALS, 0)

        def PERCENT(self):
            return self.getToken(SmensParser.PERCENT, 0)

        def UNDERSCORE(self):
            return self.getToken(SmensParser.UNDERSCORE, 0)

        def AT(self):
            return self.getToken(SmensParser.AT, 0)

        def COMMA(self):
            return self.getToken(SmensParser.COMMA, 0)

        def PERIOD(self):
            return self.getToken(SmensParser.PERIOD, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_custom

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCustom" ):
                listener.enterCustom(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCustom" ):
                listener.exitCustom(self)




    def custom(self):

        localctx = SmensParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 212
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 235011072) != 0)):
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


    class ChordContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def note(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.NoteContext)
            else:
                return self.getTypedRuleContext(SmensParser.NoteContext,i)


        def EOF(self):
            return self.getToken(SmensParser.EOF, 0)

        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(SmensParser.SPACE)
            else:
                return self.getToken(SmensParser.SPACE, i)

        def getRuleIndex(self):
            return SmensParser.RULE_chord

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChord" ):
                listener.enterChord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChord" ):
                listener.exitChord(self)




    def chord(self):

        localctx = SmensParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 214
            self.note()
            self.state = 219
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==24:
                self.state = 215
                self.match(SmensParser.SPACE)
                self.state = 216
                self.note()
                self.state = 221
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 222
            self.match(SmensParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LettersContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def LETTERS(self):
            return self.getToken(SmensParser.LETTERS, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_letters

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLetters" ):
                listener.enterLetters(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLetters" ):
                listener.exitLetters(self)




    def letters(self):

        localctx = SmensParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 224
            self.match(SmensParser.LETTERS)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AccidentalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ACCIDENTAL(self):
            return self.getToken(SmensParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_accidental

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAccidental" ):
                listener.enterAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAccidental" ):
                listener.exitAccidental(self)




    def accidental(self):

        localctx = SmensParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 226
            self.match(SmensParser.ACCIDENTAL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StrayAccidentalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ACCIDENTAL(self):
            return self.getToken(SmensParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_strayAccidental

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayAccidental" ):
                listener.enterStrayAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayAccidental" ):
                listener.exitStrayAccidental(self)




    def strayAccidental(self):

        localctx = SmensParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 228
            self.match(SmensParser.ACCIDENTAL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CurveContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def CURVE(self):
            return self.getToken(SmensParser.CURVE, 0)

        def elision(self):
            return self.getTypedRuleContext(SmensParser.ElisionContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_curve

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCurve" ):
                listener.enterCurve(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCurve" ):
                listener.exitCurve(self)




    def curve(self):

        localctx = SmensParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 231
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 230
                self.elision()


            self.state = 233
            self.match(SmensParser.CURVE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ElisionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ELISION(self):
            return self.getToken(SmensParser.ELISION, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_elision

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterElision" ):
                listener.enterElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitElision" ):
                listener.exitElision(self)




    def elision(self):

        localctx = SmensParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 60, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 235
            self.match(SmensParser.ELISION)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StrayElisionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ELISION(self):
            return self.getToken(SmensParser.ELISION, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_strayElision

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayElision" ):
                listener.enterStrayElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayElision" ):
                listener.exitStrayElision(self)




    def strayElision(self):

        localctx = SmensParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 62, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 237
            self.match(SmensParser.ELISION)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StemContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def STEM(self):
            return self.getToken(SmensParser.STEM, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_stem

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStem" ):
                listener.enterStem(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStem" ):
                listener.exitStem(self)




    def stem(self):

        localctx = SmensParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 64, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 239
            self.match(SmensParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PercentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def PERCENT(self):
            return self.getToken(SmensParser.PERCENT, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_percent

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPercent" ):
                listener.enterPercent(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPercent" ):
                listener.exitPercent(self)




    def percent(self):

        localctx = SmensParser.PercentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 66, self.RULE_percent)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 241
            self.match(SmensParser.PERCENT)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





