# Generated from FiguredBass.g4 by ANTLR 4.13.2
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
    from typing import TextIO
else:
    from typing.io import TextIO


def serializedATN():
    return [
        4,0,11,72,6,-1,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,
        6,7,6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,1,0,1,0,3,0,27,8,0,1,
        1,1,1,3,1,31,8,1,1,1,1,1,3,1,35,8,1,1,1,3,1,38,8,1,1,2,1,2,1,3,1,
        3,1,3,3,3,45,8,3,1,3,1,3,3,3,49,8,3,3,3,51,8,3,1,4,4,4,54,8,4,11,
        4,12,4,55,1,5,1,5,1,6,1,6,1,7,1,7,1,8,1,8,1,9,4,9,67,8,9,11,9,12,
        9,68,1,10,1,10,0,0,11,1,1,3,2,5,3,7,4,9,5,11,6,13,7,15,8,17,9,19,
        10,21,11,1,0,6,1,0,49,57,1,0,48,57,4,0,43,43,47,47,92,92,124,124,
        3,0,77,77,80,80,109,109,2,0,88,88,120,120,3,0,73,74,105,107,114,
        114,82,0,1,1,0,0,0,0,3,1,0,0,0,0,5,1,0,0,0,0,7,1,0,0,0,0,9,1,0,0,
        0,0,11,1,0,0,0,0,13,1,0,0,0,0,15,1,0,0,0,0,17,1,0,0,0,0,19,1,0,0,
        0,0,21,1,0,0,0,1,26,1,0,0,0,3,37,1,0,0,0,5,39,1,0,0,0,7,50,1,0,0,
        0,9,53,1,0,0,0,11,57,1,0,0,0,13,59,1,0,0,0,15,61,1,0,0,0,17,63,1,
        0,0,0,19,66,1,0,0,0,21,70,1,0,0,0,23,27,7,0,0,0,24,25,5,49,0,0,25,
        27,7,1,0,0,26,23,1,0,0,0,26,24,1,0,0,0,27,2,1,0,0,0,28,30,5,35,0,
        0,29,31,5,35,0,0,30,29,1,0,0,0,30,31,1,0,0,0,31,38,1,0,0,0,32,34,
        5,45,0,0,33,35,5,45,0,0,34,33,1,0,0,0,34,35,1,0,0,0,35,38,1,0,0,
        0,36,38,5,110,0,0,37,28,1,0,0,0,37,32,1,0,0,0,37,36,1,0,0,0,38,4,
        1,0,0,0,39,40,7,2,0,0,40,6,1,0,0,0,41,51,7,3,0,0,42,44,5,100,0,0,
        43,45,5,100,0,0,44,43,1,0,0,0,44,45,1,0,0,0,45,51,1,0,0,0,46,48,
        5,65,0,0,47,49,5,65,0,0,48,47,1,0,0,0,48,49,1,0,0,0,49,51,1,0,0,
        0,50,41,1,0,0,0,50,42,1,0,0,0,50,46,1,0,0,0,51,8,1,0,0,0,52,54,5,
        95,0,0,53,52,1,0,0,0,54,55,1,0,0,0,55,53,1,0,0,0,55,56,1,0,0,0,56,
        10,1,0,0,0,57,58,7,4,0,0,58,12,1,0,0,0,59,60,5,75,0,0,60,14,1,0,
        0,0,61,62,7,5,0,0,62,16,1,0,0,0,63,64,5,58,0,0,64,18,1,0,0,0,65,
        67,5,32,0,0,66,65,1,0,0,0,67,68,1,0,0,0,68,66,1,0,0,0,68,69,1,0,
        0,0,69,20,1,0,0,0,70,71,9,0,0,0,71,22,1,0,0,0,10,0,26,30,34,37,44,
        48,50,55,68,0
    ]

class FiguredBassLexer(Lexer):

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    NUMBER = 1
    ACCIDENTAL = 2
    SLASH = 3
    QUALITY = 4
    EXTENDER = 5
    PLACEHOLDER = 6
    UNPRINTED = 7
    STYLE = 8
    DASH = 9
    SPACE = 10
    OTHER = 11

    channelNames = [ u"DEFAULT_TOKEN_CHANNEL", u"HIDDEN" ]

    modeNames = [ "DEFAULT_MODE" ]

    literalNames = [ "<INVALID>",
            "'K'", "':'" ]

    symbolicNames = [ "<INVALID>",
            "NUMBER", "ACCIDENTAL", "SLASH", "QUALITY", "EXTENDER", "PLACEHOLDER", 
            "UNPRINTED", "STYLE", "DASH", "SPACE", "OTHER" ]

    ruleNames = [ "NUMBER", "ACCIDENTAL", "SLASH", "QUALITY", "EXTENDER", 
                  "PLACEHOLDER", "UNPRINTED", "STYLE", "DASH", "SPACE", 
                  "OTHER" ]

    grammarFileName = "FiguredBass.g4"

    def __init__(self, input=None, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = LexerATNSimulator(self, self.atn, self.decisionsToDFA, PredictionContextCache())
        self._actions = None
        self._predicates = None


