/*
 * A barline: `=`, `=12`, `=12a`, `=12-`, `==`, `=:|!|:`, `=||;`, and with the number last, `=||12`.
 */
parser grammar BarlineParser;

options { tokenVocab = BarlineLexer; }

barline : bar look* (number variant? look*)? ids? EOF ;

// Two or more equals signs end a piece or a movement, however the line is drawn.
bar : EQUALS ;

// The number of the measure that starts here.
number : NUMBER ;

// Tells apart measures with one number, such as a first and a second ending.
variant : LETTER | BREAK ;

look : stroke | fermata | remark ;

// The strokes as drawn, from left to right. Dots before them end a repeat; dots after them start one.
stroke : STROKE ;

fermata : FERMATA ;
remark  : REMARK | BREAK ;

// The editor MuRET ties a token to its images so: `=@175980`.
ids : AT NUMBER (COMMA NUMBER)* ;
