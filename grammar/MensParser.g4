/*
 * A note or rest of **mens, white mensural notation. The entry rules are `chord` and `member`,
 * in CommonParser.
 */
parser grammar MensParser;

options { tokenVocab = MensLexer; }

import CommonParser;

// A note has one figure, and a pitch or an `r`. A pitch on a rest is its place on the staff.
// Marks stand anywhere. A number is a **kern duration, and has no place here.
note : marks (figure marks sound | sound figure marks | around) ;

sound : pitch marks (rest marks)? | rest marks (pitch marks)? ;

around : pitch marks figure marks rest marks | rest marks figure marks pitch marks ;

// The minim lasts two quarter notes, and each smaller figure half of the one before. Each longer
// figure holds two or three of the next smaller, as the mensuration in force says.
figure : MAXIMA | FIGURE | FUSA ;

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
custom : OTHER | CAPITAL_I | CAPITAL_P ;
