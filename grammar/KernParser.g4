/*
 * A note, rest or chord of **kern. The entry rule is `chord`, as in CommonParser.
 */
parser grammar KernParser;

options { tokenVocab = KernLexer; }

import CommonParser;

chord : (note (SPACE note)* | spacer) EOF ;

// A duration with no pitch is an invisible rest, with a warning. It has no other sign, and is in no chord.
// The same rule reads the durations of **recip, of **harm and of `*tb`.
spacer : duration hidden? ;

hidden : UNPRINTED ;

// A note has at most one duration, at most one pitch, and at most one `r` or `R`; it needs one of
// the last two. They come in any order, with any marks before, between and after them:
// `{(16ff#/'` and `/ff#16'({` are the same note. A pitch on a rest is its place on the staff.
//
// The duration may be left out by a grace note, by a later member of a chord, and where
// docs/format.md says that notes have none.
note
    : marks
      ( duration marks (pitch marks (pitchless marks)? | pitchless marks (pitch marks)?)
      | pitch marks (duration marks (pitchless marks)? | pitchless marks (duration marks)?)?
      | pitchless marks (duration marks (pitch marks)? | pitch marks (duration marks)?)?
      )
    ;

// The number says how many such notes fill a whole note: `4` is a quarter, `12` a triplet eighth.
// `3%2` says that three of them fill two whole notes. `0` is a breve, `00` a long, `000` a maxima;
// a zero starts no other number. Each dot adds half of what the one before it added.
duration : count (percent wholes)? dots? ;

count  : NUMBER ;
wholes : NUMBER ;
dots   : DOTS ;

pitchless : rest | unpitched ;
rest      : REST ;
unpitched : CAPITAL_R ;

marks
    : ( tie | curve | beam | stem | articulation | ornament | grace | editorial | tremolo | custom
      | strayDots | strayAccidental | strayElision
      )*
    ;

tie          : TIE ;
beam         : BEAM ;
articulation : ARTICULATION | CAPITAL_I | CAPITAL_U ;  // `I` is an articulation of no stated kind
ornament     : ORNAMENT | CAPITAL_P | RESOLUTION ;     // `P` is an appoggiatura
grace        : GRACE ;
editorial    : EDITORIAL | UNPRINTED ;

// A tremolo in short form: `2c@16@` is a half note played as sixteenths. After `@@` the
// note alternates with the next one: `2c@@16@@`.
tremolo : AT NUMBER AT ;

// The format leaves `i j l N V Z @ % + | < >` to the encoder, and files use other characters too.
// A record such as `!!!RDF**kern: > = above` declares one, anywhere in the file.
custom : OTHER | AT | PERCENT ;

// Dots away from their number, as in `2d.`, still lengthen the note, with a warning.
strayDots : DOTS ;
