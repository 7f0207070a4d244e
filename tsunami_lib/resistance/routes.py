"""Storey capacity of reinforced concrete from the areas of its walls and columns.

Source: NILIM Technical Note No. 673 (2012), section 1-7. It names α and Ai without giving them;
they follow summaries of the Building Standard Law, not its text.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, Values, non_negative, positive, unwrap


@dataclass(frozen=True)
class Route:
    wall_stress: float  # N/mm²
    column_stress: float  # N/mm²
    seismic_share: float  # of Z·W·Ai, which Qu must reach
    height_limit: float  # m


ROUTES = {
    "1": Route(2.5, 0.7, 1.0, 20.0),
    "2-1": Route(2.5, 0.7, 0.75, 31.0),
    "2-2": Route(1.35, 1.35, 0.75, 31.0),
}
_PERIOD_PER_METRE = {"rc": 0.02, "steel": 0.03}  # s/m


@dataclass(frozen=True)
class RouteCheck:
    """The result of `route_check`. Forces are in kN, from the ground up."""

    route: str
    capacities: tuple[float, ...]  # Qu
    required: tuple[float, ...]  # the route's share of Z·W·Ai
    height: float  # m

    @property
    def unmet(self) -> tuple[str, ...]:
        """A sentence for each condition that the building fails."""
        limit, reasons = ROUTES[self.route].height_limit, []
        if self.height > limit + 1e-9:
            reasons.append(
                f"Route {self.route} is for buildings up to {limit:g} m high, "
                f"and this one is {self.height:g} m."
            )
        short = np.flatnonzero(np.less(self.capacities, self.required))
        if short.size:
            first = short[0]
            more = f" In all, {short.size} storeys fall short." if short.size > 1 else ""
            reasons.append(
                f"Route {self.route} asks {self.required[first]:.0f} kN of storey {first + 1} "
                f"for earthquakes, and it has {self.capacities[first]:.0f} kN.{more}"
            )
        return tuple(reasons)

    @property
    def applies(self) -> bool:
        """Whether the conditions on height and strength hold. The routes have others besides."""
        return not self.unmet


def concrete_factor(concrete_n_mm2: ArrayLike) -> Values:
    """α = √(Fc/18), kept between 1 and √2.

    >>> round(concrete_factor(24), 3)
    1.155
    """
    return unwrap(np.sqrt(np.clip(positive("concrete_n_mm2", concrete_n_mm2) / 18, 1, 2)))


def route_capacity(
    route: str, *, wall_area: ArrayLike, column_area: ArrayLike, concrete_n_mm2: ArrayLike
) -> Values:
    """Qu in kN: 2.5αAw + 0.7αAc on routes "1" and "2-1", and 1.35α(Aw + Ac) on route "2-2".

    The areas are in m², in plan: `wall_area` of the bearing walls that run along the load, and
    `column_area` of the columns and the other walls.

    >>> route_capacity("1", wall_area=2.0, column_area=5.0, concrete_n_mm2=18)
    8500.0
    """
    rule = _route(route)
    walls = rule.wall_stress * non_negative("wall_area", wall_area)
    columns = rule.column_stress * non_negative("column_area", column_area)
    return unwrap(1e3 * concrete_factor(concrete_n_mm2) * (walls + columns))


def storey_stiffness(*, wall_area: ArrayLike, column_area: ArrayLike, height: ArrayLike) -> Values:
    """(2.5Aw + 0.7Ac)/H: the kit's measure for comparing storeys, with route 1's own weights.

    >>> storey_stiffness(wall_area=2.0, column_area=10.0, height=4.0)
    3.0
    """
    rule = ROUTES["1"]
    walls = rule.wall_stress * non_negative("wall_area", wall_area)
    columns = rule.column_stress * non_negative("column_area", column_area)
    return unwrap((walls + columns) / positive("height", height))


def natural_period(height: ArrayLike, material: str = "rc") -> Values:
    """T = 0.02·H for "rc" and 0.03·H for "steel", in s from m.

    >>> natural_period(20.0)
    0.4
    """
    if material not in _PERIOD_PER_METRE:
        raise ValueError(f"material must be rc or steel, but is {material!r}")
    return unwrap(_PERIOD_PER_METRE[material] * positive("height", height))


def carried_weights(weights: ArrayLike) -> Array:
    """W in kN: what each storey carries, from the weight at the top of each, from the ground up."""
    floors = positive("weights", weights)
    if floors.ndim != 1 or not floors.size:
        raise ValueError(f"weights must list one or more floor weights, but is {weights!r}")
    return np.cumsum(floors[::-1])[::-1]


def shear_distribution(weights: ArrayLike, period: float) -> Array:
    """Ai = 1 + (1/√αi − αi)·2T/(1 + 3T), αi being the share of the weight that storey i carries.

    >>> shear_distribution([100, 100, 100, 100], 0.5).round(2).tolist()
    [1.0, 1.16, 1.37, 1.7]
    """
    carried, seconds = carried_weights(weights), positive("period", period)
    share = carried / carried[0]
    return 1 + (1 / np.sqrt(share) - share) * 2 * seconds / (1 + 3 * seconds)


def seismic_shears(weights: ArrayLike, period: float, zone: float = 1.0) -> Array:
    """Z·W·Ai in kN for each storey, from the ground up."""
    return positive("zone", zone) * carried_weights(weights) * shear_distribution(weights, period)


def seismic_floor_forces(weights: ArrayLike, period: float) -> Array:
    """The floor forces in kN that give the shears W·Ai: an earthquake's shape, for a pushover.

    >>> seismic_floor_forces([100, 100, 100, 100], 0.5).round().tolist()
    [51.0, 75.0, 103.0, 170.0]
    """
    return -np.diff(seismic_shears(weights, period), append=0.0)


def route_check(
    route: str,
    *,
    heights: ArrayLike,
    weights: ArrayLike,
    wall_area: ArrayLike,
    column_area: ArrayLike,
    concrete_n_mm2: ArrayLike,
    zone: float = 1.0,
) -> RouteCheck:
    """Each storey's Qu, and whether the building may use the route at all.

    Route 1 needs Qu ≥ Z·W·Ai and 20 m at most; route 2 needs Qu ≥ 0.75·Z·W·Ai and 31 m at most.
    `heights` (m) and `weights` (kN) list the storeys from the ground up. The areas and the
    concrete are one value for all storeys, or one for each.

    >>> route_check("1", heights=[3.5] * 2, weights=[4000] * 2, wall_area=2.0, column_area=5.0,
    ...             concrete_n_mm2=18).applies
    True
    """
    storeys = positive("heights", heights)
    if storeys.shape != carried_weights(weights).shape:
        raise ValueError(f"heights must list one height for each weight, but is {heights!r}")
    given = {"wall_area": wall_area, "column_area": column_area, "concrete_n_mm2": concrete_n_mm2}
    for name, value in given.items():
        if np.shape(value) not in ((), storeys.shape):
            raise ValueError(f"{name} must be one value, or one for each storey, but is {value!r}")
    height = float(storeys.sum())
    capacities = np.broadcast_to(route_capacity(route, **given), storeys.shape)
    required = _route(route).seismic_share * seismic_shears(weights, natural_period(height), zone)
    return RouteCheck(route, tuple(capacities.tolist()), tuple(required.tolist()), height)


def _route(route: str) -> Route:
    if route not in ROUTES:
        raise ValueError(f"route must be one of {', '.join(map(repr, ROUTES))}, but is {route!r}")
    return ROUTES[route]
