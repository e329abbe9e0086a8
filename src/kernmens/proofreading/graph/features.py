"""The features of the graph network: what surrounds each note, as a row of bytes.

Most of it is windows on the line of fifths with the note in the middle, so a piece and its transposition look alike.
"""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from kernmens.proofreading.figured_bass import PLAIN
from kernmens.proofreading.lines import mix
from kernmens.proofreading.notes import HEIGHTS, Array
from kernmens.proofreading.texture import FAR, PASSAGE, PLACES, SPANS, ZERO, Texture, window

_NEAR = 7  # places on each side
_COUNTS = (np.log1p(np.arange(16)) / np.log(16) * 255).astype(np.uint8)


def gather(texture: Texture) -> Array:
    """The model is made for these columns in this order, so it must be trained again after any change to them."""
    groups = (_harmony, _accidentals, _melody, _parallels, _figured_bass, _rhythm, _notation)
    columns = [column.reshape(len(column), -1) for group in groups for column in group(texture)]
    return np.concatenate([_bytes(column) for column in columns], axis=1)


def _bytes(shares: Array) -> Array:
    if shares.dtype == np.uint8:
        return shares
    found: Array = shares * np.uint8(255) if shares.dtype == bool else (shares.clip(0, 1) * 255).astype(np.uint8)
    return found


def _points(offsets: Array, weights: Array, reach: int) -> Array:
    """Return a window for each row, with these weights at one offset or several. Far ones come at its edge."""
    found = np.zeros((len(offsets), 2 * reach + 1), dtype=np.uint8)
    rows = np.arange(len(offsets)).reshape(-1, *[1] * (offsets.ndim - 1))
    found[rows, np.minimum(np.maximum(offsets, -reach), reach) + reach] = _bytes(weights)
    return found


def _share(weights: Array) -> Array:
    weights = np.maximum(0, weights.astype(np.float32))
    found: Array = np.sqrt(weights / (weights.sum(axis=1, keepdims=True) / 2 + 1e-3))
    return found


def _harmony(texture: Texture) -> Iterator[Array]:
    """Yield the other notes that sound with it, before it and after it, and the bass of each."""
    notes, first, stop, place = texture.notes, texture.first, texture.stop, texture.place
    sounding, total = texture.held, texture.total
    at_onset, at_end = window(total, first, place), window(total, stop, place)
    during = ((at_end - at_onset) / np.maximum(1e-6, notes.end - notes.onset)[:, None]).astype(np.float32)
    for counts in (window(sounding, first, place), window(texture.struck, first, place), during):
        counts[:, FAR] -= texture.timed
        yield np.sqrt(np.maximum(0, counts) / 5)
    levels = _bytes(np.sqrt(sounding / 5))
    yield from (window(levels, slices, place) for slices in (first - 1, stop))  # the last slice is silent
    for early, late in (texture.around(span) for span in SPANS):
        yield from map(_share, (at_onset - window(total, early, place), window(total, late, place) - at_end))
    early, late = texture.around(PASSAGE)
    yield _share(window(total, late, place) - window(total, early, place))
    spines = np.bincount(notes.spine * PLACES + place, minlength=(notes.spine.max() + 1) * PLACES)
    yield window(_bytes(_share(spines.reshape(-1, PLACES))), notes.spine, place)
    for rows in (texture.lowest[slices] for slices in (first - 1, first, stop)):
        yield _points(place[rows] - place, rows >= 0, FAR)
    others = window(np.pad(texture.by_height >= 0, ((0, 0), (8, 8))), first, notes.height + 8, 8)
    top = HEIGHTS - 1 - (texture.by_height[:, ::-1] >= 0).argmax(axis=1)
    yield from (others, np.log1p(sounding.sum(axis=1))[first] / 3)
    outer = np.column_stack([notes.height - notes.height[texture.lowest[first]], top[first] - notes.height])
    yield from (outer <= 0, outer / 28)


def _accidentals(texture: Texture) -> Iterator[Array]:
    """Yield how each letter is altered nearby. An accidental that is printed is seldom wrong."""
    notes, place = texture.notes, texture.place
    for rows in texture.nearest_by_letter.values():
        nearness = (rows >= 0) / np.sqrt(1 + np.abs(notes.onset[rows] - notes.onset[:, None]))
        yield _points(place[rows] - place[:, None], nearness, FAR - 1)
    printed = np.flatnonzero(texture.printed)
    sounding = texture.sounding(printed, place[printed])
    yield window(sounding > 0, texture.first, place)
    total, (early, late) = texture.totals(sounding), texture.around(SPANS[-1])
    for start, stop in ((early, texture.first), (texture.stop, late)):
        lasted = (window(total, stop, place, _NEAR + 1) - window(total, start, place, _NEAR + 1)).astype(np.float32)
        yield np.sqrt(np.maximum(0, lasted) / 3)


def _melody(texture: Texture) -> Iterator[Array]:
    notes, lines = texture.notes, texture.lines
    for rows in (lines.at[-1], lines.at[1], lines.at[-2], lines.at[2], *lines.turns):
        yield _points(notes.fifths[rows] - notes.fifths, rows >= 0, 10)
        yield _points(notes.height[rows] - notes.height, rows >= 0, 8)
    for rows in (lines.at[-3], lines.at[3], lines.at[-4], lines.at[4]):
        yield _points(notes.height[rows] - notes.height, rows >= 0, 3)


