/*
 * Tandem interpretations: the fields that start with one `*`. A keyword chooses the mode that reads
 * the rest. Spine paths (`*^ *v *x *+ *-`) and exclusive interpretations (`**kern`) belong to the
 * grid, and never reach this lexer.
 */
lexer grammar InterpretationLexer;

tokens { NUMBER, SLASH, DOT, PLUS, MINUS, CLOSE, HIDDEN_SIGN, IDS, OTHER }

// `o` marks the sign of the original source, and `m` that of a modern editor.
// Neither replaces the sign in force.
fragment EDITION : [om] ;
fragment DIGITS  : [0-9]+ ;
fragment ID_LIST : '@' DIGITS (',' DIGITS)* ;

CLEF          : '*' EDITION? 'clef' -> mode(IN_CLEF) ;
KEY_SIGNATURE : '*' EDITION? 'k['   -> mode(IN_KEY_SIGNATURE) ;
MENSURATION   : '*' EDITION? 'met'  -> mode(IN_MENSURATION) ;
METER         : '*M'                -> mode(IN_NUMBERS) ;
TEMPO         : '*MM'               -> mode(IN_NUMBERS) ;
STAFF         : '*staff'            -> mode(IN_NUMBERS) ;
PART          : '*part'             -> mode(IN_NUMBERS) ;
TRANSPOSITION : '*ITr'              -> mode(IN_NUMBERS) ;
SECTION       : '*>'                -> mode(IN_SECTION) ;

// A capital is a major key and a small letter a minor one.
TONIC : '*' [a-gA-G] ('#'+ | '-'+ | 'n')? ':' -> mode(IN_KEY) ;

// No meter (`*MX`), an unknown one (`*M?`), and the same two for a key.
NO_METER : '*M' [X?]    -> mode(IN_TEXT) ;
NO_KEY   : '*' [X?] ':' -> mode(IN_TEXT) ;

INSTRUMENT_NAME         : '*I"' -> mode(IN_TEXT) ;
INSTRUMENT_ABBREVIATION : '*I\'' -> mode(IN_TEXT) ;
INSTRUMENT_CLASS        : '*IC' -> mode(IN_TEXT) ;
INSTRUMENT_GROUP        : '*IG' -> mode(IN_TEXT) ;
INSTRUMENT_CODE         : '*I' [a-z] ~'\t'* ;

// Anything else is legal, also where it starts like a keyword: `*Mode`, `*partial`, `*staff+1`.
UNKNOWN
    : ('*' | '*M' [A-LN-WYZa-z] | '*MM' [A-Za-z[?] | '*staff' ~[0-9] | '*part' ~[0-9] | '*' EDITION? 'met' [a-bd-np-z])
      -> mode(IN_TEXT)
    ;

NOT_AN_INTERPRETATION : . -> type(OTHER) ;

mode IN_TEXT;
TEXT : ~'\t'+ ;

mode IN_CLEF;
CLEF_SIGN   : [GFCX] | 'TAB' | '-' ;
OCTAVES     : 'v'+ | '^'+ ;
STAFF_LINE  : [1-5] ;
CLEF_HIDDEN : 'y'+ -> type(HIDDEN_SIGN) ;
CLEF_IDS    : ID_LIST -> type(IDS) ;
CLEF_OTHER  : . -> type(OTHER) ;

mode IN_KEY_SIGNATURE;
STEP            : [a-gA-G] ;
ALTERATION      : '#'+ | '-'+ | 'n' ;
BLANK           : ' '+ ;
SIGNATURE_CLOSE : ']' -> type(CLOSE) ;
SIGNATURE_MARK  : ('y'+ | 'X') -> type(HIDDEN_SIGN) ;
SIGNATURE_IDS   : ID_LIST -> type(IDS) ;
SIGNATURE_OTHER : . -> type(OTHER) ;

mode IN_KEY;
MODE      : 'ion' 'ian'? | 'dor' 'ian'? | 'phr' 'ygian'? | 'lyd' 'ian'? | 'mix' 'olydian'? | 'aeo' 'lian'? | 'loc' 'rian'? ;
RANGE     : '-' ('plag' 'al'? | 'auth' 'entic'?) ;
KEY_OTHER : . -> type(OTHER) ;

mode IN_MENSURATION;
OPEN               : '(' ;
CIRCLE             : [CcOo] ;
STROKE             : '|'+ ;
REVERSED           : 'r' ;
LEVELS             : '_' [23] [23]? [23]? [23]? ;
LAYOUT             : [ [\]] ;
MENSURATION_CLOSE  : ')' -> type(CLOSE) ;
MENSURATION_DOT    : [.\u00B7] -> type(DOT) ;
MENSURATION_SLASH  : '/' -> type(SLASH) ;
MENSURATION_NUMBER : DIGITS -> type(NUMBER) ;
MENSURATION_HIDDEN : 'y'+ -> type(HIDDEN_SIGN) ;
MENSURATION_IDS    : ID_LIST -> type(IDS) ;
MENSURATION_OTHER  : . -> type(OTHER) ;

mode IN_NUMBERS;
PERCENT        : '%' ;
DIATONIC       : 'd' ;
CHROMATIC      : 'c' ;
WORDS          : ' '? '[' ~[\]\t]* ']' ;
NUMBERS_NUMBER : DIGITS -> type(NUMBER) ;
NUMBERS_SLASH  : '/' -> type(SLASH) ;
NUMBERS_DOT    : '.' -> type(DOT) ;
NUMBERS_PLUS   : '+' -> type(PLUS) ;
NUMBERS_MINUS  : '-' -> type(MINUS) ;
NUMBERS_HIDDEN : 'y'+ -> type(HIDDEN_SIGN) ;
NUMBERS_IDS    : ID_LIST -> type(IDS) ;
NUMBERS_OTHER  : . -> type(OTHER) ;

mode IN_SECTION;
LIST_OPEN  : '[' ;
COMMA      : ',' ;
LIST_CLOSE : ']' -> type(CLOSE) ;
LABEL      : ~[[\],]+ ;
