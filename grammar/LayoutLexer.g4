/*
 * The parts of a layout comment. A value runs to the next colon, so a colon inside one is written `&colon;`.
 */
lexer grammar LayoutLexer;

// A local comment speaks of the next token of its spine, and a global one of the next line.
START : '!' '!'? 'LO:' -> mode(IN_NAMES) ;
OTHER : . ;

mode IN_NAMES;
COLON  : ':' ;
EQUALS : '=' -> mode(IN_VALUE) ;
NAME   : ~[:=]+ ;

mode IN_VALUE;
VALUE     : ~':'+ ;
VALUE_END : ':' -> type(COLON), mode(IN_NAMES) ;
