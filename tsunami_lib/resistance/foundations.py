"""What holds a building down and in place: its weight, friction and piles.

Sources: NILIM Technical Note No. 673 (2012), section 1-8 and reference 4; for skin friction,
NILIM Technical Note No. 636 (2011), section 6.5.1.2.
"""

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Values, non_negative, positive, unwrap

LONG_PILE = 3.0  # βL from which Chang's solution holds, as commonly quoted
SKIN_FRICTION = 2.0  # kN/m² for each blow of the N-value: a driven pile in sand


def net_weight(weight: ArrayLike, buoyancy: ArrayLike) -> Values:
    """W − U in kN. It is negative when the building would float but for its piles.

    >>> net_weight(1000.0, 1200.0)
    -200.0
    """
    return unwrap(non_negative("weight", weight) - non_negative("buoyancy", buoyancy))


def weight_moment(*, weight: ArrayLike, buoyancy: ArrayLike, length: ArrayLike) -> Values:
    """Mb = (W − U)·D/2 in kN·m about the downstream edge (equation 1.8.2).

    `length` is D, in m along the flow. Buoyancy beyond the weight helps to overturn: Mb < 0.

    >>> round(weight_moment(weight=1560.0, buoyancy=846.7, length=4.0), 1)
    1426.6
    """
    return unwrap(net_weight(weight, buoyancy) * positive("length", length) / 2)


def pile_moment(*, count: ArrayLike, pull_out: ArrayLike, lever: ArrayLike) -> Values:
    """Mp = nt·Pt·de in kN·m, from `count` piles `lever` m from the pivot (equation 1.8.1).

    >>> pile_moment(count=12, pull_out=350.0, lever=3.5)
    14700.0
    """
    force = non_negative("count", count) * non_negative("pull_out", pull_out)
    return unwrap(force * non_negative("lever", lever))


def overturning_resistance(
    *,
    weight: ArrayLike,
    buoyancy: ArrayLike,
    length: ArrayLike,
    count: ArrayLike = 0,
    pull_out: ArrayLike = 0.0,
    lever: ArrayLike = 0.0,
) -> Values:
    """Mr = (W − U)·D/2 + nt·Pt·de in kN·m, and never below zero. A spread footing has no piles.

    >>> round(overturning_resistance(weight=1560.0, buoyancy=846.7, length=4.0,
    ...                              count=12, pull_out=139.7, lever=3.5))
    7294
    """
    from_weight = weight_moment(weight=weight, buoyancy=buoyancy, length=length)
    from_piles = pile_moment(count=count, pull_out=pull_out, lever=lever)
    return unwrap(np.maximum(from_weight + from_piles, 0.0))


def friction_resistance(*, weight: ArrayLike, buoyancy: ArrayLike, friction: ArrayLike) -> Values:
    """μ·(W − U) in kN against the sliding of a spread footing, and zero once it floats.

    >>> friction_resistance(weight=1000.0, buoyancy=400.0, friction=0.5)
    300.0
    """
    pressing = np.maximum(net_weight(weight, buoyancy), 0.0)
    return unwrap(non_negative("friction", friction) * pressing)


def pile_sliding_resistance(
    *, count: ArrayLike, shear_strength: ArrayLike, bending_shear: ArrayLike
) -> Values:
    """Qpu = n·min(Qsu, Qmu) in kN (equation 1.8.4).

    `bending_shear` is Qmu, the shear in kN at which one pile's head reaches its ultimate moment.

    >>> pile_sliding_resistance(count=32, shear_strength=157.0, bending_shear=83.0)
    2656.0
    """
    each = np.minimum(
        non_negative("shear_strength", shear_strength), non_negative("bending_shear", bending_shear)
    )
    return unwrap(non_negative("count", count) * each)


def pile_pull_out(
    *,
    n_value: ArrayLike,
    length: ArrayLike,
    perimeter: ArrayLike,
    self_weight: ArrayLike = 0.0,
    tensile_strength: ArrayLike | None = None,
) -> Values:
    """Pt = min(2N·L·φ + Wp, tensile strength) in kN, for one driven pile in sand.

    `n_value` is the mean blow count of the standard penetration test; `length` and `perimeter` are
    in m. With no `tensile_strength` the pile is taken not to break.

    >>> round(pile_pull_out(n_value=10, length=7.0, perimeter=0.94, self_weight=8.06), 1)
    139.7
    >>> pile_pull_out(n_value=21, length=10.0, perimeter=0.94, tensile_strength=350.0)
    350.0
    """
    skin = positive("length", length) * positive("perimeter", perimeter)
    held = SKIN_FRICTION * non_negative("n_value", n_value) * skin
    held = held + non_negative("self_weight", self_weight)
    if tensile_strength is None:
        return unwrap(held)
    return unwrap(np.minimum(held, non_negative("tensile_strength", tensile_strength)))


def chang_beta(*, subgrade: ArrayLike, diameter: ArrayLike, stiffness: ArrayLike) -> Values:
    """β = (kh·D/(4EI))^¼ in 1/m, for a long pile on elastic soil (Chang's solution).

    `subgrade` is kh in kN/m³, `diameter` D in m, and `stiffness` EI in kN·m².

    >>> chang_beta(subgrade=20000.0, diameter=0.5, stiffness=40000.0)
    0.5
    """
    spring = positive("subgrade", subgrade) * positive("diameter", diameter)
    return unwrap((spring / (4 * positive("stiffness", stiffness))) ** 0.25)


def pile_head_moment(*, shear: ArrayLike, beta: ArrayLike) -> Values:
    """M = Q/(2β) in kN·m at the fixed head of a long pile that carries `shear` kN.

    >>> pile_head_moment(shear=100.0, beta=0.5)
    100.0
    """
    return unwrap(non_negative("shear", shear) / (2 * positive("beta", beta)))


def pile_bending_shear(*, moment: ArrayLike, beta: ArrayLike) -> Values:
    """Qmu in kN: the shear at which `pile_head_moment` reaches the ultimate `moment` in kN·m.

    >>> pile_bending_shear(moment=50.0, beta=0.8)
    80.0
    """
    return unwrap(non_negative("moment", moment) / pile_head_moment(shear=1.0, beta=beta))
