"""The house rules of a hymnal."""

from kernmens import rules


@rules.rule("no-composer", help="add `!!!COM: Anonymous` if none is known")
def no_composer(score):
    """Every score names its composer."""
    if "COM" not in score.metadata:
        yield score, "the score has no `!!!COM` record"


@rules.rule("wide-leap", severity="error")
def wide_leap(score):
    """A congregation leaps no further than an octave."""
    for note in score.notes(merge_ties=True):
        if note.previous and abs(note.pitch.midi - note.previous.pitch.midi) > 12:
            yield note, f"a leap from {note.previous.pitch} to {note.pitch}"
