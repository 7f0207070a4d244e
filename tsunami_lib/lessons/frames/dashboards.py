"""The dashboards of the frames lesson."""

import math
from dataclasses import replace
from typing import Any

from tsunami_lib.cases.frames import comparisons as comparisons
from tsunami_lib.lessons.frames import figures
from tsunami_lib.lessons.frames import study as studies
from tsunami_lib.lessons.frames.route_figures import WALLED
from tsunami_lib.loads.base_shear import STOREY_HEIGHT
from tsunami_lib.page.controls import Choice, Settings, Slider, Switch
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.resistance.frames import Hinge
from tsunami_lib.resistance.routes import ROUTES
from tsunami_lib.working import frames as working
from tsunami_lib.working.pressure import wave_force
from tsunami_lib.working.step import Step

LOAD = Slider("load", "Share of collapse load", "", "%", 0.0, 100.0, 0.5, 60.0)
PUSH = Play("Push to collapse", "load", seconds=12)
DEPTH = Slider("depth", "Inundation depth", "h", "m", 2.0, 12.0, 0.1, 6.2, tab="Load")
COEFFICIENT = Slider("a", "Depth coefficient", "a", "", 1.5, 3.0, 0.1, 1.5, tab="Load")
COLUMN = Slider("column_mm", "Column size", "D", "mm", 500, 1000, 25, 700, tab="Structure")


def _place(hinge: Hinge) -> str:
    if hinge.kind == "column":
        return (
            f"the {('foot', 'top')[hinge.end]} of column {hinge.place + 1} in {hinge.storey + 1}F"
        )
    return (
        f"the {('front', 'back')[hinge.end]} end of beam {hinge.place + 1} over {hinge.storey + 1}F"
    )


def _progress(push: studies.Push) -> str:
    formed = push.formed
    if push.collapsed:
        return f"A mechanism at {number(push.analysis.capacity)} kN: the load can rise no more."
    if not formed:
        return f"Still elastic at {number(push.state.base_shear)} kN."
    hinge, state = list(formed.items())[-1]
    return f"The latest hinge formed at {number(state.base_shear)} kN, at {_place(hinge)}."


def _verdict(demand: float, capacity: float) -> str:
    outcome = "satisfied" if capacity >= demand else "not satisfied"
    return (
        f"The tsunami asks {number(demand)} kN of 1F, which has {number(capacity)} kN: {outcome}."
    )


def _next_hinge(push: studies.Push) -> Settings:
    return {"load": math.ceil(100 * push.next_share / LOAD.step) * LOAD.step}


def _portal(sway: float) -> View:
    result = studies.swayed_portal(sway / 1e3)
    push, frame = result.push, result.push.analysis.frame
    moment = frame.columns[0].moment_at(0.0)
    steps = [Step("Q", "", {}, push.state.base_shear, "kN", "Load now")]
    steps += [working.storey_mechanism(2, moment, frame.heights[0], True, "M_p")] * push.collapsed
    softer = "Both feet have yielded. The frame is softer, but the load still rises."
    return View(result, steps, [softer if push.formed and not push.collapsed else _progress(push)])


SWAY = Dashboard(
    "Push a portal sideways",
    (Slider("sway", "Sway of the beam", "δ", "mm", 0, figures.PORTAL_SWAY, 1.0, 10.0),),
    _portal,
    figures.PORTAL,
    play=Play("Push", "sway"),
)


def _block_push(load: float, **block: Any) -> studies.BlockPush:
    return studies.block_push(studies.Block(**block), load / 100)


def _block(**settings: Any) -> View:
    result = _block_push(**settings)
    block, analysis = result.block, result.push.analysis
    axial = working.mean_axial(block.storeys * block.floor_weight, result.uplift, block.bays + 1)
    moment = working.column_moment(block.section, axial.result)
    steps = [
        axial,
        moment,
        working.storey_mechanism(block.bays + 1, moment.result, STOREY_HEIGHT, block.fixed_base),
        Step("Q_u", "", {}, analysis.capacity, "kN", "Pushover"),
    ]
    note = _progress(result.push)
    if not block.earthquake:
        note += " " + _verdict(result.demand, analysis.capacity)
    afloat = "Buoyancy exceeds the weight. In tension, the columns' strength is a cautious one."
    shallow = "Most of so shallow a load falls below the middle of 1F, and is not counted here."
    low = not block.earthquake and block.a * block.depth < 1.5 * STOREY_HEIGHT
    return View(result, steps, [note], [afloat] * (axial.result < 0) + [shallow] * low)


def _wet(settings: Settings) -> bool:
    return not settings["earthquake"]


