"""Each lesson as a student uses it, in the three front ends. No request may go outside."""

import re

import pytest
from playwright.sync_api import expect

from tools import browser
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.exercise import Exercise

QUICK = ("start", "pressure", "design")  # `make test` opens one page of each kind


def assert_maths_is_typeset(page):
    expect(page.locator(".jp-RenderedMarkdown mjx-container").first).to_be_attached()
    expect(page.locator(".jp-RenderedMarkdown").filter(has_text="$")).to_have_count(0)
    assert page.locator("mjx-merror, merror").count() == 0
    for maths in page.locator("math").all_text_contents():
        assert "\\" not in maths


def answer_an_exercise(page, topic):
    exercise = next(each for each in LESSONS[topic].exercises if isinstance(each, Exercise))
    answer = exercise.answer(exercise.lesson_givens).result
    card = page.locator(".tk-exercise").filter(has_text=f". {exercise.title}")
    for reply, verdict in ((answer * 7.3, "Not yet"), (answer, "Correct")):
        card.locator("input").fill(f"{reply:.4g}")
        card.get_by_role("button", name="Check").click()
        expect(card.locator(".tk-feedback")).to_contain_text(verdict)


def press_arrow_keys(page, slider):
    """JupyterLab would take Up and Down to move between cells."""
    browser.settle(page)
    _, start, _, step = browser.slider_range(slider)
    slider.focus()
    for key, steps in (("ArrowUp", 1), ("ArrowLeft", 0), ("ArrowDown", -1), ("ArrowRight", 0)):
        page.keyboard.press(key)
        browser.settle(page)
        assert browser.slider_range(slider)[1] == pytest.approx(start + steps * step), key
        expect(slider).to_be_focused()


def use(page, topic):
    assert_maths_is_typeset(page)
    if topic != "start":
        board = browser.board(page, browser.board_names(topic)[0])
        browser.change_picture(page, board)
        press_arrow_keys(page, browser.sliders(board).first)
        answer_an_exercise(page, topic)
    expect(page.locator('.tk-fault, [data-mime-type$="jupyter.stderr"]')).to_have_count(0)


@pytest.mark.parametrize(
    "topic", [x if x in QUICK else pytest.param(x, marks=pytest.mark.hosts) for x in LESSONS]
)
def test_in_voila(page, voila, topic):
    browser.open_lesson(page, voila, topic)
    expect(page.locator(".tk-nav [aria-current]")).to_have_attribute(
        "href", f"{LESSONS[topic].notebook}.ipynb"
    )
    for name in browser.board_names(topic):
        board = browser.board(page, name)
        top = board.bounding_box()["y"]
        controls = board.locator(".tk-controls > :visible")
        for part in (board.locator(".tk-picture").first, controls.last):
            box = part.bounding_box()
            assert box["y"] + box["height"] - top <= browser.SCREEN["height"], (name, part)
    use(page, topic)
    expect(page.locator("body")).not_to_contain_text("import tsunami_lib")

    page.set_viewport_size({"width": 375, "height": 667})
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


@pytest.mark.hosts
@pytest.mark.parametrize("topic", LESSONS)
def test_in_voila_as_a_server_extension(page, lab, topic):
    browser.open_lesson(page, lab, topic)
    use(page, topic)


@pytest.mark.hosts
@pytest.mark.parametrize("topic", LESSONS)
def test_in_jupyterlab(page, lab, topic):
    browser.open_in_lab(page, lab, topic)
    use(page, topic)
    assert not re.search("Traceback", page.locator(".jp-Notebook").inner_text())
    if topic == "pressure":  # one lesson is enough to show that work outlives the page
        board = browser.board(page, "pressure.triangle")
        state = board.get_attribute("data-state")
        browser.open_in_lab(page, lab, topic)
        expect(board).to_have_attribute("data-state", state)
        expect(page.locator(".tk-exercise").first).to_contain_text("Correct")
    page.keyboard.press("Escape")
    page.get_by_role("menuitem", name="Kernel", exact=True).click()
    page.locator('.lm-Menu [data-command="kernelmenu:shutdown"]').click()
