"""Reading MusicXML."""

import io
import pickle
import zipfile

import pytest
from helpers import SCORES, kern, played, timing
from hypothesis import given, strategies as st
from invariants import check_import
from strategies import damaged, scores
from test_musicxml_out import weights

import kernmens
from kernmens import dumps, musicxml


def note(name, duration=2, more="", voice=1):
    """`C4`, `F#4`, `+E4` for a member of a chord, or `r`. A quarter note has the duration 2."""
    chord, name = "<chord/>" * name.startswith("+"), name.lstrip("+")
    alter = name.count("#") - name.count("b")
    head = (
        "<rest/>"
        if name == "r"
        else f"<pitch><step>{name[0]}</step><alter>{alter}</alter><octave>{name[-1]}</octave></pitch>"
    )
    length = f"<duration>{duration}</duration>" if duration else ""
    return f"<note>{'<grace/>' * (not duration)}{chord}{head}{length}<voice>{voice}</voice>{more}</note>\n"


def move(duration):
    tag = "forward" if duration > 0 else "backup"
    return f"<{tag}><duration>{abs(duration)}</duration></{tag}>\n"


def document(*parts, attributes="<divisions>2</divisions>"):
    """Each part is a list of measures."""
    seats = "".join(
        f'<score-part id="P{n}"><part-name>Voice {n}</part-name></score-part>' for n in range(1, len(parts) + 1)
    )
    body = "".join(
        f'<part id="P{n}">\n'
        + "".join(
            f'<measure number="{m}">{f"<attributes>{attributes}</attributes>" * (m == 1)}\n{content}</measure>\n'
            for m, content in enumerate(part, 1)
        )
        + "</part>\n"
        for n, part in enumerate(parts, 1)
    )
    return f"<score-partwise><part-list>{seats}</part-list>\n{body}</score-partwise>\n"


def load(data, **options):
    return musicxml.load(io.BytesIO(data if isinstance(data, bytes) else data.encode()), recover=True, **options)


def music(*measures, **options):
    """The lines after the first barline."""
    text = dumps(load(document(measures, **options)))
    return " / ".join(text.partition("=1-\n")[2].replace("\t", "  ").splitlines()[:-2])


def said(score):
    return [f"{d.span.line} {d.code} {d.measure}" for d in score.diagnostics]


def exported(score, **options):
    musicxml.write(score, file := io.BytesIO(), **options)
    return file.getvalue()


def again(text, header="**kern"):
    score = kernmens.loads(kern(text, header))
    return score, load(exported(score))


@given(scores())
def test_export_and_import_keep_the_notes(generated):
    score = kernmens.loads(generated[0])
    back = load(exported(score))
    sounds = [weights((n.pitch, n.onset, n.duration) for n in version.notes()) for version in (score, back)]
    assert sounds[0] == sounds[1]
    assert not score.duration or not [d for d in kernmens.validate_text(dumps(back)) if d.severity == "error"]


@pytest.mark.parametrize("name", ["minuet.krn", "song.krn"])
def test_a_whole_score_comes_back(name):
    score = kernmens.load(SCORES / name)
    back = load(exported(score, compressed=True))
    assert (kernmens.diff(score, back), back.diagnostics, played(back)) == ([], (), played(score))
    assert dict(back.metadata) == dict(score.metadata)
    assert [part.name for part in back.parts] == [part.name for part in score.parts]


@pytest.mark.parametrize(
    ("text", "header"),
    [
        ("(8.cL' / 16dJk) / 12eL / 12f / 12gJ / 8aq / 8bqq / 4cc;^^ / 4ddT / 4eet / 2c@16@ / 8dq", "**kern"),
        ("*k[f#] / *G: / 4f#X / 4f / 4g#i / [4a/ / 4a\\_ / 4a] / !!!RDF**kern: i = editorial accidental", "**kern"),
        ("(4c / &(4d / 4e) / 4f&)", "**kern"),
        ("*clefG2 / *ITrd1c2 / *k[b-] / *F: / 4f / *clefF4 / 4F / *8ba / 4FF / *X8ba / *ped / 4C / *Xped", "**kern"),
        ("*clefX / 4ccR / 4ryy / !LO:TX:a:i:t=one&colon; two / 4ccR", "**kern"),
        ("2C  6 4# / .  x 3_ / 4D  -", "**kern  **fb"),
        ("1C  C major / .  E- minor-seventh/G", "**kern  **mxhm"),
        ("2c  p < / .  [ / 4d  > / 4e  ]]", "**kern  **dynam"),
        ("4c  Glo-  a / 4d  -ry  \\*", "**kern  **text  **text"),
    ],
)
def test_what_comes_back_as_it_was_typed(text, header):
    score, back = again(text, header)
    lines = iter(line.split("\t") for line in dumps(back).splitlines())
    wanted = [line.split("\t") for line in dumps(score).splitlines()]
    assert [
        row for row in wanted if [sorted(chord) for chord in row] not in ([sorted(chord) for chord in x] for x in lines)
    ] == []


