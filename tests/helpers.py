"""Short ways to write scores and to read results."""

import io
import re
from fractions import Fraction
from pathlib import Path

import mido

import kernmens
from kernmens.writing.patching import apply

ROOT = Path(__file__).parent.parent
SCORES = ROOT / "testdata/scores"
PROGRAMS = ROOT / "testdata/notations"


AS_WRITTEN = {"infer_rhythm": False, "proportions": False, "respell": False}


def table(text):
    """A file from rows parted by ` / `, with two spaces for each tab."""
    rows = (row.strip() for row in text.replace("\n", " / ").split(" / "))
    return "".join((row if row.startswith("!!") else re.sub(" {2,}", "\t", row)) + "\n" for row in rows if row)


def kern(text, header="**kern"):
    """The same, with a header and a terminator added. Reference records at the end go after the terminator."""
    rows = table(text).splitlines()
    spined = [row for row in rows if not row.startswith("!!")]
    last = len(rows) - rows[::-1].index(spined[-1])
    headers = header.replace("  ", "\t") if "  " in header else "\t".join([header] * (spined[0].count("\t") + 1))
    return "\n".join([headers, *rows[:last], "\t".join(["*-"] * (spined[-1].count("\t") + 1)), *rows[last:], ""])


def mens(text):
    return kern(text, "**mens")


def note(token, header="**kern", **options):
    """The first event of a score of one token."""
    return kernmens.loads(f"{header}\n{token}\n*-\n", **options).spines[0].voices[0].events[0]


def timing(score, **options):
    """Each note as `name onset duration`."""
    if isinstance(score, str):
        score = kernmens.loads(score, recover=True)
    return [f"{n.pitch} {n.onset} {n.duration}" for n in score.notes(**options)]


def found(text, levels=("error", "warning"), **options):
    """Each diagnostic as `line:column code`."""
    diagnostics = kernmens.validate_text(text, **options)
    return [f"{d.span.line}:{d.span.column} {d.code}" for d in diagnostics if d.severity in levels]


def serious(diagnostics):
    return [diagnostic for diagnostic in diagnostics if diagnostic.severity != "info"]


def errors(text):
    return found(text, ("error",))


def only(text):
    """The one error or warning of a text."""
    (diagnostic,) = [d for d in kernmens.validate_text(text) if d.severity != "info"]
    return diagnostic


def with_fix(text, diagnostic):
    return apply(text, [(diagnostic.fix.span, diagnostic.fix.replacement)])


def faults(text, language, **settings):
    """Each diagnostic of a text in another notation as `line:column code`."""
    diagnostics = kernmens.notations.validate_text(text, language, **settings)
    return [f"{d.span.line}:{d.span.column} {d.code}" for d in diagnostics]


def messages(composition, *kinds, **options):
    """The MIDI messages of these types, track by track, each after its time in quarter notes."""
    data = io.BytesIO()
    composition.write_midi(data, **options)
    return _messages(data, kinds)


def _messages(data, kinds):
    file, found = mido.MidiFile(file=io.BytesIO(data.getvalue()), charset="utf-8"), []
    for track in file.tracks:
        ticks = 0
        for message in track:
            ticks += message.time
            if message.type in kinds:
                found.append((Fraction(ticks, file.ticks_per_beat), message))
    return found


def midi_events(score, *kinds, **options):
    """The messages of these types in the MIDI file of a score, by time, each after its time in quarter notes."""
    data = io.BytesIO()
    kernmens.midi.write(kernmens.loads(score) if isinstance(score, str) else score, data, **options)
    return sorted(_messages(data, kinds), key=lambda found: found[0])


def played(score, **options):
    """The keys that are struck, by time and then from the bottom."""
    return [key for _, key in sorted((time, m.note) for time, m in midi_events(score, "note_on", **options))]


def sung(score):
    return "".join(message.text for _, message in midi_events(score, "lyrics"))
