"""The working for buoyancy, overturning, sliding and inflow."""

from tsunami_lib.inputs import G
from tsunami_lib.lessons.buoyancy.study import Stability
from tsunami_lib.loads import buoyancy, inflow
from tsunami_lib.loads.pressure import unit_weight
from tsunami_lib.resistance import foundations
from tsunami_lib.working.pressure import WATER
from tsunami_lib.working.step import Step


def displaced(symbol: str, force: float, note: str) -> Step:
    """A buoyancy found level by level, shown with the volume that it displaces."""
    return Step(symbol, "rho*g*V", WATER | {"V": force / unit_weight()}, force, "kN", note)


def box(symbol: str, area: float, height: float, letter: str, note: str) -> Step:
    """The buoyancy of a prism whose submerged height is called `letter`."""
    values = WATER | {"A": area, letter: height}
    result = buoyancy.buoyant_force(area * height)
    return Step(symbol, f"rho*g*A*{letter}", values, result, "kN", note)


def frame_buoyancy(weight: float) -> Step:
    values = WATER | {"W": weight, "gamma": buoyancy.CONCRETE}
    result = buoyancy.frame_buoyancy(weight)
    return Step("U_frame", "rho*g*(W/gamma)", values, result, "kN", "Concrete")


def weight(floor_weight: float, area: float) -> Step:
    return Step("W", "w*A", {"w": floor_weight, "A": area}, floor_weight * area, "kN", "Weight")


def net_weight(weight: float, lift: float) -> Step:
    result = foundations.net_weight(weight, lift)
    return Step("W_net", "W - U", {"W": weight, "U": lift}, result, "kN", "Net weight")


def base_loads(result: Stability) -> tuple[Step, Step]:
    """The force and moment of lesson 1, in the short form that they take from the ground up."""
    building, force, moment = result.building, result.force, result.moment
    top = min(building.roof, result.load_height)
    values = WATER | {"B": building.loaded_width, "a": result.a, "h": result.depth, "z_2": top}
    return (
        Step("Q", "rho*g*B*z_2*(a*h - 1/2*z_2)", values, force, "kN", "Force"),
        Step("M", "rho*g*B*z_2**2*(1/2*a*h - 1/3*z_2)", values, moment, "kN·m", "Moment"),
    )


def overturning_resistance(
    weight: float, lift: float, length: float, count: float, pull_out: float, lever: float
) -> Step:
    result = foundations.overturning_resistance(
        weight=weight, buoyancy=lift, length=length, count=count, pull_out=pull_out, lever=lever
    )
    formula = "(W - U)*(D/2)" + (" + n_t*P_t*d_e" if count else "")
    values = {"W": weight, "U": lift, "D": length, "n_t": count, "P_t": pull_out, "d_e": lever}
    formula = formula if result else f"max({formula}, 0)"
    return Step("M_r", formula, values, result, "kN·m", "Against overturning")


def friction_resistance(weight: float, lift: float, friction: float) -> Step:
    result = foundations.friction_resistance(weight=weight, buoyancy=lift, friction=friction)
    formula = "mu*(W - U)" if weight >= lift else "mu*max(W - U, 0)"
    values = {"mu": friction, "W": weight, "U": lift}
    return Step("Q_r", formula, values, result, "kN", "Against sliding")


def pile_sliding_resistance(count: float, shear_strength: float, bending_shear: float) -> Step:
    result = foundations.pile_sliding_resistance(
        count=count, shear_strength=shear_strength, bending_shear=bending_shear
    )
    values = {"n": count, "Q_s": shear_strength, "Q_m": bending_shear}
    return Step("Q_r", "min(Q_s, Q_m)*n", values, result, "kN", "Against sliding")


def steady_lag(rate: float, floor_area: float, opening_area: float, discharge: float) -> Step:
    result = inflow.steady_lag(rate, floor_area, opening_area, discharge)
    values = {"A": floor_area, "v": rate, "C": discharge, "A_o": opening_area, "g": G}
    return Step("Delta", "1/(2*g)*(A*v/(C*A_o))**2", values, result, "m", "Lag to keep pace")
