"""Checks of one's own. docs/extending.md is the guide."""

import inspect
import re
from collections.abc import Callable, Iterable
from typing import TypeVar

from kernmens.diagnostics import Severity, policy
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.loading.house_rules import ENTRY
from kernmens.model.score import Score

__all__ = ["rule"]

_Check = TypeVar("_Check", bound=Callable[[Score], Iterable[object] | None])
_CODE = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:[-_][A-Za-z0-9]+)*")


def rule(code: str, *, severity: str = "warning", help: str | None = None) -> Callable[[_Check], _Check]:
    """Make a check of a function that takes a score, and yields a place and a message for each finding.

    A place is the score, a `Span`, or anything that has one, such as a note. A `Fix` may follow the message. The
    function's docstring is the explanation of the rule, and its first paragraph is the `help` unless that is given.
    """
    if not isinstance(code, str):
        raise TypeError('a rule needs a code, as in @rules.rule("too-high")')
    if not _CODE.fullmatch(code):
        raise ValueError(f"{code!r} is no code; write words with hyphens between them, such as 'too-high'")
    if policy.is_known(code):
        raise ValueError(f"kernmens has a code or a family {code!r} already")
    if severity not in tuple(Severity):
        raise ValueError(f"the severity must be error, warning or info, not {severity!r}")

    def register(function: _Check) -> _Check:
        summary, _, explanation = (inspect.getdoc(function) or f"The house rule {code}.").partition("\n\n")
        summary, explanation = " ".join(summary.split()), " ".join(explanation.split())
        advice = (help or summary).removesuffix(".")
        setattr(function, ENTRY, Rule(code, Severity(severity), summary, explanation, advice, None, None))
        return function

    return register
