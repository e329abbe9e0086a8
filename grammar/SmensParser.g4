/*
 * **mens in the skm dialect (see SkernParser). It is read under the headers **smens and **skm, and
 * with dialect="skm". Only these rules differ from MensParser.
 */
parser grammar SmensParser;

options { tokenVocab = MensLexer; }

import MensParser;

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
