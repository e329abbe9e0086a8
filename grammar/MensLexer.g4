/*
 * The signifiers of a **mens note or rest, beyond those of CommonLexer.
 */
lexer grammar MensLexer;

import CommonLexer;

// The eight figures, from the longest: X L S s M m U u. Two have token types of their own,
// because their letters have a second use.
MAXIMA : 'X' ;
FUSA   : 'U' ;
FIGURE : LONGA | BREVIS | SEMIBREVIS | MINIMA | SEMIMINIMA | SEMIFUSA ;
fragment LONGA      : 'L' ;
fragment BREVIS     : 'S' ;
fragment SEMIBREVIS : 's' ;
fragment MINIMA     : 'M' ;
fragment SEMIMINIMA : 'm' ;
fragment SEMIFUSA   : 'u' ;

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
