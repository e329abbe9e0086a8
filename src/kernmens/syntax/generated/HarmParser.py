# Generated from Harm.g4 by ANTLR 4.13.2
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
        4,1,17,110,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,1,0,1,0,1,0,3,0,28,
        8,0,1,0,3,0,31,8,0,1,0,3,0,34,8,0,1,0,1,0,1,1,1,1,1,1,1,1,1,2,1,
        2,1,2,1,2,1,3,1,3,1,4,3,4,49,8,4,1,4,1,4,3,4,53,8,4,1,4,1,4,1,4,
        1,4,3,4,59,8,4,1,4,1,4,4,4,63,8,4,11,4,12,4,64,1,4,5,4,68,8,4,10,
        4,12,4,71,9,4,1,4,3,4,74,8,4,3,4,76,8,4,1,4,5,4,79,8,4,10,4,12,4,
        82,9,4,1,5,3,5,85,8,5,1,5,1,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,3,9,96,
        8,9,1,9,1,9,1,10,1,10,1,11,1,11,1,11,3,11,105,8,11,1,11,3,11,108,
        8,11,1,11,0,0,12,0,2,4,6,8,10,12,14,16,18,20,22,0,0,114,0,27,1,0,
        0,0,2,37,1,0,0,0,4,41,1,0,0,0,6,45,1,0,0,0,8,48,1,0,0,0,10,84,1,
        0,0,0,12,88,1,0,0,0,14,90,1,0,0,0,16,92,1,0,0,0,18,95,1,0,0,0,20,
        99,1,0,0,0,22,101,1,0,0,0,24,28,3,8,4,0,25,28,3,2,1,0,26,28,3,6,
        3,0,27,24,1,0,0,0,27,25,1,0,0,0,27,26,1,0,0,0,28,30,1,0,0,0,29,31,
        3,4,2,0,30,29,1,0,0,0,30,31,1,0,0,0,31,33,1,0,0,0,32,34,5,12,0,0,
        33,32,1,0,0,0,33,34,1,0,0,0,34,35,1,0,0,0,35,36,5,0,0,1,36,1,1,0,
        0,0,37,38,5,13,0,0,38,39,3,8,4,0,39,40,5,14,0,0,40,3,1,0,0,0,41,
        42,5,15,0,0,42,43,3,8,4,0,43,44,5,16,0,0,44,5,1,0,0,0,45,46,5,8,
        0,0,46,7,1,0,0,0,47,49,5,10,0,0,48,47,1,0,0,0,48,49,1,0,0,0,49,58,
        1,0,0,0,50,52,3,10,5,0,51,53,3,12,6,0,52,51,1,0,0,0,52,53,1,0,0,
        0,53,59,1,0,0,0,54,59,3,14,7,0,55,56,3,16,8,0,56,57,3,10,5,0,57,
        59,1,0,0,0,58,50,1,0,0,0,58,54,1,0,0,0,58,55,1,0,0,0,59,75,1,0,0,
        0,60,62,3,20,10,0,61,63,3,18,9,0,62,61,1,0,0,0,63,64,1,0,0,0,64,
        62,1,0,0,0,64,65,1,0,0,0,65,76,1,0,0,0,66,68,3,18,9,0,67,66,1,0,
        0,0,68,71,1,0,0,0,69,67,1,0,0,0,69,70,1,0,0,0,70,73,1,0,0,0,71,69,
        1,0,0,0,72,74,3,20,10,0,73,72,1,0,0,0,73,74,1,0,0,0,74,76,1,0,0,
        0,75,60,1,0,0,0,75,69,1,0,0,0,76,80,1,0,0,0,77,79,3,22,11,0,78,77,
        1,0,0,0,79,82,1,0,0,0,80,78,1,0,0,0,80,81,1,0,0,0,81,9,1,0,0,0,82,
        80,1,0,0,0,83,85,5,3,0,0,84,83,1,0,0,0,84,85,1,0,0,0,85,86,1,0,0,
        0,86,87,5,1,0,0,87,11,1,0,0,0,88,89,5,4,0,0,89,13,1,0,0,0,90,91,
        5,2,0,0,91,15,1,0,0,0,92,93,5,11,0,0,93,17,1,0,0,0,94,96,5,5,0,0,
        95,94,1,0,0,0,95,96,1,0,0,0,96,97,1,0,0,0,97,98,5,6,0,0,98,19,1,
        0,0,0,99,100,5,7,0,0,100,21,1,0,0,0,101,107,5,9,0,0,102,104,3,10,
        5,0,103,105,5,4,0,0,104,103,1,0,0,0,104,105,1,0,0,0,105,108,1,0,
        0,0,106,108,3,14,7,0,107,102,1,0,0,0,107,106,1,0,0,0,108,23,1,0,
        0,0,15,27,30,33,48,52,58,64,69,73,75,80,84,95,104,107
    ]

