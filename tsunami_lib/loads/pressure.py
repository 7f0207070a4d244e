"""The design pressure and its integrals.

Source: NILIM Technical Note No. 673 (2012), section 1-4 (1), (2) and (7).
"""

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import RHO, Array, G, Values, at_most, non_negative, positive, unwrap

FAR_INLAND = 500.0  # m from the coast and from rivers


def depth_coefficient(
    shielded: ArrayLike = False, distance: ArrayLike = 0.0, accelerating_flow: ArrayLike = False
) -> Values:
    """The depth coefficient a of a site (table to equation 4.1).

    a = 3; 2 if `shielded`; 1.5 if the building also stands 500 m or more from the coast and rivers
    and nothing speeds the flow up. `distance` is in m. A structure on the side that the tsunami
    comes from is a shield only if it can be expected to weaken the tsunami.

    >>> depth_coefficient(shielded=True, distance=600.0)
    1.5
    >>> depth_coefficient(shielded=False, distance=600.0)
    3.0
    """
    far = non_negative("distance", distance) >= FAR_INLAND
    calm = far & ~_yes_or_no("accelerating_flow", accelerating_flow)
    return unwrap(np.where(_yes_or_no("shielded", shielded), np.where(calm, 1.5, 2.0), 3.0))


def depth_coefficient_reason(shielded: bool, distance: float, accelerating_flow: bool) -> str:
    """Why `depth_coefficient` gives what it does, in a sentence."""
    if not shielded:
        return "Nothing is expected to weaken the tsunami, and distance alone reduces nothing."
    if distance < FAR_INLAND:
        return "The building is shielded, but less than 500 m from the coast or a river."
    if accelerating_flow:
        return "The building is shielded and far inland, but the site speeds the flow up."
    return "The building is shielded, 500 m or more inland, and nothing speeds the flow up."


def load_height(depth: ArrayLike, a: ArrayLike) -> Values:
    """a·h in m: where the design pressure falls to zero. It is not a water level.

    >>> load_height(5.0, 3.0)
    15.0
    """
    return unwrap(non_negative("depth", depth) * positive("a", a))


def unit_weight(rho: ArrayLike = RHO, g: ArrayLike = G) -> Values:
    """ρ·g in kN/m³, from t/m³ and m/s².

    >>> unit_weight()
    9.8
    """
    return unwrap(positive("rho", rho) * positive("g", g))


def wave_pressure(
    z: ArrayLike, depth: ArrayLike, a: ArrayLike, *, rho: float = RHO, g: float = G
) -> Values:
    """q = ρg(ah − z) in kN/m² at height `z` m, and zero above ah (equation 4.1).

    >>> round(wave_pressure(0.0, depth=1.0, a=3.0), 1)
    29.4
    """
    head = np.maximum(load_height(depth, a) - non_negative("z", z), 0.0)
    return unwrap(unit_weight(rho, g) * head)


def wave_force(
    z1: ArrayLike,
    z2: ArrayLike,
    depth: ArrayLike,
    a: ArrayLike,
    width: ArrayLike,
    *,
    rho: float = RHO,
    g: float = G,
) -> Values:
    """Q = ½ρgB{z₂(2ah − z₂) − z₁(2ah − z₁)} in kN, between heights z₁ and z₂ m (equation 4.2).

    The limits are clipped to ah.

    >>> round(wave_force(0.0, 15.0, depth=5.0, a=3.0, width=20.0))
    22050
    """
    low, high, top = _loaded_span(z1, z2, depth, a)
    scale = unit_weight(rho, g) * non_negative("width", width)
    # Height times mean pressure: the same expression, with no cancellation on a thin strip.
    return unwrap((high - low) * (top - (low + high) / 2) * scale)


def wave_moment(
    z1: ArrayLike,
    z2: ArrayLike,
    depth: ArrayLike,
    a: ArrayLike,
    width: ArrayLike,
    *,
    rho: float = RHO,
    g: float = G,
) -> Values:
    """M = ρgB{ah(z₂² − z₁²)/2 − (z₂³ − z₁³)/3} in kN·m about the ground (as equation 1.8.3).

    The limits are clipped to ah.

    >>> round(wave_moment(0.0, 15.0, depth=5.0, a=3.0, width=20.0))
    110250
    """
    low, high, top = _loaded_span(z1, z2, depth, a)
    scale = unit_weight(rho, g) * non_negative("width", width)
    mean = top * (low + high) / 2 - (low * low + low * high + high * high) / 3
    return unwrap((high - low) * mean * scale)


def froude_number(velocity: ArrayLike, depth: ArrayLike, *, g: float = G) -> Values:
    """Fr = u/√(gh), from m/s and m (reference 3).

    >>> froude_number(7.0, 5.0)
    1.0
    """
    wave_speed = np.sqrt(positive("g", g) * positive("depth", depth))
    return unwrap(non_negative("velocity", velocity) / wave_speed)


def coefficient_from_froude(froude: ArrayLike, drag_coefficient: ArrayLike = 2.0) -> Values:
    """a = Fr·√Cd: the triangle whose force equals the drag. The kit's own derivation.

    >>> round(coefficient_from_froude(1.0), 2)
    1.41
    """
    drag = positive("drag_coefficient", drag_coefficient)
    return unwrap(non_negative("froude", froude) * np.sqrt(drag))


def specific_energy(depth: ArrayLike, froude: ArrayLike) -> Values:
    """E = h(1 + Fr²/2) in m: how high the flow would stand if brought to rest (reference 3).

    >>> specific_energy(5.0, 1.0)
    7.5
    """
    return unwrap(non_negative("depth", depth) * (1 + non_negative("froude", froude) ** 2 / 2))


def _loaded_span(
    z1: ArrayLike, z2: ArrayLike, depth: ArrayLike, a: ArrayLike
) -> tuple[Array, Array, Values]:
    low, high, top = non_negative("z1", z1), non_negative("z2", z2), load_height(depth, a)
    at_most("z1", low, "z2", high)
    return np.minimum(low, top), np.minimum(high, top), top


def _yes_or_no(name: str, value: ArrayLike) -> Values:
    # The text "no" is truthy, and would quietly halve a design load.
    array = np.asarray(value)
    if array.dtype.kind not in "biu" or not np.isin(array, (0, 1)).all():
        raise ValueError(f"{name} must be True or False, but is {value!r}")
    return array.astype(bool)
