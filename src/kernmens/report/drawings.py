"""Writes Verovio's SVG anew, with shapes and text alone. So nothing from a score can run, link or load in the page."""

import re
from html import escape
from xml.etree import ElementTree

from kernmens.diagnostics.render import printable

_SHAPES = frozenset(
    ("svg", "g", "use", "path", "rect", "ellipse", "circle", "polygon", "polyline", "line", "text", "tspan")
)
_ATTRIBUTES = frozenset(
    (
        *("viewBox", "transform", "d", "points", "x", "y", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2"),
        *("width", "height", "fill", "color", "stroke", "stroke-width", "stroke-linecap", "stroke-linejoin"),
        *("stroke-dasharray", "visibility", "font-size", "font-style", "font-weight", "text-anchor"),
    )
)
_SAFE = re.compile(r"(?:(?:translate|scale|rotate|matrix|skewX)\([-\d\s.,e]*\)|[\w\s#.,%+-])*+", re.ASCII)
_GLYPH = re.compile(r"#?([0-9A-F]{4})-")
_LINK = "{http://www.w3.org/1999/xlink}href"


class Drawings:
    """Cleans the drawings of a page, and gathers their glyphs, so that each is defined once."""

    def __init__(self) -> None:
        self._glyphs: dict[str, str] = {}

    def clean(self, svg: str) -> str:
        root = ElementTree.fromstring(svg)
        for glyph in root.iterfind("{*}defs/*"):
            if (name := _GLYPH.match(glyph.get("id", ""))) and name[1] not in self._glyphs:
                self._glyphs[name[1]] = f'<g id="{name[1]}">{"".join(map(_safe_markup, glyph))}</g>'
        root.attrib.update(zip(("width", "height"), root.get("viewBox", "").split()[2:], strict=False))
        return _safe_markup(root)

    def definitions(self) -> str:
        return f'<svg id="glyphs" aria-hidden="true"><defs>{"".join(self._glyphs.values())}</defs></svg>'


def _safe_markup(element: ElementTree.Element) -> str:
    tag = element.tag.rpartition("}")[2]
    if tag not in _SHAPES or "placeholder" in element.get("class", ""):
        return ""
    attributes = {name: value for name, value in element.items() if name in _ATTRIBUTES and _SAFE.fullmatch(value)}
    if tag == "use" and (glyph := _GLYPH.match(element.get(_LINK, ""))):
        attributes["href"] = f"#{glyph[1]}"
    inner = "".join(map(_safe_markup, element))
    if tag in ("text", "tspan") and not len(element):
        inner = escape(printable((element.text or "").replace("\u00a0", " ")))
    if tag == "g" and not (attributes and inner):
        return inner
    listed = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f"<{tag}{listed}>{inner}</{tag}>" if inner else f"<{tag}{listed}/>"
