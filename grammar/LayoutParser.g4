/*
 * A layout comment, such as `!LO:TX:a:i:t=dolce`. Any category and any parameter is legal, and an engraver passes
 * over those that it does not know. checks/layout_names.py lists the known ones.
 */
parser grammar LayoutParser;

options { tokenVocab = LayoutLexer; }

comment : START category (COLON parameter?)* EOF ;

// What the comment is about: `TX` a text, `N` a note, `LB` a line break.
category : NAME ;

// A parameter with no value is a switch: `a` is above, and `i` italic.
parameter : key (EQUALS value?)? | EQUALS value? ;

key   : NAME ;
value : VALUE ;
