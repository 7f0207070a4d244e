"""The static site in Chromium, under a sub-path of a plain file server.

Python takes seconds to start in each page, so one test follows a student through several things.
"""

import re
import shutil
from html import unescape
from xml.etree import ElementTree

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.design.buildings import SMALLEST
from tools import browser, servers
from tsunami_lib.course.pages import PAGES
from tsunami_lib.design import load_building
from tsunami_lib.hosts.site import build, in_browser
from tsunami_lib.lessons import LESSONS
from tsunami_lib.tables.writing import xlsx_bytes

pytestmark = pytest.mark.hosts

NAME = "pressure.triangle"
FIRST = PAGES[LESSONS["pressure"].notebook]
KEPT = """async () => {
    const opened = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return (await Promise.all(opened.map((cache) => cache.keys()))).flat().map(({ url }) => url);
}"""


@pytest.fixture(scope="module")
def site(chromium, built_site):
    with servers.site(built_site) as server:
        yield server


def downloaded(page, control):
    with page.expect_download() as started:
        control.click()
    return started.value.path()


def wait_until_kept(page, wanted):
    """Until the service worker is in charge, and `wanted` holds for the addresses in its cache."""
    page.wait_for_function("navigator.serviceWorker.controller")
    for _ in range(browser.PATIENCE // 200):
        if wanted(page.evaluate(KEPT)):
            return
        page.wait_for_timeout(200)
    pytest.fail(f"the cache holds {page.evaluate(KEPT)}")


def test_every_lesson_reads_on_a_phone_with_scripts_off(chromium, site):
    phone = {"width": 375, "height": 667}
    with chromium.new_context(java_script_enabled=False, viewport=phone) as context:
        page = context.new_page()
        for topic, lesson in LESSONS.items():
            page.goto(site.url + PAGES[lesson.notebook])
            text = page.locator("body").inner_text()
            assert "Scripts are off" in text
            assert not re.search(r"Traceback|\\frac|The kit failed", text), topic
            assert "Run All Cells" not in text
            assert page.locator("h1").first.is_visible()
            for name in browser.board_names(topic):
                assert browser.board(page, name).locator(".tk-picture svg").first.is_visible()
            assert page.locator(".tk-exercise").count() == len(lesson.exercises)
            if lesson.number:
                assert page.locator(".tk-prose math").count()
                assert page.locator(".tk-code-output").count(), topic
            assert page.evaluate("document.documentElement.scrollWidth") <= 375, topic


def test_a_page_opened_from_a_file_says_what_to_do(page, built_site):
    page.goto((built_site / FIRST).as_uri())
    expect(page.get_by_role("status")).to_contain_text("cannot start from a file")
    browser.expect_depth(browser.board(page, NAME), 5)


@pytest.mark.parametrize("lost", ["site-*", "worker-*", "*.asm.js", "*.wasm", "numpy-*"])
def test_a_page_says_why_python_cannot_start(page, built_site, tmp_path, lost):
    shutil.copytree(built_site, tmp_path / "site", ignore=shutil.ignore_patterns(lost))
    with servers.site(tmp_path / "site") as server:
        page.goto(server.url + FIRST)
        status = page.get_by_role("status")
        expect(status).to_contain_text(re.compile("Python could not start.*fetch"))
        browser.board(page, NAME).get_by_role("button", name="Reset").click()
        expect(status).to_contain_text("Python could not start")


def test_lesson_1_from_early_input_to_a_shared_lecture_view(page, context, site, built_site):
    held, asked = [], []
    context.on("request", lambda request: asked.append((request.method, request.url)))
    page.route("**/assets/site-*.js", lambda route: held.append(route))
    page.goto(site.url + FIRST, wait_until="commit")
    board, card = browser.board(page, NAME), page.locator(".tk-exercise").first
    expect(page.locator("footer")).to_be_attached()
    board.get_by_label("The face changes width").check()  # before any script has come
    browser.drag(page, browser.sliders(board).first, 1)
    page.get_by_role("button", name="A quarter").click()
    page.route("**/assets/worker-*.js", lambda route: held.append(route))
    held.pop().continue_()
    expect(page.get_by_role("progressbar")).to_be_visible()
    card.locator("input").fill("29.4")  # by hand, with a = 1.5: 9.8 × (1.5 × 4 − 3)
    card.get_by_role("button", name="Check").click()  # before Python has come
    for route in held:
        route.continue_()
    page.unroute_all()
    browser.wait_for_python(page)
    browser.expect_depth(board, 15)
    expect(board.locator(".tk-output")).to_contain_text("Upper part")
    expect(card.locator(".tk-feedback")).to_contain_text("needs a shield")
    expect(page.locator(".tk-prediction").first).to_contain_text("You predicted: A quarter")
    expect(page.get_by_role("status")).to_be_hidden()
    card.locator("input").fill("88.2")  # by hand: 9.8 × (3 × 4 − 3)
    card.locator("input").press("Enter")
    expect(card.locator(".tk-feedback")).to_contain_text("Correct")

    svg = downloaded(page, board.get_by_role("button", name="Save SVG"))
    assert "h = 15 m" in "".join(ElementTree.parse(svg).getroot().itertext())
    with Image.open(downloaded(page, board.get_by_role("button", name="Save PNG"))) as image:
        assert image.width > 2000
    notebook = downloaded(page, page.get_by_role("link", name="Download this notebook"))
    assert notebook.read_bytes() == LESSONS["pressure"].path.read_bytes()

    # The bare names of the site's own files can carry nothing that was typed.
    files = {path.relative_to(built_site).as_posix() for path in built_site.rglob("*")}
    sent = {(how, url.removeprefix(site.url)) for how, url in asked if url.startswith("http")}
    assert sent <= {("GET", name) for name in files}
    assert [name for _, name in sent if "pydantic" in name] == []

    page.reload()
    browser.expect_depth(board, 15)
    expect(card.locator(".tk-feedback")).to_contain_text("Correct")

    board.get_by_role("button", name="Lecture view").click()
    board.get_by_role("button", name="Copy link").click()
    expect(board).to_contain_text("Link copied")
    link = page.evaluate("navigator.clipboard.readText()")
    assert link.startswith(f"{site.url}{FIRST}#board=")  # what follows a # is never sent
    with page.expect_event("load"):
        page.goto(link)
    browser.expect_depth(board, 15)
    assert board.bounding_box() == {"x": 0, "y": 0, **browser.SCREEN}


def test_lesson_10_takes_and_gives_files_offline_after_one_visit(page, built_site, tmp_path):
    board = browser.board(page, "design.building")
    output = board.locator(".tk-output")
    with servers.site(built_site) as server:
        browser.open_on_site(page, server.url, "design")
        needed = ("pydantic-", "pydantic_core-", "openpyxl-", "chardet-")
        wait_until_kept(page, lambda kept: all(name in "".join(kept) for name in needed))
    browser.open_on_site(page, server.url, "design")

    def press(text):
        board.get_by_role("button", name=text).first.click()

    def upload(text, name, content):
        (tmp_path / name).write_bytes(content)
        board.get_by_label(text).set_input_files(tmp_path / name)
        browser.settle(page)

    def saved():
        link = board.get_by_role("link", name="Download building file")
        return load_building(downloaded(page, link))

    press("Make the report")
    report = downloaded(page, board.get_by_role("link", name="Download report"))
    assert "Step 11. Foundation beams" in report.read_text("utf-8")

    press("Files")
    mine = SMALLEST.read_text("utf-8").replace("Harbour flats", "港の家")
    upload("Open building file", "mine.toml", mine.encode())
    expect(output).to_contain_text("港の家")
    assert saved() == load_building(tmp_path / "mine.toml")

    header = ["storey", "height", "length_x", "length_y", "weight"]
    rows = [["1F", 4.25, 30, 12, 5000], ["2F", 3.25, 30, 12, 4000]]
    upload("Open storey table", "storeys.xlsx", xlsx_bytes({"Storeys": (header, rows)}))
    assert [storey.height for storey in saved().storey] == [4.25, 3.25]
    table = ",".join(header) + ",備考\n1F,4.75,30,12,5000,一階は駐車場です\n"
    upload("Open storey table", "storeys.csv", table.encode("cp932"))
    assert [storey.height for storey in saved().storey] == [4.75]

    notebook = downloaded(page, page.get_by_role("link", name="Download this notebook"))
    assert notebook.read_bytes() == LESSONS["design"].path.read_bytes()


def test_the_tank_shows_progress_and_then_plays(page, site, built_site):
    browser.open_on_site(page, site.url, "flume")
    board = browser.board(page, "flume.tank")
    board.get_by_label("Cells").select_option("1")
    expect(board.get_by_role("progressbar")).to_be_visible()
    board.get_by_label("Cells").select_option("2")  # the long run can be left
    board.get_by_role("button", name="Open the gate").click()
    expect(board.locator(".tk-picture")).to_contain_text("3.00 s")
    assert "Geoscience Australia" in (built_site / "licences/yeh-petroff-force.txt").read_text()


def test_a_rebuilt_site_replaces_the_cached_one(page, built_site, tmp_path, monkeypatch):
    out = shutil.copytree(built_site, tmp_path / "site")
    (out / "CNAME").write_text("the lecturer's own")
    (stale,) = out.glob("assets/site-*.js")
    script, whole_page = build.theme.script(), build.lesson_page
    monkeypatch.setattr(build.theme, "script", lambda: script + 'document.title = "Rebuilt";')

    def quick_page(lesson, **options):
        return whole_page(lesson, **options) if lesson.number < 2 else ""

    monkeypatch.setattr(build, "lesson_page", quick_page)
    with servers.site(out) as server:
        page.goto(server.url)
        wait_until_kept(page, lambda kept: stale.name in "".join(kept))
        build.write_site(out, force=True)
        assert not stale.exists()
        assert (out / "CNAME").exists()
        page.reload()
        wait_until_kept(page, lambda kept: stale.name not in "".join(kept))
    browser.open_on_site(page, server.url, "pressure", f"board={NAME}&depth=7")
    browser.expect_depth(browser.board(page, NAME), 7)
    expect(page).to_have_title("Rebuilt")


def test_the_browser_gives_the_answers_that_cpython_gives(page, site, built_site):
    """Every part's whole HTML, picture and working included, after each of its buttons."""
    page.goto(site.url + "licences.html")
    (worker,) = built_site.glob("assets/worker-*.js")
    page.evaluate(
        """(path) => {
            const worker = new Worker(path, { type: "module" });
            window.fetched = [];
            window.ask = (event) => new Promise((resolve) => {
                worker.onmessage = ({ data: { turn, html, fault, keep } }) => {
                    if (keep) fetched.push(keep);
                    else if (turn || fault) resolve(fault ?? html);
                };
                worker.postMessage({ turn: 1, ...event });
            });
        }""",
        f"assets/{worker.name}",
    )
    compared, different = set(), []
    for topic, lesson in sorted(LESSONS.items(), key=lambda item: item[0] == "design"):
        text = (built_site / PAGES[lesson.notebook]).read_text("utf-8")
        for cell, part in re.findall(r'data-cell="([^"]+)" data-part="([^"]+)"', text):
            cell = unescape(cell)
            first = in_browser.parts(cell)[part].html()
            buttons = re.findall(r'name="(:preset|:action|:check)" value="([^"]*)"', first)
            for name, value in buttons:
                event = {"cell": cell, "part": part, "name": name, "value": unescape(value)}
                there = page.evaluate("(event) => ask(event)", event)
                here = in_browser.answer(**event)
                more = event | {"name": ":more"}
                while "data-more" in there:
                    there = page.evaluate("(event) => ask(event)", more)
                while "data-more" in here:
                    here = in_browser.answer(**more)
                assert "tk-fault" not in here
                if there != here:
                    pairs = zip(there.split("<"), here.split("<"), strict=False)
                    different.append((part, value, next(x for x in pairs if x[0] != x[1])))
                compared.add((part, name, value))
        assert {(name, ":preset", "") for name in browser.board_names(topic)} <= compared
        assert ("pydantic" in "".join(page.evaluate("fetched"))) == (topic == "design"), topic
    assert different == []
