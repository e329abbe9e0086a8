/*
 * Tandem interpretations. Each holds for its spine from its line on. An unknown one is legal;
 * only the malformed spelling of a known one is a fault. A final `y` or `yy` hides a sign.
 */
parser grammar InterpretationParser;

options { tokenVocab = InterpretationLexer; }

interpretation
    : ( clef | keySignature | key | meter | mensuration | tempo | instrument | transposition
      | staff | part | expansionList | section | cancellation | unknown
      ) IDS? EOF  // the editor MuRET ties a sign to its images so: `*clefC1@175977`
    ;

// `*clefG2` is a G clef on the second line from the bottom. Each `v` lowers it by an octave and
// each `^` raises it: `*clefGv2`. With no line, a clef takes its usual one. `X` is the percussion
// clef, `TAB` that of tablature, and `-` says that there is none. A clef changes no pitch.
clef : CLEF CLEF_SIGN (OCTAVES STAFF_LINE? | STAFF_LINE OCTAVES?)? HIDDEN_SIGN? ;

// `*k[f#c#]`, in printed order; `*k[]` has no accidental. A key signature changes no pitch.
keySignature : KEY_SIGNATURE (signatureEntry | BLANK)* CLOSE HIDDEN_SIGN? ;

// A letter with no accidental is read as a natural, with a warning. `X` marks an editor's.
signatureEntry : STEP ALTERATION? HIDDEN_SIGN? ;

// `*G:` is G major, `*e-:` E flat minor, `*d:dor` D dorian, and `*d:dor-plag` its plagal range.
key : TONIC (MODE RANGE?)? ;

// `*M6/8`, `*M3+2/8`, `*M2/4+3/8`. The unit is a **kern duration: `*M3/3%2`, `*M2/4.`.
// A unit of `0` is the breve only where the count is 1, 2 or a multiple of 3, as in editions of mensural
// music (`*M2/0`, `*M3/0`, `*M6/0`). In `*M4/0` it is a fault.
meter : METER meterTerm (PLUS meterTerm)* HIDDEN_SIGN? ;

meterTerm : NUMBER (PLUS NUMBER)* SLASH meterUnit ;

meterUnit : NUMBER (PERCENT NUMBER)? DOT* ;

// The sign that stands for a meter, `*met(c)` and `*met(c|)`, or a mensuration: `*met(O)`,
// `*met(C|3/2)`, `*met(3)`. `*met()` shows none. `*met(C)_2322` states the levels outright: how many
// of the next smaller figure a maxima, a long, a breve and a semibreve hold. Those left off, as in
// `*met(O)_23`, are the sign's. Spaces and square brackets, as in `*met(C [3/2])`, only lay the sign
// out, and its dot may be a middle dot.
mensuration : MENSURATION OPEN mensurationSign CLOSE LEVELS? HIDDEN_SIGN? ;

mensurationSign : (CIRCLE | DOT | STROKE | REVERSED | NUMBER | SLASH | LAYOUT)* ;

// Quarter notes a minute: `*MM96`, `*MM52.5`. Of a range, `*MM60-72`, the first stands.
// Words may follow: `*MM81[Slow]`.
tempo : TEMPO decimal (MINUS decimal)? WORDS? ;

decimal : NUMBER (DOT NUMBER?)? ;

// `*Ivioln` is a code, `*I"Violin I` the printed name, `*I'Vl. I` its short form, `*ICstr` a class
// of instruments, and `*IGsolo` a group of players.
instrument
    : INSTRUMENT_CODE
    | (INSTRUMENT_NAME | INSTRUMENT_ABBREVIATION | INSTRUMENT_CLASS | INSTRUMENT_GROUP) TEXT?
    ;

// From the sounding pitch, which the spine holds, to the written one, in diatonic steps and
// semitones: `*ITrd1c2` for a clarinet in B flat.
transposition : TRANSPOSITION DIATONIC signed CHROMATIC signed ;

signed : (MINUS | PLUS)? NUMBER ;

// Staves and parts count from the top. `*staff1/2` stands between two staves, as dynamics do.
// `*staff1.2` is the second voice of staff 1.
staff : STAFF NUMBER layer? (SLASH NUMBER layer?)* HIDDEN_SIGN? ;

layer : DOT NUMBER ;

part : PART NUMBER (SLASH NUMBER)* HIDDEN_SIGN? ;

// The order in which sections are played: `*>[A,A,B]`, or one with a name, `*>norep[A,B]`.
expansionList : SECTION LABEL? LIST_OPEN (listed (COMMA listed)*)? CLOSE ;

listed : LABEL ;

// `*>A` starts the section A.
section : SECTION LABEL (COMMA LABEL?)* ;

cancellation : (NO_METER | NO_KEY) TEXT? ;

unknown : UNKNOWN TEXT? ;
