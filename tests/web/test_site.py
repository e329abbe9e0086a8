"""The built site, in headless Chromium. Build it first, with `python3 scripts/run.py site`."""

import os
import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from helpers import ROOT, SCORES

import kernmens

playwright = pytest.importorskip("playwright.sync_api")
expect = playwright.expect
expect.set_options(timeout=60_000)
pytestmark = pytest.mark.skipif(not (ROOT / "site").is_dir(), reason="the site has not been built")

SLIPS = "!!!OTL: Caf\xe9 <img src=x onerror=alert(1)>\r\n**kern\r\n*clefG2\r\n*M2/4\n=1\r\n4c \r\n4de\r\n==\r\n*-\r\n"


class Quiet(SimpleHTTPRequestHandler):
    def log_message(self, *words):
        pass


@pytest.fixture(scope="module")
def address():
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=ROOT / "site")) as server:
        threading.Thread(target=server.serve_forever).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()


@pytest.fixture(scope="module")
def context(address):
    """A window in which nothing may be loaded from elsewhere, be sent, or go wrong."""
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=shutil.which("chromium"), chromium_sandbox=not is_root)
        context, faults = browser.new_context(viewport={"width": 1280, "height": 800}), []
        context.on("request", lambda r: (r.url.startswith(address) and r.method == "GET") or faults.append(r.url))
        context.on("weberror", lambda found: faults.append(found.error))
        yield context
        browser.close()
    assert faults == []


@pytest.fixture(scope="module")
def page(context, address):
    page = context.new_page()
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto(f"{address}playground/")
    expect(page.locator("#summary")).to_have_text("3 errors, 0 warnings")
    return page


def open_file(page, name, data):
    page.locator("#file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})
    expect(page.locator("#name")).to_contain_text(name.partition(".")[0])


def saved(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save").click()
    return download.value.path().read_bytes()


def test_a_score_is_mended_by_keyboard_and_only_that_changes(page):
    open_file(page, "slips.krn", SLIPS.encode("cp1252"))
    expect(page.locator("#summary")).to_contain_text("1 error")
    expect(page.locator("#sheet .note.error")).to_have_count(1)
    assert saved(page) == SLIPS.encode("cp1252")
    page.get_by_role("button", name="a note has one pitch").press("Enter")
    page.keyboard.press("Control+.")
    expect(page.locator("#summary")).to_contain_text("0 errors")
    expect(page.locator("#sheet .note")).to_have_count(3)
    assert saved(page) == SLIPS.replace("4de", "4d 4e").encode("cp1252")
    page.get_by_role("button", name="Format").click()
    expect(page.locator("#status")).to_have_text("Formatted.")
    assert saved(page) == SLIPS.replace("4de", "4d 4e").replace("4c \r", "4c\r").encode("cp1252")


def test_text_and_notation_lead_to_each_other_and_work_survives_a_reload(page):
    open_file(page, "song.krn", (SCORES / "song.krn").read_bytes())
    page.locator("#note-L12F3").click()
    expect(page.locator("#sheet .chosen")).to_have_id("note-L12F3")
    page.keyboard.type("4ab")
    expect(page.locator("#summary")).to_contain_text("1 error")
    page.reload()
    expect(page.locator(".cm-lintRange")).not_to_have_count(0)
    assert saved(page) == (SCORES / "song.krn").read_bytes().replace(b"4a\tSlow-", b"4ab\tSlow-")


def test_mei_is_converted_and_drawn_and_a_picture_is_refused(page):
    score = kernmens.load(SCORES / "bicinium.mns")
    open_file(page, "duo.mei", kernmens.render.mei(score).encode())
    expect(page.locator("#name")).to_have_text("duo.mns")
    expect(page.locator("#sheet .note")).to_have_count(len(list(score.notes())))
    page.locator("#file").set_input_files(ROOT / "docs/report.png")
    expect(page.locator("#status")).to_contain_text("PNG image")
    expect(page.locator("#name")).to_have_text("duo.mns")


def test_a_narrow_window_needs_no_scrolling_sideways(page):
    page.set_viewport_size({"width": 360, "height": 700})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_manual_can_be_searched_and_has_its_generated_pages(context, address):
    page = context.new_page()
    for name, words in {"reference": "Put separate voices into score", "commands": "--expand-repeats"}.items():
        page.goto(f"{address}{name}.html")
        expect(page.locator("article")).to_contain_text(words)
    page.goto(f"{address}grammars.html")
    assert page.get_by_alt_text("The rule mensuration", exact=True).evaluate("image => image.naturalWidth") > 100
    page.keyboard.press("Control+k")
    page.keyboard.type("baseline")
    expect(page.locator('a[href*="ci.html"][href*="baseline"]:visible').first).to_be_visible()
