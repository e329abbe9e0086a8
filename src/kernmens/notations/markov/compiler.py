"""From a Markov program to timed notes."""

from fractions import Fraction
from random import Random

from kernmens.notations.markov.corpus import LOWEST, Corpus
from kernmens.notations.markov.machine import plan
from kernmens.notations.markov.search import choose
from kernmens.notations.source import Source
from kernmens.writing.timed.music import ZERO, Music, Player, Tonality, Tone, spelled

_TEMPO = Fraction(100)


def compile_markov(source: Source, corpus: Corpus | None, seed: int) -> Music | None:
    """With no corpus, the program is only checked."""
    planned = plan(source)
    pairs = choose(planned.draws, corpus, Random(seed), source) if planned and corpus else None
    if planned is None or pairs is None:
        return None
    upper, lower = (Player(name, source, planned.outputs[0].span) for name in ("Upper", "Lower"))
    music = Music([upper, lower], ZERO, {ZERO: _TEMPO}, seed=seed)
    previous = None
    for fragment, shift, span in planned.outputs:
        key = Tonality((shift * 7 + 5) % 12 - 5)
        if key != previous:
            music.keys[music.end] = previous = key
        for draw in fragment.draws():
            for player, value in zip((lower, upper), pairs[draw], strict=True):
                player.tones.append(Tone(music.end, Fraction(1), spelled(LOWEST + value + shift, key), span))
            music.end += 1
    return music
