"""The examples in the docs run, and print what the docs say."""

import doctest
import enum
import re
import shlex
import shutil

import pytest
from click.testing import CliRunner
from helpers import ROOT

import kernmens
from kernmens.cli import main, musileng

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def pages_with(language):
    return pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, language)], ids=lambda p: p.name)


@pytest.fixture
def clone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "testdata", tmp_path / "testdata")
    monkeypatch.chdir(tmp_path)


@pages_with("pycon")
def test_python_examples(page, clone):
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page.name, None, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE).run(test)
    assert result.attempted
    assert not result.failed


@pages_with("console")
def test_command_examples(page, clone, cli):
    for command, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", "".join(blocks(page, "console")), re.M):
        name, *arguments = shlex.split(command)
        program = {"kernmens": main, "musileng": musileng.main}[name]
        output = CliRunner().invoke(program, arguments, catch_exceptions=False).output.replace("\\\\", "/")
        pattern = ".*".join(map(re.escape, re.split(r"(?m)^\.\.\.\n|\.\.\.", expected)))
        assert re.fullmatch(pattern, output, re.DOTALL), f"{command} printed:\n{output}"


def test_every_public_name_is_documented():
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    names = [
        *kernmens.__all__,
        *(name for package in kernmens._PACKAGES for name in getattr(kernmens, package).__all__),
    ]
    assert [name for name in names if not re.search(rf"`[\w.]*\b{name}\b", text)] == []
    assert all(hasattr(kernmens, name) for name in kernmens.__all__)


def test_every_member_of_an_enum_is_documented():
    text = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    enums = [kind for name in kernmens.__all__ if isinstance(kind := getattr(kernmens, name), enum.EnumType)]
    rows = [f"| `{kind.__name__}` | {', '.join(f'`{member.name}`' for member in kind)} |" for kind in enums]
    assert rows
    assert [row for row in rows if row not in text] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_cookbook_shows_the_house_rules_as_they_are():
    assert blocks(ROOT / "docs/cookbook.md", "python") == [(ROOT / "testdata/studies/house.py").read_text()]
