# Generated from SkernParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .SkernParser import SkernParser
else:
    from SkernParser import SkernParser

# This class defines a complete listener for a parse tree produced by SkernParser.
class SkernParserListener(ParseTreeListener):

    # Enter a parse tree produced by SkernParser#pitch.
    def enterPitch(self, ctx:SkernParser.PitchContext):
        pass

    # Exit a parse tree produced by SkernParser#pitch.
    def exitPitch(self, ctx:SkernParser.PitchContext):
        pass


    # Enter a parse tree produced by SkernParser#enclosure.
    def enterEnclosure(self, ctx:SkernParser.EnclosureContext):
        pass

    # Exit a parse tree produced by SkernParser#enclosure.
    def exitEnclosure(self, ctx:SkernParser.EnclosureContext):
        pass


    # Enter a parse tree produced by SkernParser#marks.
    def enterMarks(self, ctx:SkernParser.MarksContext):
        pass

    # Exit a parse tree produced by SkernParser#marks.
    def exitMarks(self, ctx:SkernParser.MarksContext):
        pass


    # Enter a parse tree produced by SkernParser#above.
    def enterAbove(self, ctx:SkernParser.AboveContext):
        pass

    # Exit a parse tree produced by SkernParser#above.
    def exitAbove(self, ctx:SkernParser.AboveContext):
        pass


    # Enter a parse tree produced by SkernParser#chord.
    def enterChord(self, ctx:SkernParser.ChordContext):
        pass

    # Exit a parse tree produced by SkernParser#chord.
    def exitChord(self, ctx:SkernParser.ChordContext):
        pass


    # Enter a parse tree produced by SkernParser#spacer.
    def enterSpacer(self, ctx:SkernParser.SpacerContext):
        pass

    # Exit a parse tree produced by SkernParser#spacer.
    def exitSpacer(self, ctx:SkernParser.SpacerContext):
        pass


    # Enter a parse tree produced by SkernParser#hidden.
    def enterHidden(self, ctx:SkernParser.HiddenContext):
        pass

    # Exit a parse tree produced by SkernParser#hidden.
    def exitHidden(self, ctx:SkernParser.HiddenContext):
        pass


    # Enter a parse tree produced by SkernParser#note.
    def enterNote(self, ctx:SkernParser.NoteContext):
        pass

    # Exit a parse tree produced by SkernParser#note.
    def exitNote(self, ctx:SkernParser.NoteContext):
        pass


    # Enter a parse tree produced by SkernParser#duration.
    def enterDuration(self, ctx:SkernParser.DurationContext):
        pass

    # Exit a parse tree produced by SkernParser#duration.
    def exitDuration(self, ctx:SkernParser.DurationContext):
        pass


    # Enter a parse tree produced by SkernParser#count.
    def enterCount(self, ctx:SkernParser.CountContext):
        pass

    # Exit a parse tree produced by SkernParser#count.
    def exitCount(self, ctx:SkernParser.CountContext):
        pass


    # Enter a parse tree produced by SkernParser#wholes.
    def enterWholes(self, ctx:SkernParser.WholesContext):
        pass

    # Exit a parse tree produced by SkernParser#wholes.
    def exitWholes(self, ctx:SkernParser.WholesContext):
        pass


    # Enter a parse tree produced by SkernParser#dots.
    def enterDots(self, ctx:SkernParser.DotsContext):
        pass

    # Exit a parse tree produced by SkernParser#dots.
    def exitDots(self, ctx:SkernParser.DotsContext):
        pass


    # Enter a parse tree produced by SkernParser#pitchless.
    def enterPitchless(self, ctx:SkernParser.PitchlessContext):
        pass

    # Exit a parse tree produced by SkernParser#pitchless.
    def exitPitchless(self, ctx:SkernParser.PitchlessContext):
        pass


    # Enter a parse tree produced by SkernParser#rest.
    def enterRest(self, ctx:SkernParser.RestContext):
        pass

    # Exit a parse tree produced by SkernParser#rest.
    def exitRest(self, ctx:SkernParser.RestContext):
        pass


    # Enter a parse tree produced by SkernParser#unpitched.
    def enterUnpitched(self, ctx:SkernParser.UnpitchedContext):
        pass

    # Exit a parse tree produced by SkernParser#unpitched.
    def exitUnpitched(self, ctx:SkernParser.UnpitchedContext):
        pass


    # Enter a parse tree produced by SkernParser#tie.
    def enterTie(self, ctx:SkernParser.TieContext):
        pass

    # Exit a parse tree produced by SkernParser#tie.
    def exitTie(self, ctx:SkernParser.TieContext):
        pass


    # Enter a parse tree produced by SkernParser#beam.
    def enterBeam(self, ctx:SkernParser.BeamContext):
        pass

    # Exit a parse tree produced by SkernParser#beam.
    def exitBeam(self, ctx:SkernParser.BeamContext):
        pass


    # Enter a parse tree produced by SkernParser#articulation.
    def enterArticulation(self, ctx:SkernParser.ArticulationContext):
        pass

    # Exit a parse tree produced by SkernParser#articulation.
    def exitArticulation(self, ctx:SkernParser.ArticulationContext):
        pass


    # Enter a parse tree produced by SkernParser#ornament.
    def enterOrnament(self, ctx:SkernParser.OrnamentContext):
        pass

    # Exit a parse tree produced by SkernParser#ornament.
    def exitOrnament(self, ctx:SkernParser.OrnamentContext):
        pass


    # Enter a parse tree produced by SkernParser#grace.
    def enterGrace(self, ctx:SkernParser.GraceContext):
        pass

    # Exit a parse tree produced by SkernParser#grace.
    def exitGrace(self, ctx:SkernParser.GraceContext):
        pass


    # Enter a parse tree produced by SkernParser#editorial.
    def enterEditorial(self, ctx:SkernParser.EditorialContext):
        pass

    # Exit a parse tree produced by SkernParser#editorial.
    def exitEditorial(self, ctx:SkernParser.EditorialContext):
        pass


    # Enter a parse tree produced by SkernParser#tremolo.
    def enterTremolo(self, ctx:SkernParser.TremoloContext):
        pass

    # Exit a parse tree produced by SkernParser#tremolo.
    def exitTremolo(self, ctx:SkernParser.TremoloContext):
        pass


    # Enter a parse tree produced by SkernParser#custom.
    def enterCustom(self, ctx:SkernParser.CustomContext):
        pass

    # Exit a parse tree produced by SkernParser#custom.
    def exitCustom(self, ctx:SkernParser.CustomContext):
        pass


    # Enter a parse tree produced by SkernParser#strayDots.
    def enterStrayDots(self, ctx:SkernParser.StrayDotsContext):
        pass

    # Exit a parse tree produced by SkernParser#strayDots.
    def exitStrayDots(self, ctx:SkernParser.StrayDotsContext):
        pass


    # Enter a parse tree produced by SkernParser#letters.
    def enterLetters(self, ctx:SkernParser.LettersContext):
        pass

    # Exit a parse tree produced by SkernParser#letters.
    def exitLetters(self, ctx:SkernParser.LettersContext):
        pass


    # Enter a parse tree produced by SkernParser#accidental.
    def enterAccidental(self, ctx:SkernParser.AccidentalContext):
        pass

    # Exit a parse tree produced by SkernParser#accidental.
    def exitAccidental(self, ctx:SkernParser.AccidentalContext):
        pass


    # Enter a parse tree produced by SkernParser#strayAccidental.
    def enterStrayAccidental(self, ctx:SkernParser.StrayAccidentalContext):
        pass

    # Exit a parse tree produced by SkernParser#strayAccidental.
    def exitStrayAccidental(self, ctx:SkernParser.StrayAccidentalContext):
        pass


    # Enter a parse tree produced by SkernParser#curve.
    def enterCurve(self, ctx:SkernParser.CurveContext):
        pass

    # Exit a parse tree produced by SkernParser#curve.
    def exitCurve(self, ctx:SkernParser.CurveContext):
        pass


    # Enter a parse tree produced by SkernParser#elision.
    def enterElision(self, ctx:SkernParser.ElisionContext):
        pass

    # Exit a parse tree produced by SkernParser#elision.
    def exitElision(self, ctx:SkernParser.ElisionContext):
        pass


    # Enter a parse tree produced by SkernParser#strayElision.
    def enterStrayElision(self, ctx:SkernParser.StrayElisionContext):
        pass

    # Exit a parse tree produced by SkernParser#strayElision.
    def exitStrayElision(self, ctx:SkernParser.StrayElisionContext):
        pass


    # Enter a parse tree produced by SkernParser#stem.
    def enterStem(self, ctx:SkernParser.StemContext):
        pass

    # Exit a parse tree produced by SkernParser#stem.
    def exitStem(self, ctx:SkernParser.StemContext):
        pass


    # Enter a parse tree produced by SkernParser#percent.
    def enterPercent(self, ctx:SkernParser.PercentContext):
        pass

    # Exit a parse tree produced by SkernParser#percent.
    def exitPercent(self, ctx:SkernParser.PercentContext):
        pass



del SkernParser