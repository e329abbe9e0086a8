"""The catalogue in words, for `kernmens explain` and for docs/diagnostics.md."""

import textwrap

from kernmens.diagnostics.catalogue import FAMILIES
from kernmens.diagnostics.catalogue.rule import Rule

_WIDTH = 116


def _example(title: str, content: str | bytes | None) -> list[str]:
    if not content:
        return []
    if isinstance(content, bytes):
        title, content = f"{title}, with the bytes beyond ASCII as escapes", content.decode("ascii", "backslashreplace")
    return [f"{title}:", f"```text\n{content}```"]


def explain(rule: Rule, family: str, width: int = _WIDTH) -> str:
    """Return one entry of the catalogue as Markdown."""
    prose = [f"{rule.summary} {rule.explanation}", f"Help: {rule.help}."]
    return "\n\n".join(
        [
            f"### {rule.code}",
            f"Severity: {rule.severity}. Family: {family}.",
            *(textwrap.fill(text, width, break_on_hyphens=False) for text in prose),
            *_example(f"Wrong, with `--from {rule.language}`" if rule.language else "Wrong", rule.wrong),
            *_example("Right", rule.right),
        ]
    )


def page() -> str:
    """Return the text of docs/diagnostics.md."""
    parts = [
        "# Diagnostics",
        "`scripts/generate_docs.py` writes this page from the catalogue that `kernmens explain` prints.",
    ]
    rows = (f"| {name} | {', '.join(f'[{r.code}](#{r.code})' for r in rules)} |" for name, rules in FAMILIES.items())
    parts.append("\n".join(["| Family | Codes |", "| --- | --- |", *rows]))
    for name, rules in FAMILIES.items():
        parts += [f"## {name}", *(explain(rule, name) for rule in rules)]
    return "\n\n".join(parts) + "\n"
