/*
 * The signifiers of a **kern note or rest, beyond those of CommonLexer.
 * Signifiers that the syntax treats alike share a token type, and fragments name them.
 */
lexer grammar KernLexer;

import CommonLexer;

DOTS    : '.'+ ;
PERCENT : '%' ;

TIE : TIE_START | TIE_MIDDLE | TIE_END ;
fragment TIE_START  : '['+ ;  // `[[` and `]]` tie notes that are not adjacent, as in an arpeggio
fragment TIE_MIDDLE : '_'+ ;
fragment TIE_END    : ']'+ ;

// One letter for each beam.
BEAM : BEAM_START | BEAM_END | PARTIAL_BEAM_RIGHT | PARTIAL_BEAM_LEFT ;
fragment BEAM_START         : 'L'+ ;
fragment BEAM_END           : 'J'+ ;
fragment PARTIAL_BEAM_RIGHT : 'K'+ ;
fragment PARTIAL_BEAM_LEFT  : 'k'+ ;

ARTICULATION
    : STACCATO | STACCATISSIMO | SPICCATO | PIZZICATO | TENUTO | ACCENT | SFORZANDO
    | UP_BOW | DOWN_BOW | HARMONIC | ARPEGGIO | FERMATA | BREATH | GLISSANDO
    ;
fragment STACCATO      : '\''+ ;        // `''` is a staccatissimo
fragment STACCATISSIMO : '`'+ ;
fragment SPICCATO      : 's'+ ;         // beside a turn, it sizes the turn's steps instead
fragment PIZZICATO     : '"'+ ;         // `""` is the snap pizzicato
fragment TENUTO        : '~'+ ;         // `~~` is printed as "ten."
fragment ACCENT        : '^'+ ;         // `^^` is the heavy accent
fragment SFORZANDO     : 'z'+ ;
fragment UP_BOW        : 'v'+ ;
fragment DOWN_BOW      : 'u'+ ;
fragment HARMONIC      : 'o'+ ;
fragment ARPEGGIO      : ':'+ ;
fragment FERMATA       : ';'+ ;
fragment BREATH        : ','+ ;
fragment GLISSANDO     : 'H'+ | 'h'+ ;  // start and end

// Con sordino. The skm dialect gives it a meaning before a slur or a tie.
CAPITAL_U : 'U'+ ;

// A small letter spans a semitone, a capital a whole tone or more.
ORNAMENT : TRILL | MORDENT | INVERTED_MORDENT | TURN | INVERTED_TURN | ANY_ORNAMENT ;
fragment TRILL            : 't'+ | 'T'+ ;
fragment MORDENT          : 'm'+ | 'M'+ ;
fragment INVERTED_MORDENT : 'w'+ | 'W'+ ;
fragment TURN             : 'S'+ ;
fragment INVERTED_TURN    : '$'+ ;
fragment ANY_ORNAMENT     : 'O'+ ;

// After an ornament, that ornament ends with a turn. Otherwise the note is unpitched, and its
// letters are only a place on the staff. `RR` is pitched roughly, as a tom-tom is.
CAPITAL_R : 'R'+ ;

// `q` has a slash, `qq` has none, `Q` belongs to a group of small notes. None takes any time.
GRACE : 'q'+ | 'Q'+ ;

// The note after an appoggiatura `P`. Both are written with the durations they are played with.
RESOLUTION : 'p'+ ;

// The whole note or rest is not printed. It is told from the other editorial marks for the rule `spacer`.
UNPRINTED : 'yy' ;

// One character speaks of the signifier before it, two of the whole note.
EDITORIAL : INTERPRETED | ADDED | INVISIBLE | SIC | FOOTNOTE ;
fragment INTERPRETED : 'x'+ ;
fragment ADDED       : 'X'+ ;  // on an accidental: printed, even where it need not be
fragment INVISIBLE   : 'y'+ ;
fragment SIC         : 'Y'+ ;
fragment FOOTNOTE    : '?'+ ;

AT : '@'+ ;
