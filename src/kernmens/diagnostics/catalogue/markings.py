"""What stands around the notes: dynamics, figures, harmonies, fingerings, layout comments, dates and filters."""

from kernmens.diagnostics.catalogue.rule import INFO, WARNING, Rule, kern


def _beside(header: str, *tokens: str) -> str:
    return "".join(f"{row}\n" for row in (f"**kern\t{header}", *(f"4c\t{token}" for token in tokens), "*-\t*-"))


RULES = (
    Rule(
        "malformed-marking",
        WARNING,
        "A token of dynamics, figures, harmonies or fingerings is not one that the grammar of its spine reads.",
        "It is kept as text, and has no `meaning`.",
        "look for a stray or mistyped character",
        _beside("**dynam", "p/", "f"),
        _beside("**dynam", "p", "f"),
    ),
    Rule(
        "misplaced-token",
        WARNING,
        "A token is a sound one of another kind of spine, such as a rest among the dynamics.",
        "It was probably typed one column too far. Nothing reads it where it stands.",
        "move it to its own spine, or write the null token `.`",
        _beside("**fb", "6", "ff"),
        _beside("**fb", "6", "."),
    ),
    Rule(
        "private-dialect",
        INFO,
        "A spine has many tokens that its grammar does not read, or one such token again and again.",
        "That is a convention and no slip, so it is reported once. It takes five tokens that are a tenth of the spine, "
        "or one spelling four times. Those tokens have no `meaning`.",
        "use the documented signs, or give the spine a type of your own",
        _beside("**harm", "I6", "V64", "I6", "V65", "ii6"),
        _beside("**harm", "Ib", "Vc", "Ib", "V7b", "iib"),
    ),
    Rule(
        "misspelled-layout",
        WARNING,
        "A layout comment is one slip away from one that an engraver knows.",
        "Verovio passes over it without a word. The slip may be in `!LO:`, in the category, in the name of a "
        "parameter, or in the `:` and `=` between them.",
        "correct it; to switch a comment off on purpose, put an `X` before or after its category",
        kern("!LO:N:vis-2", "4c"),
        kern("!LO:N:vis=2", "4c"),
    ),
    Rule(
        "unused-layout",
        INFO,
        "A layout comment is switched off, or is of a category that kernmens does not know.",
        "Editors switch one off with an `X` or a `Z` at its category, or by writing that in small letters.",
        "nothing needs to be done, if the comment is not meant to be printed",
        kern("!LO:TXX:t=dolce", "4c"),
        kern("!LO:TX:t=dolce", "4c"),
    ),
    Rule(
        "impossible-date",
        WARNING,
        "A date in a reference record has a month or a day that does not exist, or a period ends before it starts.",
        "A date in words is legal, and is not judged.",
        "write the year, the month and the day in that order",
        kern("4c", "!!!END: 2020/19/04"),
        kern("4c", "!!!END: 2020/04/19"),
    ),
    Rule(
        "misspelled-filter",
        WARNING,
        "The key or a command of a `!!!filter` record is one slip away from a known one.",
        "The filter does not run.",
        "correct it; to switch it off on purpose, write `!!!Xfilter`",
        kern("4c", "!!!filter: autobaem"),
        kern("4c", "!!!filter: autobeam"),
    ),
    Rule(
        "unknown-filter",
        INFO,
        "A `!!!filter` record names a command that is none of humlib's.",
        "It may be newer than the list that kernmens has, which is that of Verovio 6.",
        "check the name against the filters of the Verovio Humdrum Viewer",
        kern("4c", "!!!filter: beautify"),
        kern("4c", "!!!filter: autobeam"),
    ),
    Rule(
        "repeated-label",
        WARNING,
        "Two sections have one label, and an expansion list names it.",
        "Only the first is played. A score with a list for each movement, or with `*thru`, is exempt.",
        "give the section a label of its own, and add that to the list",
        kern("*>[A,A,B]", "*>A", "4c", "*>B", "4d", "*>A", "4e"),
        kern("*>[A,A,B,C]", "*>A", "4c", "*>B", "4d", "*>C", "4e"),
    ),
)
