"""Chromium, and the moves that a student makes in it."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import Browser, Locator, Page, Playwright, expect

from tools.servers import Server
from tsunami_lib.course.pages import PAGES
from tsunami_lib.lessons import LESSONS

PATIENCE = 120_000  # ms; only a failure ever waits this long
SCREEN = {"width": 1280, "height": 720}
expect.set_options(timeout=PATIENCE)
_AT_REST = """async (element) => {
  for (let still = 0, before; still < 30; ) {
    await new Promise(requestAnimationFrame);
    const { top } = element.getBoundingClientRect();
    [still, before] = [top === before ? still + 1 : 0, top];
  }
}"""


def find_chromium(playwright: Playwright) -> str | None:
    """$CHROMIUM, one on the path, or Playwright's own."""
    names = ("chromium", "chromium-browser", "google-chrome")
    places = [os.getenv("CHROMIUM"), *map(shutil.which, names), playwright.chromium.executable_path]
    return next((place for place in places if place and Path(place).exists()), None)


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=find_chromium(playwright))


def board_names(topic: str) -> list[str]:
    members = LESSONS[topic].contents("dashboards")
    live = (name for name, it in members.items() if name.isupper() and hasattr(it, "live"))
    return [f"{topic}.{name.lower()}" for name in live]


def board(page: Page, name: str) -> Locator:
    return page.locator(f'.tk-board[data-name="{name}"]')


def open_lesson(page: Page, server: Server, topic: str, query: str = "") -> None:
    """Open a lesson in Voila and wait for its last dashboard."""
    page.set_default_timeout(PATIENCE)
    page.goto(server.address(f"voila/render/{LESSONS[topic].notebook}.ipynb", query))
    expect(page.locator("h1").first).to_be_visible()
    expect(page.locator(".tk-picture").first).to_be_visible()
    expect(page.locator(".tk-board")).to_have_count(len(board_names(topic)))


def open_on_site(page: Page, url: str, topic: str, query: str = "") -> None:
    """Open a lesson of the static site at `url`, which ends in a slash, and wait for Python."""
    page.set_default_timeout(PATIENCE)
    page.goto(url + PAGES[LESSONS[topic].notebook] + (query and f"?{query}"))
    wait_for_python(page)


def wait_for_python(page: Page) -> None:
    state = page.locator("body[data-python]").get_attribute("data-python")
    if state != "ready":
        raise RuntimeError(page.locator(".tk-status").inner_text())


def settle(page: Page) -> None:
    """Wait until Python has answered everything that the page has asked."""
    expect(page.locator("[aria-busy=true]:has(> .tk)")).to_have_count(0)


def sliders(within: Locator) -> Locator:
    return within.locator("input[type=range]:visible")


def slider_range(handle: Locator) -> list[float]:
    """The lowest, present and highest value, and the step."""
    return handle.evaluate("({ min, value, max, step }) => [min, value, max, step].map(Number)")


def drag(page: Page, handle: Locator, share: float, steps: int = 3) -> None:
    """Drag a slider to a share of its track, from 0 to 1."""
    low, now, high, _ = slider_range(handle)
    handle.hover()
    track = handle.bounding_box()

    def at(part: float) -> tuple[float, float]:
        return track["x"] + 1 + part * (track["width"] - 2), track["y"] + track["height"] / 2

    page.mouse.move(*at((now - low) / (high - low)))
    page.mouse.down()
    page.mouse.move(*at(share), steps=steps)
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
    # JupyterLab takes the focus and scrolls to the end in its own time, perhaps after the run.
    last = page.locator(".jp-Notebook .jp-Cell").last
    expect(last).to_be_focused()
    expect(page.locator(".jp-InputPrompt").filter(has_text="*")).to_have_count(0)
    last.evaluate(_AT_REST)


def change_picture(page: Page, within: Locator) -> None:
    """Drag a dashboard's first slider well away, and wait for another picture."""
    before, handle = within.locator(".tk-picture").first.inner_html(), sliders(within).first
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
    expect(board.get_by_label("Inundation depth, typed")).to_have_value(f"{depth:.1f}")
    expect(sliders(board).first).to_have_value(f"{depth:g}")
