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
        4,1,19,152,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,1,0,1,0,1,0,5,0,34,8,0,10,0,12,0,37,9,0,1,0,3,0,40,8,0,
        1,0,3,0,43,8,0,1,0,3,0,46,8,0,1,0,1,0,1,1,1,1,1,2,1,2,1,2,3,2,55,
        8,2,1,2,1,2,5,2,59,8,2,10,2,12,2,62,9,2,1,2,3,2,65,8,2,1,3,1,3,1,
        4,1,4,1,5,3,5,72,8,5,1,5,1,5,3,5,76,8,5,5,5,78,8,5,10,5,12,5,81,
        9,5,1,5,3,5,84,8,5,1,5,1,5,3,5,88,8,5,1,5,5,5,91,8,5,10,5,12,5,94,
        9,5,3,5,96,8,5,1,5,3,5,99,8,5,1,5,3,5,102,8,5,1,6,1,6,1,7,1,7,1,
        8,1,8,1,9,3,9,111,8,9,1,9,1,9,3,9,115,8,9,1,10,3,10,118,8,10,1,10,
        1,10,1,10,3,10,123,8,10,1,11,1,11,1,11,3,11,128,8,11,1,11,5,11,131,
        8,11,10,11,12,11,134,9,11,1,11,1,11,1,12,3,12,139,8,12,1,12,1,12,
        1,13,1,13,1,13,3,13,146,8,13,1,14,1,14,1,14,1,14,1,14,0,0,15,0,2,
        4,6,8,10,12,14,16,18,20,22,24,26,28,0,2,1,0,6,7,2,0,9,9,12,12,162,
        0,42,1,0,0,0,2,49,1,0,0,0,4,51,1,0,0,0,6,66,1,0,0,0,8,68,1,0,0,0,
        10,79,1,0,0,0,12,103,1,0,0,0,14,105,1,0,0,0,16,107,1,0,0,0,18,110,
        1,0,0,0,20,122,1,0,0,0,22,124,1,0,0,0,24,138,1,0,0,0,26,142,1,0,
        0,0,28,147,1,0,0,0,30,35,3,4,2,0,31,32,5,11,0,0,32,34,3,4,2,0,33,
        31,1,0,0,0,34,37,1,0,0,0,35,33,1,0,0,0,35,36,1,0,0,0,36,39,1,0,0,
        0,37,35,1,0,0,0,38,40,3,28,14,0,39,38,1,0,0,0,39,40,1,0,0,0,40,43,
        1,0,0,0,41,43,3,2,1,0,42,30,1,0,0,0,42,41,1,0,0,0,43,45,1,0,0,0,
        44,46,5,18,0,0,45,44,1,0,0,0,45,46,1,0,0,0,46,47,1,0,0,0,47,48,5,
        0,0,1,48,1,1,0,0,0,49,50,5,2,0,0,50,3,1,0,0,0,51,54,3,6,3,0,52,55,
        3,8,4,0,53,55,3,10,5,0,54,52,1,0,0,0,54,53,1,0,0,0,55,60,1,0,0,0,
        56,59,3,20,10,0,57,59,3,22,11,0,58,56,1,0,0,0,58,57,1,0,0,0,59,62,
        1,0,0,0,60,58,1,0,0,0,60,61,1,0,0,0,61,64,1,0,0,0,62,60,1,0,0,0,
        63,65,3,26,13,0,64,63,1,0,0,0,64,65,1,0,0,0,65,5,1,0,0,0,66,67,5,
        1,0,0,67,7,1,0,0,0,68,69,5,3,0,0,69,9,1,0,0,0,70,72,5,13,0,0,71,
        70,1,0,0,0,71,72,1,0,0,0,72,75,1,0,0,0,73,76,3,12,6,0,74,76,3,14,
        7,0,75,73,1,0,0,0,75,74,1,0,0,0,76,78,1,0,0,0,77,71,1,0,0,0,78,81,
        1,0,0,0,79,77,1,0,0,0,79,80,1,0,0,0,80,95,1,0,0,0,81,79,1,0,0,0,
        82,84,5,13,0,0,83,82,1,0,0,0,83,84,1,0,0,0,84,85,1,0,0,0,85,92,3,
        16,8,0,86,88,5,13,0,0,87,86,1,0,0,0,87,88,1,0,0,0,88,89,1,0,0,0,
        89,91,3,12,6,0,90,87,1,0,0,0,91,94,1,0,0,0,92,90,1,0,0,0,92,93,1,
        0,0,0,93,96,1,0,0,0,94,92,1,0,0,0,95,83,1,0,0,0,95,96,1,0,0,0,96,
        98,1,0,0,0,97,99,3,18,9,0,98,97,1,0,0,0,98,99,1,0,0,0,99,101,1,0,
        0,0,100,102,5,13,0,0,101,100,1,0,0,0,101,102,1,0,0,0,102,11,1,0,
        0,0,103,104,5,4,0,0,104,13,1,0,0,0,105,106,5,12,0,0,106,15,1,0,0,
        0,107,108,5,10,0,0,108,17,1,0,0,0,109,111,5,13,0,0,110,109,1,0,0,
        0,110,111,1,0,0,0,111,112,1,0,0,0,112,114,5,5,0,0,113,115,5,10,0,
        0,114,113,1,0,0,0,114,115,1,0,0,0,115,19,1,0,0,0,116,118,7,0,0,0,
        117,116,1,0,0,0,117,118,1,0,0,0,118,119,1,0,0,0,119,123,3,24,12,
        0,120,123,5,8,0,0,121,123,3,14,7,0,122,117,1,0,0,0,122,120,1,0,0,
        0,122,121,1,0,0,0,123,21,1,0,0,0,124,125,5,16,0,0,125,132,3,20,10,
        0,126,128,5,15,0,0,127,126,1,0,0,0,127,128,1,0,0,0,128,129,1,0,0,
        0,129,131,3,20,10,0,130,127,1,0,0,0,131,134,1,0,0,0,132,130,1,0,
        0,0,132,133,1,0,0,0,133,135,1,0,0,0,134,132,1,0,0,0,135,136,5,17,
        0,0,136,23,1,0,0,0,137,139,7,1,0,0,138,137,1,0,0,0,138,139,1,0,0,
        0,139,140,1,0,0,0,140,141,5,10,0,0,141,25,1,0,0,0,142,145,5,14,0,
        0,143,146,5,1,0,0,144,146,3,24,12,0,145,143,1,0,0,0,145,144,1,0,
        0,0,146,27,1,0,0,0,147,148,5,16,0,0,148,149,3,4,2,0,149,150,5,17,
        0,0,150,29,1,0,0,0,25,35,39,42,45,54,58,60,64,71,75,79,83,87,92,
        95,98,101,110,114,117,122,127,132,138,145
    ]

