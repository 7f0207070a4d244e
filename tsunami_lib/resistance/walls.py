"""A wall pushed out of its plane, by virtual work.

Source: Kabeyasawa, Fukuyama and Okuda, equations 3 to 11. The wall folds like a hipped roof.
Work is in kN·m for each radian θ that the top hinge turns.
"""

from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import RHO, G, Values, at_most, finite, non_negative, positive, unwrap
from tsunami_lib.loads.pressure import unit_weight, wave_force, wave_pressure
from tsunami_lib.roots import crossing


@dataclass(frozen=True)
class WallMechanism:
    """The hinge pattern of a wall that is held on all four edges, in m.

    The middle moves furthest. It lies `side` (b) from each end, and from `lower` (H₂) to `upper`
    (H₁) above the base. With `opening`, that middle is a hole and takes no pressure.
    """

    width: float
    height: float
    side: float
    lower: float
    upper: float
    opening: bool = False

    def __post_init__(self) -> None:
        for name in ("width", "height", "side", "lower", "upper"):
            _keep_as_float(self, name, positive(name, getattr(self, name)))
        if self.opening not in (True, False):
            raise ValueError(f"opening must be True or False, but is {self.opening!r}")
        at_most("side", self.side, "half the width", self.width / 2)
        at_most("lower", self.lower, "upper", self.upper)
        if self.upper >= self.height:
            raise ValueError(
                f"upper must be below height, but upper is {self.upper:g} "
                f"and height is {self.height:g}"
            )

    @property
    def reach(self) -> float:
        """d = H₀ − H₁ in m: how far the middle moves for each radian."""
        return self.height - self.upper


@dataclass(frozen=True)
class Hinges:
    """The strength in kN·m of each whole hinge line, over all the bars that cross it.

    `top`, `base` and `edge` are at the supports. `across` and `upright` are the folds in the span,
    as they bend the vertical and the horizontal bars. `edge` and `upright` are for one side.
    """

    top: float
    base: float
    across: float
    edge: float
    upright: float

    def __post_init__(self) -> None:
        for each in fields(self):
            _keep_as_float(self, each.name, non_negative(each.name, getattr(self, each.name)))


def deflection(wall: WallMechanism, y: ArrayLike, z: ArrayLike) -> Values:
    """w/θ = d·min((H₀ − z)/d, z/H₂, y/b, (B − y)/b, 1) in m, and zero beyond the wall.

    >>> deflection(WallMechanism(8, 6, side=2, lower=2, upper=2), y=1.0, z=2.0)
    2.0
    """
    y, z = finite("y", y), finite("z", z)
    along = np.minimum(y, wall.width - y) / wall.side
    up = np.minimum(z / wall.lower, (wall.height - z) / wall.reach)
    return unwrap(wall.reach * np.clip(np.minimum(along, up), 0.0, 1.0))


def net_pressure(z: ArrayLike, front: ArrayLike, back: ArrayLike = 0.0) -> Values:
    """p = ρg[(h_f − z)⁺ − (h_b − z)⁺] in kN/m², from the depths in front and behind, in m.

    >>> round(net_pressure(1.0, front=6.0, back=4.0), 1)
    19.6
    """
    front, back = non_negative("front", front), non_negative("back", back)
    return wave_pressure(z, front, 1) - wave_pressure(z, back, 1)


def external_work(
    wall: WallMechanism, front: ArrayLike, back: ArrayLike = 0.0, *, rho: float = RHO, g: float = G
) -> Values:
    """W/θ = ∬ p·w dy dz in kN·m, for still water `front` and `back` m deep (equations 4 to 7).

    It is negative if the water behind is the deeper.

    >>> wall = WallMechanism(3.4, 7.7, side=1.2, lower=1.5, upper=3.5, opening=True)
    >>> round(external_work(wall, front=5.2), 1)
    727.8
    """
    return sum(band_work(wall, front, back, rho=rho, g=g))


def band_work(
    wall: WallMechanism, front: ArrayLike, back: ArrayLike = 0.0, *, rho: float = RHO, g: float = G
) -> list[Values]:
    """The external work in three bands: below the lower fold, between the folds and above them.

    >>> [round(each, 1) for each in band_work(WallMechanism(8, 6, 2, 2, 2), front=6.0)]
    [1228.3, 0.0, 1358.9]
    """
    pushed = _one_sided(wall, non_negative("front", front))
    relieved = _one_sided(wall, non_negative("back", back))
    weight = unit_weight(rho, g)
    return [unwrap(weight * (push - relief)) for push, relief in zip(pushed, relieved, strict=True)]


def hinge_work(wall: WallMechanism, hinges: Hinges, sides: int = 2) -> dict[str, float]:
    """Strength × rotation/θ in kN·m, for each field of `hinges`.

    Equation 3 counts the vertical hinges on both `sides`. Equation 11, as printed, counts one.
    """
    if sides not in (1, 2):
        raise ValueError(f"sides must be 1 or 2, but is {sides!r}")
    at_base, at_sides = wall.reach / wall.lower, sides * wall.reach / wall.side
    return {
        "top": hinges.top,
        "base": hinges.base * at_base,
        "across": hinges.across * (1 + at_base),
        "edge": hinges.edge * at_sides,
        "upright": hinges.upright * at_sides,
    }


