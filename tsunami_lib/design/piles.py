"""Steps 9 and 10 on piles: the axial force in each, and the sideways strength that it leaves."""

import math
from dataclasses import dataclass

import numpy as np

from tsunami_lib.design.checks import Check, compared, stated, unchecked
from tsunami_lib.design.footing import Base, base, base_needs
from tsunami_lib.design.frame import Analysis
from tsunami_lib.design.grid import Grid, grid
from tsunami_lib.design.loading import Loading
from tsunami_lib.design.model import Building, Direction
from tsunami_lib.design.reactions import reactions
from tsunami_lib.design.sections import BAYS
from tsunami_lib.inputs import Array
from tsunami_lib.resistance import foundations, supports
from tsunami_lib.working import design as working
from tsunami_lib.working.step import Step, Table

SOIL = ("pile.subgrade", "pile.diameter", "pile.stiffness")
MOST_N_VALUE = 30.0  # denser sand is given no more skin friction, as commonly in Japan
_LAYOUT = (*BAYS, "pile.per_column")
_FRICTION = ("pile.n_value", "pile.length", "pile.diameter")
_BEARING = ("pile.bearing", "pile.crushing_strength")
_CURVE = ("pile.moment", "pile.tensile_strength", "pile.crushing_strength", "pile.diameter")


@dataclass(frozen=True, eq=False)
class _Supports:
    """In kN. `axial` is [case, way, kind of frame, line], for one pile, compression positive."""

    plan: Grid
    at: Base
    cases: list[tuple[str, Array, Array]]  # a name, then each support's weight and its buoyancy
    from_flow: Array
    remarks: tuple[str, ...]
    count: int

    @property
    def axial(self) -> Array:
        standing = np.array([weight - lift for _, weight, lift in self.cases])
        return (standing[:, None] + self.from_flow) / self.count

    def working(self, flat: np.intp) -> tuple[Step, str]:
        case, way, kind, line = np.unravel_index(flat, self.axial.shape)
        name, weight, lift = self.cases[case]
        values = {
            "W_c": float(weight[kind, line]),
            "U_c": float(lift[kind, line]),
            "R_T": float(self.from_flow[way, kind, line]),
        }
        total = values["W_c"] - values["U_c"] + values["R_T"]
        note = f"Line {line + 1}, {'outer' if self.plan.outer[0, kind] else 'inner'} frame"
        remark = f"Under {name}. Lines are numbered from upstream. {self.remarks[way]}"
        return Step("R", "W_c - U_c + R_T", values, total, "kN", note), remark.strip()


def soil_needs(building: Building) -> list[str]:
    """What Chang's solution lacks. It is for a long pile."""
    if needs := building.missing(*SOIL, "pile.length"):
        return needs
    least = foundations.LONG_PILE / working.beta(*map(building.value, SOIL)).result
    if building.value("pile.length") >= least:
        return []
    return [
        f"a pile.length of {math.ceil(10 * least) / 10:g} m or more. A shorter pile "
        f"(βL < {foundations.LONG_PILE:g}) fails through the soil, which the kit cannot check"
    ]


def _curve_needs(building: Building) -> list[str]:
    """Bars that give Nt cannot act further out than the pile's edge, and nor can the concrete."""
    if needs := building.missing(*_CURVE):
        return needs
    moment, tensile, crushing, diameter = map(building.value, _CURVE)
    most = min(tensile, crushing) * diameter / 2
    return [
        f"a possible N–M curve: no section of these strengths and this diameter has a pile.moment "
        f"above {most:.4g} kN·m"
    ] * (moment > most * (1 + 1e-9))


def pile_checks(loads: Loading, direction: Direction, frame: Analysis | list[str]) -> list[Check]:
    building, pile = loads.building, loads.building.pile
    shared = base_needs(loads, *_LAYOUT)
    if not shared and pile.diameter:
        room = building.storey[0].area / math.prod(map(building.value, BAYS))
        crowded = building.value("pile.per_column") * pile.diameter**2 > room
        shared = ["bays with room for all their piles"] * crowded
    laid_out = None if shared else _supports(loads, direction, frame)
    pull = building.missing(*_FRICTION * (pile.pull_out is None), "pile.tensile_strength")
    slide = [
        *_curve_needs(building),
        *soil_needs(building),
        *building.missing("pile.shear_strength"),
    ]
    checks = []
    for step, name, needs, check in (
        (9, "Overturning: pull-out", pull, _pull_out),
        (9, "Overturning: bearing", building.missing(*_BEARING), _bearing),
        (10, "Sliding", slide, _sliding),
    ):
        subject = f"{name}, {direction}"
        if laid_out and not needs:
            checks.append(check(subject, building, laid_out))
        else:
            checks.append(unchecked(step, subject, "kN", [*shared, *needs]))
    return checks


