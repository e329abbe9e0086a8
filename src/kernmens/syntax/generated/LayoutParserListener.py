# Generated from LayoutParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .LayoutParser import LayoutParser
else:
    from LayoutParser import LayoutParser

# This class defines a complete listener for a parse tree produced by LayoutParser.
class LayoutParserListener(ParseTreeListener):

    # Enter a parse tree produced by LayoutParser#comment.
    def enterComment(self, ctx:LayoutParser.CommentContext):
        pass

    # Exit a parse tree produced by LayoutParser#comment.
    def exitComment(self, ctx:LayoutParser.CommentContext):
        pass


    # Enter a parse tree produced by LayoutParser#category.
    def enterCategory(self, ctx:LayoutParser.CategoryContext):
        pass

    # Exit a parse tree produced by LayoutParser#category.
    def exitCategory(self, ctx:LayoutParser.CategoryContext):
        pass


    # Enter a parse tree produced by LayoutParser#parameter.
    def enterParameter(self, ctx:LayoutParser.ParameterContext):
        pass

    # Exit a parse tree produced by LayoutParser#parameter.
    def exitParameter(self, ctx:LayoutParser.ParameterContext):
        pass


    # Enter a parse tree produced by LayoutParser#key.
    def enterKey(self, ctx:LayoutParser.KeyContext):
        pass

    # Exit a parse tree produced by LayoutParser#key.
    def exitKey(self, ctx:LayoutParser.KeyContext):
        pass


    # Enter a parse tree produced by LayoutParser#value.
    def enterValue(self, ctx:LayoutParser.ValueContext):
        pass

    # Exit a parse tree produced by LayoutParser#value.
    def exitValue(self, ctx:LayoutParser.ValueContext):
        pass



del LayoutParser