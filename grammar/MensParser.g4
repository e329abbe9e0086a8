/*
 * A note or rest of **mens, white mensural notation. The entry rule is `chord`, in CommonParser.
 */
parser grammar MensParser;

options { tokenVocab = MensLexer; }

import CommonParser;

// A note has one figure, and a pitch or an `r`. A pitch on a rest is its place on the staff.
// Marks stand anywhere. A number alone is a **kern duration, and has no place here.
note : body (length marks)? ;

body : marks (beamed | figure marks sound | sound figure marks | around) ;

// Late sources beam their fusae and semifusae. As in **kern, `L` starts a beam and `J` ends one.
beamed : flaggedFigure marks pitch (marks beam)+ marks ;

flaggedFigure : FUSA | SEMIFUSA ;

beam : LONGA | BEAM_END ;

// The length in minims, whatever the figure and its qualifiers say: `Lc=10`, and `Mc=2%3` for two thirds.
length : equals count (percent wholes)? ;

equals : EQUALS ;
count  : NUMBER ;
wholes : NUMBER ;

sound : pitch marks (rest marks)? | rest marks (pitch marks)? ;

around : pitch marks figure marks rest marks | rest marks figure marks pitch marks ;

// The minim lasts two quarter notes, and each smaller figure half of the one before. Each longer
// figure holds two or three of the next smaller, as the mensuration in force says.
figure : MAXIMA | LONGA | FIGURE | FUSA | SEMIFUSA ;

pitch : letters (accidental shown?)? ;

// As in **kern, `X` after an accidental says that the source prints it.
shown : MAXIMA ;

rest : REST ;

marks
    : (qualifier | ligature | curve | stem | editorial | articulation | custom | strayAccidental | strayElision)*
    ;

// Of `p` and `i`, the last one stands: `Up:ia` is a dotted, imperfect fusa.
qualifier : QUALIFIER ;

ligature     : LIGATURE ;
editorial    : EDITORIAL ;
articulation : FERMATA ;

// Declared by a record such as `!!!RDF**mens: @ = marked note`.
custom : OTHER | CAPITAL_I | CAPITAL_P | BEAM_END | EQUALS | PERCENT | UNDERSCORE | AT | COMMA | PERIOD ;
