/*
 * A chord symbol, without the duration that may stand before it. Published files mix the spellings of three kinds of
 * spine, so one grammar reads them all:
 *
 *   **harte   `B-:min7`, `C:maj/3`, `G:sus4(b7,9)`   the syntax of Harte, Sandler, Abdallah and Gomez (2005)
 *   **mxhm    `B- minor-seventh/F`                   the kinds of MusicXML
 *   **jazz    `B-:min7`, `G7b9`, `Eh7`, `C^7/E`      as lead sheets write them
 */
grammar ChordSymbol;

// Several chords in one token follow one another.
symbol : (chord (SPACE chord)* substitute? | noChord) FERMATA? EOF ;

noChord : NO_CHORD ;

// A root alone is a major triad.
chord : root (kind | description) (change | changes)* bass? ;

root : NOTE ;

kind : KIND ;

// The number is the highest of the stacked thirds, or 6 for an added sixth. `5` has no third, and `1` is the root.
description : (COLON? (quality | augmented))* (COLON? size (COLON? quality)*)? suspension? COLON? ;

quality   : QUALITY ;
augmented : PLUS ;
size      : NUMBER ;

// A fourth, or a second, in the place of the third.
suspension : COLON? SUS NUMBER? ;

// A degree is that of the major scale on the root, so the usual seventh is `b7`. One with an accidental takes the
// place of the plain one.
change  : (ADD | OMIT)? degree | ALTERED | augmented ;
changes : OPEN change (COMMA? change)* CLOSE ;
degree  : (ALTERATION | PLUS)? NUMBER ;

// A note, or in **harte a degree of the chord. `C6/9`, with no colon, is a chord with an added ninth.
bass : SLASH (NOTE | degree) ;

// A chord that may be played instead. It is not part of the meaning.
substitute : OPEN chord CLOSE ;

// A flat is `-` or `b`.
NOTE : [A-G] ('#' '#'? | '-' '-'? | 'b' 'b'?)? ;

NO_CHORD : 'N' | 'N.C.' | 'NC' | 'X' | 'r' ;

KIND : ' '+ ([a-z] [a-z0-9-]+ | 'Neapolitan' | 'Italian' | 'French' | 'German' | 'Tristan') ;

// Major, minor, diminished, half diminished, augmented and dominant. Major speaks of the seventh, if there is one.
QUALITY : 'maj' | 'M' | '^' | 'min' | 'm' | 'dim' | 'o' | 'hdim' | 'h' | 'aug' | 'dom' ;

SUS     : 'sus' ;
ADD     : 'add' ;
OMIT    : '*' | 'no' | 'omit' ;
ALTERED : 'alt' ;  // both altered ninths, a sharp eleventh and a flat thirteenth, for the fifth

ALTERATION : '#' '#'? | 'b' 'b'? | '-' ;
NUMBER     : [1-9] | '1' [0-3] ;

SPACE   : ' '+ ;
PLUS    : '+' ;
COLON   : ':' ;
SLASH   : '/' ;
COMMA   : ',' ' '? ;
OPEN    : '(' ;
CLOSE   : ')' ;
FERMATA : ';' ;
OTHER   : . ;
