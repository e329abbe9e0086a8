# Generated from KernParser.g4 by ANTLR 4.13.2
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
        4,1,23,208,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,3,0,65,8,0,1,0,1,0,1,0,
        1,0,1,0,3,0,72,8,0,3,0,74,8,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,3,0,83,
        8,0,1,0,1,0,1,0,1,0,1,0,3,0,90,8,0,3,0,92,8,0,1,0,1,0,1,0,1,0,1,
        0,1,0,1,0,3,0,101,8,0,1,0,1,0,1,0,1,0,1,0,3,0,108,8,0,3,0,110,8,
        0,3,0,112,8,0,1,1,1,1,1,1,3,1,117,8,1,1,1,3,1,120,8,1,1,2,1,2,1,
        3,1,3,1,4,1,4,1,5,1,5,3,5,130,8,5,1,6,1,6,1,7,1,7,1,8,1,8,1,8,1,
        8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,5,8,149,8,8,10,8,12,8,152,
        9,8,1,9,1,9,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,14,1,14,1,
        15,1,15,1,15,1,15,1,16,1,16,1,17,1,17,1,18,1,18,1,18,5,18,177,8,
        18,10,18,12,18,180,9,18,1,18,1,18,1,19,1,19,1,19,1,20,1,20,3,20,
        189,8,20,1,21,1,21,1,22,1,22,1,23,1,23,1,24,3,24,198,8,24,1,24,1,
        24,1,25,1,25,1,26,1,26,1,27,1,27,1,27,0,0,28,0,2,4,6,8,10,12,14,
        16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,0,3,
        2,0,5,6,21,21,3,0,7,7,10,10,22,22,3,0,2,2,12,12,23,23,211,0,56,1,
        0,0,0,2,113,1,0,0,0,4,121,1,0,0,0,6,123,1,0,0,0,8,125,1,0,0,0,10,
        129,1,0,0,0,12,131,1,0,0,0,14,133,1,0,0,0,16,150,1,0,0,0,18,153,
        1,0,0,0,20,155,1,0,0,0,22,157,1,0,0,0,24,159,1,0,0,0,26,161,1,0,
        0,0,28,163,1,0,0,0,30,165,1,0,0,0,32,169,1,0,0,0,34,171,1,0,0,0,
        36,173,1,0,0,0,38,183,1,0,0,0,40,186,1,0,0,0,42,190,1,0,0,0,44,192,
        1,0,0,0,46,194,1,0,0,0,48,197,1,0,0,0,50,201,1,0,0,0,52,203,1,0,
        0,0,54,205,1,0,0,0,56,111,3,16,8,0,57,58,3,2,1,0,58,73,3,16,8,0,
        59,60,3,40,20,0,60,64,3,16,8,0,61,62,3,10,5,0,62,63,3,16,8,0,63,
        65,1,0,0,0,64,61,1,0,0,0,64,65,1,0,0,0,65,74,1,0,0,0,66,67,3,10,
        5,0,67,71,3,16,8,0,68,69,3,40,20,0,69,70,3,16,8,0,70,72,1,0,0,0,
        71,68,1,0,0,0,71,72,1,0,0,0,72,74,1,0,0,0,73,59,1,0,0,0,73,66,1,
        0,0,0,74,112,1,0,0,0,75,76,3,40,20,0,76,91,3,16,8,0,77,78,3,2,1,
        0,78,82,3,16,8,0,79,80,3,10,5,0,80,81,3,16,8,0,81,83,1,0,0,0,82,
        79,1,0,0,0,82,83,1,0,0,0,83,92,1,0,0,0,84,85,3,10,5,0,85,89,3,16,
        8,0,86,87,3,2,1,0,87,88,3,16,8,0,88,90,1,0,0,0,89,86,1,0,0,0,89,
        90,1,0,0,0,90,92,1,0,0,0,91,77,1,0,0,0,91,84,1,0,0,0,91,92,1,0,0,
        0,92,112,1,0,0,0,93,94,3,10,5,0,94,109,3,16,8,0,95,96,3,2,1,0,96,
        100,3,16,8,0,97,98,3,40,20,0,98,99,3,16,8,0,99,101,1,0,0,0,100,97,
        1,0,0,0,100,101,1,0,0,0,101,110,1,0,0,0,102,103,3,40,20,0,103,107,
        3,16,8,0,104,105,3,2,1,0,105,106,3,16,8,0,106,108,1,0,0,0,107,104,
        1,0,0,0,107,108,1,0,0,0,108,110,1,0,0,0,109,95,1,0,0,0,109,102,1,
        0,0,0,109,110,1,0,0,0,110,112,1,0,0,0,111,57,1,0,0,0,111,75,1,0,
        0,0,111,93,1,0,0,0,112,1,1,0,0,0,113,116,3,4,2,0,114,115,5,2,0,0,
        115,117,3,6,3,0,116,114,1,0,0,0,116,117,1,0,0,0,117,119,1,0,0,0,
        118,120,3,8,4,0,119,118,1,0,0,0,119,120,1,0,0,0,120,3,1,0,0,0,121,
        122,5,16,0,0,122,5,1,0,0,0,123,124,5,16,0,0,124,7,1,0,0,0,125,126,
        5,1,0,0,126,9,1,0,0,0,127,130,3,12,6,0,128,130,3,14,7,0,129,127,
        1,0,0,0,129,128,1,0,0,0,130,11,1,0,0,0,131,132,5,15,0,0,132,13,1,
        0,0,0,133,134,5,8,0,0,134,15,1,0,0,0,135,149,3,18,9,0,136,149,3,
        48,24,0,137,149,3,20,10,0,138,149,3,54,27,0,139,149,3,22,11,0,140,
        149,3,24,12,0,141,149,3,26,13,0,142,149,3,28,14,0,143,149,3,30,15,
        0,144,149,3,32,16,0,145,149,3,34,17,0,146,149,3,46,23,0,147,149,
        3,52,26,0,148,135,1,0,0,0,148,136,1,0,0,0,148,137,1,0,0,0,148,138,
        1,0,0,0,148,139,1,0,0,0,148,140,1,0,0,0,148,141,1,0,0,0,148,142,
        1,0,0,0,148,143,1,0,0,0,148,144,1,0,0,0,148,145,1,0,0,0,148,146,
        1,0,0,0,148,147,1,0,0,0,149,152,1,0,0,0,150,148,1,0,0,0,150,151,
        1,0,0,0,151,17,1,0,0,0,152,150,1,0,0,0,153,154,5,3,0,0,154,19,1,
        0,0,0,155,156,5,4,0,0,156,21,1,0,0,0,157,158,7,0,0,0,158,23,1,0,
        0,0,159,160,7,1,0,0,160,25,1,0,0,0,161,162,5,9,0,0,162,27,1,0,0,
        0,163,164,5,11,0,0,164,29,1,0,0,0,165,166,5,12,0,0,166,167,5,16,
        0,0,167,168,5,12,0,0,168,31,1,0,0,0,169,170,7,2,0,0,170,33,1,0,0,
        0,171,172,5,1,0,0,172,35,1,0,0,0,173,178,3,0,0,0,174,175,5,20,0,
        0,175,177,3,0,0,0,176,174,1,0,0,0,177,180,1,0,0,0,178,176,1,0,0,
        0,178,179,1,0,0,0,179,181,1,0,0,0,180,178,1,0,0,0,181,182,5,0,0,
        1,182,37,1,0,0,0,183,184,3,0,0,0,184,185,5,0,0,1,185,39,1,0,0,0,
        186,188,3,42,21,0,187,189,3,44,22,0,188,187,1,0,0,0,188,189,1,0,
        0,0,189,41,1,0,0,0,190,191,5,13,0,0,191,43,1,0,0,0,192,193,5,14,
        0,0,193,45,1,0,0,0,194,195,5,14,0,0,195,47,1,0,0,0,196,198,3,50,
        25,0,197,196,1,0,0,0,197,198,1,0,0,0,198,199,1,0,0,0,199,200,5,17,
        0,0,200,49,1,0,0,0,201,202,5,18,0,0,202,51,1,0,0,0,203,204,5,18,
        0,0,204,53,1,0,0,0,205,206,5,19,0,0,206,55,1,0,0,0,18,64,71,73,82,
        89,91,100,107,109,111,116,119,129,148,150,178,188,197
    ]

