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
        4,1,24,224,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,1,0,1,0,1,0,5,0,64,8,0,10,0,12,0,67,
        9,0,1,0,3,0,70,8,0,1,0,1,0,1,1,1,1,3,1,76,8,1,1,1,1,1,1,2,1,2,3,
        2,82,8,2,1,3,1,3,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,94,8,4,1,4,
        1,4,1,4,1,4,1,4,3,4,101,8,4,3,4,103,8,4,1,4,1,4,1,4,1,4,1,4,1,4,
        1,4,3,4,112,8,4,1,4,1,4,1,4,1,4,1,4,3,4,119,8,4,3,4,121,8,4,1,4,
        1,4,1,4,1,4,1,4,1,4,1,4,3,4,130,8,4,1,4,1,4,1,4,1,4,1,4,3,4,137,
        8,4,3,4,139,8,4,3,4,141,8,4,1,5,1,5,1,5,3,5,146,8,5,1,5,3,5,149,
        8,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,1,9,3,9,159,8,9,1,10,1,10,1,11,1,
        11,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,12,1,
        12,5,12,178,8,12,10,12,12,12,181,9,12,1,13,1,13,1,14,1,14,1,15,1,
        15,1,16,1,16,1,17,1,17,1,18,1,18,1,19,1,19,1,19,1,19,1,20,1,20,1,
        21,1,21,1,22,1,22,3,22,205,8,22,1,23,1,23,1,24,1,24,1,25,1,25,1,
        26,3,26,214,8,26,1,26,1,26,1,27,1,27,1,28,1,28,1,29,1,29,1,29,0,
        0,30,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,
        44,46,48,50,52,54,56,58,0,4,2,0,5,6,22,22,3,0,7,7,10,10,23,23,1,
        0,11,12,3,0,2,2,13,13,24,24,228,0,69,1,0,0,0,2,75,1,0,0,0,4,79,1,
        0,0,0,6,83,1,0,0,0,8,85,1,0,0,0,10,142,1,0,0,0,12,150,1,0,0,0,14,
        152,1,0,0,0,16,154,1,0,0,0,18,158,1,0,0,0,20,160,1,0,0,0,22,162,
        1,0,0,0,24,179,1,0,0,0,26,182,1,0,0,0,28,184,1,0,0,0,30,186,1,0,
        0,0,32,188,1,0,0,0,34,190,1,0,0,0,36,192,1,0,0,0,38,194,1,0,0,0,
        40,198,1,0,0,0,42,200,1,0,0,0,44,202,1,0,0,0,46,206,1,0,0,0,48,208,
        1,0,0,0,50,210,1,0,0,0,52,213,1,0,0,0,54,217,1,0,0,0,56,219,1,0,
        0,0,58,221,1,0,0,0,60,65,3,8,4,0,61,62,5,21,0,0,62,64,3,8,4,0,63,
        61,1,0,0,0,64,67,1,0,0,0,65,63,1,0,0,0,65,66,1,0,0,0,66,70,1,0,0,
        0,67,65,1,0,0,0,68,70,3,4,2,0,69,60,1,0,0,0,69,68,1,0,0,0,70,71,
        1,0,0,0,71,72,5,0,0,1,72,1,1,0,0,0,73,76,3,8,4,0,74,76,3,4,2,0,75,
        73,1,0,0,0,75,74,1,0,0,0,76,77,1,0,0,0,77,78,5,0,0,1,78,3,1,0,0,
        0,79,81,3,10,5,0,80,82,3,6,3,0,81,80,1,0,0,0,81,82,1,0,0,0,82,5,
        1,0,0,0,83,84,5,11,0,0,84,7,1,0,0,0,85,140,3,24,12,0,86,87,3,10,
        5,0,87,102,3,24,12,0,88,89,3,44,22,0,89,93,3,24,12,0,90,91,3,18,
        9,0,91,92,3,24,12,0,92,94,1,0,0,0,93,90,1,0,0,0,93,94,1,0,0,0,94,
        103,1,0,0,0,95,96,3,18,9,0,96,100,3,24,12,0,97,98,3,44,22,0,98,99,
        3,24,12,0,99,101,1,0,0,0,100,97,1,0,0,0,100,101,1,0,0,0,101,103,
        1,0,0,0,102,88,1,0,0,0,102,95,1,0,0,0,103,141,1,0,0,0,104,105,3,
        44,22,0,105,120,3,24,12,0,106,107,3,10,5,0,107,111,3,24,12,0,108,
        109,3,18,9,0,109,110,3,24,12,0,110,112,1,0,0,0,111,108,1,0,0,0,111,
        112,1,0,0,0,112,121,1,0,0,0,113,114,3,18,9,0,114,118,3,24,12,0,115,
        116,3,10,5,0,116,117,3,24,12,0,117,119,1,0,0,0,118,115,1,0,0,0,118,
        119,1,0,0,0,119,121,1,0,0,0,120,106,1,0,0,0,120,113,1,0,0,0,120,
        121,1,0,0,0,121,141,1,0,0,0,122,123,3,18,9,0,123,138,3,24,12,0,124,
        125,3,10,5,0,125,129,3,24,12,0,126,127,3,44,22,0,127,128,3,24,12,
        0,128,130,1,0,0,0,129,126,1,0,0,0,129,130,1,0,0,0,130,139,1,0,0,
        0,131,132,3,44,22,0,132,136,3,24,12,0,133,134,3,10,5,0,134,135,3,
        24,12,0,135,137,1,0,0,0,136,133,1,0,0,0,136,137,1,0,0,0,137,139,
        1,0,0,0,138,124,1,0,0,0,138,131,1,0,0,0,138,139,1,0,0,0,139,141,
        1,0,0,0,140,86,1,0,0,0,140,104,1,0,0,0,140,122,1,0,0,0,141,9,1,0,
        0,0,142,145,3,12,6,0,143,144,5,2,0,0,144,146,3,14,7,0,145,143,1,
        0,0,0,145,146,1,0,0,0,146,148,1,0,0,0,147,149,3,16,8,0,148,147,1,
        0,0,0,148,149,1,0,0,0,149,11,1,0,0,0,150,151,5,17,0,0,151,13,1,0,
        0,0,152,153,5,17,0,0,153,15,1,0,0,0,154,155,5,1,0,0,155,17,1,0,0,
        0,156,159,3,20,10,0,157,159,3,22,11,0,158,156,1,0,0,0,158,157,1,
        0,0,0,159,19,1,0,0,0,160,161,5,16,0,0,161,21,1,0,0,0,162,163,5,8,
        0,0,163,23,1,0,0,0,164,178,3,26,13,0,165,178,3,52,26,0,166,178,3,
        28,14,0,167,178,3,58,29,0,168,178,3,30,15,0,169,178,3,32,16,0,170,
        178,3,34,17,0,171,178,3,36,18,0,172,178,3,38,19,0,173,178,3,40,20,
        0,174,178,3,42,21,0,175,178,3,50,25,0,176,178,3,56,28,0,177,164,
        1,0,0,0,177,165,1,0,0,0,177,166,1,0,0,0,177,167,1,0,0,0,177,168,
        1,0,0,0,177,169,1,0,0,0,177,170,1,0,0,0,177,171,1,0,0,0,177,172,
        1,0,0,0,177,173,1,0,0,0,177,174,1,0,0,0,177,175,1,0,0,0,177,176,
        1,0,0,0,178,181,1,0,0,0,179,177,1,0,0,0,179,180,1,0,0,0,180,25,1,
        0,0,0,181,179,1,0,0,0,182,183,5,3,0,0,183,27,1,0,0,0,184,185,5,4,
        0,0,185,29,1,0,0,0,186,187,7,0,0,0,187,31,1,0,0,0,188,189,7,1,0,
        0,189,33,1,0,0,0,190,191,5,9,0,0,191,35,1,0,0,0,192,193,7,2,0,0,
        193,37,1,0,0,0,194,195,5,13,0,0,195,196,5,17,0,0,196,197,5,13,0,
        0,197,39,1,0,0,0,198,199,7,3,0,0,199,41,1,0,0,0,200,201,5,1,0,0,
        201,43,1,0,0,0,202,204,3,46,23,0,203,205,3,48,24,0,204,203,1,0,0,
        0,204,205,1,0,0,0,205,45,1,0,0,0,206,207,5,14,0,0,207,47,1,0,0,0,
        208,209,5,15,0,0,209,49,1,0,0,0,210,211,5,15,0,0,211,51,1,0,0,0,
        212,214,3,54,27,0,213,212,1,0,0,0,213,214,1,0,0,0,214,215,1,0,0,
        0,215,216,5,18,0,0,216,53,1,0,0,0,217,218,5,19,0,0,218,55,1,0,0,
        0,219,220,5,19,0,0,220,57,1,0,0,0,221,222,5,20,0,0,222,59,1,0,0,
        0,21,65,69,75,81,93,100,102,111,118,120,129,136,138,140,145,148,
        158,177,179,204,213
    ]

