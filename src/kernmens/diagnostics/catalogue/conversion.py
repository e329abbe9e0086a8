"""What an export or a transformation cannot carry over. `kernmens check` never gives these."""

from kernmens.diagnostics.catalogue.rule import ERROR, WARNING, Rule

RULES = (
    Rule(
        "no-mensural-value",
        ERROR,
        "A note has a length that **mens cannot write.",
        "Mensural notation has no ties, tuplets or grace notes, and no figure shorter than a sixteenth note.",
        "change the rhythm to plain or dotted values, or leave this voice out",
        None,
        None,
    ),
    Rule(
        "reading-not-applied",
        WARNING,
        "A correction in `!LO:SIC` cannot take the place of its token.",
        "It is no valid token, or it has another duration, and the lines of the score are laid out for the old one.",
        "make this change by hand, with the lines that it needs",
        None,
        None,
    ),
    Rule(
        "spine-not-transposed",
        WARNING,
        "A spine of pitches stays as it was in a transposed score.",
        "Only **kern, **mens, figures and chord symbols are transposed. Other spines are text to kernmens.",
        "if the spine holds **kern, give it that header first; otherwise transpose it by hand, or leave it out",
        None,
        None,
    ),
    Rule(
        "time-not-kept",
        WARNING,
        "Notes have other times among the chosen spines than in the whole score.",
        "They took their time from a spine such as **recip or **harm, which is left out.",
        "choose that spine too",
        None,
        None,
    ),
    Rule(
        "music-left-out",
        WARNING,
        "An export leaves some of the music out.",
        "A spine such as **kernyy, **kern-mod or **pitch is text to kernmens. A note with no duration takes no time, "
        "so MIDI cannot play it.",
        "give the spine the header **kern, or the notes durations",
        None,
        None,
    ),
    Rule(
        "unequal-parts",
        WARNING,
        "A part that is put into score is longer or shorter than the others.",
        "The place is the one from which the part sounds best if it is moved by the difference. Nothing is moved: "
        "the parts that end early are filled up with invisible rests.",
        "look there and a little before for a lost or doubled note, rest or dot",
        None,
        None,
    ),
    Rule(
        "pitches-as-written",
        WARNING,
        "An export of **mens has the accidentals that the source prints, and not those that are sung.",
        "A mensural source leaves the flats of its signature off the notes, and some editions write its sharp sign "
        "as `##`. With `--no-respell`, those notes are a semitone too high.",
        "leave out `--no-respell`, or `respell=False` in Python",
        None,
        None,
    ),
    Rule(
        "beyond-musicxml",
        WARNING,
        "An export to MusicXML leaves something out.",
        "There is one warning for each kind of thing, at its first place. No note that has a duration is left out.",
        "the rest of the file is written; add this in your notation program if it matters",
        None,
        None,
    ),
    Rule(
        "beyond-mei",
        WARNING,
        "An export to MEI leaves a spine or a mark out.",
        "The MEI of **kern holds what Verovio can draw. There is one warning for each kind, at its first place.",
        "the rest of the file is written; MusicXML may hold this",
        None,
        None,
    ),
    Rule(
        "beyond-midi",
        WARNING,
        "A MIDI file cannot hold something in the score.",
        "Its pitches run from C-1 to G9, its meters have a power of two as their unit, its tempo is at least 3.6, and "
        "it has 15 channels for instruments. A pitch or meter beyond that is left out.",
        "the rest of the file is written; change this if it matters",
        None,
        None,
    ),
)
