"""What kernmens says about a file, and where."""

from kernmens.diagnostics.diagnostic import Diagnostic, Fix, Related, Severity, Span, listing, plural, quote

__all__ = ["Diagnostic", "Fix", "Related", "Severity", "Span", "listing", "plural", "quote"]
