/*
 * A token of **dynam: levels, accents and the ends of hairpins, in the order in which they happen. `] p <` ends a
 * diminuendo, sets a level and starts a crescendo. The spaces between the signs may be left out.
 */
grammar Dynam;

dynamic : (sign SPACE?)+ EOF ;

// Only **dyn has a length before a sign, and decibels after it. Neither is part of the meaning.
sign : (LENGTH? SOURCE? loudness (STOP | DECIBELS)? | hairpin | word | rest) (SPACE? remark)? ;

// A level holds until the next one, and an accent is for one note. `sfp` and `fp` are both: an accent, and then
// the level that holds afterwards. `sp` is suddenly soft.
loudness : SUBITO? level level? | accent level? ;

level  : LEVEL ;
accent : ACCENT ;

hairpin : START | END | CONTINUATION ;

word : WORD ;

// Nothing sounds, so there is no level.
rest : REST ;

// `y` hides the sign before it. `X` says that the source prints a sign, and `x` that an editor supplied it.
remark : HIDE | SOURCE ;

// `pf` is poco forte, and `n` niente.
LEVEL  : 'p'+ | 'f'+ | 'm' ('p'+ | 'f'+) | 'pf' | 'n' ;
ACCENT : ('s' | 'r' | 'rin') 'f'+ 'z'? | ('s' | 'r' | 'm'? 'f'+)? 'z' | 'v' | 'R' ;
SUBITO : 's' ;
REST   : 'r' ;

// A crescendo and a diminuendo.
START : '<' | '>' ;

// `[` ends a crescendo and `]` a diminuendo, at the start of this line. Doubled, they end it with this line's note.
END : '[' '['? | ']' ']'? ;

// A crescendo and a diminuendo go on. These add nothing to what the start and the end say.
CONTINUATION : '(' | ')' ;

// A word such as `dolce`, `cresc.` or `piano`, which engravers print as it stands. Its vowel tells it from a sign.
WORD : ([A-Z]? CONSONANT* VOWEL | [AEIOU]) (CONSONANT | VOWEL)* '.'? | [ms] '.v.' ;
fragment VOWEL     : [aeiou\u00E0\u00E8\u00E9\u00EC\u00F2\u00F9] ;
fragment CONSONANT : [b-df-hj-np-tv-z] ;

HIDE     : 'y'+ ;
SOURCE   : [Xx] ;
LENGTH   : [0-9]+ ('.' [0-9]*)? ;
DECIBELS : '{' [0-9.+-]+ '}' ;
STOP     : '.' ;
SPACE    : ' '+ ;
OTHER    : . ;
