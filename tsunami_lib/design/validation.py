"""Plain data to a Building, or every problem at once, each naming its storey and key."""

from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from tsunami_lib.design.model import FORMAT, Building, Part, Storey, unit_of
from tsunami_lib.tables.storeys import MOST_STOREYS

PARTS: dict[str, Any] = {
    name: field.annotation
    for name, field in Building.model_fields.items()
    if isinstance(field.annotation, type) and issubclass(field.annotation, Part)
} | {"storey": Storey}

_MOST_PROBLEMS = 1000
_EXPECTED = {
    "float_type": "a plain number, with no unit or quotation marks",
    "finite_number": "a finite number",
    "int_type": "a whole number",
    "bool_type": "true or false, with no quotation marks",
    "string_type": "text in quotation marks",
    "string_unicode": "valid text",
    "model_type": "a table of keys",
    "tuple_type": "a list of tables, each headed [[storey]]",
}


def validated(data: Mapping[str, Any]) -> Building:
    """Raises one ValueError with a line for each problem."""
    version, storeys = data.get("format"), data.get("storey")
    if type(version) is int and version > FORMAT:
        raise ValueError(
            f"The file has format {version}, which is newer than format {FORMAT} that this "
            "version of tsunami-kit reads. Update the kit."
        )
    if isinstance(storeys, list | tuple) and len(storeys) > MOST_STOREYS:
        raise ValueError(f"The building has more than the limit of {MOST_STOREYS} storeys.")
    problems = list(_misplaced_penthouses(storeys))
    try:
        building = Building.model_validate(data)
        problems += _impossible_refuge(building)
    except ValidationError as failure:
        errors = failure.errors(include_url=False)
        # pydantic also calls the list too short when every storey in it is wrong.
        errors = [each for each in errors if not (each["type"] == "too_short" and storeys)]
        problems += [_sentence(each) for each in errors[:_MOST_PROBLEMS]]
        if errors[_MOST_PROBLEMS:]:
            problems.append(f"There are {len(errors) - _MOST_PROBLEMS} more.")
    if problems:
        raise ValueError("\n".join(problems))
    return building


def _misplaced_penthouses(storeys: Any) -> Iterator[str]:
    if isinstance(storeys, list | tuple):
        flags = [isinstance(each, dict) and each.get("penthouse") is True for each in storeys]
        for index, flag in enumerate(flags):
            if flag and not (index and all(flags[index:])):
                yield f"Storey {index + 1}, penthouse: it must stand above all ordinary storeys."


def _impossible_refuge(building: Building) -> Iterator[str]:
    level, floor = building.refuge.reference_level, building.refuge.floor
    if level is not None and level < building.site.depth - 1e-9:
        yield (
            f"[refuge] reference_level: {level:g} m is below the water, which is "
            f"{building.site.depth:g} m deep. Give its height above the ground, run-up included."
        )
    if floor is not None and floor > (roof := len(building.ordinary) + 1):
        yield f"[refuge] floor: must be at most {roof}, which is the roof, but is {floor}."


def _sentence(error: ErrorDetails) -> str:
    *table, key = error["loc"]
    if isinstance(key, int):
        return f"Storey {key + 1}: must be a table of keys, headed [[storey]]."
    part = PARTS[str(table[0])] if table else Building
    where = f"Storey {int(table[1]) + 1}, " if table[1:] else f"[{table[0]}] " if table else "Key "
    return f"{where}{_shown(key)}: {_cause(error, part, key)}"


def _cause(error: ErrorDetails, part: type[Part], key: str) -> str:
    kind, context = error["type"], error.get("ctx", {})
    if kind == "extra_forbidden":
        return f"there is no such key.{_suggestion(part, key)}"
    if key == "format":
        return f"the file must begin with the line format = {FORMAT}."
    if kind in ("missing", "too_short"):
        table = {"site": " Add a [site] table.", "storey": " Add a [[storey]] table for each."}
        return f"it is missing.{table.get(key, '')}"
    if kind == "value_error":
        return f"{context['error']}."
    if kind == "string_too_long":
        return f"it is longer than {context['max_length']} characters."
    if kind in ("greater_than_equal", "less_than_equal"):
        low, high = (
            next(
                getattr(rule, name)
                for rule in part.model_fields[key].metadata
                if hasattr(rule, name)
            )
            for name in ("ge", "le")
        )
        wanted = f"from {low:g} to {high:.12g} {unit_of(part, key)}".strip()
    else:
        wanted = context.get("expected") or _EXPECTED.get(kind, "something else")
    value = error["input"]
    given = f"“{_shown(value)}”" if isinstance(value, str) else _shown(value).lower()
    return f"must be {wanted}, but is {given}."


def _suggestion(part: type[Part], key: str) -> str:
    plain = key[:60].casefold()
    homes = [name for name, other in PARTS.items() if plain in other.model_fields]
    close = get_close_matches(plain, part.model_fields, 2, 0.6)
    if plain in Building.model_fields and part is not Building and plain not in PARTS:
        return " It belongs at the top of the file, above the first table."
    if homes and plain not in part.model_fields:
        tables = (f"[[{name}]]" if name == "storey" else f"[{name}]" for name in homes)
        return f" It belongs under {' or '.join(tables)}." + (
            f" Or did you mean {close[0]}?" if close else ""
        )
    if close:
        # opening_ratio is as near to its _x as to its _y.
        twins = sorted(close) if {each[:-2] for each in close} == {plain} else close[:1]
        return f" Did you mean {' or '.join(twins)}?"
    return f" The keys here are {', '.join(part.model_fields)}."


def _shown(value: object) -> str:
    """Short, and on one line, whatever the file holds."""
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "a table"
    if isinstance(value, int) and abs(value) > 1e30:
        return "a huge number"
    text = str(value)
    return "".join(each if each.isprintable() else " " for each in text[:40]) + "…" * (
        len(text) > 40
    )
