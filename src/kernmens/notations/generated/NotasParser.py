# Generated from Notas.g4 by ANTLR 4.13.2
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
        4,1,17,96,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        1,0,1,0,1,0,1,0,5,0,33,8,0,10,0,12,0,36,9,0,1,0,1,0,1,1,3,1,41,8,
        1,1,1,1,1,3,1,45,8,1,5,1,47,8,1,10,1,12,1,50,9,1,1,2,1,2,1,3,1,3,
        1,3,3,3,57,8,3,1,4,1,4,1,4,1,4,3,4,63,8,4,1,4,1,4,1,4,1,4,1,4,3,
        4,70,8,4,1,5,1,5,1,5,1,5,1,5,1,6,1,6,1,6,1,6,1,6,1,7,1,7,1,8,1,8,
        1,9,1,9,1,10,1,10,1,11,1,11,1,12,1,12,1,13,1,13,1,13,0,0,14,0,2,
        4,6,8,10,12,14,16,18,20,22,24,26,0,1,2,0,1,2,15,15,90,0,28,1,0,0,
        0,2,40,1,0,0,0,4,51,1,0,0,0,6,53,1,0,0,0,8,69,1,0,0,0,10,71,1,0,
        0,0,12,76,1,0,0,0,14,81,1,0,0,0,16,83,1,0,0,0,18,85,1,0,0,0,20,87,
        1,0,0,0,22,89,1,0,0,0,24,91,1,0,0,0,26,93,1,0,0,0,28,34,3,2,1,0,
        29,30,3,4,2,0,30,31,3,2,1,0,31,33,1,0,0,0,32,29,1,0,0,0,33,36,1,
        0,0,0,34,32,1,0,0,0,34,35,1,0,0,0,35,37,1,0,0,0,36,34,1,0,0,0,37,
        38,5,0,0,1,38,1,1,0,0,0,39,41,3,6,3,0,40,39,1,0,0,0,40,41,1,0,0,
        0,41,48,1,0,0,0,42,44,3,8,4,0,43,45,3,6,3,0,44,43,1,0,0,0,44,45,
        1,0,0,0,45,47,1,0,0,0,46,42,1,0,0,0,47,50,1,0,0,0,48,46,1,0,0,0,
        48,49,1,0,0,0,49,3,1,0,0,0,50,48,1,0,0,0,51,52,7,0,0,0,52,5,1,0,
        0,0,53,54,3,14,7,0,54,56,3,16,8,0,55,57,3,18,9,0,56,55,1,0,0,0,56,
        57,1,0,0,0,57,7,1,0,0,0,58,59,5,3,0,0,59,62,5,4,0,0,60,63,3,20,10,
        0,61,63,3,22,11,0,62,60,1,0,0,0,62,61,1,0,0,0,63,64,1,0,0,0,64,65,
        5,5,0,0,65,70,1,0,0,0,66,70,3,22,11,0,67,70,3,10,5,0,68,70,3,12,
        6,0,69,58,1,0,0,0,69,66,1,0,0,0,69,67,1,0,0,0,69,68,1,0,0,0,70,9,
        1,0,0,0,71,72,5,6,0,0,72,73,5,4,0,0,73,74,3,24,12,0,74,75,5,5,0,
        0,75,11,1,0,0,0,76,77,5,7,0,0,77,78,5,4,0,0,78,79,3,26,13,0,79,80,
        5,5,0,0,80,13,1,0,0,0,81,82,5,8,0,0,82,15,1,0,0,0,83,84,5,9,0,0,
        84,17,1,0,0,0,85,86,5,10,0,0,86,19,1,0,0,0,87,88,5,11,0,0,88,21,
        1,0,0,0,89,90,5,12,0,0,90,23,1,0,0,0,91,92,5,14,0,0,92,25,1,0,0,
        0,93,94,5,13,0,0,94,27,1,0,0,0,7,34,40,44,48,56,62,69
    ]

