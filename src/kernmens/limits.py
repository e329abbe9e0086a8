"""Bounds on input, far above real use. docs/limits.md gives the reason for each."""

from typing import Final

MAX_SIZE: Final = 64 * 1024 * 1024  # bytes of a file, or characters of a text; `max_size=` raises it
MAX_SPINES: Final = 1000  # side by side on one line
MAX_NOTE_LENGTH: Final = 100  # characters of one note, rest or barline
MAX_CHORD_NOTES: Final = 100
MAX_INTERPRETATION_LENGTH: Final = 10_000
MAX_DIGITS: Final = 6  # of one number
MAX_DOTS: Final = 16
MAX_GRID: Final = 10**40  # equal parts of a quarter note that it takes to place every note of a file
MAX_PLAYED_LINES: Final = 500_000  # of a score with its repeats written out, unless that only doubles it
MAX_DIAGNOSTICS: Final = 10_000  # of each severity, for one file
