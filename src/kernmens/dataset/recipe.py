"""The options of a data set."""

from typing import Literal, NamedTuple

from kernmens.omr.normal.choices import SMT, Kept
from kernmens.omr.tokenizer import Level


class Recipe(NamedTuple):
    """Each field is an option of `kernmens omr dataset`."""

    unit: Literal["system", "page"]
    level: Level
    dpi: int
    seed: int
    shares: tuple[int, int, int]  # of the works, for each split
    stems: bool
    beams: bool
    slurs: bool
    dynamics: bool
    lyrics: bool

    @property
    def kept(self) -> Kept:
        chosen = Kept(self.stems, self.beams, self.slurs, self.dynamics, self.lyrics)
        return Kept(*map(min, chosen, SMT)) if self.level == "smt" else chosen

    def flags(self) -> list[str]:
        """Return the options as they are typed."""
        values = self._replace(**{k: getattr(self.kept, k) for k in self._fields if k in Kept._fields})._asdict()
        values["shares"] = " ".join(map(str, self.shares))
        return [
            f"--{'' if value else 'no-'}{name}" if isinstance(value, bool) else f"--{name} {value}"
            for name, value in values.items()
        ]
