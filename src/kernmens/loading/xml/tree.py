"""Parses XML into elements that know their places. Expat is given no way to fetch or expand anything."""

import re
from collections.abc import Iterator
from fractions import Fraction
from xml.parsers import expat

from kernmens.diagnostics import Span, quote
from kernmens.diagnostics.report import RefusalError
from kernmens.limits import MAX_ELEMENTS, MAX_NESTING
from kernmens.syntax.cache import Memo

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,12}(?:\.[0-9]{0,60})?|\.[0-9]{1,60})")
_NO_ATTRIBUTES: dict[str, str] = {}


def _number(text: str) -> Fraction | None:
    """Read a decimal. Many digits are a program's way to write a fraction, such as a third."""
    return Fraction(text).limit_denominator(10**6) if _NUMBER.fullmatch(text) else None


NUMBERS: Memo[str, Fraction | None] = Memo(_number, 4096)


class Element:
    """An element remembers that `find` or `all` has handed it out, and which attributes `get` was asked for.

    So whatever the import never looks at can be reported, be it of a kind that nobody has thought of.
    """

    __slots__ = ("asked", "attributes", "children", "column", "line", "tag", "text", "used")

    def __init__(self, tag: str, attributes: dict[str, str], line: int, column: int) -> None:
        self.tag, self.attributes, self.line, self.column = tag, attributes or _NO_ATTRIBUTES, line, column
        self.text, self.used = "", False
        self.asked: tuple[str, ...] = ()
        self.children: list[Element] | tuple[()] = ()

    @property
    def span(self) -> Span:
        return Span(self.line, self.column + 1, self.line, self.column + len(self.tag) + 2)

    def get(self, name: str, default: str = "") -> str:
        if name in self.attributes and name not in self.asked:
            self.asked += (name,)
        return self.attributes.get(name, default).strip()

    def use_whole(self) -> None:
        """Say that nothing in this element is to be reported."""
        self.used, self.asked = True, tuple(self.attributes)
        for child in self.children:
            child.use_whole()

    def pass_over(self) -> None:
        """Say that this element is not carried after all, so that it is reported."""
        self.used = False

    def find(self, tag: str) -> "Element | None":
        for child in self.children:
            if child.tag == tag:
                child.used = True
                return child
        return None

    def all(self, *path: str) -> Iterator["Element"]:
        """Yield the elements at this path, in which `*` stands for any tag."""
        for child in self.children:
            if child.tag == path[0] or path[0] == "*":
                child.used = True
                yield from child.all(*path[1:]) if path[1:] else (child,)

    def findtext(self, *path: str) -> str:
        """Return the text of the first element at this path, or an empty string."""
        found = self.find(path[0]) if len(path) == 1 else next(self.all(*path), None)
        return found.text if found else ""

    def integer(self, tag: str, low: int, high: int, default: int) -> int:
        """Return the number in a child, or the default. A child with no number within these bounds is reported."""
        child = self.find(tag)
        if child is None or not child.text:
            return default
        number = NUMBERS[child.text]
        if number is not None and low <= number <= high:
            return int(number)
        if number != default:
            child.pass_over()
        return default


def parse(text: str) -> Element:
    parser, top, count = expat.ParserCreate("utf-8"), Element("", {}, 1, 0), 0
    path: list[Element] = [top]
    pieces: list[str] = []

    def refusal(code: str, message: str) -> RefusalError:
        line, column = parser.CurrentLineNumber, parser.CurrentColumnNumber + 1
        return RefusalError(code, message, Span(line, column, line, column + 1))

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1 + len(attributes) // 2
        if count > MAX_ELEMENTS:
            raise refusal("limit-exceeded", f"the file has more than {MAX_ELEMENTS:,} elements")
        if len(path) > MAX_NESTING:
            raise refusal("limit-exceeded", f"the file has elements nested more than {MAX_NESTING} deep")
        if pieces and not pieces[0].isspace():  # words before a child, as in a title of MEI
            path[-1].text += "".join(pieces).strip()
        local_name = tag.rpartition(":")[2] if ":" in tag else tag
        element = Element(local_name, attributes, parser.CurrentLineNumber, parser.CurrentColumnNumber)
        if isinstance(siblings := path[-1].children, list):
            siblings.append(element)
        else:
            path[-1].children = [element]
        path.append(element)
        pieces.clear()

    def end(tag: str) -> None:
        element = path.pop()
        if pieces and not element.children:
            element.text = "".join(pieces).strip()
        pieces.clear()

    def declare(*declaration: object) -> None:
        message = "the file declares entities or attributes of its own, and these are never expanded"
        raise refusal("not-musicxml", message)

    def skip(name: str, is_parameter: bool) -> None:
        raise refusal("not-musicxml", f"the entity {quote(f'&{name};')} is not one of XML; write the character itself")

    parser.buffer_text = True
    parser.SetParamEntityParsing(expat.XML_PARAM_ENTITY_PARSING_NEVER)
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, pieces.append
    parser.EntityDeclHandler = parser.AttlistDeclHandler = parser.ElementDeclHandler = declare
    parser.SkippedEntityHandler = skip
    try:
        parser.Parse(text.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        span = Span(error.lineno, error.offset + 1, error.lineno, error.offset + 2)
        help = "read it with `kernmens.load`" if text.startswith(("**", "!!")) else None
        message = f"the XML is broken here: {expat.ErrorString(error.code)}"
        raise RefusalError("not-musicxml", message, span, help) from None
    return next(iter(top.children))
