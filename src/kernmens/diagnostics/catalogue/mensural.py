"""Mensural notation."""

from kernmens.diagnostics.catalogue.rule import INFO, WARNING, Rule, mens

_LIGATURE = mens("[sc", "sd]")

RULES = (
    Rule(
        "mensural-out-of-step",
        WARNING,
        "Mensural voices do not add up to the lines they share.",
        "No reading of what is left unmarked makes them meet. The source may still be right, by a rule or a canon that "
        "the file does not state. The voices are put back in step, as for `note-overlap`.",
        "check the figures since the voices last met, and add `p`, `i` or `+` where the mensuration needs it",
        mens("*met(O)\t*met(O)", "SpC\tse", ".\tsf", "sD\tsg"),
        mens("*met(O)\t*met(O)", "SiC\tse", ".\tsf", "sD\tsg"),
    ),
    Rule(
        "mensural-double-sharp",
        INFO,
        "A mensural note has `##`.",
        "Some editions, SEILS among them, write `##` for the mensural sharp sign, which looks like a double one. "
        "With `--no-respell` it is read as two semitones, and this is said once.",
        "write `#` if one semitone is meant",
        None,
        None,
    ),
    Rule(
        "sung-pitches",
        INFO,
        "The accidentals of **mens are read as the signs that the source prints.",
        "The file leaves most flats of its signature off the notes, or writes the sharp sign as `##`. The notes have "
        "the pitches that are sung, and this is said once.",
        "if the notes are meant as they are written, give `--no-respell`, or `respell=False` in Python",
        mens("*k[b-]", "MB", "Mf##"),
        mens("*k[b-]", "MB-y", "Mf#"),
    ),
    Rule(
        "idle-dot",
        INFO,
        "A mensural dot changes no length.",
        "With `--no-infer-rhythm`, `:` only draws the dot, and a note without `p` is as long with it as without.",
        "write `p:` for a dot of augmentation and `i:` for one of division, or let rhythm be inferred",
        None,
        None,
    ),
    Rule(
        "unclosed-ligature",
        WARNING,
        "A ligature starts and never ends.",
        "`[` pairs with `]`, and `<` with `>`.",
        "end it on its last note, or remove it",
        mens("[sc", "sd"),
        _LIGATURE,
    ),
    Rule(
        "unopened-ligature",
        WARNING,
        "A ligature ends and never started.",
        "`[` pairs with `]`, and `<` with `>`.",
        "start it on its first note, or remove it",
        mens("sc", "sd]"),
        _LIGATURE,
    ),
    Rule(
        "nested-ligature",
        WARNING,
        "A ligature starts inside another of its kind.",
        "An oblique pair `< >` within a recta ligature `[ ]` is fine.",
        "end the first before the second starts",
        mens("[sc", "[sd", "Se]", "Sf]"),
        mens("[sc", "sd]", "[Se", "Sf]"),
    ),
    Rule(
        "one-note-ligature",
        WARNING,
        "A ligature starts and ends on one note.",
        "A ligature joins two notes or more.",
        "move its end to its last note",
        mens("[sc]", "sd"),
        _LIGATURE,
    ),
    Rule(
        "rest-in-ligature",
        WARNING,
        "A rest lies inside a ligature.",
        "A ligature is drawn in one stroke, so it cannot hold a rest.",
        "end the ligature before the rest",
        mens("[sc", "sr", "sd]"),
        _LIGATURE,
    ),
    Rule(
        "impossible-alteration",
        WARNING,
        "A note is altered where the mensuration allows no alteration.",
        "Alteration doubles a note to fill a perfection, so the next longer figure must be perfect. Rests are never "
        "altered. The length is doubled all the same.",
        "check the mensuration, or write the longer figure",
        mens("*met(C)", "sc", "s+d", "Se"),
        mens("*met(O)", "sc", "s+d", "Se"),
    ),
    Rule(
        "no-mensural-reading",
        WARNING,
        "The rules of imperfection and alteration cannot make a passage fill whole perfections.",
        "No other voice shows the reading. The passage is read in the way that breaks the fewest rules.",
        "look for a missing dot or a wrong figure, or state the reading with `p`, `i` and `+`",
        None,
        None,
    ),
    Rule(
        "close-mensural-readings",
        INFO,
        "A passage has a second reading that is nearly as likely.",
        "The message has the lengths of both, in minims.",
        "compare the other voices, and state the reading with `p`, `i` and `+`",
        None,
        None,
    ),
)
