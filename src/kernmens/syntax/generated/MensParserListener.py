# Generated from MensParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .MensParser import MensParser
else:
    from MensParser import MensParser

# This class defines a complete listener for a parse tree produced by MensParser.
class MensParserListener(ParseTreeListener):

    # Enter a parse tree produced by MensParser#note.
    def enterNote(self, ctx:MensParser.NoteContext):
        pass

    # Exit a parse tree produced by MensParser#note.
    def exitNote(self, ctx:MensParser.NoteContext):
        pass


    # Enter a parse tree produced by MensParser#body.
    def enterBody(self, ctx:MensParser.BodyContext):
        pass

    # Exit a parse tree produced by MensParser#body.
    def exitBody(self, ctx:MensParser.BodyContext):
        pass


    # Enter a parse tree produced by MensParser#beamed.
    def enterBeamed(self, ctx:MensParser.BeamedContext):
        pass

    # Exit a parse tree produced by MensParser#beamed.
    def exitBeamed(self, ctx:MensParser.BeamedContext):
        pass


    # Enter a parse tree produced by MensParser#flaggedFigure.
    def enterFlaggedFigure(self, ctx:MensParser.FlaggedFigureContext):
        pass

    # Exit a parse tree produced by MensParser#flaggedFigure.
    def exitFlaggedFigure(self, ctx:MensParser.FlaggedFigureContext):
        pass


    # Enter a parse tree produced by MensParser#beam.
    def enterBeam(self, ctx:MensParser.BeamContext):
        pass

    # Exit a parse tree produced by MensParser#beam.
    def exitBeam(self, ctx:MensParser.BeamContext):
        pass


    # Enter a parse tree produced by MensParser#length.
    def enterLength(self, ctx:MensParser.LengthContext):
        pass

    # Exit a parse tree produced by MensParser#length.
    def exitLength(self, ctx:MensParser.LengthContext):
        pass


    # Enter a parse tree produced by MensParser#equals.
    def enterEquals(self, ctx:MensParser.EqualsContext):
        pass

    # Exit a parse tree produced by MensParser#equals.
    def exitEquals(self, ctx:MensParser.EqualsContext):
        pass


    # Enter a parse tree produced by MensParser#count.
    def enterCount(self, ctx:MensParser.CountContext):
        pass

    # Exit a parse tree produced by MensParser#count.
    def exitCount(self, ctx:MensParser.CountContext):
        pass


    # Enter a parse tree produced by MensParser#wholes.
    def enterWholes(self, ctx:MensParser.WholesContext):
        pass

    # Exit a parse tree produced by MensParser#wholes.
    def exitWholes(self, ctx:MensParser.WholesContext):
        pass


    # Enter a parse tree produced by MensParser#sound.
    def enterSound(self, ctx:MensParser.SoundContext):
        pass

    # Exit a parse tree produced by MensParser#sound.
    def exitSound(self, ctx:MensParser.SoundContext):
        pass


    # Enter a parse tree produced by MensParser#around.
    def enterAround(self, ctx:MensParser.AroundContext):
        pass

    # Exit a parse tree produced by MensParser#around.
    def exitAround(self, ctx:MensParser.AroundContext):
        pass


    # Enter a parse tree produced by MensParser#figure.
    def enterFigure(self, ctx:MensParser.FigureContext):
        pass

    # Exit a parse tree produced by MensParser#figure.
    def exitFigure(self, ctx:MensParser.FigureContext):
        pass


    # Enter a parse tree produced by MensParser#pitch.
    def enterPitch(self, ctx:MensParser.PitchContext):
        pass

    # Exit a parse tree produced by MensParser#pitch.
    def exitPitch(self, ctx:MensParser.PitchContext):
        pass


    # Enter a parse tree produced by MensParser#shown.
    def enterShown(self, ctx:MensParser.ShownContext):
        pass

    # Exit a parse tree produced by MensParser#shown.
    def exitShown(self, ctx:MensParser.ShownContext):
        pass


    # Enter a parse tree produced by MensParser#rest.
    def enterRest(self, ctx:MensParser.RestContext):
        pass

    # Exit a parse tree produced by MensParser#rest.
    def exitRest(self, ctx:MensParser.RestContext):
        pass


    # Enter a parse tree produced by MensParser#marks.
    def enterMarks(self, ctx:MensParser.MarksContext):
        pass

    # Exit a parse tree produced by MensParser#marks.
    def exitMarks(self, ctx:MensParser.MarksContext):
        pass


    # Enter a parse tree produced by MensParser#qualifier.
    def enterQualifier(self, ctx:MensParser.QualifierContext):
        pass

    # Exit a parse tree produced by MensParser#qualifier.
    def exitQualifier(self, ctx:MensParser.QualifierContext):
        pass


    # Enter a parse tree produced by MensParser#ligature.
    def enterLigature(self, ctx:MensParser.LigatureContext):
        pass

    # Exit a parse tree produced by MensParser#ligature.
    def exitLigature(self, ctx:MensParser.LigatureContext):
        pass


    # Enter a parse tree produced by MensParser#editorial.
    def enterEditorial(self, ctx:MensParser.EditorialContext):
        pass

    # Exit a parse tree produced by MensParser#editorial.
    def exitEditorial(self, ctx:MensParser.EditorialContext):
        pass


    # Enter a parse tree produced by MensParser#articulation.
    def enterArticulation(self, ctx:MensParser.ArticulationContext):
        pass

    # Exit a parse tree produced by MensParser#articulation.
    def exitArticulation(self, ctx:MensParser.ArticulationContext):
        pass


    # Enter a parse tree produced by MensParser#custom.
    def enterCustom(self, ctx:MensParser.CustomContext):
        pass

    # Exit a parse tree produced by MensParser#custom.
    def exitCustom(self, ctx:MensParser.CustomContext):
        pass


    # Enter a parse tree produced by MensParser#chord.
    def enterChord(self, ctx:MensParser.ChordContext):
        pass

    # Exit a parse tree produced by MensParser#chord.
    def exitChord(self, ctx:MensParser.ChordContext):
        pass


    # Enter a parse tree produced by MensParser#letters.
    def enterLetters(self, ctx:MensParser.LettersContext):
        pass

    # Exit a parse tree produced by MensParser#letters.
    def exitLetters(self, ctx:MensParser.LettersContext):
        pass


    # Enter a parse tree produced by MensParser#accidental.
    def enterAccidental(self, ctx:MensParser.AccidentalContext):
        pass

    # Exit a parse tree produced by MensParser#accidental.
    def exitAccidental(self, ctx:MensParser.AccidentalContext):
        pass


    # Enter a parse tree produced by MensParser#strayAccidental.
    def enterStrayAccidental(self, ctx:MensParser.StrayAccidentalContext):
        pass

    # Exit a parse tree produced by MensParser#strayAccidental.
    def exitStrayAccidental(self, ctx:MensParser.StrayAccidentalContext):
        pass


    # Enter a parse tree produced by MensParser#curve.
    def enterCurve(self, ctx:MensParser.CurveContext):
        pass

    # Exit a parse tree produced by MensParser#curve.
    def exitCurve(self, ctx:MensParser.CurveContext):
        pass


    # Enter a parse tree produced by MensParser#elision.
    def enterElision(self, ctx:MensParser.ElisionContext):
        pass

    # Exit a parse tree produced by MensParser#elision.
    def exitElision(self, ctx:MensParser.ElisionContext):
        pass


    # Enter a parse tree produced by MensParser#strayElision.
    def enterStrayElision(self, ctx:MensParser.StrayElisionContext):
        pass

    # Exit a parse tree produced by MensParser#strayElision.
    def exitStrayElision(self, ctx:MensParser.StrayElisionContext):
        pass


    # Enter a parse tree produced by MensParser#stem.
    def enterStem(self, ctx:MensParser.StemContext):
        pass

    # Exit a parse tree produced by MensParser#stem.
    def exitStem(self, ctx:MensParser.StemContext):
        pass


    # Enter a parse tree produced by MensParser#percent.
    def enterPercent(self, ctx:MensParser.PercentContext):
        pass

    # Exit a parse tree produced by MensParser#percent.
    def exitPercent(self, ctx:MensParser.PercentContext):
        pass



del MensParser