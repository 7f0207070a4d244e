"""What the browser keeps, dragging and playing. Most run on a page that asks this process."""

import json

import pytest
from playwright.sync_api import expect

from tools import browser
from tsunami_lib import lesson
from tsunami_lib.page.part import tag
from tsunami_lib.page.prediction import Outcome, Prediction, PredictionCard
from tsunami_lib.page.typeset import theme

NAME, URL = "pressure.triangle", "http://127.0.0.1/lesson"
KEY = f"tsunami-kit:1:{NAME}"
ASKED = Prediction("How many?", lambda: Outcome(4.0, "Twice, squared."), unit="kN")
HOST = """for (const place of document.querySelectorAll("[data-part]"))
  mount(place, (name, value) => python(place.dataset.part, name, value));
document.body.dataset.python = "ready";"""


@pytest.fixture
def visit(page):
    """Opens a page whose parts are made afresh at each load, as a new kernel's are."""
    parts, names = {}, []

    def serve(route):
        parts["guess"] = PredictionCard("pressure.predict.guess", ASKED)
        for shown in (
            *map(lesson.dashboard, names),
            lesson.progress(),
            lesson.exercises("pressure"),
        ):
            parts.update(shown.parts())
        body = "".join(tag("div", part.html(), data_part=name) for name, part in parts.items())
        body += f'<script type="module">{theme.script()}{HOST}</script>'
        route.fulfill(body=theme.document("Lesson", body), content_type="text/html; charset=utf-8")

    def python(part, name, value):
        parts[part].hear(name, value)
        return parts[part].html()

    def go(query="", boards=(NAME,)):
        names[:] = boards
        page.goto(URL + query)
        browser.wait_for_python(page)
        browser.settle(page)
        return browser.board(page, NAME)

    page.expose_function("python", python)
    page.route(f"{URL}*", serve)
    return go


def set_depth(board, depth):
    browser.sliders(board).first.fill(str(depth))
    browser.expect_depth(board, depth)


def depth_of(board):
    return browser.slider_range(browser.sliders(board).first)[1]


def test_work_survives_a_reload_and_one_button_clears_it(page, visit):
    set_depth(visit(), 7)
    guess, card = page.locator(".tk-prediction"), page.locator(".tk-exercise").first
    expect(guess).not_to_contain_text("Twice")
    guess.locator("input").fill("2000 N")
    guess.locator("input").press("Enter")
    card.locator("input").fill("88.2")  # by hand: 9.8 × (3 × 4 − 3)
    card.get_by_role("button", name="Check").click()
    browser.settle(page)

    browser.expect_depth(visit(), 7)
    expect(guess).to_contain_text("You predicted: 2 kN. The outcome: 4 kN. Yours is too low.")
    expect(card).to_contain_text("Correct")
    row = page.locator("[data-progress=pressure] output")
    expect(row).to_have_text(f"2 of {1 + page.locator('.tk-exercise').count()}")

    page.evaluate("localStorage.setItem('another program', 'its own')")
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Clear everything").click()
    expect(row).to_have_text("not opened")
    assert page.evaluate("Object.keys(localStorage)") == ["another program"]
    browser.expect_depth(visit(), 5)


def test_a_link_wins_without_erasing_and_reset_can_be_undone(page, visit):
    set_depth(visit(), 7)
    board = visit(f"?board={NAME}&depth=9")
    browser.expect_depth(board, 9)
    set_depth(board, 11)
    browser.expect_depth(visit(f"?board={NAME}&depth=9"), 11)
    browser.expect_depth(visit(), 7)

    board.get_by_role("button", name="Reset").click()
    browser.expect_depth(board, 5)
    board.get_by_role("button", name="Undo").click()
    browser.expect_depth(board, 7)
    browser.expect_depth(visit(), 7)


def test_version_1_opens_and_damaged_or_blocked_storage_does_no_harm(page, visit):
    visit()
    first_version = json.dumps({"state": f"board={NAME}&depth=7.0", "done": None})
    damaged = ("{", "null", '{"state": 3}', '{"state": "depth=nan&a=<b>"}')
    for stored, depth in {first_version: 7, **dict.fromkeys(damaged, 5)}.items():
        page.evaluate("([key, text]) => localStorage.setItem(key, text)", [KEY, stored])
        browser.expect_depth(visit(), depth)
    page.add_init_script("Object.defineProperty(window, 'localStorage', { get() { throw 0 } })")
    set_depth(visit(), 8)


def test_the_water_is_dragged_in_the_picture(page, visit):
    board = visit()
    grip = board.locator("[data-drag=depth]")
    grip.hover()
    box = grip.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"], box["y"] - 15, steps=3)
    page.mouse.up()
    browser.settle(page)
    assert depth_of(board) > 5.5
    expect(board.locator(".tk-picture")).to_contain_text(f"▼ h = {depth_of(board):g} m")


@pytest.mark.parametrize("name", ["pressure.site", "pressure.storeys", "flume.curves"])
def test_a_handle_stays_under_the_pointer_along_its_own_axis(page, visit, name):
    visit(boards=[name])
    grip = browser.board(page, name).locator("[data-drag]").first
    grip.hover()
    before = grip.bounding_box()
    page.mouse.down()
    page.mouse.move(before["x"] + before["width"] / 2 + 20, before["y"] + before["height"] / 2 - 20)
    page.mouse.up()
    browser.settle(page)
    after = grip.bounding_box()
    moved = [20, 0] if grip.get_attribute("cursor") == "ew-resize" else [0, -20]
    assert [after[axis] - before[axis] for axis in "xy"] == pytest.approx(moved, abs=4)


def test_play_pauses_ends_and_steps_for_a_reader_who_asks_for_less_motion(page, visit):
    page.clock.install()
    board = visit()
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 3600)
    play = board.locator("[data-tool=play]")
    play.dispatch_event("click")
    for _ in range(2):
        page.clock.run_for(500)
        browser.settle(page)
    play.dispatch_event("click")
    paused = depth_of(board)
    page.clock.run_for(1000)
    assert 0.5 < depth_of(board) == paused < 15
    play.dispatch_event("click")
    page.clock.run_for(round(1000 * float(play.get_attribute("data-seconds"))))
    browser.expect_depth(board, 15)
    expect(play).to_have_attribute("aria-pressed", "false")

    page.emulate_media(reduced_motion="reduce")
    for depth in (0.5, 2.3):  # an eighth of the range at each press
        play.dispatch_event("click")
        page.clock.run_for(1000)
        assert depth_of(board) == depth


def test_settings_survive_a_reload_in_voila(page, voila):
    browser.open_lesson(page, voila, "pressure")
    set_depth(browser.board(page, NAME), 7)
    browser.open_lesson(page, voila, "pressure")
    browser.expect_depth(browser.board(page, NAME), 7)
