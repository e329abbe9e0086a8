"""A validating parser for the Humdrum **kern and **mens music formats. docs/api.md is the guide.

This module imports nothing but `importlib` and `sys`, since `python -m kernmens` runs it while the current folder is
still on the import path. `__init__.pyi` gives the same names to type checkers.
"""

import importlib
import sys

from kernmens.migrations.old_modules import OldModuleFinder

__version__ = "0.2.0"

# Each name loads with its module on first use, so that a program pays only for what it needs.
_NAMES = {
    "analysis.comparing": "diff",
    "analysis.differences": "Difference DifferenceKind",
    "analysis.searching": "Match search",
    "diagnostics": "Diagnostic Fix Related Severity Span",
    "loading.errors": "ConversionError InvalidScoreError",
    "loading.many_files": "FileResult validate_paths",
    "loading.mapping": "ScoreResult map_scores",
    "loading.scores": "dumps load load_all loads",
    "loading.validating": "validate validate_text",
    "model.degrees": "Degree",
    "model.direction": "Direction",
    "model.events": "Chord Event Note Rest Spanner",
    "model.groups": "Slice Syllable Word",
    "model.interpretations": "Barline Clef ClefSign ExpansionList Instrument Key KeySignature Mensuration "
    "Meter Mode PartNumbers SectionLabel StaffNumbers Tempo Transposition",
    "model.layout": "LayoutComment",
    "model.markings": "BassFigure ChordSymbol DirectionKind Dynamic FiguredBass Fingering Harmony Lyric",
    "model.measure": "Measure",
    "model.metadata": "Comment Metadata Reference",
    "model.pitch": "Interval Pitch Step",
    "model.rhythm": "Figure Levels MensuralValue Notation NoteValue Quality",
    "model.score": "Score",
    "model.signifiers": "AccidentalMark Articulation Editorial Grace Ornament SpannerKind Stem Tie",
    "model.structure": "Interpretation Part Spine Voice",
    "model.texts": "Text",
    "writing.saving": "dump",
}
_PACKAGES = (
    *("edit", "grammar", "mei", "midi", "musicxml", "notations", "omr"),
    *("proofreading", "render", "rules", "tables", "transform"),
)
_MODULE_OF = {name: module for module, names in _NAMES.items() for name in names.split()}

__all__ = sorted(_MODULE_OF)

sys.meta_path.append(OldModuleFinder())


def __getattr__(name: str) -> object:
    if name in _PACKAGES:
        return importlib.import_module(f"kernmens.{name}")
    if name not in _MODULE_OF:
        raise AttributeError(f"module 'kernmens' has no attribute {name!r}")
    globals()[name] = getattr(importlib.import_module(f"kernmens.{_MODULE_OF[name]}"), name)
    return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, *_PACKAGES, "__version__"]
