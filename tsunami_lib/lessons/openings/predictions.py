"""The predictions of the openings lesson. Each starts from its dashboard's defaults."""

from typing import Any

from tsunami_lib.cases.openings import BAYS, CLEAR_HEIGHT, CLEAR_WIDTH
from tsunami_lib.lessons.openings import dashboards
from tsunami_lib.page.dashboard import Dashboard
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction
from tsunami_lib.page.typeset.numbers import number

_RAISED_HEAD = 6.0  # m
_CHANGES = ("It shrinks", "It stays the same", "It grows")
_REMEDIES = ("Opening 1F", "The largest windows")


def _result(board: Dashboard, **settings: Any) -> Any:
    return board.show(**board.defaults | settings).result


def _raised() -> Outcome:
    low, high = _result(dashboards.WINDOW), _result(dashboards.WINDOW, head=_RAISED_HEAD)
    return Outcome(
        high.saving,
        "A window saves its area times the pressure at its middle. The area is the same, but the "
        f"middle was {number(low.below_load_height)} m below $ah$ and is now only "
        f"{number(high.below_load_height)} m below it.",
        {"head": _RAISED_HEAD},
    )


def _widened() -> Outcome:
    widths = dashboards.FLOOR.defaults["window_width"], CLEAR_WIDTH
    gammas = [_result(dashboards.FLOOR, window_width=b).facade.by_width.gamma for b in widths]
    before, after = (round(gamma * b, 2) for gamma, b in zip(gammas, widths, strict=True))
    return Outcome(
        _CHANGES[1 + (after > before) - (after < before)],
        f"The width that counts, $\\gamma b$, is {before} m before and {after} m after, because "
        f"$\\gamma$ falls from {gammas[0]:.3f} to {gammas[1]:.3f}. The saving may not pass 30 %, "
        "so every extra centimetre of glass is handed back as wall.",
        {"window_width": CLEAR_WIDTH},
    )


def _remedy() -> Outcome:
    opened = {"open_bays_1": BAYS}
    glazed = {
        f"window_{side}_{storey}": size
        for side, size in (("width", CLEAR_WIDTH), ("height", CLEAR_HEIGHT))
        for storey in range(1, dashboards.EDITOR.defaults["count"] + 1)
    }
    now, by_opening, by_glass = (
        _result(dashboards.EDITOR, **each)[0].by_width.force for each in ({}, opened, glazed)
    )
    return Outcome(
        _REMEDIES[by_glass < by_opening],
        f"From {number(now)} kN, the force falls to {number(by_opening)} kN with 1F open, and to "
        f"{number(by_glass)} kN with the largest windows. Glass stops at the lower limit. Pilotis "
        "come off in full, where the pressure is highest, and the windows above them still count.",
        opened,
    )


RAISED = Prediction(
    "The wall below is loaded up to $ah$ = 9 m. A window 6 m wide and 2 m high, standing on the "
    f"ground, takes {number(_result(dashboards.WINDOW).saving, 3)} kN off the force. How much "
    f"does it take off if you lift it until its top edge, the *head*, is at {_RAISED_HEAD:g} m?",
    _raised,
    unit="kN",
    board=dashboards.WINDOW,
    mark=lambda canvases, guess: marks.guess(canvases[1], guess, "x"),
)

WIDENED = Prediction(
    "The force on the face below is already down to $0.7\\,Q''$. You widen every window from "
    "2.6 m to 3.4 m. What happens to the white part of each, which counts as open?",
    _widened,
    _CHANGES,
    board=dashboards.FLOOR,
)

REMEDY = Prediction(
    "The *Flats* below have windows of modest size. By the width method, which lowers their force "
    "more: opening the five bays of 1F as pilotis, or the largest windows in all five storeys?",
    _remedy,
    _REMEDIES,
    board=dashboards.EDITOR,
)
