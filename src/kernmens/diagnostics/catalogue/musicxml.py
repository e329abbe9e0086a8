"""What reading a MusicXML file finds. Its music is then checked as **kern is."""

from kernmens.diagnostics.catalogue.rule import ERROR, WARNING, Rule

RULES = (
    Rule(
        "not-musicxml",
        ERROR,
        "A file cannot be read as MusicXML.",
        "It is broken XML, another kind of document, or an archive with no score. A file that declares entities is "
        "refused too, since they can make it grow without bound.",
        "export it again from the program that made it",
        None,
        None,
    ),
    Rule(
        "invalid-musicxml",
        ERROR,
        "A pitch or a duration of a MusicXML file cannot be read.",
        "In a recovered score, a note with no pitch is a gap, and one with no duration lasts as long as its type.",
        "mend this element, or export the file again",
        None,
        None,
    ),
    Rule(
        "doubtful-musicxml",
        WARNING,
        "A MusicXML file says something that **kern cannot follow.",
        "The message says how it is read.",
        "compare this place with the page",
        None,
        None,
    ),
    Rule(
        "uneven-parts",
        WARNING,
        "The parts of a MusicXML file disagree on the length of a measure, or on their number.",
        "Each measure is made as long as its longest part, with invisible rests, so that the parts meet at barlines.",
        "look for a wrong duration, or a lost note or rest, in this measure",
        None,
        None,
    ),
    Rule(
        "not-imported",
        WARNING,
        "An import of MusicXML or MEI leaves some markings out.",
        "There is one warning for each kind of element or attribute, at its first place. Only layout gets none.",
        "add them by hand if they matter",
        None,
        None,
    ),
)
