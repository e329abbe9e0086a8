# Generated from Musileng.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .MusilengParser import MusilengParser
else:
    from MusilengParser import MusilengParser

# This class defines a complete listener for a parse tree produced by MusilengParser.
class MusilengListener(ParseTreeListener):

    # Enter a parse tree produced by MusilengParser#piece.
    def enterPiece(self, ctx:MusilengParser.PieceContext):
        pass

    # Exit a parse tree produced by MusilengParser#piece.
    def exitPiece(self, ctx:MusilengParser.PieceContext):
        pass


    # Enter a parse tree produced by MusilengParser#tempo.
    def enterTempo(self, ctx:MusilengParser.TempoContext):
        pass

    # Exit a parse tree produced by MusilengParser#tempo.
    def exitTempo(self, ctx:MusilengParser.TempoContext):
        pass


    # Enter a parse tree produced by MusilengParser#meter.
    def enterMeter(self, ctx:MusilengParser.MeterContext):
        pass

    # Exit a parse tree produced by MusilengParser#meter.
    def exitMeter(self, ctx:MusilengParser.MeterContext):
        pass


    # Enter a parse tree produced by MusilengParser#constant.
    def enterConstant(self, ctx:MusilengParser.ConstantContext):
        pass

    # Exit a parse tree produced by MusilengParser#constant.
    def exitConstant(self, ctx:MusilengParser.ConstantContext):
        pass


    # Enter a parse tree produced by MusilengParser#voice.
    def enterVoice(self, ctx:MusilengParser.VoiceContext):
        pass

    # Exit a parse tree produced by MusilengParser#voice.
    def exitVoice(self, ctx:MusilengParser.VoiceContext):
        pass


    # Enter a parse tree produced by MusilengParser#repeat.
    def enterRepeat(self, ctx:MusilengParser.RepeatContext):
        pass

    # Exit a parse tree produced by MusilengParser#repeat.
    def exitRepeat(self, ctx:MusilengParser.RepeatContext):
        pass


    # Enter a parse tree produced by MusilengParser#measure.
    def enterMeasure(self, ctx:MusilengParser.MeasureContext):
        pass

    # Exit a parse tree produced by MusilengParser#measure.
    def exitMeasure(self, ctx:MusilengParser.MeasureContext):
        pass


    # Enter a parse tree produced by MusilengParser#note.
    def enterNote(self, ctx:MusilengParser.NoteContext):
        pass

    # Exit a parse tree produced by MusilengParser#note.
    def exitNote(self, ctx:MusilengParser.NoteContext):
        pass


    # Enter a parse tree produced by MusilengParser#rest.
    def enterRest(self, ctx:MusilengParser.RestContext):
        pass

    # Exit a parse tree produced by MusilengParser#rest.
    def exitRest(self, ctx:MusilengParser.RestContext):
        pass


    # Enter a parse tree produced by MusilengParser#duration.
    def enterDuration(self, ctx:MusilengParser.DurationContext):
        pass

    # Exit a parse tree produced by MusilengParser#duration.
    def exitDuration(self, ctx:MusilengParser.DurationContext):
        pass


    # Enter a parse tree produced by MusilengParser#figure.
    def enterFigure(self, ctx:MusilengParser.FigureContext):
        pass

    # Exit a parse tree produced by MusilengParser#figure.
    def exitFigure(self, ctx:MusilengParser.FigureContext):
        pass


    # Enter a parse tree produced by MusilengParser#step.
    def enterStep(self, ctx:MusilengParser.StepContext):
        pass

    # Exit a parse tree produced by MusilengParser#step.
    def exitStep(self, ctx:MusilengParser.StepContext):
        pass


    # Enter a parse tree produced by MusilengParser#accidental.
    def enterAccidental(self, ctx:MusilengParser.AccidentalContext):
        pass

    # Exit a parse tree produced by MusilengParser#accidental.
    def exitAccidental(self, ctx:MusilengParser.AccidentalContext):
        pass


    # Enter a parse tree produced by MusilengParser#dot.
    def enterDot(self, ctx:MusilengParser.DotContext):
        pass

    # Exit a parse tree produced by MusilengParser#dot.
    def exitDot(self, ctx:MusilengParser.DotContext):
        pass


    # Enter a parse tree produced by MusilengParser#value.
    def enterValue(self, ctx:MusilengParser.ValueContext):
        pass

    # Exit a parse tree produced by MusilengParser#value.
    def exitValue(self, ctx:MusilengParser.ValueContext):
        pass


    # Enter a parse tree produced by MusilengParser#number.
    def enterNumber(self, ctx:MusilengParser.NumberContext):
        pass

    # Exit a parse tree produced by MusilengParser#number.
    def exitNumber(self, ctx:MusilengParser.NumberContext):
        pass


    # Enter a parse tree produced by MusilengParser#name.
    def enterName(self, ctx:MusilengParser.NameContext):
        pass

    # Exit a parse tree produced by MusilengParser#name.
    def exitName(self, ctx:MusilengParser.NameContext):
        pass



del MusilengParser