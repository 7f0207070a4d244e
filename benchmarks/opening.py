"""Page request to first slider response, against a cold one-slider `interact` notebook."""

import time
from collections.abc import Sequence
from functools import partial

from playwright.sync_api import Page, sync_playwright

from benchmarks import moves, usual
from benchmarks.turns import compare
from tools import browser, servers
from tsunami_lib.lessons import LESSONS


def report(topics: Sequence[str]) -> None:
    with (
        servers.dashboards() as ours,
        usual.serving({"one": usual.ONE_SLIDER}) as theirs,
        sync_playwright() as playwright,
    ):
        page = browser.launch(playwright).new_page(viewport=browser.SCREEN)
        while len(ours.kernels()) < len(LESSONS):
            time.sleep(1)
        cold = partial(_first_response, page, theirs.address("voila/render/one.ipynb"), ours)
        for topic in topics:
            address = ours.address(f"voila/render/{LESSONS[topic].notebook}.ipynb")
            compare(topic, partial(_first_response, page, address, ours), cold, 3, 1.0)


def _first_response(page: Page, address: str, ours: servers.Server) -> float:
    page.goto("about:blank")
    ours.wait_until_quiet()  # a new kernel is being heated, which would slow either side
    if address.startswith(ours.url):
        page.goto(address, wait_until="domcontentloaded")
    else:
        usual.open_page(page, address)
    page.wait_for_function(moves.ON_SHOW, timeout=browser.PATIENCE)
    answered = page.evaluate(moves.FIRST_MOVE)
    page.evaluate("localStorage.clear()")  # or the next visit's first picture is the restored one
    return answered
