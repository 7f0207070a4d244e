"""Two things measured in turn, so that a busy machine slows both alike."""

from collections.abc import Callable, Sequence
from statistics import median


def medians(sides: Sequence[Callable[[], float]], turns: int) -> list[float]:
    """Each side gives one timing. The first turn only warms up."""
    timings = [[side() for side in sides] for _ in range(turns + 1)][1:]
    return [median(side) for side in zip(*timings, strict=True)]


def judged(value: float, target: float) -> str:
    return f"{value:.2f}   ≤ {target} {'met' if value <= target else 'MISSED'}"


def compare(
    name: str, ours: Callable[[], float], usual: Callable[[], float], turns: int, target: float
) -> None:
    """Timings are in ms."""
    mine, theirs = medians([ours, usual], turns)
    print(f"{name:<28}{mine:8.1f} ms /{theirs:8.1f} ms = {judged(mine / theirs, target)}")


def held(topic: str, opened: float, once: float, twice: float, limit: float) -> str:
    """A line on the MB held at first, after 1,000 redraws, and after 1,000 more."""
    verdict = "met" if max(opened, once, twice) <= limit and once - opened < 10 else "MISSED"
    return (
        f"{topic:<28}{opened:6.0f} MB, then {once - opened:+5.1f} and {twice - once:+5.1f} MB"
        f"   ≤ {limit}, < 10 {verdict}"
    )
