# Generated from FiguredBass.g4 by ANTLR 4.13.2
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
        4,1,11,82,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,5,0,26,8,0,10,0,
        12,0,29,9,0,1,0,1,0,1,1,1,1,4,1,35,8,1,11,1,12,1,36,1,2,5,2,40,8,
        2,10,2,12,2,43,9,2,1,2,1,2,5,2,47,8,2,10,2,12,2,50,9,2,1,2,4,2,53,
        8,2,11,2,12,2,54,3,2,57,8,2,1,3,1,3,1,4,1,4,1,4,1,4,1,4,1,4,1,4,
        3,4,68,8,4,1,5,1,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,1,9,1,10,1,10,1,10,
        0,0,11,0,2,4,6,8,10,12,14,16,18,20,0,0,83,0,22,1,0,0,0,2,34,1,0,
        0,0,4,56,1,0,0,0,6,58,1,0,0,0,8,67,1,0,0,0,10,69,1,0,0,0,12,71,1,
        0,0,0,14,73,1,0,0,0,16,75,1,0,0,0,18,77,1,0,0,0,20,79,1,0,0,0,22,
        27,3,2,1,0,23,24,5,10,0,0,24,26,3,2,1,0,25,23,1,0,0,0,26,29,1,0,
        0,0,27,25,1,0,0,0,27,28,1,0,0,0,28,30,1,0,0,0,29,27,1,0,0,0,30,31,
        5,0,0,1,31,1,1,0,0,0,32,35,3,4,2,0,33,35,5,9,0,0,34,32,1,0,0,0,34,
        33,1,0,0,0,35,36,1,0,0,0,36,34,1,0,0,0,36,37,1,0,0,0,37,3,1,0,0,
        0,38,40,3,8,4,0,39,38,1,0,0,0,40,43,1,0,0,0,41,39,1,0,0,0,41,42,
        1,0,0,0,42,44,1,0,0,0,43,41,1,0,0,0,44,48,3,6,3,0,45,47,3,8,4,0,
        46,45,1,0,0,0,47,50,1,0,0,0,48,46,1,0,0,0,48,49,1,0,0,0,49,57,1,
        0,0,0,50,48,1,0,0,0,51,53,3,8,4,0,52,51,1,0,0,0,53,54,1,0,0,0,54,
        52,1,0,0,0,54,55,1,0,0,0,55,57,1,0,0,0,56,41,1,0,0,0,56,52,1,0,0,
        0,57,5,1,0,0,0,58,59,5,1,0,0,59,7,1,0,0,0,60,68,3,10,5,0,61,68,3,
        12,6,0,62,68,3,14,7,0,63,68,3,16,8,0,64,68,3,18,9,0,65,68,3,20,10,
        0,66,68,5,8,0,0,67,60,1,0,0,0,67,61,1,0,0,0,67,62,1,0,0,0,67,63,
        1,0,0,0,67,64,1,0,0,0,67,65,1,0,0,0,67,66,1,0,0,0,68,9,1,0,0,0,69,
        70,5,2,0,0,70,11,1,0,0,0,71,72,5,3,0,0,72,13,1,0,0,0,73,74,5,4,0,
        0,74,15,1,0,0,0,75,76,5,5,0,0,76,17,1,0,0,0,77,78,5,6,0,0,78,19,
        1,0,0,0,79,80,5,7,0,0,80,21,1,0,0,0,8,27,34,36,41,48,54,56,67
    ]

