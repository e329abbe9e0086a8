# Generated from LayoutLexer.g4 by ANTLR 4.13.2
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
    from typing import TextIO
else:
    from typing.io import TextIO


def serializedATN():
    return [
        4,0,6,50,6,-1,6,-1,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,
        2,5,7,5,2,6,7,6,1,0,1,0,3,0,20,8,0,1,0,1,0,1,0,1,0,1,0,1,0,1,1,1,
        1,1,2,1,2,1,3,1,3,1,3,1,3,1,4,4,4,37,8,4,11,4,12,4,38,1,5,4,5,42,
        8,5,11,5,12,5,43,1,6,1,6,1,6,1,6,1,6,0,0,7,3,1,5,2,7,3,9,4,11,5,
        13,6,15,0,3,0,1,2,2,2,0,58,58,61,61,1,0,58,58,50,0,3,1,0,0,0,0,5,
        1,0,0,0,1,7,1,0,0,0,1,9,1,0,0,0,1,11,1,0,0,0,2,13,1,0,0,0,2,15,1,
        0,0,0,3,17,1,0,0,0,5,27,1,0,0,0,7,29,1,0,0,0,9,31,1,0,0,0,11,36,
        1,0,0,0,13,41,1,0,0,0,15,45,1,0,0,0,17,19,5,33,0,0,18,20,5,33,0,
        0,19,18,1,0,0,0,19,20,1,0,0,0,20,21,1,0,0,0,21,22,5,76,0,0,22,23,
        5,79,0,0,23,24,5,58,0,0,24,25,1,0,0,0,25,26,6,0,0,0,26,4,1,0,0,0,
        27,28,9,0,0,0,28,6,1,0,0,0,29,30,5,58,0,0,30,8,1,0,0,0,31,32,5,61,
        0,0,32,33,1,0,0,0,33,34,6,3,1,0,34,10,1,0,0,0,35,37,8,0,0,0,36,35,
        1,0,0,0,37,38,1,0,0,0,38,36,1,0,0,0,38,39,1,0,0,0,39,12,1,0,0,0,
        40,42,8,1,0,0,41,40,1,0,0,0,42,43,1,0,0,0,43,41,1,0,0,0,43,44,1,
        0,0,0,44,14,1,0,0,0,45,46,5,58,0,0,46,47,1,0,0,0,47,48,6,6,2,0,48,
        49,6,6,0,0,49,16,1,0,0,0,6,0,1,2,19,38,43,3,2,1,0,2,2,0,7,3,0
    ]

class LayoutLexer(Lexer):

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    IN_NAMES = 1
    IN_VALUE = 2

    START = 1
    OTHER = 2
    COLON = 3
    EQUALS = 4
    NAME = 5
    VALUE = 6

    channelNames = [ u"DEFAULT_TOKEN_CHANNEL", u"HIDDEN" ]

    modeNames = [ "DEFAULT_MODE", "IN_NAMES", "IN_VALUE" ]

    literalNames = [ "<INVALID>",
            "':'", "'='" ]

    symbolicNames = [ "<INVALID>",
            "START", "OTHER", "COLON", "EQUALS", "NAME", "VALUE" ]

    ruleNames = [ "START", "OTHER", "COLON", "EQUALS", "NAME", "VALUE", 
                  "VALUE_END" ]

    grammarFileName = "LayoutLexer.g4"

    def __init__(self, input=None, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = LexerATNSimulator(self, self.atn, self.decisionsToDFA, PredictionContextCache())
        self._actions = None
        self._predicates = None


