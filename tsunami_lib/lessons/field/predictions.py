"""The predictions of the field lesson."""

from math import isclose

from tsunami_lib.cases.field import back_analyse
from tsunami_lib.lessons.field import dashboards
from tsunami_lib.lessons.field.study import trial
from tsunami_lib.page.drawing import marks
from tsunami_lib.page.prediction import Outcome, Prediction

_CHANGES = ("It falls", "It stays the same", "It rises")
_FITS = ("Yes, one below 1.5", "Yes, one of 1.5 or more", "No")


def _coefficient() -> Outcome:
    it = back_analyse("rc-4")  # for RC 1 to 3, the tall wall's √α would come close by luck
    return Outcome(
        it.a,
        f"That is neither $\\alpha$ = {it.alpha:.2f} nor its square root, {it.alpha**0.5:.2f}. "
        "On a tall wall a higher triangle presses harder and also covers more. This storey is "
        "covered already, so only the pressure grows, and the triangle must rise further.",
        {"structure": "rc-4"},
    )


COEFFICIENT = Prediction(
    "RC 4 was a two-storey building, 5.4 m high, under 14 m of water. It stood, and its "
    "$\\alpha$ is 2.09. What $a$ gives the same load on its upper storey?",
    _coefficient,
    board=dashboards.CASE,
    mark=lambda canvases, guess: marks.guess(canvases[1], guess, "x"),
)


def _misread() -> Outcome:
    before, after = back_analyse("rc-1"), back_analyse("rc-1", depth=12.0)
    was, now = (it.a * it.depth for it in (before, after))
    return Outcome(
        _CHANGES[1 if isclose(was, now, rel_tol=1e-6) else 2 * (now > was)],
        f"It was {was:.2f} m and is now {now:.2f} m. That height belongs to the structure, since "
        f"the capacity alone fixes it. The error goes into $a$, from {before.a:.2f} to "
        f"{after.a:.2f}, and into $\\alpha$, from {before.alpha:.2f} to {after.alpha:.2f}.",
    )


MISREAD = Prediction(
    "RC 1 collapsed under 14 m of water. Suppose that the water was really 12 m deep. What happens "
    "to the height $ah$ that we work back to?",
    _misread,
    options=_CHANGES,
)


def _one_value() -> Outcome:
    every, unmarked = (trial(1.5, True, marked) for marked in (True, False))
    fell, stood = every.strongest_failure, every.weakest_survivor
    return Outcome(
        _FITS[2 if fell.a > stood.a else fell.a >= 1.5],
        f"{fell.name} fell, which needs at least {fell.a:.2f}. Yet the building {stood.name} "
        f"stood, and would have overturned at {stood.a:.2f}. But both survivors that disagree with "
        f"{fell.name} rest on doubtful assumptions. Leave them out, and any $a$ from "
        f"{unmarked.strongest_failure.a:.2f} to {unmarked.weakest_survivor.a:.2f} fits the rest. "
        "The lesson's last chart shows them all.",
    )


ONE_VALUE = Prediction(
    "We shall read fourteen structures in this way, all struck by the same tsunami. Is there one "
    "depth coefficient $a$ that explains both those that fell and those that stood?",
    _one_value,
    options=_FITS,
)
