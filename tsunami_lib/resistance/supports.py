"""How a building's weight and overturning moment reach its supports, and what they can take.

NILIM Technical Note No. 674 (2012), section 6.5.3, steps 9 to 11, sets these checks without
formulas. Those here are the kit's own.
"""

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, Values, finite, non_negative, positive, unwrap, whole


def tributary_shares(bays: int) -> Array:
    """Each column line's share of the floor. The outer lines take half a bay.

    >>> tributary_shares(2).tolist()
    [0.25, 0.5, 0.25]
    """
    shares = np.ones(int(whole("bays", bays)) + 1) / bays
    shares[[0, -1]] /= 2
    return shares


def floor_shares(lines: Array, lengths: Array) -> Array:
    """[floor, line]: each line's share of floors `lengths` m long, centred on x = 0.

    `lines` are evenly spaced places in m. A load between two lines divides by the lever rule, and
    one beyond the last goes to the last.

    >>> floor_shares(np.array([-6.0, 0.0, 6.0]), np.array([12.0, 6.0])).tolist()
    [[0.25, 0.5, 0.25], [0.125, 0.75, 0.125]]
    """
    span, length = lines[1] - lines[0], lengths[:, None]

    def passed_on(x: Array) -> Array:
        """Of a unit load on everything up to x, what each bay gives to the lines after it."""
        reach = x - lines[:-1]
        return np.clip(reach, 0, span) ** 2 / (2 * span) + np.maximum(reach - span, 0)

    after = (passed_on(length / 2) - passed_on(-length / 2)) / length
    return np.maximum(-np.diff(after, prepend=1.0, append=0.0), 0.0)


def two_way_area(span: ArrayLike, spacing: ArrayLike) -> Values:
    """A = s(2l − s)/4 in m², with s at most l: what a slab on one side gives a girder l m long.

    The slab is `spacing` m wide, and divides along lines at 45° from its corners.

    >>> two_way_area(6.0, 4.0)
    8.0
    """
    length = positive("span", span)
    width = np.minimum(positive("spacing", spacing), length)
    return unwrap(width * (2 * length - width) / 4)


def lever_shares(bays: int) -> Array:
    """k = x·L/Σx² for each column line, upstream first, x being measured from the middle.

    With plane sections, an overturning moment M adds k·M/L to the line. That is exact for one bay.
    With more bays it is too low at the edges, so the design check analyses the frame.

    >>> lever_shares(2).tolist()
    [-1.0, 0.0, 1.0]
    """
    x = np.linspace(-0.5, 0.5, int(whole("bays", bays)) + 1)
    return x / (x @ x)


def support_force(
    *,
    net_weight: ArrayLike,
    share: ArrayLike,
    moment: ArrayLike,
    lever_share: ArrayLike,
    length: ArrayLike,
    frames: ArrayLike,
) -> Values:
    """R = t·(W − U) + k·M/(m·L) in kN at one column, compression positive.

    t is its `share` of the floor and k its line's `lever_share`. The m `frames` side by side take
    equal parts of the `moment`. L is the `length` in m along the flow.

    >>> support_force(net_weight=800, share=0.25, moment=6000, lever_share=-1, length=10, frames=2)
    -100.0
    """
    from_weight = non_negative("share", share) * finite("net_weight", net_weight)
    couple = non_negative("moment", moment) / positive("length", length)
    per_frame = finite("lever_share", lever_share) / positive("frames", frames)
    return unwrap(from_weight + couple * per_frame)


def edge_pressure(
    *, vertical: ArrayLike, moment: ArrayLike, length: ArrayLike, width: ArrayLike
) -> Values:
    """p = N/(B·L) + 6M/(B·L²) in kN/m² at an edge of a raft `length` m along the flow.

    >>> edge_pressure(vertical=6000, moment=5000, length=10, width=20)
    45.0
    """
    along = positive("length", length)
    bending = 6 * non_negative("moment", moment) / along
    return unwrap((finite("vertical", vertical) + bending) / (along * positive("width", width)))


