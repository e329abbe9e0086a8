# Generated from Musileng.g4 by ANTLR 4.13.2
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
        4,1,26,142,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,1,0,1,0,1,0,5,0,38,8,0,10,0,12,0,41,
        9,0,1,0,5,0,44,8,0,10,0,12,0,47,9,0,1,0,1,0,1,1,1,1,1,1,1,1,1,2,
        1,2,1,2,1,2,1,2,1,3,1,3,1,3,1,3,1,3,1,3,1,4,1,4,1,4,1,4,1,4,1,4,
        1,4,5,4,73,8,4,10,4,12,4,76,9,4,1,4,1,4,1,5,1,5,1,5,1,5,1,5,1,5,
        1,5,5,5,87,8,5,10,5,12,5,90,9,5,1,5,1,5,1,6,1,6,1,6,1,6,5,6,98,8,
        6,10,6,12,6,101,9,6,1,6,1,6,1,7,1,7,1,7,1,7,3,7,109,8,7,1,7,1,7,
        1,7,1,7,1,7,1,7,1,7,1,8,1,8,1,8,1,8,1,8,1,8,1,9,1,9,3,9,126,8,9,
        1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,14,1,14,1,15,1,15,1,16,
        1,16,1,16,0,0,17,0,2,4,6,8,10,12,14,16,18,20,22,24,26,28,30,32,0,
        2,1,0,17,18,1,0,22,23,134,0,34,1,0,0,0,2,50,1,0,0,0,4,54,1,0,0,0,
        6,59,1,0,0,0,8,65,1,0,0,0,10,79,1,0,0,0,12,93,1,0,0,0,14,104,1,0,
        0,0,16,117,1,0,0,0,18,123,1,0,0,0,20,127,1,0,0,0,22,129,1,0,0,0,
        24,131,1,0,0,0,26,133,1,0,0,0,28,135,1,0,0,0,30,137,1,0,0,0,32,139,
        1,0,0,0,34,35,3,2,1,0,35,39,3,4,2,0,36,38,3,6,3,0,37,36,1,0,0,0,
        38,41,1,0,0,0,39,37,1,0,0,0,39,40,1,0,0,0,40,45,1,0,0,0,41,39,1,
        0,0,0,42,44,3,8,4,0,43,42,1,0,0,0,44,47,1,0,0,0,45,43,1,0,0,0,45,
        46,1,0,0,0,46,48,1,0,0,0,47,45,1,0,0,0,48,49,5,0,0,1,49,1,1,0,0,
        0,50,51,5,1,0,0,51,52,3,18,9,0,52,53,3,30,15,0,53,3,1,0,0,0,54,55,
        5,2,0,0,55,56,3,30,15,0,56,57,5,3,0,0,57,58,3,30,15,0,58,5,1,0,0,
        0,59,60,5,4,0,0,60,61,3,32,16,0,61,62,5,5,0,0,62,63,3,28,14,0,63,
        64,5,6,0,0,64,7,1,0,0,0,65,66,5,7,0,0,66,67,5,8,0,0,67,68,3,28,14,
        0,68,69,5,9,0,0,69,74,5,10,0,0,70,73,3,12,6,0,71,73,3,10,5,0,72,
        70,1,0,0,0,72,71,1,0,0,0,73,76,1,0,0,0,74,72,1,0,0,0,74,75,1,0,0,
        0,75,77,1,0,0,0,76,74,1,0,0,0,77,78,5,11,0,0,78,9,1,0,0,0,79,80,
        5,12,0,0,80,81,5,8,0,0,81,82,3,28,14,0,82,83,5,9,0,0,83,88,5,10,
        0,0,84,87,3,12,6,0,85,87,3,10,5,0,86,84,1,0,0,0,86,85,1,0,0,0,87,
        90,1,0,0,0,88,86,1,0,0,0,88,89,1,0,0,0,89,91,1,0,0,0,90,88,1,0,0,
        0,91,92,5,11,0,0,92,11,1,0,0,0,93,94,5,13,0,0,94,99,5,10,0,0,95,
        98,3,14,7,0,96,98,3,16,8,0,97,95,1,0,0,0,97,96,1,0,0,0,98,101,1,
        0,0,0,99,97,1,0,0,0,99,100,1,0,0,0,100,102,1,0,0,0,101,99,1,0,0,
        0,102,103,5,11,0,0,103,13,1,0,0,0,104,105,5,14,0,0,105,106,5,8,0,
        0,106,108,3,22,11,0,107,109,3,24,12,0,108,107,1,0,0,0,108,109,1,
        0,0,0,109,110,1,0,0,0,110,111,5,15,0,0,111,112,3,28,14,0,112,113,
        5,15,0,0,113,114,3,18,9,0,114,115,5,9,0,0,115,116,5,6,0,0,116,15,
        1,0,0,0,117,118,5,16,0,0,118,119,5,8,0,0,119,120,3,18,9,0,120,121,
        5,9,0,0,121,122,5,6,0,0,122,17,1,0,0,0,123,125,3,20,10,0,124,126,
        3,26,13,0,125,124,1,0,0,0,125,126,1,0,0,0,126,19,1,0,0,0,127,128,
        5,20,0,0,128,21,1,0,0,0,129,130,5,21,0,0,130,23,1,0,0,0,131,132,
        7,0,0,0,132,25,1,0,0,0,133,134,5,19,0,0,134,27,1,0,0,0,135,136,7,
        1,0,0,136,29,1,0,0,0,137,138,5,22,0,0,138,31,1,0,0,0,139,140,5,23,
        0,0,140,33,1,0,0,0,10,39,45,72,74,86,88,97,99,108,125
    ]

