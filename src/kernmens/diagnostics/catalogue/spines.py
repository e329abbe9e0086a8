"""Joins and ends of spines."""

from kernmens.diagnostics.catalogue.rule import WARNING, Rule, kern

RULES = (
    Rule(
        "join-across-staves",
        WARNING,
        "A join takes in spines of different staves.",
        "The `*v` signs are probably one column off. What follows belongs to the left spine.",
        "write `*v` under the two halves of the spine that was split",
        kern("*^\t*", "4C\t4G\t4e", "*\t*v\t*v", "4D\t4f"),
        kern("*^\t*", "4C\t4G\t4e", "*v\t*v\t*", "4D\t4f"),
    ),
    Rule(
        "uneven-join",
        WARNING,
        "Voices are joined that end at different times.",
        "The joined voice may go on from either end.",
        "fill the shorter voice with a rest (`4ryy` is an invisible one), or join later",
        kern("*^", "2c\t4e", "*v\t*v", "4d"),
        kern("*^", "2c\t4e", ".\t4ryy", "*v\t*v", "4d"),
    ),
    Rule(
        "spine-ends-in-note",
        WARNING,
        "A spine ends while its note sounds on.",
        "The note keeps its length. At the end of a score, this means that the voices do not end together.",
        "check the last durations of each voice",
        kern("1C\t2e"),
        kern("1C\t1e"),
    ),
)