def internal_work(wall: WallMechanism, hinges: Hinges, sides: int = 2) -> float:
    """W₀/θ = M_top + M_base·d/H₂ + M_across·(1 + d/H₂) + 2(M_edge + M_upright)·d/b in kN·m.

    >>> internal_work(WallMechanism(8, 6, 2, 2, 2), Hinges(10, 10, 10, 10, 10))
    140.0
    """
    return sum(hinge_work(wall, hinges, sides).values())


def punching_capacity(
    wall: WallMechanism, *, thickness_mm: ArrayLike, concrete_n_mm2: ArrayLike
) -> Values:
    """τu·Aw in kN round the edge of the mechanism, with τu = 0.335·√σb (equation 10).

    >>> punching_capacity(WallMechanism(3, 2, 1, 1, 1), thickness_mm=100, concrete_n_mm2=16)
    1340.0
    """
    stress = 0.335 * np.sqrt(positive("concrete_n_mm2", concrete_n_mm2))
    return unwrap(stress * positive("thickness_mm", thickness_mm) * 2 * (wall.width + wall.height))


def net_force(
    wall: WallMechanism, front: ArrayLike, back: ArrayLike = 0.0, *, rho: float = RHO, g: float = G
) -> Values:
    """Qt in kN over the whole width, opening included (equation 9), less the push from behind.

    >>> round(net_force(WallMechanism(3, 2, 1, 1, 1), front=2.0), 1)
    58.8
    """
    pushes = [
        wave_force(0, wall.height, depth, 1, wall.width, rho=rho, g=g)
        for depth in (non_negative("front", front), non_negative("back", back))
    ]
    return pushes[0] - pushes[1]


def punching_factor(force: ArrayLike, capacity: ArrayLike) -> Values:
    """M/M₀ = 1 − Qt/(τu·Aw), and never below zero (equation 8). Both arguments are in kN.

    >>> punching_factor(250.0, 1000.0)
    0.75
    """
    used = np.abs(finite("force", force)) / positive("capacity", capacity)
    return unwrap(np.maximum(1 - used, 0.0))


def collapse_depth(
    wall: WallMechanism,
    internal_work: ArrayLike,
    back: ArrayLike = 0.0,
    *,
    punching: float | None = None,
    rho: float = RHO,
    g: float = G,
) -> Values:
    """The depth in front, in m, whose external work equals `internal_work` in kN·m.

    Given `punching`, the capacity τu·Aw in kN, the hinges weaken as the water rises. A result above
    the wall's height assumes that the building goes on holding the water back.

    >>> wall = WallMechanism(3.4, 7.7, side=1.2, lower=1.5, upper=3.5, opening=True)
    >>> round(collapse_depth(wall, 714.25, back=4.0), 3)
    6.323
    """
    weight = unit_weight(rho, g)
    if punching is not None:
        positive("punching", punching)

    def solve(resisted: float, behind: float) -> float:
        relief = sum(_one_sided(wall, behind))

        def surplus(front: float) -> float:
            left = resisted
            if punching is not None:
                left *= punching_factor(net_force(wall, front, behind, rho=rho, g=g), punching)
            return weight * (sum(_one_sided(wall, front)) - relief) - left

        return crossing(surplus, 0.0, behind, behind + wall.height)

    works, depths = non_negative("internal_work", internal_work), non_negative("back", back)
    return unwrap(np.vectorize(solve, otypes=[float])(works, depths))


def implied_coefficient(collapse_depth: ArrayLike, passing_depth: ArrayLike) -> Values:
    """a = h_f/h: the collapse depth over the depth of the flow that passed the building.

    >>> round(implied_coefficient(5.2, 6.4), 2)
    0.81
    """
    depth = non_negative("collapse_depth", collapse_depth)
    return unwrap(depth / positive("passing_depth", passing_depth))


def _one_sided(wall: WallMechanism, depth: Values) -> tuple[Values, Values, Values]:
    """∬ (h − z)⁺·w dy dz / θ, in three bands: below, beside and above the middle.

    A level strip that moves a share s of d sweeps the area d·s·(B − b·s).
    """
    width, side, lower, reach = wall.width, wall.side, wall.lower, wall.reach

    def sloping(head: Values, fall: float, s: Values) -> Values:
        """∫ (head − fall·s)·s·(B − b·s) ds from zero."""
        linear, square = head * width, head * side + fall * width
        return s * s * (linear / 2 - s * (square / 3 - s * fall * side / 4))

    below = lower * sloping(depth, lower, np.minimum(depth / lower, 1.0))

    wet = np.minimum(np.maximum(depth, lower), wall.upper) - lower
    beside = (side if wall.opening else width - side) * wet * (depth - lower - wet / 2)

    head = depth - wall.height
    dry = np.minimum(np.maximum(-head / reach, 0.0), 1.0)
    above = reach * (sloping(head, -reach, 1.0) - sloping(head, -reach, dry))
    return reach * below, reach * beside, reach * above


def _keep_as_float(record: object, name: str, value: Values) -> None:
    if value.ndim:
        raise ValueError(f"{name} must be one number, but is {value.tolist()}")
    object.__setattr__(record, name, float(value))
