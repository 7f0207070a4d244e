"""The working for debris impact, the struck column and the loss of a column."""

from collections.abc import Callable

from tsunami_lib.inputs import RHO, G
from tsunami_lib.lessons.debris.lost_column import CONCRETE_N_MM2, LostColumn
from tsunami_lib.lessons.debris.study import Impact
from tsunami_lib.loads import debris
from tsunami_lib.resistance import column_loss
from tsunami_lib.working.frames import column_formula
from tsunami_lib.working.step import Step

# The symbol of each argument of the impact formulas.
_SYMBOLS = {
    "velocity": "V", "mass": "M", "diameter": "D", "length": "L", "unit_weight": "gamma",
    "yield_stress": "sigma_f", "added_mass": "C", "width": "B", "runup": "eta", "duration": "dt",
    "stiffness": "k", "radius": "r", "modulus": "E_1", "poisson": "nu_1", "target_mass": "M_2",
    "target_modulus": "E_2", "target_poisson": "nu_2",
}  # fmt: skip

_WRITTEN: dict[object, tuple[str, str]] = {
    debris.matsutomi: (
        "Matsutomi", "1.6*C*gamma*D**2*L*(V/sqrt(g*D))**1.2*(sigma_f/(gamma*L))**0.4"
    ),
    debris.ikeno_tanaka: ("Ikeno–Tanaka", "5*C*g*M*(V/(g**0.5*D**0.25*L**0.25))**2.5"),
    debris.mizutani: ("Mizutani", "2*rho*eta*B*V**2 + M*V/dt"),
    debris.arikawa: ("Arikawa", "0.25*chi**0.4*(1.25*M_r)**0.6*V**1.2"),
    debris.fema: ("FEMA", "1.3*V*sqrt(k*M*(1 + c))"),
}  # fmt: skip


def estimate(formula: Callable[..., float], **given: float) -> list[Step]:
    """One impact formula, worked on its own."""
    return _force(formula, given, formula(**given))


def _force(formula: object, given: dict[str, float], force: float) -> list[Step]:
    name, written = _WRITTEN[formula]
    values = {"rho": RHO, "g": G} | {_SYMBOLS[key]: value for key, value in given.items()}
    steps = []
    if formula is debris.fema:
        values["c"] = given["added_mass"]
    elif formula is debris.arikawa:
        contact = ("radius", "modulus", "poisson", "target_modulus", "target_poisson")
        values["chi"] = chi = debris.contact_constant(*(given[key] for key in contact))
        values["M_r"] = reduced = debris.reduced_mass(given["mass"], given["target_mass"])
        compliance = "(1 - nu_1**2)/E_1 + (1 - nu_2**2)/E_2"
        steps = [
            Step("chi", f"4/3*sqrt(r)/({compliance})", values, chi, "kN/m¹·⁵", "Contact constant"),
            Step("M_r", "M*M_2/(M + M_2)", values, reduced, "t", "Reduced mass"),
        ]
    return [*steps, Step("F", written, values, force, "kN", name)]


def series_stiffness(of_debris: float, of_structure: float) -> Step:
    result = debris.series_stiffness(of_debris, of_structure)
    values = {"k_d": of_debris, "k_s": of_structure}
    return Step("k", "k_d*k_s/(k_d + k_s)", values, result, "kN/m", "Springs in series")


def impact(result: Impact) -> list[Step]:
    body, column = result.body, result.column
    steps = []
    for name, formula in result.formulas.items():
        if formula.func is debris.fema:
            steps.append(series_stiffness(body.stiffness, column.stiffness))
        given = formula.keywords | {"velocity": result.velocity}
        steps += _force(formula.func, given, result.forces[name])
    section = {
        "T_y": column.bar_area_mm2 * column.yield_n_mm2 / 1e3,
        "b": column.side,
        "N": column.axial,
        "F_c": column.concrete_n_mm2 * 1e3,
    }
    crushing = column.side**2 * section["F_c"]
    hinge = column_formula(column.axial, crushing, column.moment, "b", "b**2*F_c")
    member = {"M_u": column.moment, "H": column.height}
    return [
        *steps,
        Step("M_u", hinge, section, column.moment, "kN·m", "Column's hinge"),
        Step("P_u", "8*M_u/H", member, column.strength, "kN", "Column's strength"),
    ]


def girder_shear(path: column_loss.LoadPath, axis: str, note: str) -> Step:
    values = {"M_h": path.hogging, "l": path.span}
    if not path.runs_past:
        return Step(f"Q_{axis}", "M_h/l", values, path.shear, "kN", f"{note}: a cantilever")
    values["M_s"] = path.sagging
    return Step(f"Q_{axis}", "(M_s + M_h)/l", values, path.shear, "kN", note)


def girders(loss: column_loss.ColumnLoss) -> list[Step]:
    """For one or two like girders along the face, then one that runs inwards."""
    along = girder_shear(loss.paths[0], "x", "Along the face")
    inward = girder_shear(loss.paths[-1], "y", "Inwards")
    values = {"n": loss.floors, "Q_x": along.result, "Q_y": inward.result}
    formula = "n*(2*Q_x + Q_y)" if len(loss.paths) == 3 else "n*(Q_x + Q_y)"
    return [along, inward, Step("R", formula, values, loss.capacity, "kN", "All the girders")]


def neighbour_load(loss: column_loss.ColumnLoss, index: int, note: str) -> Step:
    path, shear = loss.paths[index], "Q_y" if index == len(loss.paths) - 1 else "Q_x"
    values = {"N_0": path.neighbour_axial, "N": loss.axial, "n": loss.floors, "R": loss.capacity}
    values[shear] = path.shear
    return Step(
        "N_prime", f"N_0 + N*(n*{shear}/R)", values, loss.neighbour_loads[index], "kN", note
    )


def lost_column(result: LostColumn) -> list[Step]:
    frame, loss = result.frame, result.loss
    load = {"n": frame.storeys, "w": frame.floor_load, "A": frame.area(result.lost)}
    section = {"b": frame.side_mm / 1e3, "F_c": CONCRETE_N_MM2 * 1e3}
    return [
        Step("N", "n*w*A", load, loss.axial, "kN", "Lost column's load"),
        *girders(loss),
        neighbour_load(loss, loss.worst_neighbour, "Worst neighbour"),
        Step("N_u", "b**2*F_c", section, loss.paths[0].neighbour_strength, "kN", "It crushes at"),
    ]
