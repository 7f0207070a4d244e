"""A building as its file describes it. Units are m and kN unless a key names another.

A key that may be left out is None: the checks that need it are then "not checked". The bounds are
far outside any real building. They catch a wrong unit, and keep every result finite.
"""

from functools import reduce
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

from tsunami_lib.tables.storeys import MOST_STOREYS

FORMAT = 1
DEEPEST = 100.0  # m
Direction = Literal["x", "y"]
DIRECTIONS: tuple[Direction, ...] = ("x", "y")
Method = Literal["stated", "pushover", "route 1", "route 2-1", "route 2-2"]
Scour = Literal["none", "basement", "deep footing", "ground improvement", "paving", "sheet piles"]


def _key(title: str, unit: str, low: float, high: float, default: Any = None) -> Any:
    return Field(default=default, title=title, ge=low, le=high, json_schema_extra={"unit": unit})


def _side(title: str) -> Any:
    return _key(title, "mm", 100, 5000)


def _bars(title: str) -> Any:
    return _key(title, "mm²", 10, 1e6)


def _hoops(title: str) -> Any:
    return _key(title, "", 0, 0.012)


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, strict=True, allow_inf_nan=False)


class Site(Part):
    depth: float = _key("Inundation depth", "m", 0, DEEPEST, ...)
    shielded: bool = Field(default=False, title="A shield will weaken the tsunami")
    distance: float = _key("From coast and rivers", "m", 0, 1e6, 0.0)
    accelerating_flow: bool = Field(default=False, title="The site speeds the flow up")
    froude: float | None = _key("Special study: Fr", "", 0, 10)
    special_a: float | None = _key("Special study: a", "", 0.1, 10)
    snow: float = _key("Heavy snow", "kN/m²", 0, 100, 0.0)

    @field_validator("special_a")
    @classmethod
    def _one_study(cls, value: float | None, info: ValidationInfo) -> float | None:
        if value is not None and info.data.get("froude") is not None:
            raise ValueError("a special study gives either froude or special_a, not both")
        return value


class Storey(Part):
    """Its weight is that of its walls, its columns and the floor or roof on top of it."""

    height: float = _key("Height", "m", 0.1, 100, ...)
    length_x: float = _key("Length along x", "m", 0.1, 1000, ...)
    length_y: float = _key("Length along y", "m", 0.1, 1000, ...)
    weight: float = _key("Weight", "kN", 0.1, 1e8, ...)
    opening_ratio_x: float = _key("Opening ratio, x", "", 0, 1, 0.0)
    opening_ratio_y: float = _key("Opening ratio, y", "", 0, 1, 0.0)
    pilotis_x: float = _key("Pilotis ratio, x", "", 0, 0.99, 0.0)
    pilotis_y: float = _key("Pilotis ratio, y", "", 0, 0.99, 0.0)
    penthouse: bool = Field(default=False, title="Penthouse")
    air_depth: float | None = _key("Trapped air", "m", 0, 100)
    sealed_area: float = _key("Sealed cores", "m²", 0, 1e6, 0.0)
    capacity_x: float | None = _key("Stated capacity, x", "kN", 0.1, 1e9)
    capacity_y: float | None = _key("Stated capacity, y", "kN", 0.1, 1e9)
    wall_area_x: float | None = _key("Walls along x", "m²", 0, 1e6)
    wall_area_y: float | None = _key("Walls along y", "m²", 0, 1e6)
    column_area: float | None = _key("Columns", "m²", 0, 1e6)
    # Each of these replaces, in this storey alone, the key of [column], [girder] and so on.
    column_size_mm: float | None = _side("Column's side")
    column_size_x_mm: float | None = _side("Column's side along x")
    column_size_y_mm: float | None = _side("Column's side along y")
    column_bar_area_mm2: float | None = _bars("Column's bars in one face")
    column_bar_area_x_mm2: float | None = _bars("Column's bars for flow along x")
    column_bar_area_y_mm2: float | None = _bars("Column's bars for flow along y")
    column_hoop_ratio: float | None = _hoops("Column's hoop ratio")
    girder_width_mm: float | None = _side("Girder's width")
    girder_depth_mm: float | None = _key("Girder's depth", "mm", 100, 10000)
    girder_bar_area_mm2: float | None = _bars("Girder's bars in one face")
    girder_hoop_ratio: float | None = _hoops("Girder's stirrup ratio")
    wall_thickness_mm: float | None = _key("Wall's thickness", "mm", 100, 3000)
    wall_bar_area_mm2: float | None = _key("Wall's bars a face, per m", "mm²", 10, 1e5)
    concrete_n_mm2: float | None = _key("Concrete Fc", "N/mm²", 5, 200)

    @field_validator("pilotis_x", "pilotis_y")
    @classmethod
    def _fits_the_face(cls, value: float, info: ValidationInfo) -> float:
        other = f"opening_ratio_{str(info.field_name)[-1]}"
        if value + info.data.get(other, 0) > 1 + 1e-12:
            raise ValueError(f"with {other} it makes more than the whole face")
        return value

    @field_validator("air_depth")
    @classmethod
    def _fits_the_storey(cls, value: float | None, info: ValidationInfo) -> float | None:
        if value and value > info.data.get("height", value):
            raise ValueError(f"{value:g} m is more than the storey's height")
        return value

    @field_validator("sealed_area", "wall_area_x", "wall_area_y", "column_area")
    @classmethod
    def _fits_the_floor(cls, value: float | None, info: ValidationInfo) -> float | None:
        sides = [info.data.get(name) for name in ("length_x", "length_y")]
        if value and sides[0] and sides[1] and value > sides[0] * sides[1]:
            raise ValueError(f"{value:g} m² is more than the floor's area")
        return value

    @property
    def area(self) -> float:
        return self.length_x * self.length_y


