"""One check of the procedure, and the eleven steps that the checks belong to."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from tsunami_lib.inputs import Array
from tsunami_lib.working.step import Step, Table

SATISFIED, NOT_SATISFIED, NOT_CHECKED = "satisfied", "not satisfied", "not checked"

# The steps of NILIM Technical Note No. 674, section 6.5.3, each with its clause in No. 673.
STEPS = {
    1: ("Wave pressure", "1-4 (1) and (7)"),
    2: ("Wave forces", "1-4 (2) to (5)"),
    3: ("Storey shears", "1-4 (2) and 1-7"),
    4: ("Buoyancy", "1-4 (6)"),
    5: ("Members struck directly", "1-6"),
    6: ("Loss of an outer column", "1-9 (2)"),
    7: ("Scour", "1-9 (1)"),
    8: ("Collapse", "1-7"),
    9: ("Overturning", "1-8 (1)"),
    10: ("Sliding", "1-8 (2)"),
    11: ("Foundation beams", "1-8 (3)"),
    12: ("Height of the refuge", "reference 1"),  # the law's own condition, beside the eleven
}
PROVISION = "provision"  # the unit of a check that is met or not, with nothing to measure


@dataclass(frozen=True)
class Check:
    """A demand beside its capacity. With no capacity it is not checked, and `needs` says why."""

    step: int
    subject: str  # such as "Collapse, x"
    demand: float | None
    capacity: float | None
    unit: str
    place: str = ""  # such as "1F"
    needs: tuple[str, ...] = ()
    remark: str = ""
    working: Sequence[Step] = field(default=(), repr=False)
    table: Table | None = field(default=None, repr=False)

    @property
    def name(self) -> str:
        return f"{self.subject}, {self.place}" if self.place else self.subject

    @property
    def status(self) -> str:
        if self.demand is None or self.capacity is None:
            return NOT_CHECKED
        return SATISFIED if self.demand <= self.capacity else NOT_SATISFIED

    @property
    def ratio(self) -> float | None:
        """Demand over capacity: infinite with no capacity, and None with nothing to measure."""
        if self.demand is None or self.capacity is None or self.unit == PROVISION:
            return None
        if self.capacity == 0:
            return math.inf if self.demand > 0 else 0.0
        return self.demand / self.capacity


def compared(
    step: int,
    subject: str,
    demand: Sequence[Step],
    capacity: Sequence[Step],
    place: str = "",
    remark: str = "",
    table: Table | None = None,
) -> Check:
    """A check from its working. The last line of each list is the value that is compared."""
    load, strength = demand[-1], capacity[-1]
    lines = (*demand, *capacity)
    return Check(
        step, subject, load.result, strength.result, load.unit, place, (), remark, lines, table
    )


def unchecked(
    step: int, subject: str, unit: str, needs: Iterable[str], demand: float | None = None
) -> Check:
    return Check(step, subject, demand, None, unit, needs=tuple(dict.fromkeys(needs)))


def at_least(check: Check, needs: Sequence[str]) -> Check:
    """A check whose demand is known to be too low: it can fail, but it cannot be satisfied."""
    if not needs or check.status == NOT_SATISFIED:
        return check
    lacking = unchecked(check.step, check.subject, check.unit, (*check.needs, *needs))
    return replace(lacking, place=check.place)


def worst_index(demands: Array, capacities: Array) -> tuple[int, ...]:
    """Where demand over capacity is greatest. Of entries that tie, the first."""
    ratios = np.divide(
        demands, capacities, out=np.where(demands > 0, np.inf, 0.0), where=capacities > 0
    )
    return tuple(map(int, np.unravel_index(ratios.round(9).argmax(), ratios.shape)))


def stated(symbol: str, value: float, unit: str, note: str) -> Step:
    return Step(symbol, "", {}, value, unit, note)


def ranked(checks: Iterable[Check]) -> list[Check]:
    """The governing check first, and those that were not checked last."""

    def severity(check: Check) -> tuple[bool, bool, float]:
        ratio = round(check.ratio or 0.0, 9)  # of storeys that tie, the lowest stays first
        return check.status == NOT_SATISFIED, check.status != NOT_CHECKED, ratio

    return sorted(checks, key=severity, reverse=True)


def worst_of_each(checks: Iterable[Check]) -> list[Check]:
    """Ranked, with one storey for each subject, and one more if some storey was not checked."""
    first: dict[tuple[str, bool], Check] = {}
    for check in ranked(checks):
        first.setdefault((check.subject, check.status == NOT_CHECKED), check)
    return list(first.values())
