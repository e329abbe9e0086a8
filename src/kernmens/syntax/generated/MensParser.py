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
        4,1,18,156,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,3,0,55,8,
        0,1,1,1,1,1,1,1,1,1,1,3,1,62,8,1,1,1,1,1,1,1,1,1,1,1,3,1,69,8,1,
        3,1,71,8,1,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,
        2,3,2,87,8,2,1,3,1,3,1,4,1,4,1,4,3,4,94,8,4,3,4,96,8,4,1,5,1,5,1,
        6,1,6,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,1,7,5,7,111,8,7,10,7,12,7,
        114,9,7,1,8,1,8,1,9,1,9,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,
        1,13,5,13,129,8,13,10,13,12,13,132,9,13,1,13,1,13,1,14,1,14,1,14,
        1,15,1,15,1,16,1,16,1,17,1,17,1,18,3,18,146,8,18,1,18,1,18,1,19,
        1,19,1,20,1,20,1,21,1,21,1,21,0,0,22,0,2,4,6,8,10,12,14,16,18,20,
        22,24,26,28,30,32,34,36,38,40,42,0,2,1,0,1,3,1,0,16,18,152,0,44,
        1,0,0,0,2,70,1,0,0,0,4,86,1,0,0,0,6,88,1,0,0,0,8,90,1,0,0,0,10,97,
        1,0,0,0,12,99,1,0,0,0,14,112,1,0,0,0,16,115,1,0,0,0,18,117,1,0,0,
        0,20,119,1,0,0,0,22,121,1,0,0,0,24,123,1,0,0,0,26,125,1,0,0,0,28,
        135,1,0,0,0,30,138,1,0,0,0,32,140,1,0,0,0,34,142,1,0,0,0,36,145,
        1,0,0,0,38,149,1,0,0,0,40,151,1,0,0,0,42,153,1,0,0,0,44,54,3,14,
        7,0,45,46,3,6,3,0,46,47,3,14,7,0,47,48,3,2,1,0,48,55,1,0,0,0,49,
        50,3,2,1,0,50,51,3,6,3,0,51,52,3,14,7,0,52,55,1,0,0,0,53,55,3,4,
        2,0,54,45,1,0,0,0,54,49,1,0,0,0,54,53,1,0,0,0,55,1,1,0,0,0,56,57,
        3,8,4,0,57,61,3,14,7,0,58,59,3,12,6,0,59,60,3,14,7,0,60,62,1,0,0,
        0,61,58,1,0,0,0,61,62,1,0,0,0,62,71,1,0,0,0,63,64,3,12,6,0,64,68,
        3,14,7,0,65,66,3,8,4,0,66,67,3,14,7,0,67,69,1,0,0,0,68,65,1,0,0,
        0,68,69,1,0,0,0,69,71,1,0,0,0,70,56,1,0,0,0,70,63,1,0,0,0,71,3,1,
        0,0,0,72,73,3,8,4,0,73,74,3,14,7,0,74,75,3,6,3,0,75,76,3,14,7,0,
        76,77,3,12,6,0,77,78,3,14,7,0,78,87,1,0,0,0,79,80,3,12,6,0,80,81,
        3,14,7,0,81,82,3,6,3,0,82,83,3,14,7,0,83,84,3,8,4,0,84,85,3,14,7,
        0,85,87,1,0,0,0,86,72,1,0,0,0,86,79,1,0,0,0,87,5,1,0,0,0,88,89,7,
        0,0,0,89,7,1,0,0,0,90,95,3,30,15,0,91,93,3,32,16,0,92,94,3,10,5,
        0,93,92,1,0,0,0,93,94,1,0,0,0,94,96,1,0,0,0,95,91,1,0,0,0,95,96,
        1,0,0,0,96,9,1,0,0,0,97,98,5,1,0,0,98,11,1,0,0,0,99,100,5,10,0,0,
        100,13,1,0,0,0,101,111,3,16,8,0,102,111,3,18,9,0,103,111,3,36,18,
        0,104,111,3,42,21,0,105,111,3,20,10,0,106,111,3,22,11,0,107,111,
        3,24,12,0,108,111,3,34,17,0,109,111,3,40,20,0,110,101,1,0,0,0,110,
        102,1,0,0,0,110,103,1,0,0,0,110,104,1,0,0,0,110,105,1,0,0,0,110,
        106,1,0,0,0,110,107,1,0,0,0,110,108,1,0,0,0,110,109,1,0,0,0,111,
        114,1,0,0,0,112,110,1,0,0,0,112,113,1,0,0,0,113,15,1,0,0,0,114,112,
        1,0,0,0,115,116,5,4,0,0,116,17,1,0,0,0,117,118,5,5,0,0,118,19,1,
        0,0,0,119,120,5,6,0,0,120,21,1,0,0,0,121,122,5,7,0,0,122,23,1,0,
        0,0,123,124,7,1,0,0,124,25,1,0,0,0,125,130,3,0,0,0,126,127,5,15,
        0,0,127,129,3,0,0,0,128,126,1,0,0,0,129,132,1,0,0,0,130,128,1,0,
        0,0,130,131,1,0,0,0,131,133,1,0,0,0,132,130,1,0,0,0,133,134,5,0,
        0,1,134,27,1,0,0,0,135,136,3,0,0,0,136,137,5,0,0,1,137,29,1,0,0,
        0,138,139,5,8,0,0,139,31,1,0,0,0,140,141,5,9,0,0,141,33,1,0,0,0,
        142,143,5,9,0,0,143,35,1,0,0,0,144,146,3,38,19,0,145,144,1,0,0,0,
        145,146,1,0,0,0,146,147,1,0,0,0,147,148,5,12,0,0,148,37,1,0,0,0,
        149,150,5,13,0,0,150,39,1,0,0,0,151,152,5,13,0,0,152,41,1,0,0,0,
        153,154,5,14,0,0,154,43,1,0,0,0,11,54,61,68,70,86,93,95,110,112,
        130,145
    ]

