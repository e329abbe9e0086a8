# Generated from InterpretationParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .InterpretationParser import InterpretationParser
else:
    from InterpretationParser import InterpretationParser

# This class defines a complete listener for a parse tree produced by InterpretationParser.
class InterpretationParserListener(ParseTreeListener):

    # Enter a parse tree produced by InterpretationParser#interpretation.
    def enterInterpretation(self, ctx:InterpretationParser.InterpretationContext):
        pass

    # Exit a parse tree produced by InterpretationParser#interpretation.
    def exitInterpretation(self, ctx:InterpretationParser.InterpretationContext):
        pass


    # Enter a parse tree produced by InterpretationParser#clef.
    def enterClef(self, ctx:InterpretationParser.ClefContext):
        pass

    # Exit a parse tree produced by InterpretationParser#clef.
    def exitClef(self, ctx:InterpretationParser.ClefContext):
        pass


    # Enter a parse tree produced by InterpretationParser#keySignature.
    def enterKeySignature(self, ctx:InterpretationParser.KeySignatureContext):
        pass

    # Exit a parse tree produced by InterpretationParser#keySignature.
    def exitKeySignature(self, ctx:InterpretationParser.KeySignatureContext):
        pass


    # Enter a parse tree produced by InterpretationParser#signatureEntry.
    def enterSignatureEntry(self, ctx:InterpretationParser.SignatureEntryContext):
        pass

    # Exit a parse tree produced by InterpretationParser#signatureEntry.
    def exitSignatureEntry(self, ctx:InterpretationParser.SignatureEntryContext):
        pass


    # Enter a parse tree produced by InterpretationParser#key.
    def enterKey(self, ctx:InterpretationParser.KeyContext):
        pass

    # Exit a parse tree produced by InterpretationParser#key.
    def exitKey(self, ctx:InterpretationParser.KeyContext):
        pass


    # Enter a parse tree produced by InterpretationParser#meter.
    def enterMeter(self, ctx:InterpretationParser.MeterContext):
        pass

    # Exit a parse tree produced by InterpretationParser#meter.
    def exitMeter(self, ctx:InterpretationParser.MeterContext):
        pass


    # Enter a parse tree produced by InterpretationParser#meterTerm.
    def enterMeterTerm(self, ctx:InterpretationParser.MeterTermContext):
        pass

    # Exit a parse tree produced by InterpretationParser#meterTerm.
    def exitMeterTerm(self, ctx:InterpretationParser.MeterTermContext):
        pass


    # Enter a parse tree produced by InterpretationParser#meterUnit.
    def enterMeterUnit(self, ctx:InterpretationParser.MeterUnitContext):
        pass

    # Exit a parse tree produced by InterpretationParser#meterUnit.
    def exitMeterUnit(self, ctx:InterpretationParser.MeterUnitContext):
        pass


    # Enter a parse tree produced by InterpretationParser#mensuration.
    def enterMensuration(self, ctx:InterpretationParser.MensurationContext):
        pass

    # Exit a parse tree produced by InterpretationParser#mensuration.
    def exitMensuration(self, ctx:InterpretationParser.MensurationContext):
        pass


    # Enter a parse tree produced by InterpretationParser#mensurationSign.
    def enterMensurationSign(self, ctx:InterpretationParser.MensurationSignContext):
        pass

    # Exit a parse tree produced by InterpretationParser#mensurationSign.
    def exitMensurationSign(self, ctx:InterpretationParser.MensurationSignContext):
        pass


    # Enter a parse tree produced by InterpretationParser#tempo.
    def enterTempo(self, ctx:InterpretationParser.TempoContext):
        pass

    # Exit a parse tree produced by InterpretationParser#tempo.
    def exitTempo(self, ctx:InterpretationParser.TempoContext):
        pass


    # Enter a parse tree produced by InterpretationParser#decimal.
    def enterDecimal(self, ctx:InterpretationParser.DecimalContext):
        pass

    # Exit a parse tree produced by InterpretationParser#decimal.
    def exitDecimal(self, ctx:InterpretationParser.DecimalContext):
        pass


    # Enter a parse tree produced by InterpretationParser#instrument.
    def enterInstrument(self, ctx:InterpretationParser.InstrumentContext):
        pass

    # Exit a parse tree produced by InterpretationParser#instrument.
    def exitInstrument(self, ctx:InterpretationParser.InstrumentContext):
        pass


    # Enter a parse tree produced by InterpretationParser#transposition.
    def enterTransposition(self, ctx:InterpretationParser.TranspositionContext):
        pass

    # Exit a parse tree produced by InterpretationParser#transposition.
    def exitTransposition(self, ctx:InterpretationParser.TranspositionContext):
        pass


    # Enter a parse tree produced by InterpretationParser#signed.
    def enterSigned(self, ctx:InterpretationParser.SignedContext):
        pass

    # Exit a parse tree produced by InterpretationParser#signed.
    def exitSigned(self, ctx:InterpretationParser.SignedContext):
        pass


    # Enter a parse tree produced by InterpretationParser#staff.
    def enterStaff(self, ctx:InterpretationParser.StaffContext):
        pass

    # Exit a parse tree produced by InterpretationParser#staff.
    def exitStaff(self, ctx:InterpretationParser.StaffContext):
        pass


    # Enter a parse tree produced by InterpretationParser#layer.
    def enterLayer(self, ctx:InterpretationParser.LayerContext):
        pass

    # Exit a parse tree produced by InterpretationParser#layer.
    def exitLayer(self, ctx:InterpretationParser.LayerContext):
        pass


    # Enter a parse tree produced by InterpretationParser#part.
    def enterPart(self, ctx:InterpretationParser.PartContext):
        pass

    # Exit a parse tree produced by InterpretationParser#part.
    def exitPart(self, ctx:InterpretationParser.PartContext):
        pass


    # Enter a parse tree produced by InterpretationParser#expansionList.
    def enterExpansionList(self, ctx:InterpretationParser.ExpansionListContext):
        pass

    # Exit a parse tree produced by InterpretationParser#expansionList.
    def exitExpansionList(self, ctx:InterpretationParser.ExpansionListContext):
        pass


    # Enter a parse tree produced by InterpretationParser#listed.
    def enterListed(self, ctx:InterpretationParser.ListedContext):
        pass

    # Exit a parse tree produced by InterpretationParser#listed.
    def exitListed(self, ctx:InterpretationParser.ListedContext):
        pass


    # Enter a parse tree produced by InterpretationParser#section.
    def enterSection(self, ctx:InterpretationParser.SectionContext):
        pass

    # Exit a parse tree produced by InterpretationParser#section.
    def exitSection(self, ctx:InterpretationParser.SectionContext):
        pass


    # Enter a parse tree produced by InterpretationParser#cancellation.
    def enterCancellation(self, ctx:InterpretationParser.CancellationContext):
        pass

    # Exit a parse tree produced by InterpretationParser#cancellation.
    def exitCancellation(self, ctx:InterpretationParser.CancellationContext):
        pass


    # Enter a parse tree produced by InterpretationParser#unknown.
    def enterUnknown(self, ctx:InterpretationParser.UnknownContext):
        pass

    # Exit a parse tree produced by InterpretationParser#unknown.
    def exitUnknown(self, ctx:InterpretationParser.UnknownContext):
        pass



del InterpretationParser