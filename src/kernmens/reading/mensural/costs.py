"""What each way of reading a mensural note costs.

0 is what a singer expects, about 1 is a second choice, and from BREACH on a rule is broken. The names speak of a
perfect level and its parts, so one table serves modus, tempus and prolation.
"""

BREACH = 4.0
SLIP = 6.0  # the count starts afresh, since the notes before fill no whole perfections
# The theorists' rules, in their order of preference.
EARLY = {
    # A note loses a part to its neighbours
    "imperfect by what follows": 0.0,
    "imperfect by what precedes": 1.0,
    "imperfect on both sides": 3.0,
    "imperfect and syncopated": 4.0,
    "imperfect before its like": 7.0,
    "imperfect before its coloured like": 1.5,
    "imperfect with nothing shorter after it": 3.0,
    "imperfect with a dot": 2.5,
    "imperfect rest": 9.0,
    "imperfect long rest": 3.0,  # its stroke has two sizes, which an encoding may not tell apart
    "by a remote part": 0.4,
    "by two remote parts": 2.5,
    "by a remote part before its like": 1.5,
    # It keeps its parts
    "perfect before shorter notes": 0.0,
    "whole before remote parts": 0.0,
    "perfect before a long run": 1.7,
    "perfect and syncopated": 5.0,
    "dotted and syncopated": 3.0,
    # It is doubled
    "second of a ligature altered": 0.0,
    "second of two altered": 0.15,
    "last of several altered": 1.5,
    "altered after smaller notes": 0.3,
    "altered off the beat": 5.0,
    "altered and imperfect": 3.0,
    # Dots
    "dot divides": 0.5,
    "dot divides nothing": 4.0,
    "dot augments with nothing to fill it up": 2.0,
    "dot augments a rest": 2.0,
    "dot does nothing": 8.0,
    # Colour
    "colour, the likely way": 0.0,
    "colour, another way": 1.5,
    "colour, an odd way": 3.5,
    "complete group off the beat": 2.5,
    # Where a note falls
    "across a perfection": 0.3,
    "rest across a perfection": 3.0,
    "off its own beat": 0.2,
    "between the beats": 2.0,
    "close off the beat": 2.0,
    "stops short": 1.0,
    "barline off the beat": 3.0,
}
# From the fifteenth century on, a note before shorter ones is nearly always imperfect, alteration is rare outside a
# ligature, and syncopation is common. These lie between the rules and a fit to half of the CMME Project's editions.
LATE = EARLY | {
    "imperfect by what precedes": 0.3,
    "imperfect and syncopated": 1.6,
    "imperfect before its like": 2.8,
    "imperfect before its coloured like": 1.1,
    "imperfect with nothing shorter after it": 0.7,
    "by a remote part": 0.1,
    "by two remote parts": 0.8,
    "perfect before shorter notes": 1.5,
    "whole before remote parts": 0.6,
    "perfect before a long run": 2.2,
    "dotted and syncopated": 1.8,
    "second of two altered": 1.3,
    "last of several altered": 2.2,
    "altered after smaller notes": 1.0,
    "dot divides": 0.2,
    "across a perfection": 0.1,
    "close off the beat": 0.8,
}
