"""Measures, their numbers and their barlines."""

from kernmens.diagnostics.catalogue.rule import INFO, WARNING, Rule, kern

_MEASURES = kern("*M2/4", "=1", "2c", "=2", "2d", "=3", "2e", "==")
_TWO = kern("=1\t=1", "1C\t1e", "=2\t=2", "1D\t1f")

RULES = (
    Rule(
        "measure-too-long",
        WARNING,
        "A measure holds more than its meter asks for.",
        "Notes may sound across a barline if the next measure is shorter by as much, and a final long may be of any "
        "length. Where spines differ in meter, any of their meters may fit, and a spine with barlines of its own is "
        "measured by itself. Measures in a row that are wrong alike are one finding, and so are two that are "
        "right together.",
        "check its durations, and look for a missing barline; before a cadenza write `*MX`, for no meter",
        _MEASURES.replace("2d", "2.d"),
        _MEASURES,
    ),
    Rule(
        "measure-too-short",
        WARNING,
        "A measure holds less than its meter asks for.",
        "These are not reported: a pickup at the start of a piece or section, the last measure of either, and the "
        "parts of a split measure. Before a repeat sign, a short measure must make a whole one with some pickup.",
        "check its durations, and look for a missing note or rest",
        _MEASURES.replace("2d", "4d"),
        _MEASURES,
    ),
    Rule(
        "unmeasured-passage",
        INFO,
        "A measure does not fit its meter, and looks like a cadenza.",
        "It has ten or more attacks, and a fermata, cue notes, a barline that is invisible and unnumbered, or "
        "over twice the length of its meter and no multiple of it.",
        "write `*MX` before a passage with no meter, and the meter again after it",
        kern("*M2/4", "=1", "2c;", *["16d", "16e"] * 5, "=2", "2c"),
        kern("*MX", "=1", "2c;", *["16d", "16e"] * 5, "=2", "*M2/4", "2c"),
    ),
    Rule(
        "irregular-measure",
        INFO,
        "A measure does not fit its meter, in a place where editions often mean that.",
        "It comes before a final long; or it is short, and comes before a change of meter or beside a cadenza; or it "
        "is long, and closes a section with a fermata, holds only rests, or is filled out by an invisible rest.",
        "if it is meant, a meter of its own says so to other tools",
        kern("*M2/1", "=1", "0c", "=2", "1d", "=3", "0e", "=="),
        kern("*M2/1", "=1", "0c", "=2", "0d", "=3", "0e", "=="),
    ),
    Rule(
        "sparse-barlines",
        INFO,
        "The barlines stand at the ends of phrases, and not where the meter would put them.",
        "Half of the time in a meter lies in measures of twice its length or more. All the measures there that do not "
        "fit are one finding, with their number. Where all are just twice as long and the beat is shorter than a "
        "half note, the meter is taken to be wrong instead.",
        "write `*MX` for music that is not barred by its meter",
        kern("*M2/2", "1c", "1d", "1e", "=", "1f", "1e", "=", "1d", "1c", "=="),
        kern("*MX", "1c", "1d", "1e", "=", "1f", "1e", "=", "1d", "1c", "=="),
    ),
    Rule(
        "cut-edge",
        INFO,
        "Something is incomplete at an edge of an excerpt.",
        "A score whose first measure number is above 1 is taken as cut from a longer one, and so is its end, unless "
        "that is `==`. A tie, slur, beam, bracket, repeat or note may reach beyond such an edge.",
        "remove the loose end, if the excerpt is to stand alone",
        kern("=7", "2c]", "2d"),
        kern("=7", "2c", "2d"),
    ),
    Rule(
        "measure-number-jump",
        WARNING,
        "A measure number is not the one after the last.",
        "Unnumbered measures may be counted or not. Numbers may go back after a double barline or for a "
        "second ending, and skip a rest of several measures.",
        "renumber the measures, or look for some that are missing",
        _MEASURES.replace("=2", "=20"),
        _MEASURES,
    ),
    Rule(
        "repeated-measure-number",
        WARNING,
        "Two measures in a row have one number.",
        "The endings of a repeat and the halves of a split measure may share one.",
        "renumber the measures, or tell them apart as `=12a` and `=12b`",
        _MEASURES.replace("=3", "=2"),
        _MEASURES,
    ),
    Rule(
        "missing-barline",
        WARNING,
        "A barline is in some spines and not in others.",
        "It is read as a barline in all. A spine that lacks three or more gets one finding, with their number. "
        "Scores whose spines differ in meter are exempt.",
        "write the barline in every spine",
        _TWO.replace("=2\t=2", "=2\t."),
        _TWO,
    ),
    Rule(
        "unbarred-spine",
        INFO,
        "A spine of annotations has no barline at all.",
        "It is read as if it had those of the music. Tools that take it out of the score will find no measures in it.",
        "write the barlines in every spine",
        "**kern\t**cdata\n=1\t.\n1c\tx\n==\t.\n*-\t*-\n",
        "**kern\t**cdata\n=1\t=1\n1c\tx\n==\t==\n*-\t*-\n",
    ),
    Rule(
        "own-repeat",
        INFO,
        "Some parts have a repeat that the others lack.",
        "Sources write a figure that is played twice in this way, and transcriptions keep the signs. The score is "
        "played by the repeat signs of most of its spines.",
        "if all parts repeat, write the signs in every spine",
        kern("=1\t=1!|:", "1C\t1e", "=2\t=2:|!", "1D\t1f"),
        _TWO,
    ),
    Rule(
        "barline-mismatch",
        WARNING,
        "The barlines on one line differ in their numbers, their repeat signs, or in being final.",
        "The first spine of music decides, but the repeat sign is that of most such spines. Other differences of "
        "style are allowed. Numbers that differ in a row are one finding.",
        "write the same barline in every spine",
        _TWO.replace("=2\t=2", "=2\t=3"),
        _TWO,
    ),
    Rule(
        "unpaired-repeat",
        WARNING,
        "A repeat starts and never ends.",
        "An end with no start is fine: it repeats from the last end, or from the top. So is `:|!|:` with no end after "
        "it, since old sources write that sign at the close of any section.",
        "end the repeat with `:|!`, or remove its start",
        kern("=1!|:", "1c", "=="),
        kern("=1!|:", "1c", "=:|!"),
    ),
)
