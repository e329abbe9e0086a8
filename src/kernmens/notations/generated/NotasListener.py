# Generated from Notas.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .NotasParser import NotasParser
else:
    from NotasParser import NotasParser

# This class defines a complete listener for a parse tree produced by NotasParser.
class NotasListener(ParseTreeListener):

    # Enter a parse tree produced by NotasParser#piece.
    def enterPiece(self, ctx:NotasParser.PieceContext):
        pass

    # Exit a parse tree produced by NotasParser#piece.
    def exitPiece(self, ctx:NotasParser.PieceContext):
        pass


    # Enter a parse tree produced by NotasParser#run.
    def enterRun(self, ctx:NotasParser.RunContext):
        pass

    # Exit a parse tree produced by NotasParser#run.
    def exitRun(self, ctx:NotasParser.RunContext):
        pass


    # Enter a parse tree produced by NotasParser#separator.
    def enterSeparator(self, ctx:NotasParser.SeparatorContext):
        pass

    # Exit a parse tree produced by NotasParser#separator.
    def exitSeparator(self, ctx:NotasParser.SeparatorContext):
        pass


    # Enter a parse tree produced by NotasParser#note.
    def enterNote(self, ctx:NotasParser.NoteContext):
        pass

    # Exit a parse tree produced by NotasParser#note.
    def exitNote(self, ctx:NotasParser.NoteContext):
        pass


    # Enter a parse tree produced by NotasParser#setting.
    def enterSetting(self, ctx:NotasParser.SettingContext):
        pass

    # Exit a parse tree produced by NotasParser#setting.
    def exitSetting(self, ctx:NotasParser.SettingContext):
        pass


    # Enter a parse tree produced by NotasParser#instrument.
    def enterInstrument(self, ctx:NotasParser.InstrumentContext):
        pass

    # Exit a parse tree produced by NotasParser#instrument.
    def exitInstrument(self, ctx:NotasParser.InstrumentContext):
        pass


    # Enter a parse tree produced by NotasParser#tempo.
    def enterTempo(self, ctx:NotasParser.TempoContext):
        pass

    # Exit a parse tree produced by NotasParser#tempo.
    def exitTempo(self, ctx:NotasParser.TempoContext):
        pass


    # Enter a parse tree produced by NotasParser#pitch.
    def enterPitch(self, ctx:NotasParser.PitchContext):
        pass

    # Exit a parse tree produced by NotasParser#pitch.
    def exitPitch(self, ctx:NotasParser.PitchContext):
        pass


    # Enter a parse tree produced by NotasParser#time.
    def enterTime(self, ctx:NotasParser.TimeContext):
        pass

    # Exit a parse tree produced by NotasParser#time.
    def exitTime(self, ctx:NotasParser.TimeContext):
        pass


    # Enter a parse tree produced by NotasParser#duration.
    def enterDuration(self, ctx:NotasParser.DurationContext):
        pass

    # Exit a parse tree produced by NotasParser#duration.
    def exitDuration(self, ctx:NotasParser.DurationContext):
        pass


    # Enter a parse tree produced by NotasParser#octave.
    def enterOctave(self, ctx:NotasParser.OctaveContext):
        pass

    # Exit a parse tree produced by NotasParser#octave.
    def exitOctave(self, ctx:NotasParser.OctaveContext):
        pass


    # Enter a parse tree produced by NotasParser#usualDuration.
    def enterUsualDuration(self, ctx:NotasParser.UsualDurationContext):
        pass

    # Exit a parse tree produced by NotasParser#usualDuration.
    def exitUsualDuration(self, ctx:NotasParser.UsualDurationContext):
        pass


    # Enter a parse tree produced by NotasParser#word.
    def enterWord(self, ctx:NotasParser.WordContext):
        pass

    # Exit a parse tree produced by NotasParser#word.
    def exitWord(self, ctx:NotasParser.WordContext):
        pass


    # Enter a parse tree produced by NotasParser#number.
    def enterNumber(self, ctx:NotasParser.NumberContext):
        pass

    # Exit a parse tree produced by NotasParser#number.
    def exitNumber(self, ctx:NotasParser.NumberContext):
        pass



del NotasParser