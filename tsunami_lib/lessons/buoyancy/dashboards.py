"""The dashboards of the buoyancy lesson."""

import math
from dataclasses import replace
from typing import Any

from tsunami_lib.cases.buoyancy import comparisons as comparisons
from tsunami_lib.cases.onagawa import LEVEL_NAMES, OBSERVED_DEPTH, OBSERVED_RATE, OG01
from tsunami_lib.cases.published import read_case
from tsunami_lib.lessons.buoyancy import figures, working
from tsunami_lib.lessons.buoyancy import study as studies
from tsunami_lib.loads.facade import LEAST_SHARE
from tsunami_lib.loads.inflow import DISCHARGE
from tsunami_lib.page.controls import Choice, Settings, Slider
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working import pressure
from tsunami_lib.working.step import Table

DEPTH = Slider("depth", "Inundation depth", "h", "m", 0.5, studies.DEEPEST, 0.1, 7.0)
MODEL = Choice("flooded", "Buoyancy", {True: "Water let in", False: "Water kept out"}, True)
WEIGHT = Slider("floor_weight", "Floor weight", "w", "kN/m²", 8.0, 20.0, 0.5, OG01.floor_weight)
_OBSERVED = {"depth": OBSERVED_DEPTH}
_RAISE = Play("Raise the water", "depth", seconds=8)


def _limits_passed(depth: float, **contests: studies.Contest) -> list[str]:
    """In the order in which the rising water met them."""
    sentences = {
        "floating": "From {:.2f} m it floats, unless piles hold it down.",
        "sliding": "It slides at {:.2f} m.",
        "tipping": "It tips at {:.2f} m.",
    }
    passed = sorted((at, name) for name, each in contests.items() if (at := each.reached(depth)))
    said = " ".join(sentences[name].format(at) for at, name in passed)
    return [said or "Up to this depth it stays in place."]


def _is_flooded(settings: Settings) -> bool:
    return bool(settings["flooded"])


def _rise(depth: float, **changes: Any) -> View:
    if not changes["flooded"]:  # these two controls are hidden, so they must have no effect
        changes |= {"extra_air": 0.0, "core_area": 0.0}
    building = studies.variant(**changes)
    result = studies.rise(building, depth)
    if building.flooded:
        steps = [
            working.displaced("U_frame", result.parts.frame, "Concrete"),
            working.displaced("U_air", result.parts.air, "Trapped air"),
        ]
        if building.core_area:
            steps.append(working.displaced("U_core", result.parts.cores, "Sealed core"))
        steps.append(pressure.total("U", steps, "Buoyancy"))
    else:
        steps = [working.displaced("U", result.buoyancy, "Whole volume")]
    steps.append(working.net_weight(building.weight, result.buoyancy))
    notes = _limits_passed(depth, floating=result.floating)
    if result.net_weight < 0:
        notes.append("U is the buoyancy before it lifts. Afloat, it would rise until U equals W.")
    return View(result, steps, notes)


RISE = Dashboard(
    "OG-01 as the water rises",
    (
        replace(DEPTH, default=2.5),
        MODEL,
        WEIGHT,
        Slider(
            "extra_air", "Lower the windows", "t_x", "m", -0.6, 0.6, 0.05, 0.0, when=_is_flooded
        ),
        Slider("core_area", "Sealed core", "A_c", "m²", 0.0, 8.0, 0.5, 0.0, when=_is_flooded),
    ),
    _rise,
    figures.RISE,
    presets={
        "2011, flooded": _OBSERVED,
        "2011, whole volume": _OBSERVED | {"flooded": False},
        "High windows": _OBSERVED | {"extra_air": -0.6},
    },
    play=_RAISE,
)


def _stability(depth: float, a: float, **changes: Any) -> View:
    building = studies.variant(**changes)
    result = studies.stability(building, depth, a)
    weights = building.weight, result.buoyancy
    force, moment = working.base_loads(result)
    piles = building.tension_piles, building.pull_out, building.lever
    sideways = building.piles, building.shear_strength, building.bending_shear
    steps = [
        force,
        working.pile_sliding_resistance(*sideways)
        if building.piles
        else working.friction_resistance(*weights, building.friction),
        moment,
        working.overturning_resistance(*weights, building.length, *piles),
    ]
    notes = _limits_passed(
        depth, floating=result.floating, sliding=result.sliding, tipping=result.tipping
    )
    warnings = []
    if building.opening_ratio > 1 - LEAST_SHARE + 1e-9:
        warnings.append("Windows take no more than 30 % off the load, however large they are.")
    return View(result, steps, notes, warnings)


def _has_piles(settings: Settings) -> bool:
    return bool(settings["piles"])


def _on_tab(tab: str, *controls: Slider | Choice) -> list[Slider | Choice]:
    return [replace(control, tab=tab) for control in controls]


