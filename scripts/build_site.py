"""Build site/: the manual and the playground, as static files that load nothing from elsewhere. It needs npm."""

import importlib
import inspect
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib.metadata import version
from pathlib import Path

import click
from grammar_pages import write_grammar_page

from kernmens.cli import main

ROOT = Path(__file__).resolve().parent.parent
WEB, SITE = ROOT / "web", ROOT / "site"
PYODIDE = ("pyodide.asm.mjs", "pyodide.asm.wasm", "pyodide-lock.json", "pyodide.mjs", "python_stdlib.zip")
NEEDED_IN_THE_BROWSER = ("antlr4-python3-runtime", "chardet")


def run(*command: str | Path, folder: Path = ROOT) -> None:
    if subprocess.run(command, cwd=folder).returncode:
        sys.exit(f"The site was not built: `{' '.join(map(str, command[:4]))} …` failed.")


def relinked(text: str) -> str:
    """Turn the links that lead out of docs/, which work on GitHub, into links within the manual."""
    text = re.sub(
        r"\]\((?:\.\./)?grammar(?:/(\w+)\.g4)?\)", lambda m: f"](grammars.md#{(m[1] or 'grammars').lower()})", text
    )
    text = re.sub(r"\[([^\]]+)\]\((?:\.\./(?:src|testdata)/[^)]*|LICENSE)\)", r"\1", text)
    return text.replace("](docs/", "](").replace("](../CHANGELOG", "](CHANGELOG")


def api_page() -> str:
    """List each public name for mkdocstrings, which reads its docstring where it is defined."""
    kernmens = importlib.import_module("kernmens")
    lines = [
        "# Python reference\n\nThese are the docstrings of all public names. [The score model](api.md) explains them.\n"
    ]
    for module in (kernmens, *(importlib.import_module(f"kernmens.{name}") for name in kernmens._PACKAGES)):
        lines.append(f"## {module.__name__}\n")
        for name in sorted(module.__all__, key=str.lower):
            value = inspect.unwrap(getattr(module, name))
            if (inspect.isclass(value) or inspect.isfunction(value)) and ".generated." not in value.__module__:
                lines.append(f"::: {value.__module__}.{value.__name__}\n")
    return "\n".join(lines)


def commands_page() -> str:
    def sections(context: click.Context) -> Iterator[str]:
        yield f"## {context.command_path}\n\n```text\n{context.get_help()}\n```\n"
        if isinstance(group := context.command, click.Group):
            for name in group.list_commands(context):
                if command := group.resolve_command(context, [name])[1]:
                    yield from sections(click.Context(command, context, name))

    introduction = "# Commands\n\nThis is what `--help` prints. [Command line](cli.md) explains what they share.\n"
    return "\n".join([introduction, *sections(click.Context(main, info_name="kernmens", terminal_width=88))])


def build_manual(pages: Path) -> None:
    """Gather all pages in a folder, and build site/ beside that."""
    shutil.copytree(ROOT / "docs", pages)
    shutil.copy(ROOT / "README.md", pages / "index.md")
    shutil.copy(ROOT / "CHANGELOG.md", pages)
    for page in pages.glob("*.md"):
        page.write_text(relinked(page.read_text(encoding="utf-8")), encoding="utf-8")
    (pages / "reference.md").write_text(api_page(), encoding="utf-8")
    (pages / "commands.md").write_text(commands_page(), encoding="utf-8")
    write_grammar_page(ROOT / "grammar", pages)
    build_playground(pages / "playground")
    settings = shutil.copy(WEB / "mkdocs.yml", pages.parent)
    run(sys.executable, "-m", "zensical", "build", "--strict", "--config-file", settings, folder=pages.parent)


def build_playground(target: Path) -> None:
    if (npm := shutil.which("npm")) is None:
        sys.exit("The playground is built with npm, which comes with Node.js. Install that first.")
    run(npm, "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error", folder=WEB)
    run(npm, "run", "--silent", "bundle", "--", f"--outdir={target}", folder=WEB)
    for name in ("index.html", "playground.css"):
        shutil.copy(WEB / "playground" / name, target)
    shutil.copy(ROOT / "testdata/faulty/slips.krn", target / "example.krn")
    (target / "pyodide").mkdir()
    for name in PYODIDE:
        shutil.copy(WEB / "node_modules/pyodide" / name, target / "pyodide")
    pip, wheels = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"), target / "wheels"
    run(*pip, "wheel", "--no-deps", "--wheel-dir", wheels, ROOT)
    pinned = (f"{name}=={version(name)}" for name in NEEDED_IN_THE_BROWSER)
    run(*pip, "download", "--no-deps", "--only-binary=:all:", "--platform=any", "--dest", wheels, *pinned)
    (target / "wheels.json").write_text(json.dumps(sorted(wheel.name for wheel in wheels.iterdir())))


if __name__ == "__main__":
    if SITE.exists() and any(SITE.iterdir()) and not (SITE / "playground/wheels.json").exists():
        sys.exit(f"{SITE} holds other files; move it away first.")
    with tempfile.TemporaryDirectory() as folder:
        build_manual(Path(folder, "docs"))
        shutil.rmtree(SITE, ignore_errors=True)
        shutil.move(Path(folder, "site"), SITE)
    print("Built site/. To see it, run: python3 -m http.server --directory site --bind 127.0.0.1")
