"""The language server: diagnostics, quick fixes and hover. It needs the extra `lsp`."""
