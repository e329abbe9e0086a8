"""The page of `kernmens diff`: each changed measure before and after."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from kernmens.diagnostics import plural
from kernmens.report.changes import ChangedFile, ChangedMeasure, lines_of
from kernmens.report.drawings import Drawings
from kernmens.report.frame import as_message, as_text, filters, framed


class Side(NamedTuple):
    """The key of a picture."""

    file: int  # an index into the files
    measure: int  # an index into the changed measures of that file
    is_new: bool


def changes_page(files: Sequence[ChangedFile], pictures: Mapping[Side, str], remark: str) -> str:
    drawings = Drawings()
    cleaned = {side: drawings.clean(svg) for side, svg in pictures.items()}
    kinds = Counter(row.kind for file in files for row in file.rows)
    menus = {
        "kind": {kind.value: kind.value for kind in sorted(kinds)},
        "file": {str(index): file.name for index, file in enumerate(files)},
    }
    by_kind = [(kind.value, kind.value, f"{count:,}") for kind, count in kinds.most_common()]
    by_file = [
        (str(i), file.name, "unreadable" if file.error else f"{len(file.rows):,}") for i, file in enumerate(files)
    ]
    body = (
        f'<div class="counts">{"".join(_table("kind", by_kind))}{"".join(_table("file", by_file))}</div>',
        "".join(filters(menus, "changes")),
        "<main>",
        *(line for index, file in enumerate(files) for line in _file(index, file, cleaned)),
        "</main>",
    )
    return framed(f"{plural(kinds.total(), 'difference')} in {plural(len(files), 'file')}", remark, body, drawings)


def _table(name: str, rows: list[tuple[str, str, str]]) -> Iterator[str]:
    """Yield a table of counts. Each row has the value that it filters by, its label and its count."""
    yield f"<div><table><thead><tr><th>{name.title()}<th>Differences</thead><tbody>"
    for value, label, count in rows:
        yield f'<tr><td><button data-filter="{name}" value="{value}">{as_text(label)}</button><td>{count}'
    yield "</tbody></table></div>"


def _file(file: int, changed: ChangedFile, pictures: Mapping[Side, str]) -> Iterator[str]:
    yield f'<section data-file="{file}"><h2>{as_text(changed.name)}</h2>'
    if changed.error:
        yield f'<p class="error">It cannot be compared: {as_message(changed.error.splitlines()[0])}</p>'
    for index, measure in enumerate(changed.measures):
        before, after = (pictures.get(Side(file, index, is_new)) for is_new in (False, True))
        yield "".join(_measure(measure, before, after))
    yield "</section>"


def _measure(measure: ChangedMeasure, before: str | None, after: str | None) -> Iterator[str]:
    kinds = " ".join(dict.fromkeys(row.kind for row in measure.rows))
    yield f'<article class="change" data-kinds="{kinds}"><div><h3>{measure.title}</h3><ul>'
    for line in lines_of(measure.rows):
        where = as_text(" ".join(filter(None, (line.place, line.lines))))
        yield f"<li><b>{line.kind}</b> {as_message(line.description)} <small>{where}</small>"
    yield "</ul></div>"
    if before or after:
        yield '<div class="sides">'
        for caption, picture in (("Before", before), ("After", after)):
            yield f"<figure><figcaption>{caption}</figcaption>{picture or 'Nothing is engraved.'}</figure>"
        yield "</div>"
    yield "</article>"
