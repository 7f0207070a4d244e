"""Slider to picture, for every dashboard, against the usual way and against the floor."""

from collections.abc import Callable, Sequence
from itertools import cycle
from statistics import median

from playwright.sync_api import Locator, Page, sync_playwright

from benchmarks import moves, usual
from benchmarks.turns import judged, medians
from tools import browser, servers


def report(topics: Sequence[str]) -> None:
    with servers.dashboards("--no-preheat") as ours:
        race(topics, lambda page, topic: browser.open_lesson(page, ours, topic), 0.12, 0.18)


def race(
    topics: Sequence[str], open_lesson: Callable[[Page, str], None], middle: float, slowest: float
) -> None:
    boards = {topic: browser.board_names(topic) for topic in topics}
    cells = {
        f"{way}-{topic}": f"from benchmarks import usual\nusual.{way}(*{boards[topic]})"
        for topic in topics
        for way in _WAYS
    }
    ratios, over_floor = [], []
    with usual.serving(cells) as theirs, sync_playwright() as playwright:
        chromium = browser.launch(playwright)
        lesson, *others = (chromium.new_page(viewport=browser.SCREEN) for _ in range(3))
        for topic in topics:
            open_lesson(lesson, topic)
            for page, way in zip(others, _WAYS, strict=True):
                usual.open_page(page, theirs.address(f"voila/render/{way}-{topic}.ipynb"))
            for index, name in enumerate(boards[topic]):
                board = browser.board(lesson, name)
                roots = [board]
                for page, each in zip(others, _WAYS.values(), strict=True):
                    roots.append(page.locator(each).nth(index))
                for root in roots:
                    root.locator(moves.PICTURE).first.wait_for(timeout=browser.PATIENCE)
                    root.scroll_into_view_if_needed()
                keys = moves.keys(*browser.slider_range(browser.sliders(board).first))
                mine, plain, floor = medians([_mover(root, keys) for root in roots], 20)
                ratios.append(mine / plain)
                over_floor.append(mine / floor)
                print(
                    f"{name:<28}{mine:6.1f} ms /{plain:6.1f} = {ratios[-1]:.2f}; floor {floor:.1f}"
                )
    print(f"median {judged(median(ratios), middle)}; slowest {judged(max(ratios), slowest)}")
    print(f"median over the floor {judged(median(over_floor), 1.3)}")


# Each way has one page for a lesson, on which this selector finds the dashboards.
_WAYS = {"same_figure": ".widget-interact", "ready_picture": ".tk-board"}


def _mover(root: Locator, keys: Sequence[str]) -> Callable[[], float]:
    presses = cycle(keys)

    def move() -> float:
        root.page.wait_for_timeout(60)  # let the other page's kernel go idle
        return root.evaluate(moves.MOVE, next(presses))

    return move
