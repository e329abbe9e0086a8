"""What was pickled with a release opens in every later one."""

import io
import pickle
import pickletools
import re
from fractions import Fraction

import pytest
from helpers import ROOT, SCORES, kern, mens, messages, timing

import kernmens
from kernmens import stored as storing

STORED = sorted((ROOT / "tests/stored").glob("*/scores.pickle"))


def again(value):
    return pickle.loads(pickle.dumps(value))


@pytest.fixture(params=[(path, twice) for path in STORED for twice in (False, True)], ids=str)
def stored(request):
    path, twice = request.param
    found = pickle.loads(path.read_bytes())
    return again(found) if twice else found


def test_each_format_has_a_stored_file():
    assert [int(path.parent.name) for path in STORED] == list(range(1, storing.FORMAT + 1))


def test_a_stored_score_is_whole(stored):
    score, saved = stored["score"], io.BytesIO()
    kernmens.dump(score, saved)
    assert saved.getvalue().startswith("!!!OTL: Łąka\r\n".encode("cp1250"))
    fresh = kernmens.load(io.BytesIO(saved.getvalue()), encoding="cp1250")
    assert (score, score.parts, score.measures, score.spanners) == (fresh, fresh.parts, fresh.measures, fresh.spanners)
    assert score.metadata["OTL"] == "Łąka"
    assert timing(kernmens.transform.transpose(score, "M2"), merge_ties=True) == ["A3 0 3", "B3 3 1/2", "C#4 7/2 1/2"]


def test_stored_notes_keep_their_links(stored):
    first, second, *_ = stored["notes"]
    assert (first.tied_to, second.measure.number, first.span.line) == (second, 2, 5)
    assert stored["notes"] == list(stored["score"].notes())
    assert [text.content for text in stored["texts"]] == ["4", "3", "6"]
    assert [text.onset for text in stored["score"].spines[1].texts] == [0, 1, 3]


def test_stored_scores_keep_their_options_and_their_lines(stored):
    first, second = stored["several"]
    assert kernmens.dumps(first) == "**kern\n4c\n*-\n"
    assert [(note.duration, note.span.line) for note in second.notes()] == [(8, 7), (4, 8), (12, 9)]


@pytest.mark.parametrize("twice", [False, True])
@pytest.mark.parametrize(
    "path", sorted((ROOT / "tests/stored").glob("*/values.pickle")), ids=lambda path: path.parent.name
)
def test_every_kind_of_value_opens_by_itself(path, twice):
    old = {name: pickle.loads(data) for name, data in pickle.loads(path.read_bytes()).items()}
    old = again(old) if twice else old
    score = kernmens.loads(old["text"], recover=True)
    for name in ("parts", "spanners", "measures", "metadata", "comments"):
        assert old[name] == getattr(score, name)
    assert (old["score"], old["notes"], old["merged"]) == (
        score,
        list(score.notes()),
        list(score.notes(merge_ties=True)),
    )
    assert [(n.beat, n.lyric, n.clef, n.beam) for n in old["notes"]] == [
        (n.beat, n.lyric, n.clef, n.beam) for n in score.notes()
    ]
    assert [note.pitch for note in old["score"].parts[0].notes()] == [note.pitch for note in score.parts[0].notes()]
    assert [(value.figure, value.minims) for value in old["values"]] == [
        (n.value.figure, None) for n in old["mensural"].notes()
    ]
    assert (old["lone text"].content, old["mensuration"].levels.tempus, old["diagnostics"][0].span.line > 0) == (
        "Ah",
        3,
        True,
    )
    assert (old["repair"].text, old["prediction"].text, old["scores"].note_f1.count) == (kern("4c"), kern("4c"), 0)
    assert (len(old["result"].diagnostics) > 2, all(messages(piece, "note_on") for piece in old["compositions"])) == (
        True,
        True,
    )
    if "slices" in old:
        assert (old["slices"], old["words"]) == (list(score.slices()), list(score.parts[0].words()))
        assert (str(old["degree"]), str(old["interval"]), old["differences"][0].kind) == ("1", "m3", "pitch")
        assert ([match.notes for match in old["matches"]], len(old["suspects"])) == (
            [m.notes for m in kernmens.search(score, intervals="-2")],
            2,
        )


def test_a_score_of_format_2_keeps_the_defaults_of_its_time():
    from kernmens.api import storing as old_api

    text = mens("*k[b-] / *met(C) / s:B / Mf##")
    old = old_api.whole_score(old_api.contents_of(old_api.stored_document(2, "<text>", text, {}), 0))
    assert timing(again(old)) == ["B3 0 4", "F##4 4 2"]
    assert timing(again(kernmens.loads(text))) == ["Bb3 0 6", "F#4 6 2"]


def test_stored_errors_and_compositions(stored):
    assert "two-pitches" in str(stored["error"])
    assert next(stored["error"].score.notes()).accidental_marks == {"in brackets"}
    assert not stored["unread"].spines
    assert list(stored["composition"].score.notes())


def test_a_pickle_holds_the_source_and_names_one_module():
    score = kernmens.load(SCORES / "minuet.krn")
    assert score.parts
    assert score.spanners
    data = pickle.dumps(
        [
            score,
            *score.notes(),
            score.parts,
            score.measures,
            score.diagnostics,
            score.metadata,
            score.spanners,
            *score.slices(),
        ]
    )
    words = {word for _, word, _ in pickletools.genops(data) if isinstance(word, str)}
    assert {word for word in words if word.startswith("kernmens.")} == {"kernmens.stored"}
    assert len(pickle.dumps(score)) < len(kernmens.dumps(score)) + 400


def test_the_choice_of_diagnostics_is_kept():
    score = kernmens.loads(kern("[4c / 4de"), select=iter(["ties", "notes"]), severities={"two-pitches": "info"})
    assert again(score).diagnostics == score.diagnostics
    assert [(d.code, d.severity) for d in score.diagnostics] == [("two-pitches", "info")]


def test_the_scores_of_a_file_share_one_reading(save):
    path = save(kern("4c") + kern("[4d / 4e"))
    scores = kernmens.load_all(path)
    copies = again(scores)
    assert [(copy, copy.diagnostics) for copy in copies] == [(score, score.diagnostics) for score in scores]
    assert pickle.dumps(scores).count(path.read_bytes()) == 1
    assert again(kernmens.load(path)).diagnostics == kernmens.load(path).diagnostics


def test_merged_notes_and_chords():
    score = kernmens.loads(kern("4e [4c / 8c]"))
    assert again(list(score.notes(merge_ties=True)))[1].duration == Fraction(3, 2)
    assert again(score.spines[0].voices[0].events) == score.spines[0].voices[0].events


def test_a_later_format_is_refused_by_name(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(storing, "FORMAT", 99)
        data = pickle.dumps(kernmens.loads(kern("4c")))
    with pytest.raises(ValueError, match="format 99, which needs a newer kernmens"):
        pickle.loads(data)


def test_the_stub_for_type_checkers_has_the_public_names():
    stub = (ROOT / "src/kernmens/__init__.pyi").read_text()
    assert sorted([*re.findall(r" as (\w+)", stub), "__version__"]) == sorted(dir(kernmens))
