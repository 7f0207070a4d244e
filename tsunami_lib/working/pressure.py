"""The working for pressure, force, moment and the Froude number."""

from tsunami_lib.inputs import RHO, G
from tsunami_lib.loads import pressure
from tsunami_lib.working.step import Step

WATER = {"rho": RHO, "g": G}


def load_height(depth: float, a: float) -> Step:
    result = pressure.load_height(depth, a)
    return Step("z_top", "a*h", {"a": a, "h": depth}, result, "m", "Load height")


def wave_pressure(z: float, depth: float, a: float, note: str = "Pressure") -> Step:
    formula = "rho*g*(a*h - z)" if z <= a * depth else "rho*g*max(a*h - z, 0)"
    values = WATER | {"a": a, "h": depth, "z": z}
    return Step("q", formula, values, pressure.wave_pressure(z, depth, a), "kN/m²", note)


def wave_force(
    z1: float, z2: float, depth: float, a: float, width: float, symbol: str = "Q", note: str = ""
) -> Step:
    formula = "1/2*rho*g*B*(z_2*(2*a*h - z_2) - z_1*(2*a*h - z_1))"
    result = pressure.wave_force(z1, z2, depth, a, width)
    return Step(symbol, formula, _span(z1, z2, depth, a, width), result, "kN", note or "Force")


def wave_moment(z1: float, z2: float, depth: float, a: float, width: float) -> Step:
    formula = "rho*g*B*(a*h*(z_2**2 - z_1**2)/2 - (z_2**3 - z_1**3)/3)"
    result = pressure.wave_moment(z1, z2, depth, a, width)
    values = _span(z1, z2, depth, a, width)
    return Step("M", formula, values, result, "kN·m", "Moment about the ground")


def triangle_force(depth: float, a: float, width: float, note: str = "Whole triangle") -> Step:
    result = pressure.wave_force(0, a * depth, depth, a, width)
    values = WATER | {"B": width, "a": a, "h": depth}
    return Step("Q", "1/2*rho*g*B*(a*h)**2", values, result, "kN", note)


def total(symbol: str, parts: list[Step], note: str = "Total") -> Step:
    """The sum of earlier lines."""
    values = {part.symbol: part.result for part in parts}
    return Step(symbol, " + ".join(values), values, sum(values.values()), parts[0].unit, note)


def froude_number(velocity: float, depth: float) -> Step:
    values = {"u": velocity, "g": G, "h": depth}
    result = pressure.froude_number(velocity, depth)
    return Step("Fr", "u/sqrt(g*h)", values, result, "", "Froude number")


def coefficient_from_froude(froude: float, drag_coefficient: float) -> Step:
    result = pressure.coefficient_from_froude(froude, drag_coefficient)
    values = {"Fr": froude, "C_d": drag_coefficient}
    return Step("a", "Fr*sqrt(C_d)", values, result, "", "Same force as the drag")


def specific_energy(depth: float, froude: float) -> Step:
    result = pressure.specific_energy(depth, froude)
    return Step("E", "h*(1 + Fr**2/2)", {"h": depth, "Fr": froude}, result, "m", "Specific energy")


def _span(z1: float, z2: float, depth: float, a: float, width: float) -> dict[str, float]:
    """The limits are shown as they are used: clipped to a·h."""
    top = pressure.load_height(depth, a)
    return WATER | {"B": width, "a": a, "h": depth, "z_1": min(z1, top), "z_2": min(z2, top)}
