# Generated from SkernParser.g4 by ANTLR 4.13.2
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
        4,1,24,237,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,1,0,1,0,1,0,3,
        0,68,8,0,3,0,70,8,0,1,1,1,1,1,2,1,2,1,2,3,2,77,8,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,92,8,2,10,2,12,2,95,9,
        2,1,3,1,3,1,4,1,4,1,4,5,4,102,8,4,10,4,12,4,105,9,4,1,4,3,4,108,
        8,4,1,4,1,4,1,5,1,5,3,5,114,8,5,1,6,1,6,1,7,1,7,1,7,1,7,1,7,1,7,
        1,7,1,7,3,7,126,8,7,1,7,1,7,1,7,1,7,1,7,3,7,133,8,7,3,7,135,8,7,
        1,7,1,7,1,7,1,7,1,7,1,7,1,7,3,7,144,8,7,1,7,1,7,1,7,1,7,1,7,3,7,
        151,8,7,3,7,153,8,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,3,7,162,8,7,1,7,
        1,7,1,7,1,7,1,7,3,7,169,8,7,3,7,171,8,7,3,7,173,8,7,1,8,1,8,1,8,
        1,8,3,8,179,8,8,1,8,3,8,182,8,8,1,9,1,9,1,10,1,10,1,11,1,11,1,12,
        1,12,3,12,192,8,12,1,13,1,13,1,14,1,14,1,15,1,15,1,16,1,16,1,17,
        1,17,1,18,1,18,1,19,1,19,1,20,1,20,1,21,1,21,1,21,1,21,1,22,1,22,
        1,23,1,23,1,24,1,24,1,25,1,25,1,26,1,26,1,27,3,27,225,8,27,1,27,
        1,27,1,28,1,28,1,29,1,29,1,30,1,30,1,31,1,31,1,31,0,0,32,0,2,4,6,
        8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,
        52,54,56,58,60,62,0,5,1,0,22,23,2,0,5,6,22,22,3,0,7,7,10,10,23,23,
        1,0,11,12,3,0,2,2,13,13,24,24,241,0,64,1,0,0,0,2,71,1,0,0,0,4,93,
        1,0,0,0,6,96,1,0,0,0,8,107,1,0,0,0,10,111,1,0,0,0,12,115,1,0,0,0,
        14,117,1,0,0,0,16,174,1,0,0,0,18,183,1,0,0,0,20,185,1,0,0,0,22,187,
        1,0,0,0,24,191,1,0,0,0,26,193,1,0,0,0,28,195,1,0,0,0,30,197,1,0,
        0,0,32,199,1,0,0,0,34,201,1,0,0,0,36,203,1,0,0,0,38,205,1,0,0,0,
        40,207,1,0,0,0,42,209,1,0,0,0,44,213,1,0,0,0,46,215,1,0,0,0,48,217,
        1,0,0,0,50,219,1,0,0,0,52,221,1,0,0,0,54,224,1,0,0,0,56,228,1,0,
        0,0,58,230,1,0,0,0,60,232,1,0,0,0,62,234,1,0,0,0,64,69,3,48,24,0,
        65,67,3,50,25,0,66,68,3,2,1,0,67,66,1,0,0,0,67,68,1,0,0,0,68,70,
        1,0,0,0,69,65,1,0,0,0,69,70,1,0,0,0,70,1,1,0,0,0,71,72,7,0,0,0,72,
        3,1,0,0,0,73,76,3,6,3,0,74,77,3,30,15,0,75,77,3,54,27,0,76,74,1,
        0,0,0,76,75,1,0,0,0,77,92,1,0,0,0,78,92,3,30,15,0,79,92,3,54,27,
        0,80,92,3,32,16,0,81,92,3,60,30,0,82,92,3,34,17,0,83,92,3,36,18,
        0,84,92,3,38,19,0,85,92,3,40,20,0,86,92,3,42,21,0,87,92,3,44,22,
        0,88,92,3,46,23,0,89,92,3,52,26,0,90,92,3,58,29,0,91,73,1,0,0,0,
        91,78,1,0,0,0,91,79,1,0,0,0,91,80,1,0,0,0,91,81,1,0,0,0,91,82,1,
        0,0,0,91,83,1,0,0,0,91,84,1,0,0,0,91,85,1,0,0,0,91,86,1,0,0,0,91,
        87,1,0,0,0,91,88,1,0,0,0,91,89,1,0,0,0,91,90,1,0,0,0,92,95,1,0,0,
        0,93,91,1,0,0,0,93,94,1,0,0,0,94,5,1,0,0,0,95,93,1,0,0,0,96,97,5,
        6,0,0,97,7,1,0,0,0,98,103,3,14,7,0,99,100,5,21,0,0,100,102,3,14,
        7,0,101,99,1,0,0,0,102,105,1,0,0,0,103,101,1,0,0,0,103,104,1,0,0,
        0,104,108,1,0,0,0,105,103,1,0,0,0,106,108,3,10,5,0,107,98,1,0,0,
        0,107,106,1,0,0,0,108,109,1,0,0,0,109,110,5,0,0,1,110,9,1,0,0,0,
        111,113,3,16,8,0,112,114,3,12,6,0,113,112,1,0,0,0,113,114,1,0,0,
        0,114,11,1,0,0,0,115,116,5,11,0,0,116,13,1,0,0,0,117,172,3,4,2,0,
        118,119,3,16,8,0,119,134,3,4,2,0,120,121,3,0,0,0,121,125,3,4,2,0,
        122,123,3,24,12,0,123,124,3,4,2,0,124,126,1,0,0,0,125,122,1,0,0,
        0,125,126,1,0,0,0,126,135,1,0,0,0,127,128,3,24,12,0,128,132,3,4,
        2,0,129,130,3,0,0,0,130,131,3,4,2,0,131,133,1,0,0,0,132,129,1,0,
        0,0,132,133,1,0,0,0,133,135,1,0,0,0,134,120,1,0,0,0,134,127,1,0,
        0,0,135,173,1,0,0,0,136,137,3,0,0,0,137,152,3,4,2,0,138,139,3,16,
        8,0,139,143,3,4,2,0,140,141,3,24,12,0,141,142,3,4,2,0,142,144,1,
        0,0,0,143,140,1,0,0,0,143,144,1,0,0,0,144,153,1,0,0,0,145,146,3,
        24,12,0,146,150,3,4,2,0,147,148,3,16,8,0,148,149,3,4,2,0,149,151,
        1,0,0,0,150,147,1,0,0,0,150,151,1,0,0,0,151,153,1,0,0,0,152,138,
        1,0,0,0,152,145,1,0,0,0,152,153,1,0,0,0,153,173,1,0,0,0,154,155,
        3,24,12,0,155,170,3,4,2,0,156,157,3,16,8,0,157,161,3,4,2,0,158,159,
        3,0,0,0,159,160,3,4,2,0,160,162,1,0,0,0,161,158,1,0,0,0,161,162,
        1,0,0,0,162,171,1,0,0,0,163,164,3,0,0,0,164,168,3,4,2,0,165,166,
        3,16,8,0,166,167,3,4,2,0,167,169,1,0,0,0,168,165,1,0,0,0,168,169,
        1,0,0,0,169,171,1,0,0,0,170,156,1,0,0,0,170,163,1,0,0,0,170,171,
        1,0,0,0,171,173,1,0,0,0,172,118,1,0,0,0,172,136,1,0,0,0,172,154,
        1,0,0,0,173,15,1,0,0,0,174,178,3,18,9,0,175,176,3,62,31,0,176,177,
        3,20,10,0,177,179,1,0,0,0,178,175,1,0,0,0,178,179,1,0,0,0,179,181,
        1,0,0,0,180,182,3,22,11,0,181,180,1,0,0,0,181,182,1,0,0,0,182,17,
        1,0,0,0,183,184,5,17,0,0,184,19,1,0,0,0,185,186,5,17,0,0,186,21,
        1,0,0,0,187,188,5,1,0,0,188,23,1,0,0,0,189,192,3,26,13,0,190,192,
        3,28,14,0,191,189,1,0,0,0,191,190,1,0,0,0,192,25,1,0,0,0,193,194,
        5,16,0,0,194,27,1,0,0,0,195,196,5,8,0,0,196,29,1,0,0,0,197,198,5,
        3,0,0,198,31,1,0,0,0,199,200,5,4,0,0,200,33,1,0,0,0,201,202,7,1,
        0,0,202,35,1,0,0,0,203,204,7,2,0,0,204,37,1,0,0,0,205,206,5,9,0,
        0,206,39,1,0,0,0,207,208,7,3,0,0,208,41,1,0,0,0,209,210,5,13,0,0,
        210,211,5,17,0,0,211,212,5,13,0,0,212,43,1,0,0,0,213,214,7,4,0,0,
        214,45,1,0,0,0,215,216,5,1,0,0,216,47,1,0,0,0,217,218,5,14,0,0,218,
        49,1,0,0,0,219,220,5,15,0,0,220,51,1,0,0,0,221,222,5,15,0,0,222,
        53,1,0,0,0,223,225,3,56,28,0,224,223,1,0,0,0,224,225,1,0,0,0,225,
        226,1,0,0,0,226,227,5,18,0,0,227,55,1,0,0,0,228,229,5,19,0,0,229,
        57,1,0,0,0,230,231,5,19,0,0,231,59,1,0,0,0,232,233,5,20,0,0,233,
        61,1,0,0,0,234,235,5,2,0,0,235,63,1,0,0,0,22,67,69,76,91,93,103,
        107,113,125,132,134,143,150,152,161,168,170,172,178,181,191,224
    ]

