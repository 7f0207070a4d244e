"""The dashboards of the wall lesson."""

import math
from dataclasses import asdict

from tsunami_lib.cases.published import read_case
from tsunami_lib.cases.walls import comparisons as comparisons
from tsunami_lib.cases.walls import published_wall, published_walls
from tsunami_lib.lessons.walls import figures, strip, strip_figures, working
from tsunami_lib.lessons.walls import hinge_figures as wall_hinges
from tsunami_lib.lessons.walls import study as studies
from tsunami_lib.page.controls import Choice, Settings, Slider, Switch
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.resistance.walls import hinge_work
from tsunami_lib.working.step import Table

_A, _B = published_walls()
_DEPTH_STEP = 0.02


def next_depth(depth: float) -> float:
    """The first step of a depth slider at or above `depth`."""
    return round(math.ceil(depth / _DEPTH_STEP) * _DEPTH_STEP, 2)


def _strip(front: float, strength: int) -> View:
    result = strip.strip(front, strength)
    return View(result, working.strip_balance(result))


STRIP = Dashboard(
    "One strip of wall",
    (
        Slider("front", "Depth in front", "h_f", "m", 0.0, strip.DEEPEST, _DEPTH_STEP, 3.5),
        Slider("strength", "Hinge strength", "M", "kN·m", 5, 30, 1, 20),
    ),
    _strip,
    strip_figures.STRIP,
    play=Play("Raise the water", "front"),
)


def _is_a(settings: Settings) -> bool:
    return settings["wall"] == "A"


def _is_b(settings: Settings) -> bool:
    return settings["wall"] == "B"


def _balanced(settings: Settings) -> studies.Balance:
    if _is_a(settings):
        return studies.balance("A", settings["front_a"], settings["back_a"])
    options = {name: settings[name] for name in ("both_sides", "punching", "blocked")}
    return studies.balance("B", settings["front_b"], settings["back_b"], **options)


def _overtopped(depth: float, height: float) -> list[str]:
    warning = "This depth is above the wall's top. We assume that the building still holds it back."
    return [warning] * (depth > height)


def _balance(**settings: object) -> View:
    result = _balanced(settings)
    wall, front, back = result.wall, result.front, result.back
    steps = [
        working.external_work(result.band_work),
        working.internal_work(wall, result.case.hinges, result.sides),
    ]
    if result.punching is not None:
        steps.append(working.punched("W", result.internal, result.force, result.punching))
    steps.append(working.implied_coefficient(result.collapse, result.case.passing_depth))
    warnings = _overtopped(max(front, result.collapse), wall.height)
    if back > front:
        warnings = [
            "The deeper water is inside and pushes outward. Only inward folding is checked."
        ]
    return View(result, steps, warnings=warnings)


def _front(settings: Settings) -> str:
    return f"front_{settings['wall'].lower()}"


def _raise_to_collapse(settings: Settings) -> Settings:
    return {_front(settings): next_depth(_balanced(settings).collapse)}


def _as_printed(name: str, state: str) -> Settings:
    front = float(read_case("walls")[name]["printed_depth"][state])
    back = published_wall(name).inside_depth * (state == "flooded")
    return {"wall": name, f"front_{name.lower()}": front, f"back_{name.lower()}": back}


BALANCE = Dashboard(
    "The depth that folds the wall",
    (
        Choice("wall", "Wall", {"A": "A: 20 m wide", "B": "B: with an opening"}, "A"),
        Slider("front_a", "Depth in front", "h_f", "m", 0.0, 13.0, _DEPTH_STEP, 6.78, when=_is_a),
        Slider("back_a", "Depth inside", "h_b", "m", 0.0, 8.0, 0.1, 0.0, when=_is_a),
        Slider("front_b", "Depth in front", "h_f", "m", 0.0, 9.2, _DEPTH_STEP, 4.0, when=_is_b),
        Slider("back_b", "Depth inside", "h_b", "m", 0.0, 5.5, 0.1, 0.0, when=_is_b),
        Switch("both_sides", "Count both sides (equation 11)", False, when=_is_b),
        Switch("punching", "Reduce for punching shear", False, when=_is_b),
        Switch("blocked", "Debris blocks the opening", False, when=_is_b),
    ),
    _balance,
    figures.BALANCE,
    presets={
        f"{name}, {state}": _as_printed(name, state)
        for name in "AB"
        for state in ("dry", "flooded")
    },
    actions={"Go to collapse": _raise_to_collapse},
    play=Play("Raise the water", "front_a front_b"),
)


