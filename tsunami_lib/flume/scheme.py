"""First-order finite volumes for shallow water, with the HLL flux, in one dimension or two.

Water and momentum only pass from a cell to its neighbour, so none is lost. A wall is a mirror: the
solid cell beside it holds the same depth and the opposite velocity.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tsunami_lib.inputs import Array

COURANT = 0.9  # a step takes at most this share of a cell's water, so no depth goes negative
MOST_CELLS = 200_000
MOST_WORK = 1e9  # cells times steps: a minute or two
_STEP_COST = 1000  # cells that take as long as the overhead of one step
_FILM = 1e-12  # of the greatest depth. Thinner water has no velocity of its own


class Step(NamedTuple):
    time: float  # at its end
    state: Array  # the depth, then the velocity along each axis
    push: float  # on the solid cells along the first axis, over the density


def flux(state: Array, axis: int, stride: int, g: float) -> tuple[Array, float]:
    """What passes each face in unit time, and the fastest wave. Neighbours lie `stride` apart.

    With U = (h, hu), F = (hu, hu² + gh²/2), and S⁻ ≤ 0 ≤ S⁺ bounding u ± √(gh) in the two cells,
    the flux is {S⁺(F_left − S⁻U_left) − S⁻(F_right − S⁺U_right)}/(S⁺ − S⁻). The water takes its
    sideways velocity with it, so that streams slide past each other without friction.

    >>> flux(np.array([[2.0, 2.0], [3.0, 3.0]]), 0, 1, 9.8)[0].ravel().round(9).tolist()
    [6.0, 37.6]
    """
    depth, velocity = state[0], state[1 + axis]
    wave = np.sqrt(g * depth)
    back, forth = np.minimum(velocity - wave, 0), np.maximum(velocity + wave, 0)
    back = np.minimum(back[:-stride], back[stride:])
    forth = np.maximum(forth[:-stride], forth[stride:])
    held = np.array([depth, depth * velocity])
    carried = held * velocity
    carried[1] += g / 2 * depth**2
    passing = forth * (carried[:, :-stride] - back * held[:, :-stride])
    passing -= back * (carried[:, stride:] - forth * held[:, stride:])
    passing /= np.maximum(forth - back, 1e-300)  # two dry cells pass nothing
    rows = [passing[0]] + [
        passing[1]
        if index == axis
        else passing[0] * np.where(passing[0] > 0, v[:-stride], v[stride:])
        for index, v in enumerate(state[1:])
    ]
    return np.array(rows), max(forth.max(), -back.min())


def refuse_if_large(counts: Sequence[float], width: float, speed: float, duration: float) -> None:
    """Before anything is computed. `speed` bounds the waves, and `width` is that of a cell."""
    cells = math.prod(counts)
    if cells > MOST_CELLS:
        raise ValueError(f"a run may have {MOST_CELLS:,} cells, but this one has {cells:.6g}")
    steps = duration * len(counts) * speed / (COURANT * width) if width else math.inf
    if (cells + _STEP_COST) * steps > MOST_WORK:
        raise ValueError(
            f"(cells + {_STEP_COST}) × steps must not exceed {MOST_WORK:.0e}, but {cells:.0f} "
            f"cells may need {steps:.2g} steps: shorten the duration, or use larger cells"
        )


def march(
    start: Array, widths: Sequence[Array], solid: NDArray[np.bool_], duration: float, g: float
) -> Iterator[Step]:
    """Every step of U ← U − Δt·Σ(flux out − flux in)/Δx, within walls on every side.

    `start` is a state, and `widths` lists the cells' widths along each axis. A `solid` block must
    be two cells thick or more, since each of its faces needs a mirror cell.
    """
    wet = np.pad(~solid, 1)
    inner = (slice(None), *[slice(1, -1)] * wet.ndim)
    state = np.pad(start, [(0, 0), *[(1, 1)] * wet.ndim]).reshape(len(start), -1)
    sizes = np.meshgrid(*(np.pad(each, 1, "edge") for each in widths), indexing="ij")
    per_width, areas = [(wet / size).ravel() for size in sizes], np.prod(sizes, axis=0).ravel()
    strides = [math.prod(wet.shape[axis + 1 :]) for axis in range(wet.ndim)]
    mirrors = [_mirrors(wet.ravel(), stride) for stride in strides]
    # The faces of the solid block across the first axis, each with its signed width.
    block, (mirror, source) = np.pad(solid, 1).ravel(), mirrors[0]
    faces = np.minimum(mirror, source)[block[mirror]]
    spans = (np.sign(mirror - source) * areas[source] * per_width[0][source])[block[mirror]]
    time, film = 0.0, _FILM * start[0].max()

    while time < duration:
        rates, crossings, push = np.zeros_like(state), 0.0, 0.0
        for axis, (stride, (mirror, source)) in enumerate(zip(strides, mirrors, strict=True)):
            state[:, mirror] = state[:, source]
            state[1 + axis, mirror] *= -1
            passing, fastest = flux(state, axis, stride, g)
            state[:, mirror] = 0
            gained = passing[:, :-stride] - passing[:, stride:]
            rates[:, stride:-stride] += gained * per_width[axis][stride:-stride]
            crossings += fastest / widths[axis].min()
            if axis == 0:
                push = float(passing[1, faces] @ spans)
        last = crossings * (duration - time) <= COURANT
        step = duration - time if last else COURANT / crossings
        time = duration if last else time + step
        state[1:] *= state[0]
        state += step * rates
        state[1:] *= (state[0] > film) / np.maximum(state[0], max(film, 1e-300))
        yield Step(time, state.reshape(-1, *wet.shape)[inner].copy(), push)


def _mirrors(wet: NDArray[np.bool_], stride: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The solid cells that touch water along an axis, and the cell that each one touches."""
    (before,) = np.nonzero(wet[:-stride] != wet[stride:])
    after = before + stride
    return np.where(wet[before], after, before), np.where(wet[before], before, after)
