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
        4,1,27,207,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,2,23,7,23,2,24,7,24,2,25,7,25,2,26,7,26,
        2,27,7,27,2,28,7,28,2,29,7,29,1,0,1,0,1,0,1,0,3,0,65,8,0,1,1,1,1,
        1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,3,1,78,8,1,1,2,1,2,1,2,1,2,1,
        2,1,2,4,2,86,8,2,11,2,12,2,87,1,2,1,2,1,3,1,3,1,4,1,4,1,5,1,5,1,
        5,1,5,1,5,3,5,101,8,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,1,9,1,9,1,9,1,
        9,3,9,114,8,9,1,9,1,9,1,9,1,9,1,9,3,9,121,8,9,3,9,123,8,9,1,10,1,
        10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,3,
        10,139,8,10,1,11,1,11,1,12,1,12,1,12,3,12,146,8,12,3,12,148,8,12,
        1,13,1,13,1,14,1,14,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,1,15,
        5,15,163,8,15,10,15,12,15,166,9,15,1,16,1,16,1,17,1,17,1,18,1,18,
        1,19,1,19,1,20,1,20,1,21,1,21,1,21,5,21,181,8,21,10,21,12,21,184,
        9,21,1,21,1,21,1,22,1,22,1,23,1,23,1,24,1,24,1,25,3,25,195,8,25,
        1,25,1,25,1,26,1,26,1,27,1,27,1,28,1,28,1,29,1,29,1,29,0,0,30,0,
        2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,46,
        48,50,52,54,56,58,0,4,1,0,3,4,2,0,2,2,10,10,1,0,1,5,2,0,10,16,25,
        27,199,0,60,1,0,0,0,2,66,1,0,0,0,4,79,1,0,0,0,6,91,1,0,0,0,8,93,
        1,0,0,0,10,95,1,0,0,0,12,102,1,0,0,0,14,104,1,0,0,0,16,106,1,0,0,
        0,18,122,1,0,0,0,20,138,1,0,0,0,22,140,1,0,0,0,24,142,1,0,0,0,26,
        149,1,0,0,0,28,151,1,0,0,0,30,164,1,0,0,0,32,167,1,0,0,0,34,169,
        1,0,0,0,36,171,1,0,0,0,38,173,1,0,0,0,40,175,1,0,0,0,42,177,1,0,
        0,0,44,187,1,0,0,0,46,189,1,0,0,0,48,191,1,0,0,0,50,194,1,0,0,0,
        52,198,1,0,0,0,54,200,1,0,0,0,56,202,1,0,0,0,58,204,1,0,0,0,60,64,
        3,2,1,0,61,62,3,10,5,0,62,63,3,30,15,0,63,65,1,0,0,0,64,61,1,0,0,
        0,64,65,1,0,0,0,65,1,1,0,0,0,66,77,3,30,15,0,67,78,3,4,2,0,68,69,
        3,22,11,0,69,70,3,30,15,0,70,71,3,18,9,0,71,78,1,0,0,0,72,73,3,18,
        9,0,73,74,3,22,11,0,74,75,3,30,15,0,75,78,1,0,0,0,76,78,3,20,10,
        0,77,67,1,0,0,0,77,68,1,0,0,0,77,72,1,0,0,0,77,76,1,0,0,0,78,3,1,
        0,0,0,79,80,3,6,3,0,80,81,3,30,15,0,81,85,3,24,12,0,82,83,3,30,15,
        0,83,84,3,8,4,0,84,86,1,0,0,0,85,82,1,0,0,0,86,87,1,0,0,0,87,85,
        1,0,0,0,87,88,1,0,0,0,88,89,1,0,0,0,89,90,3,30,15,0,90,5,1,0,0,0,
        91,92,7,0,0,0,92,7,1,0,0,0,93,94,7,1,0,0,94,9,1,0,0,0,95,96,3,12,
        6,0,96,100,3,14,7,0,97,98,3,58,29,0,98,99,3,16,8,0,99,101,1,0,0,
        0,100,97,1,0,0,0,100,101,1,0,0,0,101,11,1,0,0,0,102,103,5,11,0,0,
        103,13,1,0,0,0,104,105,5,20,0,0,105,15,1,0,0,0,106,107,5,20,0,0,
        107,17,1,0,0,0,108,109,3,24,12,0,109,113,3,30,15,0,110,111,3,28,
        14,0,111,112,3,30,15,0,112,114,1,0,0,0,113,110,1,0,0,0,113,114,1,
        0,0,0,114,123,1,0,0,0,115,116,3,28,14,0,116,120,3,30,15,0,117,118,
        3,24,12,0,118,119,3,30,15,0,119,121,1,0,0,0,120,117,1,0,0,0,120,
        121,1,0,0,0,121,123,1,0,0,0,122,108,1,0,0,0,122,115,1,0,0,0,123,
        19,1,0,0,0,124,125,3,24,12,0,125,126,3,30,15,0,126,127,3,22,11,0,
        127,128,3,30,15,0,128,129,3,28,14,0,129,130,3,30,15,0,130,139,1,
        0,0,0,131,132,3,28,14,0,132,133,3,30,15,0,133,134,3,22,11,0,134,
        135,3,30,15,0,135,136,3,24,12,0,136,137,3,30,15,0,137,139,1,0,0,
        0,138,124,1,0,0,0,138,131,1,0,0,0,139,21,1,0,0,0,140,141,7,2,0,0,
        141,23,1,0,0,0,142,147,3,44,22,0,143,145,3,46,23,0,144,146,3,26,
        13,0,145,144,1,0,0,0,145,146,1,0,0,0,146,148,1,0,0,0,147,143,1,0,
        0,0,147,148,1,0,0,0,148,25,1,0,0,0,149,150,5,1,0,0,150,27,1,0,0,
        0,151,152,5,19,0,0,152,29,1,0,0,0,153,163,3,32,16,0,154,163,3,34,
        17,0,155,163,3,50,25,0,156,163,3,56,28,0,157,163,3,36,18,0,158,163,
        3,38,19,0,159,163,3,40,20,0,160,163,3,48,24,0,161,163,3,54,27,0,
        162,153,1,0,0,0,162,154,1,0,0,0,162,155,1,0,0,0,162,156,1,0,0,0,
        162,157,1,0,0,0,162,158,1,0,0,0,162,159,1,0,0,0,162,160,1,0,0,0,
        162,161,1,0,0,0,163,166,1,0,0,0,164,162,1,0,0,0,164,165,1,0,0,0,
        165,31,1,0,0,0,166,164,1,0,0,0,167,168,5,6,0,0,168,33,1,0,0,0,169,
        170,5,7,0,0,170,35,1,0,0,0,171,172,5,8,0,0,172,37,1,0,0,0,173,174,
        5,9,0,0,174,39,1,0,0,0,175,176,7,3,0,0,176,41,1,0,0,0,177,182,3,
        0,0,0,178,179,5,24,0,0,179,181,3,0,0,0,180,178,1,0,0,0,181,184,1,
        0,0,0,182,180,1,0,0,0,182,183,1,0,0,0,183,185,1,0,0,0,184,182,1,
        0,0,0,185,186,5,0,0,1,186,43,1,0,0,0,187,188,5,17,0,0,188,45,1,0,
        0,0,189,190,5,18,0,0,190,47,1,0,0,0,191,192,5,18,0,0,192,49,1,0,
        0,0,193,195,3,52,26,0,194,193,1,0,0,0,194,195,1,0,0,0,195,196,1,
        0,0,0,196,197,5,21,0,0,197,51,1,0,0,0,198,199,5,22,0,0,199,53,1,
        0,0,0,200,201,5,22,0,0,201,55,1,0,0,0,202,203,5,23,0,0,203,57,1,
        0,0,0,204,205,5,12,0,0,205,59,1,0,0,0,14,64,77,87,100,113,120,122,
        138,145,147,162,164,182,194
    ]

