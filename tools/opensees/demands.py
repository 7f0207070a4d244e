"""The greatest forces that the model finds in a building, over every case of loading."""

from collections import defaultdict
from itertools import pairwise, product
from typing import Any

import numpy as np
import openseespy.opensees as ops

from tools.opensees.building import Building
from tools.opensees.frames import Frames, Part

Demands = dict[str, float]


def demands(data: dict[str, Any]) -> Demands:
    """By subject, with the storey where there is one. A collapse leaves only the storey shears."""
    building = Building(data)
    found: Demands = defaultdict(float)
    deepest = data["site"]["depth"]
    depths = {deepest}
    shallow = building.heights[0] / building.a
    if shallow < deepest < 2 * shallow:  # deeper water is worse in every way
        depths.add(shallow)
    cases = list(product(sorted(depths), sorted({0.0, 0.35 * data["site"].get("snow", 0)})))
    for depth, snow in cases:
        for storey, shear in enumerate(np.cumsum(building.floor_forces(depth)[::-1])[::-1]):
            _keep(found, f"Storey shear, {storey + 1}F", shear)
        for flooded in (False, True):
            _superstructure(found, building, depth, snow, flooded)
    if found["Collapse"] > 1:
        return {key: v for key, v in found.items() if key.startswith(("Collapse", "Storey"))}
    for depth, snow in cases:
        _foundation(found, building, depth, snow)
    return dict(found)


def _keep(found: Demands, key: str, value: float) -> None:
    found[key] = max(found[key], float(value))


def _superstructure(
    found: Demands, building: Building, depth: float, snow: float, flooded: bool
) -> None:
    floors = building.floor_pressures(building.flooded(depth) * flooded)
    frames = Frames(building, floors, snow, fixed=True)
    frames.pattern()
    greatest = 0.0
    for factor in frames.push(building.floor_forces(depth)):
        if greatest < 1 <= factor:
            _members(found, frames, depth, floors, snow)
            if not flooded:
                feet = zip(frames.columns, frames.axial, strict=True)
                _piles(found, building, depth, [each for each in feet if not each[0].storey])
        greatest = max(greatest, factor)
    _keep(found, "Collapse", 1 / greatest)


def _members(found: Demands, frames: Frames, depth: float, floors: np.ndarray, snow: float) -> None:
    building = frames.building
    for column in frames.columns:
        storey, (axial, shear) = column.storey, column.end_forces()[:2]
        if column.line == min(building.strips(storey, "x")):
            shear += building.struck(storey, depth, column.width)[0]
        clear = building.heights[storey] - building.girders[storey].depth
        use = abs(shear) / building.columns[storey].shear_strength(clear, axial)
        if use > found[f"Column shear over strength, {storey + 1}F"]:
            found[f"Column shear over strength, {storey + 1}F"] = float(use)
            found[f"Column shear, {storey + 1}F"] = float(abs(shear))
        _keep(found, f"Column crushing, {storey + 1}F", axial)
    span, across = building.spans["x"], building.spans["y"]
    reach = min(span, across) / 2  # a slab sheds its load along lines at 45°
    for girder in frames.girders:
        storey = girder.storey
        area = reach * (span - reach) * 2 * girder.width / across
        bare = storey + 1 == building.count or girder.line not in building.strips(storey + 1, "x")
        weight = abs(floors[storey] + snow * bare) * area / 2
        _keep(found, f"Girder shear, {storey + 1}F", abs(girder.end_forces()[1]) + weight)


def _piles(
    found: Demands, building: Building, depth: float, reactions: list[tuple[Part, float]]
) -> None:
    """The foundation's weight and the sealed buoyancy go to the supports by area."""
    if "pile" not in building.data:
        return
    lengths, weight = building.strips(0, "x"), building.data["foundation"]["weight"]
    for (part, reaction), lift in product(reactions, (0.0, building.sealed(depth))):
        share = lengths[part.line] * part.width / building.areas[0]
        force = (reaction + share * (weight - lift)) / building.data["pile"]["per_column"]
        _keep(found, "Overturning: bearing", force)
        _keep(found, "Overturning: pull-out", -force)
        if lift and not part.line:
            weights = sum(storey["weight"] for storey in building.storeys) + weight
            held = share * (weights - lift) / building.data["pile"]["per_column"]
            if -force >= found["Overturning: pull-out"]:
                found["Net weight on the pulled pile"] = float(held)


