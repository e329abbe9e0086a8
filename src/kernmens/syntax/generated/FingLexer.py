# Generated from Fing.g4 by ANTLR 4.13.2
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
    from typing import TextIO
else:
    from typing.io import TextIO


def serializedATN():
    return [
        4,0,6,28,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,1,
        0,1,0,1,1,1,1,1,2,1,2,1,3,1,3,1,4,4,4,23,8,4,11,4,12,4,24,1,5,1,
        5,0,0,6,1,1,3,2,5,3,7,4,9,5,11,6,1,0,4,10,0,43,43,48,53,79,79,84,
        84,97,97,99,99,105,105,109,109,111,112,120,120,3,0,44,45,95,95,126,
        126,2,0,40,40,91,91,2,0,41,41,93,93,28,0,1,1,0,0,0,0,3,1,0,0,0,0,
        5,1,0,0,0,0,7,1,0,0,0,0,9,1,0,0,0,0,11,1,0,0,0,1,13,1,0,0,0,3,15,
        1,0,0,0,5,17,1,0,0,0,7,19,1,0,0,0,9,22,1,0,0,0,11,26,1,0,0,0,13,
        14,7,0,0,0,14,2,1,0,0,0,15,16,7,1,0,0,16,4,1,0,0,0,17,18,7,2,0,0,
        18,6,1,0,0,0,19,20,7,3,0,0,20,8,1,0,0,0,21,23,5,32,0,0,22,21,1,0,
        0,0,23,24,1,0,0,0,24,22,1,0,0,0,24,25,1,0,0,0,25,10,1,0,0,0,26,27,
        9,0,0,0,27,12,1,0,0,0,2,0,24,0
    ]

class FingLexer(Lexer):

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    FINGER = 1
    LINK = 2
    OPEN = 3
    CLOSE = 4
    SPACE = 5
    OTHER = 6

    channelNames = [ u"DEFAULT_TOKEN_CHANNEL", u"HIDDEN" ]

    modeNames = [ "DEFAULT_MODE" ]

    literalNames = [ "<INVALID>",
 ]

    symbolicNames = [ "<INVALID>",
            "FINGER", "LINK", "OPEN", "CLOSE", "SPACE", "OTHER" ]

    ruleNames = [ "FINGER", "LINK", "OPEN", "CLOSE", "SPACE", "OTHER" ]

    grammarFileName = "Fing.g4"

    def __init__(self, input=None, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = LexerATNSimulator(self, self.atn, self.decisionsToDFA, PredictionContextCache())
        self._actions = None
        self._predicates = None


