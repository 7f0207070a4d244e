"""Links, saved figures, the lecture view, the keyboard, and a kernel that goes away."""

import time
from xml.etree import ElementTree

import pytest
from PIL import Image
from playwright.sync_api import expect

from tools import browser, servers

NAME = "pressure.triangle"


def opened(page, server, query=""):
    browser.open_lesson(page, server, "pressure", query)
    return browser.board(page, NAME)


def wait_until(condition):
    deadline = time.monotonic() + browser.PATIENCE / 1000
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.2)


@pytest.fixture(scope="module")
def own_server(chromium):
    """As a lecturer starts it, with kernels kept ready."""
    with servers.dashboards() as server:
        yield server


@pytest.mark.hosts
def test_from_the_front_door_to_a_copied_link_that_spares_the_next_visitor(new_context, own_server):
    page = new_context().new_page()
    page.goto(own_server.url)
    page.get_by_role("link", name="Begin with lesson 1").click()
    expect(page.locator("h1")).to_contain_text("How hard does a tsunami push?")
    board = browser.board(page, NAME)
    expect(page.locator(".tk-board")).to_have_count(len(browser.board_names("pressure")))
    browser.drag(page, browser.sliders(board).first, 1)
    board.get_by_label("The face changes width").check()
    expect(board.locator(".tk-output")).to_contain_text("Upper part")
    board.get_by_role("button", name="Copy link").click()
    expect(board).to_contain_text("Link copied")
    link = page.evaluate("navigator.clipboard.readText()")

    page.goto(link)
    browser.expect_depth(board, 15)
    expect(board.get_by_label("The face changes width")).to_be_checked()
    expect(board).to_be_in_viewport()
    browser.expect_depth(opened(new_context().new_page(), own_server), 5)


def test_bad_values_in_a_link_are_ignored_with_a_note(page, voila):
    board = opened(page, voila, f"board={NAME}&depth=7&a=99&roof=<b>x</b>&colour=red")
    browser.expect_depth(board, 7)
    notes = board.locator(".tk-message p")
    expect(notes).to_contain_text(["from 1 to 3", "“<b>x</b>”", "“colour”"])
    expect(board.locator(".tk-picture")).to_contain_text("a·h = 21 m")

    opened(page, voila, "board=nothing")
    expect(page.get_by_role("alert").first).to_contain_text("no dashboard named “nothing”")


def test_controls_that_never_start_are_announced_and_their_link_is_not_called_lost(page, voila):
    page.route_web_socket("**/api/kernels/**", lambda _: None)  # open, but silent
    page.clock.install()
    page.goto(voila.address("voila/render/01_pressure.ipynb", f"board={NAME}&depth=7"))
    page.clock.fast_forward(10_000)
    expect(page.get_by_text("Loading the controls").first).to_be_visible()
    assert page.get_by_text("no dashboard named").count() == 0
    page.clock.fast_forward(11_000)
    expect(page.locator(".tk-stopped")).to_contain_text("have not started yet. Reload to resume")


def test_a_browser_too_slow_for_anywidgets_deadline_still_hears_python(page, voila):
    page.add_init_script(
        "const timeout = AbortSignal.timeout.bind(AbortSignal);"
        "AbortSignal.timeout = () => timeout(0);"
    )
    board = opened(page, voila, f"board={NAME}&depth=7")
    browser.expect_depth(board, 7)
    browser.change_picture(page, board)


def test_saving_the_figure_and_sharing_the_lecture_view(page, voila):
    board = opened(page, voila)
    saved = {}
    for kind in ("SVG", "PNG"):
        with page.expect_download() as download:
            board.get_by_role("button", name=f"Save {kind}").click()
        saved[kind] = download.value.path()
    assert "Q = 22\u202f050 kN" in "".join(ElementTree.parse(saved["SVG"]).getroot().itertext())
    with Image.open(saved["PNG"]) as image:
        assert image.width > 2000
        assert (0xCF, 0xE7, 0xF6) in {c for _, c in image.convert("RGB").getcolors(10**6)}  # water

    page.set_viewport_size({"width": 1920, "height": 1080})
    before = board.locator(".tk-picture").bounding_box()["width"]
    board.get_by_role("button", name="Lecture view").click()
    assert board.bounding_box() == {"x": 0, "y": 0, "width": 1920, "height": 1080}
    assert board.locator(".tk-picture").bounding_box()["width"] > 1.4 * before
    browser.drag(page, browser.sliders(board).first, 1)
    browser.expect_depth(board, 15)
    board.get_by_role("button", name="Copy link").click()
    expect(board).to_contain_text("Link copied")
    page.keyboard.press("Escape")
    expect(board.get_by_role("button", name="Lecture view", exact=True)).to_be_focused()

    page.goto(page.evaluate("navigator.clipboard.readText()"))
    browser.expect_depth(board, 15)
    expect(board.get_by_role("button", name="Leave lecture view")).to_be_focused()
    assert board.bounding_box() == {"x": 0, "y": 0, "width": 1920, "height": 1080}


