"""Findings of an import of MEI."""

from kernmens.diagnostics.catalogue.rule import ERROR, Rule

RULES = (
    Rule(
        "not-mei",
        ERROR,
        "A file cannot be read as MEI.",
        "It is broken XML, another kind of document, or MEI with no mensural notes.",
        "export it again from the program that made it",
        None,
        None,
    ),
    Rule(
        "invalid-mei",
        ERROR,
        "A pitch, a figure or a ratio of an MEI file cannot be read.",
        "In a recovered score, a note with no pitch is an invisible rest, and one with no figure is left out.",
        "mend this element, or export the file again",
        None,
        None,
    ),
)
