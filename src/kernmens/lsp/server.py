"""The protocol side of the language server."""

import asyncio
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from kernmens import __version__
from kernmens.diagnostics import Diagnostic
from kernmens.diagnostics.render import printable
from kernmens.extras import MissingExtraError
from kernmens.loading.document import Document
from kernmens.loading.house_rules import RulesError
from kernmens.loading.many_files import file_result
from kernmens.loading.options import Choices, Options
from kernmens.lsp.actions import FIX_ALL, Actions, lsp_diagnostic
from kernmens.lsp.hover import hover
from kernmens.lsp.positions import Positions
from kernmens.project import config
from kernmens.project.baseline import Baseline, BaselineError
from kernmens.project.formatting import formatted
from kernmens.project.plugins import Plugins
from kernmens.project.style import Style

_DEBOUNCE = 0.15  # seconds without a keystroke before a text is checked


@dataclass(frozen=True, slots=True)
class _Checked:
    document: Document
    diagnostics: tuple[Diagnostic, ...]
    positions: Positions
    style: Style | None  # None for a file that is excluded, or whose configuration is faulty


class _Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("kernmens", __version__, text_document_sync_kind=types.TextDocumentSyncKind.Full)
        self.results: dict[str, _Checked] = {}
        self.shut_down = False
        self.rule_files: Sequence[Path] = ()
        self.allows_plugins = False
        self._last_error = ""
        self._remarks: set[str] = set()  # that have been shown

    def checked(self, uri: str) -> _Checked:
        text = self.workspace.get_text_document(uri).source
        if uri not in self.results or self.results[uri].document.text != text:
            self.results[uri] = self._check(uri, text)
        return self.results[uri]

    def _check(self, uri: str, text: str) -> _Checked:
        path = to_fs_path(uri) if uri.startswith("file:") else None
        settings, baseline, excluded, style = config.NONE, None, False, None
        choices = Choices()
        try:
            if path:
                configs = config.Configs()
                settings, excluded = configs.of(path), configs.excludes(path)
            style = None if excluded else settings.style
            choices = self._choices(settings, path)
            baseline = settings.baseline and Baseline(settings.baseline, must_exist=False)
        except (config.ConfigError, BaselineError, RulesError) as error:
            self._show_error(error)
        try:
            options = Options(**choices)
        except MissingExtraError as error:
            self._show_error(error)
            options = Options(**choices | {"proofread": False})
        document = Document.from_text(text, options)
        result = file_result(path or uri, document)
        found = () if excluded else (baseline.new_findings(result) if baseline else result).diagnostics
        encoding = self.workspace.position_encoding or types.PositionEncodingKind.Utf16
        return _Checked(document, found, Positions(text, getattr(encoding, "value", encoding)), style)

    def _choices(self, settings: config.Config, path: str | None) -> Choices:
        plugins = Plugins(self.rule_files, allowed=self.allows_plugins)
        choices, ignored = plugins.choices(settings, settings.ignored_in(path) if path else ())
        if (remark := plugins.remark()) and remark not in self._remarks:
            self._remarks.add(remark)
            self.window_show_message(types.ShowMessageParams(types.MessageType.Info, f"kernmens: {printable(remark)}"))
        return choices | {"ignore": [*choices.get("ignore", ()), *ignored]}

    def _show_error(self, error: Exception) -> None:
        if str(error) != self._last_error:
            self._last_error = str(error)
            self.window_show_message(types.ShowMessageParams(types.MessageType.Error, f"kernmens: {error}"))

    def publish(self, uri: str) -> None:
        checked = self.checked(uri)
        found = [lsp_diagnostic(diagnostic, uri, checked.positions) for diagnostic in checked.diagnostics]
        version = self.workspace.get_text_document(uri).version
        self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, found, version))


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


@_server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions([types.CodeActionKind.QuickFix, FIX_ALL]))
def _actions(params: types.CodeActionParams) -> list[types.CodeAction]:
    checked = _server.checked(params.text_document.uri)
    actions = Actions(params.text_document.uri, checked.document, checked.positions).at(
        params.range, checked.diagnostics
    )
    wanted = params.context.only or [""]
    return [action for action in actions if any((action.kind or "").startswith(kind) for kind in wanted)]


@_server.feature(types.TEXT_DOCUMENT_FORMATTING)
def _format(params: types.DocumentFormattingParams) -> list[types.TextEdit]:
    checked = _server.checked(params.text_document.uri)
    if checked.style is None:
        return []
    # What `check` is told to ignore has no say in formatting.
    choices = checked.document.options.choices | {"select": None, "ignore": (), "severities": {}, "proofread": False}
    choices["rules"] = ()
    before = Document.from_text(checked.document.text or "", Options(**choices))
    after, undone = formatted(before, checked.style)
    if undone:
        _server.window_show_message(
            types.ShowMessageParams(types.MessageType.Warning, f"kernmens cannot format this: {printable(undone)}")
        )
    return [] if after is before else [types.TextEdit(checked.positions.whole(), after.text or "")]


@_server.feature(types.SHUTDOWN)
def _shut_down(params: None) -> None:
    _server.shut_down = True


def serve(rule_files: Sequence[Path], allow_plugins: bool) -> int:
    """Serve, and return the exit status, which by the protocol is 0 only after a `shutdown` request."""
    _server.rule_files, _server.allows_plugins = rule_files, allow_plugins
    _server.start_io()
    return 0 if _server.shut_down else 1
