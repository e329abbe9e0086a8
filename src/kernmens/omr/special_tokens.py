"""Says what the special tokens of a model's vocabulary stand for."""

import re
from collections.abc import Collection, Mapping

from kernmens.diagnostics import listing, quote

END = "<eos>"  # as a meaning: the text stops here
_COMMON = {"<bos>": "", "<sos>": "", "<pad>": "", "<eos>": END, "<t>": "\t"}
PRESETS: Mapping[str, Mapping[str, str]] = {
    "smt": _COMMON | {"<b>": "\n", "<s>": " "},
    "a2s": _COMMON | {"<coc>": "\t", "<cor>": "\n", "DOT": "."},
    "jazz": _COMMON
    | {"<n>": "\n", "<s>": " ", "<linebreak>": "!!linebreak:original\n", "<chord-pitch>": "", "<chord-extension>": ""},
    "bpe": _COMMON
    | {"<s>": "", "</s>": END, "<|endoftext|>": END, "<0x0a>": "\n", "<0x09>": "\t"}
    | {"Ċ": "\n", "ĉ": "\t", "Ġ": " ", "▁": " "},
}
_USUAL = {**PRESETS["smt"], **PRESETS["a2s"], **PRESETS["jazz"]}
_BYTE_PAIRS = re.compile("Ċ|<0x0A>")
# `<cc>` could be a pitch between two signifiers, and `<Sc>` a ligature.
WORD = re.compile(r"<(?!([a-gA-G])\1*>|[XLSsMmUu][pi]?([a-gA-G])\2*>)(?:[|/]?[A-Za-z][\w:|-]+|0x\w\w)>")
_LETTER = re.compile("</?[h-zH-Z]>")

Special = str | Mapping[str, str] | None


class SpecialTokens:
    """`special` names a preset, or adds to the usual meanings. The `tokens` tell whether they are byte pairs."""

    def __init__(self, special: Special, tokens: Collection[str] = ()) -> None:
        if isinstance(special, str):
            if special not in PRESETS:
                raise ValueError(f"{quote(special)} is no preset; they are {listing(PRESETS)}")
            table = dict(PRESETS[special])
        elif special is None or (
            isinstance(special, Mapping)
            and all(isinstance(s, str) and isinstance(m, str) and s for s, m in special.items())
        ):
            paired = any(_BYTE_PAIRS.search(token) for token in tokens if len(token) > 1) or "Ċ" in tokens
            table = {**_USUAL, **(PRESETS["bpe"] if paired else {}), **(special or {})}
        else:
            raise TypeError("special is the name of a preset, or a mapping from each token to its text")
        self._table = {_folded(token): meaning for token, meaning in table.items()}
        # A bracketed word counts wherever it stands, and so does a letter that no score holds.
        inner = sorted((t for t in table if t[0] + t[-1] in ("<>", "[]") or not t.isascii()), key=len, reverse=True)
        self.pattern = re.compile("|".join(f"(?i:{re.escape(t)})" if t[0] == "<" else re.escape(t) for t in inner))

    def text(self, token: str) -> str:
        """Return the text that a token stands for, or END for the token that ends a text."""
        whole = self._table.get(_folded(token))
        if whole is not None:
            return whole
        return self.pattern.sub(lambda match: self._table[_folded(match[0])], token) if len(token) > 1 else token

    def is_unknown(self, token: str) -> bool:
        return bool(WORD.fullmatch(token) or _LETTER.fullmatch(token)) and _folded(token) not in self._table


def _folded(token: str) -> str:
    return token.lower() if token[:1] == "<" and token.isascii() else token
