"""A validating parser for the Humdrum **kern and **mens music formats. docs/api.md is the guide."""

import importlib

TYPE_CHECKING = False  # `python -m kernmens` would look for `typing` in the current folder; see __main__.py

if TYPE_CHECKING:
    from kernmens import edit as edit
    from kernmens import midi as midi
    from kernmens import musicxml as musicxml
    from kernmens import notations as notations
    from kernmens import omr as omr
    from kernmens import proofreading as proofreading
    from kernmens import render as render
    from kernmens import tables as tables
    from kernmens import transform as transform
    from kernmens.analysis.comparing import Difference, DifferenceKind, diff
    from kernmens.analysis.searching import Match, search
    from kernmens.diagnostics import Diagnostic, Fix, Related, Severity, Span
    from kernmens.loading.errors import ConversionError, InvalidScoreError
    from kernmens.loading.many_files import FileResult, validate_paths
    from kernmens.loading.scores import dump, dumps, load, load_all, loads
    from kernmens.loading.validating import validate, validate_text
    from kernmens.model.degrees import Degree
    from kernmens.model.events import Chord, Event, Note, Rest, Spanner, Text
    from kernmens.model.groups import Slice, Word
    from kernmens.model.interpretations import (
        Barline,
        Clef,
        ClefSign,
        ExpansionList,
        Instrument,
        Key,
        KeySignature,
        Mensuration,
        Meter,
        Mode,
        PartNumbers,
        SectionLabel,
        StaffNumbers,
        Tempo,
        Transposition,
    )
    from kernmens.model.measure import Measure
    from kernmens.model.metadata import Comment, Metadata, Reference
    from kernmens.model.pitch import Interval, Pitch, Step
    from kernmens.model.rhythm import Figure, Levels, MensuralValue, Notation, NoteValue, Quality
    from kernmens.model.score import Score
    from kernmens.model.signifiers import (
        AccidentalMark,
        Articulation,
        Editorial,
        Grace,
        Ornament,
        SpannerKind,
        Stem,
        Tie,
    )
    from kernmens.model.structure import Interpretation, Part, Spine, Voice

__version__ = "0.1.0"

__all__ = [
    "AccidentalMark",
    "Articulation",
    "Barline",
    "Chord",
    "Clef",
    "ClefSign",
    "Comment",
    "ConversionError",
    "Degree",
    "Diagnostic",
    "Difference",
    "DifferenceKind",
    "Editorial",
    "Event",
    "ExpansionList",
    "Figure",
    "FileResult",
    "Fix",
    "Grace",
    "Instrument",
    "Interpretation",
    "Interval",
    "InvalidScoreError",
    "Key",
    "KeySignature",
    "Levels",
    "Match",
    "Measure",
    "MensuralValue",
    "Mensuration",
    "Metadata",
    "Meter",
    "Mode",
    "Notation",
    "Note",
    "NoteValue",
    "Ornament",
    "Part",
    "PartNumbers",
    "Pitch",
    "Quality",
    "Reference",
    "Related",
    "Rest",
    "Score",
    "SectionLabel",
    "Severity",
    "Slice",
    "Span",
    "Spanner",
    "SpannerKind",
    "Spine",
    "StaffNumbers",
    "Stem",
    "Step",
    "Tempo",
    "Text",
    "Tie",
    "Transposition",
    "Voice",
    "Word",
    "diff",
    "dump",
    "dumps",
    "load",
    "load_all",
    "loads",
    "search",
    "validate",
    "validate_paths",
    "validate_text",
]

# Each name loads with its module on first use, so that a program pays only for what it needs.
_MODULES = {
    "loading.many_files": ("FileResult", "validate_paths"),
    "loading.errors": ("ConversionError", "InvalidScoreError"),
    "loading.scores": ("dump", "dumps", "load", "load_all", "loads"),
    "loading.validating": ("validate", "validate_text"),
    "diagnostics": ("Diagnostic", "Fix", "Related", "Severity", "Span"),
    "model.events": ("Chord", "Event", "Note", "Rest", "Spanner", "Text"),
    "model.interpretations": (
        "Barline",
        "Clef",
        "ClefSign",
        "ExpansionList",
        "Instrument",
        "Key",
        "KeySignature",
        "Mensuration",
        "Meter",
        "Mode",
        "PartNumbers",
        "SectionLabel",
        "StaffNumbers",
        "Tempo",
        "Transposition",
    ),
    "model.measure": ("Measure",),
    "model.metadata": ("Comment", "Metadata", "Reference"),
    "model.pitch": ("Interval", "Pitch", "Step"),
    "model.rhythm": ("Figure", "Levels", "MensuralValue", "Notation", "NoteValue", "Quality"),
    "model.score": ("Score",),
    "model.signifiers": (
        "AccidentalMark",
        "Articulation",
        "Editorial",
        "Grace",
        "Ornament",
        "SpannerKind",
        "Stem",
        "Tie",
    ),
    "model.structure": ("Interpretation", "Part", "Spine", "Voice"),
    "model.degrees": ("Degree",),
    "model.groups": ("Slice", "Word"),
    "analysis.searching": ("Match", "search"),
    "analysis.comparing": ("Difference", "DifferenceKind", "diff"),
}
_PACKAGES = ("edit", "midi", "musicxml", "notations", "omr", "proofreading", "render", "tables", "transform")

if not TYPE_CHECKING:  # or type checkers would accept any name

    def __getattr__(name: str) -> object:
        if name in _PACKAGES:
            return importlib.import_module(f"kernmens.{name}")
        module = next((module for module, names in _MODULES.items() if name in names), None)
        if module is None:
            raise AttributeError(f"module 'kernmens' has no attribute {name!r}")
        globals()[name] = getattr(importlib.import_module(f"kernmens.{module}"), name)
        return globals()[name]


def __dir__() -> list[str]:
    return [*__all__, *_PACKAGES, "__version__"]
