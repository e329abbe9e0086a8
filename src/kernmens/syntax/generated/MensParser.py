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
        4,1,18,137,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,3,0,52,8,0,1,1,1,1,1,1,
        1,1,1,1,3,1,59,8,1,1,1,1,1,1,1,1,1,1,1,3,1,66,8,1,3,1,68,8,1,1,2,
        1,2,1,3,1,3,1,3,3,3,75,8,3,3,3,77,8,3,1,4,1,4,1,5,1,5,1,6,1,6,1,
        6,1,6,1,6,1,6,1,6,1,6,1,6,5,6,92,8,6,10,6,12,6,95,9,6,1,7,1,7,1,
        8,1,8,1,9,1,9,1,10,1,10,1,11,1,11,1,12,1,12,1,12,5,12,110,8,12,10,
        12,12,12,113,9,12,1,12,1,12,1,13,1,13,1,13,1,14,1,14,1,15,1,15,1,
        16,1,16,1,17,3,17,127,8,17,1,17,1,17,1,18,1,18,1,19,1,19,1,20,1,
        20,1,20,0,0,21,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,
        36,38,40,0,2,1,0,1,3,1,0,16,18,132,0,42,1,0,0,0,2,67,1,0,0,0,4,69,
        1,0,0,0,6,71,1,0,0,0,8,78,1,0,0,0,10,80,1,0,0,0,12,93,1,0,0,0,14,
        96,1,0,0,0,16,98,1,0,0,0,18,100,1,0,0,0,20,102,1,0,0,0,22,104,1,
        0,0,0,24,106,1,0,0,0,26,116,1,0,0,0,28,119,1,0,0,0,30,121,1,0,0,
        0,32,123,1,0,0,0,34,126,1,0,0,0,36,130,1,0,0,0,38,132,1,0,0,0,40,
        134,1,0,0,0,42,51,3,12,6,0,43,44,3,4,2,0,44,45,3,12,6,0,45,46,3,
        2,1,0,46,52,1,0,0,0,47,48,3,2,1,0,48,49,3,4,2,0,49,50,3,12,6,0,50,
        52,1,0,0,0,51,43,1,0,0,0,51,47,1,0,0,0,52,1,1,0,0,0,53,54,3,6,3,
        0,54,58,3,12,6,0,55,56,3,10,5,0,56,57,3,12,6,0,57,59,1,0,0,0,58,
        55,1,0,0,0,58,59,1,0,0,0,59,68,1,0,0,0,60,61,3,10,5,0,61,65,3,12,
        6,0,62,63,3,6,3,0,63,64,3,12,6,0,64,66,1,0,0,0,65,62,1,0,0,0,65,
        66,1,0,0,0,66,68,1,0,0,0,67,53,1,0,0,0,67,60,1,0,0,0,68,3,1,0,0,
        0,69,70,7,0,0,0,70,5,1,0,0,0,71,76,3,28,14,0,72,74,3,30,15,0,73,
        75,3,8,4,0,74,73,1,0,0,0,74,75,1,0,0,0,75,77,1,0,0,0,76,72,1,0,0,
        0,76,77,1,0,0,0,77,7,1,0,0,0,78,79,5,1,0,0,79,9,1,0,0,0,80,81,5,
        10,0,0,81,11,1,0,0,0,82,92,3,14,7,0,83,92,3,16,8,0,84,92,3,34,17,
        0,85,92,3,40,20,0,86,92,3,18,9,0,87,92,3,20,10,0,88,92,3,22,11,0,
        89,92,3,32,16,0,90,92,3,38,19,0,91,82,1,0,0,0,91,83,1,0,0,0,91,84,
        1,0,0,0,91,85,1,0,0,0,91,86,1,0,0,0,91,87,1,0,0,0,91,88,1,0,0,0,
        91,89,1,0,0,0,91,90,1,0,0,0,92,95,1,0,0,0,93,91,1,0,0,0,93,94,1,
        0,0,0,94,13,1,0,0,0,95,93,1,0,0,0,96,97,5,4,0,0,97,15,1,0,0,0,98,
        99,5,5,0,0,99,17,1,0,0,0,100,101,5,6,0,0,101,19,1,0,0,0,102,103,
        5,7,0,0,103,21,1,0,0,0,104,105,7,1,0,0,105,23,1,0,0,0,106,111,3,
        0,0,0,107,108,5,15,0,0,108,110,3,0,0,0,109,107,1,0,0,0,110,113,1,
        0,0,0,111,109,1,0,0,0,111,112,1,0,0,0,112,114,1,0,0,0,113,111,1,
        0,0,0,114,115,5,0,0,1,115,25,1,0,0,0,116,117,3,0,0,0,117,118,5,0,
        0,1,118,27,1,0,0,0,119,120,5,8,0,0,120,29,1,0,0,0,121,122,5,9,0,
        0,122,31,1,0,0,0,123,124,5,9,0,0,124,33,1,0,0,0,125,127,3,36,18,
        0,126,125,1,0,0,0,126,127,1,0,0,0,127,128,1,0,0,0,128,129,5,12,0,
        0,129,35,1,0,0,0,130,131,5,13,0,0,131,37,1,0,0,0,132,133,5,13,0,
        0,133,39,1,0,0,0,134,135,5,14,0,0,135,41,1,0,0,0,10,51,58,65,67,
        74,76,91,93,111,126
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
    RULE_figure = 2
    RULE_pitch = 3
    RULE_shown = 4
    RULE_rest = 5
    RULE_marks = 6
    RULE_qualifier = 7
    RULE_ligature = 8
    RULE_editorial = 9
    RULE_articulation = 10
    RULE_custom = 11
    RULE_chord = 12
    RULE_member = 13
    RULE_letters = 14
    RULE_accidental = 15
    RULE_strayAccidental = 16
    RULE_curve = 17
    RULE_elision = 18
    RULE_strayElision = 19
    RULE_stem = 20

    ruleNames =  [ "note", "sound", "figure", "pitch", "shown", "rest", 
                   "marks", "qualifier", "ligature", "editorial", "articulation", 
                   "custom", "chord", "member", "letters", "accidental", 
                   "strayAccidental", "curve", "elision", "strayElision", 
                   "stem" ]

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


        def getRuleIndex(self):
            return MensParser.RULE_note




    def note(self):

        localctx = MensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_note)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 42
            self.marks()
            self.state = 51
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 2, 3]:
                self.state = 43
                self.figure()
                self.state = 44
                self.marks()
                self.state = 45
                self.sound()
                pass
            elif token in [8, 10]:
                self.state = 47
                self.sound()
                self.state = 48
                self.figure()
                self.state = 49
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
            self.state = 67
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8]:
                self.enterOuterAlt(localctx, 1)
                self.state = 53
                self.pitch()
                self.state = 54
                self.marks()
                self.state = 58
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 55
                    self.rest()
                    self.state = 56
                    self.marks()


                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 60
                self.rest()
                self.state = 61
                self.marks()
                self.state = 65
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8:
                    self.state = 62
                    self.pitch()
                    self.state = 63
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
        self.enterRule(localctx, 4, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 69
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
        self.enterRule(localctx, 6, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 71
            self.letters()
            self.state = 76
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,5,self._ctx)
            if la_ == 1:
                self.state = 72
                self.accidental()
                self.state = 74
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,4,self._ctx)
                if la_ == 1:
                    self.state = 73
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
        self.enterRule(localctx, 8, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 78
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
        self.enterRule(localctx, 10, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 80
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
        self.enterRule(localctx, 12, self.RULE_marks)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 93
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 488176) != 0):
                self.state = 91
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,6,self._ctx)
                if la_ == 1:
                    self.state = 82
                    self.qualifier()
                    pass

                elif la_ == 2:
                    self.state = 83
                    self.ligature()
                    pass

                elif la_ == 3:
                    self.state = 84
                    self.curve()
                    pass

                elif la_ == 4:
                    self.state = 85
                    self.stem()
                    pass

                elif la_ == 5:
                    self.state = 86
                    self.editorial()
                    pass

                elif la_ == 6:
                    self.state = 87
                    self.articulation()
                    pass

                elif la_ == 7:
                    self.state = 88
                    self.custom()
                    pass

                elif la_ == 8:
                    self.state = 89
                    self.strayAccidental()
                    pass

                elif la_ == 9:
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
        self.enterRule(localctx, 14, self.RULE_qualifier)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 96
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
        self.enterRule(localctx, 16, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 98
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
        self.enterRule(localctx, 18, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 100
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
        self.enterRule(localctx, 20, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 102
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
        self.enterRule(localctx, 22, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 104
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
        self.enterRule(localctx, 24, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 106
            self.note()
            self.state = 111
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==15:
                self.state = 107
                self.match(MensParser.SPACE)
                self.state = 108
                self.note()
                self.state = 113
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 114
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
        self.enterRule(localctx, 26, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 116
            self.note()
            self.state = 117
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
        self.enterRule(localctx, 28, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 119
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
        self.enterRule(localctx, 30, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 121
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
        self.enterRule(localctx, 32, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 123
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
        self.enterRule(localctx, 34, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 126
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==13:
                self.state = 125
                self.elision()


            self.state = 128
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
        self.enterRule(localctx, 36, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 130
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
        self.enterRule(localctx, 38, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 132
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
        self.enterRule(localctx, 40, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 134
            self.match(MensParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





