"""Follows the beams of a decoder, which asks about each by all its token ids."""

from collections import OrderedDict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from kernmens.omr.guide.decoding import GuideState

_REMEMBERED = 4096  # beams
_TRIED = 16  # of the likeliest tokens, near the limit of length
# No ending is longer than this many tokens for each column, and this many more.
_ENDING_FOR_A_COLUMN, _ENDING_BESIDE = 16, 48


@dataclass(slots=True)
class _Beam:
    state: "GuideState | None"  # None after a token that was not allowed
    ending: list[int]  # the way to finish that it has begun. One that is sought afresh at each step can go in circles


class Beams:
    """Each beam's ids start with `prompt_length` of the prompt, which are passed over."""

    def __init__(self, start: "GuideState", prompt_length: int) -> None:
        self._start, self._prompt_length, guide = start, prompt_length, start._guide
        self._beams: OrderedDict[tuple[int, ...], _Beam] = OrderedDict()
        pads = [index for index, token in enumerate(guide.vocabulary) if token.lower() == "<pad>"]
        self._padding = [*guide._ends, *pads, guide._navigator.newline or 0][:1]

    def allowed(self, ids: Sequence[int]) -> list[int]:
        """Return the tokens that may follow. A beam that is dead or has ended is still asked, and gets one."""
        state = self._beam(ids).state
        return list(state.allowed() if state else ()) or self._padding

    def allowed_within(self, ids: Sequence[int], limit: int, score: Callable[[int], float]) -> list[int]:
        """Return the tokens after which the text can end within `limit` new ones. Near it, only the best are tried."""
        beam, left = self._beam(ids), limit - (len(ids) - self._prompt_length)
        if (state := beam.state) is None or not state.allowed():
            return self._padding
        columns = max(len(state._place.columns), len(state._place.kinds))
        if left > _ENDING_FOR_A_COLUMN * columns + _ENDING_BESIDE:
            return list(state.allowed())
        beam.ending = beam.ending or state.completion()
        likeliest = sorted(state.allowed(), key=score, reverse=True)[:_TRIED]
        fitting = {token for token in likeliest if len(state.advance(token).completion()) < left}
        return sorted(fitting.union(beam.ending[:1])) or self._padding

    def _beam(self, ids: Sequence[int]) -> _Beam:
        key = tuple(ids[self._prompt_length :])
        known = key[:-1] if key and key[:-1] in self._beams else ()
        beam = self._beams.get(known) or _Beam(self._start, [])
        for token in key[len(known) :]:
            ending = beam.ending[1:] if beam.ending[:1] == [token] else []
            beam = _Beam(beam.state and beam.state._after(token), ending)
        self._beams[key] = beam
        while len(self._beams) > _REMEMBERED:
            self._beams.popitem(last=False)
        return beam
