/*
 * **mens in the skm dialect (see SkernParser). It is read under the headers **smens and **skm, and
 * with dialect="skm". Only these rules differ from MensParser.
 */
parser grammar SmensParser;

options { tokenVocab = MensLexer; }

import MensParser;

note : body (length marks)? ids? ;

// The editor MuRET ties a token to its images so: `Sc@175978`.
ids : AT NUMBER (COMMA NUMBER)* ;

// It gives the staff line of a rest, counted from the bottom: `Lr_2`.
sound : pitch marks (rest marks)? | rest marks (pitch marks | restLine marks)? ;

restLine : UNDERSCORE NUMBER ;

// And it writes a dot of augmentation as **kern does: `s.c` is `sp:c`.
qualifier : QUALIFIER | PERIOD ;

pitch : letters (above? accidental (shown | enclosure)?)? ;

// `I` puts the accidental in brackets, and `P` in parentheses.
enclosure : CAPITAL_I | CAPITAL_P ;

marks
    : ( above curve
      | qualifier | ligature | curve | stem | editorial | articulation | custom | strayAccidental | strayElision
      )*
    ;

// `U` puts the accidental or slur after it above the staff, unless the note needs it as its figure.
above : FUSA ;
