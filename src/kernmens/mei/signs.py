"""Reads the clefs, signatures and mensurations of MEI as interpretations. Each may be an element or attributes."""

import re

from kernmens.loading.xml.tree import Element
from kernmens.model.interpretations import Clef, KeySignature, Mensuration
from kernmens.model.pitch import FIFTHS, Pitch, accidental_text, height_of
from kernmens.model.rhythm import Levels
from kernmens.syntax.tandems import TANDEMS
from kernmens.writing.mei.signs import LEVEL_NAMES

# In mensural music `x` is the shape of the sharp, and no double one.
ALTERATIONS = {"f": -1, "nf": -1, "ff": -2, "n": 0, "s": 1, "ns": 1, "x": 1, "ss": 1}

_SIGNATURE = re.compile(r"0|([1-7])([fs])")
_CLEF_STEPS = {"G": 32, "F": 24, "C": 28}  # of the pitch that each marks, from C0


def count(text: str) -> int | None:
    """Return a positive whole number, unless it is too long to be meant."""
    return int(text) if re.fullmatch("0*[1-9][0-9]{0,3}", text) else None


class Signs:
    """The signs in force on one staff, as Humdrum writes them."""

    def __init__(self) -> None:
        self.clef = self.key_signature = self.mensuration = ""

    def read(self, element: Element) -> bool:
        """Take what an element says. Return whether it is a sign."""
        match element.tag:
            case "scoreDef" | "staffDef":
                self._read_clef(element, "clef.")
                self._read_signature(element, "keysig" if "keysig" in element.attributes else "key.sig")
                self._read_mensuration(element, "mensur.")
                self._read_proportion(element, "proport.")
            case "clef":
                self._read_clef(element, "")
            case "keySig":
                self._read_signature(element, "sig")
            case "mensur":
                self._read_mensuration(element, "")
            case "proport":
                self._read_proportion(element, "")
            case _:
                return False
        return True

    def texts(self) -> tuple[str, str, str]:
        return self.clef, self.key_signature, self.mensuration

    @property
    def levels(self) -> Levels:
        return sign.levels if (sign := self._sign) else Levels()

    @property
    def _sign(self) -> Mensuration | None:
        meaning = TANDEMS[self.mensuration].meaning if self.mensuration else None
        return meaning if isinstance(meaning, Mensuration) else None

    @property
    def signature(self) -> KeySignature | None:
        meaning = TANDEMS[self.key_signature].meaning if self.key_signature else None
        return meaning if isinstance(meaning, KeySignature) else None

    def at(self, element: Element) -> tuple[str, int] | None:
        """Return the letter and the octave of the line or space that an element's `loc` names."""
        if not (clef := self._clef) or not re.fullmatch("-?[0-9]{1,2}", place := element.get("loc")):
            return None
        octave, step = divmod(_bottom_line(clef) + int(place), 7)
        return "cdefgab"[step], octave

    def is_shifted_twice(self, pitch: Pitch, octaves: int) -> bool:
        """Tell whether a shift repeats the octave of the clef, and has put a pitch beyond the first ledger line."""
        if not (clef := self._clef) or not octaves or octaves != clef.octaves:
            return False
        return height_of(pitch) - _bottom_line(clef) not in range(-2, 11)

    @property
    def _clef(self) -> Clef | None:
        meaning = TANDEMS[self.clef].meaning if self.clef else None
        return meaning if isinstance(meaning, Clef) else None

    def _read_clef(self, element: Element, prefix: str) -> None:
        if element.attributes.get(f"{prefix}shape") in _CLEF_STEPS:
            shift = "^" if element.get(f"{prefix}dis.place") == "above" else "v"
            octaves = shift * {"8": 1, "15": 2}.get(element.get(f"{prefix}dis"), 0)
            line = text if (text := element.get(f"{prefix}line")) in ("1", "2", "3", "4", "5") else ""
            self.clef = f"*clef{element.get(f'{prefix}shape')}{octaves}{line}"

    def _read_signature(self, element: Element, name: str) -> None:
        """A signature may give one flat in two octaves."""
        signs = {}
        for sign in element.all("keyAccid"):
            letter, alter = sign.get("pname") or (self.at(sign) or "?")[0], ALTERATIONS.get(sign.get("accid"))
            if letter in tuple("abcdefg") and alter is not None:
                signs[letter] = accidental_text(alter) or "n"
                sign.get("oct")
            else:
                sign.pass_over()
        if match := _SIGNATURE.fullmatch(element.attributes.get(name, "")):
            element.get(name)
            order, accidental = (FIFTHS, "#") if match[2] == "s" else (FIFTHS[::-1], "-")
            signs = signs or {letter.lower(): accidental for letter in order[: int(match[1] or 0)]}
        if match or signs:
            self.key_signature = f"*k[{''.join(letter + accidental for letter, accidental in signs.items())}]"

    def _read_mensuration(self, element: Element, prefix: str) -> None:
        circle = text if (text := element.get(f"{prefix}sign")) in ("C", "O") else ""
        shape = (
            circle
            + "." * (element.get(f"{prefix}dot") == "true")
            + "r" * (element.get(f"{prefix}orient") == "reversed")
        )
        shape += "|" * min(3, count(element.get(f"{prefix}slash")) or 0)
        stated = [element.get(name) or element.get(prefix + name) for name in LEVEL_NAMES]
        if (sign := shape * bool(circle) + _numbers(element, "")) or any(stated):
            usual = _levels_of(sign) if circle else self.levels
            levels = Levels(
                *(int(text) if text in ("2", "3") else level for text, level in zip(stated, usual, strict=True))
            )
            self._set_mensuration(sign, levels, is_stated=any(stated))

    def _read_proportion(self, element: Element, prefix: str) -> None:
        if numbers := _numbers(element, prefix):
            self._set_mensuration(numbers, self.levels, is_stated=True)

    def join_proportion(self, before: str) -> None:
        """Make one sign of the proportion that has just come and the mensuration right before it."""
        earlier, later = TANDEMS[before].meaning, self._sign
        if isinstance(earlier, Mensuration) and later and later.sign[:1].isdigit():
            self._set_mensuration(earlier.sign.rstrip("0123456789/") + later.sign, later.levels, is_stated=True)

    def _set_mensuration(self, sign: str, levels: Levels, *, is_stated: bool) -> None:
        """Levels follow a sign unless they are plain from it. With a number in it, the reader would seek others."""
        is_plain = levels == _levels_of(sign) and not (is_stated and any(map(str.isdigit, sign)))
        if sign or self.mensuration or not is_plain:
            self.mensuration = f"*met({sign})" + ("" if is_plain else "_" + "".join(map(str, levels)))


def _bottom_line(clef: Clef) -> int:
    """Return the steps from C0 to the lowest line of a staff."""
    return _CLEF_STEPS[clef.sign] + 7 * clef.octaves - 2 * (clef.line - 1)


def _levels_of(sign: str) -> Levels:
    meaning = TANDEMS[f"*met({sign})"].meaning
    return meaning.levels if isinstance(meaning, Mensuration) else Levels()


def _numbers(element: Element, prefix: str) -> str:
    number, base = (count(element.get(prefix + name)) for name in ("num", "numbase"))
    return "" if number is None else f"{number}/{base}" if base else str(number)
