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
    it = back_analyse("rc-1")
    return Outcome(
        it.a,
        f"That is well above $\\alpha$ = {it.alpha:.2f}. A lower triangle presses less hard, and "
        f"reaches less of the wall too. This one is {it.a * it.depth:.1f} m high: it only just "
        "reaches the roof, and that is enough to bring the building down.",
    )


COEFFICIENT = Prediction(
    "RC 1 was a two-storey building, 7 m high, under 14 m of water. It collapsed, and its "
    "$\\alpha$ is 0.21. What $a$ gives the same load on its upper storey?",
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
    "Suppose that the water at RC 1 was really 12 m deep, not 14 m. What happens to the height "
    "$ah$ that we work back to?",
    _misread,
    options=_CHANGES,
)


def _one_value() -> Outcome:
    every, unmarked = (trial(1.5, True, marked) for marked in (True, False))
    fell, stood = every.strongest_failure, every.weakest_survivor
    return Outcome(
        _FITS[2 if fell.a > stood.a else fell.a >= 1.5],
        f"{fell.name} needs at least {fell.a:.2f}, yet {stood.name} would have overturned at "
        f"{stood.a:.2f}. But both survivors that disagree with {fell.name} are marked as doubtful. "
        f"Leave out the marked bounds, and any $a$ from {unmarked.strongest_failure.a:.2f} to "
        f"{unmarked.weakest_survivor.a:.2f} fits the rest.",
    )


ONE_VALUE = Prediction(
    "Is there one value of $a$ that explains all fourteen structures, both those that fell and "
    "those that stood?",
    _one_value,
    options=_FITS,
)
