"""Guides a decoder token by token."""

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from operator import index as as_index
from typing import Any

from kernmens.diagnostics import quote
from kernmens.extras import require_installed
from kernmens.omr.guide import fields
from kernmens.omr.guide.beams import Beams
from kernmens.omr.guide.demands import DEMANDS
from kernmens.omr.guide.fields import Kind, Start
from kernmens.omr.guide.navigator import Choice, Navigator, Place
from kernmens.omr.guide.speller import Ending
from kernmens.omr.predictions import SPLIT_HEADER
from kernmens.omr.special_tokens import END, Special, SpecialTokens

_SEARCHED = 300  # texts, for a strict ending of one field
# Stepping through it at set-up fills the caches that the first real steps would have to.
_WARM_UP = (
    "**kern\t**kern\t**dynam\n*staff2\t*staff1\t*\n*clefF4\t*clefG2\t*\n*k[b-e-]\t*k[f#c#]\t*\n*M3/4\t*M12/8\t*\n"
    "*M4/4\t*M2/2\t*\n"
    "*met(c)\t*MM60\t*\n!\t!a\t!\n!!a\n=1\t=1\t=1\n.\tqg\t.\n[4.CC# 4.E-\t(16ccn/L\tp\n.\t8rJ\t.\n*^\t*Ipiano\t*\n"
)


class Guide:
    """Tells a decoder which tokens keep its text valid.

    A `strict` one also bars overfull measures, stray blanks, ties and beams that end with no start, and spines that
    are exchanged, added, retyped or joined to another. `special` is as for `read`.

    `implied` says whether the header and the terminator may be left out. By default the header may be if the vocabulary
    has none, and the terminator unless the model has written a header.

    The pickle of a guide or a state is only for passing it between processes. It is not stored data.
    """

    def __init__(
        self,
        vocabulary: Iterable[str] | Mapping[str, int],
        *,
        strict: bool = False,
        special: Special = None,
        implied: bool | None = None,
    ) -> None:
        if isinstance(vocabulary, Mapping):
            tokens = {index: token for token, index in vocabulary.items()}
            if not all(isinstance(index, int) for index in tokens):
                raise TypeError("a vocabulary is a list of strings, or a mapping from each string to its index")
            vocabulary = [tokens.get(index, "") for index in range(max(tokens, default=0) + 1)]
        self.vocabulary = tuple(vocabulary)
        if not all(isinstance(token, str) for token in self.vocabulary):
            raise TypeError("a vocabulary is a list of strings, in the order of their indices")
        meanings = SpecialTokens(special, self.vocabulary)
        texts = [SPLIT_HEADER.sub(r"**\1", meanings.text(token)) for token in self.vocabulary]
        known = (index for index, token in enumerate(self.vocabulary) if not meanings.is_unknown(token))
        written = {index: texts[index] for index in known if texts[index] not in ("", END)}
        self._ends = tuple(index for index, text in enumerate(texts) if text == END)
        self._strict, self._implied, self._has_header = strict, implied, _has_header(set(written.values()))
        self._last: tuple[GuideState, Choice] | None = None  # `mask` and `allowed` are often asked of one state
        self._navigator = navigator = Navigator(written, len(texts), strict=strict)
        if navigator.newline is None or not (navigator.spells(Kind.END) or (self._ends and implied is not False)):
            needs = "a line end (`<b>`), and `*-` or `<eos>`"
            raise ValueError(f"no score can be written with this vocabulary: it needs {needs}")
        navigator.speller.explore()
        place: Place | None = navigator.first(implied=False)
        for character in _WARM_UP:
            place = place and navigator.feed(place, character)
            if place:
                navigator.choice(place, ())

    def start(self, prefix: str = "") -> "GuideState":
        """Return the state after a text, such as a header. Raises ValueError if no valid score starts so."""
        navigator = self._navigator
        headed = any(line.lstrip("\t ").startswith("**") for line in prefix.splitlines())
        implied = not self._has_header if self._implied is None else self._implied
        place = navigator.first(implied=implied and not headed)
        for offset, character in enumerate(prefix):
            following = navigator.feed(place, character)
            if following is None:
                line = prefix.count("\n", 0, offset) + 1
                fault = f"{quote(character)} cannot stand on line {line} of the prefix"
                raise ValueError(f"no valid score starts so: {fault}")
            place = following
        if not navigator.is_viable(place):
            raise ValueError("this vocabulary cannot finish the prefix")
        may_stop = self._implied is not False and (implied or headed or not navigator.spells(Kind.END))
        return GuideState(self, place, None, prefix, may_stop)

    def prefix_allowed_tokens_fn(self, prefix: str = "", *, prompt_length: int = 1) -> Callable[[int, Any], list[int]]:
        """Return a callback for Hugging Face's `generate`. It passes over the first `prompt_length` ids, the prompt."""
        beams = Beams(self.start(prefix), prompt_length)
        return lambda batch, ids: beams.allowed(ids.tolist() if hasattr(ids, "tolist") else ids)

    def logits_processor(self, prefix: str = "", *, max_new_tokens: int, prompt_length: int = 1) -> Any:
        """Return a `LogitsProcessor` for Hugging Face's `generate`, which also ends the text in time."""
        require_installed("transformers", "transformers")
        from kernmens.omr.guide.processor import GuideProcessor

        start = self.start(prefix)
        if (needed := len(start.completion())) > max_new_tokens:
            raise ValueError(f"max_new_tokens is {max_new_tokens}, but it takes {needed} to end the prefix")
        return GuideProcessor(Beams(start, prompt_length), max_new_tokens)


