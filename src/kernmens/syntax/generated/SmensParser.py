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
        4,1,18,152,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,1,0,1,0,3,0,49,8,0,1,0,1,0,1,0,3,0,54,8,
        0,3,0,56,8,0,1,1,1,1,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,
        1,2,5,2,72,8,2,10,2,12,2,75,9,2,1,3,1,3,1,4,1,4,1,4,1,4,1,4,1,4,
        1,4,1,4,1,4,3,4,88,8,4,1,5,1,5,1,5,1,5,1,5,3,5,95,8,5,1,5,1,5,1,
        5,1,5,1,5,3,5,102,8,5,3,5,104,8,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,1,
        9,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,14,1,14,1,14,5,14,125,
        8,14,10,14,12,14,128,9,14,1,14,1,14,1,15,1,15,1,15,1,16,1,16,1,17,
        1,17,1,18,1,18,1,19,3,19,142,8,19,1,19,1,19,1,20,1,20,1,21,1,21,
        1,22,1,22,1,22,0,0,23,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,
        32,34,36,38,40,42,44,0,3,1,0,16,17,1,0,1,3,1,0,16,18,148,0,46,1,
        0,0,0,2,57,1,0,0,0,4,73,1,0,0,0,6,76,1,0,0,0,8,78,1,0,0,0,10,103,
        1,0,0,0,12,105,1,0,0,0,14,107,1,0,0,0,16,109,1,0,0,0,18,111,1,0,
        0,0,20,113,1,0,0,0,22,115,1,0,0,0,24,117,1,0,0,0,26,119,1,0,0,0,
        28,121,1,0,0,0,30,131,1,0,0,0,32,134,1,0,0,0,34,136,1,0,0,0,36,138,
        1,0,0,0,38,141,1,0,0,0,40,145,1,0,0,0,42,147,1,0,0,0,44,149,1,0,
        0,0,46,55,3,32,16,0,47,49,3,6,3,0,48,47,1,0,0,0,48,49,1,0,0,0,49,
        50,1,0,0,0,50,53,3,34,17,0,51,54,3,14,7,0,52,54,3,2,1,0,53,51,1,
        0,0,0,53,52,1,0,0,0,53,54,1,0,0,0,54,56,1,0,0,0,55,48,1,0,0,0,55,
        56,1,0,0,0,56,1,1,0,0,0,57,58,7,0,0,0,58,3,1,0,0,0,59,60,3,6,3,0,
        60,61,3,38,19,0,61,72,1,0,0,0,62,72,3,18,9,0,63,72,3,20,10,0,64,
        72,3,38,19,0,65,72,3,44,22,0,66,72,3,22,11,0,67,72,3,24,12,0,68,
        72,3,26,13,0,69,72,3,36,18,0,70,72,3,42,21,0,71,59,1,0,0,0,71,62,
        1,0,0,0,71,63,1,0,0,0,71,64,1,0,0,0,71,65,1,0,0,0,71,66,1,0,0,0,
        71,67,1,0,0,0,71,68,1,0,0,0,71,69,1,0,0,0,71,70,1,0,0,0,72,75,1,
        0,0,0,73,71,1,0,0,0,73,74,1,0,0,0,74,5,1,0,0,0,75,73,1,0,0,0,76,
        77,5,2,0,0,77,7,1,0,0,0,78,87,3,4,2,0,79,80,3,12,6,0,80,81,3,4,2,
        0,81,82,3,10,5,0,82,88,1,0,0,0,83,84,3,10,5,0,84,85,3,12,6,0,85,
        86,3,4,2,0,86,88,1,0,0,0,87,79,1,0,0,0,87,83,1,0,0,0,88,9,1,0,0,
        0,89,90,3,0,0,0,90,94,3,4,2,0,91,92,3,16,8,0,92,93,3,4,2,0,93,95,
        1,0,0,0,94,91,1,0,0,0,94,95,1,0,0,0,95,104,1,0,0,0,96,97,3,16,8,
        0,97,101,3,4,2,0,98,99,3,0,0,0,99,100,3,4,2,0,100,102,1,0,0,0,101,
        98,1,0,0,0,101,102,1,0,0,0,102,104,1,0,0,0,103,89,1,0,0,0,103,96,
        1,0,0,0,104,11,1,0,0,0,105,106,7,1,0,0,106,13,1,0,0,0,107,108,5,
        1,0,0,108,15,1,0,0,0,109,110,5,10,0,0,110,17,1,0,0,0,111,112,5,4,
        0,0,112,19,1,0,0,0,113,114,5,5,0,0,114,21,1,0,0,0,115,116,5,6,0,
        0,116,23,1,0,0,0,117,118,5,7,0,0,118,25,1,0,0,0,119,120,7,2,0,0,
        120,27,1,0,0,0,121,126,3,8,4,0,122,123,5,15,0,0,123,125,3,8,4,0,
        124,122,1,0,0,0,125,128,1,0,0,0,126,124,1,0,0,0,126,127,1,0,0,0,
        127,129,1,0,0,0,128,126,1,0,0,0,129,130,5,0,0,1,130,29,1,0,0,0,131,
        132,3,8,4,0,132,133,5,0,0,1,133,31,1,0,0,0,134,135,5,8,0,0,135,33,
        1,0,0,0,136,137,5,9,0,0,137,35,1,0,0,0,138,139,5,9,0,0,139,37,1,
        0,0,0,140,142,3,40,20,0,141,140,1,0,0,0,141,142,1,0,0,0,142,143,
        1,0,0,0,143,144,5,12,0,0,144,39,1,0,0,0,145,146,5,13,0,0,146,41,
        1,0,0,0,147,148,5,13,0,0,148,43,1,0,0,0,149,150,5,14,0,0,150,45,
        1,0,0,0,11,48,53,55,71,73,87,94,101,103,126,141
    ]

