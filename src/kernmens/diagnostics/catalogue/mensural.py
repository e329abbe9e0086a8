"""Mensural notation."""

from kernmens.diagnostics.catalogue.rule import INFO, WARNING, Rule, mens

RULES = (
    Rule(
        "mensural-out-of-step",
        WARNING,
        "Mensural voices do not add up to the lines they share.",
        "Sources do not mark perfection, imperfection or alteration, so the notes may be right and only their "
        "marks missing. The voices are put back in step, as for `note-overlap`.",
        "check the figures since the voices last met, and add `p`, `i` or `+` where the mensuration needs it",
        mens("*met(O)\t*met(O)", "SC\tse", ".\tsf", "sD\tsg"),
        mens("*met(O)\t*met(O)", "SiC\tse", ".\tsf", "sD\tsg"),
    ),
    Rule(
        "mensural-double-sharp",
        INFO,
        "A mensural note has `##`.",
        "Some editions, SEILS among them, write `##` for the mensural sharp sign, which looks like a double one. "
        "kernmens reads what is written, two semitones, and says so once.",
        "write `#` if one semitone is meant",
        mens("Mf##"),
        mens("Mf#"),
    ),
)
