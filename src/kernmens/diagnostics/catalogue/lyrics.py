"""Syllables."""

from kernmens.diagnostics.catalogue.rule import INFO, Rule

_SONG = "**kern\t**text\n4c\tGlo-\n4d\t-ri-\n4e\t-a\n4f\tDo-\n4g\t-mi-\n4a\t-no\n*-\t*-\n"

RULES = (
    Rule(
        "broken-word",
        INFO,
        "A syllable has a hyphen, and the one on that side of it has none.",
        "This is checked where three of four joints in the score have both hyphens. Spines that split are exempt.",
        "write a hyphen on both sides of a joint, or look for a missing syllable",
        _SONG.replace("-mi-", "mi-"),
        _SONG,
    ),
    Rule(
        "syllable-on-rest",
        INFO,
        "A syllable stands under a rest.",
        "Nothing is sung there, though sources do print cues so. Invisible rests, staves of several voices and "
        "`**mens` are exempt.",
        "move the syllable to its note, or check whose lyrics these are",
        _SONG.replace("4f", "4r"),
        _SONG,
    ),
)
