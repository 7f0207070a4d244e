"""Where the columns stand, and the share of each floor that each one carries.

The grid is that of 1F. Storeys are centred on one another, and a set-back drops whole bays from
both ends, to the nearest line. What overhangs is carried by the outer columns.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from tsunami_lib.design.model import Building, Direction, across, along
from tsunami_lib.inputs import Array
from tsunami_lib.resistance.hinges import Flags
from tsunami_lib.resistance.supports import floor_shares


@dataclass(frozen=True, eq=False)
class Axis:
    """The lines of columns along one direction. Arrays have a row for each storey."""

    lengths: Array  # of each storey, in m
    first: NDArray[np.int_]  # how many lines it leaves out at each end
    bays: NDArray[np.int_]
    spans: Array  # between its own columns, in m
    present: Flags  # [storey, line]
    shares: Array  # [storey, line]: of its floor

    @property
    def off_grid(self) -> Flags:
        """The storeys whose columns do not all stand on those of 1F, or that overhang them."""
        return np.abs(self.lengths - self.bays * self.spans[0]) > 0.1


@dataclass(frozen=True, eq=False)
class Grid:
    """Seen from one direction. A frame runs along the flow, and frames that are alike are one kind.

    Arrays of three axes are [storey, kind, line], with the upstream line first.
    """

    along: Axis
    across: Axis
    counts: Array  # frames of each kind
    outer: Flags  # [storey, kind]: whether the frame is at the side of that storey
    present: Flags
    shares: Array


def axis(building: Building, direction: Direction) -> Axis:
    lengths = tuple(along(storey, "length", direction) for storey in building.storey)
    return _axis(lengths, along(building.structure, "bays", direction), len(building.ordinary))


@lru_cache(maxsize=4)
def _axis(storeys: tuple[float, ...], bays: int, ordinary: int) -> Axis:
    lengths = np.array(storeys)
    framed, span = np.minimum.accumulate(lengths), lengths[0] / bays
    framed[ordinary:] = framed[ordinary - 1]  # a penthouse is only a load on the roof
    first = np.minimum(np.rint((lengths[0] - framed) / (2 * span)), (bays - 1) // 2).astype(int)
    lines, shares = np.arange(bays + 1), np.zeros((len(lengths), bays + 1))
    for dropped in set(first.tolist()):
        rows, kept = first == dropped, slice(dropped, bays + 1 - dropped)
        shares[rows, kept] = floor_shares((lines[kept] - bays / 2) * span, lengths[rows])
    present = np.minimum(lines, bays - lines) >= first[:, None]
    return Axis(lengths, first, bays - 2 * first, framed / (bays - 2 * first), present, shares)


def grid(building: Building, direction: Direction) -> Grid:
    return _grid(axis(building, direction), axis(building, across(direction)))


@lru_cache(maxsize=4)
def _grid(lines: Axis, frames: Axis) -> Grid:
    places = np.arange(frames.present.shape[1])
    outer = np.minimum(places, places[::-1]) == frames.first[:, None]
    traits = np.vstack([frames.shares.round(9), frames.present, outer]).T.tolist()
    kinds: dict[tuple[float, ...], list[int]] = {}
    for frame, trait in enumerate(traits):
        kinds.setdefault(tuple(trait), []).append(frame)
    picked = [alike[0] for alike in kinds.values()]
    return Grid(
        lines,
        frames,
        np.array([len(alike) for alike in kinds.values()], dtype=float),
        outer[:, picked],
        frames.present[:, picked, None] & lines.present[:, None],
        frames.shares[:, picked, None] * lines.shares[:, None],
    )
