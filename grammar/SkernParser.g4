/*
 * **kern in the skm dialect of Jorge Marco Esteve's grammar for **kern and **mens. It is read under
 * the headers **skern and **skm, and with dialect="skm". Only these rules differ from KernParser.
 */
parser grammar SkernParser;

options { tokenVocab = KernLexer; }

import KernParser;

pitch : letters (accidental enclosure?)? ;

// `I` puts the accidental in brackets, and `P` in parentheses.
enclosure : CAPITAL_I | CAPITAL_P ;

marks
    : ( above (tie | curve)
      | tie | curve | beam | stem | articulation | ornament | grace | editorial | tremolo | custom
      | strayDots | strayAccidental | strayElision
      )*
    ;

// `U` puts the slur or tie after it above the notes.
above : CAPITAL_U ;
