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
        4,1,54,261,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,2,22,7,22,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,
        1,0,1,0,1,0,1,0,3,0,61,8,0,1,0,1,0,1,1,1,1,1,1,1,1,3,1,69,8,1,1,
        1,1,1,3,1,73,8,1,3,1,75,8,1,1,1,3,1,78,8,1,1,2,1,2,1,2,5,2,83,8,
        2,10,2,12,2,86,9,2,1,2,1,2,3,2,90,8,2,1,3,1,3,3,3,94,8,3,1,3,3,3,
        97,8,3,1,4,1,4,1,4,3,4,102,8,4,3,4,104,8,4,1,5,1,5,1,5,1,5,5,5,110,
        8,5,10,5,12,5,113,9,5,1,5,3,5,116,8,5,1,6,1,6,1,6,5,6,121,8,6,10,
        6,12,6,124,9,6,1,6,1,6,1,6,1,7,1,7,1,7,3,7,132,8,7,1,7,5,7,135,8,
        7,10,7,12,7,138,9,7,1,8,1,8,1,8,1,8,1,8,3,8,145,8,8,1,8,3,8,148,
        8,8,1,9,5,9,151,8,9,10,9,12,9,154,9,9,1,10,1,10,1,10,1,10,3,10,160,
        8,10,1,10,3,10,163,8,10,1,11,1,11,1,11,3,11,168,8,11,3,11,170,8,
        11,1,12,1,12,1,12,3,12,175,8,12,3,12,177,8,12,1,13,1,13,1,13,1,13,
        1,13,1,13,1,14,3,14,186,8,14,1,14,1,14,1,15,1,15,1,15,3,15,193,8,
        15,1,15,1,15,1,15,3,15,198,8,15,5,15,200,8,15,10,15,12,15,203,9,
        15,1,15,3,15,206,8,15,1,16,1,16,1,16,1,17,1,17,1,17,1,17,5,17,215,
        8,17,10,17,12,17,218,9,17,1,17,3,17,221,8,17,1,18,1,18,3,18,225,
        8,18,1,18,1,18,1,18,1,18,5,18,231,8,18,10,18,12,18,234,9,18,3,18,
        236,8,18,1,18,1,18,1,19,1,19,1,20,1,20,1,20,1,20,3,20,246,8,20,5,
        20,248,8,20,10,20,12,20,251,9,20,1,21,1,21,3,21,255,8,21,1,22,1,
        22,3,22,259,8,22,1,22,0,0,23,0,2,4,6,8,10,12,14,16,18,20,22,24,26,
        28,30,32,34,36,38,40,42,44,0,4,3,0,1,3,37,39,41,41,1,0,21,24,1,0,
        4,5,1,0,19,20,290,0,60,1,0,0,0,2,64,1,0,0,0,4,79,1,0,0,0,6,91,1,
        0,0,0,8,98,1,0,0,0,10,105,1,0,0,0,12,117,1,0,0,0,14,128,1,0,0,0,
        16,139,1,0,0,0,18,152,1,0,0,0,20,155,1,0,0,0,22,164,1,0,0,0,24,176,
        1,0,0,0,26,178,1,0,0,0,28,185,1,0,0,0,30,189,1,0,0,0,32,207,1,0,
        0,0,34,210,1,0,0,0,36,222,1,0,0,0,38,239,1,0,0,0,40,241,1,0,0,0,
        42,252,1,0,0,0,44,256,1,0,0,0,46,61,3,2,1,0,47,61,3,4,2,0,48,61,
        3,8,4,0,49,61,3,10,5,0,50,61,3,16,8,0,51,61,3,20,10,0,52,61,3,24,
        12,0,53,61,3,26,13,0,54,61,3,30,15,0,55,61,3,34,17,0,56,61,3,36,
        18,0,57,61,3,40,20,0,58,61,3,42,21,0,59,61,3,44,22,0,60,46,1,0,0,
        0,60,47,1,0,0,0,60,48,1,0,0,0,60,49,1,0,0,0,60,50,1,0,0,0,60,51,
        1,0,0,0,60,52,1,0,0,0,60,53,1,0,0,0,60,54,1,0,0,0,60,55,1,0,0,0,
        60,56,1,0,0,0,60,57,1,0,0,0,60,58,1,0,0,0,60,59,1,0,0,0,61,62,1,
        0,0,0,62,63,5,0,0,1,63,1,1,0,0,0,64,65,5,9,0,0,65,74,5,28,0,0,66,
        68,5,29,0,0,67,69,5,30,0,0,68,67,1,0,0,0,68,69,1,0,0,0,69,75,1,0,
        0,0,70,72,5,30,0,0,71,73,5,29,0,0,72,71,1,0,0,0,72,73,1,0,0,0,73,
        75,1,0,0,0,74,66,1,0,0,0,74,70,1,0,0,0,74,75,1,0,0,0,75,77,1,0,0,
        0,76,78,5,7,0,0,77,76,1,0,0,0,77,78,1,0,0,0,78,3,1,0,0,0,79,84,5,
        10,0,0,80,83,3,6,3,0,81,83,5,33,0,0,82,80,1,0,0,0,82,81,1,0,0,0,
        83,86,1,0,0,0,84,82,1,0,0,0,84,85,1,0,0,0,85,87,1,0,0,0,86,84,1,
        0,0,0,87,89,5,6,0,0,88,90,5,7,0,0,89,88,1,0,0,0,89,90,1,0,0,0,90,
        5,1,0,0,0,91,93,5,31,0,0,92,94,5,32,0,0,93,92,1,0,0,0,93,94,1,0,
        0,0,94,96,1,0,0,0,95,97,5,7,0,0,96,95,1,0,0,0,96,97,1,0,0,0,97,7,
        1,0,0,0,98,103,5,18,0,0,99,101,5,34,0,0,100,102,5,35,0,0,101,100,
        1,0,0,0,101,102,1,0,0,0,102,104,1,0,0,0,103,99,1,0,0,0,103,104,1,
        0,0,0,104,9,1,0,0,0,105,106,5,12,0,0,106,111,3,12,6,0,107,108,5,
        4,0,0,108,110,3,12,6,0,109,107,1,0,0,0,110,113,1,0,0,0,111,109,1,
        0,0,0,111,112,1,0,0,0,112,115,1,0,0,0,113,111,1,0,0,0,114,116,5,
        7,0,0,115,114,1,0,0,0,115,116,1,0,0,0,116,11,1,0,0,0,117,122,5,1,
        0,0,118,119,5,4,0,0,119,121,5,1,0,0,120,118,1,0,0,0,121,124,1,0,
        0,0,122,120,1,0,0,0,122,123,1,0,0,0,123,125,1,0,0,0,124,122,1,0,
        0,0,125,126,5,2,0,0,126,127,3,14,7,0,127,13,1,0,0,0,128,131,5,1,
        0,0,129,130,5,42,0,0,130,132,5,1,0,0,131,129,1,0,0,0,131,132,1,0,
        0,0,132,136,1,0,0,0,133,135,5,3,0,0,134,133,1,0,0,0,135,138,1,0,
        0,0,136,134,1,0,0,0,136,137,1,0,0,0,137,15,1,0,0,0,138,136,1,0,0,
        0,139,140,5,11,0,0,140,141,5,36,0,0,141,142,3,18,9,0,142,144,5,6,
        0,0,143,145,5,40,0,0,144,143,1,0,0,0,144,145,1,0,0,0,145,147,1,0,
        0,0,146,148,5,7,0,0,147,146,1,0,0,0,147,148,1,0,0,0,148,17,1,0,0,
        0,149,151,7,0,0,0,150,149,1,0,0,0,151,154,1,0,0,0,152,150,1,0,0,
        0,152,153,1,0,0,0,153,19,1,0,0,0,154,152,1,0,0,0,155,156,5,13,0,
        0,156,159,3,22,11,0,157,158,5,5,0,0,158,160,3,22,11,0,159,157,1,
        0,0,0,159,160,1,0,0,0,160,162,1,0,0,0,161,163,5,45,0,0,162,161,1,
        0,0,0,162,163,1,0,0,0,163,21,1,0,0,0,164,169,5,1,0,0,165,167,5,3,
        0,0,166,168,5,1,0,0,167,166,1,0,0,0,167,168,1,0,0,0,168,170,1,0,
        0,0,169,165,1,0,0,0,169,170,1,0,0,0,170,23,1,0,0,0,171,177,5,25,
        0,0,172,174,7,1,0,0,173,175,5,27,0,0,174,173,1,0,0,0,174,175,1,0,
        0,0,175,177,1,0,0,0,176,171,1,0,0,0,176,172,1,0,0,0,177,25,1,0,0,
        0,178,179,5,16,0,0,179,180,5,43,0,0,180,181,3,28,14,0,181,182,5,
        44,0,0,182,183,3,28,14,0,183,27,1,0,0,0,184,186,7,2,0,0,185,184,
        1,0,0,0,185,186,1,0,0,0,186,187,1,0,0,0,187,188,5,1,0,0,188,29,1,
        0,0,0,189,190,5,14,0,0,190,192,5,1,0,0,191,193,3,32,16,0,192,191,
        1,0,0,0,192,193,1,0,0,0,193,201,1,0,0,0,194,195,5,2,0,0,195,197,
        5,1,0,0,196,198,3,32,16,0,197,196,1,0,0,0,197,198,1,0,0,0,198,200,
        1,0,0,0,199,194,1,0,0,0,200,203,1,0,0,0,201,199,1,0,0,0,201,202,
        1,0,0,0,202,205,1,0,0,0,203,201,1,0,0,0,204,206,5,7,0,0,205,204,
        1,0,0,0,205,206,1,0,0,0,206,31,1,0,0,0,207,208,5,3,0,0,208,209,5,
        1,0,0,209,33,1,0,0,0,210,211,5,15,0,0,211,216,5,1,0,0,212,213,5,
        2,0,0,213,215,5,1,0,0,214,212,1,0,0,0,215,218,1,0,0,0,216,214,1,
        0,0,0,216,217,1,0,0,0,217,220,1,0,0,0,218,216,1,0,0,0,219,221,5,
        7,0,0,220,219,1,0,0,0,220,221,1,0,0,0,221,35,1,0,0,0,222,224,5,17,
        0,0,223,225,5,48,0,0,224,223,1,0,0,0,224,225,1,0,0,0,225,226,1,0,
        0,0,226,235,5,46,0,0,227,232,3,38,19,0,228,229,5,47,0,0,229,231,
        3,38,19,0,230,228,1,0,0,0,231,234,1,0,0,0,232,230,1,0,0,0,232,233,
        1,0,0,0,233,236,1,0,0,0,234,232,1,0,0,0,235,227,1,0,0,0,235,236,
        1,0,0,0,236,237,1,0,0,0,237,238,5,6,0,0,238,37,1,0,0,0,239,240,5,
        48,0,0,240,39,1,0,0,0,241,242,5,17,0,0,242,249,5,48,0,0,243,245,
        5,47,0,0,244,246,5,48,0,0,245,244,1,0,0,0,245,246,1,0,0,0,246,248,
        1,0,0,0,247,243,1,0,0,0,248,251,1,0,0,0,249,247,1,0,0,0,249,250,
        1,0,0,0,250,41,1,0,0,0,251,249,1,0,0,0,252,254,7,3,0,0,253,255,5,
        27,0,0,254,253,1,0,0,0,254,255,1,0,0,0,255,43,1,0,0,0,256,258,5,
        26,0,0,257,259,5,27,0,0,258,257,1,0,0,0,258,259,1,0,0,0,259,45,1,
        0,0,0,40,60,68,72,74,77,82,84,89,93,96,101,103,111,115,122,131,136,
        144,147,152,159,162,167,169,174,176,185,192,197,201,205,216,220,
        224,232,235,245,249,254,258
    ]