@pytest.mark.parametrize(
    "text",
    [
        "*M1/4 / *>A / 4c / =2 / *>A1 / 4d / =3:|! / *>A2 / 4e / =4!|: / *>B / 4f / =5:|! / 4g / ==",
        "*M1/4 / 4B / =2!|: / *>A / 4c / =3 / *>A1 / 4d / =4:|! / *>A2 / 4e / =5:|! / *>A3 / 4f / ==",
    ],
)
def test_repeats_are_played_as_they_were(text):
    score, back = again(text)
    assert played(back) == played(score)


def test_endings_for_several_passes():
    ending = '<barline location="{}"><ending number="{}" type="{}"/>{}</barline>'.format
    first = (
        ending("left", "1, 2", "start", "")
        + note("D4")
        + ending("right", "1, 2", "stop", '<repeat direction="backward"/>')
    )
    assert played(load(document([note("C4"), first, ending("left", "3", "start", "") + note("E4")]))) == [
        60,
        62,
        60,
        62,
        60,
        64,
    ]


def test_voices_with_gaps():
    assert music(note("C5", 8) + move(-6) + note("E4", 2, voice=2)) == "*^ / 1cc  4ryy / .  4e / .  2ryy / *v  *v"


def test_notes_of_one_voice_that_overlap_or_have_no_one_value():
    score = load(document([note("C5", 5) + note("+E5", 1) + move(-4) + note("G4", 4)]))
    assert sorted(timing(score, merge_ties=True)) == ["C5 0 5/2", "E5 0 1/2", "G4 1/2 2"]


def test_rounded_tuplets_are_read_as_they_are_meant():
    ratio = "<actual-notes>3</actual-notes><normal-notes>2</normal-notes>"
    triplet = f"<type>eighth</type><time-modification>{ratio}</time-modification>"
    measure = note("C4", 85, triplet) * 3 + move(-255) + note("E3", 256, voice=2)
    assert music(measure, attributes="<divisions>256</divisions>") == "*^ / 12c  4E / 12c  . / 12c  . / *v  *v"


def test_parts_that_disagree_meet_at_the_barline():
    score = load(document([note("C5", 4), note("D5")], [note("C3", 2), note("D3")], [note("C2", 4), note("D2")]))
    assert [note.onset for note in score.notes() if note.pitch.step == "D"] == [2, 2, 2]
    (found,) = score.diagnostics
    assert (found.code, found.span.line, found.measure) == ("uneven-parts", 11, 1)
    assert found.message == "this measure lasts 1 quarter note, and in another part 2 quarter notes (part 2, Voice 2)"


def test_loose_ends_get_a_warning_and_leave_clean_kern():
    tie, slur = '<tie type="start"/>', '<notations><slur type="stop"/></notations>'
    score = load(document([note("C4", 2, tie) + note("D4", 2, slur), note("E4", 2, tie) + note("E4")]))
    assert said(score) == ["4 unclosed-tie 1", "5 unopened-slur 1", "8 unclosed-tie 2"]
    assert timing(score, merge_ties=True) == ["C4 0 1", "D4 1 1", "E4 2 2"]
    assert [d for d in kernmens.validate_text(dumps(score)) if d.severity != "info"] == []


def test_a_voice_that_crosses_to_the_other_staff():
    up, down = "<staff>1</staff><notations><slur type='start'/></notations>", "<staff>2</staff>"
    measure = note("C5", 2, up) + note("G3", 2, down) + note("C5", 2, "<staff>1</staff>") + move(-2)
    score = load(document([measure + note("C3", 2, down + "<notations><slur type='stop'/></notations>", 5)]))
    assert [(n.text, n.part) for n in score.notes()] == [("N(4cc", 1), ("4G<", 1), ("4CN)", 1), ("4cc", 1)]
    assert (len(score.spanners), score.diagnostics) == (1, ())


