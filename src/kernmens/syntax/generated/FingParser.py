# Generated from Fing.g4 by ANTLR 4.13.2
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
        4,1,7,47,2,0,7,0,2,1,7,1,2,2,7,2,1,0,3,0,8,8,0,1,0,1,0,3,0,12,8,
        0,1,0,1,0,3,0,16,8,0,1,0,1,0,3,0,20,8,0,5,0,22,8,0,10,0,12,0,25,
        9,0,1,0,1,0,1,1,3,1,30,8,1,1,1,1,1,3,1,34,8,1,1,1,5,1,37,8,1,10,
        1,12,1,40,9,1,1,1,3,1,43,8,1,1,2,1,2,1,2,0,0,3,0,2,4,0,1,1,0,2,3,
        52,0,7,1,0,0,0,2,29,1,0,0,0,4,44,1,0,0,0,6,8,5,4,0,0,7,6,1,0,0,0,
        7,8,1,0,0,0,8,9,1,0,0,0,9,11,3,2,1,0,10,12,5,5,0,0,11,10,1,0,0,0,
        11,12,1,0,0,0,12,23,1,0,0,0,13,15,5,6,0,0,14,16,5,4,0,0,15,14,1,
        0,0,0,15,16,1,0,0,0,16,17,1,0,0,0,17,19,3,2,1,0,18,20,5,5,0,0,19,
        18,1,0,0,0,19,20,1,0,0,0,20,22,1,0,0,0,21,13,1,0,0,0,22,25,1,0,0,
        0,23,21,1,0,0,0,23,24,1,0,0,0,24,26,1,0,0,0,25,23,1,0,0,0,26,27,
        5,0,0,1,27,1,1,0,0,0,28,30,5,2,0,0,29,28,1,0,0,0,29,30,1,0,0,0,30,
        31,1,0,0,0,31,38,3,4,2,0,32,34,5,2,0,0,33,32,1,0,0,0,33,34,1,0,0,
        0,34,35,1,0,0,0,35,37,3,4,2,0,36,33,1,0,0,0,37,40,1,0,0,0,38,36,
        1,0,0,0,38,39,1,0,0,0,39,42,1,0,0,0,40,38,1,0,0,0,41,43,7,0,0,0,
        42,41,1,0,0,0,42,43,1,0,0,0,43,3,1,0,0,0,44,45,5,1,0,0,45,5,1,0,
        0,0,9,7,11,15,19,23,29,33,38,42
    ]

class FingParser ( Parser ):

    grammarFileName = "Fing.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "'.'" ]

    symbolicNames = [ "<INVALID>", "FINGER", "LINK", "STOP", "OPEN", "CLOSE", 
                      "SPACE", "OTHER" ]

    RULE_fingering = 0
    RULE_note = 1
    RULE_finger = 2

    ruleNames =  [ "fingering", "note", "finger" ]

    EOF = Token.EOF
    FINGER=1
    LINK=2
    STOP=3
    OPEN=4
    CLOSE=5
    SPACE=6
    OTHER=7

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class FingeringContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def note(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FingParser.NoteContext)
            else:
                return self.getTypedRuleContext(FingParser.NoteContext,i)


        def EOF(self):
            return self.getToken(FingParser.EOF, 0)

        def OPEN(self, i:int=None):
            if i is None:
                return self.getTokens(FingParser.OPEN)
            else:
                return self.getToken(FingParser.OPEN, i)

        def CLOSE(self, i:int=None):
            if i is None:
                return self.getTokens(FingParser.CLOSE)
            else:
                return self.getToken(FingParser.CLOSE, i)

        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(FingParser.SPACE)
            else:
                return self.getToken(FingParser.SPACE, i)

        def getRuleIndex(self):
            return FingParser.RULE_fingering

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFingering" ):
                listener.enterFingering(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFingering" ):
                listener.exitFingering(self)




    def fingering(self):

        localctx = FingParser.FingeringContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_fingering)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 7
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4:
                self.state = 6
                self.match(FingParser.OPEN)


            self.state = 9
            self.note()
            self.state = 11
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 10
                self.match(FingParser.CLOSE)


            self.state = 23
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==6:
                self.state = 13
                self.match(FingParser.SPACE)
                self.state = 15
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4:
                    self.state = 14
                    self.match(FingParser.OPEN)


                self.state = 17
                self.note()
                self.state = 19
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==5:
                    self.state = 18
                    self.match(FingParser.CLOSE)


                self.state = 25
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 26
            self.match(FingParser.EOF)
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

        def finger(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(FingParser.FingerContext)
            else:
                return self.getTypedRuleContext(FingParser.FingerContext,i)


        def LINK(self, i:int=None):
            if i is None:
                return self.getTokens(FingParser.LINK)
            else:
                return self.getToken(FingParser.LINK, i)

        def STOP(self):
            return self.getToken(FingParser.STOP, 0)

        def getRuleIndex(self):
            return FingParser.RULE_note

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNote" ):
                listener.enterNote(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNote" ):
                listener.exitNote(self)




    def note(self):

        localctx = FingParser.NoteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_note)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 29
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==2:
                self.state = 28
                self.match(FingParser.LINK)


            self.state = 31
            self.finger()
            self.state = 38
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,7,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 33
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==2:
                        self.state = 32
                        self.match(FingParser.LINK)


                    self.state = 35
                    self.finger() 
                self.state = 40
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,7,self._ctx)

            self.state = 42
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==2 or _la==3:
                self.state = 41
                _la = self._input.LA(1)
                if not(_la==2 or _la==3):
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


    class FingerContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def FINGER(self):
            return self.getToken(FingParser.FINGER, 0)

        def getRuleIndex(self):
            return FingParser.RULE_finger

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterFinger" ):
                listener.enterFinger(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitFinger" ):
                listener.exitFinger(self)




    def finger(self):

        localctx = FingParser.FingerContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_finger)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 44
            self.match(FingParser.FINGER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





