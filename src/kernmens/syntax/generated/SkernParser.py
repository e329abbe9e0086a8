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
        4,1,24,240,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,2,30,7,30,2,31,7,31,1,0,1,0,1,0,3,
        0,68,8,0,3,0,70,8,0,1,1,1,1,1,2,1,2,1,2,3,2,77,8,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,5,2,92,8,2,10,2,12,2,95,9,
        2,1,3,1,3,1,4,1,4,1,4,5,4,102,8,4,10,4,12,4,105,9,4,1,4,3,4,108,
        8,4,1,4,1,4,1,5,1,5,3,5,114,8,5,1,5,1,5,1,6,1,6,3,6,120,8,6,1,7,
        1,7,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,8,132,8,8,1,8,1,8,1,8,1,8,
        1,8,3,8,139,8,8,3,8,141,8,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,8,150,
        8,8,1,8,1,8,1,8,1,8,1,8,3,8,157,8,8,3,8,159,8,8,1,8,1,8,1,8,1,8,
        1,8,1,8,1,8,3,8,168,8,8,1,8,1,8,1,8,1,8,1,8,3,8,175,8,8,3,8,177,
        8,8,3,8,179,8,8,1,9,1,9,1,9,3,9,184,8,9,1,9,3,9,187,8,9,1,10,1,10,
        1,11,1,11,1,12,1,12,1,13,1,13,3,13,197,8,13,1,14,1,14,1,15,1,15,
        1,16,1,16,1,17,1,17,1,18,1,18,1,19,1,19,1,20,1,20,1,21,1,21,1,22,
        1,22,1,22,1,22,1,23,1,23,1,24,1,24,1,25,1,25,1,26,1,26,1,27,1,27,
        1,28,3,28,230,8,28,1,28,1,28,1,29,1,29,1,30,1,30,1,31,1,31,1,31,
        0,0,32,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,
        42,44,46,48,50,52,54,56,58,60,62,0,5,1,0,22,23,2,0,5,6,22,22,3,0,
        7,7,10,10,23,23,1,0,11,12,3,0,2,2,13,13,24,24,245,0,64,1,0,0,0,2,
        71,1,0,0,0,4,93,1,0,0,0,6,96,1,0,0,0,8,107,1,0,0,0,10,113,1,0,0,
        0,12,117,1,0,0,0,14,121,1,0,0,0,16,123,1,0,0,0,18,180,1,0,0,0,20,
        188,1,0,0,0,22,190,1,0,0,0,24,192,1,0,0,0,26,196,1,0,0,0,28,198,
        1,0,0,0,30,200,1,0,0,0,32,202,1,0,0,0,34,204,1,0,0,0,36,206,1,0,
        0,0,38,208,1,0,0,0,40,210,1,0,0,0,42,212,1,0,0,0,44,214,1,0,0,0,
        46,218,1,0,0,0,48,220,1,0,0,0,50,222,1,0,0,0,52,224,1,0,0,0,54,226,
        1,0,0,0,56,229,1,0,0,0,58,233,1,0,0,0,60,235,1,0,0,0,62,237,1,0,
        0,0,64,69,3,50,25,0,65,67,3,52,26,0,66,68,3,2,1,0,67,66,1,0,0,0,
        67,68,1,0,0,0,68,70,1,0,0,0,69,65,1,0,0,0,69,70,1,0,0,0,70,1,1,0,
        0,0,71,72,7,0,0,0,72,3,1,0,0,0,73,76,3,6,3,0,74,77,3,32,16,0,75,
        77,3,56,28,0,76,74,1,0,0,0,76,75,1,0,0,0,77,92,1,0,0,0,78,92,3,32,
        16,0,79,92,3,56,28,0,80,92,3,34,17,0,81,92,3,62,31,0,82,92,3,36,
        18,0,83,92,3,38,19,0,84,92,3,40,20,0,85,92,3,42,21,0,86,92,3,44,
        22,0,87,92,3,46,23,0,88,92,3,48,24,0,89,92,3,54,27,0,90,92,3,60,
        30,0,91,73,1,0,0,0,91,78,1,0,0,0,91,79,1,0,0,0,91,80,1,0,0,0,91,
        81,1,0,0,0,91,82,1,0,0,0,91,83,1,0,0,0,91,84,1,0,0,0,91,85,1,0,0,
        0,91,86,1,0,0,0,91,87,1,0,0,0,91,88,1,0,0,0,91,89,1,0,0,0,91,90,
        1,0,0,0,92,95,1,0,0,0,93,91,1,0,0,0,93,94,1,0,0,0,94,5,1,0,0,0,95,
        93,1,0,0,0,96,97,5,6,0,0,97,7,1,0,0,0,98,103,3,16,8,0,99,100,5,21,
        0,0,100,102,3,16,8,0,101,99,1,0,0,0,102,105,1,0,0,0,103,101,1,0,
        0,0,103,104,1,0,0,0,104,108,1,0,0,0,105,103,1,0,0,0,106,108,3,12,
        6,0,107,98,1,0,0,0,107,106,1,0,0,0,108,109,1,0,0,0,109,110,5,0,0,
        1,110,9,1,0,0,0,111,114,3,16,8,0,112,114,3,12,6,0,113,111,1,0,0,
        0,113,112,1,0,0,0,114,115,1,0,0,0,115,116,5,0,0,1,116,11,1,0,0,0,
        117,119,3,18,9,0,118,120,3,14,7,0,119,118,1,0,0,0,119,120,1,0,0,
        0,120,13,1,0,0,0,121,122,5,11,0,0,122,15,1,0,0,0,123,178,3,4,2,0,
        124,125,3,18,9,0,125,140,3,4,2,0,126,127,3,0,0,0,127,131,3,4,2,0,
        128,129,3,26,13,0,129,130,3,4,2,0,130,132,1,0,0,0,131,128,1,0,0,
        0,131,132,1,0,0,0,132,141,1,0,0,0,133,134,3,26,13,0,134,138,3,4,
        2,0,135,136,3,0,0,0,136,137,3,4,2,0,137,139,1,0,0,0,138,135,1,0,
        0,0,138,139,1,0,0,0,139,141,1,0,0,0,140,126,1,0,0,0,140,133,1,0,
        0,0,141,179,1,0,0,0,142,143,3,0,0,0,143,158,3,4,2,0,144,145,3,18,
        9,0,145,149,3,4,2,0,146,147,3,26,13,0,147,148,3,4,2,0,148,150,1,
        0,0,0,149,146,1,0,0,0,149,150,1,0,0,0,150,159,1,0,0,0,151,152,3,
        26,13,0,152,156,3,4,2,0,153,154,3,18,9,0,154,155,3,4,2,0,155,157,
        1,0,0,0,156,153,1,0,0,0,156,157,1,0,0,0,157,159,1,0,0,0,158,144,
        1,0,0,0,158,151,1,0,0,0,158,159,1,0,0,0,159,179,1,0,0,0,160,161,
        3,26,13,0,161,176,3,4,2,0,162,163,3,18,9,0,163,167,3,4,2,0,164,165,
        3,0,0,0,165,166,3,4,2,0,166,168,1,0,0,0,167,164,1,0,0,0,167,168,
        1,0,0,0,168,177,1,0,0,0,169,170,3,0,0,0,170,174,3,4,2,0,171,172,
        3,18,9,0,172,173,3,4,2,0,173,175,1,0,0,0,174,171,1,0,0,0,174,175,
        1,0,0,0,175,177,1,0,0,0,176,162,1,0,0,0,176,169,1,0,0,0,176,177,
        1,0,0,0,177,179,1,0,0,0,178,124,1,0,0,0,178,142,1,0,0,0,178,160,
        1,0,0,0,179,17,1,0,0,0,180,183,3,20,10,0,181,182,5,2,0,0,182,184,
        3,22,11,0,183,181,1,0,0,0,183,184,1,0,0,0,184,186,1,0,0,0,185,187,
        3,24,12,0,186,185,1,0,0,0,186,187,1,0,0,0,187,19,1,0,0,0,188,189,
        5,17,0,0,189,21,1,0,0,0,190,191,5,17,0,0,191,23,1,0,0,0,192,193,
        5,1,0,0,193,25,1,0,0,0,194,197,3,28,14,0,195,197,3,30,15,0,196,194,
        1,0,0,0,196,195,1,0,0,0,197,27,1,0,0,0,198,199,5,16,0,0,199,29,1,
        0,0,0,200,201,5,8,0,0,201,31,1,0,0,0,202,203,5,3,0,0,203,33,1,0,
        0,0,204,205,5,4,0,0,205,35,1,0,0,0,206,207,7,1,0,0,207,37,1,0,0,
        0,208,209,7,2,0,0,209,39,1,0,0,0,210,211,5,9,0,0,211,41,1,0,0,0,
        212,213,7,3,0,0,213,43,1,0,0,0,214,215,5,13,0,0,215,216,5,17,0,0,
        216,217,5,13,0,0,217,45,1,0,0,0,218,219,7,4,0,0,219,47,1,0,0,0,220,
        221,5,1,0,0,221,49,1,0,0,0,222,223,5,14,0,0,223,51,1,0,0,0,224,225,
        5,15,0,0,225,53,1,0,0,0,226,227,5,15,0,0,227,55,1,0,0,0,228,230,
        3,58,29,0,229,228,1,0,0,0,229,230,1,0,0,0,230,231,1,0,0,0,231,232,
        5,18,0,0,232,57,1,0,0,0,233,234,5,19,0,0,234,59,1,0,0,0,235,236,
        5,19,0,0,236,61,1,0,0,0,237,238,5,20,0,0,238,63,1,0,0,0,23,67,69,
        76,91,93,103,107,113,119,131,138,140,149,156,158,167,174,176,178,
        183,186,196,229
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
    RULE_member = 5
    RULE_spacer = 6
    RULE_hidden = 7
    RULE_note = 8
    RULE_duration = 9
    RULE_count = 10
    RULE_wholes = 11
    RULE_dots = 12
    RULE_pitchless = 13
    RULE_rest = 14
    RULE_unpitched = 15
    RULE_tie = 16
    RULE_beam = 17
    RULE_articulation = 18
    RULE_ornament = 19
    RULE_grace = 20
    RULE_editorial = 21
    RULE_tremolo = 22
    RULE_custom = 23
    RULE_strayDots = 24
    RULE_letters = 25
    RULE_accidental = 26
    RULE_strayAccidental = 27
    RULE_curve = 28
    RULE_elision = 29
    RULE_strayElision = 30
    RULE_stem = 31

    ruleNames =  [ "pitch", "enclosure", "marks", "above", "chord", "member", 
                   "spacer", "hidden", "note", "duration", "count", "wholes", 
                   "dots", "pitchless", "rest", "unpitched", "tie", "beam", 
                   "articulation", "ornament", "grace", "editorial", "tremolo", 
                   "custom", "strayDots", "letters", "accidental", "strayAccidental", 
                   "curve", "elision", "strayElision", "stem" ]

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


    class MemberContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(SkernParser.EOF, 0)

        def note(self):
            return self.getTypedRuleContext(SkernParser.NoteContext,0)


        def spacer(self):
            return self.getTypedRuleContext(SkernParser.SpacerContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_member




    def member(self):

        localctx = SkernParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 113
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
            if la_ == 1:
                self.state = 111
                self.note()
                pass

            elif la_ == 2:
                self.state = 112
                self.spacer()
                pass


            self.state = 115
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




    def spacer(self):

        localctx = SkernParser.SpacerContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_spacer)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 117
            self.duration()
            self.state = 119
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 118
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




    def hidden(self):

        localctx = SkernParser.HiddenContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_hidden)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 121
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




    def note(self):

        localctx = SkernParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 123
            self.marks()
            self.state = 178
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.state = 124
                self.duration()
                self.state = 125
                self.marks()
                self.state = 140
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [14]:
                    self.state = 126
                    self.pitch()
                    self.state = 127
                    self.marks()
                    self.state = 131
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 128
                        self.pitchless()
                        self.state = 129
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 133
                    self.pitchless()
                    self.state = 134
                    self.marks()
                    self.state = 138
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 135
                        self.pitch()
                        self.state = 136
                        self.marks()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [14]:
                self.state = 142
                self.pitch()
                self.state = 143
                self.marks()
                self.state = 158
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 144
                    self.duration()
                    self.state = 145
                    self.marks()
                    self.state = 149
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==16:
                        self.state = 146
                        self.pitchless()
                        self.state = 147
                        self.marks()


                    pass
                elif token in [8, 16]:
                    self.state = 151
                    self.pitchless()
                    self.state = 152
                    self.marks()
                    self.state = 156
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 153
                        self.duration()
                        self.state = 154
                        self.marks()


                    pass
                elif token in [-1, 21]:
                    pass
                else:
                    pass
                pass
            elif token in [8, 16]:
                self.state = 160
                self.pitchless()
                self.state = 161
                self.marks()
                self.state = 176
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [17]:
                    self.state = 162
                    self.duration()
                    self.state = 163
                    self.marks()
                    self.state = 167
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==14:
                        self.state = 164
                        self.pitch()
                        self.state = 165
                        self.marks()


                    pass
                elif token in [14]:
                    self.state = 169
                    self.pitch()
                    self.state = 170
                    self.marks()
                    self.state = 174
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==17:
                        self.state = 171
                        self.duration()
                        self.state = 172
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


        def PERCENT(self):
            return self.getToken(SkernParser.PERCENT, 0)

        def wholes(self):
            return self.getTypedRuleContext(SkernParser.WholesContext,0)


        def dots(self):
            return self.getTypedRuleContext(SkernParser.DotsContext,0)


        def getRuleIndex(self):
            return SkernParser.RULE_duration




    def duration(self):

        localctx = SkernParser.DurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_duration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 180
            self.count()
            self.state = 183
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,19,self._ctx)
            if la_ == 1:
                self.state = 181
                self.match(SkernParser.PERCENT)
                self.state = 182
                self.wholes()


            self.state = 186
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,20,self._ctx)
            if la_ == 1:
                self.state = 185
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




    def count(self):

        localctx = SkernParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 188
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




    def wholes(self):

        localctx = SkernParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 190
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




    def dots(self):

        localctx = SkernParser.DotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_dots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 192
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




    def pitchless(self):

        localctx = SkernParser.PitchlessContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_pitchless)
        try:
            self.state = 196
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16]:
                self.enterOuterAlt(localctx, 1)
                self.state = 194
                self.rest()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 2)
                self.state = 195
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




    def rest(self):

        localctx = SkernParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 198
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




    def unpitched(self):

        localctx = SkernParser.UnpitchedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_unpitched)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 200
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




    def tie(self):

        localctx = SkernParser.TieContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_tie)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 202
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




    def beam(self):

        localctx = SkernParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_beam)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 204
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




    def articulation(self):

        localctx = SkernParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_articulation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 206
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




    def ornament(self):

        localctx = SkernParser.OrnamentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_ornament)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 208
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




    def grace(self):

        localctx = SkernParser.GraceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_grace)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 210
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




    def editorial(self):

        localctx = SkernParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_editorial)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 212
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




    def tremolo(self):

        localctx = SkernParser.TremoloContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_tremolo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 214
            self.match(SkernParser.AT)
            self.state = 215
            self.match(SkernParser.NUMBER)
            self.state = 216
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




    def custom(self):

        localctx = SkernParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 218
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




    def strayDots(self):

        localctx = SkernParser.StrayDotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_strayDots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 220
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




    def letters(self):

        localctx = SkernParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 222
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




    def accidental(self):

        localctx = SkernParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 224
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




    def strayAccidental(self):

        localctx = SkernParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 226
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




    def curve(self):

        localctx = SkernParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 229
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==19:
                self.state = 228
                self.elision()


            self.state = 231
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




    def elision(self):

        localctx = SkernParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 233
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




    def strayElision(self):

        localctx = SkernParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 60, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 235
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




    def stem(self):

        localctx = SkernParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 62, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 237
            self.match(SkernParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





