# Generated from KernParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .KernParser import KernParser
else:
    from KernParser import KernParser

# This class defines a complete listener for a parse tree produced by KernParser.
class KernParserListener(ParseTreeListener):

    # Enter a parse tree produced by KernParser#chord.
    def enterChord(self, ctx:KernParser.ChordContext):
        pass

    # Exit a parse tree produced by KernParser#chord.
    def exitChord(self, ctx:KernParser.ChordContext):
        pass


    # Enter a parse tree produced by KernParser#spacer.
    def enterSpacer(self, ctx:KernParser.SpacerContext):
        pass

    # Exit a parse tree produced by KernParser#spacer.
    def exitSpacer(self, ctx:KernParser.SpacerContext):
        pass


    # Enter a parse tree produced by KernParser#hidden.
    def enterHidden(self, ctx:KernParser.HiddenContext):
        pass

    # Exit a parse tree produced by KernParser#hidden.
    def exitHidden(self, ctx:KernParser.HiddenContext):
        pass


    # Enter a parse tree produced by KernParser#note.
    def enterNote(self, ctx:KernParser.NoteContext):
        pass

    # Exit a parse tree produced by KernParser#note.
    def exitNote(self, ctx:KernParser.NoteContext):
        pass


    # Enter a parse tree produced by KernParser#duration.
    def enterDuration(self, ctx:KernParser.DurationContext):
        pass

    # Exit a parse tree produced by KernParser#duration.
    def exitDuration(self, ctx:KernParser.DurationContext):
        pass


    # Enter a parse tree produced by KernParser#count.
    def enterCount(self, ctx:KernParser.CountContext):
        pass

    # Exit a parse tree produced by KernParser#count.
    def exitCount(self, ctx:KernParser.CountContext):
        pass


    # Enter a parse tree produced by KernParser#wholes.
    def enterWholes(self, ctx:KernParser.WholesContext):
        pass

    # Exit a parse tree produced by KernParser#wholes.
    def exitWholes(self, ctx:KernParser.WholesContext):
        pass


    # Enter a parse tree produced by KernParser#dots.
    def enterDots(self, ctx:KernParser.DotsContext):
        pass

    # Exit a parse tree produced by KernParser#dots.
    def exitDots(self, ctx:KernParser.DotsContext):
        pass


    # Enter a parse tree produced by KernParser#pitchless.
    def enterPitchless(self, ctx:KernParser.PitchlessContext):
        pass

    # Exit a parse tree produced by KernParser#pitchless.
    def exitPitchless(self, ctx:KernParser.PitchlessContext):
        pass


    # Enter a parse tree produced by KernParser#rest.
    def enterRest(self, ctx:KernParser.RestContext):
        pass

    # Exit a parse tree produced by KernParser#rest.
    def exitRest(self, ctx:KernParser.RestContext):
        pass


    # Enter a parse tree produced by KernParser#unpitched.
    def enterUnpitched(self, ctx:KernParser.UnpitchedContext):
        pass

    # Exit a parse tree produced by KernParser#unpitched.
    def exitUnpitched(self, ctx:KernParser.UnpitchedContext):
        pass


    # Enter a parse tree produced by KernParser#marks.
    def enterMarks(self, ctx:KernParser.MarksContext):
        pass

    # Exit a parse tree produced by KernParser#marks.
    def exitMarks(self, ctx:KernParser.MarksContext):
        pass


    # Enter a parse tree produced by KernParser#tie.
    def enterTie(self, ctx:KernParser.TieContext):
        pass

    # Exit a parse tree produced by KernParser#tie.
    def exitTie(self, ctx:KernParser.TieContext):
        pass


    # Enter a parse tree produced by KernParser#beam.
    def enterBeam(self, ctx:KernParser.BeamContext):
        pass

    # Exit a parse tree produced by KernParser#beam.
    def exitBeam(self, ctx:KernParser.BeamContext):
        pass


    # Enter a parse tree produced by KernParser#articulation.
    def enterArticulation(self, ctx:KernParser.ArticulationContext):
        pass

    # Exit a parse tree produced by KernParser#articulation.
    def exitArticulation(self, ctx:KernParser.ArticulationContext):
        pass


    # Enter a parse tree produced by KernParser#ornament.
    def enterOrnament(self, ctx:KernParser.OrnamentContext):
        pass

    # Exit a parse tree produced by KernParser#ornament.
    def exitOrnament(self, ctx:KernParser.OrnamentContext):
        pass


    # Enter a parse tree produced by KernParser#grace.
    def enterGrace(self, ctx:KernParser.GraceContext):
        pass

    # Exit a parse tree produced by KernParser#grace.
    def exitGrace(self, ctx:KernParser.GraceContext):
        pass


    # Enter a parse tree produced by KernParser#editorial.
    def enterEditorial(self, ctx:KernParser.EditorialContext):
        pass

    # Exit a parse tree produced by KernParser#editorial.
    def exitEditorial(self, ctx:KernParser.EditorialContext):
        pass


    # Enter a parse tree produced by KernParser#tremolo.
    def enterTremolo(self, ctx:KernParser.TremoloContext):
        pass

    # Exit a parse tree produced by KernParser#tremolo.
    def exitTremolo(self, ctx:KernParser.TremoloContext):
        pass


    # Enter a parse tree produced by KernParser#custom.
    def enterCustom(self, ctx:KernParser.CustomContext):
        pass

    # Exit a parse tree produced by KernParser#custom.
    def exitCustom(self, ctx:KernParser.CustomContext):
        pass


    # Enter a parse tree produced by KernParser#strayDots.
    def enterStrayDots(self, ctx:KernParser.StrayDotsContext):
        pass

    # Exit a parse tree produced by KernParser#strayDots.
    def exitStrayDots(self, ctx:KernParser.StrayDotsContext):
        pass


    # Enter a parse tree produced by KernParser#pitch.
    def enterPitch(self, ctx:KernParser.PitchContext):
        pass

    # Exit a parse tree produced by KernParser#pitch.
    def exitPitch(self, ctx:KernParser.PitchContext):
        pass


    # Enter a parse tree produced by KernParser#letters.
    def enterLetters(self, ctx:KernParser.LettersContext):
        pass

    # Exit a parse tree produced by KernParser#letters.
    def exitLetters(self, ctx:KernParser.LettersContext):
        pass


    # Enter a parse tree produced by KernParser#accidental.
    def enterAccidental(self, ctx:KernParser.AccidentalContext):
        pass

    # Exit a parse tree produced by KernParser#accidental.
    def exitAccidental(self, ctx:KernParser.AccidentalContext):
        pass


    # Enter a parse tree produced by KernParser#strayAccidental.
    def enterStrayAccidental(self, ctx:KernParser.StrayAccidentalContext):
        pass

    # Exit a parse tree produced by KernParser#strayAccidental.
    def exitStrayAccidental(self, ctx:KernParser.StrayAccidentalContext):
        pass


    # Enter a parse tree produced by KernParser#curve.
    def enterCurve(self, ctx:KernParser.CurveContext):
        pass

    # Exit a parse tree produced by KernParser#curve.
    def exitCurve(self, ctx:KernParser.CurveContext):
        pass


    # Enter a parse tree produced by KernParser#elision.
    def enterElision(self, ctx:KernParser.ElisionContext):
        pass

    # Exit a parse tree produced by KernParser#elision.
    def exitElision(self, ctx:KernParser.ElisionContext):
        pass


    # Enter a parse tree produced by KernParser#strayElision.
    def enterStrayElision(self, ctx:KernParser.StrayElisionContext):
        pass

    # Exit a parse tree produced by KernParser#strayElision.
    def exitStrayElision(self, ctx:KernParser.StrayElisionContext):
        pass


    # Enter a parse tree produced by KernParser#stem.
    def enterStem(self, ctx:KernParser.StemContext):
        pass

    # Exit a parse tree produced by KernParser#stem.
    def exitStem(self, ctx:KernParser.StemContext):
        pass


    # Enter a parse tree produced by KernParser#percent.
    def enterPercent(self, ctx:KernParser.PercentContext):
        pass

    # Exit a parse tree produced by KernParser#percent.
    def exitPercent(self, ctx:KernParser.PercentContext):
        pass



del KernParser