# Generated from Date.g4 by ANTLR 4.13.2
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
    from typing import TextIO
else:
    from typing.io import TextIO


def serializedATN():
    return [
        4,0,9,63,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,
        6,7,6,2,7,7,7,2,8,7,8,1,0,1,0,1,0,1,0,3,0,24,8,0,1,1,1,1,3,1,28,
        8,1,1,2,4,2,31,8,2,11,2,12,2,32,1,2,1,2,5,2,37,8,2,10,2,12,2,40,
        9,2,1,3,1,3,1,3,3,3,45,8,3,3,3,47,8,3,1,4,1,4,1,5,1,5,1,6,3,6,54,
        8,6,1,6,1,6,3,6,58,8,6,1,7,1,7,1,8,1,8,0,0,9,1,1,3,2,5,3,7,4,9,5,
        11,6,13,7,15,8,17,9,1,0,7,1,0,48,57,2,0,46,46,48,58,2,0,63,63,126,
        126,2,0,60,60,62,62,2,0,120,120,122,122,2,0,94,94,124,124,2,0,45,
        45,8211,8211,70,0,1,1,0,0,0,0,3,1,0,0,0,0,5,1,0,0,0,0,7,1,0,0,0,
        0,9,1,0,0,0,0,11,1,0,0,0,0,13,1,0,0,0,0,15,1,0,0,0,0,17,1,0,0,0,
        1,19,1,0,0,0,3,25,1,0,0,0,5,30,1,0,0,0,7,46,1,0,0,0,9,48,1,0,0,0,
        11,50,1,0,0,0,13,53,1,0,0,0,15,59,1,0,0,0,17,61,1,0,0,0,19,20,7,
        0,0,0,20,21,7,0,0,0,21,23,7,0,0,0,22,24,7,0,0,0,23,22,1,0,0,0,23,
        24,1,0,0,0,24,2,1,0,0,0,25,27,7,0,0,0,26,28,7,0,0,0,27,26,1,0,0,
        0,27,28,1,0,0,0,28,4,1,0,0,0,29,31,7,0,0,0,30,29,1,0,0,0,31,32,1,
        0,0,0,32,30,1,0,0,0,32,33,1,0,0,0,33,34,1,0,0,0,34,38,5,58,0,0,35,
        37,7,1,0,0,36,35,1,0,0,0,37,40,1,0,0,0,38,36,1,0,0,0,38,39,1,0,0,
        0,39,6,1,0,0,0,40,38,1,0,0,0,41,47,7,2,0,0,42,44,7,3,0,0,43,45,5,
        61,0,0,44,43,1,0,0,0,44,45,1,0,0,0,45,47,1,0,0,0,46,41,1,0,0,0,46,
        42,1,0,0,0,47,8,1,0,0,0,48,49,7,4,0,0,49,10,1,0,0,0,50,51,7,5,0,
        0,51,12,1,0,0,0,52,54,5,32,0,0,53,52,1,0,0,0,53,54,1,0,0,0,54,55,
        1,0,0,0,55,57,7,6,0,0,56,58,5,32,0,0,57,56,1,0,0,0,57,58,1,0,0,0,
        58,14,1,0,0,0,59,60,5,47,0,0,60,16,1,0,0,0,61,62,9,0,0,0,62,18,1,
        0,0,0,9,0,23,27,32,38,44,46,53,57,0
    ]

class DateLexer(Lexer):

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    YEAR = 1
    NUMBER = 2
    TIME = 3
    QUALIFIER = 4
    DOUBT = 5
    CONJUNCTION = 6
    DASH = 7
    SLASH = 8
    OTHER = 9

    channelNames = [ u"DEFAULT_TOKEN_CHANNEL", u"HIDDEN" ]

    modeNames = [ "DEFAULT_MODE" ]

    literalNames = [ "<INVALID>",
            "'/'" ]

    symbolicNames = [ "<INVALID>",
            "YEAR", "NUMBER", "TIME", "QUALIFIER", "DOUBT", "CONJUNCTION", 
            "DASH", "SLASH", "OTHER" ]

    ruleNames = [ "YEAR", "NUMBER", "TIME", "QUALIFIER", "DOUBT", "CONJUNCTION", 
                  "DASH", "SLASH", "OTHER" ]

    grammarFileName = "Date.g4"

    def __init__(self, input=None, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = LexerATNSimulator(self, self.atn, self.decisionsToDFA, PredictionContextCache())
        self._actions = None
        self._predicates = None


