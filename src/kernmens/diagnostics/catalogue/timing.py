"""Voices that fall out of step, and other spines that count time otherwise."""

from kernmens.diagnostics.catalogue.rule import ERROR, INFO, WARNING, Rule, kern

_RECOVERY = (
    " The voices in the majority are believed, or else the one whose measure adds up. Nothing more is said about "
    "timing until all voices start a note together, or a barline comes."
)

RULES = (
    Rule(
        "note-overlap",
        ERROR,
        "A note starts while the one before it in its voice still sounds.",
        "Notes on one line start together. The cause is usually an earlier duration that is too long." + _RECOVERY,
        "check the durations since the last barline; while a note sounds on, its voice holds `.`",
        kern("2C\t4e", "4D\t4f"),
        kern("4C\t4e", "4D\t4f"),
    ),
    Rule(
        "voice-gap",
        ERROR,
        "A voice has nothing to play: its note has ended, and no other starts.",
        "A null token holds a note on; it is not a rest. The cause is usually an earlier duration that is too short, "
        "or a missing rest." + _RECOVERY,
        "check the durations since the last barline, or fill the gap with a rest (`4ryy` is an invisible one)",
        kern("4C\t4e", ".\t4f"),
        kern("2C\t4e", ".\t4f"),
    ),
    Rule(
        "duration-mismatch",
        WARNING,
        "A duration in **recip or **harm, or a timebase, disagrees with the notes.",
        "Such a duration lasts until the next token of its spine, and under `*tb16` each line lasts a sixteenth. The "
        "notes are believed. It is reported once for each spine, with a count.",
        "check this duration against those of the notes beside it",
        "**recip\t**kern\n4\t2c\n2\t2d\n*-\t*-\n",
        "**recip\t**kern\n2\t2c\n2\t2d\n*-\t*-\n",
    ),
    Rule(
        "unused-timebase",
        INFO,
        "A timebase is left over from a file whose null lines were removed.",
        "Many lines disagree with it, and none is null. The notes are believed.",
        "remove the `*tb`",
        kern("*tb8", *["4c"] * 9),
        kern(*["4c"] * 9),
    ),
    Rule(
        "early-grace-note",
        WARNING,
        "A grace note comes while the note before it in its voice still sounds.",
        "It stands above a note of another voice that starts earlier. It is read where it stands, and moves nothing.",
        "move its line down to just above its main note",
        kern("4C\t8e", "8qD\t.", ".\t8f", "4E\t4g"),
        kern("4C\t8e", ".\t8f", "8qD\t.", "4E\t4g"),
    ),
)
