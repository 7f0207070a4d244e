"""The dashboards of the debris lesson."""

from typing import Any

from tsunami_lib.lessons.debris import figures, working
from tsunami_lib.lessons.debris import lost_column_figures as frame_figures
from tsunami_lib.lessons.debris import study as studies
from tsunami_lib.lessons.debris.arithmetic import checked_arithmetic
from tsunami_lib.lessons.debris.lost_column import Frame, lose_column
from tsunami_lib.lessons.debris.study import Column, Container, Log
from tsunami_lib.loads.debris import BORE, STEADY_FLOW
from tsunami_lib.page.controls import Choice, Settings, Slider
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working.step import Step, Table

_MEGA = 1e3  # the sliders take MN/m and N/mm²; the formulas kN/m and kN/m²


def _blow(stiffness: float, time: float) -> View:
    given = {"V": 5.0, "M": 1.0, "k": stiffness * _MEGA}
    result = studies.blow(given["V"], given["M"], given["k"], time / 1e3)
    peak = float(result.pulse.forces[-1])
    return View(result, [Step("F", "V*sqrt(k*M)", given, peak, "kN", "Peak force")])


BLOW = Dashboard(
    "One tonne at 5 m/s meets a spring",
    (
        Slider("stiffness", "Stiffness", "k", "MN/m", 2.5, 25.0, 0.5, 2.5),
        Slider("time", "Time since touch", "t", "ms", 0.0, 32.0, 0.25, 32.0),
    ),
    _blow,
    figures.BLOW,
    presets={"Nine times as stiff": {"stiffness": 22.5}},
    play=Play("Let it strike", "time", seconds=4),
)


def _is_log(settings: Settings) -> bool:
    return settings["kind"] == "log"


def _body(given: Settings) -> Log | Container:
    if _is_log(given):
        return Log(
            diameter=given["diameter"],
            length=given["length"],
            stiffness=given["log_stiffness"] * _MEGA,
            yield_stress=given["yield_stress"] * _MEGA,
            matsutomi_c=given["matsutomi_c"],
            ikeno_c=given["ikeno_c"],
            fema_c=given["log_c"],
        )
    return Container(
        mass=given["mass"],
        stiffness=given["container_stiffness"] * _MEGA,
        runup=given["runup"],
        duration=given["duration"],
        radius=given["radius"],
        fema_c=given["container_c"],
    )


def _impact(velocity: float, side: float, bars: float, axial: float, **given: Any) -> View:
    result = studies.impact(_body(given), Column(side, bars, axial), velocity)
    note = (
        f"At {number(velocity)} m/s the largest estimate is {number(result.scatter, 2)} times the "
        "smallest. The working is in m, s, t and kN."
    )
    return View(result, working.impact(result), [note])


def _placed(tab: str, log: bool) -> dict[str, Any]:
    return {"tab": tab, "when": lambda settings: _is_log(settings) == log}


_LOG, _LOG_GUESS = _placed("Object", True), _placed("Guesses", True)
_BOX, _BOX_GUESS = _placed("Object", False), _placed("Guesses", False)
_FLOWS = {BORE: f"Bore, C = {BORE}", STEADY_FLOW: f"Steady, C = {STEADY_FLOW}"}

