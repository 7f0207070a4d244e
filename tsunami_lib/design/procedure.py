"""The eleven steps in order, and the greatest depth at which their checks hold."""

from collections import Counter
from dataclasses import dataclass, field
from functools import lru_cache

from tsunami_lib.design import assumptions
from tsunami_lib.design.checks import NOT_CHECKED, NOT_SATISFIED, SATISFIED, Check, at_least, ranked
from tsunami_lib.design.collapse import collapse_checks
from tsunami_lib.design.debris import debris_checks
from tsunami_lib.design.flow import Flow
from tsunami_lib.design.footing import scour_check, spread_checks
from tsunami_lib.design.foundation_beams import beam_checks
from tsunami_lib.design.frame import analyse
from tsunami_lib.design.loading import Loading, loading
from tsunami_lib.design.members import member_checks, wall_checks
from tsunami_lib.design.model import DEEPEST, DIRECTIONS, Building, Direction
from tsunami_lib.design.piles import pile_checks
from tsunami_lib.design.refuge import refuge_check


@dataclass(frozen=True)
class Assessment:
    """The result of `check_building`. The checks are in the order of the steps."""

    loads: Loading = field(repr=False)
    checks: tuple[Check, ...]
    warnings: tuple[str, ...]
    not_checked: tuple[str, ...]  # what a refuge needs besides

    @property
    def building(self) -> Building:
        return self.loads.building

    @property
    def depth_coefficient(self) -> float:
        return self.loads.a

    @property
    def directions(self) -> dict[Direction, Flow]:
        return self.loads.directions

    @property
    def satisfied(self) -> bool:
        return all(check.status == SATISFIED for check in self.checks)

    @property
    def governing(self) -> Check | None:
        first = ranked(self.checks)[0]
        return None if first.status == NOT_CHECKED else first

    @property
    def verdict(self) -> str:
        if self.satisfied:
            return f"All {len(self.checks)} checks are satisfied."
        counts = Counter(check.status for check in self.checks)
        parts = [
            f"{counts[each]} {each}"
            for each in (NOT_SATISFIED, NOT_CHECKED, SATISFIED)
            if counts[each]
        ]
        return f"Of {len(self.checks)} checks: {', '.join(parts)}."


@dataclass(frozen=True)
class DepthLimit:
    """How deep the water may be before a check stops holding, all else staying the same."""

    depth: float | None  # m, rounded down to 0.01; None if the checks hold at no depth
    stopped_by: Check | None  # just beyond that depth
    complete: bool  # False if some checks can be made at no depth, and so were left out

    @property
    def sentence(self) -> str:
        stop = self.stopped_by and f"“{self.stopped_by.name}” is {self.stopped_by.status}."
        if self.depth is None:
            return f"There is no depth at which all checks hold. Even in 0.01 m of water, {stop}"
        which = "All checks" if self.complete else "Some checks cannot be made. The others"
        beyond = f"Beyond that, {stop}" if stop else "The search ends there."
        return f"{which} hold up to h = {self.depth:g} m. {beyond}"


def check_building(building: Building) -> Assessment:
    """Follow the steps of NILIM Technical Note No. 674, section 6.5.3, in both plan directions."""
    loads = loading(building)
    checks = []
    for direction in DIRECTIONS:
        frame = analyse(loads, direction)
        on_piles = building.foundation.kind == "piles"
        found = [
            *collapse_checks(loads, direction, frame),
            *member_checks(loads, direction, frame),
            *(
                pile_checks(loads, direction, frame)
                if on_piles
                else spread_checks(loads, direction)
            ),
            *beam_checks(loads, direction, frame),
        ]
        checks += [at_least(check, loads.directions[direction].needs) for check in found]
    checks += [
        *wall_checks(loads),
        *debris_checks(loads),
        scour_check(building),
        refuge_check(loads),
    ]
    in_order = tuple(sorted(checks, key=lambda check: check.step))
    return Assessment(
        loads, in_order, assumptions.warnings(loads), assumptions.not_checked(building)
    )


def greatest_depth(building: Building) -> float | None:
    """The depth in m up to which every check is satisfied, or None if there is no such depth."""
    limit = depth_limit(building)
    return limit.depth if limit.complete else None


@lru_cache(maxsize=8)
def depth_limit(building: Building) -> DepthLimit:
    """Bisect to a centimetre. A check covers every lesser depth, so it cannot fail and recover."""
    shallow = check_building(building.at_depth(0.01))
    never = {check.name for check in shallow.checks if check.status == NOT_CHECKED}

    def stopper(centimetres: int) -> Check | None:
        checks = ranked(check_building(building.at_depth(centimetres / 100)).checks)
        return next((c for c in checks if c.status != SATISFIED and c.name not in never), None)

    if stop := stopper(1):
        return DepthLimit(None, stop, not never)
    held, deepest = 1, round(100 * DEEPEST)
    failed = max(int(round(100 * building.site.depth, 6)), 1)
    while not (stop := stopper(failed)) and failed < deepest:
        held, failed = failed, min(failed + max(failed // 4, 100), deepest)
    if not stop:
        return DepthLimit(DEEPEST, None, not never)
    while failed - held > 1:
        middle = (held + failed) // 2
        if found := stopper(middle):
            failed, stop = middle, found
        else:
            held = middle
    return DepthLimit(held / 100, stop, not never)
