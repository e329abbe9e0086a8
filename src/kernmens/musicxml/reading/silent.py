"""What an import of MusicXML does not report."""

from kernmens.loading.xml.findings import Silent

# Only these are left out without a word. Some lay out the page, some set up a synthesizer or tell of the file, and the
# rest say again what other elements say.
_SILENT_ELEMENTS = frozenset(
    """defaults page-layout system-layout staff-layout measure-layout measure-numbering staff-size multiple-rest
    score-instrument midi-device midi-channel midi-name midi-bank volume pan encoding group
    cancel normal-type normal-dot tuplet-actual tuplet-normal""".split()  # noqa: SIM905
)
_SILENT_ATTRIBUTES = frozenset(
    """default-x default-y relative-x relative-y width spread justify halign valign letter-spacing line-height
    font-family font-size bezier-x bezier-y bezier-x2 bezier-y2 bezier-offset bezier-offset2 end-length text-x text-y
    dash-length space-length additional after-barline print-spacing page page-number blank-page winged show-frets
    print-frame placement orientation directive system
    id name number implicit version xml:lang xml:space measure cautionary""".split()  # noqa: SIM905
)
# Attributes with a value that asks for nothing.
_USUAL = {"color": "#000000", "print-object": "yes", "font-style": "normal", "font-weight": "normal"}
_USUAL |= {"line-type": "solid", "enclosure": "none", "type": "upright", "size": "full"}
_USUAL |= dict.fromkeys(("parentheses", "bracket", "editorial", "substitution", "alternate", "line", "niente"), "no")

SILENT = Silent(_SILENT_ELEMENTS, _SILENT_ATTRIBUTES, _USUAL)