class HarmParser ( Parser ):

    grammarFileName = "Harm.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'r'", "'/'", "'~'", "'?'", "';'", "'('", "')'", "'['", 
                     "']'" ]

    symbolicNames = [ "<INVALID>", "NUMERAL", "NAMED", "ALTERATION", "TRIAD", 
                      "QUALITY", "NUMBER", "INVERSION", "REST", "OF", "ENHARMONIC", 
                      "UNNAMED", "FERMATA", "OPEN", "CLOSE", "OPEN_BRACKET", 
                      "CLOSE_BRACKET", "OTHER" ]

    RULE_harmony = 0
    RULE_implied = 1
    RULE_alternate = 2
    RULE_rest = 3
    RULE_chord = 4
    RULE_degree = 5
    RULE_triad = 6
    RULE_named = 7
    RULE_unnamed = 8
    RULE_interval = 9
    RULE_inversion = 10
    RULE_secondary = 11

    ruleNames =  [ "harmony", "implied", "alternate", "rest", "chord", "degree", 
                   "triad", "named", "unnamed", "interval", "inversion", 
                   "secondary" ]

    EOF = Token.EOF
    NUMERAL=1
    NAMED=2
    ALTERATION=3
    TRIAD=4
    QUALITY=5
    NUMBER=6
    INVERSION=7
    REST=8
    OF=9
    ENHARMONIC=10
    UNNAMED=11
    FERMATA=12
    OPEN=13
    CLOSE=14
    OPEN_BRACKET=15
    CLOSE_BRACKET=16
    OTHER=17

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class HarmonyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(HarmParser.EOF, 0)

        def chord(self):
            return self.getTypedRuleContext(HarmParser.ChordContext,0)


        def implied(self):
            return self.getTypedRuleContext(HarmParser.ImpliedContext,0)


        def rest(self):
            return self.getTypedRuleContext(HarmParser.RestContext,0)


        def alternate(self):
            return self.getTypedRuleContext(HarmParser.AlternateContext,0)


        def FERMATA(self):
            return self.getToken(HarmParser.FERMATA, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_harmony

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterHarmony" ):
                listener.enterHarmony(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitHarmony" ):
                listener.exitHarmony(self)




    def harmony(self):

        localctx = HarmParser.HarmonyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_harmony)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 27
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 2, 3, 10, 11]:
                self.state = 24
                self.chord()
                pass
            elif token in [13]:
                self.state = 25
                self.implied()
                pass
            elif token in [8]:
                self.state = 26
                self.rest()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 30
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==15:
                self.state = 29
                self.alternate()


            self.state = 33
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==12:
                self.state = 32
                self.match(HarmParser.FERMATA)


            self.state = 35
            self.match(HarmParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ImpliedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN(self):
            return self.getToken(HarmParser.OPEN, 0)

        def chord(self):
            return self.getTypedRuleContext(HarmParser.ChordContext,0)


        def CLOSE(self):
            return self.getToken(HarmParser.CLOSE, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_implied

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterImplied" ):
                listener.enterImplied(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitImplied" ):
                listener.exitImplied(self)




    def implied(self):

        localctx = HarmParser.ImpliedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_implied)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 37
            self.match(HarmParser.OPEN)
            self.state = 38
            self.chord()
            self.state = 39
            self.match(HarmParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AlternateContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN_BRACKET(self):
            return self.getToken(HarmParser.OPEN_BRACKET, 0)

        def chord(self):
            return self.getTypedRuleContext(HarmParser.ChordContext,0)


        def CLOSE_BRACKET(self):
            return self.getToken(HarmParser.CLOSE_BRACKET, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_alternate

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAlternate" ):
                listener.enterAlternate(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAlternate" ):
                listener.exitAlternate(self)




    def alternate(self):

        localctx = HarmParser.AlternateContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_alternate)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 41
            self.match(HarmParser.OPEN_BRACKET)
            self.state = 42
            self.chord()
            self.state = 43
            self.match(HarmParser.CLOSE_BRACKET)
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
            return self.getToken(HarmParser.REST, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_rest

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRest" ):
                listener.enterRest(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRest" ):
                listener.exitRest(self)




    def rest(self):

        localctx = HarmParser.RestContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_rest)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 45
            self.match(HarmParser.REST)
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

        def degree(self):
            return self.getTypedRuleContext(HarmParser.DegreeContext,0)


        def named(self):
            return self.getTypedRuleContext(HarmParser.NamedContext,0)


        def unnamed(self):
            return self.getTypedRuleContext(HarmParser.UnnamedContext,0)


        def inversion(self):
            return self.getTypedRuleContext(HarmParser.InversionContext,0)


        def ENHARMONIC(self):
            return self.getToken(HarmParser.ENHARMONIC, 0)

        def secondary(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(HarmParser.SecondaryContext)
            else:
                return self.getTypedRuleContext(HarmParser.SecondaryContext,i)


        def triad(self):
            return self.getTypedRuleContext(HarmParser.TriadContext,0)


        def interval(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(HarmParser.IntervalContext)
            else:
                return self.getTypedRuleContext(HarmParser.IntervalContext,i)


        def getRuleIndex(self):
            return HarmParser.RULE_chord

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChord" ):
                listener.enterChord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChord" ):
                listener.exitChord(self)




    def chord(self):

        localctx = HarmParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 48
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==10:
                self.state = 47
                self.match(HarmParser.ENHARMONIC)


            self.state = 58
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 3]:
                self.state = 50
                self.degree()
                self.state = 52
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4:
                    self.state = 51
                    self.triad()


                pass
            elif token in [2]:
                self.state = 54
                self.named()
                pass
            elif token in [11]:
                self.state = 55
                self.unnamed()
                self.state = 56
                self.degree()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 75
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,9,self._ctx)
            if la_ == 1:
                self.state = 60
                self.inversion()
                self.state = 62 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 61
                    self.interval()
                    self.state = 64 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not (_la==5 or _la==6):
                        break

                pass

            elif la_ == 2:
                self.state = 69
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==5 or _la==6:
                    self.state = 66
                    self.interval()
                    self.state = 71
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 73
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==7:
                    self.state = 72
                    self.inversion()


                pass


            self.state = 80
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==9:
                self.state = 77
                self.secondary()
                self.state = 82
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DegreeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMERAL(self):
            return self.getToken(HarmParser.NUMERAL, 0)

        def ALTERATION(self):
            return self.getToken(HarmParser.ALTERATION, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_degree

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDegree" ):
                listener.enterDegree(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDegree" ):
                listener.exitDegree(self)




    def degree(self):

        localctx = HarmParser.DegreeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_degree)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 84
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==3:
                self.state = 83
                self.match(HarmParser.ALTERATION)


            self.state = 86
            self.match(HarmParser.NUMERAL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TriadContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def TRIAD(self):
            return self.getToken(HarmParser.TRIAD, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_triad

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTriad" ):
                listener.enterTriad(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTriad" ):
                listener.exitTriad(self)




    def triad(self):

        localctx = HarmParser.TriadContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_triad)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 88
            self.match(HarmParser.TRIAD)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NamedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAMED(self):
            return self.getToken(HarmParser.NAMED, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_named

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNamed" ):
                listener.enterNamed(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNamed" ):
                listener.exitNamed(self)




    def named(self):

        localctx = HarmParser.NamedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_named)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 90
            self.match(HarmParser.NAMED)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class UnnamedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def UNNAMED(self):
            return self.getToken(HarmParser.UNNAMED, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_unnamed

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterUnnamed" ):
                listener.enterUnnamed(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitUnnamed" ):
                listener.exitUnnamed(self)




    def unnamed(self):

        localctx = HarmParser.UnnamedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_unnamed)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 92
            self.match(HarmParser.UNNAMED)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class IntervalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(HarmParser.NUMBER, 0)

        def QUALITY(self):
            return self.getToken(HarmParser.QUALITY, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_interval

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterInterval" ):
                listener.enterInterval(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitInterval" ):
                listener.exitInterval(self)




    def interval(self):

        localctx = HarmParser.IntervalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_interval)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 95
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 94
                self.match(HarmParser.QUALITY)


            self.state = 97
            self.match(HarmParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class InversionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def INVERSION(self):
            return self.getToken(HarmParser.INVERSION, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_inversion

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterInversion" ):
                listener.enterInversion(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitInversion" ):
                listener.exitInversion(self)




    def inversion(self):

        localctx = HarmParser.InversionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_inversion)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 99
            self.match(HarmParser.INVERSION)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SecondaryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OF(self):
            return self.getToken(HarmParser.OF, 0)

        def degree(self):
            return self.getTypedRuleContext(HarmParser.DegreeContext,0)


        def named(self):
            return self.getTypedRuleContext(HarmParser.NamedContext,0)


        def TRIAD(self):
            return self.getToken(HarmParser.TRIAD, 0)

        def getRuleIndex(self):
            return HarmParser.RULE_secondary

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSecondary" ):
                listener.enterSecondary(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSecondary" ):
                listener.exitSecondary(self)




    def secondary(self):

        localctx = HarmParser.SecondaryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_secondary)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 101
            self.match(HarmParser.OF)
            self.state = 107
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1, 3]:
                self.state = 102
                self.degree()
                self.state = 104
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4:
                    self.state = 103
                    self.match(HarmParser.TRIAD)


                pass
            elif token in [2]:
                self.state = 106
                self.named()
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





