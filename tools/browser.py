"""Chromium, and the moves that a student makes in it."""

import os
import re
import shutil
import warnings
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, Playwright, expect

from tools.servers import Server
from tsunami_lib.lessons import LESSONS

PATIENCE = 120_000  # ms; only a failure ever waits this long
SCREEN = {"width": 1280, "height": 720}
expect.set_options(timeout=PATIENCE)


def find_chromium(playwright: Playwright) -> str | None:
    """$CHROMIUM, one on the path, or Playwright's own."""
    names = ("chromium", "chromium-browser", "google-chrome")
    places = [os.getenv("CHROMIUM"), *map(shutil.which, names), playwright.chromium.executable_path]
    return next((place for place in places if place and Path(place).exists()), None)


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=find_chromium(playwright))


def board_names(topic: str) -> list[str]:
    text = (LESSONS[topic].path).read_text("utf-8")
    return re.findall(r'lesson\.dashboard\(\\"([\w.]+)\\"\)', text)


def board(page: Page, name: str) -> Locator:
    return page.locator(f'.tk-board:has([data-name="{name}"])')


def open_lesson(page: Page, server: Server, topic: str, query: str = "") -> None:
    """Open a lesson in Voila and wait for its last dashboard."""
    page.set_default_timeout(PATIENCE)
    page.goto(server.address(f"voila/render/{LESSONS[topic].notebook}.ipynb", query))
    expect(page.locator("h1").first).to_be_visible()
    expect(page.locator(".tk-picture").first).to_be_visible()
    boards, late = page.locator(".tk-board [data-query]"), page.locator(".tk-stopped")
    if board_names(topic):
        expect(boards.or_(late).first).to_be_visible()
        if not boards.count():  # do as the page asks, once
            warnings.warn(f"{topic}: {late.all_inner_texts()}", stacklevel=2)
            page.reload()
    expect(boards).to_have_count(len(board_names(topic)))


def sliders(within: Locator) -> Locator:
    return within.locator(".noUi-handle:visible")


def slider_range(handle: Locator) -> list[float]:
    """The lowest, present and highest value, and the step."""
    return handle.evaluate("""(handle) => {
        const slider = handle.closest(".noUi-target").noUiSlider, { range, step } = slider.options;
        return [range.min, slider.get(true), range.max, step];
    }""")


def drag(page: Page, handle: Locator, share: float, steps: int = 3) -> None:
    """Drag a slider to a share of its track, from 0 to 1."""
    handle.hover()
    track = handle.locator("xpath=ancestor::*[contains(@class, 'noUi-target')]").bounding_box()
    page.mouse.down()
    past = 6 * ((share == 1) - (share == 0))
    page.mouse.move(track["x"] + share * track["width"] + past, track["y"], steps=steps)
    page.mouse.up()


def open_in_lab(page: Page, server: Server, topic: str) -> None:
    """Open a lesson in JupyterLab, and run all its cells from the menu."""
    page.goto(
        server.address(f"lab/workspaces/{topic}/tree/{LESSONS[topic].notebook}.ipynb", "reset")
    )
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Idle")
    page.get_by_role("menuitem", name="Run", exact=True).click()
    page.locator('.lm-Menu [data-command="runmenu:run-all"]').click()
    expect(page.locator(".tk-picture").first).to_be_attached()
    expect(page.locator("#jp-main-statusbar")).to_contain_text("Idle")


def change_picture(page: Page, within: Locator) -> None:
    """Drag a dashboard's first slider well away, and wait for another picture."""
    before, handle = within.locator(".tk-picture").inner_html(), sliders(within).first
    low, now, high, _ = slider_range(handle)
    drag(page, handle, 0.75 if now < (low + high) / 2 else 0.25)
    page.wait_for_function(
        "([board, old]) => (board.querySelector('.tk-picture')?.innerHTML ?? old) !== old",
        arg=[within.element_handle(), before],
    )


def expect_depth(board: Locator, depth: float) -> None:
    """Wait until the pressure triangle's picture and its slider both show this depth."""
    # Without the ▼, a depth of 15 would match the default picture's "a·h = 15 m".
    expect(board.locator(".tk-picture")).to_contain_text(f"▼ h = {depth} m")
    expect(board.locator(".widget-readout").first).to_have_text(f"{depth:.1f}")