def pile_moment_strength(
    *,
    axial: ArrayLike,
    moment: ArrayLike,
    tensile: ArrayLike,
    crushing: ArrayLike,
    diameter: ArrayLike,
) -> Values:
    """Mu = M₀(1 + N/Nt) in tension and (M₀ + N·D/4)(1 − N/Nc) in compression, in kN·m.

    M₀ is the `moment` at N = 0, Nt the `tensile` and Nc the `crushing` strength of a concrete pile
    D m across. The straight line is inside any real N–M curve. A lever of D/4 is on the low side:
    a plain round section has about 0.4·D. Mu is never below zero.

    >>> pile = dict(moment=50, tensile=400, crushing=2000, diameter=0.4)
    >>> pile_moment_strength(axial=[-200, 500], **pile).tolist()
    [25.0, 75.0]
    """
    force, unloaded = finite("axial", axial), non_negative("moment", moment)
    pulled = unloaded * (1 + force / positive("tensile", tensile))
    pushed = (unloaded + force * positive("diameter", diameter) / 4) * (
        1 - force / positive("crushing", crushing)
    )
    return unwrap(np.maximum(np.where(force < 0, pulled, pushed), 0.0))


def pile_shear_strength(*, axial: ArrayLike, shear: ArrayLike, tensile: ArrayLike) -> Values:
    """Qsu = Q₀·min(1, 1 + N/Nt) in kN: the `shear` strength Q₀ at N = 0, reduced by tension.

    >>> pile_shear_strength(axial=-100, shear=160, tensile=400)
    120.0
    """
    left = np.clip(1 + finite("axial", axial) / positive("tensile", tensile), 0.0, 1.0)
    return unwrap(non_negative("shear", shear) * left)


def continuous_beam(turning: Array, restraint: float = 0.0) -> tuple[Array, Array]:
    """The moments at the left and right end of each equal span of a beam on pins.

    `turning` is the moment applied at each support, along its last axis. All are clockwise.
    `restraint` is the EI/l of a column on each support, over that of a span.

    >>> [each.round(6).tolist() for each in continuous_beam(np.array([100.0, 100.0, 100.0]))]
    [[100.0, 50.0], [50.0, 100.0]]
    """
    count = turning.shape[-1]
    stiffness = 4 * np.eye(count) + np.eye(count, k=1) + np.eye(count, k=-1)
    stiffness[0, 0] = stiffness[-1, -1] = 2
    turns = turning @ np.linalg.inv(stiffness + 2 * restraint * np.eye(count))
    left, right = turns[..., :-1], turns[..., 1:]
    return 2 * left + right, left + 2 * right


def beam_reactions(turning: Array, span: float) -> Array:
    """The push in kN on each support of that beam, whose spans are `span` m long.

    >>> beam_reactions(np.array([100.0, 100.0, 100.0]), 6.0).round(6).tolist()[::2]
    [-25.0, 25.0]
    """
    return -np.diff(sum(continuous_beam(turning)) / span, prepend=0.0, append=0.0)


def loaded_beam(
    loads: Array, span: float, places: Array, restraint: float = 0.0
) -> tuple[Array, Array]:
    """The sagging moment in kN·m and the shear in kN, as [..., span, place], of that beam.

    `loads` push up, in kN/m at each support, and vary evenly between. `places` run from 0 to 1.

    >>> moments, shears = loaded_beam(np.full(3, 8.0), 5.0, np.array([1.0]))  # wl²/8 and 5wl/8
    >>> moments[0].round(6).tolist(), shears[0].round(6).tolist()
    ([25.0], [-25.0])
    """
    first, last = loads[..., :-1], loads[..., 1:]
    near, far = span**2 * (3 * first + 2 * last) / 60, -(span**2) * (2 * first + 3 * last) / 60
    unbalanced = np.insert(near, near.shape[-1], 0, axis=-1) + np.insert(far, 0, 0, axis=-1)
    left, right = continuous_beam(-unbalanced, restraint)
    left, right, first, last = (each[..., None] for each in (left + near, right + far, first, last))
    x = places
    free = span**2 * x * (1 - x) * (first * (2 - x) + last * (1 + x)) / 6
    free_shear = span * (first * (2 - 6 * x + 3 * x**2) + last * (1 - 3 * x**2)) / 6
    return left * (1 - x) - right * x - free, (left + right) / span + free_shear
