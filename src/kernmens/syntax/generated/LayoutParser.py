# Generated from LayoutParser.g4 by ANTLR 4.13.2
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
        4,1,6,43,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,1,0,1,0,1,0,1,0,
        3,0,15,8,0,5,0,17,8,0,10,0,12,0,20,9,0,1,0,1,0,1,1,1,1,1,2,1,2,1,
        2,3,2,29,8,2,3,2,31,8,2,1,2,1,2,3,2,35,8,2,3,2,37,8,2,1,3,1,3,1,
        4,1,4,1,4,0,0,5,0,2,4,6,8,0,0,43,0,10,1,0,0,0,2,23,1,0,0,0,4,36,
        1,0,0,0,6,38,1,0,0,0,8,40,1,0,0,0,10,11,5,1,0,0,11,18,3,2,1,0,12,
        14,5,3,0,0,13,15,3,4,2,0,14,13,1,0,0,0,14,15,1,0,0,0,15,17,1,0,0,
        0,16,12,1,0,0,0,17,20,1,0,0,0,18,16,1,0,0,0,18,19,1,0,0,0,19,21,
        1,0,0,0,20,18,1,0,0,0,21,22,5,0,0,1,22,1,1,0,0,0,23,24,5,5,0,0,24,
        3,1,0,0,0,25,30,3,6,3,0,26,28,5,4,0,0,27,29,3,8,4,0,28,27,1,0,0,
        0,28,29,1,0,0,0,29,31,1,0,0,0,30,26,1,0,0,0,30,31,1,0,0,0,31,37,
        1,0,0,0,32,34,5,4,0,0,33,35,3,8,4,0,34,33,1,0,0,0,34,35,1,0,0,0,
        35,37,1,0,0,0,36,25,1,0,0,0,36,32,1,0,0,0,37,5,1,0,0,0,38,39,5,5,
        0,0,39,7,1,0,0,0,40,41,5,6,0,0,41,9,1,0,0,0,6,14,18,28,30,34,36
    ]

class LayoutParser ( Parser ):

    grammarFileName = "LayoutParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "':'", "'='" ]

    symbolicNames = [ "<INVALID>", "START", "OTHER", "COLON", "EQUALS", 
                      "NAME", "VALUE" ]

    RULE_comment = 0
    RULE_category = 1
    RULE_parameter = 2
    RULE_key = 3
    RULE_value = 4

    ruleNames =  [ "comment", "category", "parameter", "key", "value" ]

    EOF = Token.EOF
    START=1
    OTHER=2
    COLON=3
    EQUALS=4
    NAME=5
    VALUE=6

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class CommentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def START(self):
            return self.getToken(LayoutParser.START, 0)

        def category(self):
            return self.getTypedRuleContext(LayoutParser.CategoryContext,0)


        def EOF(self):
            return self.getToken(LayoutParser.EOF, 0)

        def COLON(self, i:int=None):
            if i is None:
                return self.getTokens(LayoutParser.COLON)
            else:
                return self.getToken(LayoutParser.COLON, i)

        def parameter(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(LayoutParser.ParameterContext)
            else:
                return self.getTypedRuleContext(LayoutParser.ParameterContext,i)


        def getRuleIndex(self):
            return LayoutParser.RULE_comment

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterComment" ):
                listener.enterComment(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitComment" ):
                listener.exitComment(self)




    def comment(self):

        localctx = LayoutParser.CommentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_comment)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 10
            self.match(LayoutParser.START)
            self.state = 11
            self.category()
            self.state = 18
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3:
                self.state = 12
                self.match(LayoutParser.COLON)
                self.state = 14
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4 or _la==5:
                    self.state = 13
                    self.parameter()


                self.state = 20
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 21
            self.match(LayoutParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CategoryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(LayoutParser.NAME, 0)

        def getRuleIndex(self):
            return LayoutParser.RULE_category

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCategory" ):
                listener.enterCategory(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCategory" ):
                listener.exitCategory(self)




    def category(self):

        localctx = LayoutParser.CategoryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_category)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 23
            self.match(LayoutParser.NAME)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ParameterContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def key(self):
            return self.getTypedRuleContext(LayoutParser.KeyContext,0)


        def EQUALS(self):
            return self.getToken(LayoutParser.EQUALS, 0)

        def value(self):
            return self.getTypedRuleContext(LayoutParser.ValueContext,0)


        def getRuleIndex(self):
            return LayoutParser.RULE_parameter

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterParameter" ):
                listener.enterParameter(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitParameter" ):
                listener.exitParameter(self)




    def parameter(self):

        localctx = LayoutParser.ParameterContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_parameter)
        self._la = 0 # Token type
        try:
            self.state = 36
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [5]:
                self.enterOuterAlt(localctx, 1)
                self.state = 25
                self.key()
                self.state = 30
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4:
                    self.state = 26
                    self.match(LayoutParser.EQUALS)
                    self.state = 28
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==6:
                        self.state = 27
                        self.value()




                pass
            elif token in [4]:
                self.enterOuterAlt(localctx, 2)
                self.state = 32
                self.match(LayoutParser.EQUALS)
                self.state = 34
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==6:
                    self.state = 33
                    self.value()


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


    class KeyContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NAME(self):
            return self.getToken(LayoutParser.NAME, 0)

        def getRuleIndex(self):
            return LayoutParser.RULE_key

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterKey" ):
                listener.enterKey(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitKey" ):
                listener.exitKey(self)




    def key(self):

        localctx = LayoutParser.KeyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_key)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 38
            self.match(LayoutParser.NAME)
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

        def VALUE(self):
            return self.getToken(LayoutParser.VALUE, 0)

        def getRuleIndex(self):
            return LayoutParser.RULE_value

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterValue" ):
                listener.enterValue(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitValue" ):
                listener.exitValue(self)




    def value(self):

        localctx = LayoutParser.ValueContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_value)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 40
            self.match(LayoutParser.VALUE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





