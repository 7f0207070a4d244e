"""The damage guide and the dashboards of the field lesson."""

from collections.abc import Callable, Iterator
from typing import Any

from tsunami_lib.cases.damage import Mode, modes_of
from tsunami_lib.cases.field import Surveyed, back_analyse, surveyed
from tsunami_lib.cases.field import comparisons as comparisons
from tsunami_lib.cases.structures import (
    FLOOR_WEIGHT,
    Block,
    Cantilever,
    Faced,
    Reinforced,
    Skeleton,
    SwayFrame,
)
from tsunami_lib.lessons.field import figures, gauge_figure, working
from tsunami_lib.lessons.field import study as studies
from tsunami_lib.lessons.field.damage import guide
from tsunami_lib.page.controls import Choice, Settings, Slider, Switch
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working.step import Step, Table


def _guide(modes: list[Mode]) -> Still:
    caption = "  \n".join(f"**{mode.name}** ({mode.japanese}). {mode.story}" for mode in modes)
    return Still(guide.row(modes), lambda: modes, caption)


CONCRETE_WHOLE = _guide(modes_of("concrete")[:3])
CONCRETE_LOCAL = _guide(modes_of("concrete")[3:])
STEEL_GONE = _guide(modes_of("steel")[:2])
STEEL_WRECKED = _guide(modes_of("steel")[2:5])
STEEL_STANDING = _guide(modes_of("steel")[5:])
TIMBER = _guide(modes_of("timber"))

SCALINGS = Still(
    figures.SCALINGS,
    lambda: studies.two_scalings(depth=10, alpha=0.25),
    "A tall wall in 10 m of water can carry a quarter of the force of still water. That is "
    "$\\alpha = 0.25$, but $a = 0.5$: half the height with half the base has the same area.",
)


def _gauge(top: float) -> View:
    result = studies.gauge(top)
    block = result.block
    steps = [
        Step("M", "", {}, result.load, "kN·m", "Overturning moment"),
        Step("M_r", "", {}, block.capacity, "kN·m", "Capacity"),
    ]
    least = f"{number(block.a * block.depth, 3)} m"
    note = f"Every triangle higher than {least} leaves the same ruin."
    return View(result, steps, [note] * result.falls)


GAUGE = Dashboard(
    "A building as a gauge",
    (Slider("top", "Triangle's height", "z_top", "m", 1.0, 10.0, 0.1, 4.0),),
    _gauge,
    gauge_figure.GAUGE,
    play=Play("Raise the load", "top"),
)

_KINDS = {
    SwayFrame: "two-storey frame",
    Cantilever: "cantilever",
    Block: "whole building",
    Skeleton: "bare frame",
}


def _chosen(test: Callable[[Surveyed], Any]) -> Callable[[Settings], bool]:
    return lambda settings: bool(test(surveyed()[settings["structure"]]))


def _has_piles(structure: Surveyed) -> bool:
    return isinstance(structure, Block) and structure.pile_count > 0


def _own(key: str, assumption: str) -> str:
    return f"{key.replace('-', '')}_{assumption}"


def _own_sliders(key: str) -> Iterator[Slider]:
    """Each structure has sliders of its own, so that each starts at the survey's value."""
    it = surveyed()[key]
    when = _chosen(lambda chosen: chosen is it)
    if isinstance(it, Faced):
        yield Slider(_own(key, "air"), "Trapped air", "d", "m", 0.0, 1.8, 0.05, it.air, when=when)
        name = _own(key, "openings")
        yield Slider(name, "Opening ratio", "zeta", "", 0.0, 0.7, 0.001, it.openings, when=when)
    elif isinstance(it, Cantilever) and it.round:
        yield Slider(_own(key, "bars"), "Bars in tension", "n", "", 9, 18, 1, it.bars, when=when)


def _case(
    structure: str,
    piles: bool,
    n_value: int,
    cladding: bool,
    floor_weight: float,
    strength: int,
    error: float,
    **own: float,
) -> View:
    it, prefix = surveyed()[structure], _own(structure, "")
    changes = {name.removeprefix(prefix): own[name] for name in own if name.startswith(prefix)}
    changes["depth"] = it.depth + error
    if isinstance(it, Faced):
        changes["floor_weight"] = floor_weight
    if isinstance(it, Reinforced):
        changes["yield_n_mm2"] = it.yield_n_mm2 * strength / 100
    if isinstance(it, Block):
        changes |= {"piles": piles, "n_value": n_value}
    if isinstance(it, Skeleton):
        changes |= {"cladding": cladding, "strength": strength / 100}
    it = back_analyse(structure, **changes)
    return View(studies.conversion(it), working.back_analysis(it), [_story(it)], _warnings(it))


