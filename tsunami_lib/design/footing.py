"""Steps 7, 9 and 10 for a spread footing, and what every foundation shares."""

from dataclasses import dataclass

from tsunami_lib.design.checks import PROVISION, Check, compared, stated, unchecked
from tsunami_lib.design.loading import Loading
from tsunami_lib.design.model import Building, Direction, across, along
from tsunami_lib.resistance import foundations, supports
from tsunami_lib.working import design as working
from tsunami_lib.working.step import Step

FOUNDATION = ("foundation.kind", "foundation.weight", "foundation.depth")
# The guideline asks for a basement or enough embedment, and names no depth. This is the kit's.
EMBEDMENT = 2.0  # m


@dataclass(frozen=True)
class Base:
    """What arrives at the underside of the foundation from one direction, in kN and m."""

    lightest: float  # snow would help against uplift, so it is left out
    heaviest: float
    buoyancy: float  # when sealed. It may not have arrived
    force: Step
    moment: Step
    length: float  # along the flow
    width: float


def base_needs(loads: Loading, *keys: str) -> list[str]:
    """What `base` lacks, and which of some further keys are missing."""
    return [*loads.building.missing(*FOUNDATION, *keys), *loads.sealed_needs]


def base(loads: Loading, direction: Direction) -> Base:
    building, flow = loads.building, loads.directions[direction].worst
    weight, depth = map(building.value, FOUNDATION[1:])
    values = {"M_0": flow.moment, "Q": flow.force, "D_f": depth}
    moment = flow.moment + flow.force * depth
    return Base(
        loads.combinations[0].carried[0] + weight,
        loads.combinations[-1].carried[0] + weight,
        loads.foundation_buoyancy,
        stated("Q", flow.force, "kN", "Whole force, step 2"),
        Step("M", "M_0 + Q*D_f", values, moment, "kN·m", "Moment at the underside"),
        *(along(building.storey[0], "length", each) for each in (direction, across(direction))),
    )


def scour_check(building: Building) -> Check:
    kind, provision = building.foundation.kind, building.foundation.scour
    if kind == "piles":
        return Check(7, "Scour", 1.0, 1.0, PROVISION, remark="The building stands on piles.")
    if needs := building.missing("foundation.kind", "foundation.scour"):
        return unchecked(7, "Scour", PROVISION, needs)
    if provision == "none":
        return Check(7, "Scour", 1.0, 0.0, PROVISION, remark="Nothing protects the spread footing.")
    if provision in ("basement", "deep footing"):
        if (depth := building.foundation.depth) is None:
            return unchecked(7, "Scour", PROVISION, ["foundation.depth"])
        if depth < EMBEDMENT:
            remark = (
                f"A {provision} only {depth:g} m below the ground is no protection. The guideline "
                f"names no depth, and the kit asks for {EMBEDMENT:g} m."
            )
            return Check(7, "Scour", 1.0, 0.0, PROVISION, remark=remark)
    remark = f"The spread footing is protected: {provision}. The guideline gives no calculation."
    return Check(7, "Scour", 1.0, 1.0, PROVISION, remark=remark)


def spread_checks(loads: Loading, direction: Direction) -> list[Check]:
    """A raft under the whole of 1F. With no kind of foundation given, these are not checked."""
    building, flow = loads.building, loads.directions[direction]
    tipping, heel, toe, sliding = (
        f"{name}, {direction}"
        for name in ("Overturning", "Overturning: heel lift", "Overturning: bearing", "Sliding")
    )
    if needs := base_needs(loads):
        return [
            unchecked(9, tipping, "kN·m", needs, flow.overturning_moment),
            unchecked(10, sliding, "kN", needs, flow.force),
        ]
    at, foundation = base(loads, direction), building.foundation
    weight, moment = at.lightest, at.moment.result
    values = {"W": weight, "U": at.buoyancy, "M": moment, "L": at.length, "B": at.width}

    def pressure(formula: str, vertical: float, moment: float, note: str, **more: float) -> Step:
        result = supports.edge_pressure(
            vertical=vertical, moment=moment, length=at.length, width=at.width
        )
        return Step("p", formula, values | more, result, "kN/m²", note)

    held = foundations.overturning_resistance(weight=weight, buoyancy=at.buoyancy, length=at.length)
    resisting = Step("M_r", "max(W - U, 0)*L/2", values, held, "kN·m", "Resisting moment")
    up = pressure("U/(B*L) + 6*M/(B*L**2)", at.buoyancy, moment, "Lifting the heel")
    down = pressure("W/(B*L)", weight, 0.0, "Holding it down")
    peak = pressure("W/(B*L) + 6*M/(B*L**2)", at.heaviest, moment, "At the toe", W=at.heaviest)
    checks = [
        compared(9, tipping, [at.moment], [resisting], remark="Snow is not counted on."),
        compared(9, heel, [up], [down], remark="A spread footing can take no tension."),
    ]
    if foundation.bearing is None:
        checks.append(unchecked(9, toe, "kN/m²", ["foundation.bearing"], peak.result))
    else:
        limit = stated("p_u", foundation.bearing, "kN/m²", "Stated")
        checks.append(compared(9, toe, [peak], [limit], remark="Buoyancy is not counted on."))
    if foundation.friction is None:
        return [*checks, unchecked(10, sliding, "kN", ["foundation.friction"], flow.force)]
    friction = working.friction(weight, at.buoyancy, foundation.friction)
    return [*checks, compared(10, sliding, [at.force], [friction])]
