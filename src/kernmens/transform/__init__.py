"""Transformations. Each returns a new, valid score, and leaves the tokens that it need not touch as they were."""

from kernmens.transform.canonical import canonicalize
from kernmens.transform.concatenation import join
from kernmens.transform.filters import run_filters
from kernmens.transform.kern_to_mens import to_mens
from kernmens.transform.mens_to_kern import to_kern
from kernmens.transform.mensural_spelling import respell
from kernmens.transform.numbering import renumber
from kernmens.transform.readings import choose_reading
from kernmens.transform.scoring_up import score_up
from kernmens.transform.selection import select_parts, select_spines
from kernmens.transform.splicing import excerpt, expand_repeats
from kernmens.transform.stripping import strip
from kernmens.transform.transposition import transpose, transpose_to
from kernmens.transform.written_pitch import to_concert_pitch, to_written_pitch

__all__ = [
    "canonicalize",
    "choose_reading",
    "excerpt",
    "expand_repeats",
    "join",
    "renumber",
    "respell",
    "run_filters",
    "score_up",
    "select_parts",
    "select_spines",
    "strip",
    "to_concert_pitch",
    "to_kern",
    "to_mens",
    "to_written_pitch",
    "transpose",
    "transpose_to",
]
