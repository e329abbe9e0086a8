"""What one score gives to a data set."""

import hashlib
import re
from typing import NamedTuple

from kernmens.loading.scores import dumps
from kernmens.model.metadata import unnumbered_code
from kernmens.model.score import Score

_RIGHTS = ("YEC", "YEM", "YEN", "YEP", "EED", "ENC")  # copyright, licence, country, publisher, editor and encoder
_WORK = ("OPS", "OPR", "SCT", "OTL")  # opus, parent work, catalogue number and title: the first that is there counts
_PART_NAME = re.compile(r"([^/]+[-_][^/]+)[-_][A-Za-z]+\.\w+$")  # as in `lasso_matona_tenor.mns`


class Sample(NamedTuple):
    """The label of one image."""

    transcription: str
    tokens: str  # with spaces between them, since a list for each image of a large data set would fill the memory
    first_measure: int  # as the source numbers it
    last_measure: int


class Entry(NamedTuple):
    key: str  # a digest of the score's text
    source: str  # its path, from the folder that was named
    work: str
    rights: list[str]  # its reference records about them
    samples: list[Sample]
    skipped: list[str]  # what failed, and why

    def image_names(self) -> list[str]:
        stem = re.sub(r"[^A-Za-z0-9]+", "-", self.source.rpartition("/")[2].rpartition(".")[0]).strip("-")[:60]
        return [f"{stem or 'score'}-{self.key}-{number:03}.png" for number in range(1, len(self.samples) + 1)]


def key_of(score: Score) -> str:
    return hashlib.sha256(dumps(score).encode(errors="replace")).hexdigest()[:12]


def rights_of(score: Score) -> list[str]:
    return [f"{r.key}: {r.expanded}" for r in score.metadata.records if unnumbered_code(r.key) in _RIGHTS and r.value]


def work_of(score: Score, source: str) -> str:
    """Name the work of which a score is a movement, a part or an edition. If it does not say, its path must."""
    values = {
        unnumbered_code(r.key): r.expanded for r in reversed(score.metadata.records) if r.value and not r.translated
    }
    if (name := next((values[code] for code in _WORK if code in values), None)) is None:
        return _PART_NAME.sub(r"\1", source)
    return ": ".join(" ".join(re.findall(r"\w+", text.casefold())) for text in (values.get("COM"), name) if text)