def _foundation(found: Demands, building: Building, depth: float, snow: float) -> None:
    """The frames and their foundation beams together, without buoyancy, as in the source."""
    foundation, floors = building.data["foundation"], building.floor_forces(depth)
    z, forces = building.slices(depth)
    moment = forces @ (z + foundation["depth"])
    arms = np.array(building.levels[1 : building.count + 1]) + building.foundation_beam.depth / 2
    supports = (building.bays["x"] + 1) * (building.bays["y"] + 1)
    frames = Frames(building, building.floor_pressures(0.0), snow, fixed=False)
    frames.pattern()
    for pin in frames.supports:  # what the floor forces leave of the moment at the underside
        ops.load(pin.tag, 0.0, 0.0, -float(moment - floors @ arms) * pin.copies / supports)
    if not any(factor >= 1 for factor in frames.push(floors)):
        found["Gives way on its foundation beams"] = 1.0
        return
    ops.reactions()
    reactions = [(pin, ops.nodeReaction(pin.tag, 2) / pin.copies) for pin in frames.supports]
    _piles(found, building, depth, reactions)
    area, lift, own = building.areas[0], building.sealed(depth), foundation["weight"]
    x = np.linspace(-1, 1, 200 * building.bays["x"] + 1)
    if pile := building.data.get("pile"):
        beta = (pile["subgrade"] * pile["diameter"] / (4 * pile["stiffness"])) ** 0.25
        head = forces.sum() / supports / (2 * beta)
        pressures = [np.full_like(x, force / area) for force in (-own, lift - own)]
    else:  # water under a raft only takes the place of soil
        weight = sum(pin.copies * reaction for pin, reaction in reactions)
        tilt = 6 * moment / building.storeys[0]["length_x"]
        head, pressures = 0.0, [(weight + tilt * x) / area]
        _keep(found, "Raft bearing", (weight + own + tilt) / area)
        if tilt > weight + own - lift:
            found["Raft lifts"] = 1.0
    frames.pattern()
    for pin in frames.supports:
        turning = head + building.struck(0, depth, pin.width)[1] * (pin.line == 0)
        ops.load(pin.tag, 0.0, 0.0, -float(turning) * pin.copies)
    frames.add()
    frames.pattern()
    from_flow = {beam: beam.end_forces()[1] for beam in frames.beams}
    for before, pressure in pairwise([0 * x, *pressures]):
        _beams(found, frames, before, pressure, from_flow)


def _beams(
    found: Demands,
    frames: Frames,
    before: np.ndarray,
    pressure: np.ndarray,
    from_flow: dict[Part, float],
) -> None:
    """Raises the pressure under the slab, given at 200 points a bay, as 20 point loads a bay."""
    span, points = frames.building.spans["x"], np.arange(5, 200, 10)

    def loads(beam: Part, pressure: np.ndarray) -> np.ndarray:
        return pressure[200 * beam.line + points] * beam.width * span / 20

    for beam in frames.beams:
        for force, point in zip(loads(beam, pressure - before) * beam.copies, points, strict=True):
            ops.eleLoad("-ele", beam.tag, "-type", "-beamPoint", float(force), float(point / 200))
    frames.add()
    frames.pattern()
    x, half = np.linspace(0, span, 21), frames.building.columns[0].depth / 2
    arms = np.maximum(x[:, None] - span * points / 200, 0)
    for beam in frames.beams:
        _, shear, moment, _, far_shear, _ = beam.end_forces()
        moments = shear * x - moment + arms @ loads(beam, pressure)
        moments += from_flow[beam] * (np.clip(x, half, span - half) - x)  # at the columns' faces
        _keep(found, "Foundation beam bending", abs(moments).max())
        _keep(found, "Foundation beam shear", max(abs(shear), abs(far_shear)))
