"""What must hold for any text at all."""

import io
import re
import traceback

import kernmens


def spans_of(score):
    for diagnostic in score.diagnostics:
        yield diagnostic.span
        yield from (related.span for related in diagnostic.related)
    for spine in score.spines:
        yield spine.span
        yield from (item.span for item in (*spine.texts, *spine.interpretations))
        yield from (event.span for voice in spine.voices for event in voice.events)
    yield from (item.span for item in (*score.notes(), *score.comments, *score.metadata.records))


def check_any_text(text):
    score = kernmens.loads(text, recover=True)
    assert kernmens.dumps(score) == text
    lines = re.split("\r\n|\r|\n", text.removeprefix("\ufeff"))
    for span in spans_of(score):
        assert 1 <= span.line == span.end_line <= len(lines)
        assert 1 <= span.column <= span.end_column <= len(lines[span.line - 1]) + 1
    places = [(d.span.line, d.span.column) for d in score.diagnostics]
    assert places == sorted(places)
    assert all(d.message and d.help for d in score.diagnostics)
    notes = list(score.notes())
    assert [note.onset for note in notes] == sorted(note.onset for note in notes)
    assert sum(len(list(part.notes())) for part in score.parts) == len(notes)
    assert all(note.duration >= 0 for note in score.notes(merge_ties=True))
    for note in notes:
        assert note.measure in score.measures
        assert repr((note.beat, note.part, note.lyrics, note.dynamic, note.beam, note.ligature, note.spanners))
    for spine in score.spines:
        assert [text.onset for text in spine.texts] == sorted(text.onset for text in spine.texts)
        assert all(text.duration >= 0 and repr((text.beat, text.content)) for text in spine.texts)
    assert all(spanner.events for spanner in score.spanners)
    return score


def check_any_bytes(data):
    """The same for a file, which must also come back byte for byte."""
    score = kernmens.load(io.BytesIO(data), recover=True)
    assert score._data == data
    check_any_text(kernmens.dumps(score))
    scores = kernmens.load_all(io.BytesIO(data), recover=True)
    assert "".join(map(kernmens.dumps, scores)) == kernmens.dumps(score)
    try:
        kernmens.load(io.BytesIO(data))
    except kernmens.InvalidScoreError as error:
        assert "error" in str(error)  # noqa: PT017 (most inputs raise nothing)


def check_import(data):
    """Any bytes are refused with one error, or give Humdrum that has none."""
    reader = kernmens.mei if b"<mei" in data else kernmens.musicxml
    score = reader.load(io.BytesIO(data), recover=True)
    if score.spines:
        assert [d for d in kernmens.validate_text(kernmens.dumps(score)) if d.severity == "error"] == []
    else:
        assert [d.severity for d in score.diagnostics] == ["error"]


def check_job(job, text):
    """A job gives its result, or a ValueError that this library worded."""
    try:
        job(kernmens.loads(text, recover=True))
    except ValueError as error:
        frame = traceback.extract_tb(error.__traceback__)[-1]
        if not frame.line.startswith("raise") or "kernmens" not in frame.filename:
            raise
