"""The kit's dashboards and stills, and the settings worth trying on each."""

from collections.abc import Callable, Iterator
from typing import Any

from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.dashboard import Dashboard


def items(kind: type, topic: str, module: str = "dashboards") -> dict[str, Any]:
    """A lesson's items of one kind, by the names that its notebook uses."""
    members = LESSONS[topic].contents(module)
    return {f"{topic}.{name.lower()}": it for name, it in members.items() if isinstance(it, kind)}


def every(kind: type, module: str = "dashboards") -> dict[str, Any]:
    """The items of one kind in all the lessons."""
    return {name: it for topic in LESSONS for name, it in items(kind, topic, module).items()}


def comparisons() -> dict[str, Callable[[], Any]]:
    """By topic, what sets printed figures beside ours, for the lessons that have any."""
    found = {x.topic: x.contents("dashboards").get("comparisons") for x in LESSONS.values()}
    return {topic: make for topic, make in found.items() if make}


def corners(board: Dashboard) -> Iterator[tuple[str, dict[str, Any]]]:
    """The defaults, each preset, and each control at both ends, from a setting that shows it."""
    starts = {"defaults": board.defaults}
    starts |= {text: board.defaults | dict(preset) for text, preset in board.presets.items()}
    yield from starts.items()
    bases = list(starts.values())
    for control in board.controls:
        base = next((each for each in bases if control in board.visible(each)), board.defaults)
        for end in control.ends:
            if end != base[control.name]:
                bases.append(base | {control.name: end})
                yield f"{control.name} = {end}", bases[-1]
