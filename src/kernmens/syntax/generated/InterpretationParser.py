# Generated from InterpretationParser.g4 by ANTLR 4.13.2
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
        4,1,55,264,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,
        1,0,1,0,1,0,1,0,3,0,61,8,0,1,0,3,0,64,8,0,1,0,1,0,1,1,1,1,1,1,1,
        1,3,1,72,8,1,1,1,1,1,3,1,76,8,1,3,1,78,8,1,1,1,3,1,81,8,1,1,2,1,
        2,1,2,5,2,86,8,2,10,2,12,2,89,9,2,1,2,1,2,3,2,93,8,2,1,3,1,3,3,3,
        97,8,3,1,3,3,3,100,8,3,1,4,1,4,1,4,3,4,105,8,4,3,4,107,8,4,1,5,1,
        5,1,5,1,5,5,5,113,8,5,10,5,12,5,116,9,5,1,5,3,5,119,8,5,1,6,1,6,
        1,6,5,6,124,8,6,10,6,12,6,127,9,6,1,6,1,6,1,6,1,7,1,7,1,7,3,7,135,
        8,7,1,7,5,7,138,8,7,10,7,12,7,141,9,7,1,8,1,8,1,8,1,8,1,8,3,8,148,
        8,8,1,8,3,8,151,8,8,1,9,5,9,154,8,9,10,9,12,9,157,9,9,1,10,1,10,
        1,10,1,10,3,10,163,8,10,1,10,3,10,166,8,10,1,11,1,11,1,11,3,11,171,
        8,11,3,11,173,8,11,1,12,1,12,1,12,3,12,178,8,12,3,12,180,8,12,1,
        13,1,13,1,13,1,13,1,13,1,13,1,14,3,14,189,8,14,1,14,1,14,1,15,1,
        15,1,15,3,15,196,8,15,1,15,1,15,1,15,3,15,201,8,15,5,15,203,8,15,
        10,15,12,15,206,9,15,1,15,3,15,209,8,15,1,16,1,16,1,16,1,17,1,17,
        1,17,1,17,5,17,218,8,17,10,17,12,17,221,9,17,1,17,3,17,224,8,17,
        1,18,1,18,3,18,228,8,18,1,18,1,18,1,18,1,18,5,18,234,8,18,10,18,
        12,18,237,9,18,3,18,239,8,18,1,18,1,18,1,19,1,19,1,20,1,20,1,20,
        1,20,3,20,249,8,20,5,20,251,8,20,10,20,12,20,254,9,20,1,21,1,21,
        3,21,258,8,21,1,22,1,22,3,22,262,8,22,1,22,0,0,23,0,2,4,6,8,10,12,
        14,16,18,20,22,24,26,28,30,32,34,36,38,40,42,44,0,4,3,0,1,3,38,40,
        42,42,1,0,22,25,1,0,4,5,1,0,20,21,294,0,60,1,0,0,0,2,67,1,0,0,0,
        4,82,1,0,0,0,6,94,1,0,0,0,8,101,1,0,0,0,10,108,1,0,0,0,12,120,1,
        0,0,0,14,131,1,0,0,0,16,142,1,0,0,0,18,155,1,0,0,0,20,158,1,0,0,
        0,22,167,1,0,0,0,24,179,1,0,0,0,26,181,1,0,0,0,28,188,1,0,0,0,30,
        192,1,0,0,0,32,210,1,0,0,0,34,213,1,0,0,0,36,225,1,0,0,0,38,242,
        1,0,0,0,40,244,1,0,0,0,42,255,1,0,0,0,44,259,1,0,0,0,46,61,3,2,1,
        0,47,61,3,4,2,0,48,61,3,8,4,0,49,61,3,10,5,0,50,61,3,16,8,0,51,61,
        3,20,10,0,52,61,3,24,12,0,53,61,3,26,13,0,54,61,3,30,15,0,55,61,
        3,34,17,0,56,61,3,36,18,0,57,61,3,40,20,0,58,61,3,42,21,0,59,61,
        3,44,22,0,60,46,1,0,0,0,60,47,1,0,0,0,60,48,1,0,0,0,60,49,1,0,0,
        0,60,50,1,0,0,0,60,51,1,0,0,0,60,52,1,0,0,0,60,53,1,0,0,0,60,54,
        1,0,0,0,60,55,1,0,0,0,60,56,1,0,0,0,60,57,1,0,0,0,60,58,1,0,0,0,
        60,59,1,0,0,0,61,63,1,0,0,0,62,64,5,8,0,0,63,62,1,0,0,0,63,64,1,
        0,0,0,64,65,1,0,0,0,65,66,5,0,0,1,66,1,1,0,0,0,67,68,5,10,0,0,68,
        77,5,29,0,0,69,71,5,30,0,0,70,72,5,31,0,0,71,70,1,0,0,0,71,72,1,
        0,0,0,72,78,1,0,0,0,73,75,5,31,0,0,74,76,5,30,0,0,75,74,1,0,0,0,
        75,76,1,0,0,0,76,78,1,0,0,0,77,69,1,0,0,0,77,73,1,0,0,0,77,78,1,
        0,0,0,78,80,1,0,0,0,79,81,5,7,0,0,80,79,1,0,0,0,80,81,1,0,0,0,81,
        3,1,0,0,0,82,87,5,11,0,0,83,86,3,6,3,0,84,86,5,34,0,0,85,83,1,0,
        0,0,85,84,1,0,0,0,86,89,1,0,0,0,87,85,1,0,0,0,87,88,1,0,0,0,88,90,
        1,0,0,0,89,87,1,0,0,0,90,92,5,6,0,0,91,93,5,7,0,0,92,91,1,0,0,0,
        92,93,1,0,0,0,93,5,1,0,0,0,94,96,5,32,0,0,95,97,5,33,0,0,96,95,1,
        0,0,0,96,97,1,0,0,0,97,99,1,0,0,0,98,100,5,7,0,0,99,98,1,0,0,0,99,
        100,1,0,0,0,100,7,1,0,0,0,101,106,5,19,0,0,102,104,5,35,0,0,103,
        105,5,36,0,0,104,103,1,0,0,0,104,105,1,0,0,0,105,107,1,0,0,0,106,
        102,1,0,0,0,106,107,1,0,0,0,107,9,1,0,0,0,108,109,5,13,0,0,109,114,
        3,12,6,0,110,111,5,4,0,0,111,113,3,12,6,0,112,110,1,0,0,0,113,116,
        1,0,0,0,114,112,1,0,0,0,114,115,1,0,0,0,115,118,1,0,0,0,116,114,
        1,0,0,0,117,119,5,7,0,0,118,117,1,0,0,0,118,119,1,0,0,0,119,11,1,
        0,0,0,120,125,5,1,0,0,121,122,5,4,0,0,122,124,5,1,0,0,123,121,1,
        0,0,0,124,127,1,0,0,0,125,123,1,0,0,0,125,126,1,0,0,0,126,128,1,
        0,0,0,127,125,1,0,0,0,128,129,5,2,0,0,129,130,3,14,7,0,130,13,1,
        0,0,0,131,134,5,1,0,0,132,133,5,43,0,0,133,135,5,1,0,0,134,132,1,
        0,0,0,134,135,1,0,0,0,135,139,1,0,0,0,136,138,5,3,0,0,137,136,1,
        0,0,0,138,141,1,0,0,0,139,137,1,0,0,0,139,140,1,0,0,0,140,15,1,0,
        0,0,141,139,1,0,0,0,142,143,5,12,0,0,143,144,5,37,0,0,144,145,3,
        18,9,0,145,147,5,6,0,0,146,148,5,41,0,0,147,146,1,0,0,0,147,148,
        1,0,0,0,148,150,1,0,0,0,149,151,5,7,0,0,150,149,1,0,0,0,150,151,
        1,0,0,0,151,17,1,0,0,0,152,154,7,0,0,0,153,152,1,0,0,0,154,157,1,
        0,0,0,155,153,1,0,0,0,155,156,1,0,0,0,156,19,1,0,0,0,157,155,1,0,
        0,0,158,159,5,14,0,0,159,162,3,22,11,0,160,161,5,5,0,0,161,163,3,
        22,11,0,162,160,1,0,0,0,162,163,1,0,0,0,163,165,1,0,0,0,164,166,
        5,46,0,0,165,164,1,0,0,0,165,166,1,0,0,0,166,21,1,0,0,0,167,172,
        5,1,0,0,168,170,5,3,0,0,169,171,5,1,0,0,170,169,1,0,0,0,170,171,
        1,0,0,0,171,173,1,0,0,0,172,168,1,0,0,0,172,173,1,0,0,0,173,23,1,
        0,0,0,174,180,5,26,0,0,175,177,7,1,0,0,176,178,5,28,0,0,177,176,
        1,0,0,0,177,178,1,0,0,0,178,180,1,0,0,0,179,174,1,0,0,0,179,175,
        1,0,0,0,180,25,1,0,0,0,181,182,5,17,0,0,182,183,5,44,0,0,183,184,
        3,28,14,0,184,185,5,45,0,0,185,186,3,28,14,0,186,27,1,0,0,0,187,
        189,7,2,0,0,188,187,1,0,0,0,188,189,1,0,0,0,189,190,1,0,0,0,190,
        191,5,1,0,0,191,29,1,0,0,0,192,193,5,15,0,0,193,195,5,1,0,0,194,
        196,3,32,16,0,195,194,1,0,0,0,195,196,1,0,0,0,196,204,1,0,0,0,197,
        198,5,2,0,0,198,200,5,1,0,0,199,201,3,32,16,0,200,199,1,0,0,0,200,
        201,1,0,0,0,201,203,1,0,0,0,202,197,1,0,0,0,203,206,1,0,0,0,204,
        202,1,0,0,0,204,205,1,0,0,0,205,208,1,0,0,0,206,204,1,0,0,0,207,
        209,5,7,0,0,208,207,1,0,0,0,208,209,1,0,0,0,209,31,1,0,0,0,210,211,
        5,3,0,0,211,212,5,1,0,0,212,33,1,0,0,0,213,214,5,16,0,0,214,219,
        5,1,0,0,215,216,5,2,0,0,216,218,5,1,0,0,217,215,1,0,0,0,218,221,
        1,0,0,0,219,217,1,0,0,0,219,220,1,0,0,0,220,223,1,0,0,0,221,219,
        1,0,0,0,222,224,5,7,0,0,223,222,1,0,0,0,223,224,1,0,0,0,224,35,1,
        0,0,0,225,227,5,18,0,0,226,228,5,49,0,0,227,226,1,0,0,0,227,228,
        1,0,0,0,228,229,1,0,0,0,229,238,5,47,0,0,230,235,3,38,19,0,231,232,
        5,48,0,0,232,234,3,38,19,0,233,231,1,0,0,0,234,237,1,0,0,0,235,233,
        1,0,0,0,235,236,1,0,0,0,236,239,1,0,0,0,237,235,1,0,0,0,238,230,
        1,0,0,0,238,239,1,0,0,0,239,240,1,0,0,0,240,241,5,6,0,0,241,37,1,
        0,0,0,242,243,5,49,0,0,243,39,1,0,0,0,244,245,5,18,0,0,245,252,5,
        49,0,0,246,248,5,48,0,0,247,249,5,49,0,0,248,247,1,0,0,0,248,249,
        1,0,0,0,249,251,1,0,0,0,250,246,1,0,0,0,251,254,1,0,0,0,252,250,
        1,0,0,0,252,253,1,0,0,0,253,41,1,0,0,0,254,252,1,0,0,0,255,257,7,
        3,0,0,256,258,5,28,0,0,257,256,1,0,0,0,257,258,1,0,0,0,258,43,1,
        0,0,0,259,261,5,27,0,0,260,262,5,28,0,0,261,260,1,0,0,0,261,262,
        1,0,0,0,262,45,1,0,0,0,41,60,63,71,75,77,80,85,87,92,96,99,104,106,
        114,118,125,134,139,147,150,155,162,165,170,172,177,179,188,195,
        200,204,208,219,223,227,235,238,248,252,257,261
    ]

