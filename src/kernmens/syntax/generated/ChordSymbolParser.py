# Generated from ChordSymbol.g4 by ANTLR 4.13.2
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
        4,1,18,144,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        1,0,1,0,1,0,5,0,32,8,0,10,0,12,0,35,9,0,1,0,3,0,38,8,0,1,0,3,0,41,
        8,0,1,0,3,0,44,8,0,1,0,1,0,1,1,1,1,1,2,1,2,1,2,3,2,53,8,2,1,2,1,
        2,5,2,57,8,2,10,2,12,2,60,9,2,1,2,3,2,63,8,2,1,3,1,3,1,4,1,4,1,5,
        3,5,70,8,5,1,5,5,5,73,8,5,10,5,12,5,76,9,5,1,5,3,5,79,8,5,1,5,3,
        5,82,8,5,1,5,3,5,85,8,5,1,5,5,5,88,8,5,10,5,12,5,91,9,5,1,5,3,5,
        94,8,5,1,5,3,5,97,8,5,1,6,1,6,1,7,1,7,1,8,3,8,104,8,8,1,8,1,8,3,
        8,108,8,8,1,9,3,9,111,8,9,1,9,1,9,3,9,115,8,9,1,10,1,10,1,10,3,10,
        120,8,10,1,10,5,10,123,8,10,10,10,12,10,126,9,10,1,10,1,10,1,11,
        3,11,131,8,11,1,11,1,11,1,12,1,12,1,12,3,12,138,8,12,1,13,1,13,1,
        13,1,13,1,13,0,0,14,0,2,4,6,8,10,12,14,16,18,20,22,24,26,0,1,1,0,
        6,7,153,0,40,1,0,0,0,2,47,1,0,0,0,4,49,1,0,0,0,6,64,1,0,0,0,8,66,
        1,0,0,0,10,74,1,0,0,0,12,98,1,0,0,0,14,100,1,0,0,0,16,103,1,0,0,
        0,18,114,1,0,0,0,20,116,1,0,0,0,22,130,1,0,0,0,24,134,1,0,0,0,26,
        139,1,0,0,0,28,33,3,4,2,0,29,30,5,11,0,0,30,32,3,4,2,0,31,29,1,0,
        0,0,32,35,1,0,0,0,33,31,1,0,0,0,33,34,1,0,0,0,34,37,1,0,0,0,35,33,
        1,0,0,0,36,38,3,26,13,0,37,36,1,0,0,0,37,38,1,0,0,0,38,41,1,0,0,
        0,39,41,3,2,1,0,40,28,1,0,0,0,40,39,1,0,0,0,41,43,1,0,0,0,42,44,
        5,17,0,0,43,42,1,0,0,0,43,44,1,0,0,0,44,45,1,0,0,0,45,46,5,0,0,1,
        46,1,1,0,0,0,47,48,5,2,0,0,48,3,1,0,0,0,49,52,3,6,3,0,50,53,3,8,
        4,0,51,53,3,10,5,0,52,50,1,0,0,0,52,51,1,0,0,0,53,58,1,0,0,0,54,
        57,3,18,9,0,55,57,3,20,10,0,56,54,1,0,0,0,56,55,1,0,0,0,57,60,1,
        0,0,0,58,56,1,0,0,0,58,59,1,0,0,0,59,62,1,0,0,0,60,58,1,0,0,0,61,
        63,3,24,12,0,62,61,1,0,0,0,62,63,1,0,0,0,63,5,1,0,0,0,64,65,5,1,
        0,0,65,7,1,0,0,0,66,67,5,3,0,0,67,9,1,0,0,0,68,70,5,12,0,0,69,68,
        1,0,0,0,69,70,1,0,0,0,70,71,1,0,0,0,71,73,3,12,6,0,72,69,1,0,0,0,
        73,76,1,0,0,0,74,72,1,0,0,0,74,75,1,0,0,0,75,81,1,0,0,0,76,74,1,
        0,0,0,77,79,5,12,0,0,78,77,1,0,0,0,78,79,1,0,0,0,79,80,1,0,0,0,80,
        82,3,14,7,0,81,78,1,0,0,0,81,82,1,0,0,0,82,89,1,0,0,0,83,85,5,12,
        0,0,84,83,1,0,0,0,84,85,1,0,0,0,85,86,1,0,0,0,86,88,3,12,6,0,87,
        84,1,0,0,0,88,91,1,0,0,0,89,87,1,0,0,0,89,90,1,0,0,0,90,93,1,0,0,
        0,91,89,1,0,0,0,92,94,3,16,8,0,93,92,1,0,0,0,93,94,1,0,0,0,94,96,
        1,0,0,0,95,97,5,12,0,0,96,95,1,0,0,0,96,97,1,0,0,0,97,11,1,0,0,0,
        98,99,5,4,0,0,99,13,1,0,0,0,100,101,5,10,0,0,101,15,1,0,0,0,102,
        104,5,12,0,0,103,102,1,0,0,0,103,104,1,0,0,0,104,105,1,0,0,0,105,
        107,5,5,0,0,106,108,5,10,0,0,107,106,1,0,0,0,107,108,1,0,0,0,108,
        17,1,0,0,0,109,111,7,0,0,0,110,109,1,0,0,0,110,111,1,0,0,0,111,112,
        1,0,0,0,112,115,3,22,11,0,113,115,5,8,0,0,114,110,1,0,0,0,114,113,
        1,0,0,0,115,19,1,0,0,0,116,117,5,15,0,0,117,124,3,18,9,0,118,120,
        5,14,0,0,119,118,1,0,0,0,119,120,1,0,0,0,120,121,1,0,0,0,121,123,
        3,18,9,0,122,119,1,0,0,0,123,126,1,0,0,0,124,122,1,0,0,0,124,125,
        1,0,0,0,125,127,1,0,0,0,126,124,1,0,0,0,127,128,5,16,0,0,128,21,
        1,0,0,0,129,131,5,9,0,0,130,129,1,0,0,0,130,131,1,0,0,0,131,132,
        1,0,0,0,132,133,5,10,0,0,133,23,1,0,0,0,134,137,5,13,0,0,135,138,
        5,1,0,0,136,138,3,22,11,0,137,135,1,0,0,0,137,136,1,0,0,0,138,25,
        1,0,0,0,139,140,5,15,0,0,140,141,3,4,2,0,141,142,5,16,0,0,142,27,
        1,0,0,0,24,33,37,40,43,52,56,58,62,69,74,78,81,84,89,93,96,103,107,
        110,114,119,124,130,137
    ]

