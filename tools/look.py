"""Screenshots of a lesson as a student meets it: `python -m tools.look pressure`.

Writes the whole page in screenfuls, and for each dashboard one sheet after another with its
defaults, its presets and both ends of every slider. With --quick, draws the figures alone in a few
seconds, with no server.
"""

import argparse
from html import escape
from io import BytesIO
from pathlib import Path

from PIL import Image, ImageDraw
from playwright.sync_api import Locator, Page, sync_playwright

from tools import browser, servers
from tools.catalogue import corners, items
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.dashboard import Dashboard, Still
from tsunami_lib.page.drawing.canvas import Plate
from tsunami_lib.page.drawing.svg import picture_html
from tsunami_lib.page.typeset.theme import document

TILE_WIDTH, TILES_ON_A_SHEET = 960, 6
SHEETS = """
.tk-page .tk-main > .sheet { max-width: none; width: max-content; margin: 0 }
.tk-page .tk-main { margin: 0 }
.sheet { display: grid; grid-template-columns: 900px 900px; gap: 12px }
.sheet b { color: red }
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("topic", choices=LESSONS)
    parser.add_argument("--only", help="one dashboard, such as pressure.site; or 'page'")
    parser.add_argument("--width", type=int, default=1280, help="of the window, in pixels")
    parser.add_argument("--quick", action="store_true", help="figures only, with no server")
    parser.add_argument("--out", type=Path, default=Path("screenshots"))
    arguments = parser.parse_args()
    arguments.out.mkdir(parents=True, exist_ok=True)
    if arguments.quick:
        return _sketch(arguments.topic, arguments.only, arguments.out)
    with servers.dashboards("--no-preheat") as server, sync_playwright() as playwright:
        size = {"width": arguments.width, "height": 720}
        page = browser.launch(playwright).new_page(viewport=size)
        try:
            browser.open_lesson(page, server, arguments.topic)
        except AssertionError:
            raise SystemExit(server.log.read_text()) from None
        page.wait_for_timeout(2500)
        if arguments.only in (None, "page"):
            _save_page(page, arguments.out / arguments.topic)
        for name in browser.board_names(arguments.topic):
            if arguments.only in (None, name):
                _save_sheets(_states(page, browser.board(page, name)), arguments.out / name)


def _sketch(topic: str, only: str | None, out: Path) -> None:
    """Every state goes into one page, which is cut into sheets."""
    sheets = {
        f"{stem}-{number}": "".join(tiles[first : first + TILES_ON_A_SHEET])
        for stem, tiles in _pictures(topic, only).items()
        for number, first in enumerate(range(0, len(tiles), TILES_ON_A_SHEET), 1)
    }
    body = "".join(f'<div class="tk sheet">{sheet}</div>' for sheet in sheets.values())
    with sync_playwright() as playwright:
        page = browser.launch(playwright).new_page(viewport={"width": 1900, "height": 1400})
        page.set_content(document(topic, body, css=SHEETS))
        for stem, sheet in zip(sheets, page.locator(".sheet").all(), strict=True):
            sheet.screenshot(path=out / f"{stem}.png")
            print(out / f"{stem}.png")


def _pictures(topic: str, only: str | None) -> dict[str, list[str]]:
    def tile(plate: Plate, result: object, caption: str) -> str:
        return f"<div><b>{escape(caption)}</b>{picture_html(plate, result)}</div>"

    found = {}
    if only in (None, "page"):
        stills = items(Still, topic).items()
        found[f"{topic}-stills"] = [tile(each.plate, each.make(), name) for name, each in stills]
    for name, board in items(Dashboard, topic).items():
        if only in (None, name):
            tiles = found[f"{name}-quick"] = []
            for caption, settings in corners(board):
                try:
                    result = board.show(**settings).result
                except ValueError as impossible:
                    print(f"{name}, {caption}: {impossible}")
                else:
                    tiles.append(tile(board.plate, result, caption))
    return found


def _save_page(page: Page, stem: Path) -> None:
    whole = Image.open(BytesIO(page.screenshot(full_page=True)))
    for number, top in enumerate(range(0, whole.height, 1500), 1):
        _save(whole.crop((0, top, whole.width, min(top + 1500, whole.height))), f"{stem}-{number}")


def _states(page: Page, board: Locator) -> list[Image.Image]:
    tiles = []

    def shoot(caption: str) -> None:
        browser.settle(page)
        tile = Image.open(BytesIO(board.screenshot())).convert("RGB")
        ImageDraw.Draw(tile).text((400, 8), f"{caption} [{tile.height} px]", "red", font_size=18)
        tile.thumbnail((TILE_WIDTH, 4000))
        tiles.append(tile)

    def press(button: Locator) -> None:
        button.click()
        browser.settle(page)

    *presets, reset = board.locator(".tk-buttons button:not(.tk-primary)").all()
    done = set()
    for start in (reset, *presets):  # a preset may bring more sliders into view
        press(start)
        shoot(start.inner_text())
        for tab in board.locator(".tk-tabs button:visible").all() or [start]:
            press(tab)
            for index, handle in enumerate(board.locator("input[type=range]").all()):
                if index not in done and handle.is_visible():
                    done.add(index)
                    for share in (0, 1):
                        browser.drag(page, handle, share)
                        shoot(f"{handle.get_attribute('name')}: {('low', 'high')[share]}")
                    press(start)
    return tiles


def _save_sheets(tiles: list[Image.Image], stem: Path) -> None:
    for number, first in enumerate(range(0, len(tiles), TILES_ON_A_SHEET), 1):
        batch = tiles[first : first + TILES_ON_A_SHEET]
        width, height = batch[0].width, max(tile.height for tile in batch)
        sheet = Image.new("RGB", (2 * width, (len(batch) + 1) // 2 * height), "white")
        for index, tile in enumerate(batch):
            sheet.paste(tile, (index % 2 * width, index // 2 * height))
        _save(sheet, f"{stem}-{number}")


def _save(image: Image.Image, stem: str) -> None:
    image.save(f"{stem}.png")
    print(f"{stem}.png")


if __name__ == "__main__":
    main()
