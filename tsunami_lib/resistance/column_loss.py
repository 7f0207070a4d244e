"""Losing an outer column to debris: can girders carry its load away, and its neighbours take it?

NILIM Technical Note No. 673 (2012), section 1-9 (2), sets these two checks on the long-term axial
force, but prints no formula for them. The plastic mechanism here is the kit's own. It is static,
and counts nothing for slabs, walls or catenary action.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from numpy.typing import ArrayLike

from tsunami_lib.inputs import Values, non_negative, positive, unwrap, whole


def girder_shear(span: ArrayLike, sagging: ArrayLike, hogging: ArrayLike) -> Values:
    """V = (Ms + Mh)/l in kN: what a girder of clear span l m carries with a hinge at each end.

    Ms is its strength at the lost column and Mh its strength at the neighbour, in kN·m.

    >>> girder_shear(6.0, sagging=300.0, hogging=420.0)
    120.0
    """
    moments = non_negative("sagging", sagging) + non_negative("hogging", hogging)
    return unwrap(moments / positive("span", span))


def crushing_load(*, width_mm: ArrayLike, depth_mm: ArrayLike, concrete_n_mm2: ArrayLike) -> Values:
    """Nu = b·D·Fc in kN: the concrete alone, with no bending and no margin.

    >>> crushing_load(width_mm=600, depth_mm=600, concrete_n_mm2=24)
    8640.0
    """
    area = positive("width_mm", width_mm) * positive("depth_mm", depth_mm)
    return unwrap(area * positive("concrete_n_mm2", concrete_n_mm2) / 1e3)


@dataclass(frozen=True, kw_only=True)
class LoadPath:
    """One way out of the lost column: a girder at every floor, and the column at their far end.

    An edge column has three paths and a corner column two. A girder that runs past the lost column
    hinges at both ends. One that ends there has no girder beyond to balance a sagging moment, so
    it is a cantilever: give `runs_past=False`, as for the inward girder and for both at a corner.
    """

    span: float  # m, clear
    sagging: float  # kN·m, the girder's strength at the lost column
    hogging: float  # kN·m, at the neighbour
    neighbour_axial: float  # kN that the neighbour carried before
    neighbour_strength: float  # kN, in compression
    shear_strength: float | None = None  # kN; if given, it caps the girder's shear
    runs_past: bool = True  # if not, `sagging` counts for nothing

    def __post_init__(self) -> None:
        girder_shear(self.span, self.sagging, self.hogging)
        non_negative("neighbour_axial", self.neighbour_axial)
        positive("neighbour_strength", self.neighbour_strength)
        if self.shear_strength is not None:
            positive("shear_strength", self.shear_strength)

    @property
    def shear(self) -> float:
        """The most that one girder carries, in kN."""
        bending = girder_shear(self.span, self.sagging if self.runs_past else 0.0, self.hogging)
        return bending if self.shear_strength is None else min(bending, self.shear_strength)


@dataclass(frozen=True)
class ColumnLoss:
    """Forces in kN. Tuples follow the order of `paths`."""

    axial: float  # the demand on the girders
    paths: tuple[LoadPath, ...]
    floors: int
    capacity: float  # of all the girders together
    transferred: tuple[float, ...]  # each neighbour's share of `axial`
    neighbour_loads: tuple[float, ...]  # what each then carries in all

    @property
    def neighbour_ratios(self) -> tuple[float, ...]:
        pairs = zip(self.neighbour_loads, self.paths, strict=True)
        return tuple(load / path.neighbour_strength for load, path in pairs)

    @property
    def worst_neighbour(self) -> int:
        """The index of the neighbour that is nearest to its strength."""
        return self.neighbour_ratios.index(max(self.neighbour_ratios))

    @property
    def girders_satisfied(self) -> bool:
        return self.axial <= self.capacity

    @property
    def neighbours_satisfied(self) -> bool:
        return max(self.neighbour_ratios) <= 1

    @property
    def satisfied(self) -> bool:
        return self.girders_satisfied and self.neighbours_satisfied


def column_loss(axial: float, paths: Sequence[LoadPath], floors: int) -> ColumnLoss:
    """Remove a column that carried `axial` kN, under `floors` levels of girders (the roof counts).

    The girders carry R = n·ΣV. The load divides among the paths in proportion to their V, which
    keeps every girder within its strength for as long as N ≤ R.

    >>> path = LoadPath(span=6, sagging=300, hogging=420,
    ...                 neighbour_axial=900, neighbour_strength=8640)
    >>> loss = column_loss(900.0, [path] * 3, floors=4)
    >>> loss.capacity, loss.neighbour_loads, loss.satisfied
    (1440.0, (1200.0, 1200.0, 1200.0), True)
    """
    load, levels = float(non_negative("axial", axial)), float(whole("floors", floors))
    shears = [path.shear for path in paths]
    if not any(shears):
        raise ValueError(f"paths must hold a girder with some strength, but is {list(paths)!r}")
    transferred = tuple(load * shear / sum(shears) for shear in shears)
    totals = tuple(
        path.neighbour_axial + share for path, share in zip(paths, transferred, strict=True)
    )
    return ColumnLoss(load, tuple(paths), int(levels), levels * sum(shears), transferred, totals)