class ChordSymbolParser ( Parser ):

    grammarFileName = "ChordSymbol.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'sus'", "'add'", "<INVALID>", "'alt'", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "':'", "'/'", 
                     "<INVALID>", "'('", "')'", "';'" ]

    symbolicNames = [ "<INVALID>", "NOTE", "NO_CHORD", "KIND", "QUALITY", 
                      "SUS", "ADD", "OMIT", "ALTERED", "ALTERATION", "NUMBER", 
                      "SPACE", "COLON", "SLASH", "COMMA", "OPEN", "CLOSE", 
                      "FERMATA", "OTHER" ]

    RULE_symbol = 0
    RULE_noChord = 1
    RULE_chord = 2
    RULE_root = 3
    RULE_kind = 4
    RULE_description = 5
    RULE_quality = 6
    RULE_size = 7
    RULE_suspension = 8
    RULE_change = 9
    RULE_changes = 10
    RULE_degree = 11
    RULE_bass = 12
    RULE_substitute = 13

    ruleNames =  [ "symbol", "noChord", "chord", "root", "kind", "description", 
                   "quality", "size", "suspension", "change", "changes", 
                   "degree", "bass", "substitute" ]

    EOF = Token.EOF
    NOTE=1
    NO_CHORD=2
    KIND=3
    QUALITY=4
    SUS=5
    ADD=6
    OMIT=7
    ALTERED=8
    ALTERATION=9
    NUMBER=10
    SPACE=11
    COLON=12
    SLASH=13
    COMMA=14
    OPEN=15
    CLOSE=16
    FERMATA=17
    OTHER=18

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class SymbolContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(ChordSymbolParser.EOF, 0)

        def chord(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(ChordSymbolParser.ChordContext)
            else:
                return self.getTypedRuleContext(ChordSymbolParser.ChordContext,i)


        def noChord(self):
            return self.getTypedRuleContext(ChordSymbolParser.NoChordContext,0)


        def FERMATA(self):
            return self.getToken(ChordSymbolParser.FERMATA, 0)

        def SPACE(self, i:int=None):
            if i is None:
                return self.getTokens(ChordSymbolParser.SPACE)
            else:
                return self.getToken(ChordSymbolParser.SPACE, i)

        def substitute(self):
            return self.getTypedRuleContext(ChordSymbolParser.SubstituteContext,0)


        def getRuleIndex(self):
            return ChordSymbolParser.RULE_symbol

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSymbol" ):
                listener.enterSymbol(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSymbol" ):
                listener.exitSymbol(self)




    def symbol(self):

        localctx = ChordSymbolParser.SymbolContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_symbol)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 40
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 28
                self.chord()
                self.state = 33
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==11:
                    self.state = 29
                    self.match(ChordSymbolParser.SPACE)
                    self.state = 30
                    self.chord()
                    self.state = 35
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 37
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==15:
                    self.state = 36
                    self.substitute()


                pass
            elif token in [2]:
                self.state = 39
                self.noChord()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 43
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==17:
                self.state = 42
                self.match(ChordSymbolParser.FERMATA)


            self.state = 45
            self.match(ChordSymbolParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class NoChordContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NO_CHORD(self):
            return self.getToken(ChordSymbolParser.NO_CHORD, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_noChord

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterNoChord" ):
                listener.enterNoChord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitNoChord" ):
                listener.exitNoChord(self)




    def noChord(self):

        localctx = ChordSymbolParser.NoChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_noChord)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 47
            self.match(ChordSymbolParser.NO_CHORD)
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

        def root(self):
            return self.getTypedRuleContext(ChordSymbolParser.RootContext,0)


        def kind(self):
            return self.getTypedRuleContext(ChordSymbolParser.KindContext,0)


        def description(self):
            return self.getTypedRuleContext(ChordSymbolParser.DescriptionContext,0)


        def change(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(ChordSymbolParser.ChangeContext)
            else:
                return self.getTypedRuleContext(ChordSymbolParser.ChangeContext,i)


        def changes(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(ChordSymbolParser.ChangesContext)
            else:
                return self.getTypedRuleContext(ChordSymbolParser.ChangesContext,i)


        def bass(self):
            return self.getTypedRuleContext(ChordSymbolParser.BassContext,0)


        def getRuleIndex(self):
            return ChordSymbolParser.RULE_chord

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChord" ):
                listener.enterChord(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChord" ):
                listener.exitChord(self)




    def chord(self):

        localctx = ChordSymbolParser.ChordContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_chord)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 49
            self.root()
            self.state = 52
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [3]:
                self.state = 50
                self.kind()
                pass
            elif token in [-1, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 15, 16, 17]:
                self.state = 51
                self.description()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 58
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,6,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 56
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [6, 7, 8, 9, 10]:
                        self.state = 54
                        self.change()
                        pass
                    elif token in [15]:
                        self.state = 55
                        self.changes()
                        pass
                    else:
                        raise NoViableAltException(self)
             
                self.state = 60
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,6,self._ctx)

            self.state = 62
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==13:
                self.state = 61
                self.bass()


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class RootContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NOTE(self):
            return self.getToken(ChordSymbolParser.NOTE, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_root

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterRoot" ):
                listener.enterRoot(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitRoot" ):
                listener.exitRoot(self)




    def root(self):

        localctx = ChordSymbolParser.RootContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_root)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 64
            self.match(ChordSymbolParser.NOTE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class KindContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def KIND(self):
            return self.getToken(ChordSymbolParser.KIND, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_kind

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterKind" ):
                listener.enterKind(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitKind" ):
                listener.exitKind(self)




    def kind(self):

        localctx = ChordSymbolParser.KindContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_kind)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 66
            self.match(ChordSymbolParser.KIND)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DescriptionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def quality(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(ChordSymbolParser.QualityContext)
            else:
                return self.getTypedRuleContext(ChordSymbolParser.QualityContext,i)


        def size(self):
            return self.getTypedRuleContext(ChordSymbolParser.SizeContext,0)


        def suspension(self):
            return self.getTypedRuleContext(ChordSymbolParser.SuspensionContext,0)


        def COLON(self, i:int=None):
            if i is None:
                return self.getTokens(ChordSymbolParser.COLON)
            else:
                return self.getToken(ChordSymbolParser.COLON, i)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_description

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDescription" ):
                listener.enterDescription(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDescription" ):
                listener.exitDescription(self)




    def description(self):

        localctx = ChordSymbolParser.DescriptionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_description)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 74
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,9,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 69
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==12:
                        self.state = 68
                        self.match(ChordSymbolParser.COLON)


                    self.state = 71
                    self.quality() 
                self.state = 76
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,9,self._ctx)

            self.state = 81
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,11,self._ctx)
            if la_ == 1:
                self.state = 78
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==12:
                    self.state = 77
                    self.match(ChordSymbolParser.COLON)


                self.state = 80
                self.size()


            self.state = 89
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,13,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 84
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==12:
                        self.state = 83
                        self.match(ChordSymbolParser.COLON)


                    self.state = 86
                    self.quality() 
                self.state = 91
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,13,self._ctx)

            self.state = 93
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
            if la_ == 1:
                self.state = 92
                self.suspension()


            self.state = 96
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==12:
                self.state = 95
                self.match(ChordSymbolParser.COLON)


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
            return self.getToken(ChordSymbolParser.QUALITY, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_quality

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterQuality" ):
                listener.enterQuality(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitQuality" ):
                listener.exitQuality(self)




    def quality(self):

        localctx = ChordSymbolParser.QualityContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_quality)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 98
            self.match(ChordSymbolParser.QUALITY)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SizeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(ChordSymbolParser.NUMBER, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_size

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSize" ):
                listener.enterSize(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSize" ):
                listener.exitSize(self)




    def size(self):

        localctx = ChordSymbolParser.SizeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_size)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 100
            self.match(ChordSymbolParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SuspensionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def SUS(self):
            return self.getToken(ChordSymbolParser.SUS, 0)

        def COLON(self):
            return self.getToken(ChordSymbolParser.COLON, 0)

        def NUMBER(self):
            return self.getToken(ChordSymbolParser.NUMBER, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_suspension

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSuspension" ):
                listener.enterSuspension(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSuspension" ):
                listener.exitSuspension(self)




    def suspension(self):

        localctx = ChordSymbolParser.SuspensionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_suspension)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 103
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==12:
                self.state = 102
                self.match(ChordSymbolParser.COLON)


            self.state = 105
            self.match(ChordSymbolParser.SUS)
            self.state = 107
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,17,self._ctx)
            if la_ == 1:
                self.state = 106
                self.match(ChordSymbolParser.NUMBER)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ChangeContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def degree(self):
            return self.getTypedRuleContext(ChordSymbolParser.DegreeContext,0)


        def ADD(self):
            return self.getToken(ChordSymbolParser.ADD, 0)

        def OMIT(self):
            return self.getToken(ChordSymbolParser.OMIT, 0)

        def ALTERED(self):
            return self.getToken(ChordSymbolParser.ALTERED, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_change

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChange" ):
                listener.enterChange(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChange" ):
                listener.exitChange(self)




    def change(self):

        localctx = ChordSymbolParser.ChangeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_change)
        self._la = 0 # Token type
        try:
            self.state = 114
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [6, 7, 9, 10]:
                self.enterOuterAlt(localctx, 1)
                self.state = 110
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==6 or _la==7:
                    self.state = 109
                    _la = self._input.LA(1)
                    if not(_la==6 or _la==7):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 112
                self.degree()
                pass
            elif token in [8]:
                self.enterOuterAlt(localctx, 2)
                self.state = 113
                self.match(ChordSymbolParser.ALTERED)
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


    class ChangesContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN(self):
            return self.getToken(ChordSymbolParser.OPEN, 0)

        def change(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(ChordSymbolParser.ChangeContext)
            else:
                return self.getTypedRuleContext(ChordSymbolParser.ChangeContext,i)


        def CLOSE(self):
            return self.getToken(ChordSymbolParser.CLOSE, 0)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(ChordSymbolParser.COMMA)
            else:
                return self.getToken(ChordSymbolParser.COMMA, i)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_changes

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterChanges" ):
                listener.enterChanges(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitChanges" ):
                listener.exitChanges(self)




    def changes(self):

        localctx = ChordSymbolParser.ChangesContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_changes)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 116
            self.match(ChordSymbolParser.OPEN)
            self.state = 117
            self.change()
            self.state = 124
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 18368) != 0):
                self.state = 119
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==14:
                    self.state = 118
                    self.match(ChordSymbolParser.COMMA)


                self.state = 121
                self.change()
                self.state = 126
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 127
            self.match(ChordSymbolParser.CLOSE)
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

        def NUMBER(self):
            return self.getToken(ChordSymbolParser.NUMBER, 0)

        def ALTERATION(self):
            return self.getToken(ChordSymbolParser.ALTERATION, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_degree

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDegree" ):
                listener.enterDegree(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDegree" ):
                listener.exitDegree(self)




    def degree(self):

        localctx = ChordSymbolParser.DegreeContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_degree)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 130
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==9:
                self.state = 129
                self.match(ChordSymbolParser.ALTERATION)


            self.state = 132
            self.match(ChordSymbolParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BassContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def SLASH(self):
            return self.getToken(ChordSymbolParser.SLASH, 0)

        def NOTE(self):
            return self.getToken(ChordSymbolParser.NOTE, 0)

        def degree(self):
            return self.getTypedRuleContext(ChordSymbolParser.DegreeContext,0)


        def getRuleIndex(self):
            return ChordSymbolParser.RULE_bass

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterBass" ):
                listener.enterBass(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitBass" ):
                listener.exitBass(self)




    def bass(self):

        localctx = ChordSymbolParser.BassContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_bass)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 134
            self.match(ChordSymbolParser.SLASH)
            self.state = 137
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 135
                self.match(ChordSymbolParser.NOTE)
                pass
            elif token in [9, 10]:
                self.state = 136
                self.degree()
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


    class SubstituteContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def OPEN(self):
            return self.getToken(ChordSymbolParser.OPEN, 0)

        def chord(self):
            return self.getTypedRuleContext(ChordSymbolParser.ChordContext,0)


        def CLOSE(self):
            return self.getToken(ChordSymbolParser.CLOSE, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_substitute

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSubstitute" ):
                listener.enterSubstitute(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSubstitute" ):
                listener.exitSubstitute(self)




    def substitute(self):

        localctx = ChordSymbolParser.SubstituteContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_substitute)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 139
            self.match(ChordSymbolParser.OPEN)
            self.state = 140
            self.chord()
            self.state = 141
            self.match(ChordSymbolParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