class FiguredBassParser ( Parser ):

    grammarFileName = "FiguredBass.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "'K'", "<INVALID>", 
                     "':'" ]

    symbolicNames = [ "<INVALID>", "NUMBER", "ACCIDENTAL", "SLASH", "QUALITY", 
                      "EXTENDER", "PLACEHOLDER", "UNPRINTED", "STYLE", "DASH", 
                      "SPACE", "OTHER" ]

    RULE_stack = 0
    RULE_place = 1
    RULE_figure = 2
    RULE_number = 3
    RULE_sign = 4
    RULE_accidental = 5
    RULE_slash = 6
    RULE_quality = 7
    RULE_extender = 8
    RULE_placeholder = 9
    RULE_hidden = 10

    ruleNames =  [ "stack", "place", "figure", "number", "sign", "accidental", 
                   "slash", "quality", "extender", "placeholder", "hidden" ]

    EOF = Token.EOF
    NUMBER=1
    ACCIDENTAL=2
    SLASH=3
    QUALITY=4
    EXTENDER=5
    PLACEHOLDER=6
    UNPRINTED=7
    STYLE=8
    DASH=9
    SPACE=10
    OTHER=11

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class StackContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def place(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FiguredBassParser.PlaceContext)
            else:
                return self.getTypedRuleContext(FiguredBassParser.PlaceContext,i)


        def EOF(self):
            return self.getToken(FiguredBassParser.EOF, 0)

        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(FiguredBassParser.SPACE)
            else:
                return self.getToken(FiguredBassParser.SPACE, i)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_stack

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStack" ):
                listener.enterStack(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStack" ):
                listener.exitStack(self)




    def stack(self):

        localctx = FiguredBassParser.StackContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_stack)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 22
            self.place()
            self.state = 27
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==10:
                self.state = 23
                self.match(FiguredBassParser.SPACE)
                self.state = 24
                self.place()
                self.state = 29
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 30
            self.match(FiguredBassParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PlaceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def figure(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FiguredBassParser.FigureContext)
            else:
                return self.getTypedRuleContext(FiguredBassParser.FigureContext,i)


        def DASH(self, i:int=None):
            if i is None:
                return self.getTokens(FiguredBassParser.DASH)
            else:
                return self.getToken(FiguredBassParser.DASH, i)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_place

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPlace" ):
                listener.enterPlace(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPlace" ):
                listener.exitPlace(self)




    def place(self):

        localctx = FiguredBassParser.PlaceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_place)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 34 
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while True:
                self.state = 34
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [1, 2, 3, 4, 5, 6, 7, 8]:
                    self.state = 32
                    self.figure()
                    pass
                elif token in [9]:
                    self.state = 33
                    self.match(FiguredBassParser.DASH)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 36 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 1022) != 0)):
                    break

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

        def number(self):
            return self.getTypedRuleContext(FiguredBassParser.NumberContext,0)


        def sign(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FiguredBassParser.SignContext)
            else:
                return self.getTypedRuleContext(FiguredBassParser.SignContext,i)


        def getRuleIndex(self):
            return FiguredBassParser.RULE_figure

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFigure" ):
                listener.enterFigure(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFigure" ):
                listener.exitFigure(self)




    def figure(self):

        localctx = FiguredBassParser.FigureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_figure)
        self._la = 0 # Token type
        try:
            self.state = 56
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,6,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 41
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 508) != 0):
                    self.state = 38
                    self.sign()
                    self.state = 43
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 44
                self.number()
                self.state = 48
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,4,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 45
                        self.sign() 
                    self.state = 50
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,4,self._ctx)

                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 52 
                self._errHandler.sync(self)
                _alt = 1
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt == 1:
                        self.state = 51
                        self.sign()

                    else:
                        raise NoViableAltException(self)
                    self.state = 54 
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,5,self._ctx)

                pass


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
            return self.getToken(FiguredBassParser.NUMBER, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_number

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNumber" ):
                listener.enterNumber(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNumber" ):
                listener.exitNumber(self)




    def number(self):

        localctx = FiguredBassParser.NumberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_number)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 58
            self.match(FiguredBassParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SignContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def accidental(self):
            return self.getTypedRuleContext(FiguredBassParser.AccidentalContext,0)


        def slash(self):
            return self.getTypedRuleContext(FiguredBassParser.SlashContext,0)


        def quality(self):
            return self.getTypedRuleContext(FiguredBassParser.QualityContext,0)


        def extender(self):
            return self.getTypedRuleContext(FiguredBassParser.ExtenderContext,0)


        def placeholder(self):
            return self.getTypedRuleContext(FiguredBassParser.PlaceholderContext,0)


        def hidden(self):
            return self.getTypedRuleContext(FiguredBassParser.HiddenContext,0)


        def STYLE(self):
            return self.getToken(FiguredBassParser.STYLE, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_sign

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSign" ):
                listener.enterSign(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSign" ):
                listener.exitSign(self)




    def sign(self):

        localctx = FiguredBassParser.SignContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_sign)
        try:
            self.state = 67
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [2]:
                self.enterOuterAlt(localctx, 1)
                self.state = 60
                self.accidental()
                pass
            elif token in [3]:
                self.enterOuterAlt(localctx, 2)
                self.state = 61
                self.slash()
                pass
            elif token in [4]:
                self.enterOuterAlt(localctx, 3)
                self.state = 62
                self.quality()
                pass
            elif token in [5]:
                self.enterOuterAlt(localctx, 4)
                self.state = 63
                self.extender()
                pass
            elif token in [6]:
                self.enterOuterAlt(localctx, 5)
                self.state = 64
                self.placeholder()
                pass
            elif token in [7]:
                self.enterOuterAlt(localctx, 6)
                self.state = 65
                self.hidden()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 7)
                self.state = 66
                self.match(FiguredBassParser.STYLE)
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


    class AccidentalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def ACCIDENTAL(self):
            return self.getToken(FiguredBassParser.ACCIDENTAL, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_accidental

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAccidental" ):
                listener.enterAccidental(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAccidental" ):
                listener.exitAccidental(self)




    def accidental(self):

        localctx = FiguredBassParser.AccidentalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_accidental)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 69
            self.match(FiguredBassParser.ACCIDENTAL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SlashContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def SLASH(self):
            return self.getToken(FiguredBassParser.SLASH, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_slash

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSlash" ):
                listener.enterSlash(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSlash" ):
                listener.exitSlash(self)




    def slash(self):

        localctx = FiguredBassParser.SlashContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_slash)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 71
            self.match(FiguredBassParser.SLASH)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class QualityContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def QUALITY(self):
            return self.getToken(FiguredBassParser.QUALITY, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_quality

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterQuality" ):
                listener.enterQuality(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitQuality" ):
                listener.exitQuality(self)




    def quality(self):

        localctx = FiguredBassParser.QualityContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_quality)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 73
            self.match(FiguredBassParser.QUALITY)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExtenderContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EXTENDER(self):
            return self.getToken(FiguredBassParser.EXTENDER, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_extender

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterExtender" ):
                listener.enterExtender(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitExtender" ):
                listener.exitExtender(self)




    def extender(self):

        localctx = FiguredBassParser.ExtenderContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_extender)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 75
            self.match(FiguredBassParser.EXTENDER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PlaceholderContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def PLACEHOLDER(self):
            return self.getToken(FiguredBassParser.PLACEHOLDER, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_placeholder

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPlaceholder" ):
                listener.enterPlaceholder(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPlaceholder" ):
                listener.exitPlaceholder(self)




    def placeholder(self):

        localctx = FiguredBassParser.PlaceholderContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_placeholder)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 77
            self.match(FiguredBassParser.PLACEHOLDER)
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
            return self.getToken(FiguredBassParser.UNPRINTED, 0)

        def getRuleIndex(self):
            return FiguredBassParser.RULE_hidden

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterHidden" ):
                listener.enterHidden(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitHidden" ):
                listener.exitHidden(self)




    def hidden(self):

        localctx = FiguredBassParser.HiddenContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_hidden)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 79
            self.match(FiguredBassParser.UNPRINTED)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





