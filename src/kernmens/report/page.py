"""The page of `kernmens check`: counts, filters and findings."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from html import escape

from kernmens.diagnostics import Diagnostic, Severity, plural
from kernmens.diagnostics.catalogue.rule import Rule
from kernmens.diagnostics.render import marked_lines
from kernmens.loading.many_files import FileResult
from kernmens.report.drawings import Drawings
from kernmens.report.frame import as_message, as_text, filters, framed
from kernmens.report.pictures import Key


def page(results: Sequence[FileResult], catalogue: Mapping[str, Rule], pictures: Mapping[Key, str], remark: str) -> str:
    drawings = Drawings()
    cleaned = {key: drawings.clean(svg) for key, svg in pictures.items()}
    levels = Counter(found.severity for result in results for found in result.diagnostics)
    totals = ", ".join(_count(levels[level], level) for level in Severity if levels[level] or level != "info")
    body = (
        f'<div class="counts">{"".join(_by_code(results, catalogue))}{"".join(_by_file(results))}</div>',
        "".join(_filters(results, levels)),
        "<main>",
        *(line for file, result in enumerate(results) for line in _file(file, result, cleaned)),
        "</main>",
    )
    return framed(f"{plural(len(results), 'file')}: {totals}", remark, body, drawings)


def _count(number: int, level: Severity) -> str:
    return f"{number:,} info" if level is Severity.INFO else plural(number, level)


def _codes(results: Sequence[FileResult]) -> Counter[tuple[str, Severity]]:
    return Counter((found.code, found.severity) for result in results for found in result.diagnostics)


def _by_code(results: Sequence[FileResult], catalogue: Mapping[str, Rule]) -> Iterator[str]:
    yield '<div><table id="by-code"><thead><tr><th>Code<th>Severity<th>Findings</thead><tbody>'
    for (code, level), count in _codes(results).most_common():
        button = f'<button data-filter="code" value="{code}" title="{as_text(catalogue[code].summary)}">{code}</button>'
        yield f'<tr><td>{button}<td class="{level}">{level}<td>{count:,}'
    yield "</tbody></table></div>"


def _by_file(results: Sequence[FileResult]) -> Iterator[str]:
    """Yield the table of the files that are not clean, the worst first."""
    counts = [Counter(found.severity for found in result.diagnostics) for result in results]
    yield '<div><table id="by-file"><thead><tr><th>File<th>Errors<th>Warnings<th>Info</thead><tbody>'
    for file in sorted(range(len(results)), key=lambda file: [-counts[file][level] for level in Severity]):
        if counts[file] or results[file].error:
            yield f'<tr><td><button data-filter="file" value="{file}">{as_text(results[file].path)}</button>'
            numbers = "".join(f"<td>{counts[file][level]:,}" for level in Severity)
            yield '<td class="error" colspan="3">unreadable' if results[file].error else numbers
    yield "</tbody></table></div>"


def _filters(results: Sequence[FileResult], levels: Counter[Severity]) -> Iterator[str]:
    menus = {
        "severity": {level.value: level.value for level in Severity if levels[level]},
        "code": {code: code for code, _ in sorted(_codes(results))},
        "file": {str(file): result.path for file, result in enumerate(results) if result.diagnostics or result.error},
    }
    return filters(menus, "findings")


def _file(file: int, result: FileResult, pictures: Mapping[Key, str]) -> Iterator[str]:
    if result.diagnostics or result.error:
        yield f'<section data-file="{file}"><h2>{as_text(result.path)}</h2>'
        if result.error:
            yield f'<p class="error">It cannot be read: {as_text(result.error.strerror or str(result.error))}</p>'
        for index, found in enumerate(result.diagnostics):
            yield "".join(_finding(found, result._lines, pictures.get(Key(file, index))))
        yield "</section>"


def _finding(found: Diagnostic, lines: Mapping[int, str], picture: str | None) -> Iterator[str]:
    places = {"line": found.span.line, "column": found.span.column, "measure": found.measure, "spine": found.spine}
    where = ", ".join(f"{noun} {number}" for noun, number in places.items() if number is not None)
    yield f'<article data-severity="{found.severity}" data-code="{found.code}"><div>'
    yield f'<p><b class="{found.severity}">{found.severity}</b> {found.code} <small>{where}</small>'
    yield f"<h3>{as_message(found.message)}</h3>"
    if found.span.line in lines:
        yield "<pre>"
        for number, before, inside, after, label in marked_lines(found, lines):
            mark = f"<mark>{escape(inside)}</mark>" if label is None else inside and f"<u>{escape(inside)}</u>"
            note = f"  <i>{as_text(label)}</i>" if label else ""
            yield f"<span>{number:>5}</span>  {escape(before)}{mark}{escape(after)}{note}\n"
        yield "</pre>"
    fix = f" Suggested: {as_message(found.fix.description)}." if found.fix else ""
    yield f'<p class="remark">Help: {as_message(found.help)}.{fix}</div>'
    yield f'<figure role="img" aria-label="the measure">{picture}</figure></article>' if picture else "</article>"
