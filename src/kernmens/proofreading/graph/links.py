"""The edges of the graph: between which notes messages pass."""

from typing import NamedTuple

import numpy as np

from kernmens.proofreading.notes import Array
from kernmens.proofreading.texture import PLACES, Texture, window

CHUNK = 512  # rows that are pooled together
REACH = 9  # places on each side, among the notes that sound with one


class Links(NamedTuple):
    """Each field holds, for each row, the rows that send it a message, or -1."""

    line: Array  # the note before it and the note after
    related: Array  # on each side, the next at another height and the next of its letter; its double; the bass
    others: Array  # those that sound with it, by interval, and the nearest of each other letter on each side


def link(texture: Texture) -> Links:
    lines, rows, letter = texture.lines, texture.rows, texture.letter
    letters = rows[:, None], (letter[:, None] + np.arange(1, 7)) % 7
    sounding = window(texture.by_place, texture.first, texture.place, REACH)
    return Links(
        np.column_stack([lines.at[-1], lines.at[1]]),
        np.column_stack([*lines.turns, *texture.same_letter.values(), _twins(texture), texture.lowest[texture.first]]),
        np.column_stack([sounding, *(texture.nearest_by_letter[False, side][letters] for side in (-1, 1))]),
    )


def _twins(texture: Texture) -> Array:
    """The notes that start together on one pitch, in any octave, make a ring."""
    keys = texture.first * PLACES + texture.place
    order = np.argsort(keys, kind="stable")
    keys = keys[order]
    following = np.where(np.diff(keys, append=-1) == 0, texture.rows + 1, np.searchsorted(keys, keys))
    found = np.empty_like(order)
    found[order] = np.where(following == texture.rows, -1, order[following])
    return found


def pools(spine: Array, letter: Array) -> Array:
    """Number for each row three groups within its chunk: the whole chunk, its letter, and its spine."""
    chunk = np.arange(len(spine)) // CHUNK
    spines = np.unique(chunk * (spine.max() + 1) + spine, return_inverse=True)[1]
    return np.column_stack([chunk * 8, chunk * 8 + 1 + letter, chunk[-1] * 8 + 8 + spines])