IMPACT = Dashboard(
    "One collision, three answers",
    (
        Choice("kind", "Debris", {"log": "A log", "container": "A container"}, "log"),
        Slider("velocity", "Speed", "V", "m/s", 0.5, 10.0, 0.1, 1.0),
        Slider("diameter", "Diameter", "D", "m", 0.2, 0.8, 0.05, Log.diameter, **_LOG),
        Slider("length", "Length", "L", "m", 3.0, 12.0, 0.5, Log.length, **_LOG),
        Choice("matsutomi_c", "Matsutomi's flow", _FLOWS, BORE, **_LOG),
        Slider("mass", "Mass with cargo", "M", "t", 2.0, 20.0, 0.1, Container.mass, **_BOX),
        Slider("runup", "Run-up on it", "eta", "m", 0.0, 2.5, 0.1, Container.runup, **_BOX),
        Slider("yield_stress", "Wood yields at", "sigma_f", "N/mm²", 5, 40, 1, 20, **_LOG_GUESS),
        Slider("ikeno_c", "Ikeno's added mass", "C", "", 0.5, 4.0, 0.1, Log.ikeno_c, **_LOG_GUESS),
        Slider("log_stiffness", "Stiffness", "k_d", "MN/m", 0.5, 20.0, 0.5, 2.5, **_LOG_GUESS),
        Slider("log_c", "FEMA's added mass", "c", "", 0.0, 1.0, 0.1, Log.fema_c, **_LOG_GUESS),
        Slider("duration", "Contact time", "dt", "s", 0.005, 0.1, 0.005, 0.02, **_BOX_GUESS),
        Slider("radius", "Contact radius", "r", "m", 0.1, 1.2, 0.1, Container.radius, **_BOX_GUESS),
        Slider("container_stiffness", "Stiffness", "k_d", "MN/m", 10, 100, 5, 80, **_BOX_GUESS),
        Slider("container_c", "FEMA's added mass", "c", "", 0.0, 1.0, 0.1, 0.3, **_BOX_GUESS),
        Slider("side", "Side", "b", "mm", 400, 1000, 50, 600, tab="Column"),
        Slider("bars", "Tension bars", "p_t", "%", 0.3, 1.2, 0.1, Column.bar_percent, tab="Column"),
        Slider("axial", "Axial force", "N", "kN", 0, 1500, 50, 900, tab="Column"),
    ),
    _impact,
    figures.IMPACT,
    presets={
        "Large log": {"diameter": 0.7, "length": 12.0, "velocity": 5.0},
        "Empty container": {"kind": "container", "velocity": 5.0},
        "Loaded container": {"kind": "container", "mass": 20.0, "velocity": 5.0},
    },
    play=Play("Speed it up", "velocity"),
)


def _loss(position: str, **frame: Any) -> View:
    result = lose_column(Frame(**frame), corner=position == "corner")
    loss, warnings = result.loss, []
    if any(path.neighbour_axial > path.neighbour_strength for path in loss.paths):
        warnings.append("These columns are too small for the building even before one is lost.")
    if not loss.girders_satisfied:
        warnings.append(
            "The girders cannot carry the load across. The neighbours' loads are those that "
            "stronger girders would bring."
        )
    corner = "Both girders end at a corner, so they are cantilevers: sagging strength is no help."
    return View(result, working.lost_column(result), [corner] * (position == "corner"), warnings)


LOSS = Dashboard(
    "Take a column away",
    (
        Choice("position", "Lost column", {"edge": "Mid-face", "corner": "Corner"}, "edge"),
        Slider("storeys", "Storeys", "n", "", 2, 10, 1, Frame.storeys),
        Slider("span_x", "Span along face", "L_x", "m", 4.0, 10.0, 0.5, Frame.span_x, tab="Layout"),
        Slider("span_y", "Span inwards", "L_y", "m", 4.0, 10.0, 0.5, Frame.span_y, tab="Layout"),
        Slider("floor_load", "Floor load", "w", "kN/m²", 8.0, 18.0, 0.5, 13.0, tab="Layout"),
        Slider("sagging", "Sagging strength", "M_s", "kN·m", 0, 1000, 10, 250, tab="Members"),
        Slider("hogging", "Hogging strength", "M_h", "kN·m", 100, 1500, 10, 350, tab="Members"),
        Slider("side_mm", "Column side", "b", "mm", 400, 1000, 50, 600, tab="Members"),
    ),
    _loss,
    frame_figures.LOSS,
    presets={
        "Long spans": {"span_x": 8.0, "span_y": 8.0},
        "Tall and slender": {"storeys": 10, "side_mm": 450},
        "Bottom bars pull out": {"sagging": 0},
    },
    play=Play("Load the floors", "floor_load", seconds=4),
)

IDEA = Still(
    figures.IDEA,
    lambda: [studies.pulse(5.0, 1.0, stiffness) for stiffness in (22_500.0, 2500.0)],
    "One tonne at 5 m/s, from first touch until it stops. Both shaded areas equal the momentum "
    "$MV$. The spring that is nine times as stiff takes a third of the time and three times the "
    "force.",
)

MECHANISM = Still(
    frame_figures.MECHANISM,
    lambda: lose_column(Frame(), corner=False),
    "The lowest floor, with its drop exaggerated. Every floor above moves in the same way, and a "
    "third girder runs away from you into the building. That one ends here, so it is a cantilever.",
)


def arithmetic() -> Table:
    return Table(
        ("Formula", "Factor by factor", "Result (kN)", "Library (kN)"),
        [(name, *worked, f"{ours:.1f}") for name, worked, ours in checked_arithmetic()],
        "The dashboard's log and empty container at 5 m/s. The factors are the kit's own "
        "arithmetic, rounded to four figures; none is a published value.",
    )
