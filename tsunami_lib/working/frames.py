"""The working for hinge strengths, mechanisms and the route formulas."""

from collections.abc import Mapping, Sequence

from tsunami_lib.resistance import frames, members, routes, sections
from tsunami_lib.working.step import Step


def plastic_moment(symbol: str, modulus_cm3: float, yield_n_mm2: float, note: str) -> Step:
    result = members.plastic_moment(modulus_cm3=modulus_cm3, yield_n_mm2=yield_n_mm2)
    values = {"Z_p": modulus_cm3, "sigma_y": yield_n_mm2}
    return Step(symbol, "Z_p*sigma_y/1000", values, result, "kN·m", note)


def mean_axial(weight: float, uplift: float, columns: int) -> Step:
    values = {"W": weight, "U": uplift, "n": columns}
    return Step("N", "(W - U)/n", values, (weight - uplift) / columns, "kN", "Mean axial force")


def column_formula(
    axial: float, crushing: float, moment: float, depth: str = "D", product: str = "N_0"
) -> str:
    """The branch of Mu that `axial` falls on. `product` is how to write `crushing`, b·D·Fc."""
    bars = f"0.8*T_y*{depth}"
    if axial < 0:
        formula = f"{bars} + 0.4*N*{depth}"
    elif axial <= sections.BALANCED_SHARE * crushing:
        formula = f"{bars} + 0.5*N*{depth}*(1 - N/({product}))"
    else:
        left = f"({product} + 2*T_y - N)/(0.6*{product} + 2*T_y)"
        formula = f"({bars} + 0.12*{product}*{depth})*{left}"
    return formula if moment else f"max({formula}, 0)"


def column_moment(section: Mapping[str, float], axial: float) -> Step:
    """In kN and m: T_y is the yield force at·σy of the tension bars, and N_0 is b·D·Fc."""
    values = {
        "T_y": section["bar_area_mm2"] * section["yield_n_mm2"] / 1e3,
        "D": section["depth_mm"] / 1e3,
        "N": axial,
        "N_0": section["width_mm"] * section["depth_mm"] * section["concrete_n_mm2"] / 1e3,
    }
    result = sections.column_moment(**section, axial=axial)
    formula = column_formula(axial, values["N_0"], result)
    return Step("M_u", formula, values, result, "kN·m", "Hinge")


def storey_mechanism(
    columns: int, moment: float, height: float, fixed_base: bool = True, symbol: str = "M_u"
) -> Step:
    result = frames.storey_mechanism(columns, moment, height, fixed_base)
    values = {"n": columns, symbol: moment, "H": height}
    formula = f"2*n*{symbol}/H" if fixed_base else f"n*{symbol}/H"
    return Step("Q", formula, values, result, "kN", "1F mechanism, by hand")


def mechanism_capacity(
    hinges: Mapping[str, tuple[int, float]],
    forces: Sequence[float],
    sways: Sequence[float],
    note: str,
) -> Step:
    """`hinges` maps a moment's symbol to how many such hinges turn by one radian, and its value."""
    work = sum(count * moment for count, moment in hinges.values())
    values = {symbol: moment for symbol, (_, moment) in hinges.items()}
    internal = " + ".join(f"{count}*{symbol}" for symbol, (count, _) in hinges.items())
    floors = [floor for floor, force in enumerate(forces, 1) if force]
    for floor in floors:
        values |= {f"F_{floor}": forces[floor - 1], f"delta_{floor}": sways[floor - 1]}
    total = " + ".join(f"F_{floor}" for floor in floors)
    external = " + ".join(f"F_{floor}*delta_{floor}" for floor in floors)
    formula = f"({internal})*({total})/({external})" if floors[1:] else f"({internal})/delta_1"
    return Step("Q", formula, values, frames.mechanism_capacity(work, forces, sways), "kN", note)


def concrete_factor(concrete_n_mm2: float) -> Step:
    formula = "sqrt(F_c/18)" if 18 <= concrete_n_mm2 <= 36 else "sqrt(min(max(F_c/18, 1), 2))"
    result = routes.concrete_factor(concrete_n_mm2)
    return Step("alpha", formula, {"F_c": concrete_n_mm2}, result, "", "Concrete factor")


def route_capacity(route: str, wall_area: float, column_area: float, concrete_n_mm2: float) -> Step:
    rule = routes.ROUTES[route]
    formula = f"1000*alpha*({rule.wall_stress}*A_w + {rule.column_stress}*A_c)"
    values = {"alpha": routes.concrete_factor(concrete_n_mm2), "A_w": wall_area, "A_c": column_area}
    result = routes.route_capacity(
        route, wall_area=wall_area, column_area=column_area, concrete_n_mm2=concrete_n_mm2
    )
    return Step("Q_u", formula, values, result, "kN", f"Route {route}")


def seismic_requirement(
    route: str, heights: Sequence[float], weights: Sequence[float], storey: int
) -> list[Step]:
    """What the route asks of one storey, counted from 0, for earthquakes where Z = 1."""
    height, carried = sum(heights), routes.carried_weights(weights)
    period = routes.natural_period(height)
    factor = routes.shear_distribution(weights, period)[storey]
    share = routes.ROUTES[route].seismic_share
    return [
        Step("T", "0.02*H", {"H": height}, period, "s", "Period"),
        Step(
            "A_i",
            "1 + (1/sqrt(alpha_i) - alpha_i)*(2*T/(1 + 3*T))",
            {"alpha_i": carried[storey] / carried[0], "T": period},
            factor,
            "",
            "Distribution",
        ),
        Step(
            "Q_E",
            "Z*W*A_i" if share == 1 else f"{share}*Z*W*A_i",
            {"Z": 1, "W": carried[storey], "A_i": factor},
            share * routes.seismic_shears(weights, period)[storey],
            "kN",
            f"Earthquake, {storey + 1}F",
        ),
    ]