PUSHOVER = Dashboard(
    "Push a frame until it is a mechanism",
    (
        LOAD,
        Choice("earthquake", "Shape", {False: "Tsunami", True: "Earthquake"}, False, tab="Load"),
        replace(DEPTH, when=_wet),
        replace(COEFFICIENT, when=_wet),
        Switch("cladding", "The cladding stays on", True, tab="Load", when=_wet),
        Switch("buoyancy", "Count buoyancy", True, tab="Load", when=_wet),
        Slider(
            "air",
            "Trapped air",
            "d",
            "m",
            0.0,
            1.5,
            0.1,
            0.8,
            tab="Load",
            when=lambda s: _wet(s) and s["buoyancy"],
        ),
        Slider("storeys", "Storeys", "", "", 1, 6, 1, 4, tab="Structure"),
        Slider("bays", "Bays", "", "", 1, 4, 1, 2, tab="Structure"),
        COLUMN,
        Slider("beam_moment", "Beam strength", "M_b", "kN·m", 300, 2000, 50, 800, tab="Structure"),
        Switch("fixed_base", "The bases are fixed", True, tab="Structure"),
    ),
    _block,
    figures.BLOCK,
    presets={
        "Earthquake": {"earthquake": True, "load": 100.0},
        "Pinned": {"fixed_base": False, "load": 100.0},
        "Weak beams": {"beam_moment": 300, "load": 100.0},
        "Deep water": {"depth": 11.0, "load": 100.0},
    },
    actions={"Next hinge": lambda settings: _next_hinge(_block_push(**settings).push)},
    play=PUSH,
)


def _steel_push(storeys: int, cladding: bool, load: float) -> studies.SteelPush:
    return studies.steel_push(storeys, cladding, load / 100)


def _steel(**settings: Any) -> View:
    result = _steel_push(**settings)
    steel, frame, hinges = result.steel, result.steel.frame, result.hinges
    forces, capacity = result.beam_forces, result.push.analysis.capacity
    steps = [
        working.mechanism_capacity(hinges, forces, steel.sways, "Printed mechanism"),
        working.storey_mechanism(2, hinges["M_c"][1], frame.heights[0], frame.fixed_base, "M_c"),
        Step("Q_u", "", {}, capacity, "kN", "Pushover"),
    ]
    loaded = "the cladding" if result.cladding else "the bare beams"
    ratio = f"Still water on {loaded} asks {result.demand / capacity:.2f} times the capacity."
    return View(result, steps, [f"{_progress(result.push)} {ratio}"])


STEEL = Dashboard(
    "Three steel frames that stood",
    (
        Choice("storeys", "Frame", {1: "One storey", 2: "Two storeys", 3: "Three storeys"}, 3),
        LOAD,
        Switch("cladding", "The cladding stays on", False),
    ),
    _steel,
    figures.STEEL,
    presets={
        "One storey": {"storeys": 1, "load": 100.0},
        "Two storeys": {"storeys": 2, "load": 100.0},
        "Three storeys": {"load": 100.0},
    },
    actions={"Next hinge": lambda settings: _next_hinge(_steel_push(**settings).push)},
    play=PUSH,
)


def _routes(route: str, concrete: float, depth: float, a: float, **block: Any) -> View:
    result = studies.walled_block(route=route, concrete=concrete, depth=depth, a=a, **block)
    check, width = result.check, studies.BLOCK_BAYS[1] * studies.SPAN
    steps = [
        working.concrete_factor(concrete),
        working.route_capacity(route, result.wall_area, result.column_area, concrete),
        wave_force(STOREY_HEIGHT / 2, check.height, depth, a, width, "Q_1", "Tsunami, 1F"),
    ]
    if not check.applies:
        return View(result, steps, warnings=[" ".join([*check.unmet, "So Qu may not be used."])])
    met = "Height and earthquake strength qualify."
    return View(result, steps, [f"{met} {_verdict(result.shears[0], check.capacities[0])}"])


ROUTE = Dashboard(
    "Capacity from the areas of walls and columns",
    (
        Choice("route", "Route", {name: f"Route {name}" for name in ROUTES}, "1"),
        Slider("storeys", "Storeys", "", "", 2, 10, 1, 5, tab="Structure"),
        Slider("walls", "Bearing walls", "", "", 0, 5, 1, 3, tab="Structure"),
        Slider("thickness_mm", "Wall thickness", "t", "mm", 150, 400, 10, 180, tab="Structure"),
        COLUMN,
        Slider("concrete", "Concrete", "F_c", "N/mm²", 18, 42, 3, 24, tab="Structure"),
        DEPTH,
        replace(COEFFICIENT, default=2.0),
    ),
    _routes,
    WALLED,
    presets={
        "Two storeys": {"storeys": 2, "walls": 1},
        "Seven storeys": {"storeys": 7},
        "Columns only": {"route": "2-2", "walls": 0, "column_mm": 800},
    },
)

IDEA = Still(
    figures.IDEA,
    studies.portal_stages,
    "One frame under a growing load, with its sway exaggerated. Each amber dot is a plastic hinge. "
    "The frame is the kit's own example: 4 m high, with columns that yield at 200 kN·m.",
)

RIVALS = Still(
    figures.RIVALS,
    studies.rivals,
    "The three-storey frame, with the same members and the same shape of load. The printed "
    "mechanism is redrawn from the terms of the report's equation.",
)
