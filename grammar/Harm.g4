/*
 * A token of **harm, a Roman numeral, without the duration that may stand before it. It is in the key of its spine.
 */
grammar Harm;

// Parentheses say that the harmony is only implied. A second reading follows in brackets: `ii/V[vi]`.
harmony : (chord | implied | rest) alternate? FERMATA? EOF ;

implied   : OPEN chord CLOSE ;
alternate : OPEN_BRACKET chord CLOSE_BRACKET ;
rest      : REST ;

// `~` says that the score spells the chord enharmonically. After `?` there is a bass, and the intervals above it.
chord
    : ENHARMONIC? (degree triad? | named | unnamed degree) (inversion interval+ | interval* inversion?) secondary*
    ;

// A capital numeral has a major third, and a small one a minor third. In a minor key the degrees are those of the
// harmonic scale, so `vii` stands on the leading note. `#` and `-` move the root by a semitone.
degree : ALTERATION? NUMERAL ;

// Diminished and augmented.
triad : TRIAD ;

// The Neapolitan chord; the Italian, French and German sixths; and the Tristan chord. The TAVERN corpus adds `C` for
// the tonic chord of a cadential six-four, and `Cto` for a diminished seventh on a common tone.
named : NAMED ;

unnamed : UNNAMED ;

// A seventh, ninth, eleventh or thirteenth, with the thirds below it. With no quality it follows the key signature.
// `viiom7` is half diminished, and `viioD7` fully.
interval : QUALITY? NUMBER ;

// `a` has the root in the bass, `b` the third, `c` the fifth, and so on up to `g`, the thirteenth.
inversion : INVERSION ;

// The chord is in the key of this degree: `V7/ii`. Of several, the last is in the key of the spine.
secondary : OF (degree TRIAD? | named) ;

NUMERAL    : 'I' 'I'? 'I'? | 'IV' | 'V' 'I'? 'I'? | 'i' 'i'? 'i'? | 'iv' | 'v' 'i'? 'i'? ;
NAMED      : 'N' | 'Lt' | 'Fr' | 'Gn' | 'Tr' | 'C' | 'Cto' ;
ALTERATION : '#' '#'? | '-' '-'? ;
TRIAD      : [o+] ;
QUALITY    : [mMP] | 'A' 'A'? | 'D' 'D'? ;
NUMBER     : [2-9] | '1' [0-3] ;
INVERSION  : [a-g] ;

REST          : 'r' ;
OF            : '/' ;
ENHARMONIC    : '~' ;
UNNAMED       : '?' ;
FERMATA       : ';' ;
OPEN          : '(' ;
CLOSE         : ')' ;
OPEN_BRACKET  : '[' ;
CLOSE_BRACKET : ']' ;
OTHER         : . ;
