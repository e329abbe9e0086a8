"""Beams."""

from kernmens.diagnostics.catalogue.rule import INFO, WARNING, Rule, kern

_BEAMED = kern("8cL", "8dJ")

RULES = (
    Rule(
        "unclosed-beam",
        WARNING,
        "A beam starts and never ends.",
        "Each `L` needs a `J` on its staff, no more than two barlines later. Grace notes are beamed among themselves.",
        "write as many `J` as `L`; a beam that reaches no other note is `K` or `k`",
        kern("16cLL", "16dJ"),
        kern("16cLL", "16dJJ"),
    ),
    Rule(
        "unopened-beam",
        WARNING,
        "A beam ends and never started.",
        "Each `J` needs an `L` before it.",
        "write as many `L` as `J`; a beam that reaches no other note is `K` or `k`",
        kern("8.cL", "16dJJ"),
        kern("8.cL", "16dJk"),
    ),
    Rule(
        "reversed-beam",
        WARNING,
        "A beam is closed before it is opened.",
        "A loose `J` is followed by a loose `L` in the same measure.",
        "`L` starts a beam and `J` ends it",
        kern("8cJ", "8dL"),
        _BEAMED,
    ),
    Rule(
        "restated-beams",
        WARNING,
        "A note inside a group states all its beams, and not just those that start or end on it.",
        "Some converters write so. It leaves an outer `L` or `J` loose, which is not reported a second time.",
        "write one `L` for each beam that starts on the note, and one `J` for each that ends there",
        kern("8cL", "16dLL", "16eJJ"),
        kern("8cL", "16dL", "16eJJ"),
    ),
    Rule(
        "surplus-beams",
        INFO,
        "A note has more beams than its value.",
        "Often the duration is mistyped. Tremolos, notes that are drawn as another value, and tuplets other than "
        "triplets are not reported.",
        "check the duration, and the number of `L` and `J`",
        kern("8cLL", "8dJJ"),
        kern("16cLL", "16dJJ"),
    ),
    Rule(
        "beam-on-long-note",
        WARNING,
        "A beam takes in a quarter note or a longer one.",
        "Notes that `*rscale` or the layout parameter `vis` draws shorter are not reported. Nor is a tremolo: notes "
        "with `@` or under `*tremolo`, two equal ones with several beams, and two equal half notes or longer.",
        "check the duration, or remove the beam",
        kern("4cL", "8dJ"),
        _BEAMED,
    ),
)
