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
        4,1,23,224,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,1,0,1,0,1,0,3,0,64,8,0,3,0,66,8,0,
        1,1,1,1,1,2,1,2,1,2,3,2,73,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,5,2,88,8,2,10,2,12,2,91,9,2,1,3,1,3,1,4,1,4,1,
        4,1,4,1,4,1,4,1,4,1,4,3,4,103,8,4,1,4,1,4,1,4,1,4,1,4,3,4,110,8,
        4,3,4,112,8,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,121,8,4,1,4,1,4,1,
        4,1,4,1,4,3,4,128,8,4,3,4,130,8,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,3,
        4,139,8,4,1,4,1,4,1,4,1,4,1,4,3,4,146,8,4,3,4,148,8,4,3,4,150,8,
        4,1,5,1,5,1,5,3,5,155,8,5,1,5,3,5,158,8,5,1,6,1,6,1,7,1,7,1,8,1,
        8,1,9,1,9,3,9,168,8,9,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,
        14,1,14,1,15,1,15,1,16,1,16,1,17,1,17,1,18,1,18,1,18,1,18,1,19,1,
        19,1,20,1,20,1,21,1,21,1,21,5,21,197,8,21,10,21,12,21,200,9,21,1,
        21,1,21,1,22,1,22,1,22,1,23,1,23,1,24,1,24,1,25,1,25,1,26,3,26,214,
        8,26,1,26,1,26,1,27,1,27,1,28,1,28,1,29,1,29,1,29,0,0,30,0,2,4,6,
        8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,48,50,
        52,54,56,58,0,4,1,0,21,22,2,0,5,6,21,21,3,0,7,7,10,10,22,22,3,0,
        2,2,12,12,23,23,228,0,60,1,0,0,0,2,67,1,0,0,0,4,89,1,0,0,0,6,92,
        1,0,0,0,8,94,1,0,0,0,10,151,1,0,0,0,12,159,1,0,0,0,14,161,1,0,0,
        0,16,163,1,0,0,0,18,167,1,0,0,0,20,169,1,0,0,0,22,171,1,0,0,0,24,
        173,1,0,0,0,26,175,1,0,0,0,28,177,1,0,0,0,30,179,1,0,0,0,32,181,
        1,0,0,0,34,183,1,0,0,0,36,185,1,0,0,0,38,189,1,0,0,0,40,191,1,0,
        0,0,42,193,1,0,0,0,44,203,1,0,0,0,46,206,1,0,0,0,48,208,1,0,0,0,
        50,210,1,0,0,0,52,213,1,0,0,0,54,217,1,0,0,0,56,219,1,0,0,0,58,221,
        1,0,0,0,60,65,3,46,23,0,61,63,3,48,24,0,62,64,3,2,1,0,63,62,1,0,
        0,0,63,64,1,0,0,0,64,66,1,0,0,0,65,61,1,0,0,0,65,66,1,0,0,0,66,1,
        1,0,0,0,67,68,7,0,0,0,68,3,1,0,0,0,69,72,3,6,3,0,70,73,3,24,12,0,
        71,73,3,52,26,0,72,70,1,0,0,0,72,71,1,0,0,0,73,88,1,0,0,0,74,88,
        3,24,12,0,75,88,3,52,26,0,76,88,3,26,13,0,77,88,3,58,29,0,78,88,
        3,28,14,0,79,88,3,30,15,0,80,88,3,32,16,0,81,88,3,34,17,0,82,88,
        3,36,18,0,83,88,3,38,19,0,84,88,3,40,20,0,85,88,3,50,25,0,86,88,
        3,56,28,0,87,69,1,0,0,0,87,74,1,0,0,0,87,75,1,0,0,0,87,76,1,0,0,
        0,87,77,1,0,0,0,87,78,1,0,0,0,87,79,1,0,0,0,87,80,1,0,0,0,87,81,
        1,0,0,0,87,82,1,0,0,0,87,83,1,0,0,0,87,84,1,0,0,0,87,85,1,0,0,0,
        87,86,1,0,0,0,88,91,1,0,0,0,89,87,1,0,0,0,89,90,1,0,0,0,90,5,1,0,
        0,0,91,89,1,0,0,0,92,93,5,6,0,0,93,7,1,0,0,0,94,149,3,4,2,0,95,96,
        3,10,5,0,96,111,3,4,2,0,97,98,3,0,0,0,98,102,3,4,2,0,99,100,3,18,
        9,0,100,101,3,4,2,0,101,103,1,0,0,0,102,99,1,0,0,0,102,103,1,0,0,
        0,103,112,1,0,0,0,104,105,3,18,9,0,105,109,3,4,2,0,106,107,3,0,0,
        0,107,108,3,4,2,0,108,110,1,0,0,0,109,106,1,0,0,0,109,110,1,0,0,
        0,110,112,1,0,0,0,111,97,1,0,0,0,111,104,1,0,0,0,112,150,1,0,0,0,
        113,114,3,0,0,0,114,129,3,4,2,0,115,116,3,10,5,0,116,120,3,4,2,0,
        117,118,3,18,9,0,118,119,3,4,2,0,119,121,1,0,0,0,120,117,1,0,0,0,
        120,121,1,0,0,0,121,130,1,0,0,0,122,123,3,18,9,0,123,127,3,4,2,0,
        124,125,3,10,5,0,125,126,3,4,2,0,126,128,1,0,0,0,127,124,1,0,0,0,
        127,128,1,0,0,0,128,130,1,0,0,0,129,115,1,0,0,0,129,122,1,0,0,0,
        129,130,1,0,0,0,130,150,1,0,0,0,131,132,3,18,9,0,132,147,3,4,2,0,
        133,134,3,10,5,0,134,138,3,4,2,0,135,136,3,0,0,0,136,137,3,4,2,0,
        137,139,1,0,0,0,138,135,1,0,0,0,138,139,1,0,0,0,139,148,1,0,0,0,
        140,141,3,0,0,0,141,145,3,4,2,0,142,143,3,10,5,0,143,144,3,4,2,0,
        144,146,1,0,0,0,145,142,1,0,0,0,145,146,1,0,0,0,146,148,1,0,0,0,
        147,133,1,0,0,0,147,140,1,0,0,0,147,148,1,0,0,0,148,150,1,0,0,0,
        149,95,1,0,0,0,149,113,1,0,0,0,149,131,1,0,0,0,150,9,1,0,0,0,151,
        154,3,12,6,0,152,153,5,2,0,0,153,155,3,14,7,0,154,152,1,0,0,0,154,
        155,1,0,0,0,155,157,1,0,0,0,156,158,3,16,8,0,157,156,1,0,0,0,157,
        158,1,0,0,0,158,11,1,0,0,0,159,160,5,16,0,0,160,13,1,0,0,0,161,162,
        5,16,0,0,162,15,1,0,0,0,163,164,5,1,0,0,164,17,1,0,0,0,165,168,3,
        20,10,0,166,168,3,22,11,0,167,165,1,0,0,0,167,166,1,0,0,0,168,19,
        1,0,0,0,169,170,5,15,0,0,170,21,1,0,0,0,171,172,5,8,0,0,172,23,1,
        0,0,0,173,174,5,3,0,0,174,25,1,0,0,0,175,176,5,4,0,0,176,27,1,0,
        0,0,177,178,7,1,0,0,178,29,1,0,0,0,179,180,7,2,0,0,180,31,1,0,0,
        0,181,182,5,9,0,0,182,33,1,0,0,0,183,184,5,11,0,0,184,35,1,0,0,0,
        185,186,5,12,0,0,186,187,5,16,0,0,187,188,5,12,0,0,188,37,1,0,0,
        0,189,190,7,3,0,0,190,39,1,0,0,0,191,192,5,1,0,0,192,41,1,0,0,0,
        193,198,3,8,4,0,194,195,5,20,0,0,195,197,3,8,4,0,196,194,1,0,0,0,
        197,200,1,0,0,0,198,196,1,0,0,0,198,199,1,0,0,0,199,201,1,0,0,0,
        200,198,1,0,0,0,201,202,5,0,0,1,202,43,1,0,0,0,203,204,3,8,4,0,204,
        205,5,0,0,1,205,45,1,0,0,0,206,207,5,13,0,0,207,47,1,0,0,0,208,209,
        5,14,0,0,209,49,1,0,0,0,210,211,5,14,0,0,211,51,1,0,0,0,212,214,
        3,54,27,0,213,212,1,0,0,0,213,214,1,0,0,0,214,215,1,0,0,0,215,216,
        5,17,0,0,216,53,1,0,0,0,217,218,5,18,0,0,218,55,1,0,0,0,219,220,
        5,18,0,0,220,57,1,0,0,0,221,222,5,19,0,0,222,59,1,0,0,0,20,63,65,
        72,87,89,102,109,111,120,127,129,138,145,147,149,154,157,167,198,
        213
    ]