def _has_header(texts: set[str]) -> bool:
    """Tell whether a model with these tokens writes a header.

    Beside whole interpretations such as `*clefG2`, a bare `*` is the null one, even if `kern` could be spelled.
    """
    starred = {text for text in texts if text.startswith("*")}
    return any("**" in text for text in texts) or (starred == {"*"} and (texts >= set("kern") or texts >= set("mens")))


@dataclass(frozen=True, slots=True, repr=False, eq=False, match_args=False)
class GuideState:
    """A state holds a text in the making. It never changes, and shares its past with the state that it came from."""

    _guide: Guide
    _place: Place
    _before: "GuideState | None"
    _added: str
    _may_stop: bool  # with no terminator
    _closed: bool = False  # `<eos>` has come

    @property
    def text(self) -> str:
        """Return the text so far, with the header and the terminator where those are implied."""
        place = self._line_ended() if self._place.header < 0 and self.finished else self._place
        width = place.header if place else 0
        header = "\t".join(["**kern"] * width) + "\n" if width > 0 else ""
        return header + self._written()

    def _written(self) -> str:
        pieces, state = [self._added], self._before
        while state:
            pieces.append(state._added)
            state = state._before
        return "".join(reversed(pieces))

    def __reduce__(self) -> tuple[Any, ...]:
        """Pickle the text in one piece. A chain of earlier states would be too deep."""
        return GuideState, (self._guide, self._place, None, self._written(), self._may_stop, self._closed)

    @property
    def finished(self) -> bool:
        """Tell whether all spines are terminated."""
        place = self._place
        if place.columns and not (place.written.strip() == "*-" or place.kinds[-1:] == (Kind.END,)):
            return False
        after = self._line_ended()
        return after is not None and after.started and not after.columns

    def _line_ended(self) -> Place | None:
        return self._place if self._place.blank else self._guide._navigator.feed(self._place, "\n", self._guide._strict)

    def _may_end(self) -> bool:
        if not self._may_stop or self.finished:
            return self.finished
        after = self._line_ended()
        return after is not None and after.started and all(column.type for column in after.columns)

    def _choice(self) -> Choice:
        guide = self._guide
        if self._closed:
            return Choice((), len(guide.vocabulary))
        if (last := guide._last) and last[0] is self:
            return last[1]
        choice = guide._navigator.choice(self._place, guide._ends if guide._ends and self._may_end() else ())
        if not choice.indices and not self.finished:
            choice = Choice(self._escape(), len(guide.vocabulary))
        guide._last = self, choice
        return choice

    def allowed(self) -> tuple[int, ...]:
        """Return, in order, the indices of the tokens after which a text with no error can still be written."""
        return self._choice().indices

    def mask(self) -> Sequence[bool]:
        """Tell for each token of the vocabulary whether it is allowed."""
        return self._choice().mask

    def _escape(self) -> tuple[int, ...]:
        """Where a strict guide cannot finish the field, return the first token of an ending that is merely valid."""
        stuck = self._guide._strict and not self.finished and self._strict_field() is None
        return tuple(self._valid_field()[:1]) if stuck else ()

    def _after(self, index: int) -> "GuideState | None":
        guide, navigator = self._guide, self._guide._navigator
        if self._closed or (index in guide._ends and not self._may_end()):
            return None
        if index in guide._ends:
            if self.finished or (after := self._line_ended()) is None:
                return replace(self, _before=self, _added="", _closed=True)
            added = ("" if self._place.blank else "\n") + "\t".join(["*-"] * len(after.columns)) + "\n"
            return replace(self, _place=after._replace(columns=()), _before=self, _added=added, _closed=True)
        place = navigator.after(self._place, index, guide._strict) if index in navigator.texts else None
        if place is None and index in self._escape():
            place = navigator.after(self._place, index, False)
        return place and GuideState(guide, place, self, navigator.texts[index], self._may_stop)

    def advance(self, index: int) -> "GuideState":
        """Return the state after a token. Raises ValueError if it is not allowed."""
        vocabulary, index = self._guide.vocabulary, as_index(index)
        if (state := self._after(index)) is None:
            token = quote(vocabulary[index]) if 0 <= index < len(vocabulary) else f"the index {index}"
            raise ValueError(f"{token} is not allowed after {quote(self.text[-30:])}")
        return state

    def completion(self) -> list[int]:
        """Return a short list of indices that finish the text. It ends with `<eos>` only if there is no `*-`."""
        guide, state = self._guide, self
        tokens: list[int] = []
        while not state.finished:
            if state._place.blank and not guide._navigator.spells(Kind.END) and state._may_end():
                return [*tokens, guide._ends[0]]
            ending = state._strict_field() if guide._strict else state._valid_field()
            for token in ending or state._valid_field()[:1]:
                tokens.append(token)
                state = state.advance(token)
        if tokens and guide._navigator.newline is not None and not state.text.endswith("\n"):
            tokens.append(guide._navigator.newline)
        return tokens

    def _valid_field(self) -> list[int]:
        """Return the tokens that finish the present field, and the separator after it."""
        navigator, place = self._guide._navigator, self._place
        assert navigator.newline is not None
        if isinstance(place.field, Start):
            if place.kinds and len(place.kinds) >= len(place.columns):
                return [navigator.newline]
            endings = navigator.speller.endings[place.field]
            wanted = (*navigator.planned(place), Kind.END, Kind.TANDEM, Kind.TYPE, *Kind)
            kind = next(kind for kind in wanted if kind in endings and place.plans[kind] is not None)
            ending = endings[kind]
        else:
            kind, ending = navigator.ending(place) or (Kind.TEXT, Ending(0, ()))
        return [*ending.tokens, navigator.tab if place.plans[kind] and navigator.tab is not None else navigator.newline]

    def _strict_field(self) -> list[int] | None:
        """Finish the field by the strict rules, if the usual ending or a short search keeps them."""
        navigator, usual = self._guide._navigator, self._valid_field()
        place: Place | None = self._place
        for token in usual:
            place = place and navigator.after(place, token, True)
        if place:
            return usual
        pending: deque[tuple[Place, tuple[int, ...]]] = deque([(self._place, ())])
        seen: set[object] = set()
        separators = [token for token in (navigator.newline, navigator.tab) if token is not None]
        while pending and len(seen) < _SEARCHED:
            here, tokens = pending.popleft()
            within = [token for token in navigator.choice(here, ()).indices if token in navigator.speller.basis]
            for token in separators + within:
                if there := navigator.after(here, token, True):
                    if token in separators:
                        return [*tokens, token]
                    demands = DEMANDS[there.written]
                    rhythm = demands.duration, demands.longest, demands.growing, demands.timed
                    if (key := (fields.outline(there.field), rhythm, there.written[-1] == " ")) not in seen:
                        seen.add(key)
                        pending.append((there, (*tokens, token)))
        return None

    def __repr__(self) -> str:
        return f"<GuideState after {self.text[-30:]!r}>"
