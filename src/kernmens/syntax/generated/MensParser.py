# Generated from MensParser.g4 by ANTLR 4.13.2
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
        4,1,27,203,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,1,0,1,0,1,0,1,0,3,0,63,8,0,1,1,1,1,1,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,76,8,1,1,2,1,2,1,2,1,2,1,2,1,2,4,2,
        84,8,2,11,2,12,2,85,1,2,1,2,1,3,1,3,1,4,1,4,1,5,1,5,1,5,1,5,3,5,
        98,8,5,1,6,1,6,1,7,1,7,1,8,1,8,1,8,1,8,1,8,3,8,109,8,8,1,8,1,8,1,
        8,1,8,1,8,3,8,116,8,8,3,8,118,8,8,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,
        9,1,9,1,9,1,9,1,9,1,9,1,9,3,9,134,8,9,1,10,1,10,1,11,1,11,1,11,3,
        11,141,8,11,3,11,143,8,11,1,12,1,12,1,13,1,13,1,14,1,14,1,14,1,14,
        1,14,1,14,1,14,1,14,1,14,5,14,158,8,14,10,14,12,14,161,9,14,1,15,
        1,15,1,16,1,16,1,17,1,17,1,18,1,18,1,19,1,19,1,20,1,20,1,20,5,20,
        176,8,20,10,20,12,20,179,9,20,1,20,1,20,1,21,1,21,1,21,1,22,1,22,
        1,23,1,23,1,24,1,24,1,25,3,25,193,8,25,1,25,1,25,1,26,1,26,1,27,
        1,27,1,28,1,28,1,28,0,0,29,0,2,4,6,8,10,12,14,16,18,20,22,24,26,
        28,30,32,34,36,38,40,42,44,46,48,50,52,54,56,0,4,1,0,3,4,2,0,2,2,
        10,10,1,0,1,5,2,0,10,16,25,27,196,0,58,1,0,0,0,2,64,1,0,0,0,4,77,
        1,0,0,0,6,89,1,0,0,0,8,91,1,0,0,0,10,93,1,0,0,0,12,99,1,0,0,0,14,
        101,1,0,0,0,16,117,1,0,0,0,18,133,1,0,0,0,20,135,1,0,0,0,22,137,
        1,0,0,0,24,144,1,0,0,0,26,146,1,0,0,0,28,159,1,0,0,0,30,162,1,0,
        0,0,32,164,1,0,0,0,34,166,1,0,0,0,36,168,1,0,0,0,38,170,1,0,0,0,
        40,172,1,0,0,0,42,182,1,0,0,0,44,185,1,0,0,0,46,187,1,0,0,0,48,189,
        1,0,0,0,50,192,1,0,0,0,52,196,1,0,0,0,54,198,1,0,0,0,56,200,1,0,
        0,0,58,62,3,2,1,0,59,60,3,10,5,0,60,61,3,28,14,0,61,63,1,0,0,0,62,
        59,1,0,0,0,62,63,1,0,0,0,63,1,1,0,0,0,64,75,3,28,14,0,65,76,3,4,
        2,0,66,67,3,20,10,0,67,68,3,28,14,0,68,69,3,16,8,0,69,76,1,0,0,0,
        70,71,3,16,8,0,71,72,3,20,10,0,72,73,3,28,14,0,73,76,1,0,0,0,74,
        76,3,18,9,0,75,65,1,0,0,0,75,66,1,0,0,0,75,70,1,0,0,0,75,74,1,0,
        0,0,76,3,1,0,0,0,77,78,3,6,3,0,78,79,3,28,14,0,79,83,3,22,11,0,80,
        81,3,28,14,0,81,82,3,8,4,0,82,84,1,0,0,0,83,80,1,0,0,0,84,85,1,0,
        0,0,85,83,1,0,0,0,85,86,1,0,0,0,86,87,1,0,0,0,87,88,3,28,14,0,88,
        5,1,0,0,0,89,90,7,0,0,0,90,7,1,0,0,0,91,92,7,1,0,0,92,9,1,0,0,0,
        93,94,5,11,0,0,94,97,3,12,6,0,95,96,5,12,0,0,96,98,3,14,7,0,97,95,
        1,0,0,0,97,98,1,0,0,0,98,11,1,0,0,0,99,100,5,20,0,0,100,13,1,0,0,
        0,101,102,5,20,0,0,102,15,1,0,0,0,103,104,3,22,11,0,104,108,3,28,
        14,0,105,106,3,26,13,0,106,107,3,28,14,0,107,109,1,0,0,0,108,105,
        1,0,0,0,108,109,1,0,0,0,109,118,1,0,0,0,110,111,3,26,13,0,111,115,
        3,28,14,0,112,113,3,22,11,0,113,114,3,28,14,0,114,116,1,0,0,0,115,
        112,1,0,0,0,115,116,1,0,0,0,116,118,1,0,0,0,117,103,1,0,0,0,117,
        110,1,0,0,0,118,17,1,0,0,0,119,120,3,22,11,0,120,121,3,28,14,0,121,
        122,3,20,10,0,122,123,3,28,14,0,123,124,3,26,13,0,124,125,3,28,14,
        0,125,134,1,0,0,0,126,127,3,26,13,0,127,128,3,28,14,0,128,129,3,
        20,10,0,129,130,3,28,14,0,130,131,3,22,11,0,131,132,3,28,14,0,132,
        134,1,0,0,0,133,119,1,0,0,0,133,126,1,0,0,0,134,19,1,0,0,0,135,136,
        7,2,0,0,136,21,1,0,0,0,137,142,3,44,22,0,138,140,3,46,23,0,139,141,
        3,24,12,0,140,139,1,0,0,0,140,141,1,0,0,0,141,143,1,0,0,0,142,138,
        1,0,0,0,142,143,1,0,0,0,143,23,1,0,0,0,144,145,5,1,0,0,145,25,1,
        0,0,0,146,147,5,19,0,0,147,27,1,0,0,0,148,158,3,30,15,0,149,158,
        3,32,16,0,150,158,3,50,25,0,151,158,3,56,28,0,152,158,3,34,17,0,
        153,158,3,36,18,0,154,158,3,38,19,0,155,158,3,48,24,0,156,158,3,
        54,27,0,157,148,1,0,0,0,157,149,1,0,0,0,157,150,1,0,0,0,157,151,
        1,0,0,0,157,152,1,0,0,0,157,153,1,0,0,0,157,154,1,0,0,0,157,155,
        1,0,0,0,157,156,1,0,0,0,158,161,1,0,0,0,159,157,1,0,0,0,159,160,
        1,0,0,0,160,29,1,0,0,0,161,159,1,0,0,0,162,163,5,6,0,0,163,31,1,
        0,0,0,164,165,5,7,0,0,165,33,1,0,0,0,166,167,5,8,0,0,167,35,1,0,
        0,0,168,169,5,9,0,0,169,37,1,0,0,0,170,171,7,3,0,0,171,39,1,0,0,
        0,172,177,3,0,0,0,173,174,5,24,0,0,174,176,3,0,0,0,175,173,1,0,0,
        0,176,179,1,0,0,0,177,175,1,0,0,0,177,178,1,0,0,0,178,180,1,0,0,
        0,179,177,1,0,0,0,180,181,5,0,0,1,181,41,1,0,0,0,182,183,3,0,0,0,
        183,184,5,0,0,1,184,43,1,0,0,0,185,186,5,17,0,0,186,45,1,0,0,0,187,
        188,5,18,0,0,188,47,1,0,0,0,189,190,5,18,0,0,190,49,1,0,0,0,191,
        193,3,52,26,0,192,191,1,0,0,0,192,193,1,0,0,0,193,194,1,0,0,0,194,
        195,5,21,0,0,195,51,1,0,0,0,196,197,5,22,0,0,197,53,1,0,0,0,198,
        199,5,22,0,0,199,55,1,0,0,0,200,201,5,23,0,0,201,57,1,0,0,0,14,62,
        75,85,97,108,115,117,133,140,142,157,159,177,192
    ]