def _parallels(texture: Texture) -> Iterator[Array]:
    """Yield the pitches of the other notes that lie in the same figure, elsewhere or at the same time."""
    notes, lines, first = texture.notes, texture.lines, texture.first
    lengths = mix(notes.strength, ((notes.end - notes.onset).clip(max=1e4) * 96).astype(np.int64))

    def letter(rows: Array) -> Array:
        return np.where(rows < 0, -1, texture.letter[rows])

    def letters(*distances: int) -> Array:
        return reduce(mix, (letter(lines.at[distance]) for distance in distances), np.zeros_like(first))

    def votes(key: Array, shift: Array | int = 0) -> Array:
        return _tally(key, np.clip(texture.place - shift, 0, PLACES - 1), _NEAR)

    def elsewhere(key: Array, shift: Array | int = 0) -> Array:
        found: Array = votes(key, shift) - votes(mix(key, first), shift)
        return found

    yield from (elsewhere(key, shift) for key, shift in lines.melodic_figures)
    for distances in ((-2, -1, 1, 2), (-1, 1), (-3, -2, -1), (1, 2, 3)):  # the parts that double it
        yield votes(mix(letters(*distances), first))
    for distances in ((-4, -3, -2, -1), (1, 2, 3, 4)):  # one side may hold another fault
        yield elsewhere(mix(letters(*distances), lengths))
    bass = letter(texture.lowest[first - 1]) * 8 + letter(texture.lowest[texture.stop])
    yield votes(reduce(mix, (letters(-1, 1), lengths, bass, notes.spine)))
    before, after = lines.at[-1], lines.at[1]
    steps = {distance: notes.height[rows] - notes.height[before] for distance, rows in lines.at.items()}
    across = np.where((before < 0) | (after < 0), texture.rows + HEIGHTS, steps[1])
    in_thirds = reduce(mix, (across, first, first[before], first[after]))
    in_sequence = reduce(mix, (across, lengths, steps[-2], steps[2], steps[-3]))
    yield from (_tally(key, steps[0].clip(-20, 20) + ZERO, 3) for key in (in_thirds, in_sequence))


def _tally(key: Array, columns: Array, reach: int) -> Array:
    """Count for each row how many others with its key are in each of the columns around it."""
    _, group, counts = np.unique(key, return_inverse=True, return_counts=True)
    shared: Array = counts > 1
    group = (np.cumsum(shared) * shared)[group]  # those that are alone make one group, which counts for nothing
    table = np.bincount(group * PLACES + columns, minlength=(shared.sum() + 1) * PLACES).reshape(-1, PLACES)
    table[0] = 0
    others = window(table, group, columns, reach)
    others[:, reach] -= 1
    found: Array = _COUNTS.take(others, mode="clip")
    return found


def _figured_bass(texture: Texture) -> Iterator[Array]:
    """Yield the bass, the notes that its plain figures ask for, and those that its figures with a sign ask for."""
    notes, place = texture.notes, texture.place
    rows, interval, sign = np.nonzero(notes.figures)
    letter = (texture.letter[rows] + 2 * interval) % 7
    signed = notes.signature[rows, letter]
    alter = np.choose(sign, [signed, np.where(signed < 0, 0, 1), np.where(signed > 0, 0, -1), 0])
    asked, bass = letter - 1 + 7 * alter + ZERO, np.flatnonzero(notes.figured)
    plain = sign == PLAIN
    for holders, places in ((bass, place[bass]), (rows[plain], asked[plain]), (rows[~plain], asked[~plain])):
        if len(holders):
            yield window(texture.sounding(holders, places) > 0, texture.first, place, _NEAR)
        else:
            yield np.zeros((len(notes), 2 * _NEAR + 1), dtype=np.uint8)
    yield from (notes.figured, notes.figures.sum(axis=2) > 0)


def _rhythm(texture: Texture) -> Iterator[Array]:
    notes, lines = texture.notes, texture.lines
    before, after = lines.at[-1], lines.at[1]
    lengths = np.log2(np.clip(notes.end - notes.onset, 1 / 32, 32))
    yield from (notes.strength[:, None] == np.arange(5), np.round(lengths).clip(-3, 2)[:, None] == np.arange(-3, 3))
    yield from ((lengths[rows] - lengths) / 4 + 0.5 for rows in (before, after))
    yield from ((before < 0) | (notes.end[before] < notes.onset), (after < 0) | (notes.onset[after] > notes.end))
    yield from (notes.strength[before] / 4, notes.strength[after] / 4, ~texture.timed, ~texture.timed[before])
    yield from (lines.chord > 1, lines.chord / 5, (texture.stop - texture.first) / 8)


def _notation(texture: Texture) -> Iterator[Array]:
    """A wrong note is mostly one that prints no accidental, where it should."""
    notes, alter, signed, first = texture.notes, texture.alter, texture.signed, texture.first
    marked, sharps, every = notes.natural | notes.shown, notes.signature.sum(axis=1), np.ones(len(notes), dtype=bool)
    yield from (notes.natural, notes.shown, notes.hidden, notes.invisible, texture.needs_sign)
    yield from (alter > 0, alter < 0, alter > signed, alter < signed, (notes.height - 10) / 40)
    yield from (_points(notes.fifths - 2, every, _NEAR), _points(notes.fifths - sharps - 2, every, 9))
    others = _means(first, sharps)  # a part may have another signature than the rest
    yield from (sharps > others, sharps < others, _means(notes.spine, notes.height) / -20 + notes.height / 20 + 0.5)
    for habit in (marked[texture.needs_sign], texture.needs_sign, notes.hidden, texture.lines.chord > 1):
        yield np.full(len(notes), np.sqrt(habit.sum() / max(1, len(habit))))  # the habits of the whole score
    for rows in texture.same_letter.values():
        same = notes.height[rows] == notes.height, notes.measure[rows] == notes.measure
        yield np.column_stack([*same, marked[rows] | texture.needs_sign[rows]]) & (rows >= 0)[:, None]


def _means(groups: Array, values: Array) -> Array:
    found: Array = np.bincount(groups, values)[groups] / np.bincount(groups)[groups]
    return found
