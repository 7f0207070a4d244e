"""The members of a frame: their stiffness, and their bending strength at each axial force."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, Values, finite, non_negative, positive, unwrap
from tsunami_lib.resistance.sections import BALANCED_SHARE, column_moment

CONCRETE_MODULUS = 2.2e7  # kN/m², a typical value. Stiffness orders the hinges; it sets no capacity
STEEL_MODULUS = 2.05e8  # kN/m²
# Where a column's parabola is sampled, as shares of b·D·Fc: closest where columns usually work.
_AXIAL_SHARES = (0.05, 0.1, 0.15, 0.2, 0.3, BALANCED_SHARE)


@dataclass(frozen=True)
class Member:
    """A column or beam that is elastic between two ends that can yield.

    `strength` is one moment in kN·m, or the corners (N in kN, M in kN·m) of a curve that arches
    from M = 0 in tension to M = 0 in compression. Compression is positive. Stiffnesses are EI in
    kN·m² and EA in kN; they decide the sway and the order of the hinges, but not the capacity.

    >>> Member(((-100.0, 0.0), (0.0, 50.0), (100.0, 0.0))).moment_at(40.0)
    30.0
    """

    strength: float | tuple[tuple[float, float], ...]
    bending_stiffness: float = 1e5
    axial_stiffness: float = 5e6

    def __post_init__(self) -> None:
        positive("bending_stiffness", self.bending_stiffness)
        positive("axial_stiffness", self.axial_stiffness)
        corners = finite("strength", self.strength)
        if corners.ndim == 0:
            object.__setattr__(self, "strength", float(positive("strength", corners)))
        elif _is_arch(corners):
            object.__setattr__(self, "strength", tuple(map(tuple, corners.tolist())))
        else:
            raise ValueError(
                "strength must be a moment, or corners (N, M) that arch from M = 0 in tension "
                f"to M = 0 in compression, but is {self.strength!r}"
            )

    def moment_at(self, axial: ArrayLike) -> Values:
        """The bending strength in kN·m under an axial force in kN."""
        slopes, intercepts = self.strength_lines()
        lines = intercepts + slopes * finite("axial", axial)[..., None]
        return unwrap(np.maximum(lines.min(axis=-1), 0.0))

    def strength_lines(self) -> tuple[Array, Array]:
        """Slopes and intercepts of the lines |M| ≤ intercept + slope·N that bound the strength."""
        if not isinstance(self.strength, tuple):
            return np.zeros(1), np.array([self.strength])
        axial, moment = np.array(self.strength).T
        slopes = np.diff(moment) / np.diff(axial)
        return slopes, moment[:-1] - slopes * axial[:-1]


def rc_column(
    *,
    bar_area_mm2: float,
    yield_n_mm2: float,
    width_mm: float,
    depth_mm: float,
    concrete_n_mm2: float,
) -> Member:
    """A reinforced concrete column: seven lines on or just inside the curve of `column_moment`.

    `bar_area_mm2` is that of the bars on the tension face. The curve has a re-entrant corner at
    N = 0, which no arch can follow, so the first chord runs on into tension. It reaches M = 0 at
    84 % of the pull that the formula allows.

    >>> column = rc_column(bar_area_mm2=1000, yield_n_mm2=400, width_mm=500, depth_mm=500,
    ...                    concrete_n_mm2=20)
    >>> round(column.moment_at(500.0), 1)
    272.5
    """

    def strength(axial: ArrayLike) -> Values:
        return column_moment(
            bar_area_mm2=positive("bar_area_mm2", bar_area_mm2),
            yield_n_mm2=yield_n_mm2,
            width_mm=width_mm,
            depth_mm=depth_mm,
            concrete_n_mm2=concrete_n_mm2,
            axial=axial,
        )

    unloaded, crushing = strength(0.0), width_mm * depth_mm * concrete_n_mm2 / 1e3
    axial = crushing * np.array(_AXIAL_SHARES)
    moments = np.asarray(strength(axial))
    pull = unloaded * axial[0] / (moments[0] - unloaded)
    squash = crushing + 2 * bar_area_mm2 * yield_n_mm2 / 1e3
    corners = ((-pull, 0.0), *zip(axial, moments, strict=True), (squash, 0.0))
    return Member(corners, *rc_stiffness(width_mm=width_mm, depth_mm=depth_mm))


def rc_stiffness(*, width_mm: float, depth_mm: float) -> tuple[float, float]:
    """EI in kN·m² and EA in kN of an uncracked concrete rectangle, for a `Member`.

    >>> [round(each) for each in rc_stiffness(width_mm=500, depth_mm=600)]
    [198000, 6600000]
    """
    depth = float(positive("depth_mm", depth_mm)) / 1e3
    axial = CONCRETE_MODULUS * float(positive("width_mm", width_mm)) / 1e3 * depth
    return axial * depth**2 / 12, axial


def plastic_moment(*, modulus_cm3: ArrayLike, yield_n_mm2: ArrayLike) -> Values:
    """Mp = Zp·σy in kN·m (NILIM Technical Note No. 636, section 6.5.2).

    >>> plastic_moment(modulus_cm3=960, yield_n_mm2=300)
    288.0
    """
    modulus = non_negative("modulus_cm3", modulus_cm3)
    return unwrap(modulus * positive("yield_n_mm2", yield_n_mm2) / 1e3)


def steel_member(
    *, modulus_cm3: float, depth_mm: float, yield_n_mm2: float, interaction: bool = True
) -> Member:
    """A steel section as two flanges `depth_mm` apart, for which M = Mp·(1 − |N|/Ny).

    Ny = 2·Mp/depth yields both flanges. Without `interaction` the strength is Mp throughout.

    >>> steel_member(modulus_cm3=960, depth_mm=400, yield_n_mm2=300).moment_at(720.0)
    144.0
    """
    modulus = float(positive("modulus_cm3", modulus_cm3))
    moment = plastic_moment(modulus_cm3=modulus, yield_n_mm2=yield_n_mm2)
    depth = float(positive("depth_mm", depth_mm)) / 1e3
    squash, axial = 2 * moment / depth, STEEL_MODULUS * 2 * modulus / 1e6 / depth
    curve = ((-squash, 0.0), (0.0, moment), (squash, 0.0))
    return Member(curve if interaction else moment, axial * depth**2 / 4, axial)


def _is_arch(corners: Array) -> bool:
    if corners.ndim != 2 or corners.shape[1] != 2 or len(corners) < 3:
        return False
    axial, moment = corners.T
    if (np.diff(axial) <= 0).any() or not axial[0] < 0 < axial[-1] or moment[0] or moment[-1]:
        return False
    return bool((np.diff(np.diff(moment) / np.diff(axial)) < 0).all())