def _story(it: Surveyed) -> str:
    subject = f"{it.name}, in {it.place}," if it.place else it.name
    outcome = (
        "stood, so the load was less" if it.survived else "fell, so the load was at least that"
    )
    return (
        f"{subject} can carry {number(it.capacity, 3)} {it.unit}, which a triangle "
        f"{number(it.a * it.depth, 3)} m high would give. It {outcome}."
    )


def _warnings(it: Surveyed) -> list[str]:
    if not it.capacity:
        return ["With this much air it floats, and tells us nothing about the push."]
    if isinstance(it, SwayFrame) and it.axial < 0:
        return ["The air lifts the floor. Mu follows its branch for tension, not the parabola."]
    if isinstance(it, Skeleton) and it.cladding:
        return ["Its cladding was in fact torn off, so this is no true bound on the flow."]
    return []


CASE = Dashboard(
    "Working back from one structure",
    (
        Choice(
            "structure",
            "Structure",
            {
                key: f"{it.name}: {_KINDS[type(it)]}, {'stood' if it.survived else 'fell'}"
                for key, it in surveyed().items()
            },
            "rc-1",
        ),
        *(slider for key in surveyed() for slider in _own_sliders(key)),
        Switch("piles", "Count the piles", True, when=_chosen(_has_piles)),
        Slider(
            "n_value",
            "Soil's N-value",
            "N",
            "",
            0,
            40,
            1,
            10,
            when=lambda settings: settings["piles"] and _chosen(_has_piles)(settings),
        ),
        Switch(
            "cladding",
            "The cladding holds",
            False,
            when=_chosen(lambda it: isinstance(it, Skeleton)),
        ),
        Slider(
            "floor_weight",
            "Floor weight",
            "w",
            "kN/m²",
            10.0,
            16.0,
            0.5,
            FLOOR_WEIGHT,
            when=_chosen(lambda it: isinstance(it, Faced)),
        ),
        Slider(
            "strength",
            "Steel strength",
            "sigma_y",
            "% of survey's",
            70,
            130,
            5,
            100,
            when=_chosen(lambda it: not isinstance(it, Block)),
        ),
        Slider("error", "Error in the depth", "delta_h", "m", -2.0, 2.0, 0.1, 0.0),
    ),
    _case,
    figures.CASE,
    presets={
        "RC 4, inner wall": {"structure": "rc-4", "rc4_openings": 0.26},
        "OG-01": {"structure": "og-01"},
        "OG-02": {"structure": "og-02"},
        "Steel 3": {"structure": "steel-3"},
    },
)


def _bounds(a: float, cautious: bool, marked: bool) -> View:
    result = studies.trial(a, cautious, marked)
    low, high = result.strongest_failure, result.weakest_survivor
    steps = [
        Step("a_low", "", {}, low.a, "", f"Strongest to fall: {low.name}"),
        Step("a_high", "", {}, high.a, "", f"Weakest to stand: {high.name}"),
    ]
    verdicts = [
        f"These would have {outcome}: {', '.join(names)}."
        for survived, outcome in ((False, "stood"), (True, "fallen"))
        if (names := result.contradicted(survived))
    ]
    subject = "The yellow rows contradict" if verdicts else "No row contradicts"
    note = " ".join([f"{subject} a = {a:g}.", *verdicts])
    doubts = " ".join(f"{mark} This bound {why}." for mark, why in studies.DOUBTS.items())
    clad = "These readings load the steel frames on cladding that they had lost."
    return View(result, steps, [note, *[doubts] * marked], [] if cautious else [clad])


BOUNDS = Dashboard(
    "All the evidence on one chart",
    (
        Slider("a", "Trial coefficient", "a", "", 0.2, 3.3, 0.05, 1.5),
        Choice(
            "cautious",
            "Of each structure's readings, take",
            {True: "the one that claims least", False: "the one that claims most"},
            True,
        ),
        Switch("marked", "Count the bounds marked † and ‡", True),
    ),
    _bounds,
    figures.BOUNDS,
    presets={"Still water": {"a": 1.0}, "Shielded": {"a": 2.0}, "Open shore": {"a": 3.0}},
    play=Play("Try every a", "a", seconds=8),
)


def first_ratios() -> Table:
    """A few rows of `comparisons`: α of the two structures that the lesson dwells on."""
    rows = [
        row
        for row in comparisons()
        if row.cells[0].startswith(("RC 1", "OG-01")) and row.cells[0].endswith(": α")
    ]
    header = ("Quantity", "Printed", "Ours", "Remark")
    return Table(header, [row.cells for row in rows], f"Printed in {rows[0].source}.")
