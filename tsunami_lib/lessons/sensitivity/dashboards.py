"""The dashboards of the sensitivity lesson."""

from collections.abc import Sequence
from dataclasses import astuple, replace
from functools import lru_cache

import numpy as np

from tsunami_lib.cases.sensitivity import STANDARD_GRAVITY, printed_cases
from tsunami_lib.cases.sensitivity import comparisons as comparisons
from tsunami_lib.lessons.pressure.dashboards import scope_warnings
from tsunami_lib.lessons.sensitivity import figures, working
from tsunami_lib.lessons.sensitivity import map_figures as sensitivity_map
from tsunami_lib.lessons.sensitivity import study as studies
from tsunami_lib.lessons.sensitivity.study import GRADE_LIMITS, GRADES, Block, Demand, Limits
from tsunami_lib.loads.base_shear import FRAME_STRENGTH
from tsunami_lib.loads.facade import LEAST_SHARE
from tsunami_lib.page.controls import Choice, Slider, Switch
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.tables.writing import csv_bytes

_STUDY = Block()
_ORDINARY, _SPECIAL = GRADE_LIMITS

DEPTH = Slider("depth", "Inundation depth", "h", "m", 3.0, 18.0, 0.1, 10.0)
COEFFICIENT = Slider("a", "Depth coefficient", "a", "", 1.0, 3.0, 0.05, 2.0)
LENGTH = Slider("length", "Length along the flow", "D", "m", 6.0, 24.0, 0.5, _STUDY.length)
FRAMES = Slider("frames", "Frame strength", "C_f", "", 0.25, 1.0, 0.05, FRAME_STRENGTH)
_BUILDING = (
    LENGTH,
    Slider("floor_weight", "Floor weight", "w", "kN/m²", 6.0, 18.0, 0.5, _STUDY.floor_weight),
    Slider("storey_height", "Storey height", "H_0", "m", 2.8, 4.5, 0.1, _STUDY.storey_height),
    Slider("opening_ratio", "Opening ratio", "zeta", "", 0.0, 0.6, 0.05, _STUDY.opening_ratio),
    Slider("clearance", "Top floor above water", "c", "m", 0.0, 8.0, 0.5, _STUDY.clearance),
)
_LOAD = (
    Choice("load_from", "Count the load from", {0.5: "mid-height of 1F", 0.0: "the ground"}, 0.5),
    Slider("rho", "Water density", "rho", "t/m³", 1.0, 1.2, 0.01, _STUDY.rho),
    Choice("g", "Gravity g (m/s²)", {g: f"{g}" for g in (_STUDY.g, STANDARD_GRAVITY)}, _STUDY.g),
)
ASSUMPTIONS = (
    *(replace(control, tab="Building") for control in _BUILDING),
    *(replace(control, tab="Load") for control in _LOAD),
)

_RESULT_COLUMNS = (
    "depth (m)", "a", "storeys", "shear (kN/m)", "weight (kN/m)", "required C_B", "grade",
    "frame strength", "required length (m)",
)  # fmt: skip
_BLOCK_COLUMNS = (
    "length along the flow (m)", "storey height (m)", "floor weight (kN/m2)", "opening ratio",
    "clearance (m)", "load from (share of 1F)", "rho (t/m3)", "g (m/s2)",
)  # fmt: skip


def _results(demand: Demand, limits: Limits = GRADE_LIMITS) -> list[str | float]:
    return [
        demand.depth,
        demand.a,
        demand.storeys,
        round(demand.shear, 2),
        round(demand.weight, 2),
        round(demand.base_shear, 4),
        GRADES[demand.grade(limits)],
        round(demand.frame_strength, 4),
        round(demand.needed_length, 2),
    ]


def _csv(header: Sequence[str], rows: Sequence[Sequence[str | float]], block: Block) -> bytes:
    """Each row carries its assumptions, so that files from several runs can be stacked."""
    assumed = [f"{value:g}" for value in astuple(block)]
    return csv_bytes([*header, *_BLOCK_COLUMNS], [[*row, *assumed] for row in rows])


def _window_notes(block: Block) -> list[str]:
    capped = block.opening_ratio > 1 - LEAST_SHARE + 1e-9
    return ["Windows save 30 % at most, so the further openings change nothing."] * capped


def _growth(depth: float, a: float, length: float, by_rule: bool, storeys: int) -> View:
    block = Block(length=length)
    (demand,) = studies.demands(block, depth, a, storeys=None if by_rule else storeys)
    steps = [working.shear(demand), working.base_shear(demand), working.length(demand)]
    warnings = scope_warnings(a)
    if by_rule:
        steps.insert(0, working.storeys(block, depth))
    elif storeys < demand.least_storeys:
        warnings.append(
            f"The top floor, at {number(demand.top_floor)} m, is not {block.clearance:g} m above "
            f"the water. The study would give this block {demand.least_storeys} storeys."
        )
    return View(studies.growth(demand), steps, warnings=warnings)


