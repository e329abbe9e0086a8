"""Parse trees as plain values, for showing. They come straight from the grammars, past every cache."""

from typing import Any, NamedTuple

from kernmens.limits import MAX_INTERPRETATION_LENGTH
from kernmens.syntax.engine import Grammar, RejectedError


class Node(NamedTuple):
    """A rule with its children, or a lexeme: the name of its type, and its `text`."""

    name: str
    text: str | None = None
    children: tuple["Node", ...] = ()


def parse_tree(grammar: Grammar[Any], text: str) -> Node | None:
    """Return None if the grammar rejects the text. Rules that matched nothing are left out."""
    if len(text) > MAX_INTERPRETATION_LENGTH:
        return None
    texts, types = grammar.lex(text)
    try:
        return _node(grammar, grammar.parse(types, texts))
    except RejectedError:
        return None


def _node(grammar: Grammar[Any], tree: Any) -> Node | None:
    if hasattr(tree, "symbol"):
        return Node(grammar.type_names[tree.symbol.type], tree.symbol.text) if tree.symbol.type > 0 else None
    children = tuple(filter(None, (_node(grammar, child) for child in tree.getChildren())))
    return Node(grammar.rule_names[tree.getRuleIndex()], None, children) if children else None