class MusilengParser ( Parser ):

    grammarFileName = "Musileng.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'#tempo'", "'#compas'", "'/'", "'const'", 
                     "'='", "';'", "'voz'", "'('", "')'", "'{'", "'}'", 
                     "'repetir'", "'compas'", "'nota'", "','", "'silencio'", 
                     "'+'", "'-'", "'.'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "FIGURE", "STEP", "NUMBER", "NAME", "COMMENT", "BLANK", 
                      "OTHER" ]

    RULE_piece = 0
    RULE_tempo = 1
    RULE_meter = 2
    RULE_constant = 3
    RULE_voice = 4
    RULE_repeat = 5
    RULE_measure = 6
    RULE_note = 7
    RULE_rest = 8
    RULE_duration = 9
    RULE_figure = 10
    RULE_step = 11
    RULE_accidental = 12
    RULE_dot = 13
    RULE_value = 14
    RULE_number = 15
    RULE_name = 16

    ruleNames =  [ "piece", "tempo", "meter", "constant", "voice", "repeat", 
                   "measure", "note", "rest", "duration", "figure", "step", 
                   "accidental", "dot", "value", "number", "name" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    T__7=8
    T__8=9
    T__9=10
    T__10=11
    T__11=12
    T__12=13
    T__13=14
    T__14=15
    T__15=16
    T__16=17
    T__17=18
    T__18=19
    FIGURE=20
    STEP=21
    NUMBER=22
    NAME=23
    COMMENT=24
    BLANK=25
    OTHER=26

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class PieceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def tempo(self):
            return self.getTypedRuleContext(MusilengParser.TempoContext,0)


        def meter(self):
            return self.getTypedRuleContext(MusilengParser.MeterContext,0)


        def EOF(self):
            return self.getToken(MusilengParser.EOF, 0)

        def constant(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.ConstantContext)
            else:
                return self.getTypedRuleContext(MusilengParser.ConstantContext,i)


        def voice(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.VoiceContext)
            else:
                return self.getTypedRuleContext(MusilengParser.VoiceContext,i)


        def getRuleIndex(self):
            return MusilengParser.RULE_piece

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPiece" ):
                listener.enterPiece(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPiece" ):
                listener.exitPiece(self)




    def piece(self):

        localctx = MusilengParser.PieceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_piece)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 34
            self.tempo()
            self.state = 35
            self.meter()
            self.state = 39
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 36
                self.constant()
                self.state = 41
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 45
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==7:
                self.state = 42
                self.voice()
                self.state = 47
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 48
            self.match(MusilengParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TempoContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def duration(self):
            return self.getTypedRuleContext(MusilengParser.DurationContext,0)


        def number(self):
            return self.getTypedRuleContext(MusilengParser.NumberContext,0)


        def getRuleIndex(self):
            return MusilengParser.RULE_tempo

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTempo" ):
                listener.enterTempo(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTempo" ):
                listener.exitTempo(self)




    def tempo(self):

        localctx = MusilengParser.TempoContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_tempo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 50
            self.match(MusilengParser.T__0)
            self.state = 51
            self.duration()
            self.state = 52
            self.number()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MeterContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def number(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.NumberContext)
            else:
                return self.getTypedRuleContext(MusilengParser.NumberContext,i)


        def getRuleIndex(self):
            return MusilengParser.RULE_meter

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMeter" ):
                listener.enterMeter(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMeter" ):
                listener.exitMeter(self)




    def meter(self):

        localctx = MusilengParser.MeterContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_meter)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 54
            self.match(MusilengParser.T__1)
            self.state = 55
            self.number()
            self.state = 56
            self.match(MusilengParser.T__2)
            self.state = 57
            self.number()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ConstantContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def name(self):
            return self.getTypedRuleContext(MusilengParser.NameContext,0)


        def value(self):
            return self.getTypedRuleContext(MusilengParser.ValueContext,0)


        def getRuleIndex(self):
            return MusilengParser.RULE_constant

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterConstant" ):
                listener.enterConstant(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitConstant" ):
                listener.exitConstant(self)




    def constant(self):

        localctx = MusilengParser.ConstantContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_constant)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 59
            self.match(MusilengParser.T__3)
            self.state = 60
            self.name()
            self.state = 61
            self.match(MusilengParser.T__4)
            self.state = 62
            self.value()
            self.state = 63
            self.match(MusilengParser.T__5)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class VoiceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def value(self):
            return self.getTypedRuleContext(MusilengParser.ValueContext,0)


        def measure(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.MeasureContext)
            else:
                return self.getTypedRuleContext(MusilengParser.MeasureContext,i)


        def repeat(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.RepeatContext)
            else:
                return self.getTypedRuleContext(MusilengParser.RepeatContext,i)


        def getRuleIndex(self):
            return MusilengParser.RULE_voice

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterVoice" ):
                listener.enterVoice(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitVoice" ):
                listener.exitVoice(self)




    def voice(self):

        localctx = MusilengParser.VoiceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_voice)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 65
            self.match(MusilengParser.T__6)
            self.state = 66
            self.match(MusilengParser.T__7)
            self.state = 67
            self.value()
            self.state = 68
            self.match(MusilengParser.T__8)
            self.state = 69
            self.match(MusilengParser.T__9)
            self.state = 74
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==12 or _la==13:
                self.state = 72
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [13]:
                    self.state = 70
                    self.measure()
                    pass
                elif token in [12]:
                    self.state = 71
                    self.repeat()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 76
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 77
            self.match(MusilengParser.T__10)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RepeatContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def value(self):
            return self.getTypedRuleContext(MusilengParser.ValueContext,0)


        def measure(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.MeasureContext)
            else:
                return self.getTypedRuleContext(MusilengParser.MeasureContext,i)


        def repeat(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.RepeatContext)
            else:
                return self.getTypedRuleContext(MusilengParser.RepeatContext,i)


        def getRuleIndex(self):
            return MusilengParser.RULE_repeat

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRepeat" ):
                listener.enterRepeat(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRepeat" ):
                listener.exitRepeat(self)




    def repeat(self):

        localctx = MusilengParser.RepeatContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_repeat)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 79
            self.match(MusilengParser.T__11)
            self.state = 80
            self.match(MusilengParser.T__7)
            self.state = 81
            self.value()
            self.state = 82
            self.match(MusilengParser.T__8)
            self.state = 83
            self.match(MusilengParser.T__9)
            self.state = 88
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==12 or _la==13:
                self.state = 86
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [13]:
                    self.state = 84
                    self.measure()
                    pass
                elif token in [12]:
                    self.state = 85
                    self.repeat()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 90
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 91
            self.match(MusilengParser.T__10)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MeasureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def note(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.NoteContext)
            else:
                return self.getTypedRuleContext(MusilengParser.NoteContext,i)


        def rest(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(MusilengParser.RestContext)
            else:
                return self.getTypedRuleContext(MusilengParser.RestContext,i)


        def getRuleIndex(self):
            return MusilengParser.RULE_measure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMeasure" ):
                listener.enterMeasure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMeasure" ):
                listener.exitMeasure(self)




    def measure(self):

        localctx = MusilengParser.MeasureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_measure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 93
            self.match(MusilengParser.T__12)
            self.state = 94
            self.match(MusilengParser.T__9)
            self.state = 99
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==14 or _la==16:
                self.state = 97
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [14]:
                    self.state = 95
                    self.note()
                    pass
                elif token in [16]:
                    self.state = 96
                    self.rest()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 101
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 102
            self.match(MusilengParser.T__10)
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

        def step(self):
            return self.getTypedRuleContext(MusilengParser.StepContext,0)


        def value(self):
            return self.getTypedRuleContext(MusilengParser.ValueContext,0)


        def duration(self):
            return self.getTypedRuleContext(MusilengParser.DurationContext,0)


        def accidental(self):
            return self.getTypedRuleContext(MusilengParser.AccidentalContext,0)


        def getRuleIndex(self):
            return MusilengParser.RULE_note

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNote" ):
                listener.enterNote(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNote" ):
                listener.exitNote(self)




    def note(self):

        localctx = MusilengParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 104
            self.match(MusilengParser.T__13)
            self.state = 105
            self.match(MusilengParser.T__7)
            self.state = 106
            self.step()
            self.state = 108
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==17 or _la==18:
                self.state = 107
                self.accidental()


            self.state = 110
            self.match(MusilengParser.T__14)
            self.state = 111
            self.value()
            self.state = 112
            self.match(MusilengParser.T__14)
            self.state = 113
            self.duration()
            self.state = 114
            self.match(MusilengParser.T__8)
            self.state = 115
            self.match(MusilengParser.T__5)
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

        def duration(self):
            return self.getTypedRuleContext(MusilengParser.DurationContext,0)


        def getRuleIndex(self):
            return MusilengParser.RULE_rest

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRest" ):
                listener.enterRest(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRest" ):
                listener.exitRest(self)




    def rest(self):

        localctx = MusilengParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 117
            self.match(MusilengParser.T__15)
            self.state = 118
            self.match(MusilengParser.T__7)
            self.state = 119
            self.duration()
            self.state = 120
            self.match(MusilengParser.T__8)
            self.state = 121
            self.match(MusilengParser.T__5)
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

        def figure(self):
            return self.getTypedRuleContext(MusilengParser.FigureContext,0)


        def dot(self):
            return self.getTypedRuleContext(MusilengParser.DotContext,0)


        def getRuleIndex(self):
            return MusilengParser.RULE_duration

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDuration" ):
                listener.enterDuration(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDuration" ):
                listener.exitDuration(self)




    def duration(self):

        localctx = MusilengParser.DurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_duration)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 123
            self.figure()
            self.state = 125
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==19:
                self.state = 124
                self.dot()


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

        def FIGURE(self):
            return self.getToken(MusilengParser.FIGURE, 0)

        def getRuleIndex(self):
            return MusilengParser.RULE_figure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFigure" ):
                listener.enterFigure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFigure" ):
                listener.exitFigure(self)




    def figure(self):

        localctx = MusilengParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_figure)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 127
            self.match(MusilengParser.FIGURE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StepContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def STEP(self):
            return self.getToken(MusilengParser.STEP, 0)

        def getRuleIndex(self):
            return MusilengParser.RULE_step

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStep" ):
                listener.enterStep(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStep" ):
                listener.exitStep(self)




    def step(self):

        localctx = MusilengParser.StepContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_step)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 129
            self.match(MusilengParser.STEP)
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


        def getRuleIndex(self):
            return MusilengParser.RULE_accidental

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAccidental" ):
                listener.enterAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAccidental" ):
                listener.exitAccidental(self)




    def accidental(self):

        localctx = MusilengParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_accidental)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 131
            _la = self._input.LA(1)
            if not(_la==17 or _la==18):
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


    class DotContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return MusilengParser.RULE_dot

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDot" ):
                listener.enterDot(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDot" ):
                listener.exitDot(self)




    def dot(self):

        localctx = MusilengParser.DotContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_dot)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 133
            self.match(MusilengParser.T__18)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ValueContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(MusilengParser.NUMBER, 0)

        def NAME(self):
            return self.getToken(MusilengParser.NAME, 0)

        def getRuleIndex(self):
            return MusilengParser.RULE_value

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterValue" ):
                listener.enterValue(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitValue" ):
                listener.exitValue(self)




    def value(self):

        localctx = MusilengParser.ValueContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_value)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 135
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


    class NumberContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(MusilengParser.NUMBER, 0)

        def getRuleIndex(self):
            return MusilengParser.RULE_number

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNumber" ):
                listener.enterNumber(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNumber" ):
                listener.exitNumber(self)




    def number(self):

        localctx = MusilengParser.NumberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_number)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 137
            self.match(MusilengParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NameContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(MusilengParser.NAME, 0)

        def getRuleIndex(self):
            return MusilengParser.RULE_name

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterName" ):
                listener.enterName(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitName" ):
                listener.exitName(self)




    def name(self):

        localctx = MusilengParser.NameContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_name)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 139
            self.match(MusilengParser.NAME)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