class InterpretationParser ( Parser ):

    grammarFileName = "InterpretationParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'*M'", "'*MM'", "'*staff'", "'*part'", 
                     "'*ITr'", "'*>'", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'*I\"'", "'*I''", "'*IC'", "'*IG'", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'('", "<INVALID>", "<INVALID>", "'r'", 
                     "<INVALID>", "<INVALID>", "'%'", "'d'", "'c'", "<INVALID>", 
                     "'['", "','", "<INVALID>", "<INVALID>", "')'", "<INVALID>", 
                     "'.'", "'+'", "'-'" ]

    symbolicNames = [ "<INVALID>", "NUMBER", "SLASH", "DOT", "PLUS", "MINUS", 
                      "CLOSE", "HIDDEN_SIGN", "IDS", "OTHER", "CLEF", "KEY_SIGNATURE", 
                      "MENSURATION", "METER", "TEMPO", "STAFF", "PART", 
                      "TRANSPOSITION", "SECTION", "TONIC", "NO_METER", "NO_KEY", 
                      "INSTRUMENT_NAME", "INSTRUMENT_ABBREVIATION", "INSTRUMENT_CLASS", 
                      "INSTRUMENT_GROUP", "INSTRUMENT_CODE", "UNKNOWN", 
                      "TEXT", "CLEF_SIGN", "OCTAVES", "STAFF_LINE", "STEP", 
                      "ALTERATION", "BLANK", "MODE", "RANGE", "OPEN", "CIRCLE", 
                      "STROKE", "REVERSED", "LEVELS", "LAYOUT", "PERCENT", 
                      "DIATONIC", "CHROMATIC", "WORDS", "LIST_OPEN", "COMMA", 
                      "LABEL", "SIGNATURE_CLOSE", "MENSURATION_CLOSE", "MENSURATION_SLASH", 
                      "NUMBERS_DOT", "NUMBERS_PLUS", "NUMBERS_MINUS" ]

    RULE_interpretation = 0
    RULE_clef = 1
    RULE_keySignature = 2
    RULE_signatureEntry = 3
    RULE_key = 4
    RULE_meter = 5
    RULE_meterTerm = 6
    RULE_meterUnit = 7
    RULE_mensuration = 8
    RULE_mensurationSign = 9
    RULE_tempo = 10
    RULE_decimal = 11
    RULE_instrument = 12
    RULE_transposition = 13
    RULE_signed = 14
    RULE_staff = 15
    RULE_layer = 16
    RULE_part = 17
    RULE_expansionList = 18
    RULE_listed = 19
    RULE_section = 20
    RULE_cancellation = 21
    RULE_unknown = 22

    ruleNames =  [ "interpretation", "clef", "keySignature", "signatureEntry", 
                   "key", "meter", "meterTerm", "meterUnit", "mensuration", 
                   "mensurationSign", "tempo", "decimal", "instrument", 
                   "transposition", "signed", "staff", "layer", "part", 
                   "expansionList", "listed", "section", "cancellation", 
                   "unknown" ]

    EOF = Token.EOF
    NUMBER=1
    SLASH=2
    DOT=3
    PLUS=4
    MINUS=5
    CLOSE=6
    HIDDEN_SIGN=7
    IDS=8
    OTHER=9
    CLEF=10
    KEY_SIGNATURE=11
    MENSURATION=12
    METER=13
    TEMPO=14
    STAFF=15
    PART=16
    TRANSPOSITION=17
    SECTION=18
    TONIC=19
    NO_METER=20
    NO_KEY=21
    INSTRUMENT_NAME=22
    INSTRUMENT_ABBREVIATION=23
    INSTRUMENT_CLASS=24
    INSTRUMENT_GROUP=25
    INSTRUMENT_CODE=26
    UNKNOWN=27
    TEXT=28
    CLEF_SIGN=29
    OCTAVES=30
    STAFF_LINE=31
    STEP=32
    ALTERATION=33
    BLANK=34
    MODE=35
    RANGE=36
    OPEN=37
    CIRCLE=38
    STROKE=39
    REVERSED=40
    LEVELS=41
    LAYOUT=42
    PERCENT=43
    DIATONIC=44
    CHROMATIC=45
    WORDS=46
    LIST_OPEN=47
    COMMA=48
    LABEL=49
    SIGNATURE_CLOSE=50
    MENSURATION_CLOSE=51
    MENSURATION_SLASH=52
    NUMBERS_DOT=53
    NUMBERS_PLUS=54
    NUMBERS_MINUS=55

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class InterpretationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def EOF(self):
            return self.getToken(InterpretationParser.EOF, 0)

        def clef(self):
            return self.getTypedRuleContext(InterpretationParser.ClefContext,0)


        def keySignature(self):
            return self.getTypedRuleContext(InterpretationParser.KeySignatureContext,0)


        def key(self):
            return self.getTypedRuleContext(InterpretationParser.KeyContext,0)


        def meter(self):
            return self.getTypedRuleContext(InterpretationParser.MeterContext,0)


        def mensuration(self):
            return self.getTypedRuleContext(InterpretationParser.MensurationContext,0)


        def tempo(self):
            return self.getTypedRuleContext(InterpretationParser.TempoContext,0)


        def instrument(self):
            return self.getTypedRuleContext(InterpretationParser.InstrumentContext,0)


        def transposition(self):
            return self.getTypedRuleContext(InterpretationParser.TranspositionContext,0)


        def staff(self):
            return self.getTypedRuleContext(InterpretationParser.StaffContext,0)


        def part(self):
            return self.getTypedRuleContext(InterpretationParser.PartContext,0)


        def expansionList(self):
            return self.getTypedRuleContext(InterpretationParser.ExpansionListContext,0)


        def section(self):
            return self.getTypedRuleContext(InterpretationParser.SectionContext,0)


        def cancellation(self):
            return self.getTypedRuleContext(InterpretationParser.CancellationContext,0)


        def unknown(self):
            return self.getTypedRuleContext(InterpretationParser.UnknownContext,0)


        def IDS(self):
            return self.getToken(InterpretationParser.IDS, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_interpretation

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterInterpretation" ):
                listener.enterInterpretation(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitInterpretation" ):
                listener.exitInterpretation(self)




    def interpretation(self):

        localctx = InterpretationParser.InterpretationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_interpretation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 60
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,0,self._ctx)
            if la_ == 1:
                self.state = 46
                self.clef()
                pass

            elif la_ == 2:
                self.state = 47
                self.keySignature()
                pass

            elif la_ == 3:
                self.state = 48
                self.key()
                pass

            elif la_ == 4:
                self.state = 49
                self.meter()
                pass

            elif la_ == 5:
                self.state = 50
                self.mensuration()
                pass

            elif la_ == 6:
                self.state = 51
                self.tempo()
                pass

            elif la_ == 7:
                self.state = 52
                self.instrument()
                pass

            elif la_ == 8:
                self.state = 53
                self.transposition()
                pass

            elif la_ == 9:
                self.state = 54
                self.staff()
                pass

            elif la_ == 10:
                self.state = 55
                self.part()
                pass

            elif la_ == 11:
                self.state = 56
                self.expansionList()
                pass

            elif la_ == 12:
                self.state = 57
                self.section()
                pass

            elif la_ == 13:
                self.state = 58
                self.cancellation()
                pass

            elif la_ == 14:
                self.state = 59
                self.unknown()
                pass


            self.state = 63
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==8:
                self.state = 62
                self.match(InterpretationParser.IDS)


            self.state = 65
            self.match(InterpretationParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ClefContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def CLEF(self):
            return self.getToken(InterpretationParser.CLEF, 0)

        def CLEF_SIGN(self):
            return self.getToken(InterpretationParser.CLEF_SIGN, 0)

        def OCTAVES(self):
            return self.getToken(InterpretationParser.OCTAVES, 0)

        def STAFF_LINE(self):
            return self.getToken(InterpretationParser.STAFF_LINE, 0)

        def HIDDEN_SIGN(self):
            return self.getToken(InterpretationParser.HIDDEN_SIGN, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_clef

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterClef" ):
                listener.enterClef(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitClef" ):
                listener.exitClef(self)




    def clef(self):

        localctx = InterpretationParser.ClefContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_clef)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 67
            self.match(InterpretationParser.CLEF)
            self.state = 68
            self.match(InterpretationParser.CLEF_SIGN)
            self.state = 77
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [30]:
                self.state = 69
                self.match(InterpretationParser.OCTAVES)
                self.state = 71
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==31:
                    self.state = 70
                    self.match(InterpretationParser.STAFF_LINE)


                pass
            elif token in [31]:
                self.state = 73
                self.match(InterpretationParser.STAFF_LINE)
                self.state = 75
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==30:
                    self.state = 74
                    self.match(InterpretationParser.OCTAVES)


                pass
            elif token in [-1, 7, 8]:
                pass
            else:
                pass
            self.state = 80
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 79
                self.match(InterpretationParser.HIDDEN_SIGN)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class KeySignatureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def KEY_SIGNATURE(self):
            return self.getToken(InterpretationParser.KEY_SIGNATURE, 0)

        def CLOSE(self):
            return self.getToken(InterpretationParser.CLOSE, 0)

        def signatureEntry(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(InterpretationParser.SignatureEntryContext)
            else:
                return self.getTypedRuleContext(InterpretationParser.SignatureEntryContext,i)


        def BLANK(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.BLANK)
            else:
                return self.getToken(InterpretationParser.BLANK, i)

        def HIDDEN_SIGN(self):
            return self.getToken(InterpretationParser.HIDDEN_SIGN, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_keySignature

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterKeySignature" ):
                listener.enterKeySignature(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitKeySignature" ):
                listener.exitKeySignature(self)




    def keySignature(self):

        localctx = InterpretationParser.KeySignatureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_keySignature)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 82
            self.match(InterpretationParser.KEY_SIGNATURE)
            self.state = 87
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==32 or _la==34:
                self.state = 85
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [32]:
                    self.state = 83
                    self.signatureEntry()
                    pass
                elif token in [34]:
                    self.state = 84
                    self.match(InterpretationParser.BLANK)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 89
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 90
            self.match(InterpretationParser.CLOSE)
            self.state = 92
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 91
                self.match(InterpretationParser.HIDDEN_SIGN)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SignatureEntryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def STEP(self):
            return self.getToken(InterpretationParser.STEP, 0)

        def ALTERATION(self):
            return self.getToken(InterpretationParser.ALTERATION, 0)

        def HIDDEN_SIGN(self):
            return self.getToken(InterpretationParser.HIDDEN_SIGN, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_signatureEntry

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSignatureEntry" ):
                listener.enterSignatureEntry(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSignatureEntry" ):
                listener.exitSignatureEntry(self)




    def signatureEntry(self):

        localctx = InterpretationParser.SignatureEntryContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_signatureEntry)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 94
            self.match(InterpretationParser.STEP)
            self.state = 96
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==33:
                self.state = 95
                self.match(InterpretationParser.ALTERATION)


            self.state = 99
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 98
                self.match(InterpretationParser.HIDDEN_SIGN)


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

        def TONIC(self):
            return self.getToken(InterpretationParser.TONIC, 0)

        def MODE(self):
            return self.getToken(InterpretationParser.MODE, 0)

        def RANGE(self):
            return self.getToken(InterpretationParser.RANGE, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_key

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterKey" ):
                listener.enterKey(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitKey" ):
                listener.exitKey(self)




    def key(self):

        localctx = InterpretationParser.KeyContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_key)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 101
            self.match(InterpretationParser.TONIC)
            self.state = 106
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==35:
                self.state = 102
                self.match(InterpretationParser.MODE)
                self.state = 104
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==36:
                    self.state = 103
                    self.match(InterpretationParser.RANGE)




        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MeterContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def METER(self):
            return self.getToken(InterpretationParser.METER, 0)

        def meterTerm(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(InterpretationParser.MeterTermContext)
            else:
                return self.getTypedRuleContext(InterpretationParser.MeterTermContext,i)


        def PLUS(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.PLUS)
            else:
                return self.getToken(InterpretationParser.PLUS, i)

        def HIDDEN_SIGN(self):
            return self.getToken(InterpretationParser.HIDDEN_SIGN, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_meter

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMeter" ):
                listener.enterMeter(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMeter" ):
                listener.exitMeter(self)




    def meter(self):

        localctx = InterpretationParser.MeterContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_meter)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 108
            self.match(InterpretationParser.METER)
            self.state = 109
            self.meterTerm()
            self.state = 114
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 110
                self.match(InterpretationParser.PLUS)
                self.state = 111
                self.meterTerm()
                self.state = 116
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 118
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 117
                self.match(InterpretationParser.HIDDEN_SIGN)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MeterTermContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.NUMBER)
            else:
                return self.getToken(InterpretationParser.NUMBER, i)

        def SLASH(self):
            return self.getToken(InterpretationParser.SLASH, 0)

        def meterUnit(self):
            return self.getTypedRuleContext(InterpretationParser.MeterUnitContext,0)


        def PLUS(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.PLUS)
            else:
                return self.getToken(InterpretationParser.PLUS, i)

        def getRuleIndex(self):
            return InterpretationParser.RULE_meterTerm

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMeterTerm" ):
                listener.enterMeterTerm(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMeterTerm" ):
                listener.exitMeterTerm(self)




    def meterTerm(self):

        localctx = InterpretationParser.MeterTermContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_meterTerm)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 120
            self.match(InterpretationParser.NUMBER)
            self.state = 125
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 121
                self.match(InterpretationParser.PLUS)
                self.state = 122
                self.match(InterpretationParser.NUMBER)
                self.state = 127
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 128
            self.match(InterpretationParser.SLASH)
            self.state = 129
            self.meterUnit()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MeterUnitContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.NUMBER)
            else:
                return self.getToken(InterpretationParser.NUMBER, i)

        def PERCENT(self):
            return self.getToken(InterpretationParser.PERCENT, 0)

        def DOT(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.DOT)
            else:
                return self.getToken(InterpretationParser.DOT, i)

        def getRuleIndex(self):
            return InterpretationParser.RULE_meterUnit

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMeterUnit" ):
                listener.enterMeterUnit(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMeterUnit" ):
                listener.exitMeterUnit(self)




    def meterUnit(self):

        localctx = InterpretationParser.MeterUnitContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_meterUnit)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 131
            self.match(InterpretationParser.NUMBER)
            self.state = 134
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==43:
                self.state = 132
                self.match(InterpretationParser.PERCENT)
                self.state = 133
                self.match(InterpretationParser.NUMBER)


            self.state = 139
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3:
                self.state = 136
                self.match(InterpretationParser.DOT)
                self.state = 141
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MensurationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def MENSURATION(self):
            return self.getToken(InterpretationParser.MENSURATION, 0)

        def OPEN(self):
            return self.getToken(InterpretationParser.OPEN, 0)

        def mensurationSign(self):
            return self.getTypedRuleContext(InterpretationParser.MensurationSignContext,0)


        def CLOSE(self):
            return self.getToken(InterpretationParser.CLOSE, 0)

        def LEVELS(self):
            return self.getToken(InterpretationParser.LEVELS, 0)

        def HIDDEN_SIGN(self):
            return self.getToken(InterpretationParser.HIDDEN_SIGN, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_mensuration

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMensuration" ):
                listener.enterMensuration(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMensuration" ):
                listener.exitMensuration(self)




    def mensuration(self):

        localctx = InterpretationParser.MensurationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_mensuration)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 142
            self.match(InterpretationParser.MENSURATION)
            self.state = 143
            self.match(InterpretationParser.OPEN)
            self.state = 144
            self.mensurationSign()
            self.state = 145
            self.match(InterpretationParser.CLOSE)
            self.state = 147
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==41:
                self.state = 146
                self.match(InterpretationParser.LEVELS)


            self.state = 150
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 149
                self.match(InterpretationParser.HIDDEN_SIGN)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MensurationSignContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def CIRCLE(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.CIRCLE)
            else:
                return self.getToken(InterpretationParser.CIRCLE, i)

        def DOT(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.DOT)
            else:
                return self.getToken(InterpretationParser.DOT, i)

        def STROKE(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.STROKE)
            else:
                return self.getToken(InterpretationParser.STROKE, i)

        def REVERSED(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.REVERSED)
            else:
                return self.getToken(InterpretationParser.REVERSED, i)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.NUMBER)
            else:
                return self.getToken(InterpretationParser.NUMBER, i)

        def SLASH(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.SLASH)
            else:
                return self.getToken(InterpretationParser.SLASH, i)

        def LAYOUT(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.LAYOUT)
            else:
                return self.getToken(InterpretationParser.LAYOUT, i)

        def getRuleIndex(self):
            return InterpretationParser.RULE_mensurationSign

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterMensurationSign" ):
                listener.enterMensurationSign(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitMensurationSign" ):
                listener.exitMensurationSign(self)




    def mensurationSign(self):

        localctx = InterpretationParser.MensurationSignContext(self, self._ctx, self.state)
        self.enterRule(localctx, 18, self.RULE_mensurationSign)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 155
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 6322191859726) != 0):
                self.state = 152
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 6322191859726) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 157
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class TempoContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def TEMPO(self):
            return self.getToken(InterpretationParser.TEMPO, 0)

        def decimal(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(InterpretationParser.DecimalContext)
            else:
                return self.getTypedRuleContext(InterpretationParser.DecimalContext,i)


        def MINUS(self):
            return self.getToken(InterpretationParser.MINUS, 0)

        def WORDS(self):
            return self.getToken(InterpretationParser.WORDS, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_tempo

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTempo" ):
                listener.enterTempo(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTempo" ):
                listener.exitTempo(self)




    def tempo(self):

        localctx = InterpretationParser.TempoContext(self, self._ctx, self.state)
        self.enterRule(localctx, 20, self.RULE_tempo)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 158
            self.match(InterpretationParser.TEMPO)
            self.state = 159
            self.decimal()
            self.state = 162
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 160
                self.match(InterpretationParser.MINUS)
                self.state = 161
                self.decimal()


            self.state = 165
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==46:
                self.state = 164
                self.match(InterpretationParser.WORDS)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class DecimalContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.NUMBER)
            else:
                return self.getToken(InterpretationParser.NUMBER, i)

        def DOT(self):
            return self.getToken(InterpretationParser.DOT, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_decimal

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterDecimal" ):
                listener.enterDecimal(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitDecimal" ):
                listener.exitDecimal(self)




    def decimal(self):

        localctx = InterpretationParser.DecimalContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_decimal)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 167
            self.match(InterpretationParser.NUMBER)
            self.state = 172
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==3:
                self.state = 168
                self.match(InterpretationParser.DOT)
                self.state = 170
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 169
                    self.match(InterpretationParser.NUMBER)




        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class InstrumentContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def INSTRUMENT_CODE(self):
            return self.getToken(InterpretationParser.INSTRUMENT_CODE, 0)

        def INSTRUMENT_NAME(self):
            return self.getToken(InterpretationParser.INSTRUMENT_NAME, 0)

        def INSTRUMENT_ABBREVIATION(self):
            return self.getToken(InterpretationParser.INSTRUMENT_ABBREVIATION, 0)

        def INSTRUMENT_CLASS(self):
            return self.getToken(InterpretationParser.INSTRUMENT_CLASS, 0)

        def INSTRUMENT_GROUP(self):
            return self.getToken(InterpretationParser.INSTRUMENT_GROUP, 0)

        def TEXT(self):
            return self.getToken(InterpretationParser.TEXT, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_instrument

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterInstrument" ):
                listener.enterInstrument(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitInstrument" ):
                listener.exitInstrument(self)




    def instrument(self):

        localctx = InterpretationParser.InstrumentContext(self, self._ctx, self.state)
        self.enterRule(localctx, 24, self.RULE_instrument)
        self._la = 0 # Token type
        try:
            self.state = 179
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [26]:
                self.enterOuterAlt(localctx, 1)
                self.state = 174
                self.match(InterpretationParser.INSTRUMENT_CODE)
                pass
            elif token in [22, 23, 24, 25]:
                self.enterOuterAlt(localctx, 2)
                self.state = 175
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 62914560) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 177
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==28:
                    self.state = 176
                    self.match(InterpretationParser.TEXT)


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


    class TranspositionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def TRANSPOSITION(self):
            return self.getToken(InterpretationParser.TRANSPOSITION, 0)

        def DIATONIC(self):
            return self.getToken(InterpretationParser.DIATONIC, 0)

        def signed(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(InterpretationParser.SignedContext)
            else:
                return self.getTypedRuleContext(InterpretationParser.SignedContext,i)


        def CHROMATIC(self):
            return self.getToken(InterpretationParser.CHROMATIC, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_transposition

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterTransposition" ):
                listener.enterTransposition(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitTransposition" ):
                listener.exitTransposition(self)




    def transposition(self):

        localctx = InterpretationParser.TranspositionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 26, self.RULE_transposition)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 181
            self.match(InterpretationParser.TRANSPOSITION)
            self.state = 182
            self.match(InterpretationParser.DIATONIC)
            self.state = 183
            self.signed()
            self.state = 184
            self.match(InterpretationParser.CHROMATIC)
            self.state = 185
            self.signed()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SignedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NUMBER(self):
            return self.getToken(InterpretationParser.NUMBER, 0)

        def MINUS(self):
            return self.getToken(InterpretationParser.MINUS, 0)

        def PLUS(self):
            return self.getToken(InterpretationParser.PLUS, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_signed

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSigned" ):
                listener.enterSigned(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSigned" ):
                listener.exitSigned(self)




    def signed(self):

        localctx = InterpretationParser.SignedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 28, self.RULE_signed)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 188
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4 or _la==5:
                self.state = 187
                _la = self._input.LA(1)
                if not(_la==4 or _la==5):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()


            self.state = 190
            self.match(InterpretationParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StaffContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def STAFF(self):
            return self.getToken(InterpretationParser.STAFF, 0)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.NUMBER)
            else:
                return self.getToken(InterpretationParser.NUMBER, i)

        def layer(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(InterpretationParser.LayerContext)
            else:
                return self.getTypedRuleContext(InterpretationParser.LayerContext,i)


        def SLASH(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.SLASH)
            else:
                return self.getToken(InterpretationParser.SLASH, i)

        def HIDDEN_SIGN(self):
            return self.getToken(InterpretationParser.HIDDEN_SIGN, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_staff

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterStaff" ):
                listener.enterStaff(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitStaff" ):
                listener.exitStaff(self)




    def staff(self):

        localctx = InterpretationParser.StaffContext(self, self._ctx, self.state)
        self.enterRule(localctx, 30, self.RULE_staff)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 192
            self.match(InterpretationParser.STAFF)
            self.state = 193
            self.match(InterpretationParser.NUMBER)
            self.state = 195
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==3:
                self.state = 194
                self.layer()


            self.state = 204
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==2:
                self.state = 197
                self.match(InterpretationParser.SLASH)
                self.state = 198
                self.match(InterpretationParser.NUMBER)
                self.state = 200
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3:
                    self.state = 199
                    self.layer()


                self.state = 206
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 208
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 207
                self.match(InterpretationParser.HIDDEN_SIGN)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LayerContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def DOT(self):
            return self.getToken(InterpretationParser.DOT, 0)

        def NUMBER(self):
            return self.getToken(InterpretationParser.NUMBER, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_layer

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterLayer" ):
                listener.enterLayer(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitLayer" ):
                listener.exitLayer(self)




    def layer(self):

        localctx = InterpretationParser.LayerContext(self, self._ctx, self.state)
        self.enterRule(localctx, 32, self.RULE_layer)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 210
            self.match(InterpretationParser.DOT)
            self.state = 211
            self.match(InterpretationParser.NUMBER)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class PartContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def PART(self):
            return self.getToken(InterpretationParser.PART, 0)

        def NUMBER(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.NUMBER)
            else:
                return self.getToken(InterpretationParser.NUMBER, i)

        def SLASH(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.SLASH)
            else:
                return self.getToken(InterpretationParser.SLASH, i)

        def HIDDEN_SIGN(self):
            return self.getToken(InterpretationParser.HIDDEN_SIGN, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_part

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterPart" ):
                listener.enterPart(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitPart" ):
                listener.exitPart(self)




    def part(self):

        localctx = InterpretationParser.PartContext(self, self._ctx, self.state)
        self.enterRule(localctx, 34, self.RULE_part)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 213
            self.match(InterpretationParser.PART)
            self.state = 214
            self.match(InterpretationParser.NUMBER)
            self.state = 219
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==2:
                self.state = 215
                self.match(InterpretationParser.SLASH)
                self.state = 216
                self.match(InterpretationParser.NUMBER)
                self.state = 221
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 223
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 222
                self.match(InterpretationParser.HIDDEN_SIGN)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExpansionListContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def SECTION(self):
            return self.getToken(InterpretationParser.SECTION, 0)

        def LIST_OPEN(self):
            return self.getToken(InterpretationParser.LIST_OPEN, 0)

        def CLOSE(self):
            return self.getToken(InterpretationParser.CLOSE, 0)

        def LABEL(self):
            return self.getToken(InterpretationParser.LABEL, 0)

        def listed(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(InterpretationParser.ListedContext)
            else:
                return self.getTypedRuleContext(InterpretationParser.ListedContext,i)


        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.COMMA)
            else:
                return self.getToken(InterpretationParser.COMMA, i)

        def getRuleIndex(self):
            return InterpretationParser.RULE_expansionList

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterExpansionList" ):
                listener.enterExpansionList(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitExpansionList" ):
                listener.exitExpansionList(self)




    def expansionList(self):

        localctx = InterpretationParser.ExpansionListContext(self, self._ctx, self.state)
        self.enterRule(localctx, 36, self.RULE_expansionList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 225
            self.match(InterpretationParser.SECTION)
            self.state = 227
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==49:
                self.state = 226
                self.match(InterpretationParser.LABEL)


            self.state = 229
            self.match(InterpretationParser.LIST_OPEN)
            self.state = 238
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==49:
                self.state = 230
                self.listed()
                self.state = 235
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==48:
                    self.state = 231
                    self.match(InterpretationParser.COMMA)
                    self.state = 232
                    self.listed()
                    self.state = 237
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 240
            self.match(InterpretationParser.CLOSE)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ListedContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def LABEL(self):
            return self.getToken(InterpretationParser.LABEL, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_listed

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterListed" ):
                listener.enterListed(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitListed" ):
                listener.exitListed(self)




    def listed(self):

        localctx = InterpretationParser.ListedContext(self, self._ctx, self.state)
        self.enterRule(localctx, 38, self.RULE_listed)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 242
            self.match(InterpretationParser.LABEL)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class SectionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def SECTION(self):
            return self.getToken(InterpretationParser.SECTION, 0)

        def LABEL(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.LABEL)
            else:
                return self.getToken(InterpretationParser.LABEL, i)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.COMMA)
            else:
                return self.getToken(InterpretationParser.COMMA, i)

        def getRuleIndex(self):
            return InterpretationParser.RULE_section

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterSection" ):
                listener.enterSection(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitSection" ):
                listener.exitSection(self)




    def section(self):

        localctx = InterpretationParser.SectionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 40, self.RULE_section)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 244
            self.match(InterpretationParser.SECTION)
            self.state = 245
            self.match(InterpretationParser.LABEL)
            self.state = 252
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==48:
                self.state = 246
                self.match(InterpretationParser.COMMA)
                self.state = 248
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==49:
                    self.state = 247
                    self.match(InterpretationParser.LABEL)


                self.state = 254
                self._errHandler.sync(self)
                _la = self._input.LA(1)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class CancellationContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def NO_METER(self):
            return self.getToken(InterpretationParser.NO_METER, 0)

        def NO_KEY(self):
            return self.getToken(InterpretationParser.NO_KEY, 0)

        def TEXT(self):
            return self.getToken(InterpretationParser.TEXT, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_cancellation

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterCancellation" ):
                listener.enterCancellation(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitCancellation" ):
                listener.exitCancellation(self)




    def cancellation(self):

        localctx = InterpretationParser.CancellationContext(self, self._ctx, self.state)
        self.enterRule(localctx, 42, self.RULE_cancellation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 255
            _la = self._input.LA(1)
            if not(_la==20 or _la==21):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 257
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==28:
                self.state = 256
                self.match(InterpretationParser.TEXT)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class UnknownContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser

        def UNKNOWN(self):
            return self.getToken(InterpretationParser.UNKNOWN, 0)

        def TEXT(self):
            return self.getToken(InterpretationParser.TEXT, 0)

        def getRuleIndex(self):
            return InterpretationParser.RULE_unknown

        def enterRule(self, listener:ParseTreeListener):
            if hasattr( listener, "enterUnknown" ):
                listener.enterUnknown(self)

        def exitRule(self, listener:ParseTreeListener):
            if hasattr( listener, "exitUnknown" ):
                listener.exitUnknown(self)




    def unknown(self):

        localctx = InterpretationParser.UnknownContext(self, self._ctx, self.state)
        self.enterRule(localctx, 44, self.RULE_unknown)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 259
            self.match(InterpretationParser.UNKNOWN)
            self.state = 261
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==28:
                self.state = 260
                self.match(InterpretationParser.TEXT)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





