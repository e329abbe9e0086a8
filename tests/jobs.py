"""All that can be done with a score. The fuzzer tries each on any text, and the benchmark times each at two sizes."""

import io
import pickle
import re
from itertools import islice

import kernmens
from kernmens import edit, mei, midi, musicxml, omr, proofreading, tables, transform
from kernmens.loading.document import Document
from kernmens.loading.options import Options
from kernmens.playground import OpenFile
from kernmens.project import fixing
from kernmens.project.formatting import formatted
from kernmens.project.style import Style

_EVERY_STYLE = Style(renumber=True, sort_signifiers=True, strip=("stems", "beams", "null-lines", "layout"))


def _model(score):
    for note in score.notes(merge_ties=True):
        repr((note.span, note.measure, note.beam, note.lyric, len(note.spanners)))
    return score.parts


def _questions(score):
    answers = [(n.degree, n.beat_strength, n.written_pitch, n.label("harm")) for n in score.notes()]
    texts = [(text.duration, text.beat, text.content) for spine in score.spines for text in spine.texts]
    return answers, texts, [list(part.words()) for part in score.parts]


def _markings(score):
    texts = [(repr(text.meaning), len(text.notes)) for spine in score.spines for text in spine.texts]
    notes = [
        (n.dynamic_level, n.figures, n.layout, n.label("fb"), n.label("fing")) for n in score.notes(merge_ties=True)
    ]
    return texts, notes, score.directions, [record.expanded for record in score.metadata.records]


def _neighbours(score):
    syllables = [word.syllables for part in score.parts for word in part.words()]
    return [(note.next, note.previous, note.phrase) for note in score.notes()], syllables


def _document(score):
    return Document.from_text(kernmens.dumps(score), Options())


def _playground(score):
    opened = OpenFile("score.krn", kernmens.dumps(score).encode("utf-8", "replace"))
    return opened.findings(opened.text), opened.formatted(opened.text)


def _there_and_back(score):
    musicxml.write(score, file := io.BytesIO())
    return musicxml.load(io.BytesIO(file.getvalue()), recover=True)


def _through_mei(score):
    if {spine.notation for spine in score.spines} - {None} == {"mens"}:  # other scores go to Verovio
        mei.write(score, file := io.BytesIO())
        mei.load(io.BytesIO(file.getvalue()), recover=True)


def _reread(score, **options):
    return kernmens.loads(kernmens.dumps(score), recover=True, **options)


def _unbarred(score):
    return kernmens.loads(re.sub(r"(?m)^=.*\n", "", kernmens.dumps(score)), recover=True)


JOBS = {
    "reading": _reread,
    "the model": _model,
    "inferring rhythm": lambda score: _reread(score, infer_rhythm=True, proportions=True),
    "questions": _questions,
    "markings": _markings,
    "neighbours": _neighbours,
    "fix": lambda score: fixing.fix(_document(score)),
    "format": lambda score: formatted(_document(score), _EVERY_STYLE),
    "playground": _playground,
    "slices": lambda score: [own.bass for own in score.slices()],
    "search": lambda score: list(kernmens.search(score, intervals="? 2")),
    "diff": lambda score: kernmens.diff(score, transform.transpose(score, "M2")),
    "diff of everything": lambda score: kernmens.diff(
        score, transform.strip(score, "beams", "layout"), everything=True
    ),
    "diff with no barlines": lambda score: kernmens.diff(_unbarred(score), score),
    "pickle": lambda score: pickle.loads(pickle.dumps(score)),
    "records": lambda score: tables.records(score, rests=True, columns="degree beat_strength dynamic", labels="harm"),
    "midi": lambda score: midi.write(score, io.BytesIO(), expressive=True),
    "musicxml": _there_and_back,
    "mei": _through_mei,
    "normal form": omr.normalize,
    "smt tokens": lambda score: omr.tokenize(score, "smt"),
    "replace": lambda score: edit.replace(
        score, {n: n.pitch + kernmens.Interval(1, 2) for n in islice(score.notes(), 0, None, 2)}
    ),
    "add_spine": lambda score: edit.add_spine(score, "**label", dict.fromkeys(score.notes(), "x")),
    "set_reference": lambda score: edit.set_reference(score, "OTL", "Title"),
    "build": lambda score: edit.build([(n.onset, n.duration, n.pitch) for n in score.notes() if n.duration]),
    "join": lambda score: transform.join([score, score]),
    "expand_repeats": transform.expand_repeats,
    "choose_reading": lambda score: transform.choose_reading(score, "ossia"),
    "modern reading": lambda score: transform.choose_reading(score, "modern"),
    "transpose_to": lambda score: transform.transpose_to(score, "Eb"),
    "written pitch": lambda score: transform.to_concert_pitch(transform.to_written_pitch(score)),
    "respell": transform.respell,
    "to_kern": transform.to_kern,
    "score_up": lambda score: transform.score_up([score, score]),
    "suspects": proofreading.suspects,
    "strict repair": lambda score: omr.repair(kernmens.dumps(score), strict=True),
}
