"""Works out the flags of a token, which let each check pass over the tokens that are not its business."""

from kernmens.diagnostics.findings import Finding
from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.model.tokens import (
    BEAMS,
    BROKEN,
    CURVES,
    CUSTOM,
    DOUBTFUL,
    FERMATA,
    FINDINGS,
    IRREGULAR,
    LIGATURES,
    OVERBEAMED,
    TIES,
    UNUSUAL,
    Marks,
    Role,
    Token,
)

SIGN_ROLES = (Role.ARTICULATION, Role.ORNAMENT, Role.STEM, Role.TIE, Role.GRACE)
# Notes share the usual values of `beams`, so that `is` finds them.
OPENS, CLOSES, OPENS_TWO, CLOSES_TWO = (True,), (False,), (True, True), (False, False)
USUAL_BEAMS: dict[tuple[bool, ...], tuple[bool, ...]] = {
    beams: beams for beams in (OPENS, CLOSES, OPENS_TWO, CLOSES_TWO)
}


def unreadable(text: str, *findings: Finding) -> Token:
    return Token(text, 0, IRREGULAR, DOUBTFUL | BROKEN | FINDINGS, (), (), (), findings)


def overbeamed(ticks: Ticks, beams: tuple[bool, ...]) -> int:
    """Return the flag OVERBEAMED if a note may be too long for its beams, and else 0."""
    if not beams:
        return 0
    return OVERBEAMED if ticks >= QUARTER or (len(beams) > 1 and ticks * 2 ** min(9, len(beams)) > QUARTER) else 0


def flags_of(marks: Marks) -> int:
    signs: list[Role] = []
    flags = 0
    for role, text in marks.written:
        if role in SIGN_ROLES:
            if len(text) > 1 or role in signs or marks.rest:
                flags |= UNUSUAL
            signs.append(role)
        elif role is Role.STRAY_ELISION:
            flags |= UNUSUAL
        if ";" in text:
            flags |= FERMATA
    return (
        flags
        | (TIES if marks.tie else 0)
        | (CURVES if marks.curves else 0)
        | (BEAMS if marks.beams else 0)
        | (CUSTOM if marks.custom else 0)
        | (LIGATURES if marks.ligatures else 0)
    )