class KernParser ( Parser ):

    grammarFileName = "KernParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "'%'", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "'yy'" ]

    symbolicNames = [ "<INVALID>", "DOTS", "PERCENT", "TIE", "BEAM", "ARTICULATION", 
                      "CAPITAL_U", "ORNAMENT", "CAPITAL_R", "GRACE", "RESOLUTION", 
                      "UNPRINTED", "EDITORIAL", "AT", "LETTERS", "ACCIDENTAL", 
                      "REST", "NUMBER", "CURVE", "ELISION", "STEM", "SPACE", 
                      "CAPITAL_I", "CAPITAL_P", "OTHER" ]

    RULE_chord = 0
    RULE_member = 1
    RULE_spacer = 2
    RULE_hidden = 3
    RULE_note = 4
    RULE_duration = 5
    RULE_count = 6
    RULE_wholes = 7
    RULE_dots = 8
    RULE_pitchless = 9
    RULE_rest = 10
    RULE_unpitched = 11
    RULE_marks = 12
    RULE_tie = 13
    RULE_beam = 14
    RULE_articulation = 15
    RULE_ornament = 16
    RULE_grace = 17
    RULE_editorial = 18
    RULE_tremolo = 19
    RULE_custom = 20
    RULE_strayDots = 21
    RULE_pitch = 22
    RULE_letters = 23
    RULE_accidental = 24
    RULE_strayAccidental = 25
    RULE_curve = 26
    RULE_elision = 27
    RULE_strayElision = 28
    RULE_stem = 29

    ruleNames =  [ "chord", "member", "spacer", "hidden", "note", "duration", 
                   "count", "wholes", "dots", "pitchless", "rest", "unpitched", 
                   "marks", "tie", "beam", "articulation", "ornament", "grace", 
                   "editorial", "tremolo", "custom", "strayDots", "pitch", 
                   "letters", "accidental", "strayAccidental", "curve", 
                   "elision", "strayElision", "stem" ]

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
    UNPRINTED=11
    EDITORIAL=12
    AT=13
    LETTERS=14
    ACCIDENTAL=15
    REST=16
    NUMBER=17
    CURVE=18
    ELISION=19
    STEM=20
    SPACE=21
    CAPITAL_I=22
    CAPITAL_P=23
    OTHER=24

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class ChordContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(KernParser.EOF, 0)

        def note(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(KernParser.NoteContext)
            else:
                return self.getTypedRuleContext(KernParser.NoteContext,i)


        def spacer(self):
            return self.getTypedRuleContext(KernParser.SpacerContext,0)


        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(KernParser.SPACE)
            else:
                return self.getToken(KernParser.SPACE, i)

        def getRuleIndex(self):
            return KernParser.RULE_chord




    def chord(self):

        localctx = KernParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 69
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
            if la_ == 1:
                self.state = 60
                self.note()
                self.state = 65
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 61
                    self.match(KernParser.SPACE)
                    self.state = 62
                    self.note()
                    self.state = 67
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass

            elif la_ == 2:
                self.state = 68
                self.spacer()
                pass


            self.state = 71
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

        def EOF(self):
            return self.getToken(KernParser.EOF, 0)

        def note(self):
            return self.getTypedRuleContext(KernParser.NoteContext,0)


        def spacer(self):
            return self.getTypedRuleContext(KernParser.SpacerContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_member




    def member(self):

        localctx = KernParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 75
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,2,self._ctx)
            if la_ == 1:
                self.state = 73
                self.note()
                pass

            elif la_ == 2:
                self.state = 74
                self.spacer()
                pass


            self.state = 77
            self.match(KernParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SpacerContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def duration(self):
            return self.getTypedRuleContext(KernParser.DurationContext,0)


        def hidden(self):
            return self.getTypedRuleContext(KernParser.HiddenContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_spacer




    def spacer(self):

        localctx = KernParser.SpacerContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_spacer)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 79
            self.duration()
            self.state = 81
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 80
                self.hidden()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class HiddenContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def UNPRINTED(self):
            return self.getToken(KernParser.UNPRINTED, 0)

        def getRuleIndex(self):
            return KernParser.RULE_hidden




    def hidden(self):

        localctx = KernParser.HiddenContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_hidden)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 83
            self.match(KernParser.UNPRINTED)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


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
        self.enterRule(localctx, 8, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 85
            self.marks()
            self.state = 140
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.state = 86
                self.duration()
                self.state = 87
                self.marks()
                self.state = 102
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [14]:
                    self.state = 88
                    self.pitch()
                    self.state = 89
                    self.marks()
                    self.state = 93
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 90
                        self.pitchless()
                        self.state = 91
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 95
                    self.pitchless()
                    self.state = 96
                    self.marks()
                    self.state = 100
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 97
                        self.pitch()
                        self.state = 98
                        self.marks()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [14]:
                self.state = 104
                self.pitch()
                self.state = 105
                self.marks()
                self.state = 120
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 106
                    self.duration()
                    self.state = 107
                    self.marks()
                    self.state = 111
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 108
                        self.pitchless()
                        self.state = 109
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 113
                    self.pitchless()
                    self.state = 114
                    self.marks()
                    self.state = 118
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 115
                        self.duration()
                        self.state = 116
                        self.marks()


                    pass
                elif token in [-1, 21]:
                    pass
                else:
                    pass
                pass
            elif token in [8, 16]:
                self.state = 122
                self.pitchless()
                self.state = 123
                self.marks()
                self.state = 138
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 124
                    self.duration()
                    self.state = 125
                    self.marks()
                    self.state = 129
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 126
                        self.pitch()
                        self.state = 127
                        self.marks()


                    pass
                elif token in [14]:
                    self.state = 131
                    self.pitch()
                    self.state = 132
                    self.marks()
                    self.state = 136
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 133
                        self.duration()
                        self.state = 134
                        self.marks()


                    pass
                elif token in [-1, 21]:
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
        self.enterRule(localctx, 10, self.RULE_duration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 142
            self.count()
            self.state = 145
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
            if la_ == 1:
                self.state = 143
                self.match(KernParser.PERCENT)
                self.state = 144
                self.wholes()


            self.state = 148
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,15,self._ctx)
            if la_ == 1:
                self.state = 147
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
        self.enterRule(localctx, 12, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 150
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
        self.enterRule(localctx, 14, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 152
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
        self.enterRule(localctx, 16, self.RULE_dots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 154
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
        self.enterRule(localctx, 18, self.RULE_pitchless)
        try:
            self.state = 158
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16]:
                self.enterOuterAlt(localctx, 1)
                self.state = 156
                self.rest()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 2)
                self.state = 157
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
        self.enterRule(localctx, 20, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 160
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
        self.enterRule(localctx, 22, self.RULE_unpitched)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 162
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
        self.enterRule(localctx, 24, self.RULE_marks)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 179
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 31244030) != 0):
                self.state = 177
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,17,self._ctx)
                if la_ == 1:
                    self.state = 164
                    self.tie()
                    pass

                elif la_ == 2:
                    self.state = 165
                    self.curve()
                    pass

                elif la_ == 3:
                    self.state = 166
                    self.beam()
                    pass

                elif la_ == 4:
                    self.state = 167
                    self.stem()
                    pass

                elif la_ == 5:
                    self.state = 168
                    self.articulation()
                    pass

                elif la_ == 6:
                    self.state = 169
                    self.ornament()
                    pass

                elif la_ == 7:
                    self.state = 170
                    self.grace()
                    pass

                elif la_ == 8:
                    self.state = 171
                    self.editorial()
                    pass

                elif la_ == 9:
                    self.state = 172
                    self.tremolo()
                    pass

                elif la_ == 10:
                    self.state = 173
                    self.custom()
                    pass

                elif la_ == 11:
                    self.state = 174
                    self.strayDots()
                    pass

                elif la_ == 12:
                    self.state = 175
                    self.strayAccidental()
                    pass

                elif la_ == 13:
                    self.state = 176
                    self.strayElision()
                    pass


                self.state = 181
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
        self.enterRule(localctx, 26, self.RULE_tie)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 182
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
        self.enterRule(localctx, 28, self.RULE_beam)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 184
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
        self.enterRule(localctx, 30, self.RULE_articulation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 186
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 4194400) != 0)):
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
        self.enterRule(localctx, 32, self.RULE_ornament)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 188
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 8389760) != 0)):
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
        self.enterRule(localctx, 34, self.RULE_grace)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 190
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

        def UNPRINTED(self):
            return self.getToken(KernParser.UNPRINTED, 0)

        def getRuleIndex(self):
            return KernParser.RULE_editorial




    def editorial(self):

        localctx = KernParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_editorial)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 192
            _la = self._input.LA(1)
            if not(_la==11 or _la==12):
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
        self.enterRule(localctx, 38, self.RULE_tremolo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 194
            self.match(KernParser.AT)
            self.state = 195
            self.match(KernParser.NUMBER)
            self.state = 196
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
        self.enterRule(localctx, 40, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 198
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 16785412) != 0)):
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
        self.enterRule(localctx, 42, self.RULE_strayDots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 200
            self.match(KernParser.DOTS)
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
        self.enterRule(localctx, 44, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 202
            self.letters()
            self.state = 204
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,19,self._ctx)
            if la_ == 1:
                self.state = 203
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
        self.enterRule(localctx, 46, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 206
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
        self.enterRule(localctx, 48, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 208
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
        self.enterRule(localctx, 50, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 210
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
        self.enterRule(localctx, 52, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 213
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==19:
                self.state = 212
                self.elision()


            self.state = 215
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
        self.enterRule(localctx, 54, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 217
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
        self.enterRule(localctx, 56, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 219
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
        self.enterRule(localctx, 58, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 221
            self.match(KernParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