GROWTH = Dashboard(
    "How the demand grows",
    (
        replace(DEPTH, high=15.0),
        replace(COEFFICIENT, default=1.5),
        LENGTH,
        Switch("by_rule", "Storeys follow the depth", True),
        Slider("storeys", "Storeys", "n", "", 3, 12, 1, 5, when=lambda s: not s["by_rule"]),
    ),
    _growth,
    figures.GROWTH,
    presets={
        "5 m, a = 3": {"depth": 5.0, "a": 3.0},
        "10 m, a = 2": {"a": 2.0},
        "15 m, a = 3": {"depth": 15.0, "a": 3.0},
        "Twice as tall": {"by_rule": False, "storeys": 10},
    },
    play=Play("Raise a from 1 to 3", "a"),
)


def _table(frames: float, stronger: bool, least: float, worked: int, **assumptions: float) -> View:
    block = Block(**assumptions)
    cells = studies.nine_cases(block, frames, stronger, least)
    header = [
        *_RESULT_COLUMNS,
        "tabulated C_B",
        "printed C_B",
        "printed length (m)",
        "printed frames",
    ]
    rows = [
        [
            *_results(c.ours),
            c.tabulated,
            c.printed.base_shear,
            c.printed.length,
            c.printed.frame_strength,
        ]
        for c in cells
    ]
    note = (
        f"{sum(cell.matches for cell in cells)} of the {len(cells)} coefficients match the printed "
        f"ones, when rounded up to 0.01 and raised to at least {least:g}."
    )
    demand = cells[worked].ours
    return View(
        studies.NineCases(cells, cells[worked]),
        [working.shear(demand), working.base_shear(demand), working.length(demand)],
        [note, *_window_notes(block)],
        downloads=[("Download the table (CSV)", "nine-cases.csv", _csv(header, rows, block))],
    )


_CASE_NAMES = dict(enumerate(case.name for case in printed_cases()))

TABLE = Dashboard(
    "The nine published cases",
    (
        Choice("worked", "Show the working for", _CASE_NAMES, 4),
        *ASSUMPTIONS,
        replace(FRAMES, tab="Strength"),
        Switch("stronger", "Stronger frames in three cases, as printed", True, tab="Strength"),
        Slider(
            "least", "Seismic minimum", "C_B", "", 0.0, 0.55, 0.05, FRAME_STRENGTH, tab="Strength"
        ),
    ),
    _table,
    figures.TABLE,
    presets={
        "Standard gravity": {"g": STANDARD_GRAVITY},
        "From the ground": {"load_from": 0.0},
        "All frames 0.3": {"stronger": False},
    },
)


@lru_cache(maxsize=16)
def _map_csv(block: Block, frames: float, limits: Limits) -> bytes:
    depths, coefficients = np.arange(DEPTH.low, DEPTH.high + 1)[:, None], np.arange(1.5, 3.1, 0.25)
    grid = studies.demands(block, depths, coefficients, frames)
    return _csv(_RESULT_COLUMNS, [_results(demand, limits) for demand in grid], block)


def _map(
    depth: float, a: float, frames: float, ordinary: float, special: float, **assumptions: float
) -> View:
    block, limits = Block(**assumptions), (ordinary, special)
    (demand,) = studies.demands(block, depth, a, frames)
    result = studies.demand_map(demand, limits)
    note = (
        f"Grade: {figures.GRADE_NAMES[demand.grade(limits)]}. "
        "Squares mark the published cases. Above the dashed line, a·h passes the roof."
    )
    return View(
        result,
        [working.shear(demand), working.base_shear(demand), working.length(demand)],
        [note, *_window_notes(block)],
        scope_warnings(a),
        downloads=[("Download the map (CSV)", "demand-map.csv", _map_csv(block, frames, limits))],
    )


MAP = Dashboard(
    "Every depth and every site",
    (
        DEPTH,
        COEFFICIENT,
        *ASSUMPTIONS,
        replace(FRAMES, tab="Strength"),
        Slider("ordinary", "Ordinary up to", "C_B", "", 0.3, 2.0, 0.05, _ORDINARY, tab="Strength"),
        Slider("special", "Special above", "C_B", "", 1.0, 4.0, 0.05, _SPECIAL, tab="Strength"),
    ),
    _map,
    sensitivity_map.MAP,
    presets={
        "5 m, a = 3": {"depth": 5.0, "a": 3.0},
        "15 m, a = 1.5": {"depth": 15.0, "a": 1.5},
        "Steel's weight": {"floor_weight": 8.0},
        "No windows": {"opening_ratio": 0.0},
    },
    play=Play("Raise the water", "depth", seconds=10),
)

IDEA = Still(
    figures.IDEA,
    lambda: studies.demands(_STUDY, 5.0, 3.0)[0],
    "The study's block for $h$ = 5 m and $a = 3$. The first storey carries the shaded load, from "
    "its own mid-height to the roof. The number of walls in the plan is illustrative.",
)
