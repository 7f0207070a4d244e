"""What the frames lesson asks a student to predict."""

from typing import Any

from tsunami_lib.lessons.frames.dashboards import PUSHOVER, ROUTE, STEEL
from tsunami_lib.page.dashboard import Dashboard
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction
from tsunami_lib.page.typeset.numbers import number

_COLUMNS = ("The front column", "The middle column", "The back column")
_BEAM = "A beam"
_SATISFIED, _TOO_WEAK, _BARRED = (
    "The check is still satisfied",
    "The tsunami's shear exceeds the capacity",
    "The formula may not be used",
)


def _result(board: Dashboard, **changes: Any) -> Any:
    return board.show(**board.defaults | changes).result


def _first_hinge() -> Outcome:
    push = _result(PUSHOVER, load=100.0).push
    hinge, state = next(iter(push.formed.items()))
    front, *_, back = state.axial[0]
    why = (
        "Overturning lifts the front of the frame and presses down the back. At "
        f"{number(state.base_shear)} kN the front column carries {number(front, 3)} kN of "
        f"compression and the back one {number(back, 3)} kN. Less compression means less strength. "
        f"The frame does not fall yet: it goes on to {number(push.analysis.capacity)} kN."
    )
    settings = PUSHOVER.actions["Next hinge"](PUSHOVER.defaults | {"load": 0.0})
    return Outcome(_COLUMNS[hinge.place] if hinge.kind == "column" else _BEAM, why, settings)


def _cladding() -> Outcome:
    settings = {"cladding": True, "load": 100.0}
    result = _result(STEEL, **settings)
    capacity = result.push.analysis.capacity
    why = (
        "A wall catches the water over its whole area. The part above the middle of 1F, "
        f"{number(result.clad_shear, 3)} kN, is that storey's shear. It is "
        f"{result.clad_shear / capacity:.1f} times the {number(capacity, 3)} kN that a pushover "
        "finds, so by this calculation the frame could not have stood with its cladding on."
    )
    return Outcome(result.wall_load, why, settings)


def _taller() -> Outcome:
    result = _result(ROUTE, storeys=7)
    check, shear = result.check, result.shears[0]
    verdict = _SATISFIED if check.capacities[0] >= shear else _TOO_WEAK
    why = (
        f"The formula gives {number(check.capacities[0])} kN and the tsunami asks "
        f"{number(shear)} kN, as before. But the earthquake condition grows with the weight, to "
        f"{number(check.required[0])} kN. And the block is now {number(check.height)} m high."
    )
    return Outcome(verdict if check.applies else _BARRED, why, {"storeys": 7})


FIRST_HINGE = Prediction(
    "The frame has four storeys and three equal columns. The water strikes its front. As the load "
    "grows, which member yields first?",
    _first_hinge,
    options=(*_COLUMNS, _BEAM),
    board=PUSHOVER,
)

CLADDING = Prediction(
    "The three-storey frame stood in 9 m of water, with a printed capacity of 540 kN. Suppose that "
    "its strip of cladding, 3.5 m wide, had stayed on. What force would still water have put on "
    "the whole strip?",
    _cladding,
    unit="kN",
    board=STEEL,
    mark=lambda canvases, guess: marks.guess(canvases[2], guess, "x"),
)

TALLER = Prediction(
    "The five-storey block below satisfies the tsunami check by route 1. Add two storeys, with "
    "the same walls and the same water. What happens?",
    _taller,
    options=(_SATISFIED, _TOO_WEAK, _BARRED),
    board=ROUTE,
)