def _supports(loads: Loading, direction: Direction, frame: Analysis | list[str]) -> _Supports:
    building = loads.building
    plan, at = grid(building, direction), base(loads, direction)

    def shared_out(storeys: Array, foundation: float) -> Array:
        return np.tensordot(storeys, plan.shares, 1) + foundation * plan.shares[0]

    sealed = at.buoyancy * plan.shares[0]  # it acts on the underside
    cases = [
        (
            f"{each.name}, {state}",
            shared_out(each.weights, building.value("foundation.weight")),
            lift,
        )
        for each in loads.combinations
        for state, lift in (("sealed", sealed), ("with no buoyancy", 0 * sealed))
    ]
    forces, remarks = zip(*reactions(loads, direction, plan, at, frame), strict=True)
    # A support that the flow relieves is at its worst before the flow comes.
    from_flow = np.array([*forces, 0 * forces[0]])
    return _Supports(plan, at, cases, from_flow, (*remarks, ""), building.value(_LAYOUT[-1]))


def _pull_out(subject: str, building: Building, under: _Supports) -> Check:
    support, remark = under.working(under.axial.round(9).argmin())
    values, pile = {"R": support.result, "n": under.count}, building.pile
    result = max(0.0, -support.result) / under.count
    pull = Step("P", "max(-R, 0)/n", values, result, "kN", "Pull on one pile")
    tensile = building.value("pile.tensile_strength")
    if pile.pull_out is None:
        n_value, length, diameter = map(building.value, _FRICTION)
        n_value = min(n_value, MOST_N_VALUE)
        held = working.pull_out(n_value, length, math.pi * diameter, pile.weight, tensile)
    else:
        given = {"P_s": pile.pull_out, "N_t": tensile}
        held = Step("P_t", "min(P_s, N_t)", given, min(given.values()), "kN", "As stated")
    return compared(9, subject, [under.at.moment, support, pull], [held], remark=remark)


def _bearing(subject: str, building: Building, under: _Supports) -> Check:
    support, remark = under.working(under.axial.round(9).argmax())
    values, result = {"R": support.result, "n": under.count}, max(0.0, support.result) / under.count
    push = Step("N", "max(R, 0)/n", values, result, "kN", "Push on one pile")
    limit = stated("N_u", min(map(building.value, _BEARING)), "kN", "Bearing, or crushing if less")
    return compared(9, subject, [under.at.moment, support, push], [limit], remark=remark)


def _sliding(subject: str, building: Building, under: _Supports) -> Check:
    moment, tensile, crushing, diameter = map(building.value, _CURVE)
    shear, beta = building.value("pile.shear_strength"), working.beta(*map(building.value, SOIL))
    axial, counts = under.axial, under.count * under.plan.counts
    moments = supports.pile_moment_strength(
        axial=axial, moment=moment, tensile=tensile, crushing=crushing, diameter=diameter
    )
    each = foundations.pile_sliding_resistance(
        count=1,
        shear_strength=supports.pile_shear_strength(axial=axial, shear=shear, tensile=tensile),
        bending_shear=foundations.pile_bending_shear(moment=moments, beta=beta.result),
    )
    totals = each.sum(axis=3) @ counts
    case, way = np.unravel_index(totals.round(6).argmin(), totals.shape)
    axial, each = axial[case, way], each[case, way]
    weakest = float(axial.flat[each.round(6).argmin()])
    bending = working.pile_moment_strength(weakest, moment, tensile, crushing, diameter)
    note = f"Sum of min(Qsu, Qmu), {counts.sum() * axial.shape[1]:g} piles"
    lines = [
        beta,
        bending,
        working.pile_bending_shear(bending.result, beta.result),
        working.pile_shear_strength(weakest, shear, tensile),
        stated("Q_u", float(totals[case, way]), "kN", note),
    ]
    rows: list[list[str | float]] = [
        [f"Line {line + 1}, {'outer' if outer else 'inner'} frames", count, *forces]
        for line in range(axial.shape[1])
        for outer, count, *forces in zip(
            under.plan.outer[0], counts, axial[:, line], each[:, line], strict=True
        )
    ]
    header = ("Under", "Piles", "Axial force N (kN)", "Sideways strength (kN)")
    table = Table(
        header, rows, "Forces are for one pile, compression positive. Line 1 is upstream."
    )
    remark = f"Under {under.cases[case][0]}. The working shows the weakest pile."
    return compared(10, subject, [under.at.force], lines, "", remark, table)
