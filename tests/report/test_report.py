"""`kernmens check --format html`."""

import io
import os
import re
import shutil
import subprocess
import sys
from html.parser import HTMLParser

import pytest
from helpers import kern
from hypothesis import given
from strategies import any_text

import kernmens
from kernmens.report.drawings import Drawings
from kernmens.report.excerpts import Excerpts

DUET = kern(
    "*clefF4  *clefG2 / *M2/4  *M2/4 / =1  =1 / 4C  4e / *  *^ / 4D  4a  4f"
    " / =2  =2  =2 / 4E  4cc  4e [4g / 4F  4cc  4a"
)
ATTACK = "<img/src=x/onerror=alert(1)></svg><script>alert(2)</script>"
RED = 'fill="#d1242f"'
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text, self.source = [], "", text
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data

    def all(self, name):
        return [attributes for tag, attributes in self.tags if tag == name]

    @property
    def figures(self):
        return re.findall(r"<figure.*?</figure>", self.source, re.DOTALL)


@pytest.fixture
def report(cli):
    return lambda *arguments, **options: Page(cli("check", "--format", "html", *arguments, **options).stdout)


def test_a_finding_has_its_message_its_lines_and_its_measure(report, save):
    page = report(save(DUET))
    (figure,) = page.figures
    assert [article["data-code"] for article in page.all("article")] == ["unclosed-tie"]
    assert "leads to no note" in page.text
    assert "4e <mark>[</mark>4g" in page.source
    heads = re.findall(r'<use transform="translate\((\d+), (\d+)\)[^>]*"#E0A4"', figure)
    (red,) = re.findall(RED + r'[^>]*><use transform="translate\((\d+), (\d+)\)', figure)
    first_beat = sorted(int(y) for x, y in heads if abs(int(x) - int(red[0])) < 300)
    assert (len(heads), first_beat.index(int(red[1]))) == (7, 1)  # the second measure alone, and the G below the C


def test_the_counts_and_the_exit_status(cli, save):
    save(DUET, "c/a.krn"), save(kern("4ga / 4c. / 4d."), "c/b.krn"), save(kern("4c"), "c/clean.krn")
    result = cli("check", "c", "missing.krn", "--format", "html")
    text = re.sub(r"<[^>]*>", " ", result.stdout)
    assert (result.exit_code, "1 error, 3 warnings" in text, "clean.krn" in text) == (2, True, False)
    assert re.search(r"misplaced-dot +warning +2 .* c/b.krn +1 +2 +0 +c/a.krn +0 +1 +0 +missing.krn +unreadable", text)


def test_of_a_large_score_only_the_part_is_drawn(report, save):
    names = "  ".join(f'*I"Player{number}' for number in range(6))
    (figure,) = report(save(kern(f"{names} / =1  =1  =1  =1  =1  =1 / 4C  4E  (4G  4c  4e  4g"))).figures
    assert (re.findall(r"Player\d", figure), figure.count(RED)) == (["Player2"], 1)


def test_the_text_of_a_file_stays_text_and_nothing_is_loaded(report, save):
    rows = f'*I"{ATTACK}  * / *color:url(x)  * / =1  =1 / !LO:TX:t={ATTACK}  ! / (4c  {ATTACK} / 4d{ATTACK}  \x1b[0m'
    page = report(save(kern(rows, "**kern  **text") + f"!!!OTL: {ATTACK}\n", '<b x=">.krn'))
    assert (len(page.all("script")), page.all("img"), page.source.isascii()) == (1, [], True)
    names = {name for _, attributes in page.tags for name in attributes}
    assert not any(name.startswith("on") or name in ("src", "style", "action") for name in names)
    assert {link["href"][0] for _, link in page.tags if "href" in link} <= {"#"}
    assert "url(" not in "".join(page.figures)
    assert '<b x=">.krn' in page.text


def test_a_lyric_is_text_inside_the_drawing(report, save):
    (figure,) = report(save(kern(f"=1  =1 / (4c  {ATTACK}", "**kern  **text"))).figures
    assert ATTACK in Page(figure).text


def test_a_drawing_keeps_only_shapes():
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink" onload="a()">'
        '<script>a()</script><a x:href="b"><path d="M0 0"/></a><use x:href="c.svg#d"/>'
        '<path fill="url(e)" d="M1 1"/><style>f</style></svg>'
    )
    assert Drawings().clean(svg) == '<svg><use/><path d="M1 1"/></svg>'


