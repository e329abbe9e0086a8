from kernmens import (
    edit as edit,
    grammar as grammar,
    mei as mei,
    midi as midi,
    musicxml as musicxml,
    notations as notations,
    omr as omr,
    proofreading as proofreading,
    render as render,
    rules as rules,
    tables as tables,
    transform as transform,
)
from kernmens.analysis.comparing import diff as diff
from kernmens.analysis.differences import Difference as Difference, DifferenceKind as DifferenceKind
from kernmens.analysis.searching import Match as Match, search as search
from kernmens.diagnostics import (
    Diagnostic as Diagnostic,
    Fix as Fix,
    Related as Related,
    Severity as Severity,
    Span as Span,
)
from kernmens.loading.errors import ConversionError as ConversionError, InvalidScoreError as InvalidScoreError
from kernmens.loading.many_files import FileResult as FileResult, validate_paths as validate_paths
from kernmens.loading.mapping import ScoreResult as ScoreResult, map_scores as map_scores
from kernmens.loading.scores import dumps as dumps, load as load, load_all as load_all, loads as loads
from kernmens.loading.validating import validate as validate, validate_text as validate_text
from kernmens.model.degrees import Degree as Degree
from kernmens.model.direction import Direction as Direction
from kernmens.model.events import Chord as Chord, Event as Event, Note as Note, Rest as Rest, Spanner as Spanner
from kernmens.model.groups import Slice as Slice, Syllable as Syllable, Word as Word
from kernmens.model.interpretations import (
    Barline as Barline,
    Clef as Clef,
    ClefSign as ClefSign,
    ExpansionList as ExpansionList,
    Instrument as Instrument,
    Key as Key,
    KeySignature as KeySignature,
    Mensuration as Mensuration,
    Meter as Meter,
    Mode as Mode,
    PartNumbers as PartNumbers,
    SectionLabel as SectionLabel,
    StaffNumbers as StaffNumbers,
    Tempo as Tempo,
    Transposition as Transposition,
)
from kernmens.model.layout import LayoutComment as LayoutComment
from kernmens.model.markings import (
    BassFigure as BassFigure,
    ChordSymbol as ChordSymbol,
    DirectionKind as DirectionKind,
    Dynamic as Dynamic,
    FiguredBass as FiguredBass,
    Fingering as Fingering,
    Harmony as Harmony,
    Lyric as Lyric,
)
from kernmens.model.measure import Measure as Measure
from kernmens.model.metadata import Comment as Comment, Metadata as Metadata, Reference as Reference
from kernmens.model.pitch import Interval as Interval, Pitch as Pitch, Step as Step
from kernmens.model.rhythm import (
    Figure as Figure,
    Levels as Levels,
    MensuralValue as MensuralValue,
    Notation as Notation,
    NoteValue as NoteValue,
    Quality as Quality,
)
from kernmens.model.score import Score as Score
from kernmens.model.signifiers import (
    AccidentalMark as AccidentalMark,
    Articulation as Articulation,
    Editorial as Editorial,
    Grace as Grace,
    Ornament as Ornament,
    SpannerKind as SpannerKind,
    Stem as Stem,
    Tie as Tie,
)
from kernmens.model.structure import Interpretation as Interpretation, Part as Part, Spine as Spine, Voice as Voice
from kernmens.model.texts import Text as Text
from kernmens.writing.saving import dump as dump

__version__: str
