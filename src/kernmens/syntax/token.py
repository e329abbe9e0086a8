"""The value of a data field of **kern or **mens: one note or rest, or a chord."""

from dataclasses import dataclass

from kernmens.model.rhythm import QUARTER, Ticks
from kernmens.model.tokens import Marks, Subtoken
from kernmens.syntax.finding import Finding

# What a token holds, so that each pass over a score can skip the tokens that are not its business.
TIES = 1
CURVES = 2
BEAMS = 4
CUSTOM = 8  # signifiers of the file's own
COMMON = TIES | CURVES | BEAMS | CUSTOM
LIGATURES = 16
FINDINGS = 32
UNTIMED = 64  # no duration is written
DOUBTFUL = 128  # the duration is a guess
BROKEN = 256  # it has an error, so its marks may not be what was meant
UNUSUAL = 512  # it is not plainly right, so the checks of single notes must look at it
SPACER = 1024  # it is a duration alone
FERMATA = 2048
OVERBEAMED = 4096  # it may be too long for its beams

IRREGULAR = -1
SIGN_ROLES = ("articulation", "ornament", "stem", "tie", "grace")
# Notes share the usual values of `beams`, so that `is` finds them.
OPENS, CLOSES, OPENS_TWO, CLOSES_TWO = (True,), (False,), (True, True), (False, False)
USUAL_BEAMS: dict[tuple[bool, ...], tuple[bool, ...]] = {own: own for own in (OPENS, CLOSES, OPENS_TWO, CLOSES_TWO)}


@dataclass(slots=True, init=False)
class Token:
    """Equal tokens share one, so it must never be changed. To freeze it would make it slow to build."""

    text: str
    ticks: Ticks  # until the voice moves on
    integer_ticks: int  # the same, or IRREGULAR where it is missing or not a whole number, or the token has an error
    flags: int
    subtokens: tuple[Subtoken, ...]
    offsets: tuple[int, ...]  # where each subtoken starts in the text
    beams: tuple[bool, ...]  # for each `L` and `J`, whether it opens
    findings: tuple[Finding, ...]

    def __new__(
        cls,
        text: str,
        ticks: Ticks,
        integer_ticks: int,
        flags: int,
        subtokens: tuple[Subtoken, ...],
        offsets: tuple[int, ...],
        beams: tuple[bool, ...],
        findings: tuple[Finding, ...],
    ) -> "Token":
        """Pickles of format 1 pass the fields to this, and call no `__init__`."""
        self = object.__new__(cls)
        self.text, self.ticks, self.integer_ticks = text, ticks, integer_ticks
        self.flags, self.subtokens, self.offsets = flags, subtokens, offsets
        self.beams, self.findings = beams, findings
        return self

    def __getnewargs__(self) -> tuple[object, ...]:
        return (
            self.text,
            self.ticks,
            self.integer_ticks,
            self.flags,
            self.subtokens,
            self.offsets,
            self.beams,
            self.findings,
        )


# `new_token(Token, ...)` takes two thirds of the time of `Token(...)`.
new_token = Token.__new__


def unreadable(text: str, *findings: Finding) -> Token:
    return Token(text, 0, IRREGULAR, DOUBTFUL | BROKEN | FINDINGS, (), (), (), findings)


def overbeamed(ticks: Ticks, beams: tuple[bool, ...]) -> int:
    """That flag, or 0."""
    if not beams:
        return 0
    return OVERBEAMED if ticks >= QUARTER or (len(beams) > 1 and ticks * 2 ** min(9, len(beams)) > QUARTER) else 0


def flags_of(marks: Marks) -> int:
    signs: list[str] = []
    flags = 0
    for role, text in marks.written:
        if role in SIGN_ROLES:
            if len(text) > 1 or role in signs or marks.rest:
                flags |= UNUSUAL
            signs.append(role)
        elif role == "strayElision":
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
