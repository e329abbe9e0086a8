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
        4,0,7,32,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,
        6,7,6,1,0,1,0,1,1,1,1,1,2,1,2,1,3,1,3,1,4,1,4,1,5,4,5,27,8,5,11,
        5,12,5,28,1,6,1,6,0,0,7,1,1,3,2,5,3,7,4,9,5,11,6,13,7,1,0,4,10,0,
        43,43,48,53,79,79,84,84,97,97,99,99,105,105,109,109,111,112,120,
        120,3,0,44,45,95,95,126,126,2,0,40,40,91,91,2,0,41,41,93,93,32,0,
        1,1,0,0,0,0,3,1,0,0,0,0,5,1,0,0,0,0,7,1,0,0,0,0,9,1,0,0,0,0,11,1,
        0,0,0,0,13,1,0,0,0,1,15,1,0,0,0,3,17,1,0,0,0,5,19,1,0,0,0,7,21,1,
        0,0,0,9,23,1,0,0,0,11,26,1,0,0,0,13,30,1,0,0,0,15,16,7,0,0,0,16,
        2,1,0,0,0,17,18,7,1,0,0,18,4,1,0,0,0,19,20,5,46,0,0,20,6,1,0,0,0,
        21,22,7,2,0,0,22,8,1,0,0,0,23,24,7,3,0,0,24,10,1,0,0,0,25,27,5,32,
        0,0,26,25,1,0,0,0,27,28,1,0,0,0,28,26,1,0,0,0,28,29,1,0,0,0,29,12,
        1,0,0,0,30,31,9,0,0,0,31,14,1,0,0,0,2,0,28,0
    ]

class FingLexer(Lexer):

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    FINGER = 1
    LINK = 2
    STOP = 3
    OPEN = 4
    CLOSE = 5
    SPACE = 6
    OTHER = 7

    channelNames = [ u"DEFAULT_TOKEN_CHANNEL", u"HIDDEN" ]

    modeNames = [ "DEFAULT_MODE" ]

    literalNames = [ "<INVALID>",
            "'.'" ]

    symbolicNames = [ "<INVALID>",
            "FINGER", "LINK", "STOP", "OPEN", "CLOSE", "SPACE", "OTHER" ]

    ruleNames = [ "FINGER", "LINK", "STOP", "OPEN", "CLOSE", "SPACE", "OTHER" ]

    grammarFileName = "Fing.g4"

    def __init__(self, input=None, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = LexerATNSimulator(self, self.atn, self.decisionsToDFA, PredictionContextCache())
        self._actions = None
        self._predicates = None


