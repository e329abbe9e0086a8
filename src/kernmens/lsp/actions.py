"""Findings as the protocol has them, and what an editor can do about each."""

from collections.abc import Iterator, Sequence

from lsprotocol import types

from kernmens.diagnostics import Diagnostic, Fix, Severity, Span
from kernmens.diagnostics.render import printable
from kernmens.loading import silencing
from kernmens.loading.document import Document
from kernmens.lsp.positions import Positions
from kernmens.project import fixing

FIX_ALL = "source.fixAll.kernmens"
_QUICK_FIX = types.CodeActionKind.QuickFix
_LEVELS = {
    Severity.ERROR: types.DiagnosticSeverity.Error,
    Severity.WARNING: types.DiagnosticSeverity.Warning,
    Severity.INFO: types.DiagnosticSeverity.Hint,
}


def lsp_diagnostic(diagnostic: Diagnostic, uri: str, positions: Positions) -> types.Diagnostic:
    related = [
        types.DiagnosticRelatedInformation(types.Location(uri, positions.range(other.span)), other.message)
        for other in diagnostic.related
    ]
    return types.Diagnostic(
        range=positions.range(diagnostic.span),
        message=f"{printable(diagnostic.message)}\nhelp: {printable(diagnostic.help)}",
        severity=_LEVELS[diagnostic.severity],
        code=diagnostic.code,
        source="kernmens",
        related_information=related or None,
    )


class Actions:
    """The code actions of one version of a document."""

    def __init__(self, uri: str, document: Document, positions: Positions) -> None:
        self._uri, self._document, self._positions = uri, document, positions

    def at(self, place: types.Range, diagnostics: Sequence[Diagnostic]) -> Iterator[types.CodeAction]:
        """Yield the fixes for the findings on some lines, the one at the cursor first, and then the other actions."""
        _, column = self._positions.place(place.start)
        here = [found for found in diagnostics if place.start.line < found.span.line <= place.end.line + 1]
        here.sort(key=lambda found: not found.span.column <= column <= found.span.end_column)
        for found in here:
            if found.fix:
                yield self._quick_fix(found, found.fix)
        safe = fixing.disjoint(found.fix for found in diagnostics if found.fix and found.fix.safe)
        title = "Apply all fixes that cannot change the music"
        if here and len(safe) > 1:  # an editor's menu of quick fixes does not list a source action
            yield types.CodeAction(title, _QUICK_FIX, edit=self._edit(safe))
        for found in {(found.code, found.span.line): found for found in here}.values():
            if fix := self._silencing(found):
                yield self._quick_fix(found, fix)
        if safe:
            yield types.CodeAction(title, FIX_ALL, edit=self._edit(safe))

    def _silencing(self, found: Diagnostic) -> Fix | None:
        grid, line = self._document.reading_at(found.span.line).grid, found.span.line
        if not grid.tracks or found.code in (silencing.UNUSED, "too-many-diagnostics"):
            return None
        comment = silencing.directive_for(found.code) + grid.records.line_end
        return Fix(f"silence {found.code} here", Span(line, 1, line, 1), comment, safe=False)

    def _quick_fix(self, found: Diagnostic, fix: Fix) -> types.CodeAction:
        return types.CodeAction(
            title=printable(fix.description[:1].upper() + fix.description[1:]),
            kind=_QUICK_FIX,
            diagnostics=[lsp_diagnostic(found, self._uri, self._positions)],
            is_preferred=fix.safe,
            edit=self._edit([fix]),
        )

    def _edit(self, fixes: list[Fix]) -> types.WorkspaceEdit:
        edits = [types.TextEdit(self._positions.range(fix.span), fix.replacement) for fix in fixes]
        return types.WorkspaceEdit({self._uri: edits})