class InterpretationParser ( Parser ):

    grammarFileName = "InterpretationParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'*M'", "'*MM'", "'*staff'", "'*part'", "'*ITr'", "'*>'", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "'*I\"'", "'*I''", 
                     "'*IC'", "'*IG'", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'('", "<INVALID>", "<INVALID>", "'r'", "<INVALID>", 
                     "<INVALID>", "'%'", "'d'", "'c'", "<INVALID>", "'['", 
                     "','", "<INVALID>", "<INVALID>", "')'", "<INVALID>", 
                     "<INVALID>", "'+'", "'-'" ]

    symbolicNames = [ "<INVALID>", "NUMBER", "SLASH", "DOT", "PLUS", "MINUS", 
                      "CLOSE", "HIDDEN_SIGN", "OTHER", "CLEF", "KEY_SIGNATURE", 
                      "MENSURATION", "METER", "TEMPO", "STAFF", "PART", 
                      "TRANSPOSITION", "SECTION", "TONIC", "NO_METER", "NO_KEY", 
                      "INSTRUMENT_NAME", "INSTRUMENT_ABBREVIATION", "INSTRUMENT_CLASS", 
                      "INSTRUMENT_GROUP", "INSTRUMENT_CODE", "UNKNOWN", 
                      "TEXT", "CLEF_SIGN", "OCTAVES", "STAFF_LINE", "STEP", 
                      "ALTERATION", "BLANK", "MODE", "RANGE", "OPEN", "CIRCLE", 
                      "STROKE", "REVERSED", "LEVELS", "LAYOUT", "PERCENT", 
                      "DIATONIC", "CHROMATIC", "WORDS", "LIST_OPEN", "COMMA", 
                      "LABEL", "SIGNATURE_CLOSE", "MENSURATION_CLOSE", "MENSURATION_DOT", 
                      "MENSURATION_SLASH", "NUMBERS_PLUS", "NUMBERS_MINUS" ]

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
    OTHER=8
    CLEF=9
    KEY_SIGNATURE=10
    MENSURATION=11
    METER=12
    TEMPO=13
    STAFF=14
    PART=15
    TRANSPOSITION=16
    SECTION=17
    TONIC=18
    NO_METER=19
    NO_KEY=20
    INSTRUMENT_NAME=21
    INSTRUMENT_ABBREVIATION=22
    INSTRUMENT_CLASS=23
    INSTRUMENT_GROUP=24
    INSTRUMENT_CODE=25
    UNKNOWN=26
    TEXT=27
    CLEF_SIGN=28
    OCTAVES=29
    STAFF_LINE=30
    STEP=31
    ALTERATION=32
    BLANK=33
    MODE=34
    RANGE=35
    OPEN=36
    CIRCLE=37
    STROKE=38
    REVERSED=39
    LEVELS=40
    LAYOUT=41
    PERCENT=42
    DIATONIC=43
    CHROMATIC=44
    WORDS=45
    LIST_OPEN=46
    COMMA=47
    LABEL=48
    SIGNATURE_CLOSE=49
    MENSURATION_CLOSE=50
    MENSURATION_DOT=51
    MENSURATION_SLASH=52
    NUMBERS_PLUS=53
    NUMBERS_MINUS=54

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


            self.state = 62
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
            self.state = 64
            self.match(InterpretationParser.CLEF)
            self.state = 65
            self.match(InterpretationParser.CLEF_SIGN)
            self.state = 74
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [29]:
                self.state = 66
                self.match(InterpretationParser.OCTAVES)
                self.state = 68
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==30:
                    self.state = 67
                    self.match(InterpretationParser.STAFF_LINE)


                pass
            elif token in [30]:
                self.state = 70
                self.match(InterpretationParser.STAFF_LINE)
                self.state = 72
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==29:
                    self.state = 71
                    self.match(InterpretationParser.OCTAVES)


                pass
            elif token in [-1, 7]:
                pass
            else:
                pass
            self.state = 77
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 76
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
            self.state = 79
            self.match(InterpretationParser.KEY_SIGNATURE)
            self.state = 84
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==31 or _la==33:
                self.state = 82
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [31]:
                    self.state = 80
                    self.signatureEntry()
                    pass
                elif token in [33]:
                    self.state = 81
                    self.match(InterpretationParser.BLANK)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 86
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 87
            self.match(InterpretationParser.CLOSE)
            self.state = 89
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 88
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
            self.state = 91
            self.match(InterpretationParser.STEP)
            self.state = 93
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==32:
                self.state = 92
                self.match(InterpretationParser.ALTERATION)


            self.state = 96
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 95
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
            self.state = 98
            self.match(InterpretationParser.TONIC)
            self.state = 103
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==34:
                self.state = 99
                self.match(InterpretationParser.MODE)
                self.state = 101
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==35:
                    self.state = 100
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
            self.state = 105
            self.match(InterpretationParser.METER)
            self.state = 106
            self.meterTerm()
            self.state = 111
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 107
                self.match(InterpretationParser.PLUS)
                self.state = 108
                self.meterTerm()
                self.state = 113
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 115
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 114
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
            self.state = 117
            self.match(InterpretationParser.NUMBER)
            self.state = 122
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 118
                self.match(InterpretationParser.PLUS)
                self.state = 119
                self.match(InterpretationParser.NUMBER)
                self.state = 124
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 125
            self.match(InterpretationParser.SLASH)
            self.state = 126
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
            self.state = 128
            self.match(InterpretationParser.NUMBER)
            self.state = 131
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==42:
                self.state = 129
                self.match(InterpretationParser.PERCENT)
                self.state = 130
                self.match(InterpretationParser.NUMBER)


            self.state = 136
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3:
                self.state = 133
                self.match(InterpretationParser.DOT)
                self.state = 138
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
            self.state = 139
            self.match(InterpretationParser.MENSURATION)
            self.state = 140
            self.match(InterpretationParser.OPEN)
            self.state = 141
            self.mensurationSign()
            self.state = 142
            self.match(InterpretationParser.CLOSE)
            self.state = 144
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==40:
                self.state = 143
                self.match(InterpretationParser.LEVELS)


            self.state = 147
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 146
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
            self.state = 152
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 3161095929870) != 0):
                self.state = 149
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 3161095929870) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 154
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
            self.state = 155
            self.match(InterpretationParser.TEMPO)
            self.state = 156
            self.decimal()
            self.state = 159
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 157
                self.match(InterpretationParser.MINUS)
                self.state = 158
                self.decimal()


            self.state = 162
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==45:
                self.state = 161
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
            self.state = 164
            self.match(InterpretationParser.NUMBER)
            self.state = 169
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==3:
                self.state = 165
                self.match(InterpretationParser.DOT)
                self.state = 167
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 166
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
            self.state = 176
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [25]:
                self.enterOuterAlt(localctx, 1)
                self.state = 171
                self.match(InterpretationParser.INSTRUMENT_CODE)
                pass
            elif token in [21, 22, 23, 24]:
                self.enterOuterAlt(localctx, 2)
                self.state = 172
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 31457280) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 174
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==27:
                    self.state = 173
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
            self.state = 178
            self.match(InterpretationParser.TRANSPOSITION)
            self.state = 179
            self.match(InterpretationParser.DIATONIC)
            self.state = 180
            self.signed()
            self.state = 181
            self.match(InterpretationParser.CHROMATIC)
            self.state = 182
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
            self.state = 185
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4 or _la==5:
                self.state = 184
                _la = self._input.LA(1)
                if not(_la==4 or _la==5):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()


            self.state = 187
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
            self.state = 189
            self.match(InterpretationParser.STAFF)
            self.state = 190
            self.match(InterpretationParser.NUMBER)
            self.state = 192
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==3:
                self.state = 191
                self.layer()


            self.state = 201
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==2:
                self.state = 194
                self.match(InterpretationParser.SLASH)
                self.state = 195
                self.match(InterpretationParser.NUMBER)
                self.state = 197
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==3:
                    self.state = 196
                    self.layer()


                self.state = 203
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 205
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 204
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
            self.state = 207
            self.match(InterpretationParser.DOT)
            self.state = 208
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
            self.state = 210
            self.match(InterpretationParser.PART)
            self.state = 211
            self.match(InterpretationParser.NUMBER)
            self.state = 216
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==2:
                self.state = 212
                self.match(InterpretationParser.SLASH)
                self.state = 213
                self.match(InterpretationParser.NUMBER)
                self.state = 218
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 220
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 219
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
            self.state = 222
            self.match(InterpretationParser.SECTION)
            self.state = 224
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==48:
                self.state = 223
                self.match(InterpretationParser.LABEL)


            self.state = 226
            self.match(InterpretationParser.LIST_OPEN)
            self.state = 235
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==48:
                self.state = 227
                self.listed()
                self.state = 232
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==47:
                    self.state = 228
                    self.match(InterpretationParser.COMMA)
                    self.state = 229
                    self.listed()
                    self.state = 234
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 237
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
            self.state = 239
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
            self.state = 241
            self.match(InterpretationParser.SECTION)
            self.state = 242
            self.match(InterpretationParser.LABEL)
            self.state = 249
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==47:
                self.state = 243
                self.match(InterpretationParser.COMMA)
                self.state = 245
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==48:
                    self.state = 244
                    self.match(InterpretationParser.LABEL)


                self.state = 251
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
            self.state = 252
            _la = self._input.LA(1)
            if not(_la==19 or _la==20):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 254
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==27:
                self.state = 253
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
            self.state = 256
            self.match(InterpretationParser.UNKNOWN)
            self.state = 258
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==27:
                self.state = 257
                self.match(InterpretationParser.TEXT)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





