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
        4,1,24,221,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,1,0,1,0,1,0,5,0,64,8,0,10,0,12,0,67,
        9,0,1,0,3,0,70,8,0,1,0,1,0,1,1,1,1,3,1,76,8,1,1,2,1,2,1,3,1,3,1,
        3,1,3,1,3,1,3,1,3,1,3,3,3,88,8,3,1,3,1,3,1,3,1,3,1,3,3,3,95,8,3,
        3,3,97,8,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,106,8,3,1,3,1,3,1,3,1,
        3,1,3,3,3,113,8,3,3,3,115,8,3,1,3,1,3,1,3,1,3,1,3,1,3,1,3,3,3,124,
        8,3,1,3,1,3,1,3,1,3,1,3,3,3,131,8,3,3,3,133,8,3,3,3,135,8,3,1,4,
        1,4,1,4,1,4,3,4,141,8,4,1,4,3,4,144,8,4,1,5,1,5,1,6,1,6,1,7,1,7,
        1,8,1,8,3,8,154,8,8,1,9,1,9,1,10,1,10,1,11,1,11,1,11,1,11,1,11,1,
        11,1,11,1,11,1,11,1,11,1,11,1,11,1,11,5,11,173,8,11,10,11,12,11,
        176,9,11,1,12,1,12,1,13,1,13,1,14,1,14,1,15,1,15,1,16,1,16,1,17,
        1,17,1,18,1,18,1,18,1,18,1,19,1,19,1,20,1,20,1,21,1,21,3,21,200,
        8,21,1,22,1,22,1,23,1,23,1,24,1,24,1,25,3,25,209,8,25,1,25,1,25,
        1,26,1,26,1,27,1,27,1,28,1,28,1,29,1,29,1,29,0,0,30,0,2,4,6,8,10,
        12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,52,54,
        56,58,0,4,2,0,5,6,22,22,3,0,7,7,10,10,23,23,1,0,11,12,3,0,2,2,13,
        13,24,24,224,0,69,1,0,0,0,2,73,1,0,0,0,4,77,1,0,0,0,6,79,1,0,0,0,
        8,136,1,0,0,0,10,145,1,0,0,0,12,147,1,0,0,0,14,149,1,0,0,0,16,153,
        1,0,0,0,18,155,1,0,0,0,20,157,1,0,0,0,22,174,1,0,0,0,24,177,1,0,
        0,0,26,179,1,0,0,0,28,181,1,0,0,0,30,183,1,0,0,0,32,185,1,0,0,0,
        34,187,1,0,0,0,36,189,1,0,0,0,38,193,1,0,0,0,40,195,1,0,0,0,42,197,
        1,0,0,0,44,201,1,0,0,0,46,203,1,0,0,0,48,205,1,0,0,0,50,208,1,0,
        0,0,52,212,1,0,0,0,54,214,1,0,0,0,56,216,1,0,0,0,58,218,1,0,0,0,
        60,65,3,6,3,0,61,62,5,21,0,0,62,64,3,6,3,0,63,61,1,0,0,0,64,67,1,
        0,0,0,65,63,1,0,0,0,65,66,1,0,0,0,66,70,1,0,0,0,67,65,1,0,0,0,68,
        70,3,2,1,0,69,60,1,0,0,0,69,68,1,0,0,0,70,71,1,0,0,0,71,72,5,0,0,
        1,72,1,1,0,0,0,73,75,3,8,4,0,74,76,3,4,2,0,75,74,1,0,0,0,75,76,1,
        0,0,0,76,3,1,0,0,0,77,78,5,11,0,0,78,5,1,0,0,0,79,134,3,22,11,0,
        80,81,3,8,4,0,81,96,3,22,11,0,82,83,3,42,21,0,83,87,3,22,11,0,84,
        85,3,16,8,0,85,86,3,22,11,0,86,88,1,0,0,0,87,84,1,0,0,0,87,88,1,
        0,0,0,88,97,1,0,0,0,89,90,3,16,8,0,90,94,3,22,11,0,91,92,3,42,21,
        0,92,93,3,22,11,0,93,95,1,0,0,0,94,91,1,0,0,0,94,95,1,0,0,0,95,97,
        1,0,0,0,96,82,1,0,0,0,96,89,1,0,0,0,97,135,1,0,0,0,98,99,3,42,21,
        0,99,114,3,22,11,0,100,101,3,8,4,0,101,105,3,22,11,0,102,103,3,16,
        8,0,103,104,3,22,11,0,104,106,1,0,0,0,105,102,1,0,0,0,105,106,1,
        0,0,0,106,115,1,0,0,0,107,108,3,16,8,0,108,112,3,22,11,0,109,110,
        3,8,4,0,110,111,3,22,11,0,111,113,1,0,0,0,112,109,1,0,0,0,112,113,
        1,0,0,0,113,115,1,0,0,0,114,100,1,0,0,0,114,107,1,0,0,0,114,115,
        1,0,0,0,115,135,1,0,0,0,116,117,3,16,8,0,117,132,3,22,11,0,118,119,
        3,8,4,0,119,123,3,22,11,0,120,121,3,42,21,0,121,122,3,22,11,0,122,
        124,1,0,0,0,123,120,1,0,0,0,123,124,1,0,0,0,124,133,1,0,0,0,125,
        126,3,42,21,0,126,130,3,22,11,0,127,128,3,8,4,0,128,129,3,22,11,
        0,129,131,1,0,0,0,130,127,1,0,0,0,130,131,1,0,0,0,131,133,1,0,0,
        0,132,118,1,0,0,0,132,125,1,0,0,0,132,133,1,0,0,0,133,135,1,0,0,
        0,134,80,1,0,0,0,134,98,1,0,0,0,134,116,1,0,0,0,135,7,1,0,0,0,136,
        140,3,10,5,0,137,138,3,58,29,0,138,139,3,12,6,0,139,141,1,0,0,0,
        140,137,1,0,0,0,140,141,1,0,0,0,141,143,1,0,0,0,142,144,3,14,7,0,
        143,142,1,0,0,0,143,144,1,0,0,0,144,9,1,0,0,0,145,146,5,17,0,0,146,
        11,1,0,0,0,147,148,5,17,0,0,148,13,1,0,0,0,149,150,5,1,0,0,150,15,
        1,0,0,0,151,154,3,18,9,0,152,154,3,20,10,0,153,151,1,0,0,0,153,152,
        1,0,0,0,154,17,1,0,0,0,155,156,5,16,0,0,156,19,1,0,0,0,157,158,5,
        8,0,0,158,21,1,0,0,0,159,173,3,24,12,0,160,173,3,50,25,0,161,173,
        3,26,13,0,162,173,3,56,28,0,163,173,3,28,14,0,164,173,3,30,15,0,
        165,173,3,32,16,0,166,173,3,34,17,0,167,173,3,36,18,0,168,173,3,
        38,19,0,169,173,3,40,20,0,170,173,3,48,24,0,171,173,3,54,27,0,172,
        159,1,0,0,0,172,160,1,0,0,0,172,161,1,0,0,0,172,162,1,0,0,0,172,
        163,1,0,0,0,172,164,1,0,0,0,172,165,1,0,0,0,172,166,1,0,0,0,172,
        167,1,0,0,0,172,168,1,0,0,0,172,169,1,0,0,0,172,170,1,0,0,0,172,
        171,1,0,0,0,173,176,1,0,0,0,174,172,1,0,0,0,174,175,1,0,0,0,175,
        23,1,0,0,0,176,174,1,0,0,0,177,178,5,3,0,0,178,25,1,0,0,0,179,180,
        5,4,0,0,180,27,1,0,0,0,181,182,7,0,0,0,182,29,1,0,0,0,183,184,7,
        1,0,0,184,31,1,0,0,0,185,186,5,9,0,0,186,33,1,0,0,0,187,188,7,2,
        0,0,188,35,1,0,0,0,189,190,5,13,0,0,190,191,5,17,0,0,191,192,5,13,
        0,0,192,37,1,0,0,0,193,194,7,3,0,0,194,39,1,0,0,0,195,196,5,1,0,
        0,196,41,1,0,0,0,197,199,3,44,22,0,198,200,3,46,23,0,199,198,1,0,
        0,0,199,200,1,0,0,0,200,43,1,0,0,0,201,202,5,14,0,0,202,45,1,0,0,
        0,203,204,5,15,0,0,204,47,1,0,0,0,205,206,5,15,0,0,206,49,1,0,0,
        0,207,209,3,52,26,0,208,207,1,0,0,0,208,209,1,0,0,0,209,210,1,0,
        0,0,210,211,5,18,0,0,211,51,1,0,0,0,212,213,5,19,0,0,213,53,1,0,
        0,0,214,215,5,19,0,0,215,55,1,0,0,0,216,217,5,20,0,0,217,57,1,0,
        0,0,218,219,5,2,0,0,219,59,1,0,0,0,20,65,69,75,87,94,96,105,112,
        114,123,130,132,134,140,143,153,172,174,199,208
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
    RULE_spacer = 1
    RULE_hidden = 2
    RULE_note = 3
    RULE_duration = 4
    RULE_count = 5
    RULE_wholes = 6
    RULE_dots = 7
    RULE_pitchless = 8
    RULE_rest = 9
    RULE_unpitched = 10
    RULE_marks = 11
    RULE_tie = 12
    RULE_beam = 13
    RULE_articulation = 14
    RULE_ornament = 15
    RULE_grace = 16
    RULE_editorial = 17
    RULE_tremolo = 18
    RULE_custom = 19
    RULE_strayDots = 20
    RULE_pitch = 21
    RULE_letters = 22
    RULE_accidental = 23
    RULE_strayAccidental = 24
    RULE_curve = 25
    RULE_elision = 26
    RULE_strayElision = 27
    RULE_stem = 28
    RULE_percent = 29

    ruleNames =  [ "chord", "spacer", "hidden", "note", "duration", "count", 
                   "wholes", "dots", "pitchless", "rest", "unpitched", "marks", 
                   "tie", "beam", "articulation", "ornament", "grace", "editorial", 
                   "tremolo", "custom", "strayDots", "pitch", "letters", 
                   "accidental", "strayAccidental", "curve", "elision", 
                   "strayElision", "stem", "percent" ]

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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChord" ):
                listener.enterChord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChord" ):
                listener.exitChord(self)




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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSpacer" ):
                listener.enterSpacer(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSpacer" ):
                listener.exitSpacer(self)




    def spacer(self):

        localctx = KernParser.SpacerContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_spacer)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 73
            self.duration()
            self.state = 75
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 74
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterHidden" ):
                listener.enterHidden(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitHidden" ):
                listener.exitHidden(self)




    def hidden(self):

        localctx = KernParser.HiddenContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_hidden)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 77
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNote" ):
                listener.enterNote(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNote" ):
                listener.exitNote(self)




    def note(self):

        localctx = KernParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 79
            self.marks()
            self.state = 134
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.state = 80
                self.duration()
                self.state = 81
                self.marks()
                self.state = 96
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [14]:
                    self.state = 82
                    self.pitch()
                    self.state = 83
                    self.marks()
                    self.state = 87
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 84
                        self.pitchless()
                        self.state = 85
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 89
                    self.pitchless()
                    self.state = 90
                    self.marks()
                    self.state = 94
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 91
                        self.pitch()
                        self.state = 92
                        self.marks()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [14]:
                self.state = 98
                self.pitch()
                self.state = 99
                self.marks()
                self.state = 114
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 100
                    self.duration()
                    self.state = 101
                    self.marks()
                    self.state = 105
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 102
                        self.pitchless()
                        self.state = 103
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 107
                    self.pitchless()
                    self.state = 108
                    self.marks()
                    self.state = 112
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 109
                        self.duration()
                        self.state = 110
                        self.marks()


                    pass
                elif token in [-1, 21]:
                    pass
                else:
                    pass
                pass
            elif token in [8, 16]:
                self.state = 116
                self.pitchless()
                self.state = 117
                self.marks()
                self.state = 132
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 118
                    self.duration()
                    self.state = 119
                    self.marks()
                    self.state = 123
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 120
                        self.pitch()
                        self.state = 121
                        self.marks()


                    pass
                elif token in [14]:
                    self.state = 125
                    self.pitch()
                    self.state = 126
                    self.marks()
                    self.state = 130
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 127
                        self.duration()
                        self.state = 128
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


        def percent(self):
            return self.getTypedRuleContext(KernParser.PercentContext,0)


        def wholes(self):
            return self.getTypedRuleContext(KernParser.WholesContext,0)


        def dots(self):
            return self.getTypedRuleContext(KernParser.DotsContext,0)


        def getRuleIndex(self):
            return KernParser.RULE_duration

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDuration" ):
                listener.enterDuration(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDuration" ):
                listener.exitDuration(self)




    def duration(self):

        localctx = KernParser.DurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_duration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 136
            self.count()
            self.state = 140
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,13,self._ctx)
            if la_ == 1:
                self.state = 137
                self.percent()
                self.state = 138
                self.wholes()


            self.state = 143
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
            if la_ == 1:
                self.state = 142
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCount" ):
                listener.enterCount(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCount" ):
                listener.exitCount(self)




    def count(self):

        localctx = KernParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 145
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterWholes" ):
                listener.enterWholes(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitWholes" ):
                listener.exitWholes(self)




    def wholes(self):

        localctx = KernParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 147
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDots" ):
                listener.enterDots(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDots" ):
                listener.exitDots(self)




    def dots(self):

        localctx = KernParser.DotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_dots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 149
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPitchless" ):
                listener.enterPitchless(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPitchless" ):
                listener.exitPitchless(self)




    def pitchless(self):

        localctx = KernParser.PitchlessContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_pitchless)
        try:
            self.state = 153
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16]:
                self.enterOuterAlt(localctx, 1)
                self.state = 151
                self.rest()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 2)
                self.state = 152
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRest" ):
                listener.enterRest(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRest" ):
                listener.exitRest(self)




    def rest(self):

        localctx = KernParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 155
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterUnpitched" ):
                listener.enterUnpitched(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitUnpitched" ):
                listener.exitUnpitched(self)




    def unpitched(self):

        localctx = KernParser.UnpitchedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_unpitched)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 157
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMarks" ):
                listener.enterMarks(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMarks" ):
                listener.exitMarks(self)




    def marks(self):

        localctx = KernParser.MarksContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_marks)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 174
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 31244030) != 0):
                self.state = 172
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,16,self._ctx)
                if la_ == 1:
                    self.state = 159
                    self.tie()
                    pass

                elif la_ == 2:
                    self.state = 160
                    self.curve()
                    pass

                elif la_ == 3:
                    self.state = 161
                    self.beam()
                    pass

                elif la_ == 4:
                    self.state = 162
                    self.stem()
                    pass

                elif la_ == 5:
                    self.state = 163
                    self.articulation()
                    pass

                elif la_ == 6:
                    self.state = 164
                    self.ornament()
                    pass

                elif la_ == 7:
                    self.state = 165
                    self.grace()
                    pass

                elif la_ == 8:
                    self.state = 166
                    self.editorial()
                    pass

                elif la_ == 9:
                    self.state = 167
                    self.tremolo()
                    pass

                elif la_ == 10:
                    self.state = 168
                    self.custom()
                    pass

                elif la_ == 11:
                    self.state = 169
                    self.strayDots()
                    pass

                elif la_ == 12:
                    self.state = 170
                    self.strayAccidental()
                    pass

                elif la_ == 13:
                    self.state = 171
                    self.strayElision()
                    pass


                self.state = 176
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTie" ):
                listener.enterTie(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTie" ):
                listener.exitTie(self)




    def tie(self):

        localctx = KernParser.TieContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_tie)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 177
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBeam" ):
                listener.enterBeam(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBeam" ):
                listener.exitBeam(self)




    def beam(self):

        localctx = KernParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_beam)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 179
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterArticulation" ):
                listener.enterArticulation(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitArticulation" ):
                listener.exitArticulation(self)




    def articulation(self):

        localctx = KernParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_articulation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 181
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterOrnament" ):
                listener.enterOrnament(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitOrnament" ):
                listener.exitOrnament(self)




    def ornament(self):

        localctx = KernParser.OrnamentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_ornament)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 183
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterGrace" ):
                listener.enterGrace(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitGrace" ):
                listener.exitGrace(self)




    def grace(self):

        localctx = KernParser.GraceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_grace)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 185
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEditorial" ):
                listener.enterEditorial(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEditorial" ):
                listener.exitEditorial(self)




    def editorial(self):

        localctx = KernParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_editorial)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 187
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTremolo" ):
                listener.enterTremolo(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTremolo" ):
                listener.exitTremolo(self)




    def tremolo(self):

        localctx = KernParser.TremoloContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_tremolo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 189
            self.match(KernParser.AT)
            self.state = 190
            self.match(KernParser.NUMBER)
            self.state = 191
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCustom" ):
                listener.enterCustom(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCustom" ):
                listener.exitCustom(self)




    def custom(self):

        localctx = KernParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 193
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayDots" ):
                listener.enterStrayDots(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayDots" ):
                listener.exitStrayDots(self)




    def strayDots(self):

        localctx = KernParser.StrayDotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_strayDots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 195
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPitch" ):
                listener.enterPitch(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPitch" ):
                listener.exitPitch(self)




    def pitch(self):

        localctx = KernParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 197
            self.letters()
            self.state = 199
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,18,self._ctx)
            if la_ == 1:
                self.state = 198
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLetters" ):
                listener.enterLetters(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLetters" ):
                listener.exitLetters(self)




    def letters(self):

        localctx = KernParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 201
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAccidental" ):
                listener.enterAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAccidental" ):
                listener.exitAccidental(self)




    def accidental(self):

        localctx = KernParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 203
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayAccidental" ):
                listener.enterStrayAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayAccidental" ):
                listener.exitStrayAccidental(self)




    def strayAccidental(self):

        localctx = KernParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 205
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCurve" ):
                listener.enterCurve(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCurve" ):
                listener.exitCurve(self)




    def curve(self):

        localctx = KernParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 208
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==19:
                self.state = 207
                self.elision()


            self.state = 210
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterElision" ):
                listener.enterElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitElision" ):
                listener.exitElision(self)




    def elision(self):

        localctx = KernParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 212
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayElision" ):
                listener.enterStrayElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayElision" ):
                listener.exitStrayElision(self)




    def strayElision(self):

        localctx = KernParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 214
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStem" ):
                listener.enterStem(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStem" ):
                listener.exitStem(self)




    def stem(self):

        localctx = KernParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 216
            self.match(KernParser.STEM)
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
            return self.getToken(KernParser.PERCENT, 0)

        def getRuleIndex(self):
            return KernParser.RULE_percent

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPercent" ):
                listener.enterPercent(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPercent" ):
                listener.exitPercent(self)




    def percent(self):

        localctx = KernParser.PercentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_percent)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 218
            self.match(KernParser.PERCENT)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





