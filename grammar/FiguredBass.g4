/*
 * A token of **fb, or of **fba for figures above the staff. It belongs to the bass note that sounds at its time.
 */
grammar FiguredBass;

// The figures of a stack, from the top down.
stack : place (SPACE place)* EOF ;

// A colon is the dash to the next figure of the same voice: `4:3` in one token, or `4:` and later `3`.
place : (figure | DASH)+ ;

// The signs stand on either side of the number. An accidental with no number is that of the third.
figure : sign* number sign* | sign+ ;

// The interval above the bass. Its note is the one that the key signature gives.
number : NUMBER ;

sign : accidental | slash | quality | extender | placeholder | hidden | STYLE ;

// The accidental of the note, as in **kern. Old sources cancel a flat with a sharp and a sharp with a flat; then an
// `n` beside the printed sign says what sounds: `#n`.
accidental : ACCIDENTAL ;

// A stroke through the number. An accidental beside it says what it means; alone, it raises the note, but for `5/`.
slash : SLASH ;

// The exact interval, as an analyst may add it: minor, major, perfect, diminished or augmented.
quality : QUALITY ;

// A line that holds the note over the following ones of the bass. Alone, it holds the figure above it in the file.
extender : EXTENDER ;

// An empty place in the stack. An extender runs on through `x`, and stops at `X`.
placeholder : PLACEHOLDER ;

// The figure is implied, and not printed.
hidden : UNPRINTED ;

NUMBER      : [1-9] | '1' [0-9] ;
ACCIDENTAL  : '#' '#'? | '-' '-'? | 'n' ;
SLASH       : [/\\|+] ;
QUALITY     : [mMP] | 'd' 'd'? | 'A' 'A'? ;
EXTENDER    : '_'+ ;
PLACEHOLDER : [xX] ;
UNPRINTED   : 'K' ;

// `r` prints the accidental after the number. `i`, `j` and `k` put an editor's accidental in brackets, in
// parentheses, or out of sight; `I` and `J` do so for the whole figure.
STYLE : [rijkIJ] ;

DASH  : ':' ;
SPACE : ' '+ ;
OTHER : . ;
