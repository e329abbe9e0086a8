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
        4,1,18,171,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,1,0,1,0,3,0,51,8,0,1,0,1,0,1,
        0,3,0,56,8,0,3,0,58,8,0,1,1,1,1,1,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,
        1,2,1,2,1,2,1,2,5,2,74,8,2,10,2,12,2,77,9,2,1,3,1,3,1,4,1,4,1,4,
        1,4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,91,8,4,1,5,1,5,1,5,1,5,1,5,3,5,98,
        8,5,1,5,1,5,1,5,1,5,1,5,3,5,105,8,5,3,5,107,8,5,1,6,1,6,1,6,1,6,
        1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,3,6,123,8,6,1,7,1,7,1,8,
        1,8,1,9,1,9,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,14,1,14,1,
        15,1,15,1,15,5,15,144,8,15,10,15,12,15,147,9,15,1,15,1,15,1,16,1,
        16,1,16,1,17,1,17,1,18,1,18,1,19,1,19,1,20,3,20,161,8,20,1,20,1,
        20,1,21,1,21,1,22,1,22,1,23,1,23,1,23,0,0,24,0,2,4,6,8,10,12,14,
        16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,0,3,1,0,16,17,1,
        0,1,3,1,0,16,18,168,0,48,1,0,0,0,2,59,1,0,0,0,4,75,1,0,0,0,6,78,
        1,0,0,0,8,80,1,0,0,0,10,106,1,0,0,0,12,122,1,0,0,0,14,124,1,0,0,
        0,16,126,1,0,0,0,18,128,1,0,0,0,20,130,1,0,0,0,22,132,1,0,0,0,24,
        134,1,0,0,0,26,136,1,0,0,0,28,138,1,0,0,0,30,140,1,0,0,0,32,150,
        1,0,0,0,34,153,1,0,0,0,36,155,1,0,0,0,38,157,1,0,0,0,40,160,1,0,
        0,0,42,164,1,0,0,0,44,166,1,0,0,0,46,168,1,0,0,0,48,57,3,34,17,0,
        49,51,3,6,3,0,50,49,1,0,0,0,50,51,1,0,0,0,51,52,1,0,0,0,52,55,3,
        36,18,0,53,56,3,16,8,0,54,56,3,2,1,0,55,53,1,0,0,0,55,54,1,0,0,0,
        55,56,1,0,0,0,56,58,1,0,0,0,57,50,1,0,0,0,57,58,1,0,0,0,58,1,1,0,
        0,0,59,60,7,0,0,0,60,3,1,0,0,0,61,62,3,6,3,0,62,63,3,40,20,0,63,
        74,1,0,0,0,64,74,3,20,10,0,65,74,3,22,11,0,66,74,3,40,20,0,67,74,
        3,46,23,0,68,74,3,24,12,0,69,74,3,26,13,0,70,74,3,28,14,0,71,74,
        3,38,19,0,72,74,3,44,22,0,73,61,1,0,0,0,73,64,1,0,0,0,73,65,1,0,
        0,0,73,66,1,0,0,0,73,67,1,0,0,0,73,68,1,0,0,0,73,69,1,0,0,0,73,70,
        1,0,0,0,73,71,1,0,0,0,73,72,1,0,0,0,74,77,1,0,0,0,75,73,1,0,0,0,
        75,76,1,0,0,0,76,5,1,0,0,0,77,75,1,0,0,0,78,79,5,2,0,0,79,7,1,0,
        0,0,80,90,3,4,2,0,81,82,3,14,7,0,82,83,3,4,2,0,83,84,3,10,5,0,84,
        91,1,0,0,0,85,86,3,10,5,0,86,87,3,14,7,0,87,88,3,4,2,0,88,91,1,0,
        0,0,89,91,3,12,6,0,90,81,1,0,0,0,90,85,1,0,0,0,90,89,1,0,0,0,91,
        9,1,0,0,0,92,93,3,0,0,0,93,97,3,4,2,0,94,95,3,18,9,0,95,96,3,4,2,
        0,96,98,1,0,0,0,97,94,1,0,0,0,97,98,1,0,0,0,98,107,1,0,0,0,99,100,
        3,18,9,0,100,104,3,4,2,0,101,102,3,0,0,0,102,103,3,4,2,0,103,105,
        1,0,0,0,104,101,1,0,0,0,104,105,1,0,0,0,105,107,1,0,0,0,106,92,1,
        0,0,0,106,99,1,0,0,0,107,11,1,0,0,0,108,109,3,0,0,0,109,110,3,4,
        2,0,110,111,3,14,7,0,111,112,3,4,2,0,112,113,3,18,9,0,113,114,3,
        4,2,0,114,123,1,0,0,0,115,116,3,18,9,0,116,117,3,4,2,0,117,118,3,
        14,7,0,118,119,3,4,2,0,119,120,3,0,0,0,120,121,3,4,2,0,121,123,1,
        0,0,0,122,108,1,0,0,0,122,115,1,0,0,0,123,13,1,0,0,0,124,125,7,1,
        0,0,125,15,1,0,0,0,126,127,5,1,0,0,127,17,1,0,0,0,128,129,5,10,0,
        0,129,19,1,0,0,0,130,131,5,4,0,0,131,21,1,0,0,0,132,133,5,5,0,0,
        133,23,1,0,0,0,134,135,5,6,0,0,135,25,1,0,0,0,136,137,5,7,0,0,137,
        27,1,0,0,0,138,139,7,2,0,0,139,29,1,0,0,0,140,145,3,8,4,0,141,142,
        5,15,0,0,142,144,3,8,4,0,143,141,1,0,0,0,144,147,1,0,0,0,145,143,
        1,0,0,0,145,146,1,0,0,0,146,148,1,0,0,0,147,145,1,0,0,0,148,149,
        5,0,0,1,149,31,1,0,0,0,150,151,3,8,4,0,151,152,5,0,0,1,152,33,1,
        0,0,0,153,154,5,8,0,0,154,35,1,0,0,0,155,156,5,9,0,0,156,37,1,0,
        0,0,157,158,5,9,0,0,158,39,1,0,0,0,159,161,3,42,21,0,160,159,1,0,
        0,0,160,161,1,0,0,0,161,162,1,0,0,0,162,163,5,12,0,0,163,41,1,0,
        0,0,164,165,5,13,0,0,165,43,1,0,0,0,166,167,5,13,0,0,167,45,1,0,
        0,0,168,169,5,14,0,0,169,47,1,0,0,0,12,50,55,57,73,75,90,97,104,
        106,122,145,160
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
    RULE_around = 6
    RULE_figure = 7
    RULE_shown = 8
    RULE_rest = 9
    RULE_qualifier = 10
    RULE_ligature = 11
    RULE_editorial = 12
    RULE_articulation = 13
    RULE_custom = 14
    RULE_chord = 15
    RULE_member = 16
    RULE_letters = 17
    RULE_accidental = 18
    RULE_strayAccidental = 19
    RULE_curve = 20
    RULE_elision = 21
    RULE_strayElision = 22
    RULE_stem = 23

    ruleNames =  [ "pitch", "enclosure", "marks", "above", "note", "sound", 
                   "around", "figure", "shown", "rest", "qualifier", "ligature", 
                   "editorial", "articulation", "custom", "chord", "member", 
                   "letters", "accidental", "strayAccidental", "curve", 
                   "elision", "strayElision", "stem" ]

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
            self.state = 48
            self.letters()
            self.state = 57
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,2,self._ctx)
            if la_ == 1:
                self.state = 50
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==2:
                    self.state = 49
                    self.above()


                self.state = 52
                self.accidental()
                self.state = 55
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
                if la_ == 1:
                    self.state = 53
                    self.shown()

                elif la_ == 2:
                    self.state = 54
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
            self.state = 59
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
            self.state = 75
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 73
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
                    if la_ == 1:
                        self.state = 61
                        self.above()
                        self.state = 62
                        self.curve()
                        pass

                    elif la_ == 2:
                        self.state = 64
                        self.qualifier()
                        pass

                    elif la_ == 3:
                        self.state = 65
                        self.ligature()
                        pass

                    elif la_ == 4:
                        self.state = 66
                        self.curve()
                        pass

                    elif la_ == 5:
                        self.state = 67
                        self.stem()
                        pass

                    elif la_ == 6:
                        self.state = 68
                        self.editorial()
                        pass

                    elif la_ == 7:
                        self.state = 69
                        self.articulation()
                        pass

                    elif la_ == 8:
                        self.state = 70
                        self.custom()
                        pass

                    elif la_ == 9:
                        self.state = 71
                        self.strayAccidental()
                        pass

                    elif la_ == 10:
                        self.state = 72
                        self.strayElision()
                        pass

             
                self.state = 77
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
            self.state = 78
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


        def around(self):
            return self.getTypedRuleContext(SmensParser.AroundContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_note




    def note(self):

        localctx = SmensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_note)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 80
            self.marks()
            self.state = 90
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,5,self._ctx)
            if la_ == 1:
                self.state = 81
                self.figure()
                self.state = 82
                self.marks()
                self.state = 83
                self.sound()
                pass

            elif la_ == 2:
                self.state = 85
                self.sound()
                self.state = 86
                self.figure()
                self.state = 87
                self.marks()
                pass

            elif la_ == 3:
                self.state = 89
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
            self.state = 106
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8]:
                self.enterOuterAlt(localctx, 1)
                self.state = 92
                self.pitch()
                self.state = 93
                self.marks()
                self.state = 97
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 94
                    self.rest()
                    self.state = 95
                    self.marks()


                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 99
                self.rest()
                self.state = 100
                self.marks()
                self.state = 104
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8:
                    self.state = 101
                    self.pitch()
                    self.state = 102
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
            return self.getTypedRuleContext(SmensParser.PitchContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(SmensParser.MarksContext)
            else:
                return self.getTypedRuleContext(SmensParser.MarksContext,i)


        def figure(self):
            return self.getTypedRuleContext(SmensParser.FigureContext,0)


        def rest(self):
            return self.getTypedRuleContext(SmensParser.RestContext,0)


        def getRuleIndex(self):
            return SmensParser.RULE_around




    def around(self):

        localctx = SmensParser.AroundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_around)
        try:
            self.state = 122
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8]:
                self.enterOuterAlt(localctx, 1)
                self.state = 108
                self.pitch()
                self.state = 109
                self.marks()
                self.state = 110
                self.figure()
                self.state = 111
                self.marks()
                self.state = 112
                self.rest()
                self.state = 113
                self.marks()
                pass
            elif token in [10]:
                self.enterOuterAlt(localctx, 2)
                self.state = 115
                self.rest()
                self.state = 116
                self.marks()
                self.state = 117
                self.figure()
                self.state = 118
                self.marks()
                self.state = 119
                self.pitch()
                self.state = 120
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
        self.enterRule(localctx, 14, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 124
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
        self.enterRule(localctx, 16, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 126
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
        self.enterRule(localctx, 18, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 128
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
        self.enterRule(localctx, 20, self.RULE_qualifier)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 130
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
        self.enterRule(localctx, 22, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 132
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
        self.enterRule(localctx, 24, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 134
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
        self.enterRule(localctx, 26, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 136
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
        self.enterRule(localctx, 28, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 138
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
        self.enterRule(localctx, 30, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 140
            self.note()
            self.state = 145
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==15:
                self.state = 141
                self.match(SmensParser.SPACE)
                self.state = 142
                self.note()
                self.state = 147
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 148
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
        self.enterRule(localctx, 32, self.RULE_member)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 150
            self.note()
            self.state = 151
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
        self.enterRule(localctx, 34, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 153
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
        self.enterRule(localctx, 36, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 155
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
        self.enterRule(localctx, 38, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 157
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
        self.enterRule(localctx, 40, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 160
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==13:
                self.state = 159
                self.elision()


            self.state = 162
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
        self.enterRule(localctx, 42, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 164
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
        self.enterRule(localctx, 44, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 166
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
        self.enterRule(localctx, 46, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 168
            self.match(SmensParser.STEM)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