STABILITY = Dashboard(
    "Sliding and overturning",
    (
        DEPTH,
        Slider("a", "Depth coefficient", "a", "", 1.0, 3.0, 0.05, 1.0),
        MODEL,
        *_on_tab(
            "Building",
            Slider("length", "Length along flow", "D", "m", 3.0, 8.0, 0.25, OG01.length),
            WEIGHT,
            Slider("opening_ratio", "Opening ratio", "zeta", "", 0, 0.4, 0.002, OG01.opening_ratio),
        ),
        *_on_tab(
            "Foundation",
            Slider("piles", "Piles", "n", "", 0, 96, 8, OG01.piles),
            Slider(
                "pull_out",
                "Pull-out",
                "P_t",
                "kN",
                50.0,
                800.0,
                10.0,
                OG01.pull_out,
                when=_has_piles,
            ),
            Slider(
                "bending_shear",
                "Bending limit",
                "Q_m",
                "kN",
                40.0,
                200.0,
                1.0,
                OG01.bending_shear,
                when=_has_piles,
            ),
            Slider(
                "friction",
                "Friction",
                "mu",
                "",
                0.2,
                0.7,
                0.05,
                OG01.friction,
                when=lambda settings: not _has_piles(settings),
            ),
        ),
    ),
    _stability,
    figures.STABILITY,
    presets={
        "2011, as published": _OBSERVED,
        "Whole volume": _OBSERVED | {"flooded": False},
        "No piles": {"piles": 0, "depth": 4.0},
        "More piles": _OBSERVED | {"piles": 80},
    },
    play=_RAISE,
)


def _inflow(rate: float, depth: float, wall_opening_ratio: float, discharge: float) -> View:
    building = studies.variant(wall_opening_ratio=wall_opening_ratio)
    record = studies.history(building, rate, discharge)
    result, first = studies.instant(record, depth), building.levels[1]
    steps = [
        working.steady_lag(rate, first.area, building.opening_area(first), discharge),
        working.net_weight(building.weight, result.buoyancy),
    ]
    note = (
        f"The section is drawn at t = {number(result.time, 3)} s. Buoyancy has reached "
        f"{number(result.peak)} kN, which is {100 * result.peak / building.weight:.0f} % of the "
        "weight."
    )
    return View(result, steps, [note])


INFLOW = Dashboard(
    "Slow and sudden rises: the kit's own orifice model",
    (
        Slider("rate", "Rate of rise", "v", "m/s", 0.03, 5.0, 0.01, 2.0),
        Slider("depth", "Section drawn at", "h", "m", 0.5, OBSERVED_DEPTH, 0.1, 2.5),
        Slider(
            "wall_opening_ratio",
            "Opening ratio",
            "zeta",
            "",
            0.01,
            0.5,
            0.002,
            OG01.wall_opening_ratio,
        ),
        Slider("discharge", "Discharge coefficient", "C", "", 0.4, 1.0, 0.05, DISCHARGE),
    ),
    _inflow,
    figures.INFLOW,
    presets={
        "Onagawa, 2011": {"rate": round(OBSERVED_RATE, 2), "depth": OG01.roof},
        "Sudden": {"rate": 5.0, "depth": OG01.roof},
        "Openings of 0.3": {"wall_opening_ratio": 0.3, "depth": OG01.roof},
        "Almost no openings": {"wall_opening_ratio": 0.01, "rate": 0.3, "depth": OG01.roof},
    },
    play=_RAISE,
)

IDEA = Still(
    figures.IDEA,
    lambda: [studies.rise(studies.variant(flooded=each), OBSERVED_DEPTH) for each in (False, True)],
    "OG-01 under 15 m of water, by the two models. Pink marks air below the water surface: it is "
    "what lifts. The foundation is drawn 3 m deep, as the source counts it. Window sills, piles "
    "and the side of the set-back are schematic.",
)


def remedies() -> Table:
    names = {  # with the decimals to which each is rounded up
        "length": ("Length along the flow (m)", 1),
        "piles": ("Number of piles", 0),
        "pull_out": ("Pull-out strength of a pile (kN)", 0),
        "floor_weight": ("Floor weight (kN/m²)", 0),
        "opening_ratio": ("Opening ratio of the face", 2),
    }
    rows = []
    for remedy in studies.remedies():
        text, decimals = names[remedy.name]
        needed = [
            "—" if value is None else number(math.ceil(value * 10**decimals) / 10**decimals)
            for value in (remedy.against_overturning, remedy.against_sliding)
        ]
        rows.append((text, number(remedy.as_built), *needed))
    return Table(
        ("Change only this", "As built", "Needed against overturning", "Needed against sliding"),
        rows,
        "Flooded, at h = 15 m and a = 1. A dash means that no practical value is enough.",
    )


def printed_weights() -> Table:
    case = read_case("buoyancy")
    rows = [
        (name, number(level.area), row["printed"]["in_air"], row["printed"]["in_water"])
        for name, level, row in zip(LEVEL_NAMES, OG01.levels, case["level"], strict=True)
    ]
    return Table(
        ("Level", "Floor area (m²)", "Weight in air (kN)", "Weight in water (kN)"),
        [*rows[::-1], ("Total", "", case["printed"]["in_air"], case["printed"]["in_water"])],
        f"As printed in {case['citation']}, table 1.8.1.",
    )
