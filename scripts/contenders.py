"""Each job, as kernmens and its peers do it. scripts/benchmark.py times them."""

from typing import NamedTuple


class Contender(NamedTuple):
    package: str
    work: str
    statement: str  # does the job for `path`, and raises if it refuses the file


SETUPS = {
    "kernmens": "import io, kernmens",
    "partitura": "import io, partitura",
    "converter21": "import converter21, music21; converter21.register()",
    "music21": "import music21",
    "kernpy": "import kernpy",
    "verovio": "import verovio; verovio.enableLog(verovio.LOG_OFF); tk = verovio.toolkit();"
    " tk.setOptions({'breaks': 'none', 'inputFrom': 'humdrum'})",
}

_OURS = "kernmens.load(path, recover=True)"
_PARTITURA = "partitura.load_kern(path)"
_MUSIC21 = "music21.converter.parse(path, format='humdrum', forceSource=True, storePickle=False)"

CONTENDERS = {
    "validate": [
        Contender("kernmens", "`validate`", "assert not any(d.severity == 'error' for d in kernmens.validate(path))"),
    ],
    "load": [
        Contender("kernmens", "`load`, and each note", f"for n in {_OURS}.notes(): n.pitch.midi, n.onset, n.duration"),
        Contender("partitura", "builds its score; no checks", _PARTITURA),
        Contender("kernpy", "parses each token with ANTLR; no timeline", "assert not kernpy.load(path)[1]"),
        Contender("music21", "builds its score; no checks", _MUSIC21),
        Contender("verovio", "C++: humlib, then MEI; no layout", "assert tk.loadFile(path)"),
        Contender("converter21", "builds a music21 score; checks the rhythm", _MUSIC21),
    ],
    "table": [
        Contender("kernmens", "`tables.records`", f"kernmens.tables.records({_OURS})"),
        Contender("partitura", "a note array", f"{_PARTITURA}.note_array(include_pitch_spelling=True)"),
    ],
    "transpose": [
        Contender("kernmens", "`transform.transpose`", f"kernmens.transform.transpose({_OURS}, 'M2')"),
        Contender("verovio", "as it loads", "tk.setOptions({'transpose': 'M2'}); assert tk.loadFile(path)"),
        Contender("converter21", "with music21", f"{_MUSIC21}.transpose('M2', inPlace=True)"),
    ],
    "midi": [
        Contender("kernmens", "`midi.write`", f"kernmens.midi.write({_OURS}, io.BytesIO())"),
        Contender("partitura", "no repeats", f"partitura.save_score_midi({_PARTITURA}, io.BytesIO())"),
        Contender("verovio", "C++", "assert tk.loadFile(path) and tk.renderToMIDI()"),
        Contender("converter21", "with music21", f"music21.midi.translate.streamToMidiFile({_MUSIC21}).writestr()"),
    ],
    "musicxml": [
        Contender("kernmens", "`musicxml.write`", f"kernmens.musicxml.write({_OURS}, io.BytesIO())"),
        Contender("partitura", "from its own score", f"partitura.save_musicxml({_PARTITURA})"),
        Contender(
            "converter21", "with music21", f"music21.musicxml.m21ToXml.GeneralObjectExporter({_MUSIC21}).parse()"
        ),
    ],
}
