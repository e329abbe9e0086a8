"""What a complete **kern score usually states."""

from kernmens.diagnostics.catalogue.rule import INFO, Rule, kern


def _missing(code: str, what: str, example: str, explanation: str) -> Rule:
    help = f"add one before the first note, such as `{example}`"
    return Rule(code, INFO, f"The score states no {what}.", explanation, help, kern("1c"), kern(example, "1c"))


RULES = (
    _missing("no-clef", "clef", "*clefG2", "A renderer must then choose one. Each spine needs its own."),
    _missing("no-key-signature", "key signature", "*k[]", "Pitches do not depend on it. Each spine needs its own."),
    _missing("no-key", "key", "*C:", "Tools for scale degrees and harmony need it. `*?:` says that it is unknown."),
    _missing("no-meter", "meter", "*M4/4", "Without it, measures are not checked. `*MX` says that there is none."),
    _missing("no-tempo", "tempo", "*MM96", "Playback must then choose one."),
    Rule(
        "no-final-barline",
        INFO,
        "The score does not end with a double barline.",
        "It may be an excerpt, or cut short.",
        "write `==` before `*-`",
        kern("1c"),
        kern("1c", "=="),
    ),
    Rule(
        "music-after-final-barline",
        INFO,
        "Notes follow a barline written `==`.",
        "That is usual before a trio or a further movement.",
        "for a double barline within a piece, write `=||`",
        kern("1c", "==", "1d", "=="),
        kern("1c", "=||", "1d", "=="),
    ),
)
