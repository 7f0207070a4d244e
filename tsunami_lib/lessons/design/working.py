"""An assessment written out step by step, for the page and the report alike."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from html import escape

from tsunami_lib.design.checks import NOT_CHECKED, PROVISION, SATISFIED, Check, worst_of_each
from tsunami_lib.design.loading import SNOW_SHARE, Loading, foundation_volume
from tsunami_lib.design.model import Direction
from tsunami_lib.design.procedure import Assessment
from tsunami_lib.design.wording import needs_text
from tsunami_lib.loads.buoyancy import CONCRETE
from tsunami_lib.loads.facade import Band, area_factor
from tsunami_lib.loads.pressure import unit_weight, wave_force
from tsunami_lib.page.typeset.blocks import notes_html, table_html
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.page.typeset.steps import steps_html
from tsunami_lib.working import pressure as working
from tsunami_lib.working.pressure import WATER
from tsunami_lib.working.step import Step, Table

NOTICE = "This is a teaching aid. It certifies no building, and replaces no engineer's design."
# If a formula holds these names: what to say of them.
_SYMBOLS = (
    ("q_1 b l", "q₁ and q₂ are the pressures at the foot and head of a span l, on a width b"),
    ("q_1 c", "c is the loaded length"),
    ("W U", "W is the weight and U the buoyancy"),
    ("R_T", "Wc, Uc and RT are what weight, buoyancy and the flow put on one column's piles"),
    ("R n", "n is the number of those piles"),
    ("B L", "B and L are the raft's width and length"),
    ("a_t", "aₜ is the area of the tension bars, and sections are in mm and N/mm²"),
    ("b D F_c", "b and D are the column's width and depth, and Fc is the concrete's strength"),
    ("p_w", "pw is the hoop ratio, σ₀ the axial stress and j = 7d/8"),
    ("V_x n", "n is the number of floors"),
    ("V_all", "N₀ is the neighbour's own load, and V its girder's part of all the girders' shear"),
    ("A_w", "Aw and Ac are the areas of walls and columns in m²"),
    ("D_f", "M₀ is the moment about the ground, and Df the depth of the foundation"),
    ("N_spt", "Nspt is the N-value, and l, φ and Wp are the pile's length, perimeter and weight"),
    ("P_s", "Ps is the stated pull-out strength"),
    ("k_h", "kh is the soil's stiffness, and D and EI are the pile's diameter and stiffness"),
    ("Q_0", "M₀ and Q₀ are the pile's strengths with no axial force N"),
    ("N_t", "Nt is the pile's tensile strength"),
    ("N_c", "Nc is its crushing strength"),
    ("Fr", "Fr is the Froude number"),
)


@dataclass(frozen=True)
class Passage:
    """A heading, a sentence, lines of working and a table. All of it is plain text."""

    heading: str
    text: str = ""
    working: Sequence[Step] = ()
    table: Table | None = None
    outcome: tuple[str, str] | None = None  # a sentence, and its kind of note

    def html(self) -> str:
        return (
            f'<div class="tk-passage"><p><b>{escape(self.heading)}.</b> {escape(self.text)}</p>'
            + steps_html(self.working) * bool(self.working)
            + (table_html(self.table) if self.table else "")
            + (notes_html([self.outcome[0]], self.outcome[1]) if self.outcome else "")
            + "</div>"
        )


def closing(result: Assessment) -> str:
    """The sentence with which every result ends."""
    return f"The kit did not check: {'; '.join(result.not_checked)}."


def passages(result: Assessment, step: int) -> list[Passage]:
    if step in _LOADS:
        return _LOADS[step](result.loads)
    checks = [check for check in result.checks if check.step == step]
    order = [check.subject for check in checks]
    worst = sorted(worst_of_each(checks), key=lambda check: order.index(check.subject))
    said = [check_passage(check) for check in worst]
    if len(checks) > len(worst):
        said.append(Passage("Every storey", table=check_table(checks)))
    return said + legend(checks)


def legend(checks: Iterable[Check]) -> list[Passage]:
    """What the less familiar letters in the working of some checks mean."""
    used = {name for check in checks for line in check.working for name in _names(line.formula)}
    meanings = [meaning for names, meaning in _SYMBOLS if used >= set(names.split())]
    return [Passage("Symbols", "; ".join(meanings) + ".")] * bool(meanings)


def _names(formula: str) -> list[str]:
    return re.findall(r"[A-Za-z]\w*", formula)


def check_passage(check: Check) -> Passage:
    if check.status == NOT_CHECKED:
        outcome = f"Not checked. It needs {needs_text(check.needs)}."
        return Passage(check.name, outcome=(outcome, "warning"))
    outcome = f"{check.status.capitalize()}."
    if check.ratio is not None and check.demand is not None and check.capacity is not None:
        sign = "≤" if check.status == SATISFIED else ">"
        outcome = (
            f"Demand {number(check.demand)} {check.unit} {sign} capacity "
            f"{number(check.capacity)} {check.unit}: {check.status}."
        )
    kind = "good" if check.status == SATISFIED else "problem"
    return Passage(check.name, check.remark, check.working, check.table, (outcome, kind))


def check_table(checks: Iterable[Check], caption: str = "", keys: bool = False) -> Table:
    """With `keys`, what a check needs is also given as the keys of the building file."""

    def row(check: Check) -> list[str | float]:
        measured = check.unit != PROVISION
        amounts = ["—" if x is None or not measured else x for x in (check.demand, check.capacity)]
        status = check.status + f": needs {needs_text(check.needs, keys)}" * bool(check.needs)
        return [check.step, check.name, *amounts, check.unit * measured, ratio_text(check), status]

    header = ("Step", "Check", "Demand", "Capacity", "Unit", "Ratio", "Result")
    return Table(header, [row(check) for check in checks], caption)


def ratio_text(check: Check) -> str:
    """A check that is not satisfied never shows 1.00."""
    if check.ratio is None:
        return "—"
    if check.ratio >= 100:
        return number(check.ratio, 3)
    return f"{max(check.ratio, 1.01) if check.status != SATISFIED else check.ratio:.2f}"


def _pressure(loads: Loading) -> list[Passage]:
    depth = loads.building.site.depth
    lines = [
        working.load_height(depth, loads.a),
        working.wave_pressure(0, depth, loads.a, "At the ground"),
    ]
    return [Passage(f"a = {loads.a:g}", f"{loads.reason} a·h is not a water level.", lines)]


def _forces(loads: Loading) -> list[Passage]:
    return [_face(loads, direction) for direction in loads.directions]


def _face(loads: Loading, direction: Direction) -> Passage:
    flow = loads.directions[direction]
    face, first = flow.face, flow.face.bands[0]
    values = {"Q_pprime": face.solid_force, "Q_prime": face.net_force, "gamma": face.gamma}
    lowest = "1F alone" if first.top == loads.levels[0].top else "1F, below its girder"
    lines = [
        working.wave_force(
            0, first.top, face.depth, face.a, first.wall_width, "Q_pprime_1", lowest
        ),
        Step("Q_pprime", "", {}, face.solid_force, "kN", "All storeys, less pilotis"),
    ]
    formula = "Q_pprime"
    if face.method == "width":
        lines.append(Step("Q_prime", "", {}, face.net_force, "kN", "Less openings too"))
        scale = "0.3*Q_pprime/(Q_pprime - Q_prime)" if face.gamma < 1 else ""
        lines.append(Step("gamma", scale, values, face.gamma, "", "Keeps 70 % at least"))
        formula = "Q_pprime - gamma*(Q_pprime - Q_prime)"
    elif face.method == "area":
        values |= {"zeta": face.opening_ratio, "r": area_factor(face.opening_ratio)}
        lines.append(Step("r", "max(0.7, 1 - zeta)", values, values["r"], "", "Openings by area"))
        formula = "r*Q_pprime"
    lines.append(Step("Q", formula, values, flow.force, "kN", "Whole force"))
    values |= {"Q": flow.force, "z_c": flow.overturning_moment / flow.force if flow.force else 0.0}
    lines.append(Step("M_0", "Q*z_c", values, flow.overturning_moment, "kN·m", "About the ground"))
    rows: list[list[str | float]] = [
        [
            _band_name(loads, band),
            band.bottom,
            band.top,
            band.wall_width,
            band.openings,
            width,
            wave_force(band.bottom, band.top, face.depth, face.a, width),
        ]
        for band, width in zip(face.bands, face.widths, strict=True)
        if band.bottom < face.a * face.depth
    ]
    header = (
        "Storey",
        "From (m)",
        "To (m)",
        "Face (m)",
        "Openings (m)",
        "Loaded (m)",
        "Force (kN)",
    )
    caption = "Widths are less the pilotis, whose front columns and girder stay loaded."
    text = "The whole force acts at the height zc."
    if flow.worst.force > flow.force + 0.5:
        text += f" Shallower water gives {number(flow.worst.force)} kN, which the checks use."
    outcome = (f"These loads are too low without {needs_text(flow.needs)}.", "warning")
    return Passage(
        f"Flow along {direction}",
        text,
        lines,
        Table(header, rows[::-1], caption) if rows else None,
        outcome if flow.needs else None,
    )


def _shears(loads: Loading) -> list[Passage]:
    x, y = loads.directions.values()
    lines = []
    for direction, flow in loads.directions.items():
        values = {"Q": flow.force, "Q_low": flow.face.force_between(0, loads.levels[0].top / 2)}
        note = f"1F, along {direction}"
        lines.append(Step("Q_1", "Q - Q_low", values, flow.storey_shears[0], "kN", note))
    columns = zip(x.floor_forces, x.storey_shears, y.floor_forces, y.storey_shears, strict=True)
    rows: list[list[str | float]] = [[_name(loads, i), *each] for i, each in enumerate(columns)]
    header = ("Storey", "Force at its top, x", "Shear, x", "Force at its top, y", "Shear, y")
    text = "A storey carries all the load above its middle. Qlow is the load below that of 1F."
    for direction, flow in loads.directions.items():
        if (most := flow.worst.shears[0]) > flow.storey_shears[0] + 0.5:
            text += (
                f" Along {direction} the checks use {number(most)} kN for 1F: the most as the "
                "water rises, since 1F takes the whole force while a·h is within it."
            )
    return [Passage("Shears", text, lines, Table(header, rows[::-1], "All in kN."))]


def _buoyancy(loads: Loading) -> list[Passage]:
    def volume(forces: Iterable[float]) -> float:
        return sum(forces) / unit_weight()

    def if_known(heading: str, text: str, line: Step, needs: Sequence[str]) -> Passage:
        if needs:
            return Passage(
                heading, outcome=(f"Not known. It needs {needs_text(needs)}.", "warning")
            )
        return Passage(heading, text, [line])

    flooded, building = loads.flooded, loads.building
    values = WATER | {
        "V_frame": volume(each.frame for each in flooded),
        "V_air": volume(each.air for each in flooded),
        "V_core": volume(each.cores for each in flooded),
        "V_above": volume(loads.sealed),
        "V_below": foundation_volume(building),
    }
    lift = sum(each.total for each in flooded)
    line = Step("U_s", "rho*g*(V_frame + V_air + V_core)", values, lift, "kN", "Flooded")
    text = f"Water has flowed in. The frame's volume is its weight over {CONCRETE:g} kN/m³."
    above = if_known("For the superstructure", text, line, loads.air_needs)
    line = Step("U", "rho*g*(V_above + V_below)", values, loads.foundation_buoyancy, "kN", "Sealed")
    text = (
        "No water has entered, except under pilotis. The ground is taken as waterlogged, so the "
        "buried foundation is lifted even at h = 0. Where buoyancy would help, it is left out."
    )
    below = if_known("For the foundation", text, line, loads.sealed_needs)

    plain, *snowy = (each.carried[0] for each in loads.combinations)
    weights = [Step("W_0", "", {}, plain, "kN", "G + P, above ground")]
    if snowy:
        snow = {"W_0": plain, "s": building.site.snow, "A": max(s.area for s in building.storey)}
        weights.append(Step("W_s", f"W_0 + {SNOW_SHARE}*s*A", snow, snowy[0], "kN", "With snow"))
    names = " and ".join(each.name for each in loads.combinations)
    text = f"Checks are made under {names} (clause 1-5). Steps 9 to 11 add the foundation's weight."
    return [above, below, Passage("Weight", text, weights)]


def _name(loads: Loading, storey: int) -> str:
    return f"{storey + 1}F" + ", penthouse" * loads.building.storey[storey].penthouse


def _band_name(loads: Loading, band: Band) -> str:
    storey = sum(level.top < band.top for level in loads.levels)
    return _name(loads, storey) + ", girder" * (band.bottom > loads.levels[storey].bottom)


_LOADS: dict[int, Callable[[Loading], list[Passage]]] = {
    1: _pressure,
    2: _forces,
    3: _shears,
    4: _buoyancy,
}
