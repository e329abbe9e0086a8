"""Write docs/diagnostics.md from the catalogue. A test fails while it is out of date."""

from pathlib import Path

from kernmens.diagnostics.explain import page

if __name__ == "__main__":
    (Path(__file__).resolve().parent.parent / "docs/diagnostics.md").write_text(page(), encoding="utf-8", newline="\n")
