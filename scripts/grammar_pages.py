"""Draws the parser rules of the grammars as railroad diagrams, for the manual."""

import re
from collections import deque
from pathlib import Path

import railroad

_RULE = re.compile(r"^(?P<comment>(?://.*\n)*)(?P<name>[a-z]\w*)\s*:(?P<body>(?:'(?:\\.|[^'])+'|//.*|[^;'])*);", re.M)
_PIECE = re.compile(r"//.*|#\s*\w+|<\w+=\w+>|\w+\s*\+?=|('(?:\\.|[^'])+'|\w+|[()|?*+~.])")
_WIDEST = 760  # pixels, beyond which a sequence is stacked
_INTRODUCTION = """# Grammars

The grammars define every token that kernmens reads. Follow a diagram from left to right. A square box is another rule,
and a round one is a run of characters, which the text of the grammar under the diagrams defines.
"""


def write_grammar_page(grammars: Path, pages: Path) -> None:
    (pages / "diagrams").mkdir()
    lines = [_INTRODUCTION]
    for grammar in sorted(grammars.glob("*.g4")):
        text = grammar.read_text(encoding="utf-8")
        lines.append(f"## {grammar.stem}\n")
        for rule in _RULE.finditer(text):
            name = f"diagrams/{grammar.stem}.{rule['name']}.svg"
            with (pages / name).open("w", encoding="utf-8") as file:
                railroad.Diagram(_choice(deque(filter(None, _PIECE.findall(rule["body"]))))).writeStandalone(file.write)
            comment = re.sub(r"(?m)^// ?", "", rule["comment"])
            lines.append(f"**{rule['name']}**\n\n{comment}\n![The rule {rule['name']}]({name})\n")
        lines.append(f"```antlr\n{text}```\n")
    (pages / "grammars.md").write_text("\n".join(lines), encoding="utf-8")


def _choice(pieces: deque[str]) -> railroad.DiagramItem:
    """Draw the alternatives up to a closing bracket."""
    alternatives: list[list[railroad.DiagramItem]] = [[]]
    while pieces and (piece := pieces.popleft()) != ")":
        if piece == "|":
            alternatives.append([])
        elif piece in "?*+":
            repeat = {"?": railroad.Optional, "*": railroad.ZeroOrMore, "+": railroad.OneOrMore}[piece]
            alternatives[-1][-1] = repeat(alternatives[-1][-1])
        elif piece == "(":
            alternatives[-1].append(_choice(pieces))
        elif piece == "~":
            alternatives[-1].append(railroad.Comment("anything but"))
        else:
            alternatives[-1].append((railroad.NonTerminal if piece[0].islower() else railroad.Terminal)(piece))
    return railroad.Choice(0, *map(_sequence, alternatives)) if len(alternatives) > 1 else _sequence(alternatives[0])


def _sequence(items: list[railroad.DiagramItem]) -> railroad.DiagramItem:
    rows: list[list[railroad.DiagramItem]] = [[]]
    for item in items:
        if rows[-1] and sum(earlier.width for earlier in rows[-1]) + item.width > _WIDEST:
            rows.append([])
        rows[-1].append(item)
    if len(rows) > 1:
        return railroad.Stack(*(railroad.Sequence(*row) for row in rows))
    return railroad.Sequence(*items) if items else railroad.Skip()