class NotasParser ( Parser ):

    grammarFileName = "Notas.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "'-'", "'|'", "'mod'", "'('", "')'", "'instrumento'", 
                     "'tempo'" ]

    symbolicNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                      "PITCH", "TIME", "DURATION", "OCTAVE", "USUAL_DURATION", 
                      "NUMBER", "WORD", "NEWLINE", "BLANK", "OTHER" ]

    RULE_piece = 0
    RULE_run = 1
    RULE_separator = 2
    RULE_note = 3
    RULE_setting = 4
    RULE_instrument = 5
    RULE_tempo = 6
    RULE_pitch = 7
    RULE_time = 8
    RULE_duration = 9
    RULE_octave = 10
    RULE_usualDuration = 11
    RULE_word = 12
    RULE_number = 13

    ruleNames =  [ "piece", "run", "separator", "note", "setting", "instrument", 
                   "tempo", "pitch", "time", "duration", "octave", "usualDuration", 
                   "word", "number" ]

    EOF = Token.EOF
    T__0=1
    T__1=2
    T__2=3
    T__3=4
    T__4=5
    T__5=6
    T__6=7
    PITCH=8
    TIME=9
    DURATION=10
    OCTAVE=11
    USUAL_DURATION=12
    NUMBER=13
    WORD=14
    NEWLINE=15
    BLANK=16
    OTHER=17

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

        def run(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NotasParser.RunContext)
            else:
                return self.getTypedRuleContext(NotasParser.RunContext,i)


        def EOF(self):
            return self.getToken(NotasParser.EOF, 0)

        def separator(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NotasParser.SeparatorContext)
            else:
                return self.getTypedRuleContext(NotasParser.SeparatorContext,i)


        def getRuleIndex(self):
            return NotasParser.RULE_piece

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPiece" ):
                listener.enterPiece(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPiece" ):
                listener.exitPiece(self)




    def piece(self):

        localctx = NotasParser.PieceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_piece)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 28
            self.run()
            self.state = 34
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 32774) != 0):
                self.state = 29
                self.separator()
                self.state = 30
                self.run()
                self.state = 36
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 37
            self.match(NotasParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RunContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def note(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NotasParser.NoteContext)
            else:
                return self.getTypedRuleContext(NotasParser.NoteContext,i)


        def setting(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(NotasParser.SettingContext)
            else:
                return self.getTypedRuleContext(NotasParser.SettingContext,i)


        def getRuleIndex(self):
            return NotasParser.RULE_run

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRun" ):
                listener.enterRun(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRun" ):
                listener.exitRun(self)




    def run(self):

        localctx = NotasParser.RunContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_run)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 40
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==8:
                self.state = 39
                self.note()


            self.state = 48
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 4296) != 0):
                self.state = 42
                self.setting()
                self.state = 44
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==8:
                    self.state = 43
                    self.note()


                self.state = 50
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SeparatorContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NEWLINE(self):
            return self.getToken(NotasParser.NEWLINE, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_separator

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSeparator" ):
                listener.enterSeparator(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSeparator" ):
                listener.exitSeparator(self)




    def separator(self):

        localctx = NotasParser.SeparatorContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_separator)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 51
            _la = self._input.LA(1)
            if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 32774) != 0)):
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


    class NoteContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def pitch(self):
            return self.getTypedRuleContext(NotasParser.PitchContext,0)


        def time(self):
            return self.getTypedRuleContext(NotasParser.TimeContext,0)


        def duration(self):
            return self.getTypedRuleContext(NotasParser.DurationContext,0)


        def getRuleIndex(self):
            return NotasParser.RULE_note

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNote" ):
                listener.enterNote(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNote" ):
                listener.exitNote(self)




    def note(self):

        localctx = NotasParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 53
            self.pitch()
            self.state = 54
            self.time()
            self.state = 56
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==10:
                self.state = 55
                self.duration()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SettingContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def octave(self):
            return self.getTypedRuleContext(NotasParser.OctaveContext,0)


        def usualDuration(self):
            return self.getTypedRuleContext(NotasParser.UsualDurationContext,0)


        def instrument(self):
            return self.getTypedRuleContext(NotasParser.InstrumentContext,0)


        def tempo(self):
            return self.getTypedRuleContext(NotasParser.TempoContext,0)


        def getRuleIndex(self):
            return NotasParser.RULE_setting

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSetting" ):
                listener.enterSetting(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSetting" ):
                listener.exitSetting(self)




    def setting(self):

        localctx = NotasParser.SettingContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_setting)
        try:
            self.state = 69
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [3]:
                self.enterOuterAlt(localctx, 1)
                self.state = 58
                self.match(NotasParser.T__2)
                self.state = 59
                self.match(NotasParser.T__3)
                self.state = 62
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [11]:
                    self.state = 60
                    self.octave()
                    pass
                elif token in [12]:
                    self.state = 61
                    self.usualDuration()
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 64
                self.match(NotasParser.T__4)
                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 2)
                self.state = 66
                self.usualDuration()
                pass
            elif token in [6]:
                self.enterOuterAlt(localctx, 3)
                self.state = 67
                self.instrument()
                pass
            elif token in [7]:
                self.enterOuterAlt(localctx, 4)
                self.state = 68
                self.tempo()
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


    class InstrumentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def word(self):
            return self.getTypedRuleContext(NotasParser.WordContext,0)


        def getRuleIndex(self):
            return NotasParser.RULE_instrument

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterInstrument" ):
                listener.enterInstrument(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitInstrument" ):
                listener.exitInstrument(self)




    def instrument(self):

        localctx = NotasParser.InstrumentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_instrument)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 71
            self.match(NotasParser.T__5)
            self.state = 72
            self.match(NotasParser.T__3)
            self.state = 73
            self.word()
            self.state = 74
            self.match(NotasParser.T__4)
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

        def number(self):
            return self.getTypedRuleContext(NotasParser.NumberContext,0)


        def getRuleIndex(self):
            return NotasParser.RULE_tempo

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTempo" ):
                listener.enterTempo(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTempo" ):
                listener.exitTempo(self)




    def tempo(self):

        localctx = NotasParser.TempoContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_tempo)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 76
            self.match(NotasParser.T__6)
            self.state = 77
            self.match(NotasParser.T__3)
            self.state = 78
            self.number()
            self.state = 79
            self.match(NotasParser.T__4)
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

        def PITCH(self):
            return self.getToken(NotasParser.PITCH, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_pitch

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPitch" ):
                listener.enterPitch(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPitch" ):
                listener.exitPitch(self)




    def pitch(self):

        localctx = NotasParser.PitchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_pitch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 81
            self.match(NotasParser.PITCH)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TimeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def TIME(self):
            return self.getToken(NotasParser.TIME, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_time

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTime" ):
                listener.enterTime(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTime" ):
                listener.exitTime(self)




    def time(self):

        localctx = NotasParser.TimeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_time)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 83
            self.match(NotasParser.TIME)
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

        def DURATION(self):
            return self.getToken(NotasParser.DURATION, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_duration

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDuration" ):
                listener.enterDuration(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDuration" ):
                listener.exitDuration(self)




    def duration(self):

        localctx = NotasParser.DurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_duration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 85
            self.match(NotasParser.DURATION)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class OctaveContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OCTAVE(self):
            return self.getToken(NotasParser.OCTAVE, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_octave

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterOctave" ):
                listener.enterOctave(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitOctave" ):
                listener.exitOctave(self)




    def octave(self):

        localctx = NotasParser.OctaveContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_octave)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 87
            self.match(NotasParser.OCTAVE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class UsualDurationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def USUAL_DURATION(self):
            return self.getToken(NotasParser.USUAL_DURATION, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_usualDuration

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterUsualDuration" ):
                listener.enterUsualDuration(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitUsualDuration" ):
                listener.exitUsualDuration(self)




    def usualDuration(self):

        localctx = NotasParser.UsualDurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_usualDuration)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 89
            self.match(NotasParser.USUAL_DURATION)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class WordContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def WORD(self):
            return self.getToken(NotasParser.WORD, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_word

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterWord" ):
                listener.enterWord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitWord" ):
                listener.exitWord(self)




    def word(self):

        localctx = NotasParser.WordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_word)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 91
            self.match(NotasParser.WORD)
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
            return self.getToken(NotasParser.NUMBER, 0)

        def getRuleIndex(self):
            return NotasParser.RULE_number

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNumber" ):
                listener.enterNumber(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNumber" ):
                listener.exitNumber(self)




    def number(self):

        localctx = NotasParser.NumberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_number)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 93
            self.match(NotasParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