class KernParser ( Parser ):

    grammarFileName = "KernParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "'%'" ]

    symbolicNames = [ "<INVALID>", "DOTS", "PERCENT", "TIE", "BEAM", "ARTICULATION", 
                      "CAPITAL_U", "ORNAMENT", "CAPITAL_R", "GRACE", "RESOLUTION", 
                      "EDITORIAL", "AT", "LETTERS", "ACCIDENTAL", "REST", 
                      "NUMBER", "CURVE", "ELISION", "STEM", "SPACE", "CAPITAL_I", 
                      "CAPITAL_P", "OTHER" ]

    RULE_note = 0
    RULE_duration = 1
    RULE_count = 2
    RULE_wholes = 3
    RULE_dots = 4
    RULE_pitchless = 5
    RULE_rest = 6
    RULE_unpitched = 7
    RULE_marks = 8
    RULE_tie = 9
    RULE_beam = 10
    RULE_articulation = 11
    RULE_ornament = 12
    RULE_grace = 13
    RULE_editorial = 14
    RULE_tremolo = 15
    RULE_custom = 16
    RULE_strayDots = 17
    RULE_chord = 18
    RULE_member = 19
    RULE_pitch = 20
    RULE_letters = 21
    RULE_accidental = 22
    RULE_strayAccidental = 23
    RULE_curve = 24
    RULE_elision = 25
    RULE_strayElision = 26
    RULE_stem = 27

    ruleNames =  [ "note", "duration", "count", "wholes", "dots", "pitchless", 
                   "rest", "unpitched", "marks", "tie", "beam", "articulation", 
                   "ornament", "grace", "editorial", "tremolo", "custom", 
                   "strayDots", "chord", "member", "pitch", "letters", "accidental", 
                   "strayAccidental", "curve", "elision", "strayElision", 
                   "stem" ]

    EOF = Token.EOF
    DOTS=1
    PERCENT=2
    TIE=3
    BEAM=4
    ARTICULATION=5
    CAPITAL_U=6
    ORNAMENT=7
    CAPITAL_R=8
    GRACE=9
    RESOLUTION=10
    EDITORIAL=11
    AT=12
    LETTERS=13
    ACCIDENTAL=14
    REST=15
    NUMBER=16
    CURVE=17
    ELISION=18
    STEM=19
    SPACE=20
    CAPITAL_I=21
    CAPITAL_P=22
    OTHER=23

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

        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.MarksContext)
            else:
                return self.getTypedRuleContext(KernParser.MarksContext,i)


        def duration(self):
            return self.getTypedRuleContext(KernParser.DurationContext,0)


        def pitch(self):
            return self.getTypedRuleContext(KernParser.PitchContext,0)


        def pitchless(self):
            return self.getTypedRuleContext(KernParser.PitchlessContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_note




    def note(self):

        localctx = KernParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 56
            self.marks()
            self.state = 111
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16]:
                self.state = 57
                self.duration()
                self.state = 58
                self.marks()
                self.state = 73
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [13]:
                    self.state = 59
                    self.pitch()
                    self.state = 60
                    self.marks()
                    self.state = 64
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==15:
                        self.state = 61
                        self.pitchless()
                        self.state = 62
                        self.marks()


                    pass
                elif token in [8, 15]:
                    self.state = 66
                    self.pitchless()
                    self.state = 67
                    self.marks()
                    self.state = 71
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==13:
                        self.state = 68
                        self.pitch()
                        self.state = 69
                        self.marks()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [13]:
                self.state = 75
                self.pitch()
                self.state = 76
                self.marks()
                self.state = 91
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [16]:
                    self.state = 77
                    self.duration()
                    self.state = 78
                    self.marks()
                    self.state = 82
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==15:
                        self.state = 79
                        self.pitchless()
                        self.state = 80
                        self.marks()


                    pass
                elif token in [8, 15]:
                    self.state = 84
                    self.pitchless()
                    self.state = 85
                    self.marks()
                    self.state = 89
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==16:
                        self.state = 86
                        self.duration()
                        self.state = 87
                        self.marks()


                    pass
                elif token in [-1, 20]:
                    pass
                else:
                    pass
                pass
            elif token in [8, 15]:
                self.state = 93
                self.pitchless()
                self.state = 94
                self.marks()
                self.state = 109
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [16]:
                    self.state = 95
                    self.duration()
                    self.state = 96
                    self.marks()
                    self.state = 100
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==13:
                        self.state = 97
                        self.pitch()
                        self.state = 98
                        self.marks()


                    pass
                elif token in [13]:
                    self.state = 102
                    self.pitch()
                    self.state = 103
                    self.marks()
                    self.state = 107
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==16:
                        self.state = 104
                        self.duration()
                        self.state = 105
                        self.marks()


                    pass
                elif token in [-1, 20]:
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


    class DurationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def count(self):
            return self.getTypedRuleContext(KernParser.CountContext,0)


        def PERCENT(self):
            return self.getToken(KernParser.PERCENT, 0)

        def wholes(self):
            return self.getTypedRuleContext(KernParser.WholesContext,0)


        def dots(self):
            return self.getTypedRuleContext(KernParser.DotsContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_duration




    def duration(self):

        localctx = KernParser.DurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_duration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 113
            self.count()
            self.state = 116
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,10,self._ctx)
            if la_ == 1:
                self.state = 114
                self.match(KernParser.PERCENT)
                self.state = 115
                self.wholes()


            self.state = 119
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,11,self._ctx)
            if la_ == 1:
                self.state = 118
                self.dots()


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
            return self.getToken(KernParser.NUMBER, 0)

        def getRuleIndex(self):
            return KernParser.RULE_count




    def count(self):

        localctx = KernParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 121
            self.match(KernParser.NUMBER)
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
            return self.getToken(KernParser.NUMBER, 0)

        def getRuleIndex(self):
            return KernParser.RULE_wholes




    def wholes(self):

        localctx = KernParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 123
            self.match(KernParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DotsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def DOTS(self):
            return self.getToken(KernParser.DOTS, 0)

        def getRuleIndex(self):
            return KernParser.RULE_dots




    def dots(self):

        localctx = KernParser.DotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_dots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 125
            self.match(KernParser.DOTS)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PitchlessContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def rest(self):
            return self.getTypedRuleContext(KernParser.RestContext,0)


        def unpitched(self):
            return self.getTypedRuleContext(KernParser.UnpitchedContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_pitchless




    def pitchless(self):

        localctx = KernParser.PitchlessContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_pitchless)
        try:
            self.state = 129
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [15]:
                self.enterOuterAlt(localctx, 1)
                self.state = 127
                self.rest()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 2)
                self.state = 128
                self.unpitched()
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


    class RestContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def REST(self):
            return self.getToken(KernParser.REST, 0)

        def getRuleIndex(self):
            return KernParser.RULE_rest




    def rest(self):

        localctx = KernParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 131
            self.match(KernParser.REST)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class UnpitchedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def CAPITAL_R(self):
            return self.getToken(KernParser.CAPITAL_R, 0)

        def getRuleIndex(self):
            return KernParser.RULE_unpitched




    def unpitched(self):

        localctx = KernParser.UnpitchedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_unpitched)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 133
            self.match(KernParser.CAPITAL_R)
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

        def tie(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.TieContext)
            else:
                return self.getTypedRuleContext(KernParser.TieContext,i)


        def curve(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.CurveContext)
            else:
                return self.getTypedRuleContext(KernParser.CurveContext,i)


        def beam(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.BeamContext)
            else:
                return self.getTypedRuleContext(KernParser.BeamContext,i)


        def stem(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.StemContext)
            else:
                return self.getTypedRuleContext(KernParser.StemContext,i)


        def articulation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.ArticulationContext)
            else:
                return self.getTypedRuleContext(KernParser.ArticulationContext,i)


        def ornament(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.OrnamentContext)
            else:
                return self.getTypedRuleContext(KernParser.OrnamentContext,i)


        def grace(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.GraceContext)
            else:
                return self.getTypedRuleContext(KernParser.GraceContext,i)


        def editorial(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.EditorialContext)
            else:
                return self.getTypedRuleContext(KernParser.EditorialContext,i)


        def tremolo(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.TremoloContext)
            else:
                return self.getTypedRuleContext(KernParser.TremoloContext,i)


        def custom(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.CustomContext)
            else:
                return self.getTypedRuleContext(KernParser.CustomContext,i)


        def strayDots(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.StrayDotsContext)
            else:
                return self.getTypedRuleContext(KernParser.StrayDotsContext,i)


        def strayAccidental(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.StrayAccidentalContext)
            else:
                return self.getTypedRuleContext(KernParser.StrayAccidentalContext,i)


        def strayElision(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.StrayElisionContext)
            else:
                return self.getTypedRuleContext(KernParser.StrayElisionContext,i)


        def getRuleIndex(self):
            return KernParser.RULE_marks




    def marks(self):

        localctx = KernParser.MarksContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_marks)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 150
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 15621886) != 0):
                self.state = 148
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,13,self._ctx)
                if la_ == 1:
                    self.state = 135
                    self.tie()
                    pass

                elif la_ == 2:
                    self.state = 136
                    self.curve()
                    pass

                elif la_ == 3:
                    self.state = 137
                    self.beam()
                    pass

                elif la_ == 4:
                    self.state = 138
                    self.stem()
                    pass

                elif la_ == 5:
                    self.state = 139
                    self.articulation()
                    pass

                elif la_ == 6:
                    self.state = 140
                    self.ornament()
                    pass

                elif la_ == 7:
                    self.state = 141
                    self.grace()
                    pass

                elif la_ == 8:
                    self.state = 142
                    self.editorial()
                    pass

                elif la_ == 9:
                    self.state = 143
                    self.tremolo()
                    pass

                elif la_ == 10:
                    self.state = 144
                    self.custom()
                    pass

                elif la_ == 11:
                    self.state = 145
                    self.strayDots()
                    pass

                elif la_ == 12:
                    self.state = 146
                    self.strayAccidental()
                    pass

                elif la_ == 13:
                    self.state = 147
                    self.strayElision()
                    pass


                self.state = 152
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TieContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def TIE(self):
            return self.getToken(KernParser.TIE, 0)

        def getRuleIndex(self):
            return KernParser.RULE_tie




    def tie(self):

        localctx = KernParser.TieContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_tie)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 153
            self.match(KernParser.TIE)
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

        def BEAM(self):
            return self.getToken(KernParser.BEAM, 0)

        def getRuleIndex(self):
            return KernParser.RULE_beam




    def beam(self):

        localctx = KernParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_beam)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 155
            self.match(KernParser.BEAM)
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

        def ARTICULATION(self):
            return self.getToken(KernParser.ARTICULATION, 0)

        def CAPITAL_I(self):
            return self.getToken(KernParser.CAPITAL_I, 0)

        def CAPITAL_U(self):
            return self.getToken(KernParser.CAPITAL_U, 0)

        def getRuleIndex(self):
            return KernParser.RULE_articulation




    def articulation(self):

        localctx = KernParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_articulation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 157
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 2097248) != 0)):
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


    class OrnamentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ORNAMENT(self):
            return self.getToken(KernParser.ORNAMENT, 0)

        def CAPITAL_P(self):
            return self.getToken(KernParser.CAPITAL_P, 0)

        def RESOLUTION(self):
            return self.getToken(KernParser.RESOLUTION, 0)

        def getRuleIndex(self):
            return KernParser.RULE_ornament




    def ornament(self):

        localctx = KernParser.OrnamentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_ornament)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 159
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 4195456) != 0)):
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


    class GraceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def GRACE(self):
            return self.getToken(KernParser.GRACE, 0)

        def getRuleIndex(self):
            return KernParser.RULE_grace




    def grace(self):

        localctx = KernParser.GraceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_grace)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 161
            self.match(KernParser.GRACE)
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
            return self.getToken(KernParser.EDITORIAL, 0)

        def getRuleIndex(self):
            return KernParser.RULE_editorial




    def editorial(self):

        localctx = KernParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 163
            self.match(KernParser.EDITORIAL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TremoloContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def AT(self, i:int=None):
            if i is None:
                return self.getTokens(KernParser.AT)
            else:
                return self.getToken(KernParser.AT, i)

        def NUMBER(self):
            return self.getToken(KernParser.NUMBER, 0)

        def getRuleIndex(self):
            return KernParser.RULE_tremolo




    def tremolo(self):

        localctx = KernParser.TremoloContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_tremolo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 165
            self.match(KernParser.AT)
            self.state = 166
            self.match(KernParser.NUMBER)
            self.state = 167
            self.match(KernParser.AT)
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
            return self.getToken(KernParser.OTHER, 0)

        def AT(self):
            return self.getToken(KernParser.AT, 0)

        def PERCENT(self):
            return self.getToken(KernParser.PERCENT, 0)

        def getRuleIndex(self):
            return KernParser.RULE_custom




    def custom(self):

        localctx = KernParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 169
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 8392708) != 0)):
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


    class StrayDotsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def DOTS(self):
            return self.getToken(KernParser.DOTS, 0)

        def getRuleIndex(self):
            return KernParser.RULE_strayDots




    def strayDots(self):

        localctx = KernParser.StrayDotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_strayDots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 171
            self.match(KernParser.DOTS)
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
                return self.getTypedRuleContexts(KernParser.NoteContext)
            else:
                return self.getTypedRuleContext(KernParser.NoteContext,i)


        def EOF(self):
            return self.getToken(KernParser.EOF, 0)

        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(KernParser.SPACE)
            else:
                return self.getToken(KernParser.SPACE, i)

        def getRuleIndex(self):
            return KernParser.RULE_chord




    def chord(self):

        localctx = KernParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 173
            self.note()
            self.state = 178
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==20:
                self.state = 174
                self.match(KernParser.SPACE)
                self.state = 175
                self.note()
                self.state = 180
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 181
            self.match(KernParser.EOF)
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
            return self.getTypedRuleContext(KernParser.NoteContext,0)


        def EOF(self):
            return self.getToken(KernParser.EOF, 0)

        def getRuleIndex(self):
            return KernParser.RULE_member




    def member(self):

        localctx = KernParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 183
            self.note()
            self.state = 184
            self.match(KernParser.EOF)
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
            return self.getTypedRuleContext(KernParser.LettersContext,0)


        def accidental(self):
            return self.getTypedRuleContext(KernParser.AccidentalContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_pitch




    def pitch(self):

        localctx = KernParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 186
            self.letters()
            self.state = 188
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,16,self._ctx)
            if la_ == 1:
                self.state = 187
                self.accidental()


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
            return self.getToken(KernParser.LETTERS, 0)

        def getRuleIndex(self):
            return KernParser.RULE_letters




    def letters(self):

        localctx = KernParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 190
            self.match(KernParser.LETTERS)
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
            return self.getToken(KernParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return KernParser.RULE_accidental




    def accidental(self):

        localctx = KernParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 192
            self.match(KernParser.ACCIDENTAL)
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
            return self.getToken(KernParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return KernParser.RULE_strayAccidental




    def strayAccidental(self):

        localctx = KernParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 194
            self.match(KernParser.ACCIDENTAL)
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
            return self.getToken(KernParser.CURVE, 0)

        def elision(self):
            return self.getTypedRuleContext(KernParser.ElisionContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_curve




    def curve(self):

        localctx = KernParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 197
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==18:
                self.state = 196
                self.elision()


            self.state = 199
            self.match(KernParser.CURVE)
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
            return self.getToken(KernParser.ELISION, 0)

        def getRuleIndex(self):
            return KernParser.RULE_elision




    def elision(self):

        localctx = KernParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 201
            self.match(KernParser.ELISION)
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
            return self.getToken(KernParser.ELISION, 0)

        def getRuleIndex(self):
            return KernParser.RULE_strayElision




    def strayElision(self):

        localctx = KernParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 203
            self.match(KernParser.ELISION)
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
            return self.getToken(KernParser.STEM, 0)

        def getRuleIndex(self):
            return KernParser.RULE_stem




    def stem(self):

        localctx = KernParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 205
            self.match(KernParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





