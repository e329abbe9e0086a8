"""The categories and parameters of layout comments that Verovio knows, or that editions use by convention."""


def _keys(names: str) -> frozenset[str]:
    return frozenset(names.split())


_PLACING = "a b c vg vgrp x y X Y Z"
_TEXT = "t i B Bi iB bi ib rj cj lj font fs size ext ext1 ext2 dur label tempo omd box pop"
_ORNAMENT = "acc uacc lacc facc"

# A parameter that any category may have. `problem` starts an editor's note, and `mod` and `ori` give other readings.
COMMON = _keys(f"color problem global mod ori ed n note ignore invis hide type id {_PLACING}")
PARAMETERS = {
    "TX": _keys(_TEXT),  # text
    "DY": _keys(f"{_TEXT} brack paren angle curly"),  # dynamic
    "HP": _keys(f"{_TEXT} brack paren"),  # hairpin
    "REH": _keys(f"{_TEXT} enc encc qo absys"),  # rehearsal mark
    "LB": _keys("g i"),  # line break
    "PB": _keys("g i"),  # page break
    "SIC": _keys("s o t v l q"),  # an editor's correction
    "MO": _keys("null end auto"),  # modern and original readings
    "N": _keys("vis acc head cue stem xstem TREM dots t"),  # note
    "R": _keys("vis ploc oloc cue"),  # rest
    "S": _keys("s dot dash"),  # slur
    "P": _keys("s dot dash brack paren open none wavy slur"),  # phrase
    "T": _keys("lv dot dash"),  # tie
    "TUP": _keys("r t num br xbr"),  # tuplet
    "TREM": _keys("vis dots"),
    "TR": _keys(f"{_ORNAMENT} noextender"),
    "MOR": _keys(_ORNAMENT),
    "TURN": _keys(f"{_ORNAMENT} flip"),
    **dict.fromkeys(("A", "ACC", "TS"), _keys("vis brack paren edit")),  # accidental, and time signature
    **dict.fromkeys(("B", "BM", "ART", "ARP", "CL", "KS", "MM", "PED", "FERM"), _keys("t")),
    **dict.fromkeys(("LY", "H", "FB", "FING", "C", "BAR"), _keys(_TEXT)),
}
# These say nothing without a value, so a sign after them was meant as `=`.
VALUED = _keys("t g s o vis acc head color dur ed mod")
# The parameter without which a comment of this category says little.
MAIN = dict.fromkeys(("TX", "DY", "HP", "REH"), "t") | {"LB": "g", "PB": "g", "SIC": "s", "N": "vis"}
KNOWN = COMMON.union(*PARAMETERS.values())
