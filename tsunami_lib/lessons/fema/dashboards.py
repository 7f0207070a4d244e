"""The dashboards of the lesson on Japan and FEMA."""

from dataclasses import replace

from tsunami_lib.cases.fema import comparisons as comparisons
from tsunami_lib.cases.published import read_case
from tsunami_lib.lessons.fema import figures, working
from tsunami_lib.lessons.fema import study as studies
from tsunami_lib.lessons.fema.study import Reading, Site
from tsunami_lib.page.controls import Slider, Switch
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working import pressure as japan
from tsunami_lib.working.step import Table

_CASE = read_case("fema")
_RUNUP, _GROUND = _CASE["site"]["mapped_runup"], _CASE["site"]["ground"]
_EXAMPLE = Site(_RUNUP - _GROUND, _GROUND)
_WIDTH, _PANEL = _CASE["building"]["width"], _CASE["panel"]

DEPTH = Slider("depth", "Depth on the map", "h", "m", 0.5, studies.DEEPEST, 0.1, _EXAMPLE.depth)
GROUND = Slider("ground", "Ground level", "z_g", "m", 0.0, 15.0, 0.1, _GROUND)
COEFFICIENT = Slider("a", "Japan's coefficient", "a", "", 1.5, 3.0, 0.05, 1.5)
MARGIN = Switch("margin", "FEMA raises the run-up by 30 %", True)
SEDIMENT = Switch("sediment", "FEMA's water weighs 1.1 t/m³", True)


def _verdict(by_japan: float, by_fema: float) -> str:
    (less, other), (more, name) = sorted([(by_japan, "Japan"), (by_fema, "FEMA")])
    if not more:
        return "Neither load reaches this high."
    if not less:
        return f"Only {name}'s load reaches this high."
    ratio = number(more / less, 3)
    if ratio == "1":
        return "The two loads are the same, to three figures."
    return f"{name}'s load is the heavier: {ratio} times {other}'s."


def _departures(reading: Reading) -> list[str]:
    sentence = "With a box cleared, this is no longer FEMA's design load."
    return [sentence] * (reading != studies.AS_PUBLISHED)


def _building(
    depth: float, ground: float, a: float, width: float, roof: float, margin: bool, sediment: bool
) -> View:
    site = Site(depth, ground, Reading(margin, sediment))
    result = studies.building(site, a, width, roof)
    steps = [
        working.runup(site),
        working.momentum_flux(site),
        working.impulse(site, width),
        japan.wave_force(0, roof, depth, a, width, note="Japan"),
    ]
    warnings = _departures(site.reading)
    if result.overtopped:
        warnings.append("FEMA's level is above the roof, but its force counts the whole flow.")
    return View(result, steps, [_verdict(result.japan, result.impulse)], warnings)


BUILDING = Dashboard(
    "One building, two methods",
    (
        DEPTH,
        GROUND,
        COEFFICIENT,
        Slider("width", "Width", "B", "m", 5.0, 40.0, 0.5, _WIDTH, tab="Building"),
        Slider("roof", "Roof height", "H", "m", 7.0, 35.0, 0.5, 17.5, tab="Building"),
        *(replace(each, tab="FEMA's assumptions") for each in (MARGIN, SEDIMENT)),
    ),
    _building,
    figures.BUILDING,
    presets={
        "FEMA's example": {},
        "Open shore": {"ground": 0.0, "a": 3.0},
        "High and shallow": {"depth": 2.0, "ground": 12.0},
    },
    play=Play("Raise the water", "depth"),
)


def _slope(position: float, runup: float, a: float, margin: bool, sediment: bool) -> View:
    result = studies.slope(runup, position, a, Reading(margin, sediment))
    site = result.site
    steps = [
        working.runup(site),
        working.momentum_flux(site),
        working.impulse(site, 1, "On 1 m of width"),
        working.implied_coefficient(site, result.impulse),
    ]
    return View(result, steps, [_verdict(result.japan, result.impulse)], _departures(site.reading))


SLOPE = Dashboard(
    "From the shore to the limit of the water",
    (
        Slider("position", "Ground ÷ run-up", "", "", 0.0, 0.95, 0.01, _GROUND / _RUNUP),
        Slider("runup", "Mapped run-up", "R_map", "m", 4.0, 20.0, 0.5, _RUNUP),
        COEFFICIENT,
        MARGIN,
        SEDIMENT,
    ),
    _slope,
    figures.SLOPE,
    presets={
        "FEMA's example": {},
        "Open shore": {"position": 0.0, "a": 3.0},
        "Near the limit": {"position": 0.85},
    },
    play=Play("Walk inland", "position"),
)


def _panel(depth: float, ground: float, a: float, toe: float, height: float) -> View:
    site, width = Site(depth, ground), _PANEL["width"]
    result = studies.wall_panel(site, a, width, height, toe)
    steps = [
        working.runup(site),
        working.depth(site),
        working.hydrostatic(site, width, height, toe),
        japan.wave_force(toe, result.top, depth, a, width, note="Japan"),
    ]
    note = f"The panel is {number(width)} m wide. {_verdict(result.japan, result.fema)}"
    return View(result, steps, [note])


PANEL = Dashboard(
    "One panel of a watertight wall",
    (
        DEPTH,
        GROUND,
        replace(COEFFICIENT, default=2.0),
        Slider("toe", "Foot of the panel", "z_1", "m", 0.0, 10.0, 0.5, _PANEL["toe"]),
        Slider("height", "Panel height", "h_w", "m", 1.0, 4.0, 0.5, _PANEL["height"]),
    ),
    _panel,
    figures.PANEL,
    presets={
        "FEMA's example": {"a": 1.5},
        "Open shore": {"ground": 0.0, "a": 3.0},
        "High and shallow": {"depth": 2.0, "ground": 12.0, "a": 1.5},
    },
    play=Play("Raise the water", "depth"),
)

DATUMS = Still(
    figures.DATUMS,
    lambda: _EXAMPLE,
    "The site of FEMA's worked example, as each method sees it. Heights are to scale, and the "
    "slope is drawn far steeper than it is. In this lesson purple is FEMA's.",
)


def ladder() -> Table:
    rungs = studies.ladder(_EXAMPLE.depth, _EXAMPLE.ground, _WIDTH)
    rows = [
        (name, f"{force:.0f}", f"× {force / rungs[step - 1][1]:.2f}" if step else "", f"{a:.2f}")
        for step, (name, force, a) in enumerate(rungs)
    ]
    return Table(
        ("Step", "Force (kN)", "Change", "Implied a"),
        rows,
        f"FEMA's example, one assumption at a time: {number(_EXAMPLE.depth)} m of water on the "
        f"map, ground at {number(_GROUND)} m, and a face {number(_WIDTH)} m wide.",
    )
