"""Slurs and phrases."""

from kernmens.diagnostics.catalogue.rule import WARNING, Rule, kern

_PAIRING = (
    "Ends pair within a staff, by their number of `&`. A signifier declared as `linked` carries one to another staff. "
    "One that leads into a second ending, or back to the start of a repeat, is not reported."
)


def _rules(noun: str, opening: str, closing: str) -> tuple[Rule, Rule]:
    right = kern(f"{opening}4c", f"4d{closing}")
    return (
        Rule(
            f"unclosed-{noun}",
            WARNING,
            f"A {noun} starts and never ends.",
            _PAIRING,
            f"end it with `{closing}` on its last note, or remove it",
            right.replace(closing, ""),
            right,
        ),
        Rule(
            f"unopened-{noun}",
            WARNING,
            f"A {noun} ends and never started.",
            _PAIRING,
            f"start it with `{opening}` on its first note, or remove it",
            right.replace(opening, ""),
            right,
        ),
    )


RULES = (
    *_rules("slur", "(", ")"),
    *_rules("phrase", "{", "}"),
    Rule(
        "mismatched-brackets",
        WARNING,
        "A phrase is ended as a slur, or a slur as a phrase.",
        "A loose `{` is followed by a loose `)` in its spine, or a loose `(` by a loose `}`. The rarer kind is blamed.",
        "use `(` with `)`, and `{` with `}`",
        kern("{4c", "4d)"),
        kern("{4c", "4d}"),
    ),
)
