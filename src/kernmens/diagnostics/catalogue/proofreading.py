"""Notes that are valid and probably wrong."""

from kernmens.diagnostics.catalogue.rule import WARNING, Rule, kern

_CADENCE = kern(
    "*k[]\t*k[]",
    *("4C 4G\t4e 4cc", "4C 4A\t4e 4cc", "4D 4F#\t4d 4a", "4D 4A\t4f# 4cc"),
    *("4G 4B\t4g 4b", "4C 4A\t4e 4a", "2D 2F#\t2f# 2a", "1GG 1G\t1d 1g"),
)

RULES = (
    Rule(
        "suspect-note",
        WARNING,
        "A note is probably not the one that was meant.",
        "It is looked for only with `--proofread`, or where it is selected by name. This is the guess of a model, so "
        "it is wrong more often than other warnings, and `--fix` never applies it. A note with a `!LO:SIC` is left "
        "alone.",
        "compare it with the source; if that has it too, `!LO:SIC:s=` above it keeps both readings",
        _CADENCE.replace("2f# ", "2f "),
        _CADENCE,
    ),
)
