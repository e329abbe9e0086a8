"""Ties."""

from kernmens.diagnostics.catalogue.rule import INFO, WARNING, Rule, kern

_TIED = kern("[4c", "4c]")

RULES = (
    Rule(
        "unclosed-tie",
        WARNING,
        "A tie starts, and no note ends it.",
        "A tie that is left to ring is marked by the comment `!LO:T:lv` above its note.",
        "end it with `]` on the next note of this pitch, or remove it",
        kern("[4c", "4c"),
        _TIED,
    ),
    Rule(
        "unopened-tie",
        WARNING,
        "A tie ends, and no note starts it.",
        "A tie from another staff needs a signifier declared as `linked` on its ends.",
        "start it with `[` on the note before, or with `_` if that is itself tied from before",
        kern("4c", "4c]"),
        _TIED,
    ),
    Rule(
        "tie-to-other-pitch",
        WARNING,
        "A tie joins two different pitches.",
        "Most often the second note has lost its accidental, which print leaves out and **kern does not.",
        "give both notes the same pitch and accidental, or write a slur with `(` and `)`",
        kern("[4f#", "4f]"),
        kern("[4f#", "4f#]"),
    ),
    Rule(
        "tie-over-note",
        WARNING,
        "The two notes of a tie do not meet.",
        "They are linked all the same, if no more than one barline parts them.",
        "if they are meant to be apart, as in an arpeggio, write `[[` and `]]`",
        kern("[8c", "8e", "4c]"),
        kern("[[8c", "8e", "4c]]"),
    ),
    Rule(
        "enharmonic-tie",
        INFO,
        "A tie joins two spellings of one pitch.",
        "That is correct at a change of key. The classic Toolkit objects.",
        "spell both notes alike, unless the source differs",
        kern("[4g#", "4a-]"),
        kern("[4g#", "4g#]"),
    ),
)
