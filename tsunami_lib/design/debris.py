"""Step 6: debris takes out one outer column, in any storey that the water reaches.

Only the floors that reach the column hold it up, so a set-back storey adds no girder.
"""

from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby

import numpy as np

from tsunami_lib.design.checks import Check, compared, ranked, stated, unchecked, worst_index
from tsunami_lib.design.frame import frame_needs
from tsunami_lib.design.grid import axis
from tsunami_lib.design.loading import Combination, Loading, from_above
from tsunami_lib.design.members import floor_shears
from tsunami_lib.design.model import DIRECTIONS
from tsunami_lib.design.sections import Sections
from tsunami_lib.inputs import Array, Values
from tsunami_lib.resistance.column_loss import girder_shear
from tsunami_lib.resistance.sections import beam_moment
from tsunami_lib.resistance.struck import shear_strength
from tsunami_lib.resistance.supports import floor_shares
from tsunami_lib.working import design as working
from tsunami_lib.working.step import Step

GIRDERS, NEIGHBOUR = "Lost column: girders", "Lost column: neighbour"
_WAYS = ((1, -1), (1, 1), (2, -1), (2, 1))  # from a column: the axis of the array, and which way


def debris_checks(loads: Loading) -> list[Check]:
    if needs := frame_needs(loads.members):
        return [unchecked(6, subject, "kN", needs) for subject in (GIRDERS, NEIGHBOUR)]
    # The depth matters only through the storeys that it reaches, so the answer can be kept.
    return list(_worst(loads.members, loads.combinations[-1], max(len(loads.flooded), 1)))


@lru_cache(maxsize=16)
def _worst(members: Sections, combination: Combination, wet: int) -> tuple[Check, ...]:
    plans = [(storey.length_x, storey.length_y) for storey in members.building.ordinary]
    checks: list[Check] = []
    for _, alike in groupby(range(len(plans)), plans.__getitem__):
        first, *rest = alike
        if first < wet:
            checks += _lose(members, combination, first, 1 + len(rest), wet - first)
    return tuple(ranked(checks[start::2])[0] for start in (0, 1))


def _lose(
    members: Sections, combination: Combination, first: int, count: int, wet: int
) -> Iterator[Check]:
    """For `count` storeys of one plan. Arrays are [storey from `first` up, line x, line y]."""
    ordinary = len(members.building.ordinary)
    axes = [axis(members.building, direction) for direction in DIRECTIONS]
    spans = [float(each.spans[first]) for each in axes]
    shares, reached = [], []
    for direction, each, span in zip(DIRECTIONS, axes, spans, strict=True):
        lines = (np.arange(each.bays[first] + 1) - each.bays[first] / 2) * span
        shares.append(floor_shares(lines, each.lengths[first:]))
        ends = each.lengths[first:ordinary] + members.column[direction].depth[first:] / 1e3
        reached.append(np.logical_and.accumulate(np.abs(lines) <= ends[:, None] / 2))
    weights = combination.weights[first:, None, None]
    axial = from_above(weights * shares[0][:, :, None] * shares[1][:, None, :])[:count]
    there = reached[0][:, :, None] & reached[1][:, None, :]
    outer = _ends(there.shape[1])[:, None] | _ends(there.shape[2])

    def beside(values: Values, way: tuple[int, int]) -> Values:
        """Each column's neighbour's value, and zero beyond the edge."""
        moved = np.roll(values, -way[1], way[0])
        np.moveaxis(moved, way[0], 0)[0 if way[1] < 0 else -1] = 0
        return moved

    girders = {way: there & beside(there, way) for way in _WAYS}
    shears = []
    carried = [_girder_shears(members, combination, which, spans) for which in (0, 1)]
    for way in _WAYS:
        ending, passing = carried[way[0] - 1][:, first:, None, None]
        shears.append(girders[way] * np.where(girders[way[0], -way[1]], passing, ending))
    each_way = np.array([from_above(each)[:count] for each in shears])
    held = each_way.sum(axis=0)

    at = worst_index(axial[:wet] * outer, held[:wet])
    floors = int(there[at[0] :, at[1], at[2]].sum())
    named = {
        "xy"[way[0] - 1]: float(each[at])
        for way, each in zip(_WAYS, shears, strict=True)
        if each[at]
    }
    terms = [
        f"{'2*' * all(girders[i, s][at] for s in (-1, 1))}V_{d}" for i, d in enumerate("xy", 1)
    ]
    values = {f"V_{d}": shear for d, shear in named.items()} | {"n": floors}
    uniform = len(named) == 2 and np.isclose(floors * sum(each[at] for each in shears), held[at])
    formula = f"n*({' + '.join(terms)})" if uniform else ""
    strength = members.girder[first + at[0]].as_beam
    lines = [
        working.bending_strength(*strength.values()),
        *(stated(f"V_{d}", shear, "kN", f"Girder along {d}") for d, shear in named.items()),
        Step("R", formula, values, float(held[at]), "kN", f"On the {floors} floors that reach it"),
    ]
    x, y = list(at)[1:]
    corner = _ends(there.shape[1])[x] and _ends(there.shape[2])[y]
    remark = (
        f"The worst to lose is {'a corner' if corner else 'an edge'} column. A girder that ends at "
        "it carries Mu/l, and one that runs past it 2Mu/l on each side, if its shear strength "
        "allows. No buoyancy helps."
    )
    lost = stated("N", float(axial[at]), "kN", "The lost column's load")
    yield compared(6, GIRDERS, [lost], lines, f"{first + at[0] + 1}F", remark)

    # The neighbours take the load at every floor above, wet or dry.
    part = np.divide(each_way, held, out=np.zeros_like(each_way), where=held > 0)
    before = np.array([beside(axial, way) for way in _WAYS])
    after = (before + axial * part) * outer
    column = members.column["x"][first : first + count]
    at = worst_index(after, column.crushing[:, None, None])
    values = {"N_0": float(before[at]), "N": float(axial[at[1:]]), "V": float(each_way[at])}
    values["V_all"] = float(held[at[1:]])
    total = Step("N_1", "N_0 + N*V/V_all" * bool(values["V"]), values, float(after[at]), "kN")
    one = column[at[1]]
    limit = working.crushing(float(one.width), float(one.depth), float(one.concrete))
    remark = "It takes its girders' share of the lost column's load N. No buoyancy helps."
    yield compared(6, NEIGHBOUR, [total], [limit], f"{first + at[1] + 1}F", remark)


def _ends(count: int) -> Values:
    return np.isin(np.arange(count), (0, count - 1))


def _girder_shears(
    members: Sections, combination: Combination, which: int, spans: list[float]
) -> Array:
    """[ending at the column or running past it, storey]: what one girder carries, in kN."""
    girder, column = members.girder, members.column[DIRECTIONS[which]]
    clear = np.maximum(spans[which] - column.depth / 1e3, 1e-3)
    bending = beam_moment(**girder.as_beam)
    # Some of its shear strength already carries its own floor.
    taken = 2 * floor_shears(members.building, combination, spans[which], spans[1 - which])
    rows = []
    for runs_past in (False, True):
        spare = shear_strength(**girder.in_shear(clear / (1 + runs_past))) - taken
        # As in `LoadPath`, one that ends at the column is a cantilever, with no sagging hinge.
        hinged = girder_shear(clear, sagging=bending * runs_past, hogging=bending)
        rows.append(np.minimum(hinged, np.maximum(spare, 0.0)))
    return np.array(rows)
