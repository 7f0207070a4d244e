"""The predictions of the pressure lesson. Each starts from its dashboard's defaults."""

from collections.abc import Sequence

from tsunami_lib.lessons.pressure.dashboards import FLOW, SITE, TRIANGLE
from tsunami_lib.loads.pressure import froude_number
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.prediction import Outcome, Prediction
from tsunami_lib.page.typeset.numbers import number

_SHARES = {"Three quarters": 3 / 4, "A half": 1 / 2, "A quarter": 1 / 4, "An eighth": 1 / 8}


def _half_depth() -> Outcome:
    settings = {"depth": TRIANGLE.defaults["depth"] / 2}
    full, half = (
        TRIANGLE.show(**TRIANGLE.defaults | changed).result.force for changed in ({}, settings)
    )
    return Outcome(
        min(_SHARES, key=lambda text: abs(_SHARES[text] - half / full)),
        "The force is the area of the triangle, which becomes half as tall *and* half as wide. "
        f"It falls from {number(full)} to {number(half)} kN.",
        settings,
    )


HALF_DEPTH = Prediction(
    "The building below stands in 5 m of water. If the depth is only 2.5 m, how much of the force "
    "is left?",
    _half_depth,
    options=tuple(_SHARES),
    board=TRIANGLE,
)


def _behind_houses() -> Outcome:
    settings = {"shielded": False, "distance": 900.0}
    near, far = (SITE.show(**SITE.defaults | changed).result for changed in ({}, settings))
    ratio = far.force_per_metre[far.a] / near.force_per_metre[near.a]
    return Outcome(
        f"a = {far.a:g}",
        "Houses that wash away cannot be expected to weaken the tsunami, so they are no shield. "
        "And distance counts only together with a shield. In the same depth, the inland building "
        f"is designed for {number(ratio, 3)} times the force on the one behind the wall.",
        settings,
    )


BEHIND_HOUSES = Prediction(
    "The building below stands 300 m inland, behind a high sea wall, and takes $a = 2$. On another "
    "coast, its twin stands 900 m inland. Only timber houses lie between it and the sea, and the "
    "flow is expected to sweep them away. What does the twin take?",
    _behind_houses,
    options=("a = 1.5", "a = 2", "a = 3"),
    board=SITE,
)


def _speed() -> Outcome:
    opening = FLOW.show(**FLOW.defaults).result
    velocity = opening.velocity * 2 / opening.a  # a is proportional to the speed
    froude = froude_number(velocity, opening.depth)
    return Outcome(
        velocity,
        f"With $C_d = 2$, $a = 2$ needs $Fr = 2/\\sqrt{{2}} = {froude:.2f}$. Multiply by "
        f"$\\sqrt{{gh}}$, which is {number(velocity / froude, 2)} m/s. In a given depth, $a$ grows "
        "in step with the speed, and the force with its square.",
        {"velocity": velocity},
    )


def _mark_speed(canvases: Sequence[Canvas], velocity: float) -> None:
    # A guess may be negative, so scale the Froude number of 1 m/s.
    marks.guess(canvases[1], velocity * froude_number(1.0, FLOW.defaults["depth"]), "x")


SPEED = Prediction(
    "How fast must a flow 5 m deep move to need $a = 2$? Take $C_d = 2$.",
    _speed,
    unit="m/s",
    board=FLOW,
    mark=_mark_speed,
)
