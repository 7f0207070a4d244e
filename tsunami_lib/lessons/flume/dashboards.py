"""The dashboards of the flume lesson."""

from dataclasses import replace

from tsunami_lib.cases.flume import LAG, measured
from tsunami_lib.lessons.flume import figures, study, working
from tsunami_lib.lessons.pressure.dashboards import COEFFICIENT
from tsunami_lib.page.controls import Choice, Slider, Switch
from tsunami_lib.page.dashboard import Dashboard, Play, Still, View
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working import pressure
from tsunami_lib.working.step import Step, Table

_TIME = Slider("time", "Time", "t", "s", 0.0, study.CHANNEL_SECONDS, study.FRAME, 0.5)


def _channel(time: float, downstream: float, a: float, cells: int) -> View:
    result = study.channel(time, downstream / 100, a, cells)
    found = result.reflection
    steps = [pressure.froude_number(found.bore.velocity, found.bore.depth)]
    note = f"The exact bore is h = {100 * found.bore.depth:.1f} cm deep."
    if result.struck:
        steps.append(working.reflected(found.a))
        note += (
            f" The wall now has d = {100 * result.depth[-1]:.1f} cm of real water on it, which "
            f"pushes with {result.force_ratio:.2f} times the design force."
        )
    return View(result, steps, [note])


CHANNEL = Dashboard(
    "A bore strikes a wall",
    (
        _TIME,
        Slider("downstream", "Still water ahead", "h_0", "cm", 0.5, 10.0, 0.5, 1.0),
        replace(COEFFICIENT, label="Design coefficient", low=1.5),
        Slider("cells", "Cells", "n", "", 40, 400, 40, 200),
    ),
    _channel,
    figures.CHANNEL,
    presets={"After the strike": {"time": 1.2}, "A slow bore": {"time": 1.2, "downstream": 8.0}},
    play=Play("Open the gate", "time", 5.0),
)

JUMP = Still(
    figures.JUMP,
    lambda: study.curves(1.0, 2.0).wall,
    "A stream with $Fr = 1$ meets a wall. The water that has stopped piles up, and its edge, the "
    "jump, travels back against the stream.",
)


def _curves(froude: float, drag_coefficient: float) -> View:
    result = study.curves(froude, drag_coefficient)
    drag = pressure.coefficient_from_froude(froude, drag_coefficient)
    check = working.jump_froude(result.wall, froude, "Put it back in")
    return View(
        result, [working.reflected(result.wall), check, replace(drag, note="On a building")]
    )


CURVES = Dashboard(
    "A wall beside a building",
    (
        Slider("froude", "Froude number", "Fr", "", 0.1, 3.0, 0.01, 0.5),
        Slider("drag_coefficient", "Drag coefficient", "C_d", "", 1.0, 2.2, 0.05, 2.0),
    ),
    _curves,
    figures.CURVES,
    play=Play("Speed the stream up", "froude"),
)


def _coefficient(force: float, note: str) -> Step:
    depth, a = study.reflection().bore.depth, study.column_coefficient(force)
    return working.coefficient_of(force, study.COLUMN, depth, a, note)


def _tank(time: float, cell: float, shifted: bool) -> View:
    result = study.tank(time, cell, shifted)
    note = f"The computed force is now {number(result.force)} N."
    note += f" Why the measurement runs about {LAG:g} s late is not known."
    return View(result, [_coefficient(measured().peak, "Of the measured peak")], [note])


TANK = Dashboard(
    "Yeh and Petroff's tank",
    (
        replace(_TIME, label="Model time", high=study.TANK_SECONDS, default=0.25),
        Choice("cell", "Cells", {4: "4 cm", 2: "2 cm", 1: "1 cm (takes a while)"}, 2),
        Switch("shifted", f"Draw the model {LAG:g} s later", True),
    ),
    _tank,
    figures.TANK,
    # A preset would put the chosen grid back too.
    actions={"Strike": lambda _: {"time": 0.31}, "Return wave": lambda _: {"time": 1.42}},
    play=Play("Open the gate", "time", 9.0),
    prepare=lambda seconds, cell, **_: study.whole_run(cell).work(seconds),
)


def _over(ours: float, theirs: float) -> str:
    return f"{100 * (ours / theirs - 1):+.0f} %".replace("-", "−")


def _refine(halvings: int) -> View:
    result = study.refinement(halvings)
    rows = [
        (cell, run.depth[0].size, len(run.time), f"{peak:.1f}", _over(peak, measured().peak))
        for cell, run in result.grids.items()
        for peak in [result.histories[cell].peak]
    ]
    header = ("Cell (cm)", "Cells", "Steps", "Peak (N)", f"Against {measured().peak:g} N measured")
    step = _coefficient(result.peak, "Of the computed peak")
    return View(result, [step], table=Table(header, rows))


REFINE = Dashboard(
    "Refine the grid",
    (Slider("halvings", "Halve the cells", "n", "", 0, 3, 1, 1),),
    _refine,
    figures.REFINEMENT,
    # The coarser grids take an eighth as long.
    prepare=lambda seconds, halvings: study.first_blow(halvings).work(seconds),
)


def measurement() -> Table:
    ours = study.history(study.whole_run(2).run()).features()
    return Table(
        ("Force on the column", "Measured", "Ours, on 2 cm cells", "Difference"),
        [
            (name, f"{theirs:.1f}", f"{ours[name]:.1f}", _over(ours[name], theirs))
            for name, theirs in measured().features().items()
        ],
        f"Measured by Yeh and Petroff, as given in ANUGA's validation tests. "
        f"Our times have {LAG:g} s added.",
    )
