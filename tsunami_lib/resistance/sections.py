"""Ultimate strengths of reinforced concrete sections.

Source: Kabeyasawa, Fukuyama and Okuda, equations 1 and 2. Sections are in mm and N/mm².
"""

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Values, at_most, finite, non_negative, positive, unwrap

# Nominal areas of Japanese deformed bars, in mm².
BAR_AREA_MM2 = {"D10": 71.33, "D13": 126.7, "D16": 198.6, "D19": 286.5, "D22": 387.1, "D25": 506.7}
BALANCED_SHARE = 0.4  # of b·D·Fc: above it, the concrete crushes before the tension bars yield


def round_bar_area_mm2(diameter_mm: ArrayLike) -> Values:
    """πφ²/4.

    >>> round(round_bar_area_mm2(22), 1)
    380.1
    """
    return unwrap(np.pi * positive("diameter_mm", diameter_mm) ** 2 / 4)


def beam_moment(
    *, bar_area_mm2: ArrayLike, yield_n_mm2: ArrayLike, effective_depth_mm: ArrayLike
) -> Values:
    """Mu = 0.9·at·σy·d in kN·m, for a beam, slab or wall; at is the area of the tension bars.

    >>> round(beam_moment(bar_area_mm2=1000, yield_n_mm2=400, effective_depth_mm=500), 1)
    180.0
    """
    lever = 0.9 * positive("effective_depth_mm", effective_depth_mm)
    return unwrap(_bar_force(bar_area_mm2, yield_n_mm2) * lever / 1e6)


def column_moment(
    *,
    bar_area_mm2: ArrayLike,
    yield_n_mm2: ArrayLike,
    width_mm: ArrayLike,
    depth_mm: ArrayLike,
    concrete_n_mm2: ArrayLike,
    axial: ArrayLike,
    total_bar_area_mm2: ArrayLike | None = None,
) -> Values:
    """A column's Mu in kN·m under `axial`, N in kN with compression positive. Never below zero.

    N < 0:              Mu = 0.8·at·σy·D + 0.4·N·D
    0 ≤ N ≤ 0.4·b·D·Fc: Mu = 0.8·at·σy·D + 0.5·N·D·(1 − N/(b·D·Fc))
    above that:         Mu = (0.8·at·σy·D + 0.12·b·D²·Fc)·(Nmax − N)/(Nmax − 0.4·b·D·Fc)

    Nmax = b·D·Fc + ag·σy. All the bars, ag, are 2·at unless given: the least that a symmetrical
    column has. The source prints only the parabola. The two straight branches are those of Japan's
    standard commentary on structural design, as commonly quoted.

    >>> column_moment(bar_area_mm2=1000, yield_n_mm2=400, width_mm=500, depth_mm=500,
    ...               concrete_n_mm2=20, axial=[-500, 500, 3900]).round(1).tolist()
    [60.0, 272.5, 230.0]
    """
    depth, newtons = positive("depth_mm", depth_mm), finite("axial", axial) * 1e3
    crushing = positive("width_mm", width_mm) * depth * positive("concrete_n_mm2", concrete_n_mm2)
    bars = _bar_force(bar_area_mm2, yield_n_mm2)
    all_bars = 2 * bars
    if total_bar_area_mm2 is not None:
        total = non_negative("total_bar_area_mm2", total_bar_area_mm2)
        at_most("bar_area_mm2", bar_area_mm2, "total_bar_area_mm2", total)
        all_bars = _bar_force(total, yield_n_mm2)
    balanced, squash = BALANCED_SHARE * crushing, crushing + all_bars
    light = np.clip(newtons, 0.0, balanced)
    force = 0.8 * bars + 0.4 * np.minimum(newtons, 0.0) + 0.5 * light * (1 - light / crushing)
    left = np.clip((squash - newtons) / (squash - balanced), 0.0, 1.0)
    return unwrap(np.maximum(force, 0.0) * depth * left / 1e6)


def _bar_force(bar_area_mm2: ArrayLike, yield_n_mm2: ArrayLike) -> Values:
    return non_negative("bar_area_mm2", bar_area_mm2) * positive("yield_n_mm2", yield_n_mm2)
