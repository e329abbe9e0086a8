"""Tandem interpretations, barline tokens and reference records."""

from kernmens.diagnostics.catalogue.rule import ERROR, WARNING, Rule, kern

RULES = (
    Rule(
        "invalid-clef",
        ERROR,
        "A clef is misspelled.",
        "After `*clef` come the sign, then `v` or `^` for an octave down or up, then the staff line from the bottom.",
        "the clefs are G, F, C and X (percussion), each on a line from 1 to 5: `*clefG2`, `*clefF4`, `*clefC3`, "
        "`*clefGv2`",
        kern("*clefH2", "4c"),
        kern("*clefG2", "4c"),
    ),
    Rule(
        "invalid-key-signature",
        ERROR,
        "A key signature is misspelled.",
        "Between the brackets, each letter from `a` to `g` is followed by its accidental.",
        "list letters `a` to `g`, each with `#`, `-` or `n`: `*k[f#c#]`, `*k[b-]`, or `*k[]` for none",
        kern("*k[f#", "4c"),
        kern("*k[f#]", "4c"),
    ),
    Rule(
        "invalid-meter",
        ERROR,
        "A meter is misspelled.",
        "After `*M` come the number of beats, a slash, and the duration of a beat. Until the next valid meter, "
        "the spine has none.",
        "write beats and their duration, like `*M3/4`, `*M6/8` or `*M3+2/8`; `*MX` is no meter",
        kern("*M3/", "2.c"),
        kern("*M3/4", "2.c"),
    ),
    Rule(
        "malformed-interpretation",
        WARNING,
        "An interpretation starts like a known one, but is not spelled like it.",
        "What can be read of it is used. An interpretation that starts like no known one is always legal.",
        "check its spelling; docs/format.md lists the interpretations",
        kern("*metC", "1c"),
        kern("*met(C)", "1c"),
    ),
    Rule(
        "malformed-barline",
        WARNING,
        "A barline has something that a barline cannot have.",
        "It still counts as a barline, and is read up to the fault.",
        "after `=`, write a number, a small letter, strokes from `|!:-` and a fermata `;`, or any of them: `=12:|!`",
        kern("=1#", "1c"),
        kern("=1", "1c"),
    ),
)
