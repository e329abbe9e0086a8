/*
 * The signifiers of a **mens note or rest, beyond those of CommonLexer.
 */
lexer grammar MensLexer;

import CommonLexer;

// The eight figures, from the longest: X L S s M m U u. Four have token types of their own,
// because their letters have a second use, or their notes a rule of their own.
MAXIMA   : 'X' ;
LONGA    : 'L' ;
FUSA     : 'U' ;
SEMIFUSA : 'u' ;
FIGURE   : BREVIS | SEMIBREVIS | MINIMA | SEMIMINIMA ;
fragment BREVIS     : 'S' ;
fragment SEMIBREVIS : 's' ;
fragment MINIMA     : 'M' ;
fragment SEMIMINIMA : 'm' ;

QUALIFIER : PERFECT | IMPERFECT | ALTERED | DOT | COLORED ;
fragment PERFECT   : 'p'+ ;  // three of the next smaller figure
fragment IMPERFECT : 'i'+ ;  // two of them
fragment ALTERED   : '+'+ ;  // twice its length
fragment DOT       : ':'+ ;  // of augmentation, perfection or division; it changes no length
fragment COLORED   : '~'+ ;  // nor does this

LIGATURE : RECTA | OBLIQUA ;
fragment RECTA   : '['+ | ']'+ ;
fragment OBLIQUA : '<'+ | '>'+ ;

// After an accidental, `y yy Y YY` grade it: implied by the signature, cautionary, expected of a
// performer, or the correction of a scribe's slip. Elsewhere these mean what they do in **kern.
EDITORIAL : 'y'+ | 'Y'+ | 'x'+ | '?'+ ;

FERMATA : ';'+ ;

// Each of these has a meaning in one place, and is a signifier of the file's own elsewhere.
BEAM_END   : 'J'+ ;
EQUALS     : '=' ;
PERCENT    : '%' ;
UNDERSCORE : '_' ;
AT         : '@' ;
COMMA      : ',' ;
PERIOD     : '.' ;
