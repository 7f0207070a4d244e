"""The working for members, supports and piles. Each line's result comes from the library."""

from tsunami_lib.resistance import foundations, sections, struck, supports
from tsunami_lib.resistance.column_loss import crushing_load
from tsunami_lib.working.step import Step


def end_forces(
    span: float, loaded: float, foot: float, head: float, width: float
) -> tuple[Step, Step]:
    """The moment and the shear at the foot of a fixed-ended member."""
    given = {"span": span, "loaded": loaded, "foot": foot, "head": head, "width": width}
    values = {"b": width, "l": span, "c": loaded, "q_1": foot, "q_2": head}
    moment, shear = "b*l**2*(q_1/20 + q_2/30)", "b*l*(7*q_1 + 3*q_2)/20"
    if loaded < span:  # a·h is reached within the storey, where q_2 = 0
        moment = "b*c**2*q_1*(1/6 - c/(6*l) + c**2/(20*l**2))"
        shear = "b*c*q_1*(1/2 - c**2/(4*l**2) + c**3/(10*l**3))"
    return (
        Step("M", moment, values, struck.fixed_end_moment(**given), "kN·m", "Moment at the foot"),
        Step("Q", shear, values, struck.fixed_end_shear(**given), "kN", "Shear at the foot"),
    )


def bending_strength(bars: float, steel: float, depth: float) -> Step:
    result = sections.beam_moment(bar_area_mm2=bars, yield_n_mm2=steel, effective_depth_mm=depth)
    values = {"a_t": bars, "sigma_y": steel, "d": depth}
    return Step("M_u", "0.9*a_t*sigma_y*d/10**6", values, result, "kN·m", "Bending strength")


def shear_strength(**section: float) -> list[Step]:
    """Takes the keywords of `struck.shear_strength`."""
    width, depth = section["width_mm"], section["effective_depth_mm"]
    bars, concrete = section["bar_area_mm2"], section["concrete_n_mm2"]
    low, high = struck.SHEAR_SPANS
    values = {
        "a_t": bars,
        "b": width,
        "d": depth,
        "j": struck.LEVER * depth,
        "p_t": 100 * bars / (width * depth),
        "F_c": concrete,
        "s": min(max(section["shear_span"], low), high),
        "p_w": section["hoop_ratio"],
        "sigma_y": section["yield_n_mm2"],
        "sigma_0": min(section.get("axial_n_mm2", 0.0), struck.MOST_AXIAL * concrete),
    }
    stress = "0.053*p_t**0.23*(F_c + 18)/(s + 0.12) + 0.85*sqrt(p_w*sigma_y)"
    stress += " + 0.1*sigma_0" * bool(values["sigma_0"])
    result = struck.shear_strength(**section)
    tau = 1e3 * result / (width * values["j"])
    return [
        Step("p_t", "100*a_t/(b*d)", values, values["p_t"], "%", "Tension steel"),
        Step("tau", _floored(stress, result), values, tau, "N/mm²", "s is M/Qd, from 1 to 3"),
        Step("Q_su", "tau*b*j/1000", values | {"tau": tau}, result, "kN", "Shear strength"),
    ]


def crushing(width: float, depth: float, concrete: float) -> Step:
    result = crushing_load(width_mm=width, depth_mm=depth, concrete_n_mm2=concrete)
    values = {"b": width, "D": depth, "F_c": concrete}
    return Step("N_u", "b*D*F_c/1000", values, result, "kN", "Crushing")


def wall_shear_strength(depth: float, concrete: float) -> Step:
    result = struck.wall_shear_strength(effective_depth_mm=depth, concrete_n_mm2=concrete)
    formula, values = "1.5*min(F_c/30, 0.49 + F_c/100)*(7/8)*d", {"F_c": concrete, "d": depth}
    return Step("Q_a", formula, values, result, "kN", "Allowable shear")


def support_force(
    weight: float,
    buoyancy: float,
    share: float,
    moment: float,
    lever_share: float,
    length: float,
    frames: int,
    note: str,
) -> Step:
    result = supports.support_force(
        net_weight=foundations.net_weight(weight, buoyancy),
        share=share,
        moment=moment,
        lever_share=lever_share,
        length=length,
        frames=frames,
    )
    values = {"t": share, "W": weight, "U": buoyancy, "k": abs(lever_share), "M": moment}
    formula = f"t*(W - U) {'-' if lever_share < 0 else '+'} k*M/(m*L)"
    return Step("R", formula, values | {"m": frames, "L": length}, result, "kN", note)


def pull_out(
    n_value: float, length: float, perimeter: float, weight: float, tensile: float
) -> Step:
    result = foundations.pile_pull_out(
        n_value=n_value,
        length=length,
        perimeter=perimeter,
        self_weight=weight,
        tensile_strength=tensile,
    )
    values = {"N_spt": n_value, "l": length, "phi": perimeter, "W_p": weight, "N_t": tensile}
    return Step("P_t", "min(2*N_spt*l*phi + W_p, N_t)", values, result, "kN", "Pull-out resistance")


def beta(subgrade: float, diameter: float, stiffness: float) -> Step:
    result = foundations.chang_beta(subgrade=subgrade, diameter=diameter, stiffness=stiffness)
    values = {"k_h": subgrade, "D": diameter, "EI": stiffness}
    return Step("beta", "(k_h*D/(4*EI))**0.25", values, result, "1/m", "Pile on elastic soil")


def pile_moment_strength(
    axial: float, moment: float, tensile: float, crushing: float, diameter: float
) -> Step:
    result = supports.pile_moment_strength(
        axial=axial, moment=moment, tensile=tensile, crushing=crushing, diameter=diameter
    )
    values = {"M_0": moment, "N": axial, "N_t": tensile, "N_c": crushing, "D": diameter}
    formula = "M_0*(1 + N/N_t)" if axial < 0 else "(M_0 + N*D/4)*(1 - N/N_c)"
    return Step("M_u", _floored(formula, result), values, result, "kN·m", "Pile's bending strength")


def pile_bending_shear(moment: float, beta: float) -> Step:
    result = foundations.pile_bending_shear(moment=moment, beta=beta)
    values = {"beta": beta, "M_u": moment}
    return Step("Q_mu", "2*beta*M_u", values, result, "kN", "Shear at that moment")


def pile_shear_strength(axial: float, shear: float, tensile: float) -> Step:
    result = supports.pile_shear_strength(axial=axial, shear=shear, tensile=tensile)
    formula = _floored("Q_0*min(1, 1 + N/N_t)", result)
    values = {"Q_0": shear, "N": axial, "N_t": tensile}
    return Step("Q_su", formula, values, result, "kN", "Pile's shear strength")


def friction(weight: float, buoyancy: float, mu: float) -> Step:
    result = foundations.friction_resistance(weight=weight, buoyancy=buoyancy, friction=mu)
    values = {"mu": mu, "W": weight, "U": buoyancy}
    return Step("Q_u", _floored("mu*(W - U)", result), values, result, "kN", "Friction")


def _floored(formula: str, result: float) -> str:
    """Show the floor at zero only where it acts."""
    return formula if result > 0 else f"max({formula}, 0)"
