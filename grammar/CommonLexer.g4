/*
 * The signifiers that **kern and **mens share. KernLexer and MensLexer import them.
 *
 * Humdrum gives repetition a meaning (`cc` is an octave above `c`, `##` a double sharp), so a
 * lexeme is a whole run of one character, or a run of digits.
 */
lexer grammar CommonLexer;

// `c` is middle C, and octaves change between B and C. Each repetition of a small letter is an
// octave higher. `C` is the octave below middle C, and each repetition of a capital an octave lower.
LETTERS
    : 'a'+ | 'b'+ | 'c'+ | 'd'+ | 'e'+ | 'f'+ | 'g'+
    | 'A'+ | 'B'+ | 'C'+ | 'D'+ | 'E'+ | 'F'+ | 'G'+
    ;

// Each `#` raises by a semitone and each `-` lowers by one. `n` is a written natural.
ACCIDENTAL : '#'+ | '-'+ | 'n'+ ;

// `rr` is a rest drawn as a whole-measure rest, whatever its duration.
REST : 'r'+ ;

NUMBER : [0-9]+ ;

// Slurs are `(` `)` and phrases `{` `}`. A run opens or closes as many as it is long.
CURVE : '('+ | ')'+ | '{'+ | '}'+ ;

// Curves nest. Curves that overlap instead are told apart by the number of `&` before each end.
ELISION : '&'+ ;

// Up and down.
STEM : '/'+ | '\\'+ ;

// Between the notes of a chord.
SPACE : ' '+ ;

// The skm dialect gives these two a meaning after an accidental. See SkernParser.
CAPITAL_I : 'I'+ ;
CAPITAL_P : 'P'+ ;

// Any other character is a signifier of the file's own, declared by a `!!!RDF` record.
OTHER : . ;
