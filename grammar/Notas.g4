/*
 * Notas: notes at absolute times, and settings for the notes after them. docs/notas.md gives the
 * ranges of the numbers and the names of the instruments, which a listener checks.
 */
grammar Notas;

piece : run (separator run)* EOF ;

// Two notes need a separator or a setting between them.
run : note? (setting note?)* ;

// A bar and a line break may stand anywhere, and a dash after a note or a setting. None has a meaning.
separator : '-' | '|' | NEWLINE ;

// `do#5 t12 db.` is C sharp in octave 5, twelve quarter notes from the start, for a dotted half note.
note : pitch time duration? ;

setting : 'mod' '(' (octave | usualDuration) ')' | usualDuration | instrument | tempo ;

instrument : 'instrumento' '(' word ')' ;
tempo      : 'tempo' '(' number ')' ;

pitch         : PITCH ;
time          : TIME ;
duration      : DURATION ;
octave        : OCTAVE ;
usualDuration : USUAL_DURATION ;
word          : WORD ;
number        : NUMBER ;

PITCH    : ('do' | 're' | 'mi' | 'fa' | 'sol' | 'la' | 'si') [#b]? [0-9]* ;
TIME     : 't' [ \t]* NUMBER ;
DURATION : 'd' [ \t]* ('red' | 'b' | 'n' | 'c' | 'sc') '.'? ;
OCTAVE   : 'oct' [0-9]+ ;

// `durC.` or `dur(C.)`. The figures run from the whole note to the sixteenth.
USUAL_DURATION  : 'dur' (FIGURE | '(' FIGURE ')') ;
fragment FIGURE : ('RED' | 'B' | 'N' | 'C' | 'SC') '.'? ;

NUMBER  : [0-9]+ ('.' [0-9]*)? ;
WORD    : [\p{L}]+ ;
NEWLINE : '\r' '\n'? | '\n' ;
BLANK   : [\p{Zs}\t\f] -> skip ;

// A negative number is one fault, and no dash.
OTHER : '-' NUMBER | . ;
