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
