"""A validating parser for the Humdrum **kern and **mens music formats. docs/api.md is the guide."""

from kernmens.api.batch import FileResult, validate_paths
from kernmens.api.errors import InvalidScoreError
from kernmens.api.loading import dump, dumps, load, load_all, loads, validate, validate_text
from kernmens.diagnostics import Diagnostic, Fix, Related, Severity, Span
from kernmens.model.events import Chord, Event, Note, Rest, Spanner, Text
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
from kernmens.model.pitch import Pitch, Step
from kernmens.model.rhythm import Figure, Levels, MensuralValue, NoteValue, Quality
from kernmens.model.score import Score
from kernmens.model.signifiers import AccidentalMark, Articulation, Editorial, Grace, Ornament, SpannerKind, Stem, Tie
from kernmens.model.structure import Interpretation, Notation, Part, Spine, Voice

__version__ = "0.1.0"

__all__ = [
    "AccidentalMark",
    "Articulation",
    "Barline",
    "Chord",
    "Clef",
    "ClefSign",
    "Comment",
    "Diagnostic",
    "Editorial",
    "Event",
    "ExpansionList",
    "Figure",
    "FileResult",
    "Fix",
    "Grace",
    "Instrument",
    "Interpretation",
    "InvalidScoreError",
    "Key",
    "KeySignature",
    "Levels",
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
    "dump",
    "dumps",
    "load",
    "load_all",
    "loads",
    "validate",
    "validate_paths",
    "validate_text",
]