def test_by_keyboard_alone(page, voila):
    board = opened(page, voila)

    def tab_to(target):
        for _ in range(120):
            page.keyboard.press("Tab")
            if target.evaluate("element => element === document.activeElement"):
                return
        pytest.fail(f"Tab never reaches {target}")

    tab_to(board.get_by_role("button", name="Guideline's 1 m flow"))
    page.keyboard.press("Enter")
    browser.expect_depth(board, 1)
    tab_to(board.get_by_role("slider", name="Inundation depth"))
    page.keyboard.press("ArrowRight")
    browser.expect_depth(board, 1.1)
    tab_to(board.get_by_label("The face changes width"))
    page.keyboard.press("Space")
    expect(board.get_by_role("slider", name="Upper width")).to_be_visible()
    card = page.locator(".tk-exercise").first
    tab_to(card.locator("input"))
    page.keyboard.type("88.2\n")  # by hand: 9.8 × (3 × 4 − 3)
    expect(card).to_contain_text("Correct")
    tab_to(card.locator("summary"))
    page.keyboard.press("Enter")
    expect(card.locator(".tk-steps")).to_be_visible()


def test_after_a_fast_drag_the_last_value_wins_and_nonsense_gets_a_sentence(page, voila):
    board = opened(page, voila)
    browser.drag(page, browser.sliders(board).first, 1, steps=60)
    browser.expect_depth(board, 15)
    browser.drag(page, board.get_by_role("slider", name="Upper limit"), 0)
    browser.drag(page, board.get_by_role("slider", name="Lower limit"), 0.5)
    expect(board.locator(".tk-controls .tk-problem")).to_be_visible()
    expect(board.locator(".tk-picture")).to_have_count(0)


@pytest.mark.hosts
@pytest.mark.parametrize("front_end", ["voila", "lab"])
def test_a_dead_kernel_is_announced_and_leaving_frees_the_next(page, request, front_end):
    server = request.getfixturevalue(front_end)
    others = set(server.kernels())
    board = opened(page, server)
    browser.drag(page, browser.sliders(board).first, 1)
    browser.expect_depth(board, 15)
    (kernel,) = set(server.kernels()) - others
    kernel.kill()
    expect(page.locator(".tk-stopped")).to_contain_text("kernel has stopped")
    page.get_by_role("link", name="Reload to resume").click()
    expect(page.locator(".tk-stopped")).to_have_count(0)
    browser.expect_depth(board, 15)
    page.goto("about:blank")
    wait_until(lambda: set(server.kernels()) <= others)


@pytest.mark.hosts
def test_a_culled_kernel_is_announced(page, lab):
    opened(page, lab)
    kernel = page.evaluate("JSON.parse(window['jupyter-config-data'].textContent).kernelId")
    assert page.request.delete(lab.address(f"api/kernels/{kernel}")).ok  # what a culler calls
    expect(page.locator(".tk-stopped")).to_contain_text("Reload to resume")


@pytest.mark.hosts
def test_a_busy_browser_still_gets_every_dashboard(page, voila):
    """Timers that fire late make ipywidgets give up on a state that has in fact arrived."""
    page.add_init_script("""{
        const onTime = setTimeout;
        window.setTimeout = (act, ms, ...rest) => onTime(act, ms >= 100 ? ms + 5000 : ms, ...rest);
    }""")
    page.goto(voila.address("voila/render/01_pressure.ipynb"))
    expect(page.locator(".tk-board").first).to_be_attached()
    assert page.get_by_text("Error displaying widget").count() == 0
    expect(page.locator(".tk-board")).to_have_count(4)