class MensParser ( Parser ):

    grammarFileName = "MensParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'X'", "'L'", "'U'", "'u'", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'='", "'%'", "'_'", "'@'", "','", "'.'" ]

    symbolicNames = [ "<INVALID>", "MAXIMA", "LONGA", "FUSA", "SEMIFUSA", 
                      "FIGURE", "QUALIFIER", "LIGATURE", "EDITORIAL", "FERMATA", 
                      "BEAM_END", "EQUALS", "PERCENT", "UNDERSCORE", "AT", 
                      "COMMA", "PERIOD", "LETTERS", "ACCIDENTAL", "REST", 
                      "NUMBER", "CURVE", "ELISION", "STEM", "SPACE", "CAPITAL_I", 
                      "CAPITAL_P", "OTHER" ]

    RULE_note = 0
    RULE_body = 1
    RULE_beamed = 2
    RULE_flaggedFigure = 3
    RULE_beam = 4
    RULE_length = 5
    RULE_equals = 6
    RULE_count = 7
    RULE_wholes = 8
    RULE_sound = 9
    RULE_around = 10
    RULE_figure = 11
    RULE_pitch = 12
    RULE_shown = 13
    RULE_rest = 14
    RULE_marks = 15
    RULE_qualifier = 16
    RULE_ligature = 17
    RULE_editorial = 18
    RULE_articulation = 19
    RULE_custom = 20
    RULE_chord = 21
    RULE_letters = 22
    RULE_accidental = 23
    RULE_strayAccidental = 24
    RULE_curve = 25
    RULE_elision = 26
    RULE_strayElision = 27
    RULE_stem = 28
    RULE_percent = 29

    ruleNames =  [ "note", "body", "beamed", "flaggedFigure", "beam", "length", 
                   "equals", "count", "wholes", "sound", "around", "figure", 
                   "pitch", "shown", "rest", "marks", "qualifier", "ligature", 
                   "editorial", "articulation", "custom", "chord", "letters", 
                   "accidental", "strayAccidental", "curve", "elision", 
                   "strayElision", "stem", "percent" ]

    EOF = Token.EOF
    MAXIMA=1
    LONGA=2
    FUSA=3
    SEMIFUSA=4
    FIGURE=5
    QUALIFIER=6
    LIGATURE=7
    EDITORIAL=8
    FERMATA=9
    BEAM_END=10
    EQUALS=11
    PERCENT=12
    UNDERSCORE=13
    AT=14
    COMMA=15
    PERIOD=16
    LETTERS=17
    ACCIDENTAL=18
    REST=19
    NUMBER=20
    CURVE=21
    ELISION=22
    STEM=23
    SPACE=24
    CAPITAL_I=25
    CAPITAL_P=26
    OTHER=27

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

        def body(self):
            return self.getTypedRuleContext(MensParser.BodyContext,0)


        def length(self):
            return self.getTypedRuleContext(MensParser.LengthContext,0)


        def marks(self):
            return self.getTypedRuleContext(MensParser.MarksContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_note

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNote" ):
                listener.enterNote(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNote" ):
                listener.exitNote(self)




    def note(self):

        localctx = MensParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 60
            self.body()
            self.state = 64
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==11:
                self.state = 61
                self.length()
                self.state = 62
                self.marks()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BodyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.MarksContext)
            else:
                return self.getTypedRuleContext(MensParser.MarksContext,i)


        def beamed(self):
            return self.getTypedRuleContext(MensParser.BeamedContext,0)


        def figure(self):
            return self.getTypedRuleContext(MensParser.FigureContext,0)


        def sound(self):
            return self.getTypedRuleContext(MensParser.SoundContext,0)


        def around(self):
            return self.getTypedRuleContext(MensParser.AroundContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_body

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBody" ):
                listener.enterBody(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBody" ):
                listener.exitBody(self)




    def body(self):

        localctx = MensParser.BodyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_body)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 66
            self.marks()
            self.state = 77
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,1,self._ctx)
            if la_ == 1:
                self.state = 67
                self.beamed()
                pass

            elif la_ == 2:
                self.state = 68
                self.figure()
                self.state = 69
                self.marks()
                self.state = 70
                self.sound()
                pass

            elif la_ == 3:
                self.state = 72
                self.sound()
                self.state = 73
                self.figure()
                self.state = 74
                self.marks()
                pass

            elif la_ == 4:
                self.state = 76
                self.around()
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BeamedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def flaggedFigure(self):
            return self.getTypedRuleContext(MensParser.FlaggedFigureContext,0)


        def marks(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.MarksContext)
            else:
                return self.getTypedRuleContext(MensParser.MarksContext,i)


        def pitch(self):
            return self.getTypedRuleContext(MensParser.PitchContext,0)


        def beam(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MensParser.BeamContext)
            else:
                return self.getTypedRuleContext(MensParser.BeamContext,i)


        def getRuleIndex(self):
            return MensParser.RULE_beamed

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBeamed" ):
                listener.enterBeamed(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBeamed" ):
                listener.exitBeamed(self)




    def beamed(self):

        localctx = MensParser.BeamedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_beamed)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 79
            self.flaggedFigure()
            self.state = 80
            self.marks()
            self.state = 81
            self.pitch()
            self.state = 85 
            self._errHandler.sync(self)
            _alt = 1
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt == 1:
                    self.state = 82
                    self.marks()
                    self.state = 83
                    self.beam()

                else:
                    raise NoViableAltException(self)
                self.state = 87 
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,2,self._ctx)

            self.state = 89
            self.marks()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class FlaggedFigureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def FUSA(self):
            return self.getToken(MensParser.FUSA, 0)

        def SEMIFUSA(self):
            return self.getToken(MensParser.SEMIFUSA, 0)

        def getRuleIndex(self):
            return MensParser.RULE_flaggedFigure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFlaggedFigure" ):
                listener.enterFlaggedFigure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFlaggedFigure" ):
                listener.exitFlaggedFigure(self)




    def flaggedFigure(self):

        localctx = MensParser.FlaggedFigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_flaggedFigure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 91
            _la = self._input.LA(1)
            if not(_la==3 or _la==4):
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


    class BeamContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def LONGA(self):
            return self.getToken(MensParser.LONGA, 0)

        def BEAM_END(self):
            return self.getToken(MensParser.BEAM_END, 0)

        def getRuleIndex(self):
            return MensParser.RULE_beam

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBeam" ):
                listener.enterBeam(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBeam" ):
                listener.exitBeam(self)




    def beam(self):

        localctx = MensParser.BeamContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_beam)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 93
            _la = self._input.LA(1)
            if not(_la==2 or _la==10):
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


    class LengthContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def equals(self):
            return self.getTypedRuleContext(MensParser.EqualsContext,0)


        def count(self):
            return self.getTypedRuleContext(MensParser.CountContext,0)


        def percent(self):
            return self.getTypedRuleContext(MensParser.PercentContext,0)


        def wholes(self):
            return self.getTypedRuleContext(MensParser.WholesContext,0)


        def getRuleIndex(self):
            return MensParser.RULE_length

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLength" ):
                listener.enterLength(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLength" ):
                listener.exitLength(self)




    def length(self):

        localctx = MensParser.LengthContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_length)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 95
            self.equals()
            self.state = 96
            self.count()
            self.state = 100
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,3,self._ctx)
            if la_ == 1:
                self.state = 97
                self.percent()
                self.state = 98
                self.wholes()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class EqualsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EQUALS(self):
            return self.getToken(MensParser.EQUALS, 0)

        def getRuleIndex(self):
            return MensParser.RULE_equals

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEquals" ):
                listener.enterEquals(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEquals" ):
                listener.exitEquals(self)




    def equals(self):

        localctx = MensParser.EqualsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_equals)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 102
            self.match(MensParser.EQUALS)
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
            return self.getToken(MensParser.NUMBER, 0)

        def getRuleIndex(self):
            return MensParser.RULE_count

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCount" ):
                listener.enterCount(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCount" ):
                listener.exitCount(self)




    def count(self):

        localctx = MensParser.CountContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_count)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 104
            self.match(MensParser.NUMBER)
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
            return self.getToken(MensParser.NUMBER, 0)

        def getRuleIndex(self):
            return MensParser.RULE_wholes

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterWholes" ):
                listener.enterWholes(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitWholes" ):
                listener.exitWholes(self)




    def wholes(self):

        localctx = MensParser.WholesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_wholes)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 106
            self.match(MensParser.NUMBER)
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSound" ):
                listener.enterSound(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSound" ):
                listener.exitSound(self)




    def sound(self):

        localctx = MensParser.SoundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_sound)
        self._la = 0 # Token type
        try:
            self.state = 122
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 108
                self.pitch()
                self.state = 109
                self.marks()
                self.state = 113
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==19:
                    self.state = 110
                    self.rest()
                    self.state = 111
                    self.marks()


                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 115
                self.rest()
                self.state = 116
                self.marks()
                self.state = 120
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==17:
                    self.state = 117
                    self.pitch()
                    self.state = 118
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAround" ):
                listener.enterAround(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAround" ):
                listener.exitAround(self)




    def around(self):

        localctx = MensParser.AroundContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_around)
        try:
            self.state = 138
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [17]:
                self.enterOuterAlt(localctx, 1)
                self.state = 124
                self.pitch()
                self.state = 125
                self.marks()
                self.state = 126
                self.figure()
                self.state = 127
                self.marks()
                self.state = 128
                self.rest()
                self.state = 129
                self.marks()
                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 2)
                self.state = 131
                self.rest()
                self.state = 132
                self.marks()
                self.state = 133
                self.figure()
                self.state = 134
                self.marks()
                self.state = 135
                self.pitch()
                self.state = 136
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

        def LONGA(self):
            return self.getToken(MensParser.LONGA, 0)

        def FIGURE(self):
            return self.getToken(MensParser.FIGURE, 0)

        def FUSA(self):
            return self.getToken(MensParser.FUSA, 0)

        def SEMIFUSA(self):
            return self.getToken(MensParser.SEMIFUSA, 0)

        def getRuleIndex(self):
            return MensParser.RULE_figure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFigure" ):
                listener.enterFigure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFigure" ):
                listener.exitFigure(self)




    def figure(self):

        localctx = MensParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 140
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 62) != 0)):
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPitch" ):
                listener.enterPitch(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPitch" ):
                listener.exitPitch(self)




    def pitch(self):

        localctx = MensParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 142
            self.letters()
            self.state = 147
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
            if la_ == 1:
                self.state = 143
                self.accidental()
                self.state = 145
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,8,self._ctx)
                if la_ == 1:
                    self.state = 144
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterShown" ):
                listener.enterShown(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitShown" ):
                listener.exitShown(self)




    def shown(self):

        localctx = MensParser.ShownContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_shown)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 149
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRest" ):
                listener.enterRest(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRest" ):
                listener.exitRest(self)




    def rest(self):

        localctx = MensParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 151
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMarks" ):
                listener.enterMarks(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMarks" ):
                listener.exitMarks(self)




    def marks(self):

        localctx = MensParser.MarksContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_marks)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 164
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,11,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 162
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,10,self._ctx)
                    if la_ == 1:
                        self.state = 153
                        self.qualifier()
                        pass

                    elif la_ == 2:
                        self.state = 154
                        self.ligature()
                        pass

                    elif la_ == 3:
                        self.state = 155
                        self.curve()
                        pass

                    elif la_ == 4:
                        self.state = 156
                        self.stem()
                        pass

                    elif la_ == 5:
                        self.state = 157
                        self.editorial()
                        pass

                    elif la_ == 6:
                        self.state = 158
                        self.articulation()
                        pass

                    elif la_ == 7:
                        self.state = 159
                        self.custom()
                        pass

                    elif la_ == 8:
                        self.state = 160
                        self.strayAccidental()
                        pass

                    elif la_ == 9:
                        self.state = 161
                        self.strayElision()
                        pass

             
                self.state = 166
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,11,self._ctx)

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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterQualifier" ):
                listener.enterQualifier(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitQualifier" ):
                listener.exitQualifier(self)




    def qualifier(self):

        localctx = MensParser.QualifierContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_qualifier)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 167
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLigature" ):
                listener.enterLigature(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLigature" ):
                listener.exitLigature(self)




    def ligature(self):

        localctx = MensParser.LigatureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_ligature)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 169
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterEditorial" ):
                listener.enterEditorial(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitEditorial" ):
                listener.exitEditorial(self)




    def editorial(self):

        localctx = MensParser.EditorialContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_editorial)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 171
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterArticulation" ):
                listener.enterArticulation(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitArticulation" ):
                listener.exitArticulation(self)




    def articulation(self):

        localctx = MensParser.ArticulationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_articulation)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 173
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

        def BEAM_END(self):
            return self.getToken(MensParser.BEAM_END, 0)

        def EQUALS(self):
            return self.getToken(MensParser.EQUALS, 0)

        def PERCENT(self):
            return self.getToken(MensParser.PERCENT, 0)

        def UNDERSCORE(self):
            return self.getToken(MensParser.UNDERSCORE, 0)

        def AT(self):
            return self.getToken(MensParser.AT, 0)

        def COMMA(self):
            return self.getToken(MensParser.COMMA, 0)

        def PERIOD(self):
            return self.getToken(MensParser.PERIOD, 0)

        def getRuleIndex(self):
            return MensParser.RULE_custom

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCustom" ):
                listener.enterCustom(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCustom" ):
                listener.exitCustom(self)




    def custom(self):

        localctx = MensParser.CustomContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_custom)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 175
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 235011072) != 0)):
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChord" ):
                listener.enterChord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChord" ):
                listener.exitChord(self)




    def chord(self):

        localctx = MensParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 177
            self.note()
            self.state = 182
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==24:
                self.state = 178
                self.match(MensParser.SPACE)
                self.state = 179
                self.note()
                self.state = 184
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 185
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLetters" ):
                listener.enterLetters(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLetters" ):
                listener.exitLetters(self)




    def letters(self):

        localctx = MensParser.LettersContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_letters)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 187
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAccidental" ):
                listener.enterAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAccidental" ):
                listener.exitAccidental(self)




    def accidental(self):

        localctx = MensParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 46, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 189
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayAccidental" ):
                listener.enterStrayAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayAccidental" ):
                listener.exitStrayAccidental(self)




    def strayAccidental(self):

        localctx = MensParser.StrayAccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 48, self.RULE_strayAccidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 191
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCurve" ):
                listener.enterCurve(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCurve" ):
                listener.exitCurve(self)




    def curve(self):

        localctx = MensParser.CurveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 50, self.RULE_curve)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 194
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==22:
                self.state = 193
                self.elision()


            self.state = 196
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterElision" ):
                listener.enterElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitElision" ):
                listener.exitElision(self)




    def elision(self):

        localctx = MensParser.ElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 52, self.RULE_elision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 198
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStrayElision" ):
                listener.enterStrayElision(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStrayElision" ):
                listener.exitStrayElision(self)




    def strayElision(self):

        localctx = MensParser.StrayElisionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 54, self.RULE_strayElision)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 200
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

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStem" ):
                listener.enterStem(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStem" ):
                listener.exitStem(self)




    def stem(self):

        localctx = MensParser.StemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 56, self.RULE_stem)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 202
            self.match(MensParser.STEM)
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
            return self.getToken(MensParser.PERCENT, 0)

        def getRuleIndex(self):
            return MensParser.RULE_percent

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPercent" ):
                listener.enterPercent(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPercent" ):
                listener.exitPercent(self)




    def percent(self):

        localctx = MensParser.PercentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 58, self.RULE_percent)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 204
            self.match(MensParser.PERCENT)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





