"""The working for the strength and the length that a block needs."""

from tsunami_lib.lessons.sensitivity.study import Block, Demand
from tsunami_lib.loads.facade import LEAST_SHARE, area_factor
from tsunami_lib.working.step import Step


def storeys(block: Block, depth: float) -> Step:
    values = {"h": depth, "c": block.clearance, "H_0": block.storey_height}
    return Step("n", "ceil((h + c)/H_0 + 1)", values, block.storeys(depth), "", "Storeys")


def share(block: Block) -> Step:
    formula, ratio = f"max(1 - zeta, {LEAST_SHARE})", block.opening_ratio
    return Step("k", formula, {"zeta": ratio}, area_factor(ratio), "", "Share left by the windows")


def shear(demand: Demand) -> Step:
    values = _face(demand.block) | {"a": demand.a, "h": demand.depth, "H": demand.roof}
    if demand.overtopped:
        formula, note = "k*rho*g*(H - z_1)*(a*h - (H + z_1)/2)", "Trapezium"
    elif demand.load_height >= demand.block.start:
        formula, note = "1/2*k*rho*g*(a*h - z_1)**2", "Triangle"
    else:
        formula, note = "", "No load reaches z₁"
    return Step("Q", formula, values, demand.shear, "kN/m", note)


def base_shear(demand: Demand) -> Step:
    values = _floors(demand) | {"D": demand.block.length}
    return Step("C_B", "Q/(w*n*D)", values, demand.base_shear, "", "Short way")


def length(demand: Demand) -> Step:
    values = _floors(demand) | {"C_f": demand.frame_strength}
    return Step("L", "Q/(C_f*w*n)", values, demand.needed_length, "m", "Long way")


def greatest_depth(block: Block, strength: float, count: int, a: float) -> list[Step]:
    """The depth that uses up a coefficient `strength`."""
    held, top = strength * block.weight(count), block.limiting_load_height(strength, count)
    floors = {"C_B": strength, "w": block.floor_weight, "n": count, "D": block.length}
    roof = count * block.storey_height
    formula = "z_1 + sqrt(2*Q/(k*rho*g))" if top <= roof else "Q/(k*rho*g*(H - z_1)) + (H + z_1)/2"
    return [
        Step("Q", "C_B*w*n*D", floors, held, "kN/m", "Strength"),
        Step("z_top", formula, _face(block) | {"Q": held, "H": roof}, top, "m", "Load height"),
        Step("h", "z_top/a", {"z_top": top, "a": a}, top / a, "m", "Depth"),
    ]


def _face(block: Block) -> dict[str, float]:
    k = area_factor(block.opening_ratio)
    return {"k": k, "rho": block.rho, "g": block.g, "z_1": block.start}


def _floors(demand: Demand) -> dict[str, float]:
    return {"Q": demand.shear, "w": demand.block.floor_weight, "n": demand.storeys}
