"""Reads, repairs, scores and guides the output of optical music recognition."""

from kernmens.omr.folders import compare_folders
from kernmens.omr.guide.decoding import Guide, GuideState
from kernmens.omr.mending.work import Edit
from kernmens.omr.normal.form import normalize
from kernmens.omr.predictions import Prediction, read
from kernmens.omr.repairing import Repair, repair
from kernmens.omr.scoring import Ratio, Scores, compare
from kernmens.omr.tokenizer import tokenize

__all__ = [
    "Edit",
    "Guide",
    "GuideState",
    "Prediction",
    "Ratio",
    "Repair",
    "Scores",
    "compare",
    "compare_folders",
    "normalize",
    "read",
    "repair",
    "tokenize",
]
