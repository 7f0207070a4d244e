"""The server's processor time to open a page, against that of the first release."""

import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import Page, sync_playwright

from benchmarks import moves
from benchmarks.turns import compare
from tools import browser, servers
from tsunami_lib.lessons import LESSONS

RELEASE = "6a7d71b"


def report(topics: Sequence[str]) -> None:
    with (
        servers.dashboards("--no-preheat") as ours,
        _released() as (theirs, notebooks),
        sync_playwright() as playwright,
    ):
        page = browser.launch(playwright).new_page(viewport=browser.SCREEN)
        for topic in topics:
            if (name := LESSONS[topic].path.name) in notebooks:
                sides = (partial(_spent, page, server, name) for server in (ours, theirs))
                compare(topic, *sides, 2, 0.5)


def _spent(page: Page, server: servers.Server, notebook: str) -> float:
    before = server.processor_seconds()
    page.goto(server.address(f"voila/render/{notebook}"), timeout=browser.PATIENCE)
    page.wait_for_function(moves.ON_SHOW, timeout=browser.PATIENCE)
    spent = server.processor_seconds() - before
    page.goto("about:blank")
    while server.kernels():
        page.wait_for_timeout(100)
    return 1e3 * spent


@contextmanager
def _released() -> Iterator[tuple[servers.Server, list[str]]]:
    """From this clone's history, with its own page template, in this environment."""
    with TemporaryDirectory() as name:
        folder, port = Path(name), servers.free_port()
        subprocess.run(["git", "archive", "-o", folder / "kit.zip", RELEASE], check=True)
        shutil.unpack_archive(folder / "kit.zip", folder)
        template = shutil.copytree(folder / "template", folder / "voila/templates/tsunami")
        shutil.copy(folder / "tsunami_lib/typeset/assets/page.css", template)
        command = [sys.executable, "-m", "tsunami_lib", "--no-browser", "--no-preheat"]
        paths = {"PYTHONPATH": name, "JUPYTER_PATH": name}
        with servers.running([*command, f"--port={port}"], port, env=paths) as server:
            yield server, [path.name for path in folder.glob("notebooks/*")]
