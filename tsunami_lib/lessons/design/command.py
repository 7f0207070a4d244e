"""`tsunami-kit check`: a building file in; a summary, JSON or a report out."""

import json
import math
import sys
from argparse import Namespace
from typing import Any

from tsunami_lib.design import check_building, greatest_depth
from tsunami_lib.design.checks import Check, worst_of_each
from tsunami_lib.design.editing import without_stale_claims
from tsunami_lib.design.files import read_building
from tsunami_lib.design.procedure import Assessment, depth_limit
from tsunami_lib.lessons.design.working import NOTICE, check_table, closing
from tsunami_lib.page.typeset.numbers import THIN_SPACE, number
from tsunami_lib.tables.writing import refuse_to_overwrite, write_new

ALL_SATISFIED, NOT_ALL_SATISFIED = 0, 1


def run(given: Namespace) -> int:
    """Returns the exit status. Bad input raises before anything is written or printed."""
    reading = {"named": dict(given.column), "encoding": given.encoding, "order": given.order}
    building, notes = read_building(given.building, given.storeys, **reading)
    result, report, as_json = check_building(building), given.report, given.json
    if report:
        from tsunami_lib.lessons.design.report import report_html

        refuse_to_overwrite([report], given.force, [*filter(None, (given.building, given.storeys))])
        write_new(report, report_html(result).encode(), given.force)
    for note in notes:  # JSON stands alone on standard output
        print(note, file=sys.stderr if as_json else sys.stdout)
    print(json.dumps(_data(result), indent=2, allow_nan=False) if as_json else _summary(result))
    if report and not as_json:
        print(f"Wrote {report}.")
    return ALL_SATISFIED if result.satisfied else NOT_ALL_SATISFIED


def _data(result: Assessment) -> dict[str, Any]:
    governing = result.governing
    return {
        "name": result.building.name,
        "depth": result.building.site.depth,
        "depth_coefficient": result.depth_coefficient,
        "directions": {
            direction: {
                "force": flow.force,
                "overturning_moment": flow.overturning_moment,
                "floor_forces": flow.floor_forces,
                "storey_shears": flow.storey_shears,
            }
            for direction, flow in result.directions.items()
        },
        "buoyancy": {
            "superstructure": result.loads.superstructure_buoyancy,
            "foundation": None if result.loads.sealed_needs else result.loads.foundation_buoyancy,
        },
        "checks": [_check_data(check) for check in result.checks],
        "governing": governing and governing.name,
        "satisfied": result.satisfied,
        "greatest_depth": greatest_depth(result.building),
        "warnings": result.warnings,
        "not_checked": result.not_checked,
    }


def _check_data(check: Check) -> dict[str, Any]:
    names = ("step", "name", "demand", "capacity", "unit", "ratio", "status", "needs")
    data = {name: getattr(check, name) for name in names}
    return data | {"ratio": None} if check.ratio == math.inf else data


def _summary(result: Assessment) -> str:
    table = check_table(worst_of_each(result.checks), keys=True)
    rows = [
        [cell if isinstance(cell, str) else number(cell).replace(THIN_SPACE, "") for cell in row]
        for row in (table.header, *table.rows)
    ]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = [
        "  ".join(
            f"{cell:{side}{width}}"
            for cell, side, width in zip(row, "><>><><", widths, strict=True)
        ).rstrip()
        for row in rows
    ]
    building = without_stale_claims(result.building)
    name = "".join(each if each.isprintable() else " " for each in building.name)
    return "\n".join(
        [
            f"{name}: h = {building.site.depth:g} m, a = {result.depth_coefficient:g}",
            "",
            *lines,
            "",
            *(f"Warning: {each}" for each in result.warnings),
            result.verdict,
            depth_limit(building).sentence,
            NOTICE,
            closing(result),
        ]
    )
