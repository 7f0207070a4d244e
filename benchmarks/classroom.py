"""Thirty students on one server, each in a browser profile of their own."""

import asyncio
import random
import re
import time
from contextlib import suppress
from statistics import median, quantiles

import psutil
from playwright.async_api import Browser, Page, async_playwright, expect

from benchmarks import moves
from tools import browser, servers
from tsunami_lib.lessons import LESSONS

STUDENTS, MOVES, PAUSE = 30, 10, 4.0  # each student moves a slider about every PAUSE seconds
PATIENCE = 400_000  # ms: the thirty browsers share the server's processors


def report() -> None:
    with servers.dashboards() as server:
        while len(server.kernels()) < len(LESSONS):
            time.sleep(1)
        server.wait_until_quiet()
        idle = _megabytes(server)
        asyncio.run(_lecture(server, idle))
        deadline = time.monotonic() + 400  # long enough for the culler, should it be needed
        while len(server.kernels()) > len(LESSONS) and time.monotonic() < deadline:
            time.sleep(1)
        server.wait_until_quiet()
        print(
            f"memory: {idle:.0f} MB before they came, {_megabytes(server):.0f} MB after they left"
        )
        assert len(server.kernels()) == len(LESSONS), "kernels were left behind"
        log = server.log.read_text()
        assert not re.search("Traceback|ERROR|Timeout", log), log


async def _lecture(server: servers.Server, idle: float) -> None:
    async with async_playwright() as playwright:
        chromium = await playwright.chromium.launch(
            executable_path=browser.find_chromium(playwright)
        )
        started, used = time.monotonic(), server.processor_seconds()
        pages = await asyncio.gather(*(_arrive(chromium, server, n) for n in range(STUDENTS)))
        print(
            f"all {STUDENTS} pages were ready {time.monotonic() - started:.0f} s after the request"
        )
        await asyncio.to_thread(server.wait_until_quiet)
        print(f"server time to open a page: {(server.processor_seconds() - used) / STUDENTS:.1f} s")

        used = server.processor_seconds()
        each = await asyncio.gather(*(_work(page, n) for n, page in enumerate(pages)))
        waits = [wait for student in each for wait in student]
        spent, slow = server.processor_seconds() - used, quantiles(waits, n=20)[-1]
        print(f"slider to picture: median {median(waits):.0f} ms, 95 % {slow:.0f} ms")
        print(f"server time for a move: {1000 * spent / len(waits):.0f} ms")
        print(f"memory for each student: {(_megabytes(server) - idle) / STUDENTS:.0f} MB")
        for page in pages:
            await page.goto("about:blank")
        await asyncio.sleep(2)


def _own_depth(student: int) -> float:
    return 1 + 0.4 * student


async def _arrive(chromium: Browser, server: servers.Server, student: int) -> Page:
    page = await chromium.new_page(viewport=browser.SCREEN)
    query = f"board=pressure.triangle&depth={_own_depth(student):.1f}"
    await page.goto(server.address("voila/render/01_pressure.ipynb", query), timeout=PATIENCE)
    await _expect_depth(page, _own_depth(student))
    return page


async def _work(page: Page, student: int) -> list[float]:
    dice, waits = random.Random(student), []
    for move in range(1, MOVES + 1):
        await asyncio.sleep(dice.uniform(0, 2 * PAUSE))
        waits.append(await page.locator(".tk-board").first.evaluate(moves.MOVE, "ArrowRight"))
        await _expect_depth(page, _own_depth(student) + 0.1 * move)
    assert not await page.locator(".tk-fault, .tk-stopped").count()
    return waits


async def _expect_depth(page: Page, depth: float) -> None:
    picture = page.locator(".tk-board .tk-picture").first
    await expect(picture).to_contain_text(f"▼ h = {depth:.3g} m", timeout=PATIENCE)


def _megabytes(server: servers.Server) -> float:
    """Pages that kernels share are counted once, where the system tells (Linux)."""
    total = 0
    for process in [server.process, *server.kernels()]:
        with suppress(psutil.NoSuchProcess):
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.uss)
    return total / 1e6
