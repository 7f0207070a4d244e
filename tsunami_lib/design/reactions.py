"""What the flow adds to the force in each support, by step 9's rule: the frame's own reactions.

The columns are analysed with fixed feet. The moments at those feet, and the rest of the
overturning moment, then turn the foundation beams, whose shears reach the supports too.
"""

import numpy as np

from tsunami_lib.design.footing import Base
from tsunami_lib.design.frame import Analysis
from tsunami_lib.design.grid import Grid
from tsunami_lib.design.loading import Loading
from tsunami_lib.design.model import Direction
from tsunami_lib.design.walls import couples, walled_bays
from tsunami_lib.inputs import Array
from tsunami_lib.resistance.supports import beam_reactions

# One way that the load may reach the ground: [kind of frame, line] in kN, compression positive,
# and a sentence on it.
Way = tuple[Array, str]


def joint_moments(loads: Loading, direction: Direction, plan: Grid, at: Base) -> Array:
    """[kind, line] in kN·m: the overturning moment that no storey's shear brings, shared equally.

    It is that of the load on the lower half of 1F, of any penthouse's height, and of the
    foundation's own depth.
    """
    worst, heights = loads.directions[direction].worst, [s.height for s in loads.building.ordinary]
    by_storeys = min(float(worst.shears[: len(heights)] @ heights), worst.moment)
    columns = plan.counts.sum() * plan.present.shape[2]
    return np.full(plan.present.shape[1:], (at.moment.result - by_storeys) / columns)


def reactions(
    loads: Loading, direction: Direction, plan: Grid, at: Base, frame: Analysis | list[str]
) -> list[Way]:
    span, storeys = float(plan.along.spans[0]), loads.building.ordinary
    shears = loads.directions[direction].worst.shears[: len(storeys)]
    rest = beam_reactions(joint_moments(loads, direction, plan, at), span)
    if not isinstance(frame, Analysis):
        bays: Array = (plan.across.bays + 1).astype(float)[: len(storeys)]
        walled = [bool(getattr(storey, f"wall_area_{direction}")) for storey in storeys]
        bays = np.where(walled, np.minimum(bays, walled_bays(loads, direction, plan)), bays)
        remark = "The frame is not described, so one bay of each is taken to resist all the load."
        return _braced(rest, couples(loads, plan, shears, bays)[0], remark)

    fixed = np.array([state.forces.axial[0] for state in frame.states])
    feet = np.array([state.forces.foot_moments[0] for state in frame.states])
    on_beams = fixed + beam_reactions(feet, span)
    ways = [(each, "The frame stands on its foundation beams.") for each in on_beams + rest]
    ways += [(each, "The frame's feet are fixed.") for each in fixed]
    if not frame.walls.couples[0]:
        return ways

    left, had = (shears - frame.walls.wall_shears, frame.walls.frame_shears)
    share = min(left @ frame.heights / (had @ frame.heights), 1.0)
    remark = (
        "The file does not place the walls, so each is taken as one bay long, in the worst bay."
    )
    return ways + _braced(share * on_beams[0] + rest, frame.walls.couples[0], remark)


def _braced(others: Array, couple: float, remark: str) -> list[Way]:
    """With a wall or a brace in each bay in turn."""
    ends = np.diff(np.eye(others.shape[1]), axis=0)
    return [(others + couple * each, remark) for each in ends]
