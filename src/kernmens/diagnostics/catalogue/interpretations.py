"""Tandem interpretations, barline tokens and reference records."""

from kernmens.diagnostics.catalogue.rule import ERROR, INFO, WARNING, Rule, kern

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
        "check its spelling; docs/api.md lists the interpretations",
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
    Rule(
        "misspelled-interpretation",
        WARNING,
        "An unknown interpretation is one slip away from a known one.",
        "It is legal, and so is read as unknown: a misspelled clef is no clef, and a misspelled `**kern` is text.",
        "correct the spelling",
        kern("*celfG2", "4c"),
        kern("*clefG2", "4c"),
    ),
    Rule(
        "contradictory-key-signature",
        WARNING,
        "A key signature gives one step two different accidentals.",
        "A natural that cancels an old accidental before the new one is fine, and so is one accidental twice.",
        "give each step one accidental",
        kern("*k[b-b#]", "4c"),
        kern("*k[b-]", "4c"),
    ),
    Rule(
        "odd-key-signature",
        INFO,
        "One part's key signature is at odds with the other parts and with its own notes.",
        "Of its notes on the steps where the signatures differ, at least four, and nine in ten, follow the others' "
        "with no mark on their accidental. Parts with `*ITr` are exempt.",
        "give the part the signature of the others, unless its source lacks it too",
        kern("*k[b-]\t*k[]", *["4F\t4b-"] * 4),
        kern("*k[b-]\t*k[b-]", *["4F\t4b-"] * 4),
    ),
    Rule(
        "unsuited-clef",
        INFO,
        "A clef puts a whole part far off its staff.",
        "The part has twelve notes or more, one clef and no ottava. Half of its notes lie below the first ledger line "
        "under the staff, or above the third over it. Pitches in **kern are absolute, whatever the clef.",
        "correct the clef, or the octave of the notes; a tenor's G clef is `*clefGv2`",
        kern("*clefG2", *["4C", "4D", "4E"] * 4),
        kern("*clefF4", *["4C", "4D", "4E"] * 4),
    ),
    Rule(
        "meter-sign-mismatch",
        WARNING,
        "A meter is at odds with the sign that shows it.",
        "`*met(c)` and `*met(c|)` show a meter of 2, 4 or 8 beats of a quarter note or more. Sources use either sign "
        "for any of these. Mensurations, in capitals, are not checked.",
        "correct one of them, or remove the sign to show the numbers",
        kern("*M3/4", "*met(c)", "2.c"),
        kern("*M4/4", "*met(c)", "1c"),
    ),
    Rule(
        "missing-section",
        WARNING,
        "An expansion list names a section that has no label.",
        "The repeats cannot be played from such a list.",
        "label the section, like `*>B`, or take it out of the list",
        kern("*>[A,B]", "*>A", "1c", "1d"),
        kern("*>[A,B]", "*>A", "1c", "*>B", "1d"),
    ),
    Rule(
        "malformed-reference",
        WARNING,
        "A reference record is misspelled.",
        "It is three exclamation marks, a key, a colon and a value. Otherwise tools take it for a comment.",
        "write it like `!!!COM: Byrd, William`",
        kern("4c", "!!!OTL Pavan"),
        kern("4c", "!!!OTL: Pavan"),
    ),
)
