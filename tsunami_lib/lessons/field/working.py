"""The working for a back-analysis: capacity, the load of still water, α, and a."""

from dataclasses import replace

from tsunami_lib.cases.field import Surveyed
from tsunami_lib.cases.structures import (
    CONCRETE_N_MM2,
    PILE,
    ROUNDED_G,
    Block,
    Cantilever,
    Reinforced,
    Skeleton,
    Structure,
    SwayFrame,
)
from tsunami_lib.inputs import RHO
from tsunami_lib.resistance.back_analysis import pressure_ratio
from tsunami_lib.resistance.frames import storey_mechanism
from tsunami_lib.working import pressure
from tsunami_lib.working.frames import column_formula
from tsunami_lib.working.step import Step


def back_analysis(structure: Surveyed) -> list[Step]:
    """The answers first, since they must be seen with the picture; then where they come from."""
    *parts, capacity, load = capacity_and_load(structure)
    return [ratio(capacity, load), coefficient(structure), *parts, capacity, load]


def capacity_and_load(structure: Surveyed) -> list[Step]:
    """Lines that end with the capacity, then the load of still water."""
    match structure:
        case SwayFrame():
            return _frame(structure)
        case Cantilever():
            load = still_moment(structure.height, structure.depth, structure.width)
            return [_column_moment(structure), load]
        case Block():
            load = still_moment(structure.height, structure.depth, structure.net_width)
            return [*overturning(structure), load]
        case Skeleton():
            return _skeleton(structure)


def ratio(capacity: Step, load: Step) -> Step:
    values = {capacity.symbol: capacity.result, load.symbol: load.result}
    result = pressure_ratio(capacity.result, load.result)
    return Step("alpha", "/".join(values), values, result, "", "Pressure ratio")


def coefficient(structure: Structure) -> Step:
    top = structure.a * structure.depth
    note = "Upper bound, solved" if structure.survived else "Lower bound, solved"
    return Step("a", "z_top/h", {"z_top": top, "h": structure.depth}, structure.a, "", note)


def storey_capacity(columns: int, moment: float, height: float) -> Step:
    result = storey_mechanism(columns, moment, height)
    values = {"n": columns, "M_u": moment, "H": height}
    return Step("Q_u", "n*2*M_u/H", values, result, "kN", "Storey capacity")


def still_force(storey: float, depth: float, width: float) -> Step:
    """On the upper of two equal storeys, under water."""
    force = pressure.wave_force(
        storey, 2 * storey, depth, 1, width, "Q_w", "Still water, net width"
    )
    values = pressure.WATER | {"B": width, "h": depth, "H": storey}
    return replace(force, formula="rho*g*B*H*(h - 1.5*H)", values=values)


def still_moment(height: float, depth: float, width: float) -> Step:
    moment = pressure.wave_moment(0, height, depth, 1, width)
    values = pressure.WATER | {"B": width, "h": depth, "H": min(height, depth)}
    formula = "rho*g*B*(h*H**2/2 - H**3/3)"
    return replace(moment, symbol="M_w", formula=formula, values=values, note="Still water")


def overturning(block: Block) -> list[Step]:
    pocket = {"d": block.air, "A": block.length * block.width, "n_s": block.air_storeys}
    steps = [Step("U", "rho*g*d*A*n_s", pressure.WATER | pocket, block.buoyancy, "kN", "Buoyancy")]
    formula, values = "(W - U)*D/2", {"W": block.weight, "U": block.buoyancy, "D": block.length}
    if block.piles_counted:
        pile = {"N": block.n_value, "L": PILE["length"], "phi": PILE["perimeter"]}
        pile["W_p"] = PILE["self_weight"]
        steps.append(Step("P_t", "2*N*L*phi + W_p", pile, block.pull_out, "kN", "One pile"))
        formula += " + n_t*P_t*d_e"
        values |= {"n_t": block.piles_counted, "P_t": block.pull_out, "d_e": block.lever}
    if not block.capacity:
        formula = f"max({formula}, 0)"
    return [*steps, Step("M_r", formula, values, block.capacity, "kN·m", "Resisting moment")]


def _frame(frame: SwayFrame) -> list[Step]:
    values = {"w": frame.floor_weight, "rho": RHO, "g": ROUNDED_G, "d": frame.air}
    values |= {"A": frame.floors * frame.length * frame.width, "n": frame.columns}
    return [
        Step("N", "(w - rho*g*d)*A/n", values, frame.axial, "kN", "Axial force, ρg taken as 10"),
        _column_moment(frame),
        storey_capacity(frame.columns, frame.moment, frame.storey),
        still_force(frame.storey, frame.depth, frame.net_width),
    ]


def _column_moment(member: Reinforced) -> Step:
    """In kN and m throughout, with the bars' force T_y = at·σy taken first."""
    across, along = (each / 1e3 for each in member.section_mm)
    values = {"T_y": member.bar_area_mm2 * member.yield_n_mm2 / 1e3, "N": member.axial}
    values |= {"b": across, "D": along, "F_c": 1e3 * CONCRETE_N_MM2}
    crushing = across * along * values["F_c"]
    formula = column_formula(member.axial, crushing, member.moment, product="b*D*F_c")
    note = f"Ultimate moment, with {member.bars} × {member.bar[1:]} mm bars in tension"
    return Step("M_u", formula, values, member.moment, "kN·m", note)


def _skeleton(skeleton: Skeleton) -> list[Step]:
    steel = skeleton.steel
    work = skeleton.strength * steel.hinge_work
    sway = {"W_i": work, "delta": work / skeleton.capacity}
    note = "Hinge work over the load's mean sway"
    values = {"rho": RHO, "g": steel.unit_weight, "B": steel.width, "h": skeleton.depth}
    if skeleton.cladding:
        formula, values["H"] = "rho*g*B*H*(h - H/2)", min(skeleton.height, skeleton.depth)
    else:
        wet = {f"z_{n}": float(z) for n, z in enumerate(steel.levels, 1) if z < skeleton.depth}
        formula = f"rho*g*B*d*({' + '.join(f'(h - {name})' for name in wet)})"
        values |= wet | {"d": steel.beam_depth}
    return [
        Step("Q_u", "W_i/delta", sway, skeleton.capacity, "kN", note),
        Step("Q_w", formula, values, skeleton.hydrostatic_load, "kN", "Still water"),
    ]
