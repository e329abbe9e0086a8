"""`kernmens check --format junit`."""

from collections.abc import Callable
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from kernmens.cli.check.formats import Format
from kernmens.diagnostics import Diagnostic
from kernmens.diagnostics.render import printable, render
from kernmens.loading.many_files import FileResult


class Junit(Format):
    """A suite for each file and a case for each finding, which fails if `fails` says that it fails the run.

    ElementTree lets through the control characters that XML forbids, so `printable` and `render` make them visible.
    """

    header = '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="kernmens">\n'

    def __init__(self, fails: Callable[[Diagnostic, FileResult], bool]) -> None:
        self._fails = fails

    def file(self, result: FileResult) -> str:
        path = printable(result.path)
        suite = Element("testsuite", name=path)
        suite.extend([self._case(diagnostic, result) for diagnostic in result.diagnostics])
        if not result.diagnostics:
            case = SubElement(suite, "testcase", classname=path, name="check")
            if result.error:
                SubElement(case, "error", message=printable(result.error.strerror or "unreadable"))
        for count, pattern in {"tests": "testcase", "failures": "*/failure", "errors": "*/error"}.items():
            suite.set(count, str(len(suite.findall(pattern))))
        indent(suite, level=1)
        return f"  {tostring(suite, 'us-ascii').decode()}\n"  # ASCII is right whatever the encoding of the output

    def _case(self, diagnostic: Diagnostic, result: FileResult) -> Element:
        span, path = diagnostic.span, printable(result.path)
        name = f"{diagnostic.code} at {span.line}:{span.column}"
        case = Element("testcase", classname=path, name=name, file=path, line=str(span.line))
        if self._fails(diagnostic, result):
            body = SubElement(case, "failure", type=diagnostic.severity, message=printable(diagnostic.message))
        else:
            body = SubElement(case, "system-out")
        body.text = render(diagnostic, result.path, result._lines)
        return case

    def finish(self) -> str:
        return "</testsuites>\n"
