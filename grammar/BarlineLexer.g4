/*
 * The signifiers of a barline, in any spine.
 */
lexer grammar BarlineLexer;

EQUALS : '='+ ;
NUMBER : [0-9]+ ;
LETTER : [a-w] ;

// Right after the number this is a letter like any other. Some editions also use it as a mark: `=12-zz`.
BREAK : 'z'+ ;

STROKE : THIN | HEAVY | DOTTED | SHORT | TICK | INVISIBLE | REPEAT_DOTS ;
fragment THIN        : '|'+ ;
fragment HEAVY       : '!'+ ;
fragment DOTTED      : '"'+ | '.'+ ;
fragment SHORT       : '\''+ ;  // from the second staff line to the fourth
fragment TICK        : '`'+ ;   // through the top line
fragment INVISIBLE   : '-'+ ;
fragment REPEAT_DOTS : ':'+ ;

FERMATA : ';'+ ;

// The editorial marks of **kern, and the signs that files declare for above and below.
REMARK : 'x'+ | 'X'+ | 'y'+ | 'Y'+ | '?'+ | '<'+ | '>'+ ;

AT    : '@' ;
COMMA : ',' ;

OTHER : . ;
