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
        4,1,27,240,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,2,32,7,32,1,0,
        1,0,1,0,1,0,3,0,71,8,0,1,0,3,0,74,8,0,1,1,1,1,1,1,1,1,5,1,80,8,1,
        10,1,12,1,83,9,1,1,2,1,2,1,2,1,2,1,2,3,2,90,8,2,1,2,1,2,1,2,1,2,
        1,2,1,2,1,2,1,2,3,2,100,8,2,3,2,102,8,2,1,3,1,3,1,3,1,4,1,4,1,5,
        1,5,3,5,111,8,5,1,5,1,5,1,5,3,5,116,8,5,3,5,118,8,5,1,6,1,6,1,7,
        1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,5,7,134,8,7,10,7,12,
        7,137,9,7,1,8,1,8,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,3,
        9,152,8,9,1,10,1,10,1,10,1,10,1,10,1,10,4,10,160,8,10,11,10,12,10,
        161,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,13,1,13,3,13,174,8,
        13,1,14,1,14,1,15,1,15,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,16,1,
        16,1,16,1,16,1,16,1,16,1,16,3,16,194,8,16,1,17,1,17,1,18,1,18,1,
        19,1,19,1,20,1,20,1,21,1,21,1,22,1,22,1,23,1,23,1,24,1,24,1,24,5,
        24,213,8,24,10,24,12,24,216,9,24,1,24,1,24,1,25,1,25,1,25,1,26,1,
        26,1,27,1,27,1,28,1,28,1,29,3,29,230,8,29,1,29,1,29,1,30,1,30,1,
        31,1,31,1,32,1,32,1,32,0,0,33,0,2,4,6,8,10,12,14,16,18,20,22,24,
        26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,58,60,62,64,0,6,
        2,0,6,6,16,16,1,0,25,26,1,0,3,4,2,0,2,2,10,10,1,0,1,5,2,0,10,16,
        25,27,235,0,66,1,0,0,0,2,75,1,0,0,0,4,101,1,0,0,0,6,103,1,0,0,0,
        8,106,1,0,0,0,10,108,1,0,0,0,12,119,1,0,0,0,14,135,1,0,0,0,16,138,
        1,0,0,0,18,140,1,0,0,0,20,153,1,0,0,0,22,165,1,0,0,0,24,167,1,0,
        0,0,26,169,1,0,0,0,28,175,1,0,0,0,30,177,1,0,0,0,32,193,1,0,0,0,
        34,195,1,0,0,0,36,197,1,0,0,0,38,199,1,0,0,0,40,201,1,0,0,0,42,203,
        1,0,0,0,44,205,1,0,0,0,46,207,1,0,0,0,48,209,1,0,0,0,50,219,1,0,
        0,0,52,222,1,0,0,0,54,224,1,0,0,0,56,226,1,0,0,0,58,229,1,0,0,0,
        60,233,1,0,0,0,62,235,1,0,0,0,64,237,1,0,0,0,66,70,3,18,9,0,67,68,
        3,26,13,0,68,69,3,14,7,0,69,71,1,0,0,0,70,67,1,0,0,0,70,71,1,0,0,
        0,71,73,1,0,0,0,72,74,3,2,1,0,73,72,1,0,0,0,73,74,1,0,0,0,74,1,1,
        0,0,0,75,76,5,14,0,0,76,81,5,20,0,0,77,78,5,15,0,0,78,80,5,20,0,
        0,79,77,1,0,0,0,80,83,1,0,0,0,81,79,1,0,0,0,81,82,1,0,0,0,82,3,1,
        0,0,0,83,81,1,0,0,0,84,85,3,10,5,0,85,89,3,14,7,0,86,87,3,38,19,
        0,87,88,3,14,7,0,88,90,1,0,0,0,89,86,1,0,0,0,89,90,1,0,0,0,90,102,
        1,0,0,0,91,92,3,38,19,0,92,99,3,14,7,0,93,94,3,10,5,0,94,95,3,14,
        7,0,95,100,1,0,0,0,96,97,3,6,3,0,97,98,3,14,7,0,98,100,1,0,0,0,99,
        93,1,0,0,0,99,96,1,0,0,0,99,100,1,0,0,0,100,102,1,0,0,0,101,84,1,
        0,0,0,101,91,1,0,0,0,102,5,1,0,0,0,103,104,5,13,0,0,104,105,5,20,
        0,0,105,7,1,0,0,0,106,107,7,0,0,0,107,9,1,0,0,0,108,117,3,52,26,
        0,109,111,3,16,8,0,110,109,1,0,0,0,110,111,1,0,0,0,111,112,1,0,0,
        0,112,115,3,54,27,0,113,116,3,36,18,0,114,116,3,12,6,0,115,113,1,
        0,0,0,115,114,1,0,0,0,115,116,1,0,0,0,116,118,1,0,0,0,117,110,1,
        0,0,0,117,118,1,0,0,0,118,11,1,0,0,0,119,120,7,1,0,0,120,13,1,0,
        0,0,121,122,3,16,8,0,122,123,3,58,29,0,123,134,1,0,0,0,124,134,3,
        8,4,0,125,134,3,40,20,0,126,134,3,58,29,0,127,134,3,64,32,0,128,
        134,3,42,21,0,129,134,3,44,22,0,130,134,3,46,23,0,131,134,3,56,28,
        0,132,134,3,62,31,0,133,121,1,0,0,0,133,124,1,0,0,0,133,125,1,0,
        0,0,133,126,1,0,0,0,133,127,1,0,0,0,133,128,1,0,0,0,133,129,1,0,
        0,0,133,130,1,0,0,0,133,131,1,0,0,0,133,132,1,0,0,0,134,137,1,0,
        0,0,135,133,1,0,0,0,135,136,1,0,0,0,136,15,1,0,0,0,137,135,1,0,0,
        0,138,139,5,3,0,0,139,17,1,0,0,0,140,151,3,14,7,0,141,152,3,20,10,
        0,142,143,3,34,17,0,143,144,3,14,7,0,144,145,3,4,2,0,145,152,1,0,
        0,0,146,147,3,4,2,0,147,148,3,34,17,0,148,149,3,14,7,0,149,152,1,
        0,0,0,150,152,3,32,16,0,151,141,1,0,0,0,151,142,1,0,0,0,151,146,
        1,0,0,0,151,150,1,0,0,0,152,19,1,0,0,0,153,154,3,22,11,0,154,155,
        3,14,7,0,155,159,3,10,5,0,156,157,3,14,7,0,157,158,3,24,12,0,158,
        160,1,0,0,0,159,156,1,0,0,0,160,161,1,0,0,0,161,159,1,0,0,0,161,
        162,1,0,0,0,162,163,1,0,0,0,163,164,3,14,7,0,164,21,1,0,0,0,165,
        166,7,2,0,0,166,23,1,0,0,0,167,168,7,3,0,0,168,25,1,0,0,0,169,170,
        5,11,0,0,170,173,3,28,14,0,171,172,5,12,0,0,172,174,3,30,15,0,173,
        171,1,0,0,0,173,174,1,0,0,0,174,27,1,0,0,0,175,176,5,20,0,0,176,
        29,1,0,0,0,177,178,5,20,0,0,178,31,1,0,0,0,179,180,3,10,5,0,180,
        181,3,14,7,0,181,182,3,34,17,0,182,183,3,14,7,0,183,184,3,38,19,
        0,184,185,3,14,7,0,185,194,1,0,0,0,186,187,3,38,19,0,187,188,3,14,
        7,0,188,189,3,34,17,0,189,190,3,14,7,0,190,191,3,10,5,0,191,192,
        3,14,7,0,192,194,1,0,0,0,193,179,1,0,0,0,193,186,1,0,0,0,194,33,
        1,0,0,0,195,196,7,4,0,0,196,35,1,0,0,0,197,198,5,1,0,0,198,37,1,
        0,0,0,199,200,5,19,0,0,200,39,1,0,0,0,201,202,5,7,0,0,202,41,1,0,
        0,0,203,204,5,8,0,0,204,43,1,0,0,0,205,206,5,9,0,0,206,45,1,0,0,
        0,207,208,7,5,0,0,208,47,1,0,0,0,209,214,3,0,0,0,210,211,5,24,0,
        0,211,213,3,0,0,0,212,210,1,0,0,0,213,216,1,0,0,0,214,212,1,0,0,
        0,214,215,1,0,0,0,215,217,1,0,0,0,216,214,1,0,0,0,217,218,5,0,0,
        1,218,49,1,0,0,0,219,220,3,0,0,0,220,221,5,0,0,1,221,51,1,0,0,0,
        222,223,5,17,0,0,223,53,1,0,0,0,224,225,5,18,0,0,225,55,1,0,0,0,
        226,227,5,18,0,0,227,57,1,0,0,0,228,230,3,60,30,0,229,228,1,0,0,
        0,229,230,1,0,0,0,230,231,1,0,0,0,231,232,5,21,0,0,232,59,1,0,0,
        0,233,234,5,22,0,0,234,61,1,0,0,0,235,236,5,22,0,0,236,63,1,0,0,
        0,237,238,5,23,0,0,238,65,1,0,0,0,17,70,73,81,89,99,101,110,115,
        117,133,135,151,161,173,193,214,229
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
    RULE_figure_flagged = 11
    RULE_beam = 12
    RULE_length = 13
    RULE_count = 14
    RULE_wholes = 15
    RULE_around = 16
    RULE_figure = 17
    RULE_shown = 18
    RULE_rest = 19
    RULE_ligature = 20
    RULE_editorial = 21
    RULE_articulation = 22
    RULE_custom = 23
    RULE_chord = 24
    RULE_member = 25
    RULE_letters = 26
    RULE_accidental = 27
    RULE_strayAccidental = 28
    RULE_curve = 29
    RULE_elision = 30
    RULE_strayElision = 31
    RULE_stem = 32

    ruleNames =  [ "note", "ids", "sound", "restLine", "qualifier", "pitch", 
                   "enclosure", "marks", "above", "body", "beamed", "figure_flagged", 
                   "beam", "length", "count", "wholes", "around", "figure", 
                   "shown", "rest", "ligature", "editorial", "articulation", 
                   "custom", "chord", "member", "letters", "accidental", 
                   "strayAccidental", "curve", "elision", "strayElision", 
                   "stem" ]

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




    def note(self):

        localctx = SmensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 66
            self.body()
            self.state = 70
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 67
                self.length()
                self.state = 68
                self.marks()


            self.state = 73
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 72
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




    def ids(self):

        localctx = SmensParser.IdsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_ids)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 75
            self.match(SmensParser.AT)
            self.state = 76
            self.match(SmensParser.NUMBER)
            self.state = 81
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==15:
                self.state = 77
                self.match(SmensParser.COMMA)
                self.state = 78
                self.match(SmensParser.NUMBER)
                self.state = 83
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




    def sound(self):

        localctx = SmensParser.SoundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_sound)
        self._la = 0 # Token type
        try:
            self.state = 101
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 84
                self.pitch()
                self.state = 85
                self.marks()
                self.state = 89
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==19:
                    self.state = 86
                    self.rest()
                    self.state = 87
                    self.marks()


                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 91
                self.rest()
                self.state = 92
                self.marks()
                self.state = 99
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 93
                    self.pitch()
                    self.state = 94
                    self.marks()
                    pass
                elif token in [13]:
                    self.state = 96
                    self.restLine()
                    self.state = 97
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




    def restLine(self):

        localctx = SmensParser.RestLineContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_restLine)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 103
            self.match(SmensParser.UNDERSCORE)
            self.state = 104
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




    def qualifier(self):

        localctx = SmensParser.QualifierContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_qualifier)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 106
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




    def pitch(self):

        localctx = SmensParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_pitch)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 108
            self.letters()
            self.state = 117
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,8,self._ctx)
            if la_ == 1:
                self.state = 110
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3:
                    self.state = 109
                    self.above()


                self.state = 112
                self.accidental()
                self.state = 115
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
                if la_ == 1:
                    self.state = 113
                    self.shown()

                elif la_ == 2:
                    self.state = 114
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




    def enclosure(self):

        localctx = SmensParser.EnclosureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_enclosure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 119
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




    def marks(self):

        localctx = SmensParser.MarksContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_marks)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 135
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,10,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 133
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
                    if la_ == 1:
                        self.state = 121
                        self.above()
                        self.state = 122
                        self.curve()
                        pass

                    elif la_ == 2:
                        self.state = 124
                        self.qualifier()
                        pass

                    elif la_ == 3:
                        self.state = 125
                        self.ligature()
                        pass

                    elif la_ == 4:
                        self.state = 126
                        self.curve()
                        pass

                    elif la_ == 5:
                        self.state = 127
                        self.stem()
                        pass

                    elif la_ == 6:
                        self.state = 128
                        self.editorial()
                        pass

                    elif la_ == 7:
                        self.state = 129
                        self.articulation()
                        pass

                    elif la_ == 8:
                        self.state = 130
                        self.custom()
                        pass

                    elif la_ == 9:
                        self.state = 131
                        self.strayAccidental()
                        pass

                    elif la_ == 10:
                        self.state = 132
                        self.strayElision()
                        pass

             
                self.state = 137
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




    def above(self):

        localctx = SmensParser.AboveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_above)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 138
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




    def body(self):

        localctx = SmensParser.BodyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_body)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 140
            self.marks()
            self.state = 151
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,11,self._ctx)
            if la_ == 1:
                self.state = 141
                self.beamed()
                pass

            elif la_ == 2:
                self.state = 142
                self.figure()
                self.state = 143
                self.marks()
                self.state = 144
                self.sound()
                pass

            elif la_ == 3:
                self.state = 146
                self.sound()
                self.state = 147
                self.figure()
                self.state = 148
                self.marks()
                pass

            elif la_ == 4:
                self.state = 150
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

        def figure_flagged(self):
            return self.getTypedRuleContext(SmensParser.Figure_flaggedContext,0)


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




    def beamed(self):

        localctx = SmensParser.BeamedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_beamed)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 153
            self.figure_flagged()
            self.state = 154
            self.marks()
            self.state = 155
            self.pitch()
            self.state = 159 
            self._errHandler.sync(self)
            _alt = 1
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt == 1:
                    self.state = 156
                    self.marks()
                    self.state = 157
                    self.beam()

                else:
                    raise NoViableAltException(self)
                self.state = 161 
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,12,self._ctx)

            self.state = 163
            self.marks()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class Figure_flaggedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def FUSA(self):
            return self.getToken(SmensParser.FUSA, 0)

        def SEMIFUSA(self):
            return self.getToken(SmensParser.SEMIFUSA, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_figure_flagged




    def figure_flagged(self):

        localctx = SmensParser.Figure_flaggedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_figure_flagged)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 165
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




    def beam(self):

        localctx = SmensParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_beam)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 167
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

        def EQUALS(self):
            return self.getToken(SmensParser.EQUALS, 0)

        def count(self):
            return self.getTypedRuleContext(SmensParser.CountContext,0)


        def PERCENT(self):
            return self.getToken(SmensParser.PERCENT, 0)

        def wholes(self):
            return self.getTypedRuleContext(SmensParser.WholesContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_length




    def length(self):

        localctx = SmensParser.LengthContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_length)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 169
            self.match(SmensParser.EQUALS)
            self.state = 170
            self.count()
            self.state = 173
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,13,self._ctx)
            if la_ == 1:
                self.state = 171
                self.match(SmensParser.PERCENT)
                self.state = 172
                self.wholes()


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




    def count(self):

        localctx = SmensParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 175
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




    def wholes(self):

        localctx = SmensParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 177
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




    def around(self):

        localctx = SmensParser.AroundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_around)
        try:
            self.state = 193
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 179
                self.pitch()
                self.state = 180
                self.marks()
                self.state = 181
                self.figure()
                self.state = 182
                self.marks()
                self.state = 183
                self.rest()
                self.state = 184
                self.marks()
                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 186
                self.rest()
                self.state = 187
                self.marks()
                self.state = 188
                self.figure()
                self.state = 189
                self.marks()
                self.state = 190
                self.pitch()
                self.state = 191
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




    def figure(self):

        localctx = SmensParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 195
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




    def shown(self):

        localctx = SmensParser.ShownContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 197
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




    def rest(self):

        localctx = SmensParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 199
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




    def ligature(self):

        localctx = SmensParser.LigatureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 201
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




    def editorial(self):

        localctx = SmensParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 203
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




    def articulation(self):

        localctx = SmensParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 205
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




    def custom(self):

        localctx = SmensParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 207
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




    def chord(self):

        localctx = SmensParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 209
            self.note()
            self.state = 214
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==24:
                self.state = 210
                self.match(SmensParser.SPACE)
                self.state = 211
                self.note()
                self.state = 216
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 217
            self.match(SmensParser.EOF)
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

        def note(self):
            return self.getTypedRuleContext(SmensParser.NoteContext,0)


        def EOF(self):
            return self.getToken(SmensParser.EOF, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_member




    def member(self):

        localctx = SmensParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 219
            self.note()
            self.state = 220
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




    def letters(self):

        localctx = SmensParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 222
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




    def accidental(self):

        localctx = SmensParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 224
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




    def strayAccidental(self):

        localctx = SmensParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_strayAccidental)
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




    def curve(self):

        localctx = SmensParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 229
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 228
                self.elision()


            self.state = 231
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




    def elision(self):

        localctx = SmensParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 60, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 233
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




    def strayElision(self):

        localctx = SmensParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 62, self.RULE_strayElision)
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


    class StemContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def STEM(self):
            return self.getToken(SmensParser.STEM, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_stem




    def stem(self):

        localctx = SmensParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 64, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 237
            self.match(SmensParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