class ChordSymbolParser ( Parser ):

    grammarFileName = "ChordSymbol.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'sus'", "'add'", "<INVALID>", "'alt'", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "'+'", "':'", 
                     "'/'", "<INVALID>", "'('", "')'", "';'" ]

    symbolicNames = [ "<INVALID>", "NOTE", "NO_CHORD", "KIND", "QUALITY", 
                      "SUS", "ADD", "OMIT", "ALTERED", "ALTERATION", "NUMBER", 
                      "SPACE", "PLUS", "COLON", "SLASH", "COMMA", "OPEN", 
                      "CLOSE", "FERMATA", "OTHER" ]

    RULE_symbol = 0
    RULE_noChord = 1
    RULE_chord = 2
    RULE_root = 3
    RULE_kind = 4
    RULE_description = 5
    RULE_quality = 6
    RULE_augmented = 7
    RULE_size = 8
    RULE_suspension = 9
    RULE_change = 10
    RULE_changes = 11
    RULE_degree = 12
    RULE_bass = 13
    RULE_substitute = 14

    ruleNames =  [ "symbol", "noChord", "chord", "root", "kind", "description", 
                   "quality", "augmented", "size", "suspension", "change", 
                   "changes", "degree", "bass", "substitute" ]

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
    PLUS=12
    COLON=13
    SLASH=14
    COMMA=15
    OPEN=16
    CLOSE=17
    FERMATA=18
    OTHER=19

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
            self.state = 42
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 30
                self.chord()
                self.state = 35
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==11:
                    self.state = 31
                    self.match(ChordSymbolParser.SPACE)
                    self.state = 32
                    self.chord()
                    self.state = 37
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 39
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==16:
                    self.state = 38
                    self.substitute()


                pass
            elif token in [2]:
                self.state = 41
                self.noChord()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 45
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==18:
                self.state = 44
                self.match(ChordSymbolParser.FERMATA)


            self.state = 47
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
            self.state = 49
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
            self.state = 51
            self.root()
            self.state = 54
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [3]:
                self.state = 52
                self.kind()
                pass
            elif token in [-1, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 18]:
                self.state = 53
                self.description()
                pass
            else:
                raise NoViableAltException(self)

            self.state = 60
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,6,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 58
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [6, 7, 8, 9, 10, 12]:
                        self.state = 56
                        self.change()
                        pass
                    elif token in [16]:
                        self.state = 57
                        self.changes()
                        pass
                    else:
                        raise NoViableAltException(self)
             
                self.state = 62
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,6,self._ctx)

            self.state = 64
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==14:
                self.state = 63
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
            self.state = 66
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
            self.state = 68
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

        def size(self):
            return self.getTypedRuleContext(ChordSymbolParser.SizeContext,0)


        def suspension(self):
            return self.getTypedRuleContext(ChordSymbolParser.SuspensionContext,0)


        def COLON(self, i:int=None):
            if i is None:
                return self.getTokens(ChordSymbolParser.COLON)
            else:
                return self.getToken(ChordSymbolParser.COLON, i)

        def quality(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(ChordSymbolParser.QualityContext)
            else:
                return self.getTypedRuleContext(ChordSymbolParser.QualityContext,i)


        def augmented(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(ChordSymbolParser.AugmentedContext)
            else:
                return self.getTypedRuleContext(ChordSymbolParser.AugmentedContext,i)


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
            self.state = 79
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,10,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    self.state = 71
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if _la==13:
                        self.state = 70
                        self.match(ChordSymbolParser.COLON)


                    self.state = 75
                    self._errHandler.sync(self)
                    token = self._input.LA(1)
                    if token in [4]:
                        self.state = 73
                        self.quality()
                        pass
                    elif token in [12]:
                        self.state = 74
                        self.augmented()
                        pass
                    else:
                        raise NoViableAltException(self)
             
                self.state = 81
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,10,self._ctx)

            self.state = 95
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
            if la_ == 1:
                self.state = 83
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==13:
                    self.state = 82
                    self.match(ChordSymbolParser.COLON)


                self.state = 85
                self.size()
                self.state = 92
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,13,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 87
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==13:
                            self.state = 86
                            self.match(ChordSymbolParser.COLON)


                        self.state = 89
                        self.quality() 
                    self.state = 94
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,13,self._ctx)



            self.state = 98
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,15,self._ctx)
            if la_ == 1:
                self.state = 97
                self.suspension()


            self.state = 101
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==13:
                self.state = 100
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
            self.state = 103
            self.match(ChordSymbolParser.QUALITY)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class AugmentedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def PLUS(self):
            return self.getToken(ChordSymbolParser.PLUS, 0)

        def getRuleIndex(self):
            return ChordSymbolParser.RULE_augmented

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterAugmented" ):
                listener.enterAugmented(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitAugmented" ):
                listener.exitAugmented(self)




    def augmented(self):

        localctx = ChordSymbolParser.AugmentedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_augmented)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 105
            self.match(ChordSymbolParser.PLUS)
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
        self.enterRule(localctx, 16, self.RULE_size)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 107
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
        self.enterRule(localctx, 18, self.RULE_suspension)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 110
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==13:
                self.state = 109
                self.match(ChordSymbolParser.COLON)


            self.state = 112
            self.match(ChordSymbolParser.SUS)
            self.state = 114
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,18,self._ctx)
            if la_ == 1:
                self.state = 113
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

        def augmented(self):
            return self.getTypedRuleContext(ChordSymbolParser.AugmentedContext,0)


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
        self.enterRule(localctx, 20, self.RULE_change)
        self._la = 0 # Token type
        try:
            self.state = 122
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,20,self._ctx)
            if la_ == 1:
                self.enterOuterAlt(localctx, 1)
                self.state = 117
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==6 or _la==7:
                    self.state = 116
                    _la = self._input.LA(1)
                    if not(_la==6 or _la==7):
                        self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()


                self.state = 119
                self.degree()
                pass

            elif la_ == 2:
                self.enterOuterAlt(localctx, 2)
                self.state = 120
                self.match(ChordSymbolParser.ALTERED)
                pass

            elif la_ == 3:
                self.enterOuterAlt(localctx, 3)
                self.state = 121
                self.augmented()
                pass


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
        self.enterRule(localctx, 22, self.RULE_changes)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 124
            self.match(ChordSymbolParser.OPEN)
            self.state = 125
            self.change()
            self.state = 132
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 38848) != 0):
                self.state = 127
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==15:
                    self.state = 126
                    self.match(ChordSymbolParser.COMMA)


                self.state = 129
                self.change()
                self.state = 134
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 135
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

        def PLUS(self):
            return self.getToken(ChordSymbolParser.PLUS, 0)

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
        self.enterRule(localctx, 24, self.RULE_degree)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 138
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==9 or _la==12:
                self.state = 137
                _la = self._input.LA(1)
                if not(_la==9 or _la==12):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()


            self.state = 140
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
        self.enterRule(localctx, 26, self.RULE_bass)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 142
            self.match(ChordSymbolParser.SLASH)
            self.state = 145
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [1]:
                self.state = 143
                self.match(ChordSymbolParser.NOTE)
                pass
            elif token in [9, 10, 12]:
                self.state = 144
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
        self.enterRule(localctx, 28, self.RULE_substitute)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 147
            self.match(ChordSymbolParser.OPEN)
            self.state = 148
            self.chord()
            self.state = 149
            self.match(ChordSymbolParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