class SkernParser ( Parser ):

    grammarFileName = "SkernParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "'%'" ]

    symbolicNames = [ "<INVALID>", "DOTS", "PERCENT", "TIE", "BEAM", "ARTICULATION", 
                      "CAPITAL_U", "ORNAMENT", "CAPITAL_R", "GRACE", "RESOLUTION", 
                      "EDITORIAL", "AT", "LETTERS", "ACCIDENTAL", "REST", 
                      "NUMBER", "CURVE", "ELISION", "STEM", "SPACE", "CAPITAL_I", 
                      "CAPITAL_P", "OTHER" ]

    RULE_pitch = 0
    RULE_enclosure = 1
    RULE_marks = 2
    RULE_above = 3
    RULE_note = 4
    RULE_duration = 5
    RULE_count = 6
    RULE_wholes = 7
    RULE_dots = 8
    RULE_pitchless = 9
    RULE_rest = 10
    RULE_unpitched = 11
    RULE_tie = 12
    RULE_beam = 13
    RULE_articulation = 14
    RULE_ornament = 15
    RULE_grace = 16
    RULE_editorial = 17
    RULE_tremolo = 18
    RULE_custom = 19
    RULE_strayDots = 20
    RULE_chord = 21
    RULE_member = 22
    RULE_letters = 23
    RULE_accidental = 24
    RULE_strayAccidental = 25
    RULE_curve = 26
    RULE_elision = 27
    RULE_strayElision = 28
    RULE_stem = 29

    ruleNames =  [ "pitch", "enclosure", "marks", "above", "note", "duration", 
                   "count", "wholes", "dots", "pitchless", "rest", "unpitched", 
                   "tie", "beam", "articulation", "ornament", "grace", "editorial", 
                   "tremolo", "custom", "strayDots", "chord", "member", 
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
            self.state = 60
            self.letters()
            self.state = 65
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
            if la_ == 1:
                self.state = 61
                self.accidental()
                self.state = 63
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,0,self._ctx)
                if la_ == 1:
                    self.state = 62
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
            self.state = 67
            _la = self._input.LA(1)
            if not(_la==21 or _la==22):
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
            self.state = 89
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 15621886) != 0):
                self.state = 87
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                if la_ == 1:
                    self.state = 69
                    self.above()
                    self.state = 72
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [3]:
                        self.state = 70
                        self.tie()
                        pass
                    elif token in [17, 18]:
                        self.state = 71
                        self.curve()
                        pass
                    else:
                        raise NoViableAltException(self)

                    pass

                elif la_ == 2:
                    self.state = 74
                    self.tie()
                    pass

                elif la_ == 3:
                    self.state = 75
                    self.curve()
                    pass

                elif la_ == 4:
                    self.state = 76
                    self.beam()
                    pass

                elif la_ == 5:
                    self.state = 77
                    self.stem()
                    pass

                elif la_ == 6:
                    self.state = 78
                    self.articulation()
                    pass

                elif la_ == 7:
                    self.state = 79
                    self.ornament()
                    pass

                elif la_ == 8:
                    self.state = 80
                    self.grace()
                    pass

                elif la_ == 9:
                    self.state = 81
                    self.editorial()
                    pass

                elif la_ == 10:
                    self.state = 82
                    self.tremolo()
                    pass

                elif la_ == 11:
                    self.state = 83
                    self.custom()
                    pass

                elif la_ == 12:
                    self.state = 84
                    self.strayDots()
                    pass

                elif la_ == 13:
                    self.state = 85
                    self.strayAccidental()
                    pass

                elif la_ == 14:
                    self.state = 86
                    self.strayElision()
                    pass


                self.state = 91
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
            self.state = 92
            self.match(SkernParser.CAPITAL_U)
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
        self.enterRule(localctx, 8, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 94
            self.marks()
            self.state = 149
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [16]:
                self.state = 95
                self.duration()
                self.state = 96
                self.marks()
                self.state = 111
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [13]:
                    self.state = 97
                    self.pitch()
                    self.state = 98
                    self.marks()
                    self.state = 102
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==15:
                        self.state = 99
                        self.pitchless()
                        self.state = 100
                        self.marks()


                    pass
                elif token in [8, 15]:
                    self.state = 104
                    self.pitchless()
                    self.state = 105
                    self.marks()
                    self.state = 109
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==13:
                        self.state = 106
                        self.pitch()
                        self.state = 107
                        self.marks()


                    pass
                else:
                    raise NoViableAltException(self)

                pass
            elif token in [13]:
                self.state = 113
                self.pitch()
                self.state = 114
                self.marks()
                self.state = 129
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [16]:
                    self.state = 115
                    self.duration()
                    self.state = 116
                    self.marks()
                    self.state = 120
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==8 or _la==15:
                        self.state = 117
                        self.pitchless()
                        self.state = 118
                        self.marks()


                    pass
                elif token in [8, 15]:
                    self.state = 122
                    self.pitchless()
                    self.state = 123
                    self.marks()
                    self.state = 127
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==16:
                        self.state = 124
                        self.duration()
                        self.state = 125
                        self.marks()


                    pass
                elif token in [-1, 20]:
                    pass
                else:
                    pass
                pass
            elif token in [8, 15]:
                self.state = 131
                self.pitchless()
                self.state = 132
                self.marks()
                self.state = 147
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [16]:
                    self.state = 133
                    self.duration()
                    self.state = 134
                    self.marks()
                    self.state = 138
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==13:
                        self.state = 135
                        self.pitch()
                        self.state = 136
                        self.marks()


                    pass
                elif token in [13]:
                    self.state = 140
                    self.pitch()
                    self.state = 141
                    self.marks()
                    self.state = 145
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==16:
                        self.state = 142
                        self.duration()
                        self.state = 143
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
        self.enterRule(localctx, 10, self.RULE_duration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 151
            self.count()
            self.state = 154
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,15,self._ctx)
            if la_ == 1:
                self.state = 152
                self.match(SkernParser.PERCENT)
                self.state = 153
                self.wholes()


            self.state = 157
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,16,self._ctx)
            if la_ == 1:
                self.state = 156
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
        self.enterRule(localctx, 12, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 159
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
        self.enterRule(localctx, 14, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 161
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
        self.enterRule(localctx, 16, self.RULE_dots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 163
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
        self.enterRule(localctx, 18, self.RULE_pitchless)
        try:
            self.state = 167
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [15]:
                self.enterOuterAlt(localctx, 1)
                self.state = 165
                self.rest()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 2)
                self.state = 166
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
        self.enterRule(localctx, 20, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 169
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
        self.enterRule(localctx, 22, self.RULE_unpitched)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 171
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
        self.enterRule(localctx, 24, self.RULE_tie)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 173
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
        self.enterRule(localctx, 26, self.RULE_beam)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 175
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
        self.enterRule(localctx, 28, self.RULE_articulation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 177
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
            return self.getToken(SkernParser.ORNAMENT, 0)

        def CAPITAL_P(self):
            return self.getToken(SkernParser.CAPITAL_P, 0)

        def RESOLUTION(self):
            return self.getToken(SkernParser.RESOLUTION, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_ornament




    def ornament(self):

        localctx = SkernParser.OrnamentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_ornament)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 179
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
            return self.getToken(SkernParser.GRACE, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_grace




    def grace(self):

        localctx = SkernParser.GraceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_grace)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 181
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

        def getRuleIndex(self):
            return SkernParser.RULE_editorial




    def editorial(self):

        localctx = SkernParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 183
            self.match(SkernParser.EDITORIAL)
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
        self.enterRule(localctx, 36, self.RULE_tremolo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 185
            self.match(SkernParser.AT)
            self.state = 186
            self.match(SkernParser.NUMBER)
            self.state = 187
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
        self.enterRule(localctx, 38, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 189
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
            return self.getToken(SkernParser.DOTS, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_strayDots




    def strayDots(self):

        localctx = SkernParser.StrayDotsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_strayDots)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 191
            self.match(SkernParser.DOTS)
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
                return self.getTypedRuleContexts(SkernParser.NoteContext)
            else:
                return self.getTypedRuleContext(SkernParser.NoteContext,i)


        def EOF(self):
            return self.getToken(SkernParser.EOF, 0)

        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(SkernParser.SPACE)
            else:
                return self.getToken(SkernParser.SPACE, i)

        def getRuleIndex(self):
            return SkernParser.RULE_chord




    def chord(self):

        localctx = SkernParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 193
            self.note()
            self.state = 198
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==20:
                self.state = 194
                self.match(SkernParser.SPACE)
                self.state = 195
                self.note()
                self.state = 200
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 201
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

        def note(self):
            return self.getTypedRuleContext(SkernParser.NoteContext,0)


        def EOF(self):
            return self.getToken(SkernParser.EOF, 0)

        def getRuleIndex(self):
            return SkernParser.RULE_member




    def member(self):

        localctx = SkernParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 203
            self.note()
            self.state = 204
            self.match(SkernParser.EOF)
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
        self.enterRule(localctx, 46, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 206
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
        self.enterRule(localctx, 48, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 208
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
        self.enterRule(localctx, 50, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 210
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
        self.enterRule(localctx, 52, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 213
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==18:
                self.state = 212
                self.elision()


            self.state = 215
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
        self.enterRule(localctx, 54, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 217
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
        self.enterRule(localctx, 56, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 219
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
        self.enterRule(localctx, 58, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 221
            self.match(SkernParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