def test_without_verovio_the_lines_stand_alone(report, save, monkeypatch):
    monkeypatch.setitem(sys.modules, "verovio", None)
    page = report(save(DUET))
    assert (page.figures, len(page.all("pre")), 'pip install ".[render]"' in page.text) == ([], 1, True)


def test_a_crash_loses_one_picture(report, save, monkeypatch):
    from kernmens.render import engraver

    crash = engraver._PROGRAM.replace("    toolkit = ", '    "4d" not in text or sys.exit(3)\n    toolkit = ')
    monkeypatch.setattr(engraver, "_PROGRAM", crash)
    page = report(save(kern("=1 / 4c) / =2 / 4d) / =3 / 4e)")))
    assert (len(page.all("article")), len(page.figures)) == (3, 2)


def test_the_limit_goes_to_errors_first_and_then_to_each_file(report, save, monkeypatch):
    monkeypatch.setattr("kernmens.report.pictures.MAX_ENGRAVED", 3)
    monkeypatch.setattr("kernmens.cli.engraving.MAX_ENGRAVED", 3)
    page = report(save(kern("=1 / 4c. / 4d. / 4e. / =2 / 4ga"), "a.krn"), save(kern("=1 / 4c. / 4d."), "b.krn"))
    drawn = ["<figure" in article for article in page.source.split("<article")[1:]]
    assert (drawn, "At most 3 measures" in page.text) == ([True, False, False, True, True, False], True)


def test_when_the_time_is_up_the_rest_have_their_lines(report, save, monkeypatch):
    monkeypatch.setattr("kernmens.report.pictures.MAX_ENGRAVING_TIME", -1)
    page = report(save(DUET))
    assert (page.figures, len(page.all("pre")), "At most" in page.text) == ([], 1, True)


@given(any_text)
def test_any_finding_has_an_excerpt_or_none(text):
    score = kernmens.load_all(io.BytesIO(text.encode("utf-8", "replace")), recover=True)[0]
    excerpts = Excerpts(score)
    for job in filter(None, map(excerpts.job, score.diagnostics)):
        assert all(job.lines[line].split("\t")[field][0] not in "*!" for line, field, _ in job.colors)


def test_standard_input_and_a_file_that_is_no_score(report, save):
    page = report("-", save(b"\x89PNG\r\n\x1a\n\0\0", "a.krn"), input=DUET)
    assert (len(page.all("article")), page.figures) == (2, [])


DRIVER = """<script>
const seen = [];
const shown = () => seen.push(document.querySelectorAll("section:not([hidden]) article:not([hidden])").length);
const set = (name, value) => { form.elements[name].value = value; form.dispatchEvent(new Event("input")); shown(); };
shown();
set("severity", "error"); set("severity", ""); set("words", "NO NOTE"); set("words", "");
document.querySelector("#by-code button").click(); shown();
document.querySelector("#by-code button").click();
document.querySelector("#by-file button").click(); shown();
const head = document.querySelector('section:not([hidden]) figure [fill="#d1242f"] use');
seen.push(getComputedStyle(head).fill, head.getBoundingClientRect().width > 5);
document.title = JSON.stringify(seen);
</script>"""


@pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")
def test_the_page_in_a_browser(report, save, tmp_path):
    def run(source):
        flags = ["--headless", "--disable-gpu", "--no-first-run", "--disable-background-networking", "--disable-sync"]
        flags += ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
        flags += ["--disable-component-update", f"--user-data-dir={tmp_path / 'profile'}", "--dump-dom"]
        command = [CHROMIUM, *flags, save(source, "report.html").as_uri()]
        return subprocess.run(command, capture_output=True, text=True, timeout=100, check=True).stdout

    source = report(save(DUET, "a.krn"), save(kern("=1 / 4ga / 4c. / 4d."), "b.krn")).source
    guarded = run(source + DRIVER)
    assert ("4 of 4 shown" in guarded, "<title>kernmens" in guarded) == (
        True,
        True,
    )  # its own script runs, and no other
    driven = run(source.replace("Content-Security-Policy", "none") + DRIVER)
    assert re.search("<title>(.*)</title>", driven)[1] == '[4,1,4,1,4,2,3,"rgb(209, 36, 47)",true]'
