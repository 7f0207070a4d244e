"""A building being edited, which may be impossible for the moment, and its form in a link."""

import json
import zlib
from base64 import urlsafe_b64decode, urlsafe_b64encode
from collections.abc import Iterable
from functools import cache
from typing import Any

from tsunami_lib.design.files import building_data, load_building
from tsunami_lib.design.model import FORMAT, Building, Part, Structure
from tsunami_lib.design.validation import PARTS, validated
from tsunami_lib.shipped import shipped
from tsunami_lib.tables.cells import LARGEST_FILE
from tsunami_lib.tables.quantities import read_quantity
from tsunami_lib.tables.storeys import MOST_STOREYS

ALL = -1  # in place of one storey's index
_DAMAGED = "It is damaged or cut short."
# Notes that an example once had, which live on in saved files and links.
_FORMER_NOTES = {"block": "A four-storey concrete block on piles that satisfies every check."}


@cache
def example(name: str) -> Building:
    """One of the shipped buildings: "block", "pilotis" or "og01"."""
    if name not in (names := _example_names()):
        raise ValueError(f"name must be one of {', '.join(names)}, but is {name!r}")
    return load_building(shipped("examples") / f"{name}.toml")


@cache
def _example_names() -> list[str]:
    return sorted(path.stem for path in shipped("examples").glob("*.toml"))


def without_stale_claims(building: Building) -> Building:
    """An example's name and notes describe that example alone. A user's own words are kept.

    >>> deeper = without_stale_claims(example("og01").at_depth(2.0))
    >>> deeper.name, deeper.notes
    ('Onagawa OG-01, edited', 'Edited from the example “Onagawa OG-01”.')
    """
    for key in _example_names():
        original = example(key)
        for notes in (original.notes, _FORMER_NOTES.get(key)):
            if notes and notes in building.notes and _design(building) != _design(original):
                origin = f"Edited from the example “{original.name}”."
                words = {"notes": building.notes.replace(notes, origin)}
                if building.name == original.name:
                    words["name"] = f"{original.name}, edited"
                return building.model_copy(update=words)
    return building


def _design(building: Building) -> dict[str, Any]:
    return building.model_dump(exclude={"name", "notes"})


class Draft:
    """`table` is a table of the file, or "" for its top. `storey` matters in "storey" only."""

    def __init__(self, building: Building) -> None:
        self.data = building_data(building)

    def building(self) -> Building:
        return without_stale_claims(validated(self.data))

    def values(self, table: str, key: str, storey: int = ALL) -> list[Any]:
        """The different values that the key has: several if it varies between storeys."""
        return list(dict.fromkeys(each.get(key) for each in self._tables(table, storey)))

    def offered(self, table: str, keys: Iterable[str], storey: int = ALL) -> list[str]:
        """The keys to show at first: a storey's own sections only where it has them."""
        return [
            key
            for key in keys
            if table != "storey"
            or not _replaces_a_shared_key(key)
            or self.values(table, key, storey) != [None]
        ]

    def put(self, table: str, key: str, value: Any, storey: int = ALL) -> None:
        """None removes the key."""
        if table and table != "storey":
            self.data.setdefault(table, {})
        for each in self._tables(table, storey):
            if value is None:
                each.pop(key, None)
            else:
                each[key] = value

    def move_water(self, depth: float) -> None:
        """Set the depth. A stated reference level moves with it, as in `Building.at_depth`."""
        before = self.data["site"].get("depth")
        (level,) = self.values("refuge", "reference_level")
        if isinstance(before, float) and isinstance(level, float) and depth != before:
            self.put("refuge", "reference_level", round(level + depth - before, 10))
        self.put("site", "depth", depth)

    def resize(self, count: Any) -> None:
        """Copy or remove the highest ordinary storey, until there are `count` in all."""
        storeys = self.data["storey"]
        if type(count) is not int or not 1 <= count <= MOST_STOREYS:
            raise ValueError(
                f"The number of storeys must be a whole number from 1 to {MOST_STOREYS}."
            )
        top = max(sum(not each.get("penthouse") for each in storeys), 1)
        storeys[top:top] = [dict(storeys[top - 1]) for _ in range(count - len(storeys))]
        del storeys[max(top - (len(storeys) - count), 1) : top]
        del storeys[count:]

    def packed(self) -> str:
        text = json.dumps(self.data, separators=(",", ":"))
        return urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip("=")

    def restore(self, packed: str) -> None:
        """Take back `packed()`, whose values may be impossible. Raises ValueError if damaged."""
        data = _unpacked_data(packed)
        storeys = data.get("storey")
        if not (isinstance(storeys, list) and 1 <= len(storeys) <= MOST_STOREYS and "site" in data):
            raise ValueError(_DAMAGED)
        top = {key: value for key, value in data.items() if key not in PARTS}
        tables = [(top, Building), *((each, PARTS["storey"]) for each in storeys)]
        tables += [(data.get(name, {}), part) for name, part in PARTS.items() if name != "storey"]
        if data.get("format") != FORMAT or not all(_fits_the_boxes(*each) for each in tables):
            raise ValueError(_DAMAGED)
        self.data = data

    def _tables(self, table: str, storey: int) -> list[dict[str, Any]]:
        if table != "storey":
            return [self.data.get(table, {}) if table else self.data]
        storeys = self.data["storey"]
        if storey != ALL:
            return [storeys[storey]]
        return [each for each in storeys if not each.get("penthouse")] or storeys


def _replaces_a_shared_key(key: str) -> bool:
    table, _, rest = key.partition("_")
    return key in Structure.model_fields or (table in PARTS and rest in PARTS[table].model_fields)


def _fits_the_boxes(table: Any, part: type[Part]) -> bool:
    """No box could mend an unknown key, or hold anything but a plain value."""
    return isinstance(table, dict) and all(
        key in part.model_fields and isinstance(value, str | int | float)
        for key, value in table.items()
    )


def unpacked(text: str) -> Building:
    """The building in a link that holds `Draft.packed`."""
    return validated(_unpacked_data(text))


def _unpacked_data(text: str) -> dict[str, Any]:
    try:
        stream = zlib.decompressobj()
        data = json.loads(stream.decompress(urlsafe_b64decode(text + "=="), LARGEST_FILE))
    except (ValueError, zlib.error, RecursionError):
        data = None
    if not isinstance(data, dict) or not stream.eof:
        raise ValueError(_DAMAGED)
    return data


def typed(text: str, whole: bool = False, unit: str | None = None) -> Any:
    """What was typed in a number's box. Anything else is kept, for validation to describe.

    >>> typed("3,5"), typed("4", whole=True), typed(" "), typed("6,240"), typed("3×3.5")
    (3.5, 4, None, '6,240', 10.5)
    >>> typed("350 cm", unit="m"), typed("0.2%", unit="")
    (3.5, 0.002)
    """
    kept = text.strip()[:40] or None
    try:
        quantity = read_quantity(text, unit or "")
    except ValueError:
        return kept
    if unit is None and "%" in quantity.shown:  # the box's unit may itself be %
        return kept
    value = quantity.value
    return int(value) if whole and value.is_integer() else value
