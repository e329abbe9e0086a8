"""Parse trees as plain values, for showing. They come straight from the grammars, past every cache."""

from typing import Any, NamedTuple

from kernmens.limits import MAX_INTERPRETATION_LENGTH
from kernmens.syntax.engine import Engine, RejectedError


class Node(NamedTuple):
    """A rule with its children, or a lexeme: the name of its type, and its `text`."""

    name: str
    text: str | None = None
    children: tuple["Node", ...] = ()


def parse_tree(engine: Engine, rule: str, text: str) -> Node | None:
    """None if the grammar rejects the text. Rules that matched nothing are left out."""
    if len(text) > MAX_INTERPRETATION_LENGTH:
        return None
    lexemes, shape = engine.lex(text)
    try:
        return _node(engine, engine.parse(rule, shape, lexemes))
    except RejectedError:
        return None


def _node(engine: Engine, tree: Any) -> Node | None:
    if hasattr(tree, "symbol"):
        return Node(engine.type_names[tree.symbol.type], tree.symbol.text) if tree.symbol.type > 0 else None
    children = tuple(filter(None, (_node(engine, child) for child in tree.getChildren())))
    return Node(engine.rule_names[tree.getRuleIndex()], None, children) if children else None