class MensParser ( Parser ):

    grammarFileName = "MensParser.g4"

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
    RULE_body = 1
    RULE_beamed = 2
    RULE_figure_flagged = 3
    RULE_beam = 4
    RULE_length = 5
    RULE_count = 6
    RULE_wholes = 7
    RULE_sound = 8
    RULE_around = 9
    RULE_figure = 10
    RULE_pitch = 11
    RULE_shown = 12
    RULE_rest = 13
    RULE_marks = 14
    RULE_qualifier = 15
    RULE_ligature = 16
    RULE_editorial = 17
    RULE_articulation = 18
    RULE_custom = 19
    RULE_chord = 20
    RULE_member = 21
    RULE_letters = 22
    RULE_accidental = 23
    RULE_strayAccidental = 24
    RULE_curve = 25
    RULE_elision = 26
    RULE_strayElision = 27
    RULE_stem = 28

    ruleNames =  [ "note", "body", "beamed", "figure_flagged", "beam", "length", 
                   "count", "wholes", "sound", "around", "figure", "pitch", 
                   "shown", "rest", "marks", "qualifier", "ligature", "editorial", 
                   "articulation", "custom", "chord", "member", "letters", 
                   "accidental", "strayAccidental", "curve", "elision", 
                   "strayElision", "stem" ]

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
            return self.getTypedRuleContext(MensParser.BodyContext,0)


        def length(self):
            return self.getTypedRuleContext(MensParser.LengthContext,0)


        def marks(self):
            return self.getTypedRuleContext(MensParser.MarksContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_note




    def note(self):

        localctx = MensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 58
            self.body()
            self.state = 62
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 59
                self.length()
                self.state = 60
                self.marks()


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
                return self.getTypedRuleContexts(MensParser.MarksContext)
            else:
                return self.getTypedRuleContext(MensParser.MarksContext,i)


        def beamed(self):
            return self.getTypedRuleContext(MensParser.BeamedContext,0)


        def figure(self):
            return self.getTypedRuleContext(MensParser.FigureContext,0)


        def sound(self):
            return self.getTypedRuleContext(MensParser.SoundContext,0)


        def around(self):
            return self.getTypedRuleContext(MensParser.AroundContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_body




    def body(self):

        localctx = MensParser.BodyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_body)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 64
            self.marks()
            self.state = 75
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
            if la_ == 1:
                self.state = 65
                self.beamed()
                pass

            elif la_ == 2:
                self.state = 66
                self.figure()
                self.state = 67
                self.marks()
                self.state = 68
                self.sound()
                pass

            elif la_ == 3:
                self.state = 70
                self.sound()
                self.state = 71
                self.figure()
                self.state = 72
                self.marks()
                pass

            elif la_ == 4:
                self.state = 74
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
            return self.getTypedRuleContext(MensParser.Figure_flaggedContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.MarksContext)
            else:
                return self.getTypedRuleContext(MensParser.MarksContext,i)


        def pitch(self):
            return self.getTypedRuleContext(MensParser.PitchContext,0)


        def beam(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.BeamContext)
            else:
                return self.getTypedRuleContext(MensParser.BeamContext,i)


        def getRuleIndex(self):
            return MensParser.RULE_beamed




    def beamed(self):

        localctx = MensParser.BeamedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_beamed)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 77
            self.figure_flagged()
            self.state = 78
            self.marks()
            self.state = 79
            self.pitch()
            self.state = 83 
            self._errHandler.sync(self)
            _alt = 1
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt == 1:
                    self.state = 80
                    self.marks()
                    self.state = 81
                    self.beam()

                else:
                    raise NoViableAltException(self)
                self.state = 85 
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,2,self._ctx)

            self.state = 87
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
            return self.getToken(MensParser.FUSA, 0)

        def SEMIFUSA(self):
            return self.getToken(MensParser.SEMIFUSA, 0)

        def getRuleIndex(self):
            return MensParser.RULE_figure_flagged




    def figure_flagged(self):

        localctx = MensParser.Figure_flaggedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_figure_flagged)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 89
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
            return self.getToken(MensParser.LONGA, 0)

        def BEAM_END(self):
            return self.getToken(MensParser.BEAM_END, 0)

        def getRuleIndex(self):
            return MensParser.RULE_beam




    def beam(self):

        localctx = MensParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_beam)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 91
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
            return self.getToken(MensParser.EQUALS, 0)

        def count(self):
            return self.getTypedRuleContext(MensParser.CountContext,0)


        def PERCENT(self):
            return self.getToken(MensParser.PERCENT, 0)

        def wholes(self):
            return self.getTypedRuleContext(MensParser.WholesContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_length




    def length(self):

        localctx = MensParser.LengthContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_length)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 93
            self.match(MensParser.EQUALS)
            self.state = 94
            self.count()
            self.state = 97
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
            if la_ == 1:
                self.state = 95
                self.match(MensParser.PERCENT)
                self.state = 96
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
            return self.getToken(MensParser.NUMBER, 0)

        def getRuleIndex(self):
            return MensParser.RULE_count




    def count(self):

        localctx = MensParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 99
            self.match(MensParser.NUMBER)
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
            return self.getToken(MensParser.NUMBER, 0)

        def getRuleIndex(self):
            return MensParser.RULE_wholes




    def wholes(self):

        localctx = MensParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 101
            self.match(MensParser.NUMBER)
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
            return self.getTypedRuleContext(MensParser.PitchContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.MarksContext)
            else:
                return self.getTypedRuleContext(MensParser.MarksContext,i)


        def rest(self):
            return self.getTypedRuleContext(MensParser.RestContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_sound




    def sound(self):

        localctx = MensParser.SoundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_sound)
        self._la = 0 # Token type
        try:
            self.state = 117
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 103
                self.pitch()
                self.state = 104
                self.marks()
                self.state = 108
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==19:
                    self.state = 105
                    self.rest()
                    self.state = 106
                    self.marks()


                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 110
                self.rest()
                self.state = 111
                self.marks()
                self.state = 115
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==17:
                    self.state = 112
                    self.pitch()
                    self.state = 113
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


    class AroundContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def pitch(self):
            return self.getTypedRuleContext(MensParser.PitchContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.MarksContext)
            else:
                return self.getTypedRuleContext(MensParser.MarksContext,i)


        def figure(self):
            return self.getTypedRuleContext(MensParser.FigureContext,0)


        def rest(self):
            return self.getTypedRuleContext(MensParser.RestContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_around




    def around(self):

        localctx = MensParser.AroundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_around)
        try:
            self.state = 133
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 119
                self.pitch()
                self.state = 120
                self.marks()
                self.state = 121
                self.figure()
                self.state = 122
                self.marks()
                self.state = 123
                self.rest()
                self.state = 124
                self.marks()
                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 126
                self.rest()
                self.state = 127
                self.marks()
                self.state = 128
                self.figure()
                self.state = 129
                self.marks()
                self.state = 130
                self.pitch()
                self.state = 131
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
            return self.getToken(MensParser.MAXIMA, 0)

        def LONGA(self):
            return self.getToken(MensParser.LONGA, 0)

        def FIGURE(self):
            return self.getToken(MensParser.FIGURE, 0)

        def FUSA(self):
            return self.getToken(MensParser.FUSA, 0)

        def SEMIFUSA(self):
            return self.getToken(MensParser.SEMIFUSA, 0)

        def getRuleIndex(self):
            return MensParser.RULE_figure




    def figure(self):

        localctx = MensParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 135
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


    class PitchContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def letters(self):
            return self.getTypedRuleContext(MensParser.LettersContext,0)


        def accidental(self):
            return self.getTypedRuleContext(MensParser.AccidentalContext,0)


        def shown(self):
            return self.getTypedRuleContext(MensParser.ShownContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_pitch




    def pitch(self):

        localctx = MensParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 137
            self.letters()
            self.state = 142
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
            if la_ == 1:
                self.state = 138
                self.accidental()
                self.state = 140
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,8,self._ctx)
                if la_ == 1:
                    self.state = 139
                    self.shown()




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
            return self.getToken(MensParser.MAXIMA, 0)

        def getRuleIndex(self):
            return MensParser.RULE_shown




    def shown(self):

        localctx = MensParser.ShownContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 144
            self.match(MensParser.MAXIMA)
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
            return self.getToken(MensParser.REST, 0)

        def getRuleIndex(self):
            return MensParser.RULE_rest




    def rest(self):

        localctx = MensParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 146
            self.match(MensParser.REST)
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

        def qualifier(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.QualifierContext)
            else:
                return self.getTypedRuleContext(MensParser.QualifierContext,i)


        def ligature(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.LigatureContext)
            else:
                return self.getTypedRuleContext(MensParser.LigatureContext,i)


        def curve(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.CurveContext)
            else:
                return self.getTypedRuleContext(MensParser.CurveContext,i)


        def stem(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.StemContext)
            else:
                return self.getTypedRuleContext(MensParser.StemContext,i)


        def editorial(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.EditorialContext)
            else:
                return self.getTypedRuleContext(MensParser.EditorialContext,i)


        def articulation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.ArticulationContext)
            else:
                return self.getTypedRuleContext(MensParser.ArticulationContext,i)


        def custom(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.CustomContext)
            else:
                return self.getTypedRuleContext(MensParser.CustomContext,i)


        def strayAccidental(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.StrayAccidentalContext)
            else:
                return self.getTypedRuleContext(MensParser.StrayAccidentalContext,i)


        def strayElision(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.StrayElisionContext)
            else:
                return self.getTypedRuleContext(MensParser.StrayElisionContext,i)


        def getRuleIndex(self):
            return MensParser.RULE_marks




    def marks(self):

        localctx = MensParser.MarksContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_marks)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 159
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,11,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 157
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,10,self._ctx)
                    if la_ == 1:
                        self.state = 148
                        self.qualifier()
                        pass

                    elif la_ == 2:
                        self.state = 149
                        self.ligature()
                        pass

                    elif la_ == 3:
                        self.state = 150
                        self.curve()
                        pass

                    elif la_ == 4:
                        self.state = 151
                        self.stem()
                        pass

                    elif la_ == 5:
                        self.state = 152
                        self.editorial()
                        pass

                    elif la_ == 6:
                        self.state = 153
                        self.articulation()
                        pass

                    elif la_ == 7:
                        self.state = 154
                        self.custom()
                        pass

                    elif la_ == 8:
                        self.state = 155
                        self.strayAccidental()
                        pass

                    elif la_ == 9:
                        self.state = 156
                        self.strayElision()
                        pass

             
                self.state = 161
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,11,self._ctx)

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
            return self.getToken(MensParser.QUALIFIER, 0)

        def getRuleIndex(self):
            return MensParser.RULE_qualifier




    def qualifier(self):

        localctx = MensParser.QualifierContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_qualifier)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 162
            self.match(MensParser.QUALIFIER)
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
            return self.getToken(MensParser.LIGATURE, 0)

        def getRuleIndex(self):
            return MensParser.RULE_ligature




    def ligature(self):

        localctx = MensParser.LigatureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 164
            self.match(MensParser.LIGATURE)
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
            return self.getToken(MensParser.EDITORIAL, 0)

        def getRuleIndex(self):
            return MensParser.RULE_editorial




    def editorial(self):

        localctx = MensParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 166
            self.match(MensParser.EDITORIAL)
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
            return self.getToken(MensParser.FERMATA, 0)

        def getRuleIndex(self):
            return MensParser.RULE_articulation




    def articulation(self):

        localctx = MensParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 168
            self.match(MensParser.FERMATA)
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
            return self.getToken(MensParser.OTHER, 0)

        def CAPITAL_I(self):
            return self.getToken(MensParser.CAPITAL_I, 0)

        def CAPITAL_P(self):
            return self.getToken(MensParser.CAPITAL_P, 0)

        def BEAM_END(self):
            return self.getToken(MensParser.BEAM_END, 0)

        def EQUALS(self):
            return self.getToken(MensParser.EQUALS, 0)

        def PERCENT(self):
            return self.getToken(MensParser.PERCENT, 0)

        def UNDERSCORE(self):
            return self.getToken(MensParser.UNDERSCORE, 0)

        def AT(self):
            return self.getToken(MensParser.AT, 0)

        def COMMA(self):
            return self.getToken(MensParser.COMMA, 0)

        def PERIOD(self):
            return self.getToken(MensParser.PERIOD, 0)

        def getRuleIndex(self):
            return MensParser.RULE_custom




    def custom(self):

        localctx = MensParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 170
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
                return self.getTypedRuleContexts(MensParser.NoteContext)
            else:
                return self.getTypedRuleContext(MensParser.NoteContext,i)


        def EOF(self):
            return self.getToken(MensParser.EOF, 0)

        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(MensParser.SPACE)
            else:
                return self.getToken(MensParser.SPACE, i)

        def getRuleIndex(self):
            return MensParser.RULE_chord




    def chord(self):

        localctx = MensParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 172
            self.note()
            self.state = 177
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==24:
                self.state = 173
                self.match(MensParser.SPACE)
                self.state = 174
                self.note()
                self.state = 179
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 180
            self.match(MensParser.EOF)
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
            return self.getTypedRuleContext(MensParser.NoteContext,0)


        def EOF(self):
            return self.getToken(MensParser.EOF, 0)

        def getRuleIndex(self):
            return MensParser.RULE_member




    def member(self):

        localctx = MensParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 182
            self.note()
            self.state = 183
            self.match(MensParser.EOF)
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
            return self.getToken(MensParser.LETTERS, 0)

        def getRuleIndex(self):
            return MensParser.RULE_letters




    def letters(self):

        localctx = MensParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 185
            self.match(MensParser.LETTERS)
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
            return self.getToken(MensParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return MensParser.RULE_accidental




    def accidental(self):

        localctx = MensParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 187
            self.match(MensParser.ACCIDENTAL)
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
            return self.getToken(MensParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return MensParser.RULE_strayAccidental




    def strayAccidental(self):

        localctx = MensParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 189
            self.match(MensParser.ACCIDENTAL)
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
            return self.getToken(MensParser.CURVE, 0)

        def elision(self):
            return self.getTypedRuleContext(MensParser.ElisionContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_curve




    def curve(self):

        localctx = MensParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 192
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 191
                self.elision()


            self.state = 194
            self.match(MensParser.CURVE)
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
            return self.getToken(MensParser.ELISION, 0)

        def getRuleIndex(self):
            return MensParser.RULE_elision




    def elision(self):

        localctx = MensParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 196
            self.match(MensParser.ELISION)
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
            return self.getToken(MensParser.ELISION, 0)

        def getRuleIndex(self):
            return MensParser.RULE_strayElision




    def strayElision(self):

        localctx = MensParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 198
            self.match(MensParser.ELISION)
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
            return self.getToken(MensParser.STEM, 0)

        def getRuleIndex(self):
            return MensParser.RULE_stem




    def stem(self):

        localctx = MensParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 200
            self.match(MensParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