class SmensParser ( Parser ):

    grammarFileName = "SmensParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'X'", "'U'" ]

    symbolicNames = [ "<INVALID>", "MAXIMA", "FUSA", "FIGURE", "QUALIFIER", 
                      "LIGATURE", "EDITORIAL", "FERMATA", "LETTERS", "ACCIDENTAL", 
                      "REST", "NUMBER", "CURVE", "ELISION", "STEM", "SPACE", 
                      "CAPITAL_I", "CAPITAL_P", "OTHER" ]

    RULE_pitch = 0
    RULE_enclosure = 1
    RULE_marks = 2
    RULE_above = 3
    RULE_note = 4
    RULE_sound = 5
    RULE_figure = 6
    RULE_shown = 7
    RULE_rest = 8
    RULE_qualifier = 9
    RULE_ligature = 10
    RULE_editorial = 11
    RULE_articulation = 12
    RULE_custom = 13
    RULE_chord = 14
    RULE_member = 15
    RULE_letters = 16
    RULE_accidental = 17
    RULE_strayAccidental = 18
    RULE_curve = 19
    RULE_elision = 20
    RULE_strayElision = 21
    RULE_stem = 22

    ruleNames =  [ "pitch", "enclosure", "marks", "above", "note", "sound", 
                   "figure", "shown", "rest", "qualifier", "ligature", "editorial", 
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
        self.enterRule(localctx, 0, self.RULE_pitch)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 46
            self.letters()
            self.state = 55
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,2,self._ctx)
            if la_ == 1:
                self.state = 48
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==2:
                    self.state = 47
                    self.above()


                self.state = 50
                self.accidental()
                self.state = 53
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
                if la_ == 1:
                    self.state = 51
                    self.shown()

                elif la_ == 2:
                    self.state = 52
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
        self.enterRule(localctx, 2, self.RULE_enclosure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 57
            _la = self._input.LA(1)
            if not(_la==16 or _la==17):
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
        self.enterRule(localctx, 4, self.RULE_marks)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 73
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 71
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        self.state = 59
                        self.above()
                        self.state = 60
                        self.curve()
                        pass

                    elif la_ == 2:
                        self.state = 62
                        self.qualifier()
                        pass

                    elif la_ == 3:
                        self.state = 63
                        self.ligature()
                        pass

                    elif la_ == 4:
                        self.state = 64
                        self.curve()
                        pass

                    elif la_ == 5:
                        self.state = 65
                        self.stem()
                        pass

                    elif la_ == 6:
                        self.state = 66
                        self.editorial()
                        pass

                    elif la_ == 7:
                        self.state = 67
                        self.articulation()
                        pass

                    elif la_ == 8:
                        self.state = 68
                        self.custom()
                        pass

                    elif la_ == 9:
                        self.state = 69
                        self.strayAccidental()
                        pass

                    elif la_ == 10:
                        self.state = 70
                        self.strayElision()
                        pass

             
                self.state = 75
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,4,self._ctx)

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
        self.enterRule(localctx, 6, self.RULE_above)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 76
            self.match(SmensParser.FUSA)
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
                return self.getTypedRuleContexts(SmensParser.MarksContext)
            else:
                return self.getTypedRuleContext(SmensParser.MarksContext,i)


        def figure(self):
            return self.getTypedRuleContext(SmensParser.FigureContext,0)


        def sound(self):
            return self.getTypedRuleContext(SmensParser.SoundContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_note




    def note(self):

        localctx = SmensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_note)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 78
            self.marks()
            self.state = 87
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 2, 3]:
                self.state = 79
                self.figure()
                self.state = 80
                self.marks()
                self.state = 81
                self.sound()
                pass
            elif token in [8, 10]:
                self.state = 83
                self.sound()
                self.state = 84
                self.figure()
                self.state = 85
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
            return self.getTypedRuleContext(SmensParser.PitchContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.MarksContext)
            else:
                return self.getTypedRuleContext(SmensParser.MarksContext,i)


        def rest(self):
            return self.getTypedRuleContext(SmensParser.RestContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_sound




    def sound(self):

        localctx = SmensParser.SoundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_sound)
        self._la = 0 # Token type
        try:
            self.state = 103
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8]:
                self.enterOuterAlt(localctx, 1)
                self.state = 89
                self.pitch()
                self.state = 90
                self.marks()
                self.state = 94
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 91
                    self.rest()
                    self.state = 92
                    self.marks()


                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 96
                self.rest()
                self.state = 97
                self.marks()
                self.state = 101
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8:
                    self.state = 98
                    self.pitch()
                    self.state = 99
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

        def FIGURE(self):
            return self.getToken(SmensParser.FIGURE, 0)

        def FUSA(self):
            return self.getToken(SmensParser.FUSA, 0)

        def getRuleIndex(self):
            return SmensParser.RULE_figure




    def figure(self):

        localctx = SmensParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 105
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
        self.enterRule(localctx, 14, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 107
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
        self.enterRule(localctx, 16, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 109
            self.match(SmensParser.REST)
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

        def getRuleIndex(self):
            return SmensParser.RULE_qualifier




    def qualifier(self):

        localctx = SmensParser.QualifierContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_qualifier)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 111
            self.match(SmensParser.QUALIFIER)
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
        self.enterRule(localctx, 20, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 113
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
        self.enterRule(localctx, 22, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 115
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
        self.enterRule(localctx, 24, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 117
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

        def getRuleIndex(self):
            return SmensParser.RULE_custom




    def custom(self):

        localctx = SmensParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 119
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
        self.enterRule(localctx, 28, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 121
            self.note()
            self.state = 126
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==15:
                self.state = 122
                self.match(SmensParser.SPACE)
                self.state = 123
                self.note()
                self.state = 128
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 129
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
        self.enterRule(localctx, 30, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 131
            self.note()
            self.state = 132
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
        self.enterRule(localctx, 32, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 134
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
        self.enterRule(localctx, 34, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 136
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
        self.enterRule(localctx, 36, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 138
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
        self.enterRule(localctx, 38, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 141
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==13:
                self.state = 140
                self.elision()


            self.state = 143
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
        self.enterRule(localctx, 40, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 145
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
        self.enterRule(localctx, 42, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 147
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
        self.enterRule(localctx, 44, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 149
            self.match(SmensParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