def test_the_checks_of_kern_point_into_the_xml():
    meter = "<divisions>2</divisions><time><beats>2</beats><beat-type>4</beat-type></time>"
    score = load(document([note("C4", 4), note("D4", 6), note("E4", 4)], attributes=meter))
    assert said(score) == ["6 measure-too-long 2"]
    assert said(pickle.loads(pickle.dumps(score))) == said(score)
    assert load(exported(score), ignore=["measures"]).diagnostics == ()


def test_a_note_that_cannot_be_read_is_an_error():
    data = document([note("H4") + note("C4", "x", "<type>half</type>") + note("D4")]).encode()
    with pytest.raises(kernmens.InvalidScoreError, match=r"(?s)`H 0 4` is no pitch.*<file>:4:7 \(measure 1\).*<step>H"):
        musicxml.load(io.BytesIO(data))
    assert timing(load(data)) == ["C4 1 2", "D4 3 1"]


def test_a_timewise_file():
    measures = "".join(
        f'<measure number="{m}"><part id="a">{note(a, 1)}</part><part id="b">{note(b, 1)}</part></measure>'
        for m, a, b in [(7, "E5", "C3"), (8, "F5", "D3")]
    )
    score = load(f"<score-timewise>{measures}</score-timewise>")
    assert [(n.pitch.name, n.part, n.measure.number) for n in score.notes()][1:3] == [
        ("E5", 1, 7),
        ("D3", 2, 8),
    ]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "iso-8859-5", "shift_jis", "gb18030", "koi8-r"]
)
def test_encodings(encoding):
    text = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>' + document([note("C4")]).replace(
        "Voice", "Голос"
    )
    assert load(text.encode(encoding)).parts[0].name == "Голос 1"


def test_bytes_that_are_not_what_the_file_declares_are_a_warned_guess():
    score = load(
        ('<?xml version="1.0" encoding="UTF-8"?>' + document([note("C4")]).replace("Voice", "Ténor")).encode("cp1252")
    )
    assert (score.parts[0].name, [d.code for d in score.diagnostics]) == ("Ténor 1", ["legacy-encoding"])


def archive(**files):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in files.items():
            packed.writestr(name.replace("_", "."), content)
    return file.getvalue()


LAUGHS = '<!DOCTYPE a [<!ENTITY a "ha"><!ENTITY b "&a;&a;">]><score-partwise>&b;</score-partwise>'


@pytest.mark.parametrize(
    ("data", "code", "words"),
    [
        ("", "not-musicxml", "no element found"),
        ("<score-partwise>\n<part></score-partwise>", "not-musicxml", "mismatched tag"),
        (kern("4c"), "not-musicxml", "read it with `kernmens.load`"),
        ("<mei/>", "not-musicxml", "`kernmens.mei.load`"),
        ("<score-partwise/>", "not-musicxml", "no note or rest"),
        (LAUGHS, "not-musicxml", "never expanded"),
        ('<!DOCTYPE a SYSTEM "lost.dtd"><a>&nbsp;</a>', "not-musicxml", "`&nbsp;` is not one of XML"),
        ('<?xml version="1.0" encoding="hex"?><a/>', "not-musicxml", "no text encoding"),
        (archive(score_mscx="<a/>"), "not-musicxml", "export it from MuseScore"),
        (archive(score_xml="<a/>")[:-30], "not-musicxml", "cannot be unpacked"),
        (archive(score_xml=" " * 100_001), "limit-exceeded", "when it is unpacked"),
        ("<a>" * 101, "limit-exceeded", "nested more than 100 deep"),
        (document([note("C4", 150_000) * 2]), "limit-exceeded", "too long"),
    ],
    ids=range(13),
)
def test_what_is_refused(data, code, words):
    (found,) = load(data, max_size=100_000, ignore=["all"]).diagnostics
    assert found.code == code
    assert words in f"{found.message} {found.help}"


def test_a_file_that_a_dtd_names_is_not_read(save):
    dtd = save('<!ENTITY secret "found">', "own.dtd")
    text = f'<!DOCTYPE score-partwise SYSTEM "{dtd.as_uri()}">' + document([note("C4")])
    assert (load(text).diagnostics, said(load(text.replace("Voice", "&secret;")))) == ((), ["1 not-musicxml None"])


WHOLE = exported(kernmens.load(SCORES / "minuet.krn")).decode()


@given(st.randoms(use_true_random=False))
def test_no_damage_raises_or_gives_faulty_kern(chance):
    check_import(damaged(WHOLE, chance).encode())
