/*
 * The rules that **kern and **mens share. KernParser and MensParser import them, and supply `note`.
 *
 * These grammars define one field of a Humdrum file. What a field means depends on its spine, and
 * spines split and join, which no context-free grammar can follow; docs/format.md defines the grid.
 * The null token `.` belongs to the grid, and never reaches these rules.
 */
parser grammar CommonParser;

// A data field: one note or rest, or several that start together. In **kern, a member with no
// duration takes that of the one before it. The voice moves on when the first member ends.
chord : note (SPACE note)* EOF ;

// Pitches are absolute and sounding: no key signature or earlier accidental changes them.
pitch : letters accidental? ;

letters : LETTERS ;

accidental : ACCIDENTAL ;

// An accidental away from its letters, as in `2F\#`, still alters the pitch, with a warning.
// A natural beside another accidental is ignored, with a warning. A sharp with a flat is an error.
strayAccidental : ACCIDENTAL ;

// A slur or phrase mark. The elision belongs to the first mark of the run.
curve : elision? CURVE ;

elision : ELISION ;

// An `&` with no curve after it has no meaning, and gets a warning.
strayElision : ELISION ;

stem : STEM ;

percent : PERCENT ;
