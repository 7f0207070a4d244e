"""Columns and walls that the water strikes directly, and the shear strength of concrete members.

NILIM Technical Note No. 673 (2012), section 1-6, sets these checks but leaves the strengths to
Japan's ordinary design rules. The two shear formulas are those rules as commonly quoted; we have
not seen their official text. Sections are in mm and N/mm².
"""

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, Values, finite, fraction, non_negative, positive, unwrap

LEVER = 7 / 8  # the lever arm j, over the effective depth d
SHEAR_SPANS = (1.0, 3.0)  # the range of M/(Q·d) in Arakawa's formula
MOST_AXIAL = 0.4  # of Fc: more compression adds no shear strength


def fixed_end_moment(
    *, span: ArrayLike, loaded: ArrayLike, foot: ArrayLike, head: ArrayLike, width: ArrayLike
) -> Values:
    """M = b·c²{q₁(1/6 − r/6 + r²/20) + q₂(1/3 − r/2 + r²/5)} in kN·m, with r = c/l.

    It acts at the foot of a member `span` m long that is fixed at both ends. The pressure falls
    from `foot` to `head` kN/m² over the lowest `loaded` m, on a `width` in m.

    >>> round(fixed_end_moment(span=3, loaded=3, foot=40, head=40, width=1), 6)  # ql²/12
    30.0
    """
    c, r, q1, q2 = _strip(span, loaded, foot, head, width)
    return unwrap(c**2 * (q1 * (1 / 6 - r / 6 + r**2 / 20) + q2 * (1 / 3 - r / 2 + r**2 / 5)))


def fixed_end_shear(
    *, span: ArrayLike, loaded: ArrayLike, foot: ArrayLike, head: ArrayLike, width: ArrayLike
) -> Values:
    """Q = b·c{q₁(1/2 − r²/4 + r³/10) + q₂(1/2 − 3r²/4 + 2r³/5)} in kN, at the same foot.

    >>> round(fixed_end_shear(span=3, loaded=3, foot=40, head=40, width=1), 6)  # ql/2
    60.0
    """
    c, r, q1, q2 = _strip(span, loaded, foot, head, width)
    return unwrap(
        c * (q1 * (1 / 2 - r**2 / 4 + r**3 / 10) + q2 * (1 / 2 - 0.75 * r**2 + 0.4 * r**3))
    )


def sway_lost(*, load: ArrayLike, span: ArrayLike, strength: ArrayLike) -> Values:
    """ΔQ = 2(√m − √Mu)²/l in kN where m = P·l/4 passes Mu, and at most 2Mu/l.

    A column `span` m long that sways with a hinge at each end resists 2Mu/l. Under an even `load`
    of P kN on its own face, the upper hinge moves down the column, and it resists ΔQ less.

    >>> sway_lost(load=[100, 225], span=4, strength=100).tolist()
    [0.0, 12.5]
    """
    length, moment = positive("span", span), non_negative("strength", strength)
    excess = np.maximum(np.sqrt(non_negative("load", load) * length / 4) - np.sqrt(moment), 0.0)
    return unwrap(2 * np.minimum(excess**2, moment) / length)


def shear_strength(
    *,
    width_mm: ArrayLike,
    effective_depth_mm: ArrayLike,
    bar_area_mm2: ArrayLike,
    hoop_ratio: ArrayLike,
    yield_n_mm2: ArrayLike,
    concrete_n_mm2: ArrayLike,
    shear_span: ArrayLike,
    axial_n_mm2: ArrayLike = 0.0,
) -> Values:
    """Qsu = {0.053·pt^0.23·(Fc + 18)/(M/Qd + 0.12) + 0.85√(pw·σy) + 0.1σ₀}·b·j in kN.

    This is Arakawa's lower-bound formula for a beam or column. pt is the tension steel in per cent.
    `shear_span` is M/(Q·d), held between 1 and 3. σ₀ is negative in tension, and at most 0.4·Fc.

    >>> round(shear_strength(width_mm=500, effective_depth_mm=800, bar_area_mm2=4000,
    ...     hoop_ratio=0.01, yield_n_mm2=400, concrete_n_mm2=22, shear_span=2.0), 1)
    945.0
    """
    area = positive("width_mm", width_mm) * positive("effective_depth_mm", effective_depth_mm)
    concrete = positive("concrete_n_mm2", concrete_n_mm2)
    per_cent = 100 * non_negative("bar_area_mm2", bar_area_mm2) / area
    slenderness = np.clip(non_negative("shear_span", shear_span), *SHEAR_SPANS)
    stress = (
        0.053 * per_cent**0.23 * (concrete + 18) / (slenderness + 0.12)
        + 0.85 * np.sqrt(fraction("hoop_ratio", hoop_ratio) * positive("yield_n_mm2", yield_n_mm2))
        + 0.1 * np.minimum(finite("axial_n_mm2", axial_n_mm2), MOST_AXIAL * concrete)
    )
    return unwrap(np.maximum(stress, 0.0) * LEVER * area / 1e3)


def wall_shear_strength(*, effective_depth_mm: ArrayLike, concrete_n_mm2: ArrayLike) -> Values:
    """Qa = 1.5·min(Fc/30, 0.49 + Fc/100)·j in kN on each metre of a wall, out of its plane.

    Section 1-6 holds a wall to the concrete's short-term allowable shear stress.

    >>> round(wall_shear_strength(effective_depth_mm=160, concrete_n_mm2=24), 1)
    153.3
    """
    concrete = positive("concrete_n_mm2", concrete_n_mm2)
    allowable = 1.5 * np.minimum(concrete / 30, 0.49 + concrete / 100)
    return unwrap(allowable * LEVER * positive("effective_depth_mm", effective_depth_mm))


def _strip(
    span: ArrayLike, loaded: ArrayLike, foot: ArrayLike, head: ArrayLike, width: ArrayLike
) -> tuple[Array, Array, Array, Array]:
    length, breadth = non_negative("loaded", loaded), non_negative("width", width)
    share = fraction("loaded / span", length / positive("span", span))
    return length, share, breadth * non_negative("foot", foot), breadth * non_negative("head", head)
