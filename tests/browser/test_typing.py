"""Typing into a dashboard. The script is joined straight to the part, with no server between."""

import pytest
from playwright.sync_api import expect

from tools import browser
from tsunami_lib.lessons.pressure.dashboards import TRIANGLE
from tsunami_lib.page.typeset.theme import document, script

# While `window.held` is a pending promise, Python seems slow to answer.
HOST = """
mount(document.querySelector("#root"), async (name, value) => {
  await window.held;
  return answer(name, value);
});
window.mounted = true;
"""


@pytest.fixture
def board(page):
    part = TRIANGLE.live("pressure.triangle")

    def answer(name, value):
        part.hear(name, value)
        return part.html()

    page.expose_function("answer", answer)
    page.set_content(document("Typing", f'<div id="root">{part.html()}</div>'))
    page.add_script_tag(content=script() + HOST, type="module")
    page.wait_for_function("window.mounted")
    return browser.board(page, part.name)


def test_a_typed_quantity_moves_the_slider_or_gets_a_sentence(board):
    box, message = board.get_by_label("Inundation depth, typed"), board.locator(".tk-message")
    for text, depth, note in (
        ("2,5", 2.5, ""),
        ("730 cm", 7.3, ""),
        ("3 kN", 7.3, "kN"),
        ("99", 7.3, "outside the range 0.5 to 15 m"),
        ("4", 4, ""),
    ):
        box.fill(text)
        box.press("Enter")
        browser.expect_depth(board, depth)
        if note:
            expect(message).to_contain_text("Inundation depth: ")
            expect(message).to_contain_text(note)
        else:
            expect(message).to_be_empty()


@pytest.mark.parametrize("label", ["Depth coefficient, typed", "Inundation depth, typed"])
def test_typing_survives_the_redraw_of_an_earlier_entry(page, board, label):
    page.evaluate("() => { window.held = new Promise((go) => (window.release = go)); }")
    depth, box = board.get_by_label("Inundation depth, typed"), board.get_by_label(label)
    depth.fill("8")
    depth.press("Enter")
    expect(page.locator("#root")).to_have_attribute("aria-busy", "true")
    box.select_text()
    page.keyboard.type("1.")
    page.evaluate("release()")
    browser.settle(page)
    expect(board.locator(".tk-picture")).to_contain_text("▼ h = 8 m")
    page.keyboard.type("5")
    assert box.input_value() == "1.5"


def test_a_box_whose_typing_was_undone_still_follows_its_slider(page, board):
    board.get_by_label("Inundation depth, typed").focus()
    for key in ("End", "1", "Backspace"):
        page.keyboard.press(key)
    browser.drag(page, browser.sliders(board).first, 1)
    browser.expect_depth(board, 15)
