# Generated from SmensParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .SmensParser import SmensParser
else:
    from SmensParser import SmensParser

# This class defines a complete listener for a parse tree produced by SmensParser.
class SmensParserListener(ParseTreeListener):

    # Enter a parse tree produced by SmensParser#note.
    def enterNote(self, ctx:SmensParser.NoteContext):
        pass

    # Exit a parse tree produced by SmensParser#note.
    def exitNote(self, ctx:SmensParser.NoteContext):
        pass


    # Enter a parse tree produced by SmensParser#ids.
    def enterIds(self, ctx:SmensParser.IdsContext):
        pass

    # Exit a parse tree produced by SmensParser#ids.
    def exitIds(self, ctx:SmensParser.IdsContext):
        pass


    # Enter a parse tree produced by SmensParser#sound.
    def enterSound(self, ctx:SmensParser.SoundContext):
        pass

    # Exit a parse tree produced by SmensParser#sound.
    def exitSound(self, ctx:SmensParser.SoundContext):
        pass


    # Enter a parse tree produced by SmensParser#restLine.
    def enterRestLine(self, ctx:SmensParser.RestLineContext):
        pass

    # Exit a parse tree produced by SmensParser#restLine.
    def exitRestLine(self, ctx:SmensParser.RestLineContext):
        pass


    # Enter a parse tree produced by SmensParser#qualifier.
    def enterQualifier(self, ctx:SmensParser.QualifierContext):
        pass

    # Exit a parse tree produced by SmensParser#qualifier.
    def exitQualifier(self, ctx:SmensParser.QualifierContext):
        pass


    # Enter a parse tree produced by SmensParser#pitch.
    def enterPitch(self, ctx:SmensParser.PitchContext):
        pass

    # Exit a parse tree produced by SmensParser#pitch.
    def exitPitch(self, ctx:SmensParser.PitchContext):
        pass


    # Enter a parse tree produced by SmensParser#enclosure.
    def enterEnclosure(self, ctx:SmensParser.EnclosureContext):
        pass

    # Exit a parse tree produced by SmensParser#enclosure.
    def exitEnclosure(self, ctx:SmensParser.EnclosureContext):
        pass


    # Enter a parse tree produced by SmensParser#marks.
    def enterMarks(self, ctx:SmensParser.MarksContext):
        pass

    # Exit a parse tree produced by SmensParser#marks.
    def exitMarks(self, ctx:SmensParser.MarksContext):
        pass


    # Enter a parse tree produced by SmensParser#above.
    def enterAbove(self, ctx:SmensParser.AboveContext):
        pass

    # Exit a parse tree produced by SmensParser#above.
    def exitAbove(self, ctx:SmensParser.AboveContext):
        pass


    # Enter a parse tree produced by SmensParser#body.
    def enterBody(self, ctx:SmensParser.BodyContext):
        pass

    # Exit a parse tree produced by SmensParser#body.
    def exitBody(self, ctx:SmensParser.BodyContext):
        pass


    # Enter a parse tree produced by SmensParser#beamed.
    def enterBeamed(self, ctx:SmensParser.BeamedContext):
        pass

    # Exit a parse tree produced by SmensParser#beamed.
    def exitBeamed(self, ctx:SmensParser.BeamedContext):
        pass


    # Enter a parse tree produced by SmensParser#flaggedFigure.
    def enterFlaggedFigure(self, ctx:SmensParser.FlaggedFigureContext):
        pass

    # Exit a parse tree produced by SmensParser#flaggedFigure.
    def exitFlaggedFigure(self, ctx:SmensParser.FlaggedFigureContext):
        pass


    # Enter a parse tree produced by SmensParser#beam.
    def enterBeam(self, ctx:SmensParser.BeamContext):
        pass

    # Exit a parse tree produced by SmensParser#beam.
    def exitBeam(self, ctx:SmensParser.BeamContext):
        pass


    # Enter a parse tree produced by SmensParser#length.
    def enterLength(self, ctx:SmensParser.LengthContext):
        pass

    # Exit a parse tree produced by SmensParser#length.
    def exitLength(self, ctx:SmensParser.LengthContext):
        pass


    # Enter a parse tree produced by SmensParser#equals.
    def enterEquals(self, ctx:SmensParser.EqualsContext):
        pass

    # Exit a parse tree produced by SmensParser#equals.
    def exitEquals(self, ctx:SmensParser.EqualsContext):
        pass


    # Enter a parse tree produced by SmensParser#count.
    def enterCount(self, ctx:SmensParser.CountContext):
        pass

    # Exit a parse tree produced by SmensParser#count.
    def exitCount(self, ctx:SmensParser.CountContext):
        pass


    # Enter a parse tree produced by SmensParser#wholes.
    def enterWholes(self, ctx:SmensParser.WholesContext):
        pass

    # Exit a parse tree produced by SmensParser#wholes.
    def exitWholes(self, ctx:SmensParser.WholesContext):
        pass


    # Enter a parse tree produced by SmensParser#around.
    def enterAround(self, ctx:SmensParser.AroundContext):
        pass

    # Exit a parse tree produced by SmensParser#around.
    def exitAround(self, ctx:SmensParser.AroundContext):
        pass


    # Enter a parse tree produced by SmensParser#figure.
    def enterFigure(self, ctx:SmensParser.FigureContext):
        pass

    # Exit a parse tree produced by SmensParser#figure.
    def exitFigure(self, ctx:SmensParser.FigureContext):
        pass


    # Enter a parse tree produced by SmensParser#shown.
    def enterShown(self, ctx:SmensParser.ShownContext):
        pass

    # Exit a parse tree produced by SmensParser#shown.
    def exitShown(self, ctx:SmensParser.ShownContext):
        pass


    # Enter a parse tree produced by SmensParser#rest.
    def enterRest(self, ctx:SmensParser.RestContext):
        pass

    # Exit a parse tree produced by SmensParser#rest.
    def exitRest(self, ctx:SmensParser.RestContext):
        pass


    # Enter a parse tree produced by SmensParser#ligature.
    def enterLigature(self, ctx:SmensParser.LigatureContext):
        pass

    # Exit a parse tree produced by SmensParser#ligature.
    def exitLigature(self, ctx:SmensParser.LigatureContext):
        pass


    # Enter a parse tree produced by SmensParser#editorial.
    def enterEditorial(self, ctx:SmensParser.EditorialContext):
        pass

    # Exit a parse tree produced by SmensParser#editorial.
    def exitEditorial(self, ctx:SmensParser.EditorialContext):
        pass


    # Enter a parse tree produced by SmensParser#articulation.
    def enterArticulation(self, ctx:SmensParser.ArticulationContext):
        pass

    # Exit a parse tree produced by SmensParser#articulation.
    def exitArticulation(self, ctx:SmensParser.ArticulationContext):
        pass


    # Enter a parse tree produced by SmensParser#custom.
    def enterCustom(self, ctx:SmensParser.CustomContext):
        pass

    # Exit a parse tree produced by SmensParser#custom.
    def exitCustom(self, ctx:SmensParser.CustomContext):
        pass


    # Enter a parse tree produced by SmensParser#chord.
    def enterChord(self, ctx:SmensParser.ChordContext):
        pass

    # Exit a parse tree produced by SmensParser#chord.
    def exitChord(self, ctx:SmensParser.ChordContext):
        pass


    # Enter a parse tree produced by SmensParser#letters.
    def enterLetters(self, ctx:SmensParser.LettersContext):
        pass

    # Exit a parse tree produced by SmensParser#letters.
    def exitLetters(self, ctx:SmensParser.LettersContext):
        pass


    # Enter a parse tree produced by SmensParser#accidental.
    def enterAccidental(self, ctx:SmensParser.AccidentalContext):
        pass

    # Exit a parse tree produced by SmensParser#accidental.
    def exitAccidental(self, ctx:SmensParser.AccidentalContext):
        pass


    # Enter a parse tree produced by SmensParser#strayAccidental.
    def enterStrayAccidental(self, ctx:SmensParser.StrayAccidentalContext):
        pass

    # Exit a parse tree produced by SmensParser#strayAccidental.
    def exitStrayAccidental(self, ctx:SmensParser.StrayAccidentalContext):
        pass


    # Enter a parse tree produced by SmensParser#curve.
    def enterCurve(self, ctx:SmensParser.CurveContext):
        pass

    # Exit a parse tree produced by SmensParser#curve.
    def exitCurve(self, ctx:SmensParser.CurveContext):
        pass


    # Enter a parse tree produced by SmensParser#elision.
    def enterElision(self, ctx:SmensParser.ElisionContext):
        pass

    # Exit a parse tree produced by SmensParser#elision.
    def exitElision(self, ctx:SmensParser.ElisionContext):
        pass


    # Enter a parse tree produced by SmensParser#strayElision.
    def enterStrayElision(self, ctx:SmensParser.StrayElisionContext):
        pass

    # Exit a parse tree produced by SmensParser#strayElision.
    def exitStrayElision(self, ctx:SmensParser.StrayElisionContext):
        pass


    # Enter a parse tree produced by SmensParser#stem.
    def enterStem(self, ctx:SmensParser.StemContext):
        pass

    # Exit a parse tree produced by SmensParser#stem.
    def exitStem(self, ctx:SmensParser.StemContext):
        pass


    # Enter a parse tree produced by SmensParser#percent.
    def enterPercent(self, ctx:SmensParser.PercentContext):
        pass

    # Exit a parse tree produced by SmensParser#percent.
    def exitPercent(self, ctx:SmensParser.PercentContext):
        pass



del SmensParser