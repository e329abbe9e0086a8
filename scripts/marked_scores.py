"""What the proofreader learns from: scores with their editors' corrections, cut into chunks."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple
from zlib import crc32

import numpy as np
from synthetic_faults import with_faults

import kernmens
from kernmens.model.pitch import Pitch, fifths_of, height_of
from kernmens.model.tokens import Token
from kernmens.proofreading.graph.features import gather
from kernmens.proofreading.graph.links import CHUNK, Links, link, pools
from kernmens.proofreading.graph.network import Graph
from kernmens.proofreading.logits import CORRECTIONS
from kernmens.proofreading.notes import Array, Notes, read_notes
from kernmens.proofreading.texture import Texture
from kernmens.reading.building.builder import reading_of

_JITTER = 32  # rows by which the edge of a chunk may move
_HELD_OUT = (3, 9)  # two tenths of the composers; in the Polish scores, none of these has a large share


class Example(NamedTuple):
    notes: Notes
    fifths: Array  # of the right pitches
    height: Array
    held_out: bool  # the same for all scores of a composer

    @property
    def answers(self) -> Array:
        """Return for each note the index of the correction that mends it, or one more than the last."""
        corrections = np.column_stack([self.fifths - self.notes.fifths, self.height - self.notes.height])
        mends = (corrections[:, None] == CORRECTIONS).all(axis=2)
        return np.where(mends.any(axis=1), mends.argmax(axis=1), len(CORRECTIONS))


class Chunk(NamedTuple):
    graph: Graph
    answers: Array


def read_example(path: Path) -> Example:
    score = kernmens.load(path, recover=True)
    notes = read_notes(reading_of(score))
    corrected = kernmens.transform.choose_reading(score, "corrected")
    tokens = {cell.position: cell.token for cell in reading_of(corrected).grid.cells}
    fifths, height = notes.fifths.copy(), notes.height.copy()
    for row, ((cell, member), *_) in enumerate(notes.members):
        token = tokens.get(cell.position, cell.token)
        if token.text != cell.token.text and (right := _mended(cell.token, token, member)):
            fifths[row], height[row] = fifths_of(right.step, right.alter), height_of(right)
    composer = score.metadata.get("COM") or ""
    author = path.name if not composer or "anon" in composer.lower() else composer
    return Example(replace(notes, members=[[]] * len(notes)), fifths, height, crc32(author.encode()) % 10 in _HELD_OUT)


def _mended(written: Token, corrected: Token, member: int) -> Pitch | None:
    old, new = ([s.pitch for s in token.subtokens if s.pitch and not s.marks.rest] for token in (written, corrected))
    source = written.subtokens[member].pitch
    if source is None or len(old) != len(new) or source in new:
        return None
    added = [pitch for pitch in new if pitch not in old]
    return min(added, key=lambda pitch: abs(pitch.midi - source.midi), default=None)


def augmented(example: Example, random: np.random.Generator) -> Example:
    """Perhaps drop parts, scale the durations or drop the figures, so that the scores are not learned by heart."""
    notes, rows, spines = example.notes, np.arange(len(example.notes)), np.unique(example.notes.spine)
    if len(spines) > 4 and random.random() < 0.6:
        kept = random.choice(spines, random.integers(3, len(spines)), replace=False)
        rows = np.flatnonzero(np.isin(notes.spine, kept))
    scale, figured = random.choice([0.5, 1, 1, 1, 2]), random.random() < 0.8
    notes = replace(notes, onset=notes.onset * scale, end=notes.end * scale)
    notes = replace(notes, figures=notes.figures & figured, figured=notes.figured & figured)
    return example._replace(notes=notes.only(rows), fifths=example.fifths[rows], height=example.height[rows])


def miscopied(example: Example, rate: float, random: np.random.Generator) -> Example:
    """Return the example with synthetic faults in place of its real ones."""
    notes = replace(example.notes, fifths=example.fifths, height=example.height)
    rate *= random.lognormal(-0.12, 0.5)
    return example._replace(notes=with_faults(notes, rate, random))


def chunks(example: Example, random: np.random.Generator) -> Iterator[Chunk]:
    """Cut an example into chunks. Their features are those of the whole score, but no link leaves a chunk."""
    texture, answers = Texture(example.notes), example.answers
    features, links, count = gather(texture), link(texture), len(answers) // (CHUNK - 2 * _JITTER) + 1
    edges = np.arange(1, count) * len(answers) // count + random.integers(-_JITTER, _JITTER, count - 1)
    for start, stop in pairwise([0, *edges, len(answers)]):
        rows = slice(start, stop)
        senders = (column[rows] for column in links)
        inner = Links(*(np.where((start <= sender) & (sender < stop), sender - start, -1) for sender in senders))
        groups = pools(example.notes.spine[rows], texture.letter[rows])
        yield Chunk(Graph(features[rows].copy(), inner, groups), answers[rows])


def batched(chunks: list[Chunk]) -> Chunk:
    """Join several chunks into one graph."""
    graphs, answers = zip(*chunks, strict=True)
    starts = np.cumsum([0, *map(len, answers[:-1])])
    firsts = np.cumsum([0, *(graph.pools.max() + 1 for graph in graphs[:-1])])
    links = (
        [np.where(senders < 0, -1, senders + start) for senders in graph.links]
        for graph, start in zip(graphs, starts, strict=True)
    )
    graph = Graph(
        np.concatenate([graph.features for graph in graphs]),
        Links(*map(np.concatenate, zip(*links, strict=True))),
        np.concatenate([graph.pools + first for graph, first in zip(graphs, firsts, strict=True)]),
    )
    return Chunk(graph, np.concatenate(answers))
