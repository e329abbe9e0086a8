# Generated from Fing.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .FingParser import FingParser
else:
    from FingParser import FingParser

# This class defines a complete listener for a parse tree produced by FingParser.
class FingListener(ParseTreeListener):

    # Enter a parse tree produced by FingParser#fingering.
    def enterFingering(self, ctx:FingParser.FingeringContext):
        pass

    # Exit a parse tree produced by FingParser#fingering.
    def exitFingering(self, ctx:FingParser.FingeringContext):
        pass


    # Enter a parse tree produced by FingParser#note.
    def enterNote(self, ctx:FingParser.NoteContext):
        pass

    # Exit a parse tree produced by FingParser#note.
    def exitNote(self, ctx:FingParser.NoteContext):
        pass


    # Enter a parse tree produced by FingParser#finger.
    def enterFinger(self, ctx:FingParser.FingerContext):
        pass

    # Exit a parse tree produced by FingParser#finger.
    def exitFinger(self, ctx:FingParser.FingerContext):
        pass



del FingParser