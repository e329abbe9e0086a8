"""What kernmens says about a file, and where."""

from kernmens.diagnostics.diagnostic import (
    Diagnostic,
    Fix,
    Related,
    Severity,
    Span,
    listing as listing,
    plural as plural,
    quote as quote,
)

__all__ = ["Diagnostic", "Fix", "Related", "Severity", "Span"]