class Structure(Part):
    """The columns stand on an even grid that fills the plan of 1F."""

    opening_method: Literal["width", "area", "none"] = Field(
        default="width", title="Opening method"
    )
    method_x: Method = Field(default="stated", title="Capacity, x")
    method_y: Method = Field(default="stated", title="Capacity, y")
    bays_x: int | None = _key("Bays along x", "", 1, 50)
    bays_y: int | None = _key("Bays along y", "", 1, 50)
    concrete_n_mm2: float | None = _key("Concrete Fc", "N/mm²", 5, 200)
    yield_n_mm2: float | None = _key("Bars σy", "N/mm²", 100, 2000)
    zone: float = _key("Seismic zone factor Z", "", 0.5, 2, 1.0)
    bearing_walls: bool = Field(default=True, title="The outer walls are bearing walls")


class Column(Part):
    size_mm: float | None = _side("Side of the square")
    bar_area_mm2: float | None = _bars("Bars in one face")
    hoop_ratio: float | None = _hoops("Hoop ratio")
    size_x_mm: float | None = _side("Side along x")
    size_y_mm: float | None = _side("Side along y")
    bar_area_x_mm2: float | None = _bars("Bars for flow along x")
    bar_area_y_mm2: float | None = _bars("Bars for flow along y")


class Beam(Part):
    width_mm: float | None = _side("Width")
    depth_mm: float | None = _key("Depth", "mm", 100, 10000)
    bar_area_mm2: float | None = _bars("Bars in one face")
    hoop_ratio: float | None = _hoops("Stirrup ratio")


class Wall(Part):
    thickness_mm: float | None = _key("Thickness", "mm", 100, 3000)
    bar_area_mm2: float | None = _key("Bars a face, per m", "mm²", 10, 1e5)


class Foundation(Part):
    kind: Literal["piles", "spread"] | None = Field(default=None, title="Kind")
    weight: float | None = _key("Weight", "kN", 0, 1e8)
    depth: float | None = _key("Depth below ground", "m", 0, 50)
    volume: float | None = _key("Volume, if not a box", "m³", 0, 1e8)
    friction: float | None = _key("Spread: friction μ", "", 0.01, 1)
    bearing: float | None = _key("Spread: bearing", "kN/m²", 1, 1e5)
    scour: Scour | None = Field(default=None, title="Spread: scour")


class Pile(Part):
    """One pile. Its strengths are ultimate values."""

    per_column: int | None = _key("Under each column", "", 1, 50)
    diameter: float | None = _key("Diameter", "m", 0.05, 10)
    length: float | None = _key("Length", "m", 0.5, 200)
    n_value: float | None = _key("Mean N-value", "", 0, 100)
    pull_out: float | None = _key("Stated pull-out strength", "kN", 0, 1e7)
    tensile_strength: float | None = _key("Tensile strength", "kN", 1, 1e7)
    weight: float = _key("Weight in water", "kN", 0, 1e6, 0.0)
    bearing: float | None = _key("Bearing capacity", "kN", 1, 1e7)
    crushing_strength: float | None = _key("Crushing strength", "kN", 1, 1e7)
    moment: float | None = _key("Moment at N = 0", "kN·m", 0.1, 1e7)
    shear_strength: float | None = _key("Shear strength", "kN", 1, 1e7)
    stiffness: float | None = _key("Stiffness EI", "kN·m²", 1, 1e11)
    subgrade: float | None = _key("Subgrade kh", "kN/m³", 1, 1e8)


class Refuge(Part):
    reference_level: float | None = _key("Reference water level", "m", 0, 10 * DEEPEST)
    floor: int | None = _key("Refuge floor", "", 1, MOST_STOREYS + 1)


class Building(Part):
    format: int = Field(ge=FORMAT, le=FORMAT)
    name: str = Field(default="Building", title="Name", max_length=200)
    notes: str = Field(default="", max_length=5000)
    site: Site
    refuge: Refuge = Refuge()
    structure: Structure = Structure()
    column: Column = Column()
    girder: Beam = Beam()
    wall: Wall = Wall()
    foundation: Foundation = Foundation()
    pile: Pile = Pile()
    foundation_beam: Beam = Beam()
    storey: Annotated[
        tuple[Storey, ...], Field(min_length=1, max_length=MOST_STOREYS, strict=False)
    ]

    def value(self, key: str) -> Any:
        """The value of a key such as "column.size_mm"."""
        return reduce(getattr, key.split("."), self)

    def missing(self, *keys: str) -> list[str]:
        return [key for key in keys if self.value(key) is None]

    @property
    def ordinary(self) -> tuple[Storey, ...]:
        """The storeys below any penthouse."""
        return tuple(storey for storey in self.storey if not storey.penthouse)

    def at_depth(self, depth: float) -> "Building":
        """A stated reference water level keeps its height above the water."""
        site = Site.model_validate(self.site.model_dump(exclude_unset=True) | {"depth": depth})
        changes: dict[str, Part] = {"site": site}
        if (level := self.refuge.reference_level) is not None:
            moved = round(level - self.site.depth + site.depth, 10)
            changes["refuge"] = self.refuge.model_copy(update={"reference_level": moved})
        return self.model_copy(update=changes)


def across(direction: Direction) -> Direction:
    return "y" if direction == "x" else "x"


def along(part: Part, key: str, direction: Direction) -> Any:
    """The value of `key`_x or `key`_y."""
    return getattr(part, f"{key}_{direction}")


def unit_of(part: type[Part], key: str) -> str:
    extra = part.model_fields[key].json_schema_extra
    return str(extra["unit"]) if isinstance(extra, dict) else ""
