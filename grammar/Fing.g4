/*
 * A token of **fing: the fingers for the note or chord on its line.
 */
grammar Fing;

// One entry for each note of a chord. Parentheses and brackets mark an alternative, or an editor's.
fingering : OPEN? note CLOSE? (SPACE OPEN? note CLOSE?)* EOF ;

// Several fingers on one note are a change of finger, `4-5` or `5_4`, or those of an ornament, `132`. A dash at
// either end is a slide from or to the next note.
note : LINK? finger (LINK? finger)* (LINK | STOP)? ;

finger : FINGER ;

// `0` and `o` are an open string, and `+`, `x` and `T` a thumb. A guitarist's right hand has
// `p`, `i`, `m`, `a` and `c`.
FINGER : [0-5oO+xTpimac] ;

LINK  : [-_~,] ;
STOP  : '.' ;
OPEN  : [([] ;
CLOSE : [)\]] ;
SPACE : ' '+ ;
OTHER : . ;