def _bars(diameter: int, yield_stress: float, position: int, added: int) -> View:
    result = studies.reinforced(diameter, yield_stress, position, added)
    area, case = result.bar_areas["M_VT"], result.case
    steps = [
        working.beam_moment(area, yield_stress, result.support_depth, "M_top", "Top hinge"),
        working.internal_work(case.mechanism, result.hinges, case.sides),
        working.collapse_depth(result.collapse, "Collapse, dry inside"),
    ]
    note = "For wall B the paper counts the edge and upright of one side only."
    return View(result, steps, [note], _overtopped(result.collapse, case.mechanism.height))


BARS = Dashboard(
    "Hinge strength from the bars",
    (
        Slider("diameter", "Bar diameter", "phi", "mm", 6, 13, 1, 9),
        Slider("yield_stress", "Yield stress", "sigma_y", "N/mm²", 235.0, 440.0, 0.5, 324.5),
        Slider("position", "Bars from outer face", "x", "mm", 30, 120, 5, 75),
        Slider("added", "Concrete added inside", "t_a", "mm", 0, 150, 5, 100),
    ),
    _bars,
    wall_hinges.BARS,
    presets={"Nominal steel": {"yield_stress": 295.0}, "No added concrete": {"added": 0}},
)


def _trial(side: float, ridge: float, flooded: bool, turn: int) -> View:
    result = studies.trial(side, ridge, flooded * _A.inside_depth)
    steps = [
        working.internal_work(result.wall, _A.hinges),
        working.implied_coefficient(result.collapse, _A.passing_depth),
    ]
    note = "Wherever you move a hinge line, it keeps the total strength that the paper gives it."
    return View((result, turn), steps, [note], _overtopped(result.collapse, result.wall.height))


def _search(settings: Settings) -> Settings:
    back = settings["flooded"] * _A.inside_depth
    wall = studies.governing(settings["side"], settings["ridge"], back).wall
    return {"side": wall.side, "ridge": wall.lower}


HINGES = Dashboard(
    "Move the hinges",
    (
        Slider("side", "Side", "b", "m", *studies.SIDE_RANGE, studies.HINGE_STEP, 9.0),
        Slider("ridge", "Ridge height", "H_2", "m", *studies.RIDGE_RANGE, studies.HINGE_STEP, 7.0),
        Switch("flooded", f"Flooded inside to {_A.inside_depth:g} m", False),
        Slider("turn", "Turn the view", "omega", "°", 15, 70, 1, round(figures.TURN)),
    ),
    _trial,
    wall_hinges.TRIAL,
    presets={"As surveyed": {"side": _A.mechanism.side, "ridge": _A.mechanism.lower}},
    actions={"Find the weakest": _search},
)

IDEA = Still(
    figures.IDEA,
    lambda: _A.mechanism,
    "Four rigid plates, joined by hinges: dashed at the supports, solid in the span. The thin "
    "lines join points that move equally far. The movement is greatly exaggerated.",
)

WALLS = Still(
    figures.WALLS,
    published_walls,
    "The two mechanisms at one scale, in metres, with the water marks found on each building. "
    "Wall B's levels are measured from its floor, 0.5 m above the ground.",
)


def hinge_lines() -> Table:
    """Where wall A's internal work comes from."""
    members = {member.symbol: member for member in _A.members}
    lines, work = read_case("walls")["A"]["hinges"], hinge_work(_A.mechanism, _A.hinges)
    rows: list[tuple[str | float, ...]] = [
        (
            line,
            " + ".join(f"{members[each].name} ({members[each].printed})" for each in lines[line]),
            strength,
            f"{work[line] / strength:.2f}",
            work[line],
        )
        for line, strength in asdict(_A.hinges).items()
    ]
    return Table(
        ("Hinge", "What bends", "Strength", "Rotation", "Work"),
        [*rows, ("Total", "", "", "", _A.internal_work())],
        "Wall A, in kN·m, from the paper's table 1. The last two rotations count both sides.",
    )


def readings() -> Table:
    """Wall B under each reading of equation 11."""
    rows = []
    for name, both_sides, punching in (
        ("One side, as printed", False, False),
        ("One side, with punching", False, True),
        ("Both sides", True, False),
        ("Both sides, with punching", True, True),
    ):
        dry, wet = (
            studies.balance("B", 0, back, both_sides, punching) for back in (0, _B.inside_depth)
        )
        numbers = (dry.collapse, dry.a, wet.collapse, wet.a)
        rows.append((name, f"{dry.internal:.1f}", *(f"{each:.2f}" for each in numbers)))
    return Table(
        ("Reading", "W₀ (kN·m)", "Dry: depth (m)", "a", "Flooded: depth (m)", "a"),
        rows,
        "Our collapse depths for wall B. W₀ is before any reduction for punching.",
    )
