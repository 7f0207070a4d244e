"""The static site: what a lesson downloads, how soon and how fast it answers, and its memory."""

import gzip
import re
from collections.abc import Sequence
from pathlib import Path
from statistics import median

import psutil
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks import moves, sliders, usual
from benchmarks.turns import held, judged
from tools import browser, servers
from tsunami_lib.course.pages import PAGES
from tsunami_lib.lessons import LESSONS

KEPT = "() => navigator.serviceWorker.ready.then(() => null)"
_REDRAW = f"""async (root, keys) => {{
  for (let move = 0; move < 1000; move++) await ({moves.MOVE})(root, keys[move % keys.length]);
}}"""


def report(topics: Sequence[str], folder: Path) -> None:
    _sizes(folder)
    with servers.site(folder) as site:
        with usual.serving({"one": usual.ONE_SLIDER}) as theirs, sync_playwright() as playwright:
            _visits(browser.launch(playwright), site.url + _page("pressure"), theirs)
        sliders.race(
            topics, lambda page, topic: browser.open_on_site(page, site.url, topic), 0.10, 0.25
        )
        for topic in topics:
            _memory(site.url, topic)


def fetched(folder: Path, keep_offline: bool) -> list[str]:
    """The files that a first visit to lesson 1 asks for, by the server's own log."""
    with servers.site(folder) as site, sync_playwright() as playwright:
        workers = "allow" if keep_offline else "block"
        page = browser.launch(playwright).new_page(service_workers=workers)
        browser.open_on_site(page, site.url, "pressure")
        if keep_offline:
            page.evaluate(KEPT)
        return sorted(set(re.findall(r'"GET /[^/ ]+/(\S+) HTTP/1.1" 200', site.log.read_text())))


def compressed(path: Path) -> bytes:
    return gzip.compress(path.read_bytes(), compresslevel=6)


def _page(topic: str) -> str:
    return PAGES[LESSONS[topic].notebook]


def _sizes(folder: Path) -> None:
    for what, names, target in (
        ("text and first pictures", [_page("pressure")], 0.5),
        ("live", fetched(folder, keep_offline=False), 13),
        ("with the offline copy", fetched(folder, keep_offline=True), None),
    ):
        plain = sum((folder / name).stat().st_size for name in names) / 1e6
        small = sum(len(compressed(folder / name)) for name in names) / 1e6
        verdict = judged(small, target) if target else f"{small:.2f}"
        print(f"lesson 1, {what}: {len(names)} files, {plain:.2f} MB; with gzip {verdict}")


def _visits(chromium: Browser, address: str, theirs: servers.Server) -> None:
    """Voila's kernel is cold, but its scripts are in the browser's cache after the first turn."""
    voila, turns = chromium.new_page(viewport=browser.SCREEN), []
    for _ in range(4):
        page = chromium.new_page(viewport=browser.SCREEN)  # a new profile, with nothing cached
        first, second = _visit(page, address), _visit(page, address)
        page.close()
        usual.open_page(voila, theirs.address("voila/render/one.ipynb"))
        voila.wait_for_function(moves.ON_SHOW, timeout=browser.PATIENCE)
        turns.append((first, second, voila.evaluate(moves.FIRST_MOVE)))
        voila.goto("about:blank")
        theirs.wait_until_quiet()
    first, second, cold = map(median, zip(*turns[1:], strict=True))
    print(f"first visit {first:.0f} ms / {cold:.0f} ms = {judged(first / cold, 2)}")
    print(f"second visit {second:.0f} ms / {cold:.0f} ms = {second / cold:.2f}")


def _visit(page: Page, address: str) -> float:
    page.goto(address, wait_until="domcontentloaded")
    answered = page.evaluate(moves.FIRST_MOVE)
    page.evaluate(KEPT)
    page.goto("about:blank")
    return answered


def _memory(url: str, topic: str) -> None:
    with sync_playwright() as playwright:
        chromium = browser.launch(playwright)
        page = chromium.new_page(viewport=browser.SCREEN)
        browser.open_on_site(page, url, topic)
        page.evaluate(KEPT)
        board = page.locator(".tk-board").first
        board.scroll_into_view_if_needed()
        sizes = [_megabytes(chromium, page)]
        for _ in range(2):  # the second thousand tells a leak from caches that fill once
            board.evaluate(_REDRAW, moves.keys(*browser.slider_range(browser.sliders(board).first)))
            sizes.append(_megabytes(chromium, page))
    print(held(topic, *sizes, 250))


def _megabytes(chromium: Browser, page: Page) -> float:
    """What only the tab's process holds, worker included. Chromium keeps a small spare one too."""
    page.request_gc()
    page.wait_for_timeout(2000)  # freed memory goes back to the system a little later
    listed = chromium.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    tabs = [psutil.Process(each["id"]) for each in listed if each["type"] == "renderer"]
    return max(tab.memory_full_info().uss for tab in tabs) / 1e6
