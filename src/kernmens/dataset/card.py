"""Writes the README.md of a data set. Hugging Face takes the splits from its head."""

import re
from collections import Counter
from importlib.metadata import version

import kernmens
from kernmens.dataset.entries import Entry
from kernmens.dataset.pictures import serif_font
from kernmens.dataset.recipe import Recipe
from kernmens.diagnostics import plural
from kernmens.diagnostics.render import printable

_ABOUT = """
Each image is one {unit}, engraved from its `transcription`, which is Humdrum in the normal form of kernmens. `tokens`
is that text at the level `{level}`, and vocabulary.json gives each token its index. `source`, `first_measure` and
`last_measure` say where it comes from. All scores of one `work` are in one split.
"""


def versions() -> dict[str, str]:
    """Return what the images and labels depend on."""
    programs = {"kernmens": kernmens.__version__, "Verovio": version("verovio"), "resvg-py": version("resvg-py")}
    return programs | {"font": serif_font() or "none"}


def card(by_split: dict[str, list[Entry]], failed: list[Entry], recipe: Recipe) -> str:
    entries = [entry for split in by_split.values() for entry in split]
    lines = ["---", "task_categories: [image-to-text]", "configs:", "- config_name: default", "  data_files:"]
    for split in by_split:
        lines += [f"  - split: {split}", f"    path: {split}/*"]
    lines += ["---", "", "# Engraved scores and their labels", _ABOUT.format(unit=recipe.unit, level=recipe.level)]
    lines += ["| Split | Works | Scores | Images |", "| --- | --- | --- | --- |"]
    for split, held in by_split.items():
        lines.append(f"| {split} | {len({e.work for e in held})} | {len(held)} | {sum(len(e.samples) for e in held)} |")
    lines += ["", "## Options and versions", "", f"`kernmens omr dataset {' '.join(recipe.flags())}`", ""]
    lines += [f"- {name}: {number}" for name, number in versions().items()]
    lines += ["", "## The sources' rights and credits", "", "Their reference records say:", ""]
    records = Counter(record for entry in entries for record in dict.fromkeys(entry.rights))
    lines += [f"- {_as_text(record)} ({plural(count, 'score')})" for record, count in sorted(records.items())]
    if silent := sum(not any(record.startswith(("YEC", "YEM")) for record in entry.rights) for entry in entries):
        lines.append(
            f"- No copyright or licence is recorded in {plural(silent, 'score')}. Ask before you publish those."
        )
    if skipped := [f"- {_as_text(f'{e.source}: {reason}')}" for e in (*entries, *failed) for reason in e.skipped]:
        lines += ["", "## Skipped", "", *sorted(skipped)]
    return "\n".join(lines) + "\n"


def _as_text(text: str) -> str:
    """Put a text into a code span, in which Markdown and HTML mean nothing."""
    fence = "`" * (1 + max(map(len, re.findall("`+", text)), default=0))
    return f"{fence} {printable(text)} {fence}" if "`" in text else f"`{printable(text)}`"
