"""Step 11: each foundation beam, continuous under its columns and over its piles or ground."""

import numpy as np

from tsunami_lib.design.checks import Check, compared, stated, unchecked
from tsunami_lib.design.footing import Base, base, base_needs
from tsunami_lib.design.frame import Analysis
from tsunami_lib.design.loading import Loading
from tsunami_lib.design.members import face
from tsunami_lib.design.model import Direction
from tsunami_lib.design.piles import SOIL, soil_needs
from tsunami_lib.design.reactions import joint_moments
from tsunami_lib.design.sections import FOUNDATION_BEAM, MATERIALS
from tsunami_lib.inputs import Array
from tsunami_lib.resistance.foundations import pile_head_moment
from tsunami_lib.resistance.supports import continuous_beam, edge_pressure, loaded_beam
from tsunami_lib.working import design as working
from tsunami_lib.working.step import Step

_PLACES = np.linspace(0, 1, 21)  # along a span


def beam_checks(loads: Loading, direction: Direction, frame: Analysis | list[str]) -> list[Check]:
    building, beam = loads.building, loads.members.foundation_beam
    bending, shear = (f"Foundation beam {action}, {direction}" for action in ("bending", "shear"))
    piled = building.foundation.kind == "piles"
    needs = base_needs(loads, *FOUNDATION_BEAM, *MATERIALS) + soil_needs(building) * piled
    needs += ["a beam with room for foundation_beam.bar_area_mm2"] * beam.overfull
    if not isinstance(frame, Analysis) or needs:
        needs += [] if isinstance(frame, Analysis) else frame
        return [unchecked(11, bending, "kN·m", needs), unchecked(11, shear, "kN", needs)]

    plan, at = frame.plan, base(loads, direction)
    span, lines = float(plan.along.spans[0]), plan.present.shape[2]
    turning = np.array([state.forces.foot_moments[0] for state in frame.states])
    turning += face(frame).moments[0] + joint_moments(loads, direction, plan, at)
    if piled:
        beta = working.beta(*map(building.value, SOIL)).result
        turning += pile_head_moment(shear=at.force.result / (plan.counts.sum() * lines), beta=beta)
    # Moments from the flow are read at the columns' faces. The flow may not have come yet.
    left, right = continuous_beam(np.concatenate([turning, 0 * turning[:1]])[:, None])
    edge = frame.column.depth[0] / 2e3 / span
    places = np.clip(_PLACES, edge, 1 - edge)
    sway = left[..., None] * (1 - places) - right[..., None] * places

    # Those from the pressure under the slab are read on the columns' axes.
    pressures, cause = _pressures(frame, at, piled)
    loaded = pressures * plan.shares[0].sum(axis=1, keepdims=True) * at.width
    # The columns hold the beam's ends a little, unless they have yielded.
    column = frame.column[0]
    held = column.width * column.depth**3 / frame.heights[0] / (beam.width * beam.depth**3 / span)
    both = [loaded_beam(loaded, span, _PLACES, restraint) for restraint in (0.0, float(held))]
    (bent, cut), loaded = np.concatenate(both, axis=1), np.concatenate([loaded, loaded])
    means = (loaded[..., 1:, None] + loaded[..., :-1, None]) / 2

    def worst(symbol: str, unit: str, from_flow: Array, from_slab: Array) -> list[Step]:
        flow, slab, load = np.broadcast_arrays(from_flow, from_slab, means)
        index = np.abs(flow + slab).round(6).argmax()  # rounding error must not break a tie
        sense = np.sign((flow + slab).flat[index]) or 1.0
        parts = {f"{symbol}_T": sense * flow.flat[index], f"{symbol}_w": sense * slab.flat[index]}
        first, second = parts
        return [
            stated("w", float(load.flat[index]), "kN/m", cause),
            stated(
                first, parts[first], unit, "From columns and piles" if piled else "From columns"
            ),
            stated(second, parts[second], unit, "From w"),
            Step(
                symbol, " + ".join(parts), parts, float(sum(parts.values())), unit, "At its worst"
            ),
        ]

    moment = worst("M", "kN·m", sway, bent)
    force = worst("Q", "kN", ((left + right) / span)[..., None], cut)
    lever = moment[-1].result / force[-1].result if force[-1].result else 0.0
    remark = "The beam is continuous, and takes the slab over its frame's whole width."
    return [
        compared(
            11, bending, moment, [working.bending_strength(*beam.as_beam.values())], remark=remark
        ),
        compared(11, shear, force, working.shear_strength(**beam.in_shear(lever)), remark=remark),
    ]


def _pressures(frame: Analysis, at: Base, piled: bool) -> tuple[Array, str]:
    """[case, kind of frame, line]: the net push up on the slab in kN/m², and its cause."""
    shares, own = frame.plan.shares[0], frame.loads.building.value("foundation.weight")
    area = at.length * at.width
    by_water = np.full(shares.shape, (at.buoyancy - own) / area)
    if piled:
        return np.array([by_water, by_water - at.buoyancy / area]), "Water, less the slab's weight"
    # Water and soil together hold up the storeys, so buoyancy takes nothing off the beams.
    toe = edge_pressure(vertical=0, moment=at.moment.result, length=at.length, width=at.width)
    heaviest = np.max([state.gravity[0] for state in frame.states], axis=0) / (shares * area)
    mean = frame.loads.combinations[-1].carried[0] / area
    cases = [
        np.maximum(spread + tilt * np.linspace(-1, 1, shares.shape[1]), by_water)
        for spread in (heaviest, 0 * heaviest + mean)
        for tilt in (0, toe)
    ]
    return np.array([*cases, 0 * heaviest]), "Soil and water, pushing up"
