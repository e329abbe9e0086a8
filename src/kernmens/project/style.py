"""The settings of `kernmens format`."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Style:
    """What formatting does beside tidying blanks."""

    renumber: bool = False
    sort_signifiers: bool = False
    strip: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.strip:
            from kernmens.transform.stripping import check_kinds  # a plain `check` loads no transformation

            check_kinds(self.strip)
