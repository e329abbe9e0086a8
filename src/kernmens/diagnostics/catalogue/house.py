"""Rules of one's own. Their codes join this family while they are loaded."""

from kernmens.diagnostics.catalogue.rule import ERROR, Rule

RULES = (
    Rule(
        "rule-failed",
        ERROR,
        "A rule of your own raised an exception, or gave something that is no finding.",
        "The message names its file and line. What it found before that is kept, and the other checks go on.",
        "mend the rule; the score may well be right",
        None,
        None,
    ),
)
