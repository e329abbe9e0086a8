"""Humdrum's instrument codes in General MIDI. Programs count from 0, and each instrument gets the nearest in sound."""

import re
from bisect import bisect_right
from collections.abc import Iterable

from kernmens.model.events import Note
from kernmens.model.internals import address_of
from kernmens.model.interpretations import ClefSign, Instrument

# With `DRUMS`, the 172 codes of the Humdrum reference. The first of a program is the one that is written for it.
_CODES_BY_PROGRAM = {
    0: "piano forte",
    4: "rhode",
    6: "cemba",
    7: "clavi",
    8: "clest",
    9: "glock",
    11: "vibra",
    12: "marim",
    13: "xylo",
    14: "chime caril campn",
    15: "dulc psalt zithr",
    16: "hammd",
    19: "organ porta",
    20: "reedo physh sheng sho",
    21: "accor ctina",
    22: "armon",
    23: "bando",
    24: "guitr liuto archl tiorb cetra mando ukule ud quitr tanbr",
    27: "eguit",
    33: "bguit",
    40: "violn violp rebec kit",
    41: "viola viold viols violt",
    42: "cello violb",
    43: "cbass",
    46: "arpa",
    47: "timpa",
    52: "vox soprn mezzo calto alto ctenor tenor barit bass feme male nfant recit lyrsp drmsp colsp heltn lyrtn bspro "
    "bscan false castr",
    56: "tromp cornt corno flugh sxhS",
    57: "tromt tromb",
    58: "tuba ophic serp sxhR sxhB sxhC",
    60: "cor sxhA sxhT",
    64: "saxS saxN",
    65: "saxA",
    66: "saxT",
    67: "saxR saxB saxC",
    68: "oboe oboeD chlms chlma chlmt krums kruma",
    69: "cangl krumt",
    70: "fagot fag_c krumb rackt sarus",
    71: "clars clarp clara clarb baset calam",
    72: "picco fife",
    73: "flt flt_a flt_b bansu",
    74: "fltds fltda fltdt fltdb fltdn",
    75: "panpi",
    77: "shaku nokan",
    79: "ocari",
    80: "synth",
    82: "calpe",
    104: "sitar sarod tambu vina",
    105: "banjo",
    106: "shami biwa pipa",
    107: "koto komun qin",
    109: "bagpI bagpS cornm",
    110: "kokyu hurdy",
    111: "zurna hichi piri",
    114: "steel",
}
# In no reference. Published files have some, and earlier conversions wrote or played the others.
_OTHER_CODES = {
    0: "klav",
    6: "harps virgi",
    8: "celes",
    21: "concr",
    24: "teorb vihuela oud",
    40: "violin",
    42: "gamba",
    43: "viole violo",
    46: "harp",
    52: "canto cant coro treble lead",
    56: "clrno piccot bugle",
    57: "troma tromn sack",
    60: "cornu",
    70: "dulcian",
    71: "clar basset",
}
PROGRAMS = {
    code: n for table in (_OTHER_CODES, _CODES_BY_PROGRAM) for n, codes in table.items() for code in codes.split()
}
CODES = {program: codes.split()[0] for program, codes in _CODES_BY_PROGRAM.items()}
# For a part with no known code: by its class, and else by whether it has lyrics.
_FAMILY_PROGRAMS = {"vox": 52, "str": 48, "ww": 73, "bras": 61, "klav": 0}

# Keys of the percussion channel. Where there are several, they go to the places on the staff, from the bottom.
_TOMS = (41, 43, 45, 47, 48, 50)
DRUMS = {
    "bdrum": (36,),
    "sdrum": (38,),
    "drumS": (38,),
    "drum": _TOMS,
    "tdrum": (47,),
    "tom": _TOMS,
    "crshc": (49,),
    "piatt": (49,),
    "ridec": (51,),
    "gong": (52,),
    "tambn": (54,),
    "spshc": (55,),
    "conga": (64, 63),
    "tabla": (64, 63),
    "marac": (70,),
    "casts": (75,),
    "fingc": (81,),
    "trngl": (81,),
}
_KEYS = DRUMS | {"drumP": (38,), "cbell": (56,), "blokc": (76,)}
_LOWEST, _HIGHEST = 35, 81


def _names(code: str | None) -> list[str]:
    """Return the instruments of a code. Two may share a staff, `*Icello&Ifagot`, or be alternatives, `*Ioboe|Iflt`."""
    return re.split(r"[&|]I?", code or "")


def program(code: str | None) -> int | None:
    return next((PROGRAMS[name] for name in _names(code) if name in PROGRAMS), None)


def first_program(instrument: Instrument, *, sung: bool) -> int:
    by_code = program(instrument.code)
    usual = _FAMILY_PROGRAMS.get(instrument.family or "", _FAMILY_PROGRAMS["vox"] if sung else 0)
    return usual if by_code is None else by_code


def drum_keys(code: str | None) -> tuple[int, ...] | None:
    return next((_KEYS[name] for name in _names(code) if name in _KEYS), None)


class Drums:
    """Which drum each note of a staff strikes. `codes` are those of its instruments, each after its line."""

    def __init__(self, codes: Iterable[tuple[int, str | None]], notes: Iterable[Note]) -> None:
        self._lines = [0]
        self._sets: list[tuple[int, ...] | None] = [None]
        self._tuned = [False]
        for line, code in codes:
            self._lines.append(line)
            self._tuned.append(program(code) is not None)
            self._sets.append(drum_keys(code))
        places: dict[tuple[int, ...], set[int]] = {}
        for note in notes:
            if keys := self._keys(note):
                places.setdefault(keys, set()).add(note.pitch.midi)
        self._struck = {
            (keys, place): keys[_spread(rank, len(used), len(keys))]
            for keys, used in places.items()
            for rank, place in enumerate(sorted(used))
        }

    def _in_force(self, note: Note) -> int:
        return bisect_right(self._lines, address_of(note)[0]) - 1

    def _keys(self, note: Note) -> tuple[int, ...] | None:
        return self._sets[self._in_force(note)] or (_TOMS if note.unpitched and "RR" in note.text else None)

    def key(self, note: Note) -> int | None:
        """Return a drum's key, or None. With no drum named, the pitch is the key, in the octaves that have drums."""
        key = note.pitch.midi
        if keys := self._keys(note):
            return self._struck[keys, key]
        on_drum_staff = note.clef and note.clef.sign is ClefSign.PERCUSSION and not self._tuned[self._in_force(note)]
        if not note.unpitched and not on_drum_staff:
            return None
        if key > _HIGHEST:
            return _HIGHEST - (_HIGHEST - key) % 12
        return key if key >= _LOWEST else _LOWEST + (key - _LOWEST) % 12


def _spread(rank: int, count: int, keys: int) -> int:
    """Return a key's index. The middle is taken first; with more places than keys, neighbours share one."""
    return rank + (keys - count) // 2 if count <= keys else rank * keys // count
