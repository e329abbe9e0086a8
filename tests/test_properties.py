import pickle

import pytest
from hypothesis import given, settings, strategies as st
from invariants import check_any_text, check_job
from jobs import JOBS
from strategies import any_text, scores

import kernmens


def rows(score):
    return sorted((n.span.line, n.pitch.midi, n.onset, n.duration) for n in score.notes())


@given(scores())
def test_a_generated_score_reads_back_to_its_notes(generated):
    text, notes = generated
    assert rows(kernmens.loads(text)) == notes


@given(scores())
def test_the_span_of_a_note_holds_its_text(generated):
    lines = generated[0].split("\n")
    for note in kernmens.loads(generated[0]).notes():
        assert lines[note.span.line - 1][note.span.column - 1 : note.span.end_column - 1] == note.text


@given(scores(), st.sampled_from(["\r\n", "\r", " \n", "\t\n"]), st.sampled_from(["\t", "\t\t\t", " \t"]))
def test_white_space_changes_no_note(generated, line_end, gap):
    text = generated[0].replace("\t", gap).replace("\n", line_end)
    assert rows(kernmens.loads(text)) == generated[1]


@settings(max_examples=settings().max_examples * 4)
@given(any_text)
def test_any_text_round_trips_with_its_spans_in_range(text):
    check_any_text(text)


@given(any_text)
def test_loads_raises_exactly_when_there_is_an_error(text):
    try:
        kernmens.loads(text)
        raised = False
    except kernmens.InvalidScoreError:
        raised = True
    assert raised == any(d.severity == "error" for d in kernmens.validate_text(text))


@given(st.binary(max_size=60), st.sampled_from([b"", b"**kern\n", b"\xff\xfe", b"\xef\xbb\xbf", b"**a\n*-\n**b\n"]))
def test_any_bytes_are_written_back(tmp_path, tail, head):
    path = tmp_path / "any.krn"
    path.write_bytes(head + tail)
    kernmens.dump(kernmens.load(path, recover=True), path)
    assert path.read_bytes() == head + tail


@given(any_text)
def test_the_scores_of_a_file_add_up_to_it(tmp_path, text):
    text = "**kern\n4c\n*-\n" + text.replace("\0", "")
    (tmp_path / "all.krn").write_bytes(text.encode())
    assert "".join(map(kernmens.dumps, kernmens.load_all(tmp_path / "all.krn", recover=True))) == text


@settings(max_examples=25)
@given(any_text)
def test_a_score_survives_pickling(text):
    score = kernmens.loads(text, recover=True)
    copy = pickle.loads(pickle.dumps(score))
    assert (copy, copy.diagnostics, copy.parts) == (score, score.diagnostics, score.parts)


@pytest.mark.parametrize("name", JOBS)
@settings(max_examples=settings().max_examples // 4)
@given(text=any_text)
def test_a_job_takes_any_text_or_says_why_not(name, text):
    check_job(JOBS[name], text)