class MensParser ( Parser ):

    grammarFileName = "MensParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'X'", "'U'" ]

    symbolicNames = [ "<INVALID>", "MAXIMA", "FUSA", "FIGURE", "QUALIFIER", 
                      "LIGATURE", "EDITORIAL", "FERMATA", "LETTERS", "ACCIDENTAL", 
                      "REST", "NUMBER", "CURVE", "ELISION", "STEM", "SPACE", 
                      "CAPITAL_I", "CAPITAL_P", "OTHER" ]

    RULE_note = 0
    RULE_sound = 1
    RULE_around = 2
    RULE_figure = 3
    RULE_pitch = 4
    RULE_shown = 5
    RULE_rest = 6
    RULE_marks = 7
    RULE_qualifier = 8
    RULE_ligature = 9
    RULE_editorial = 10
    RULE_articulation = 11
    RULE_custom = 12
    RULE_chord = 13
    RULE_member = 14
    RULE_letters = 15
    RULE_accidental = 16
    RULE_strayAccidental = 17
    RULE_curve = 18
    RULE_elision = 19
    RULE_strayElision = 20
    RULE_stem = 21

    ruleNames =  [ "note", "sound", "around", "figure", "pitch", "shown", 
                   "rest", "marks", "qualifier", "ligature", "editorial", 
                   "articulation", "custom", "chord", "member", "letters", 
                   "accidental", "strayAccidental", "curve", "elision", 
                   "strayElision", "stem" ]

    EOF = Token.EOF
    MAXIMA=1
    FUSA=2
    FIGURE=3
    QUALIFIER=4
    LIGATURE=5
    EDITORIAL=6
    FERMATA=7
    LETTERS=8
    ACCIDENTAL=9
    REST=10
    NUMBER=11
    CURVE=12
    ELISION=13
    STEM=14
    SPACE=15
    CAPITAL_I=16
    CAPITAL_P=17
    OTHER=18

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
                return self.getTypedRuleContexts(MensParser.MarksContext)
            else:
                return self.getTypedRuleContext(MensParser.MarksContext,i)


        def figure(self):
            return self.getTypedRuleContext(MensParser.FigureContext,0)


        def sound(self):
            return self.getTypedRuleContext(MensParser.SoundContext,0)


        def around(self):
            return self.getTypedRuleContext(MensParser.AroundContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_note




    def note(self):

        localctx = MensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_note)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 44
            self.marks()
            self.state = 54
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,0,self._ctx)
            if la_ == 1:
                self.state = 45
                self.figure()
                self.state = 46
                self.marks()
                self.state = 47
                self.sound()
                pass

            elif la_ == 2:
                self.state = 49
                self.sound()
                self.state = 50
                self.figure()
                self.state = 51
                self.marks()
                pass

            elif la_ == 3:
                self.state = 53
                self.around()
                pass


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
        self.enterRule(localctx, 2, self.RULE_sound)
        self._la = 0 # Token type
        try:
            self.state = 70
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8]:
                self.enterOuterAlt(localctx, 1)
                self.state = 56
                self.pitch()
                self.state = 57
                self.marks()
                self.state = 61
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 58
                    self.rest()
                    self.state = 59
                    self.marks()


                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 63
                self.rest()
                self.state = 64
                self.marks()
                self.state = 68
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8:
                    self.state = 65
                    self.pitch()
                    self.state = 66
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
        self.enterRule(localctx, 4, self.RULE_around)
        try:
            self.state = 86
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8]:
                self.enterOuterAlt(localctx, 1)
                self.state = 72
                self.pitch()
                self.state = 73
                self.marks()
                self.state = 74
                self.figure()
                self.state = 75
                self.marks()
                self.state = 76
                self.rest()
                self.state = 77
                self.marks()
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 79
                self.rest()
                self.state = 80
                self.marks()
                self.state = 81
                self.figure()
                self.state = 82
                self.marks()
                self.state = 83
                self.pitch()
                self.state = 84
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

        def FIGURE(self):
            return self.getToken(MensParser.FIGURE, 0)

        def FUSA(self):
            return self.getToken(MensParser.FUSA, 0)

        def getRuleIndex(self):
            return MensParser.RULE_figure




    def figure(self):

        localctx = MensParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 88
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 14) != 0)):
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
        self.enterRule(localctx, 8, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 90
            self.letters()
            self.state = 95
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,6,self._ctx)
            if la_ == 1:
                self.state = 91
                self.accidental()
                self.state = 93
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,5,self._ctx)
                if la_ == 1:
                    self.state = 92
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
        self.enterRule(localctx, 10, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 97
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
        self.enterRule(localctx, 12, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 99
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
        self.enterRule(localctx, 14, self.RULE_marks)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 112
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 488176) != 0):
                self.state = 110
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
                if la_ == 1:
                    self.state = 101
                    self.qualifier()
                    pass

                elif la_ == 2:
                    self.state = 102
                    self.ligature()
                    pass

                elif la_ == 3:
                    self.state = 103
                    self.curve()
                    pass

                elif la_ == 4:
                    self.state = 104
                    self.stem()
                    pass

                elif la_ == 5:
                    self.state = 105
                    self.editorial()
                    pass

                elif la_ == 6:
                    self.state = 106
                    self.articulation()
                    pass

                elif la_ == 7:
                    self.state = 107
                    self.custom()
                    pass

                elif la_ == 8:
                    self.state = 108
                    self.strayAccidental()
                    pass

                elif la_ == 9:
                    self.state = 109
                    self.strayElision()
                    pass


                self.state = 114
                self._errHandler.sync(self)
                _la = self._input.LA(1)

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
        self.enterRule(localctx, 16, self.RULE_qualifier)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 115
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
        self.enterRule(localctx, 18, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 117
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
        self.enterRule(localctx, 20, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 119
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
        self.enterRule(localctx, 22, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 121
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

        def getRuleIndex(self):
            return MensParser.RULE_custom




    def custom(self):

        localctx = MensParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 123
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 458752) != 0)):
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
        self.enterRule(localctx, 26, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 125
            self.note()
            self.state = 130
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==15:
                self.state = 126
                self.match(MensParser.SPACE)
                self.state = 127
                self.note()
                self.state = 132
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 133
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
        self.enterRule(localctx, 28, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 135
            self.note()
            self.state = 136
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
        self.enterRule(localctx, 30, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 138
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
        self.enterRule(localctx, 32, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 140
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
        self.enterRule(localctx, 34, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 142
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
        self.enterRule(localctx, 36, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 145
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==13:
                self.state = 144
                self.elision()


            self.state = 147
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
        self.enterRule(localctx, 38, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 149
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
        self.enterRule(localctx, 40, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 151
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
        self.enterRule(localctx, 42, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 153
            self.match(MensParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





