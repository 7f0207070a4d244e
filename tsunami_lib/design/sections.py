"""Each storey's own members: its keys where it has them, and otherwise the building's."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from tsunami_lib.design.model import DIRECTIONS, Beam, Building, Direction, Refuge, Site, across
from tsunami_lib.inputs import Array, Values
from tsunami_lib.resistance.column_loss import crushing_load

EFFECTIVE_DEPTH = 0.9  # of a beam's or a column's depth
MOST_STEEL = 0.08  # of a section, in its two faces together: more bars would not fit
# Arakawa's formula is for ordinary materials. Stronger ones are counted as these, in N/mm².
MOST_CONCRETE, MOST_YIELD = 60.0, 490.0

BAYS = ("structure.bays_x", "structure.bays_y")
MATERIALS = ("structure.concrete_n_mm2", "structure.yield_n_mm2")
COLUMN = ("column.size_mm", "column.bar_area_mm2", "column.hoop_ratio")
GIRDER = tuple(f"girder.{key}" for key in Beam.model_fields)
FOUNDATION_BEAM = tuple(f"foundation_beam.{key}" for key in Beam.model_fields)
WALL = ("wall.thickness_mm", "wall.bar_area_mm2")
_DRY = Site(depth=0.0)


@dataclass(frozen=True, eq=False)
class Section:
    """A rectangle bent about one axis, in mm and N/mm², for each storey. NaN is not given."""

    width: Array
    depth: Array
    bars: Array  # in one face
    hoops: Array
    concrete: Array
    steel: Array

    def __getitem__(self, index: Any) -> "Section":
        return Section(*(values[index] for values in vars(self).values()))

    @property
    def overfull(self) -> bool:
        return bool(np.any(2 * self.bars > MOST_STEEL * self.width * self.depth))

    @property
    def crushing(self) -> Values:
        return crushing_load(width_mm=self.width, depth_mm=self.depth, concrete_n_mm2=self.concrete)

    @property
    def as_column(self) -> dict[str, Any]:
        """The keywords of `column_moment` and `rc_column`."""
        return {
            "bar_area_mm2": self.bars,
            "yield_n_mm2": self.steel,
            "width_mm": self.width,
            "depth_mm": self.depth,
            "concrete_n_mm2": self.concrete,
        }

    @property
    def as_beam(self) -> dict[str, Any]:
        """The keywords of `beam_moment`."""
        depth = EFFECTIVE_DEPTH * self.depth
        return {"bar_area_mm2": self.bars, "yield_n_mm2": self.steel, "effective_depth_mm": depth}

    def in_shear(self, moment_over_shear: Any, axial: Any = 0.0) -> dict[str, Any]:
        """The keywords of `shear_strength`, for an M/Q in m and an axial force in kN."""
        return self.as_beam | {
            "width_mm": self.width,
            "hoop_ratio": self.hoops,
            "yield_n_mm2": np.minimum(self.steel, MOST_YIELD),
            "concrete_n_mm2": np.minimum(self.concrete, MOST_CONCRETE),
            "shear_span": 1e3 * moment_over_shear / (EFFECTIVE_DEPTH * self.depth),
            "axial_n_mm2": 1e3 * axial / (self.width * self.depth),
        }


@dataclass(frozen=True, eq=False)
class Sections:
    """Of the storeys below any penthouse, from the ground up."""

    building: Building  # without its site
    column: dict[Direction, Section]  # its depth lies along the flow
    girder: Section
    wall: Section  # a strip 1 m wide
    foundation_beam: Section

    def missing(self, *keys: str) -> list[str]:
        """Those of the keys for which some storey has no value."""
        x, y = self.column.values()
        girder = (self.girder.width, self.girder.depth, self.girder.bars, self.girder.hoops)
        found = dict(
            zip(
                (*COLUMN, *GIRDER, *WALL),
                (x.depth + y.depth, x.bars + y.bars, x.hoops, *girder, self.wall.depth,
                 self.wall.bars),
                strict=True,
            )
        ) | {MATERIALS[0]: x.concrete}  # fmt: skip
        return [
            key
            for key in keys
            if (np.isnan(found[key]).any() if key in found else self.building.missing(key))
        ]


def sections(building: Building) -> Sections:
    """The same object at every depth, so that what follows from it alone can be cached."""
    return _sections(building.model_copy(update={"site": _DRY, "refuge": Refuge()}))


@lru_cache(maxsize=4)
def _sections(building: Building) -> Sections:
    storeys = building.ordinary

    def by_storey(table: str, *keys: str) -> Array:
        """The first of the keys that is given, in the storey and then in the table."""
        prefix = "" if table == "structure" else f"{table}_"
        shared = [building.value(f"{table}.{key}") for key in keys]
        choices = ([getattr(each, prefix + key, None) for key in keys] + shared for each in storeys)
        return np.array([next((x for x in row if x is not None), np.nan) for row in choices])

    concrete, steel = (by_storey(*key.split(".")) for key in MATERIALS)
    sides = {d: by_storey("column", f"size_{d}_mm", "size_mm") for d in DIRECTIONS}
    bars = {d: by_storey("column", f"bar_area_{d}_mm2", "bar_area_mm2") for d in DIRECTIONS}
    hoops = by_storey("column", "hoop_ratio")
    wall = (by_storey(*key.split(".")) for key in WALL)
    below = np.array([building.value(key) for key in (*FOUNDATION_BEAM, *MATERIALS)], dtype=float)
    return Sections(
        building,
        {d: Section(sides[across(d)], sides[d], bars[d], hoops, concrete, steel) for d in sides},
        Section(*(by_storey(*key.split(".")) for key in (*GIRDER, *MATERIALS))),
        Section(np.full(len(storeys), 1e3), next(wall), next(wall), 0 * steel, concrete, steel),
        Section(*below),
    )
