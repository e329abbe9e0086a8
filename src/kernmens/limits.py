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
MAX_SARIF_RESULTS: Final = 25_000  # GitHub refuses a run with more
MAX_ENGRAVED: Final = 300  # measures in a report
MAX_ENGRAVING_TIME: Final = 60  # seconds for them all

# MusicXML and MEI. Its text has the limit of any file, packed and unpacked, and its music those of the other notations.
MAX_ELEMENTS: Final = 2_000_000
MAX_ARCHIVE_ENTRIES: Final = 1000

# The other notations.
MAX_PROGRAM_SIZE: Final = 1024 * 1024  # bytes of a file, or characters of a text; `max_size=` raises it
MAX_NESTING: Final = 100  # repeats, operators, brackets, forms or YAML collections inside one another
MAX_EVENTS: Final = 200_000  # notes, rests and MIDI messages of a piece, with its repeats played
MAX_MEASURES: Final = 50_000
MAX_TRACKS: Final = 128  # files of one sequencer piece
MAX_VOICES: Final = 32  # of one part: notes that overlap and make no chord
MAX_WRITTEN: Final = 4_000_000  # fields and chord notes of the **kern that is written
MAX_STEPS: Final = 500_000  # operations of a Markov program, draws of its search, or values that YAML aliases stand for
