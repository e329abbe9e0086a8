"""Reads YAML as texts, lists and mappings that know their places. Only its events are read, so no tag can run."""

import base64
import re
import warnings
from dataclasses import dataclass
from typing import Any, NamedTuple

from kernmens.diagnostics import Span, quote
from kernmens.extras import require
from kernmens.limits import MAX_NESTING, MAX_STEPS
from kernmens.notations.source import START, Source

_NULLS = ("", "~", "null", "Null", "NULL")
_FALSE_SPACE = re.compile("(?:^|[:,-]) *[\xa0\u202f]", re.MULTILINE)  # as text from a PDF or a web page has
_STANDARD = "tag:yaml.org,2002:"
_TAGS = (None, "!", *(_STANDARD + tag for tag in ("str", "int", "float", "bool", "null", "seq", "map", "binary")))


@dataclass(slots=True)
class Value:
    """A scalar stays text until its key says what it is, so the lyric `no` is no truth value."""

    span: Span
    content: "str | list[Value] | dict[str, Entry] | None"
    size: int = 1  # of values, with aliases written out

    def items(self) -> "list[Value]":
        """One value alone stands for a list of it."""
        return self.content if isinstance(self.content, list) else [self]


class Entry(NamedTuple):
    key: Span
    value: Value
    merged: bool = False  # it came in through `<<`


def read_document(source: Source) -> Value:
    """The first fault of syntax ends the reading."""
    yaml = require("ruamel.yaml", "sequencer")
    composer = _Composer(source)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", yaml.error.YAMLWarning)
            for event in yaml.YAML(typ="safe", pure=True).parse(source.text):
                composer.add_event(event)
    except yaml.error.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        reason = ", ".join(filter(None, [error.context, error.problem]))[:200]
        help = "indent with spaces, close each bracket and quote, and put a space after each colon"
        if odd := _FALSE_SPACE.search(source.text):
            help = f"line {_at(source, odd.start()).line} has a no-break space, which is no space to YAML; replace it"
        if error.context and error.context_mark and error.context_mark.line != mark.line:
            line = _at(source, error.context_mark.index).line
            reason = reason.replace(error.context, f"{error.context} from line {line}")
        raise source.refuse("syntax-error", f"this is not YAML: {reason}", _at(source, mark.index), help) from None
    except yaml.reader.ReaderError as error:
        message = f"YAML does not allow the character {quote(source.text[error.position])}"
        raise source.refuse("syntax-error", message, _at(source, error.position), "remove it") from None
    except (AssertionError, ValueError, OverflowError):  # how ruamel.yaml answers `%YAML 1.9` and `"\UFFFFFFFF"`
        message = "YAML cannot read a directive, an escape or a binary value from here on"
        raise source.refuse("syntax-error", message, composer.reached, "correct or remove it") from None
    return composer.documents[0] if composer.documents else Value(START, None)


def _at(source: Source, index: int) -> Span:
    return source.span(index, index + 1)


class _Composer:
    def __init__(self, source: Source) -> None:
        self._source = source
        self.documents: list[Value] = []
        self.reached = START
        self._open: list[Any] = []  # the event that starts each open collection
        self._items = [self.documents]  # the documents, and then what each open collection holds
        self._anchors: dict[str, Value] = {}
        self._aliased = 0

    def add_event(self, event: Any) -> None:
        source, kind = self._source, type(event).__name__
        self.reached = span = source.span(event.start_mark.index, event.end_mark.index)
        if getattr(event, "tag", None) not in _TAGS:
            message = f"the tag {quote(str(event.tag).replace(_STANDARD, '!!'))} has no meaning here"
            raise source.refuse("syntax-error", message, span, "remove it: a track holds only plain values")
        if kind == "DocumentStartEvent" and self.documents:
            raise source.refuse("syntax-error", "a second document starts here", span, "give each track a file")
        if kind == "AliasEvent":
            self._add(self._alias(event.anchor, span), None)
        elif kind == "ScalarEvent":
            scalar = self._scalar(event, span)
            self._add(Value(span, scalar, 1 + len(scalar) if isinstance(scalar, list) else 1), event.anchor)
        elif kind in ("SequenceStartEvent", "MappingStartEvent"):
            if len(self._open) == MAX_NESTING:
                raise source.beyond_limit(f"lists and mappings nest more than {MAX_NESTING} deep", span)
            self._anchors.pop(event.anchor, None)
            self._open.append(event)
            self._items.append([])
        elif kind in ("SequenceEndEvent", "MappingEndEvent"):
            start, items = self._open.pop(), self._items.pop()
            span = source.span(start.start_mark.index, event.end_mark.index)
            content = items if kind == "SequenceEndEvent" else self._mapping(items)
            self._add(Value(span, content, 1 + sum(item.size for item in items)), start.anchor)

    def _scalar(self, event: Any, span: Span) -> str | list[Value] | None:
        if event.tag == _STANDARD + "binary":
            return [Value(span, str(byte)) for byte in base64.b64decode(event.value)]
        return None if event.value in _NULLS and not event.style and event.tag != _STANDARD + "str" else event.value

    def _alias(self, name: str, span: Span) -> Value:
        if name not in self._anchors:
            inside = any(start.anchor == name for start in self._open)
            message = f"{quote('*' + name)} {'stands inside its own anchor' if inside else 'has no anchor before it'}"
            raise self._source.refuse("undefined-name", message, span, f"mark an earlier value with `&{name[:40]}`")
        value = self._anchors[name]
        self._aliased += value.size
        if self._aliased > MAX_STEPS:
            raise self._source.beyond_limit(f"the aliases stand for more than {MAX_STEPS:,} values", span)
        return value

    def _add(self, value: Value, anchor: str | None) -> None:
        if anchor:
            self._anchors[anchor] = value
        self._items[-1].append(value)

    def _mapping(self, items: list[Value]) -> dict[str, Entry]:
        """What is merged comes first, so that whoever reads in order ends with what the mapping itself states."""
        merged: dict[str, Entry] = {}
        stated: dict[str, Entry] = {}
        for key, value in zip(items[::2], items[1::2], strict=True):
            if not isinstance(key.content, str):
                self._source.add("invalid-value", "a key is a name or a number", key.span)
            elif key.content == "<<":
                for other in reversed(value.items()):
                    if isinstance(other.content, dict):
                        merged |= {name: entry._replace(merged=True) for name, entry in other.content.items()}
                    else:
                        self._source.add("invalid-value", "`<<` takes a mapping, or a list of them", key.span)
            elif key.content in stated:
                see = stated[key.content].key, "first given here"
                self._source.add("duplicate-name", f"{quote(key.content)} is given twice", key.span, see=see)
            else:
                stated[key.content] = Entry(key.span, value)
        return {name: entry for name, entry in merged.items() if name not in stated} | stated
