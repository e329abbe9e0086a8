"""Layout comments, such as `!LO:N:vis=2`."""

from dataclasses import dataclass

from kernmens.stored import stored


@stored
@dataclass(frozen=True, slots=True, repr=False)
class LayoutComment:
    """A layout comment. Its `category` says what it is about, such as `N` for a note or `TX` for a text."""

    category: str
    written: tuple[tuple[str, str | None], ...]  # the parameters in their order, with None for the value of a switch

    @property
    def parameters(self) -> dict[str, str]:
        """The value of each parameter, with entities such as `&colon;` decoded. That of a switch is empty."""
        found: dict[str, str] = {}
        for key, value in self.written:
            found.setdefault(key, value or "")
        return found

    def __repr__(self) -> str:
        written = (key if value is None else f"{key}={value}" for key, value in self.written)
        return f"<LayoutComment {':'.join([self.category, *written])}>"
