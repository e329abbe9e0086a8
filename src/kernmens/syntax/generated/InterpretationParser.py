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
        4,1,51,238,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,2,12,7,12,2,13,7,13,
        2,14,7,14,2,15,7,15,2,16,7,16,2,17,7,17,2,18,7,18,2,19,7,19,2,20,
        7,20,2,21,7,21,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,0,1,
        0,1,0,3,0,59,8,0,1,0,1,0,1,1,1,1,1,1,1,1,3,1,67,8,1,1,1,1,1,3,1,
        71,8,1,3,1,73,8,1,1,1,3,1,76,8,1,1,2,1,2,1,2,5,2,81,8,2,10,2,12,
        2,84,9,2,1,2,1,2,3,2,88,8,2,1,3,1,3,3,3,92,8,3,1,3,3,3,95,8,3,1,
        4,1,4,3,4,99,8,4,1,5,1,5,1,5,1,5,5,5,105,8,5,10,5,12,5,108,9,5,1,
        5,3,5,111,8,5,1,6,1,6,1,6,5,6,116,8,6,10,6,12,6,119,9,6,1,6,1,6,
        1,6,1,7,1,7,1,7,3,7,127,8,7,1,7,5,7,130,8,7,10,7,12,7,133,9,7,1,
        8,1,8,1,8,1,8,1,8,3,8,140,8,8,1,8,3,8,143,8,8,1,9,5,9,146,8,9,10,
        9,12,9,149,9,9,1,10,1,10,1,10,1,10,3,10,155,8,10,1,11,1,11,1,11,
        3,11,160,8,11,3,11,162,8,11,1,12,1,12,1,12,3,12,167,8,12,3,12,169,
        8,12,1,13,1,13,1,13,1,13,1,13,1,13,1,14,3,14,178,8,14,1,14,1,14,
        1,15,1,15,1,15,1,15,5,15,186,8,15,10,15,12,15,189,9,15,1,16,1,16,
        1,16,1,16,5,16,195,8,16,10,16,12,16,198,9,16,1,17,1,17,3,17,202,
        8,17,1,17,1,17,1,17,1,17,5,17,208,8,17,10,17,12,17,211,9,17,3,17,
        213,8,17,1,17,1,17,1,18,1,18,1,19,1,19,1,19,1,19,3,19,223,8,19,5,
        19,225,8,19,10,19,12,19,228,9,19,1,20,1,20,3,20,232,8,20,1,21,1,
        21,3,21,236,8,21,1,21,0,0,22,0,2,4,6,8,10,12,14,16,18,20,22,24,26,
        28,30,32,34,36,38,40,42,0,4,2,0,1,3,36,38,1,0,21,24,1,0,4,5,1,0,
        19,20,262,0,58,1,0,0,0,2,62,1,0,0,0,4,77,1,0,0,0,6,89,1,0,0,0,8,
        96,1,0,0,0,10,100,1,0,0,0,12,112,1,0,0,0,14,123,1,0,0,0,16,134,1,
        0,0,0,18,147,1,0,0,0,20,150,1,0,0,0,22,156,1,0,0,0,24,168,1,0,0,
        0,26,170,1,0,0,0,28,177,1,0,0,0,30,181,1,0,0,0,32,190,1,0,0,0,34,
        199,1,0,0,0,36,216,1,0,0,0,38,218,1,0,0,0,40,229,1,0,0,0,42,233,
        1,0,0,0,44,59,3,2,1,0,45,59,3,4,2,0,46,59,3,8,4,0,47,59,3,10,5,0,
        48,59,3,16,8,0,49,59,3,20,10,0,50,59,3,24,12,0,51,59,3,26,13,0,52,
        59,3,30,15,0,53,59,3,32,16,0,54,59,3,34,17,0,55,59,3,38,19,0,56,
        59,3,40,20,0,57,59,3,42,21,0,58,44,1,0,0,0,58,45,1,0,0,0,58,46,1,
        0,0,0,58,47,1,0,0,0,58,48,1,0,0,0,58,49,1,0,0,0,58,50,1,0,0,0,58,
        51,1,0,0,0,58,52,1,0,0,0,58,53,1,0,0,0,58,54,1,0,0,0,58,55,1,0,0,
        0,58,56,1,0,0,0,58,57,1,0,0,0,59,60,1,0,0,0,60,61,5,0,0,1,61,1,1,
        0,0,0,62,63,5,9,0,0,63,72,5,28,0,0,64,66,5,29,0,0,65,67,5,30,0,0,
        66,65,1,0,0,0,66,67,1,0,0,0,67,73,1,0,0,0,68,70,5,30,0,0,69,71,5,
        29,0,0,70,69,1,0,0,0,70,71,1,0,0,0,71,73,1,0,0,0,72,64,1,0,0,0,72,
        68,1,0,0,0,72,73,1,0,0,0,73,75,1,0,0,0,74,76,5,7,0,0,75,74,1,0,0,
        0,75,76,1,0,0,0,76,3,1,0,0,0,77,82,5,10,0,0,78,81,3,6,3,0,79,81,
        5,33,0,0,80,78,1,0,0,0,80,79,1,0,0,0,81,84,1,0,0,0,82,80,1,0,0,0,
        82,83,1,0,0,0,83,85,1,0,0,0,84,82,1,0,0,0,85,87,5,6,0,0,86,88,5,
        7,0,0,87,86,1,0,0,0,87,88,1,0,0,0,88,5,1,0,0,0,89,91,5,31,0,0,90,
        92,5,32,0,0,91,90,1,0,0,0,91,92,1,0,0,0,92,94,1,0,0,0,93,95,5,7,
        0,0,94,93,1,0,0,0,94,95,1,0,0,0,95,7,1,0,0,0,96,98,5,18,0,0,97,99,
        5,34,0,0,98,97,1,0,0,0,98,99,1,0,0,0,99,9,1,0,0,0,100,101,5,12,0,
        0,101,106,3,12,6,0,102,103,5,4,0,0,103,105,3,12,6,0,104,102,1,0,
        0,0,105,108,1,0,0,0,106,104,1,0,0,0,106,107,1,0,0,0,107,110,1,0,
        0,0,108,106,1,0,0,0,109,111,5,7,0,0,110,109,1,0,0,0,110,111,1,0,
        0,0,111,11,1,0,0,0,112,117,5,1,0,0,113,114,5,4,0,0,114,116,5,1,0,
        0,115,113,1,0,0,0,116,119,1,0,0,0,117,115,1,0,0,0,117,118,1,0,0,
        0,118,120,1,0,0,0,119,117,1,0,0,0,120,121,5,2,0,0,121,122,3,14,7,
        0,122,13,1,0,0,0,123,126,5,1,0,0,124,125,5,40,0,0,125,127,5,1,0,
        0,126,124,1,0,0,0,126,127,1,0,0,0,127,131,1,0,0,0,128,130,5,3,0,
        0,129,128,1,0,0,0,130,133,1,0,0,0,131,129,1,0,0,0,131,132,1,0,0,
        0,132,15,1,0,0,0,133,131,1,0,0,0,134,135,5,11,0,0,135,136,5,35,0,
        0,136,137,3,18,9,0,137,139,5,6,0,0,138,140,5,39,0,0,139,138,1,0,
        0,0,139,140,1,0,0,0,140,142,1,0,0,0,141,143,5,7,0,0,142,141,1,0,
        0,0,142,143,1,0,0,0,143,17,1,0,0,0,144,146,7,0,0,0,145,144,1,0,0,
        0,146,149,1,0,0,0,147,145,1,0,0,0,147,148,1,0,0,0,148,19,1,0,0,0,
        149,147,1,0,0,0,150,151,5,13,0,0,151,154,3,22,11,0,152,153,5,5,0,
        0,153,155,3,22,11,0,154,152,1,0,0,0,154,155,1,0,0,0,155,21,1,0,0,
        0,156,161,5,1,0,0,157,159,5,3,0,0,158,160,5,1,0,0,159,158,1,0,0,
        0,159,160,1,0,0,0,160,162,1,0,0,0,161,157,1,0,0,0,161,162,1,0,0,
        0,162,23,1,0,0,0,163,169,5,25,0,0,164,166,7,1,0,0,165,167,5,27,0,
        0,166,165,1,0,0,0,166,167,1,0,0,0,167,169,1,0,0,0,168,163,1,0,0,
        0,168,164,1,0,0,0,169,25,1,0,0,0,170,171,5,16,0,0,171,172,5,41,0,
        0,172,173,3,28,14,0,173,174,5,42,0,0,174,175,3,28,14,0,175,27,1,
        0,0,0,176,178,7,2,0,0,177,176,1,0,0,0,177,178,1,0,0,0,178,179,1,
        0,0,0,179,180,5,1,0,0,180,29,1,0,0,0,181,182,5,14,0,0,182,187,5,
        1,0,0,183,184,5,2,0,0,184,186,5,1,0,0,185,183,1,0,0,0,186,189,1,
        0,0,0,187,185,1,0,0,0,187,188,1,0,0,0,188,31,1,0,0,0,189,187,1,0,
        0,0,190,191,5,15,0,0,191,196,5,1,0,0,192,193,5,2,0,0,193,195,5,1,
        0,0,194,192,1,0,0,0,195,198,1,0,0,0,196,194,1,0,0,0,196,197,1,0,
        0,0,197,33,1,0,0,0,198,196,1,0,0,0,199,201,5,17,0,0,200,202,5,45,
        0,0,201,200,1,0,0,0,201,202,1,0,0,0,202,203,1,0,0,0,203,212,5,43,
        0,0,204,209,3,36,18,0,205,206,5,44,0,0,206,208,3,36,18,0,207,205,
        1,0,0,0,208,211,1,0,0,0,209,207,1,0,0,0,209,210,1,0,0,0,210,213,
        1,0,0,0,211,209,1,0,0,0,212,204,1,0,0,0,212,213,1,0,0,0,213,214,
        1,0,0,0,214,215,5,6,0,0,215,35,1,0,0,0,216,217,5,45,0,0,217,37,1,
        0,0,0,218,219,5,17,0,0,219,226,5,45,0,0,220,222,5,44,0,0,221,223,
        5,45,0,0,222,221,1,0,0,0,222,223,1,0,0,0,223,225,1,0,0,0,224,220,
        1,0,0,0,225,228,1,0,0,0,226,224,1,0,0,0,226,227,1,0,0,0,227,39,1,
        0,0,0,228,226,1,0,0,0,229,231,7,3,0,0,230,232,5,27,0,0,231,230,1,
        0,0,0,231,232,1,0,0,0,232,41,1,0,0,0,233,235,5,26,0,0,234,236,5,
        27,0,0,235,234,1,0,0,0,235,236,1,0,0,0,236,43,1,0,0,0,34,58,66,70,
        72,75,80,82,87,91,94,98,106,110,117,126,131,139,142,147,154,159,
        161,166,168,177,187,196,201,209,212,222,226,231,235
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
                     "<INVALID>", "<INVALID>", "<INVALID>", "'('", "<INVALID>", 
                     "<INVALID>", "'r'", "<INVALID>", "'%'", "'d'", "'c'", 
                     "'['", "','", "<INVALID>", "<INVALID>", "')'", "<INVALID>", 
                     "<INVALID>", "'+'", "'-'" ]

    symbolicNames = [ "<INVALID>", "NUMBER", "SLASH", "DOT", "PLUS", "MINUS", 
                      "CLOSE", "HIDDEN_SIGN", "OTHER", "CLEF", "KEY_SIGNATURE", 
                      "MENSURATION", "METER", "TEMPO", "STAFF", "PART", 
                      "TRANSPOSITION", "SECTION", "TONIC", "NO_METER", "NO_KEY", 
                      "INSTRUMENT_NAME", "INSTRUMENT_ABBREVIATION", "INSTRUMENT_CLASS", 
                      "INSTRUMENT_GROUP", "INSTRUMENT_CODE", "UNKNOWN", 
                      "TEXT", "CLEF_SIGN", "OCTAVES", "STAFF_LINE", "STEP", 
                      "ALTERATION", "BLANK", "MODE", "OPEN", "CIRCLE", "STROKE", 
                      "REVERSED", "LEVELS", "PERCENT", "DIATONIC", "CHROMATIC", 
                      "LIST_OPEN", "COMMA", "LABEL", "SIGNATURE_CLOSE", 
                      "MENSURATION_CLOSE", "MENSURATION_DOT", "MENSURATION_SLASH", 
                      "NUMBERS_PLUS", "NUMBERS_MINUS" ]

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
    RULE_part = 16
    RULE_expansionList = 17
    RULE_listed = 18
    RULE_section = 19
    RULE_cancellation = 20
    RULE_unknown = 21

    ruleNames =  [ "interpretation", "clef", "keySignature", "signatureEntry", 
                   "key", "meter", "meterTerm", "meterUnit", "mensuration", 
                   "mensurationSign", "tempo", "decimal", "instrument", 
                   "transposition", "signed", "staff", "part", "expansionList", 
                   "listed", "section", "cancellation", "unknown" ]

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
    OPEN=35
    CIRCLE=36
    STROKE=37
    REVERSED=38
    LEVELS=39
    PERCENT=40
    DIATONIC=41
    CHROMATIC=42
    LIST_OPEN=43
    COMMA=44
    LABEL=45
    SIGNATURE_CLOSE=46
    MENSURATION_CLOSE=47
    MENSURATION_DOT=48
    MENSURATION_SLASH=49
    NUMBERS_PLUS=50
    NUMBERS_MINUS=51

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
            self.state = 58
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,0,self._ctx)
            if la_ == 1:
                self.state = 44
                self.clef()
                pass

            elif la_ == 2:
                self.state = 45
                self.keySignature()
                pass

            elif la_ == 3:
                self.state = 46
                self.key()
                pass

            elif la_ == 4:
                self.state = 47
                self.meter()
                pass

            elif la_ == 5:
                self.state = 48
                self.mensuration()
                pass

            elif la_ == 6:
                self.state = 49
                self.tempo()
                pass

            elif la_ == 7:
                self.state = 50
                self.instrument()
                pass

            elif la_ == 8:
                self.state = 51
                self.transposition()
                pass

            elif la_ == 9:
                self.state = 52
                self.staff()
                pass

            elif la_ == 10:
                self.state = 53
                self.part()
                pass

            elif la_ == 11:
                self.state = 54
                self.expansionList()
                pass

            elif la_ == 12:
                self.state = 55
                self.section()
                pass

            elif la_ == 13:
                self.state = 56
                self.cancellation()
                pass

            elif la_ == 14:
                self.state = 57
                self.unknown()
                pass


            self.state = 60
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
            self.state = 62
            self.match(InterpretationParser.CLEF)
            self.state = 63
            self.match(InterpretationParser.CLEF_SIGN)
            self.state = 72
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [29]:
                self.state = 64
                self.match(InterpretationParser.OCTAVES)
                self.state = 66
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==30:
                    self.state = 65
                    self.match(InterpretationParser.STAFF_LINE)


                pass
            elif token in [30]:
                self.state = 68
                self.match(InterpretationParser.STAFF_LINE)
                self.state = 70
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==29:
                    self.state = 69
                    self.match(InterpretationParser.OCTAVES)


                pass
            elif token in [-1, 7]:
                pass
            else:
                pass
            self.state = 75
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 74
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
            self.state = 77
            self.match(InterpretationParser.KEY_SIGNATURE)
            self.state = 82
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==31 or _la==33:
                self.state = 80
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [31]:
                    self.state = 78
                    self.signatureEntry()
                    pass
                elif token in [33]:
                    self.state = 79
                    self.match(InterpretationParser.BLANK)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 84
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 85
            self.match(InterpretationParser.CLOSE)
            self.state = 87
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 86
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
            self.state = 89
            self.match(InterpretationParser.STEP)
            self.state = 91
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==32:
                self.state = 90
                self.match(InterpretationParser.ALTERATION)


            self.state = 94
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 93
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
            self.state = 96
            self.match(InterpretationParser.TONIC)
            self.state = 98
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==34:
                self.state = 97
                self.match(InterpretationParser.MODE)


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
            self.state = 100
            self.match(InterpretationParser.METER)
            self.state = 101
            self.meterTerm()
            self.state = 106
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 102
                self.match(InterpretationParser.PLUS)
                self.state = 103
                self.meterTerm()
                self.state = 108
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 110
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 109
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
            self.state = 112
            self.match(InterpretationParser.NUMBER)
            self.state = 117
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==4:
                self.state = 113
                self.match(InterpretationParser.PLUS)
                self.state = 114
                self.match(InterpretationParser.NUMBER)
                self.state = 119
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 120
            self.match(InterpretationParser.SLASH)
            self.state = 121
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
            self.state = 123
            self.match(InterpretationParser.NUMBER)
            self.state = 126
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==40:
                self.state = 124
                self.match(InterpretationParser.PERCENT)
                self.state = 125
                self.match(InterpretationParser.NUMBER)


            self.state = 131
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==3:
                self.state = 128
                self.match(InterpretationParser.DOT)
                self.state = 133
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
            self.state = 134
            self.match(InterpretationParser.MENSURATION)
            self.state = 135
            self.match(InterpretationParser.OPEN)
            self.state = 136
            self.mensurationSign()
            self.state = 137
            self.match(InterpretationParser.CLOSE)
            self.state = 139
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==39:
                self.state = 138
                self.match(InterpretationParser.LEVELS)


            self.state = 142
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==7:
                self.state = 141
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
            self.state = 147
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 481036337166) != 0):
                self.state = 144
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 481036337166) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 149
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
            self.state = 150
            self.match(InterpretationParser.TEMPO)
            self.state = 151
            self.decimal()
            self.state = 154
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==5:
                self.state = 152
                self.match(InterpretationParser.MINUS)
                self.state = 153
                self.decimal()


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
            self.state = 156
            self.match(InterpretationParser.NUMBER)
            self.state = 161
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==3:
                self.state = 157
                self.match(InterpretationParser.DOT)
                self.state = 159
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==1:
                    self.state = 158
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
            self.state = 168
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [25]:
                self.enterOuterAlt(localctx, 1)
                self.state = 163
                self.match(InterpretationParser.INSTRUMENT_CODE)
                pass
            elif token in [21, 22, 23, 24]:
                self.enterOuterAlt(localctx, 2)
                self.state = 164
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 31457280) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 166
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==27:
                    self.state = 165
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
            self.state = 170
            self.match(InterpretationParser.TRANSPOSITION)
            self.state = 171
            self.match(InterpretationParser.DIATONIC)
            self.state = 172
            self.signed()
            self.state = 173
            self.match(InterpretationParser.CHROMATIC)
            self.state = 174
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
            self.state = 177
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==4 or _la==5:
                self.state = 176
                _la = self._input.LA(1)
                if not(_la==4 or _la==5):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()


            self.state = 179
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

        def SLASH(self, i:int=None):
            if i is None:
                return self.getTokens(InterpretationParser.SLASH)
            else:
                return self.getToken(InterpretationParser.SLASH, i)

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
            self.state = 181
            self.match(InterpretationParser.STAFF)
            self.state = 182
            self.match(InterpretationParser.NUMBER)
            self.state = 187
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==2:
                self.state = 183
                self.match(InterpretationParser.SLASH)
                self.state = 184
                self.match(InterpretationParser.NUMBER)
                self.state = 189
                self._errHandler.sync(self)
                _la = self._input.LA(1)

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
        self.enterRule(localctx, 32, self.RULE_part)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 190
            self.match(InterpretationParser.PART)
            self.state = 191
            self.match(InterpretationParser.NUMBER)
            self.state = 196
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==2:
                self.state = 192
                self.match(InterpretationParser.SLASH)
                self.state = 193
                self.match(InterpretationParser.NUMBER)
                self.state = 198
                self._errHandler.sync(self)
                _la = self._input.LA(1)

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
        self.enterRule(localctx, 34, self.RULE_expansionList)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 199
            self.match(InterpretationParser.SECTION)
            self.state = 201
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==45:
                self.state = 200
                self.match(InterpretationParser.LABEL)


            self.state = 203
            self.match(InterpretationParser.LIST_OPEN)
            self.state = 212
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==45:
                self.state = 204
                self.listed()
                self.state = 209
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==44:
                    self.state = 205
                    self.match(InterpretationParser.COMMA)
                    self.state = 206
                    self.listed()
                    self.state = 211
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)



            self.state = 214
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
        self.enterRule(localctx, 36, self.RULE_listed)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 216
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
        self.enterRule(localctx, 38, self.RULE_section)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 218
            self.match(InterpretationParser.SECTION)
            self.state = 219
            self.match(InterpretationParser.LABEL)
            self.state = 226
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==44:
                self.state = 220
                self.match(InterpretationParser.COMMA)
                self.state = 222
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==45:
                    self.state = 221
                    self.match(InterpretationParser.LABEL)


                self.state = 228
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
        self.enterRule(localctx, 40, self.RULE_cancellation)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 229
            _la = self._input.LA(1)
            if not(_la==19 or _la==20):
                self._errHandler.recoverInline(self)
            else:
                self._errHandler.reportMatch(self)
                self.consume()
            self.state = 231
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==27:
                self.state = 230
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
        self.enterRule(localctx, 42, self.RULE_unknown)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 233
            self.match(InterpretationParser.UNKNOWN)
            self.state = 235
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==27:
                self.state = 234
                self.match(InterpretationParser.TEXT)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





