"""The protocol side of the language server."""

import asyncio
from dataclasses import dataclass

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from kernmens import __version__
from kernmens.diagnostics import Diagnostic, Fix, Severity
from kernmens.diagnostics.render import printable
from kernmens.extras import MissingExtraError
from kernmens.loading.document import Document
from kernmens.loading.many_files import file_result
from kernmens.loading.options import Options
from kernmens.lsp.hover import hover
from kernmens.lsp.positions import Positions
from kernmens.project import config, fixing
from kernmens.project.baseline import Baseline, BaselineError

_DEBOUNCE = 0.15  # seconds without a keystroke before a text is checked
_FIX_ALL = "source.fixAll.kernmens"
_LEVELS = {
    Severity.ERROR: types.DiagnosticSeverity.Error,
    Severity.WARNING: types.DiagnosticSeverity.Warning,
    Severity.INFO: types.DiagnosticSeverity.Hint,
}


@dataclass(frozen=True, slots=True)
class _Checked:
    document: Document
    diagnostics: tuple[Diagnostic, ...]
    positions: Positions


class _Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("kernmens", __version__, text_document_sync_kind=types.TextDocumentSyncKind.Full)
        self.results: dict[str, _Checked] = {}
        self.shut_down = False
        self._last_error = ""

    def checked(self, uri: str) -> _Checked:
        text = self.workspace.get_text_document(uri).source
        if uri not in self.results or self.results[uri].document.text != text:
            self.results[uri] = self._check(uri, text)
        return self.results[uri]

    def _check(self, uri: str, text: str) -> _Checked:
        path = to_fs_path(uri) if uri.startswith("file:") else None
        settings, baseline, excluded = config.NONE, None, False
        try:
            if path:
                configs = config.Configs()
                settings, excluded = configs.of(path), configs.excludes(path)
            baseline = settings.baseline and Baseline(settings.baseline, must_exist=False)
        except (config.ConfigError, BaselineError) as error:
            self._show_error(error)
        try:
            options = Options(**settings.choices)
        except MissingExtraError as error:
            self._show_error(error)
            options = Options(**settings.choices | {"proofread": False})
        document = Document.from_text(text, options)
        result = file_result(path or uri, document)
        found = () if excluded else (baseline.new_findings(result) if baseline else result).diagnostics
        encoding = self.workspace.position_encoding or types.PositionEncodingKind.Utf16
        return _Checked(document, found, Positions(text, getattr(encoding, "value", encoding)))

    def _show_error(self, error: Exception) -> None:
        if str(error) != self._last_error:
            self._last_error = str(error)
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, f"kernmens: {error}"))

    def publish(self, uri: str) -> None:
        checked = self.checked(uri)
        found = [_lsp_diagnostic(diagnostic, uri, checked.positions) for diagnostic in checked.diagnostics]
        version = self.workspace.get_text_document(uri).version
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, found, version))


def _lsp_diagnostic(diagnostic: Diagnostic, uri: str, positions: Positions) -> types.Diagnostic:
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


def _edit(uri: str, fixes: list[Fix], positions: Positions) -> types.WorkspaceEdit:
    return types.WorkspaceEdit({uri: [types.TextEdit(positions.range(fix.span), fix.replacement) for fix in fixes]})


_server = _Server()


@_server.feature(types.TEXT_DOCUMENT_DID_OPEN)
def _opened(params: types.DidOpenTextDocumentParams) -> None:
    _server.publish(params.text_document.uri)


@_server.feature(types.TEXT_DOCUMENT_DID_SAVE)
def _saved(params: types.DidSaveTextDocumentParams) -> None:
    _server.results.pop(params.text_document.uri, None)  # the configuration may have changed
    _server.publish(params.text_document.uri)


@_server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
async def _changed(params: types.DidChangeTextDocumentParams) -> None:
    await asyncio.sleep(_DEBOUNCE)
    # A document that has been closed meanwhile has no version.
    if _server.workspace.get_text_document(params.text_document.uri).version == params.text_document.version:
        _server.publish(params.text_document.uri)


@_server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
def _closed(params: types.DidCloseTextDocumentParams) -> None:
    _server.results.pop(params.text_document.uri, None)
    _server.text_document_publish_diagnostics(types.PublishDiagnosticsParams(params.text_document.uri, []))


@_server.feature(types.TEXT_DOCUMENT_HOVER)
def _hover(params: types.HoverParams) -> types.Hover | None:
    checked = _server.checked(params.text_document.uri)
    found = hover(checked.document, *checked.positions.place(params.position))
    if found is None:
        return None
    text, span = found
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, text), checked.positions.range(span))


@_server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix, _FIX_ALL]))
def _actions(params: types.CodeActionParams) -> list[types.CodeAction]:
    uri = params.text_document.uri
    checked = _server.checked(uri)
    positions = checked.positions
    actions = [
        types.CodeAction(
            title=printable(d.fix.description[0].upper() + d.fix.description[1:]),
            kind=types.CodeActionKind.QuickFix,
            diagnostics=[_lsp_diagnostic(d, uri, positions)],
            is_preferred=d.fix.safe,
            edit=_edit(uri, [d.fix], positions),
        )
        for d in checked.diagnostics
        if d.fix and params.range.start.line < d.span.line <= params.range.end.line + 1
    ]
    if safe := fixing.disjoint(d.fix for d in checked.diagnostics if d.fix and d.fix.safe):
        title = "Apply all fixes that cannot change the music"
        actions.append(types.CodeAction(title=title, kind=_FIX_ALL, edit=_edit(uri, safe, positions)))
    wanted = params.context.only or [""]
    return [action for action in actions if any((action.kind or "").startswith(kind) for kind in wanted)]


@_server.feature(types.SHUTDOWN)
def _shut_down(params: None) -> None:
    _server.shut_down = True


def serve() -> int:
    """Serve, and return the exit status, which by the protocol is 0 only after a `shutdown` request."""
    _server.start_io()
    return 0 if _server.shut_down else 1
