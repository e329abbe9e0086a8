"""Changes to the text of single notes, guided by the grammar's reading of them."""

from collections.abc import Callable, Iterable, Sequence

from kernmens.model.tokens import Lexeme, Role, Subtoken, Token
from kernmens.syntax.signifier_groups import signifier_groups

_DURATION_ROLES = (Role.COUNT, Role.PERCENT, Role.WHOLES, Role.DOTS, Role.STRAY_DOTS, Role.FIGURE, Role.EQUALS)
_SOUND_ROLES = (Role.LETTERS, Role.REST, Role.UNPITCHED)


def text_of(lexemes: Iterable[Lexeme]) -> str:
    return "".join(lexeme.text for lexeme in lexemes)


def with_members(token: Token, change: Callable[[Subtoken], str]) -> str:
    """Return the text of a note or chord with each member changed, and the spaces between them as they were."""
    pieces, position = [], 0
    for subtoken, offset in zip(token.subtokens, token.offsets, strict=True):
        pieces += [token.text[position:offset], change(subtoken)]
        position = offset + len(subtoken.text)
    return "".join([*pieces, token.text[position:]])


def with_duration(lexemes: Sequence[Lexeme], written: str) -> str:
    """Return a note with another duration, which goes where the old one was, or else before the pitch."""
    at = next(i for roles in (_DURATION_ROLES, _SOUND_ROLES) for i, old in enumerate(lexemes) if old.role in roles)
    kept = [
        "" if role in _DURATION_ROLES or (role is Role.QUALIFIER and text[0] != "~") else text for role, text in lexemes
    ]  # `~` is coloration, which stays
    return "".join([*kept[:at], written, *kept[at:]])


def without_sign(lexemes: Sequence[Lexeme], sign: str, count: int | None = None) -> str:
    """Return a note without its last run of a sign, or `count` of that. What qualifies the sign goes with it."""
    groups = signifier_groups(list(lexemes), frozenset())
    texts = [text_of(group.lexemes) for group in groups]
    for index in reversed(range(len(groups))):
        run = groups[index].head.text
        if sign in run:
            taken = min(count or len(run), run.count(sign))
            texts[index] = texts[index].replace(sign, "", taken) if taken < len(run) else ""
            if count is None or not (count := count - taken):
                break
    return "".join(texts)


def curve_signs(subtokens: Iterable[Subtoken], *, opening: bool) -> str:
    """Return the signs with which slurs and phrases open on these notes, or those with which they close."""
    curves = (curve for subtoken in subtokens for curve in subtoken.marks.curves if curve.opens == opening)
    return "".join("&" * curve.elision + curve.character for curve in curves)
