"""Each surveyed structure in elevation, to scale. One that fell is moved a little."""

import numpy as np

from tsunami_lib.cases.field import Surveyed
from tsunami_lib.cases.structures import PILE, Block, Cantilever, Skeleton, SwayFrame
from tsunami_lib.lessons.field.damage.parts import Pose, ghost, hinges
from tsunami_lib.page.drawing import style
from tsunami_lib.page.drawing.canvas import Canvas
from tsunami_lib.page.drawing.labels import label
from tsunami_lib.page.drawing.marks import arrows, line, rectangle, segments, shapes

_TURN = 0.2  # radians at a hinge: far more than at collapse, so that it can be seen


def length_of(structure: Surveyed) -> float:
    """Along the flow."""
    if isinstance(structure, Skeleton):
        return structure.steel.frame.spans[0]
    return structure.thickness if isinstance(structure, Cantilever) else structure.length


def loaded_heights(structure: Surveyed) -> list[tuple[float, float]]:
    if isinstance(structure, Skeleton) and not structure.cladding:
        return [(z - structure.steel.beam_depth, z) for z in structure.steel.levels]
    return [(structure.storey if isinstance(structure, SwayFrame) else 0, structure.height)]


def draw_mechanism(ax: Canvas, structure: Surveyed) -> None:
    """The struck face is at x = 0."""
    ghost(ax, rectangle(0, 0, length_of(structure), structure.height))
    match structure:
        case SwayFrame():
            _frame(ax, structure)
        case Cantilever():
            _cantilever(ax, structure)
        case Block():
            draw_block(ax, structure, not structure.survived)
        case Skeleton():
            _skeleton(ax, structure)


def _frame(ax: Canvas, frame: SwayFrame) -> None:
    size, sway = frame.column_mm / 1e3, _TURN * frame.storey * (not frame.survived)
    lefts = np.linspace(0, frame.length - size, frame.rows)
    level, roof = frame.storey, frame.height
    columns = [[(x, 0), (x + size, 0), (x + size + sway, level), (x + sway, level)] for x in lefts]
    upper = rectangle(sway, level, frame.length + sway, roof)
    shapes(ax, [*columns, upper], style.CONCRETE, style.INK, 1.5)
    if frame.air:
        floors = (level, roof)[-frame.floors :]
        pockets = [rectangle(sway, z - frame.air, frame.length + sway, z) for z in floors]
        shapes(ax, pockets, style.UPLIFT_FILL, style.INK, 0.8)
    hinges(ax, [(x + size / 2 + shift, z) for x in lefts for shift, z in ((0, 0), (sway, level))])


def _cantilever(ax: Canvas, member: Cantilever) -> None:
    pose, back = Pose(member.thickness, 0, np.degrees(_TURN) / 2), -member.thickness
    shapes(ax, [pose(rectangle(back, 0, 0, member.height))], style.CONCRETE, style.INK, 1.5)
    bars = [((share * back, -0.5), (share * back, member.height - 0.2)) for share in (0.1, 0.9)]
    segments(ax, pose(bars), style.RESISTANCE, 1.4)
    hinges(ax, [(member.thickness / 2, 0)])


def draw_block(ax: Canvas, block: Block, tipped: bool = True) -> None:
    pose, back = Pose(block.length, 0, tipped * np.degrees(_TURN) / 2), -block.length
    if block.piles_counted:
        head = pose((-block.lever, 0))
        # The piles run on below the picture.
        line(ax, [head[0]] * 2, [head[1], head[1] - PILE["length"]], style.RESISTANCE, 5)
    tops = block.storey * np.arange(1, block.storeys + 1)
    storeys = [rectangle(back, z - block.storey, 0, z) for z in tops]
    shapes(ax, list(pose(storeys)), style.CONCRETE, style.INK, 1.3)
    if block.air:
        pockets = [rectangle(back, z - block.air, 0, z) for z in tops[: block.air_storeys]]
        shapes(ax, list(pose(pockets)), style.UPLIFT_FILL, style.INK, 0.8)
    # Weight and buoyancy share one scale.
    per_kn = 0.3 * block.height / max(block.weight, block.buoyancy)
    x, z = pose((back / 2, block.height / 2))
    arrows(ax, [((x, z), (x, z - per_kn * block.weight))], style.RESISTANCE, 3.4)
    arrows(ax, [((x, z), (x, z + per_kn * block.buoyancy))], style.UPLIFT, 3.4)
    label(ax, x, z - per_kn * block.weight, "W", va="top", color=style.RESISTANCE, bold=True)
    if block.air:
        label(ax, x, z + per_kn * block.buoyancy, "U", va="bottom", color=style.UPLIFT, bold=True)
    if tipped:
        hinges(ax, [(block.length, 0)])


def _skeleton(ax: Canvas, skeleton: Skeleton) -> None:
    steel, span = skeleton.steel, length_of(skeleton)
    levels = np.append(0, steel.levels)
    joints = np.array([[(x, z) for z in levels] for x in (0, span)])  # upright: all three stood
    if skeleton.cladding:
        shapes(ax, [[*joints[0], *joints[1][::-1]]], "white")
    columns = [side[n : n + 2] for side in joints for n in range(len(steel.levels))]
    beams = [joints[:, n] for n in range(1, len(levels))]
    segments(ax, columns + beams, style.INK, 3.5)
    places = []
    for hinge in steel.hinges:
        if hinge.kind == "column":
            ends = joints[hinge.place, hinge.storey : hinge.storey + 2]
        else:
            ends = beams[hinge.storey]
        # Set in from the joint, to show which member yields.
        near, far = ends[hinge.end], ends[1 - hinge.end]
        places.append(near + 0.4 * (far - near) / np.linalg.norm(far - near))
    hinges(ax, places)
    if not steel.frame.fixed_base:
        pins = [[(x, 0), (x - 0.3, -0.5), (x + 0.3, -0.5)] for x in (0, span)]
        shapes(ax, pins, "white", style.INK)