class SkernParser ( Parser ):

    grammarFileName = "SkernParser.g4"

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

    RULE_pitch = 0
    RULE_enclosure = 1
    RULE_marks = 2
    RULE_above = 3
    RULE_chord = 4
    RULE_spacer = 5
    RULE_hidden = 6
    RULE_note = 7
    RULE_duration = 8
    RULE_count = 9
    RULE_wholes = 10
    RULE_dots = 11
    RULE_pitchless = 12
    RULE_rest = 13
    RULE_unpitched = 14
    RULE_tie = 15
    RULE_beam = 16
    RULE_articulation = 17
    RULE_ornament = 18
    RULE_grace = 19
    RULE_editorial = 20
    RULE_tremolo = 21
    RULE_custom = 22
    RULE_strayDots = 23
    RULE_letters = 24
    RULE_accidental = 25
    RULE_strayAccidental = 26
    RULE_curve = 27
    RULE_elision = 28
    RULE_strayElision = 29
    RULE_stem = 30
    RULE_percent = 31

    ruleNames =  [ "pitch", "enclosure", "marks", "above", "chord", "spacer", 
                   "hidden", "note", "duration", "count", "wholes", "dots", 
                   "pitchless", "rest", "unpitched", "tie", "beam", "articulation", 
                   "ornament", "grace", "editorial", "tremolo", "custom", 
                   "strayDots", "letters", "accidental", "strayAccidental", 
                   "curve", "elision", "strayElision", "stem", "percent" ]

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




    class PitchContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def letters(self):
            return self.getTypedRuleContext(SkernParser.LettersContext,0)


        def accidental(self):
            return self.getTypedRuleContext(SkernParser.AccidentalContext,0)


        def enclosure(self):
            return self.getTypedRuleContext(SkernParser.EnclosureContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_pitch

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPitch" ):
                listener.enterPitch(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPitch" ):
                listener.exitPitch(self)




    def pitch(self):

        localctx = SkernParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 64
            self.letters()
            self.state = 69
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
            if la_ == 1:
                self.state = 65
                self.accidental()
                self.state = 67
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,0,self._ctx)
                if la_ == 1:
                    self.state = 66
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
            return self.getToken(SkernParser.CAPITAL_I, 0)

        def CAPITAL_P(self):
            return self.getToken(SkernParser.CAPITAL_P, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_enclosure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEnclosure" ):
                listener.enterEnclosure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEnclosure" ):
                listener.exitEnclosure(self)




    def enclosure(self):

        localctx = SkernParser.EnclosureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_enclosure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 71
            _la = self._input.LA(1)
            if not(_la==22 or _la==23):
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
                return self.getTypedRuleContexts(SkernParser.AboveContext)
            else:
                return self.getTypedRuleContext(SkernParser.AboveContext,i)


        def tie(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.TieContext)
            else:
                return self.getTypedRuleContext(SkernParser.TieContext,i)


        def curve(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.CurveContext)
            else:
                return self.getTypedRuleContext(SkernParser.CurveContext,i)


        def beam(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.BeamContext)
            else:
                return self.getTypedRuleContext(SkernParser.BeamContext,i)


        def stem(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.StemContext)
            else:
                return self.getTypedRuleContext(SkernParser.StemContext,i)


        def articulation(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.ArticulationContext)
            else:
                return self.getTypedRuleContext(SkernParser.ArticulationContext,i)


        def ornament(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.OrnamentContext)
            else:
                return self.getTypedRuleContext(SkernParser.OrnamentContext,i)


        def grace(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.GraceContext)
            else:
                return self.getTypedRuleContext(SkernParser.GraceContext,i)


        def editorial(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.EditorialContext)
            else:
                return self.getTypedRuleContext(SkernParser.EditorialContext,i)


        def tremolo(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.TremoloContext)
            else:
                return self.getTypedRuleContext(SkernParser.TremoloContext,i)


        def custom(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.CustomContext)
            else:
                return self.getTypedRuleContext(SkernParser.CustomContext,i)


        def strayDots(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.StrayDotsContext)
            else:
                return self.getTypedRuleContext(SkernParser.StrayDotsContext,i)


        def strayAccidental(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.StrayAccidentalContext)
            else:
                return self.getTypedRuleContext(SkernParser.StrayAccidentalContext,i)


        def strayElision(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.StrayElisionContext)
            else:
                return self.getTypedRuleContext(SkernParser.StrayElisionContext,i)


        def getRuleIndex(self):
            return SkernParser.RULE_marks

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMarks" ):
                listener.enterMarks(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMarks" ):
                listener.exitMarks(self)




    def marks(self):

        localctx = SkernParser.MarksContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_marks)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 93
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 31244030) != 0):
                self.state = 91
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                if la_ == 1:
                    self.state = 73
                    self.above()
                    self.state = 76
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [3]:
                        self.state = 74
                        self.tie()
                        pass
                    elif token in [18, 19]:
                        self.state = 75
                        self.curve()
                        pass
                    else:
                        raise NoViableAltException(self)

                    pass

                elif la_ == 2:
                    self.state = 78
                    self.tie()
                    pass

                elif la_ == 3:
                    self.state = 79
                    self.curve()
                    pass

                elif la_ == 4:
                    self.state = 80
                    self.beam()
                    pass

                elif la_ == 5:
                    self.state = 81
                    self.stem()
                    pass

                elif la_ == 6:
                    self.state = 82
                    self.articulation()
                    pass

                elif la_ == 7:
                    self.state = 83
                    self.ornament()
                    pass

                elif la_ == 8:
                    self.state = 84
                    self.grace()
                    pass

                elif la_ == 9:
                    self.state = 85
                    self.editorial()
                    pass

                elif la_ == 10:
                    self.state = 86
                    self.tremolo()
                    pass

                elif la_ == 11:
                    self.state = 87
                    self.custom()
                    pass

                elif la_ == 12:
                    self.state = 88
                    self.strayDots()
                    pass

                elif la_ == 13:
                    self.state = 89
                    self.strayAccidental()
                    pass

                elif la_ == 14:
                    self.state = 90
                    self.strayElision()
                    pass


                self.state = 95
                self._errHandler.sync(self)
                _la = self._input.LA(1)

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

        def CAPITAL_U(self):
            return self.getToken(SkernParser.CAPITAL_U, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_above

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAbove" ):
                listener.enterAbove(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAbove" ):
                listener.exitAbove(self)




    def above(self):

        localctx = SkernParser.AboveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_above)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 96
            self.match(SkernParser.CAPITAL_U)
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

        def EOF(self):
            return self.getToken(SkernParser.EOF, 0)

        def note(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SkernParser.NoteContext)
            else:
                return self.getTypedRuleContext(SkernParser.NoteContext,i)


        def spacer(self):
            return self.getTypedRuleContext(SkernParser.SpacerContext,0)


        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(SkernParser.SPACE)
            else:
                return self.getToken(SkernParser.SPACE, i)

        def getRuleIndex(self):
            return SkernParser.RULE_chord

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChord" ):
                listener.enterChord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChord" ):
                listener.exitChord(self)




    def chord(self):

        localctx = SkernParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 107
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,6,self._ctx)
            if la_ == 1:
                self.state = 98
                self.note()
                self.state = 103
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==21:
                    self.state = 99
                    self.match(SkernParser.SPACE)
                    self.state = 100
                    self.note()
                    self.state = 105
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass

            elif la_ == 2:
                self.state = 106
                self.spacer()
                pass


            self.state = 109
            self.match(SkernParser.EOF)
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
            return self.getTypedRuleContext(SkernParser.DurationContext,0)


        def hidden(self):
            return self.getTypedRuleContext(SkernParser.HiddenContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_spacer

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSpacer" ):
                listener.enterSpacer(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSpacer" ):
                listener.exitSpacer(self)




    def spacer(self):

        localctx = SkernParser.SpacerContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_spacer)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 111
            self.duration()
            self.state = 113
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 112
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
            return self.getToken(SkernParser.UNPRINTED, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_hidden

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterHidden" ):
                listener.enterHidden(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitHidden" ):
                listener.exitHidden(self)




    def hidden(self):

        localctx = SkernParser.HiddenContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_hidden)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 115
            self.match(SkernParser.UNPRINTED)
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
                return self.getTypedRuleContexts(SkernParser.MarksContext)
            else:
                return self.getTypedRuleContext(SkernParser.MarksContext,i)


        def duration(self):
            return self.getTypedRuleContext(SkernParser.DurationContext,0)


        def pitch(self):
            return self.getTypedRuleContext(SkernParser.PitchContext,0)


        def pitchless(self):
            return self.getTypedRuleContext(SkernParser.PitchlessContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_note

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNote" ):
                listener.enterNote(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNote" ):
                listener.exitNote(self)




    def note(self):

        localctx = SkernParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 117
            self.marks()
            self.state = 172
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.state = 118
                self.duration()
                self.state = 119
                self.marks()
                self.state = 134
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [14]:
                    self.state = 120
                    self.pitch()
                    self.state = 121
                    self.marks()
                    self.state = 125
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 122
                        self.pitchless()
                        self.state = 123
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 127
                    self.pitchless()
                    self.state = 128
                    self.marks()
                    self.state = 132
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 129
                        self.pitch()
                        self.state = 130
                        self.marks()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [14]:
                self.state = 136
                self.pitch()
                self.state = 137
                self.marks()
                self.state = 152
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 138
                    self.duration()
                    self.state = 139
                    self.marks()
                    self.state = 143
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 140
                        self.pitchless()
                        self.state = 141
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 145
                    self.pitchless()
                    self.state = 146
                    self.marks()
                    self.state = 150
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 147
                        self.duration()
                        self.state = 148
                        self.marks()


                    pass
                elif token in [-1, 21]:
                    pass
                else:
                    pass
                pass
            elif token in [8, 16]:
                self.state = 154
                self.pitchless()
                self.state = 155
                self.marks()
                self.state = 170
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 156
                    self.duration()
                    self.state = 157
                    self.marks()
                    self.state = 161
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 158
                        self.pitch()
                        self.state = 159
                        self.marks()


                    pass
                elif token in [14]:
                    self.state = 163
                    self.pitch()
                    self.state = 164
                    self.marks()
                    self.state = 168
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 165
                        self.duration()
                        self.state = 166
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
            return self.getTypedRuleContext(SkernParser.CountContext,0)


        def percent(self):
            return self.getTypedRuleContext(SkernParser.PercentContext,0)


        def wholes(self):
            return self.getTypedRuleContext(SkernParser.WholesContext,0)


        def dots(self):
            return self.getTypedRuleContext(SkernParser.DotsContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_duration

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDuration" ):
                listener.enterDuration(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDuration" ):
                listener.exitDuration(self)




    def duration(self):

        localctx = SkernParser.DurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_duration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 174
            self.count()
            self.state = 178
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,18,self._ctx)
            if la_ == 1:
                self.state = 175
                self.percent()
                self.state = 176
                self.wholes()


            self.state = 181
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,19,self._ctx)
            if la_ == 1:
                self.state = 180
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
            return self.getToken(SkernParser.NUMBER, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_count

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCount" ):
                listener.enterCount(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCount" ):
                listener.exitCount(self)




    def count(self):

        localctx = SkernParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 183
            self.match(SkernParser.NUMBER)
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
            return self.getToken(SkernParser.NUMBER, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_wholes

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterWholes" ):
                listener.enterWholes(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitWholes" ):
                listener.exitWholes(self)




    def wholes(self):

        localctx = SkernParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 185
            self.match(SkernParser.NUMBER)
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
            return self.getToken(SkernParser.DOTS, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_dots

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDots" ):
                listener.enterDots(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDots" ):
                listener.exitDots(self)




    def dots(self):

        localctx = SkernParser.DotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_dots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 187
            self.match(SkernParser.DOTS)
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
            return self.getTypedRuleContext(SkernParser.RestContext,0)


        def unpitched(self):
            return self.getTypedRuleContext(SkernParser.UnpitchedContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_pitchless

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPitchless" ):
                listener.enterPitchless(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPitchless" ):
                listener.exitPitchless(self)




    def pitchless(self):

        localctx = SkernParser.PitchlessContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_pitchless)
        try:
            self.state = 191
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16]:
                self.enterOuterAlt(localctx, 1)
                self.state = 189
                self.rest()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 2)
                self.state = 190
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
            return self.getToken(SkernParser.REST, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_rest

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRest" ):
                listener.enterRest(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRest" ):
                listener.exitRest(self)




    def rest(self):

        localctx = SkernParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 193
            self.match(SkernParser.REST)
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
            return self.getToken(SkernParser.CAPITAL_R, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_unpitched

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterUnpitched" ):
                listener.enterUnpitched(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitUnpitched" ):
                listener.exitUnpitched(self)




    def unpitched(self):

        localctx = SkernParser.UnpitchedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_unpitched)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 195
            self.match(SkernParser.CAPITAL_R)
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
            return self.getToken(SkernParser.TIE, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_tie

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTie" ):
                listener.enterTie(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTie" ):
                listener.exitTie(self)




    def tie(self):

        localctx = SkernParser.TieContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_tie)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 197
            self.match(SkernParser.TIE)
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
            return self.getToken(SkernParser.BEAM, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_beam

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBeam" ):
                listener.enterBeam(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBeam" ):
                listener.exitBeam(self)




    def beam(self):

        localctx = SkernParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_beam)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 199
            self.match(SkernParser.BEAM)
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
            return self.getToken(SkernParser.ARTICULATION, 0)

        def CAPITAL_I(self):
            return self.getToken(SkernParser.CAPITAL_I, 0)

        def CAPITAL_U(self):
            return self.getToken(SkernParser.CAPITAL_U, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_articulation

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterArticulation" ):
                listener.enterArticulation(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitArticulation" ):
                listener.exitArticulation(self)




    def articulation(self):

        localctx = SkernParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_articulation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 201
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
            return self.getToken(SkernParser.ORNAMENT, 0)

        def CAPITAL_P(self):
            return self.getToken(SkernParser.CAPITAL_P, 0)

        def RESOLUTION(self):
            return self.getToken(SkernParser.RESOLUTION, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_ornament

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterOrnament" ):
                listener.enterOrnament(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitOrnament" ):
                listener.exitOrnament(self)




    def ornament(self):

        localctx = SkernParser.OrnamentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_ornament)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 203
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
            return self.getToken(SkernParser.GRACE, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_grace

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterGrace" ):
                listener.enterGrace(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitGrace" ):
                listener.exitGrace(self)




    def grace(self):

        localctx = SkernParser.GraceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_grace)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 205
            self.match(SkernParser.GRACE)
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
            return self.getToken(SkernParser.EDITORIAL, 0)

        def UNPRINTED(self):
            return self.getToken(SkernParser.UNPRINTED, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_editorial

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEditorial" ):
                listener.enterEditorial(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEditorial" ):
                listener.exitEditorial(self)




    def editorial(self):

        localctx = SkernParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_editorial)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 207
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
                return self.getTokens(SkernParser.AT)
            else:
                return self.getToken(SkernParser.AT, i)

        def NUMBER(self):
            return self.getToken(SkernParser.NUMBER, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_tremolo

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTremolo" ):
                listener.enterTremolo(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTremolo" ):
                listener.exitTremolo(self)




    def tremolo(self):

        localctx = SkernParser.TremoloContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_tremolo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 209
            self.match(SkernParser.AT)
            self.state = 210
            self.match(SkernParser.NUMBER)
            self.state = 211
            self.match(SkernParser.AT)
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
            return self.getToken(SkernParser.OTHER, 0)

        def AT(self):
            return self.getToken(SkernParser.AT, 0)

        def PERCENT(self):
            return self.getToken(SkernParser.PERCENT, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_custom

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCustom" ):
                listener.enterCustom(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCustom" ):
                listener.exitCustom(self)




    def custom(self):

        localctx = SkernParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 213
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
            return self.getToken(SkernParser.DOTS, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_strayDots

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayDots" ):
                listener.enterStrayDots(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayDots" ):
                listener.exitStrayDots(self)




    def strayDots(self):

        localctx = SkernParser.StrayDotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_strayDots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 215
            self.match(SkernParser.DOTS)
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
            return self.getToken(SkernParser.LETTERS, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_letters

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLetters" ):
                listener.enterLetters(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLetters" ):
                listener.exitLetters(self)




    def letters(self):

        localctx = SkernParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 217
            self.match(SkernParser.LETTERS)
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
            return self.getToken(SkernParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_accidental

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAccidental" ):
                listener.enterAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAccidental" ):
                listener.exitAccidental(self)




    def accidental(self):

        localctx = SkernParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 219
            self.match(SkernParser.ACCIDENTAL)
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
            return self.getToken(SkernParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_strayAccidental

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayAccidental" ):
                listener.enterStrayAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayAccidental" ):
                listener.exitStrayAccidental(self)




    def strayAccidental(self):

        localctx = SkernParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 221
            self.match(SkernParser.ACCIDENTAL)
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
            return self.getToken(SkernParser.CURVE, 0)

        def elision(self):
            return self.getTypedRuleContext(SkernParser.ElisionContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_curve

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCurve" ):
                listener.enterCurve(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCurve" ):
                listener.exitCurve(self)




    def curve(self):

        localctx = SkernParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 224
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==19:
                self.state = 223
                self.elision()


            self.state = 226
            self.match(SkernParser.CURVE)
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
            return self.getToken(SkernParser.ELISION, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_elision

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterElision" ):
                listener.enterElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitElision" ):
                listener.exitElision(self)




    def elision(self):

        localctx = SkernParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 228
            self.match(SkernParser.ELISION)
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
            return self.getToken(SkernParser.ELISION, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_strayElision

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayElision" ):
                listener.enterStrayElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayElision" ):
                listener.exitStrayElision(self)




    def strayElision(self):

        localctx = SkernParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 230
            self.match(SkernParser.ELISION)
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
            return self.getToken(SkernParser.STEM, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_stem

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStem" ):
                listener.enterStem(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStem" ):
                listener.exitStem(self)




    def stem(self):

        localctx = SkernParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 60, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 232
            self.match(SkernParser.STEM)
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
            return self.getToken(SkernParser.PERCENT, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_percent

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPercent" ):
                listener.enterPercent(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPercent" ):
                listener.exitPercent(self)




    def percent(self):

        localctx = SkernParser.PercentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 62, self.RULE_percent)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 234
            self.match(SkernParser.PERCENT)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





