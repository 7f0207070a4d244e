"""The predictions of the wall lesson."""

from tsunami_lib.cases.walls import published_wall
from tsunami_lib.lessons.walls import dashboards, strip, study
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction

_A = published_wall("A")
_WEAK = 10  # kN·m
_FOLDS_WEAK = strip.collapse_depth(_WEAK)
_DRY = study.balance("A", 0, 0).collapse
_MOVES = ("It moves up", "It stays where it is", "It moves down")


# Both numbers asked for are rises: of a whole depth, a tenth would let a wrong idea pass as close.
def _doubled() -> Outcome:
    strong = strip.collapse_depth(2 * _WEAK)
    why = (
        f"It folds at {strong:.2f} m, only {100 * (strong / _FOLDS_WEAK - 1):.0f} % deeper. It "
        "does take twice the pressure at mid-height, but that grows with the depth above "
        "mid-height, not above the ground. So a rough strength still gives a fair depth."
    )
    settings = {"strength": 2 * _WEAK, "front": dashboards.next_depth(strong)}
    return Outcome(strong - _FOLDS_WEAK, why, settings)


DOUBLED = Prediction(
    f"A strip of wall {strip.HEIGHT:g} m high, with hinges of {_WEAK} kN·m, folds under "
    f"{_FOLDS_WEAK:.2f} m of water. The one below has hinges twice as strong. How many metres "
    "*more* does it take to fold it?",
    _doubled,
    unit="m",
    board=dashboards.STRIP,
    mark=lambda canvases, guess: marks.guess(canvases[1], _FOLDS_WEAK + guess),
)


def _flooded() -> Outcome:
    depth = study.balance("A", 0, _A.inside_depth).collapse
    why = (
        f"It now folds at {depth:.2f} m. The water inside presses hardest on the foot of the wall, "
        "which hardly moves, so it does little work."
    )
    settings = {"back_a": _A.inside_depth, "front_a": dashboards.next_depth(depth)}
    return Outcome(depth - _DRY, why, settings)


FLOODED = Prediction(
    f"Dry inside, wall A folds with {_DRY:.2f} m in front. If the hall behind it floods to "
    f"{_A.inside_depth:g} m, how many metres *more* in front does it take?",
    _flooded,
    unit="m",
    board=dashboards.BALANCE,
    mark=lambda canvases, guess: marks.guess(canvases[2], _DRY + guess),
)


def _ridge() -> Outcome:
    start = _A.mechanism.side, _A.mechanism.lower
    dry, wet = (study.governing(*start, back).wall for back in (0, _A.inside_depth))
    up, stays, down = _MOVES
    move = up if wet.lower > dry.lower else down if wet.lower < dry.lower else stays
    why = (
        f"The weakest ridge goes from {dry.lower:g} m to {wet.lower:g} m. The water inside "
        "cancels most pressure low down, so the centre of the net load rises, and the fold "
        "follows it."
    )
    return Outcome(move, why, {"side": wet.side, "ridge": wet.lower, "flooded": True})


RIDGE = Prediction(
    "Dry inside, wall A's weakest pattern has its ridge below mid-height. What happens to that "
    "ridge if the hall floods?",
    _ridge,
    options=_MOVES,
    board=dashboards.HINGES,
)
