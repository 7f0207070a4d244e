"""The working for hinge strength, virtual work and the implied depth coefficient."""

from dataclasses import asdict

from tsunami_lib.inputs import RHO, G
from tsunami_lib.lessons.walls.strip import HEIGHT, Strip
from tsunami_lib.resistance import sections, walls
from tsunami_lib.resistance.walls import Hinges, WallMechanism
from tsunami_lib.working.step import Step


def beam_moment(area: float, yield_stress: float, depth: float, symbol: str, note: str) -> Step:
    result = sections.beam_moment(
        bar_area_mm2=area, yield_n_mm2=yield_stress, effective_depth_mm=depth
    )
    values = {"a_t": area, "sigma_y": yield_stress, "d_s": depth}
    return Step(symbol, "0.9*a_t*sigma_y*d_s/10**6", values, result, "kN·m", note)


def strip_balance(result: Strip) -> list[Step]:
    """The hand formula for the water's work holds once the whole strip is loaded."""
    values = {"rho": RHO, "g": G, "h_f": result.front, "H_0": HEIGHT}
    formula = "rho*g*(h_f - H_0/2)*H_0**2/4"
    if result.front < HEIGHT:
        formula, values = "", {}
    return [
        Step("W_0", "4*M", {"M": result.strength}, result.internal, "kN·m", "Internal work"),
        Step("W", formula, values, result.external, "kN·m", "External work"),
    ]


def reach(wall: WallMechanism) -> Step:
    values = {"H_0": wall.height, "H_1": wall.upper}
    return Step("d", "H_0 - H_1", values, wall.reach, "m", "The middle moves")


def internal_work(wall: WallMechanism, hinges: Hinges, sides: int = 2) -> Step:
    formula = (
        "M_top + M_base*d/H_2 + M_across*(1 + d/H_2) + "
        f"{'2*' if sides == 2 else ''}(M_edge + M_upright)*d/b"
    )
    values = {f"M_{line}": strength for line, strength in asdict(hinges).items()}
    values |= {"d": wall.reach, "H_2": wall.lower, "b": wall.side}
    result = walls.internal_work(wall, hinges, sides)
    return Step("W_0", formula, values, result, "kN·m", "Internal work")


def external_work(band_work: tuple[float, ...]) -> Step:
    values = dict(zip(("W_1", "W_2", "W_3"), band_work, strict=True))
    return Step("W", "W_1 + W_2 + W_3", values, sum(values.values()), "kN·m", "External work")


def swept_volume(wall: WallMechanism) -> Step:
    """Of a mechanism with one ridge: its work under a pressure of 1 kN/m² all over."""
    result = walls.external_work(wall, wall.height + 1, wall.height, rho=1, g=1)
    values = {"d": wall.reach, "H_0": wall.height, "B": wall.width, "b": wall.side}
    return Step("V", "d*H_0*(B/2 - b/3)", values, result, "m³", "Swept volume")


def submerged_work(wall: WallMechanism, front: float, back: float) -> Step:
    """For a wall that is under water on both faces."""
    values = {"rho": RHO, "g": G, "h_f": front, "h_b": back, "V": swept_volume(wall).result}
    result = walls.external_work(wall, front, back)
    return Step("W", "rho*g*(h_f - h_b)*V", values, result, "kN·m", "External work")


def submerged_collapse(wall: WallMechanism, internal: float, back: float) -> Step:
    values = {"rho": RHO, "g": G, "W_0": internal, "h_b": back, "V": swept_volume(wall).result}
    result = walls.collapse_depth(wall, internal, back)
    return Step("h_c", "h_b + W_0/(rho*g*V)", values, result, "m", "Collapse depth")


def collapse_depth(depth: float, note: str = "Depth that balances") -> Step:
    return Step("h_c", "", {}, depth, "m", note)


def implied_coefficient(collapse: float, passing: float) -> Step:
    result = walls.implied_coefficient(collapse, passing)
    return Step("a", "h_c/h", {"h_c": collapse, "h": passing}, result, "", "Implied coefficient")


def punching_capacity(wall: WallMechanism, thickness: float, concrete: float) -> Step:
    result = walls.punching_capacity(wall, thickness_mm=thickness, concrete_n_mm2=concrete)
    values = {"sigma_b": concrete, "t": thickness, "B": wall.width, "H_0": wall.height}
    return Step("Q_u", "0.335*sqrt(sigma_b)*t*2*(B + H_0)", values, result, "kN", "Shear strength")


def punched(symbol: str, strength: float, force: float, capacity: float) -> Step:
    """A strength or a work, named `symbol`_0, after the punching reduction."""
    result = strength * walls.punching_factor(force, capacity)
    values = {f"{symbol}_0": strength, "Q_t": abs(force), "Q_u": capacity}
    formula = f"(1 - Q_t/Q_u)*{symbol}_0"
    return Step(f"{symbol}_0_prime", formula, values, result, "kN·m", "After punching")
