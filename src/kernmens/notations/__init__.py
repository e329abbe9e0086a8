"""Compiles four other text notations to **kern and MIDI. docs/notations.md is the guide."""

from kernmens.notations.composition import Composition, NotationError
from kernmens.notations.loading import Language, load, loads, validate, validate_text
from kernmens.notations.markov.corpus import Corpus

__all__ = ["Composition", "Corpus", "Language", "NotationError", "load", "loads", "validate", "validate_text"]
