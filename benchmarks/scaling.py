"""How the design check grows from 10 to 100 storeys.

The job is ten times as large, so a ratio of 10 or less is growth no faster than the job. The water
rises with the building, so that every storey is loaded. A pushover is measured both so and under
a load that stays 35 m high: no tsunami loads a hundred storeys.
"""

import time
import tracemalloc
from collections.abc import Callable
from itertools import count

from tsunami_lib.design import check_building, example
from tsunami_lib.design.editing import Draft
from tsunami_lib.design.files import building_toml, parse_building, storey_sheet, storeys_csv
from tsunami_lib.design.model import Building
from tsunami_lib.design.procedure import depth_limit
from tsunami_lib.lessons.design.report import report_html

SIZES, ROUNDS = (10, 100), 3
_SERIAL = count()


def measure() -> dict[str, float]:
    """CPU time and peak memory at 100 storeys, over those at 10."""
    ratios = {}
    for name, prepare in _JOBS.items():
        prepare(SIZES[0])()  # imports and fonts
        rounds = [[_seconds(prepare(size)) for size in SIZES] for _ in range(ROUNDS)]
        small, large = map(min, zip(*rounds, strict=True))
        ratios[f"{name}, time"] = large / small
        small, large = (_peak(prepare(size)) for size in SIZES)
        ratios[f"{name}, memory"] = large / small
    return ratios


def _tower(storeys: int, pushover: bool = False, loaded: int | None = None) -> Building:
    draft = Draft(example("block"))
    draft.resize(storeys)
    draft.put("site", "special_a", 3.5)
    draft.put("site", "depth", float(loaded or storeys))
    draft.put("column", "size_mm", 1200.0)
    # No two are alike, so that no cache can answer for one of them.
    draft.put("storey", "weight", 5616.0 + next(_SERIAL) / 1000)
    draft.put("storey", "capacity_x", 1e5)
    draft.put("storey", "capacity_y", None if pushover else 1e5)
    draft.put("structure", "method_y", "pushover")
    return draft.building()


def _reading(storeys: int) -> Callable[[], object]:
    building = _tower(storeys)
    file, table = building_toml(building).encode(), storeys_csv(building)
    return lambda: parse_building(file, [row.values for row in storey_sheet(table).rows])


def _checking(
    storeys: int, pushover: bool = False, loaded: int | None = None
) -> Callable[[], object]:
    building = _tower(storeys, pushover, loaded)

    def job() -> None:
        if needs := {need for check in check_building(building).checks for need in check.needs}:
            raise RuntimeError(f"the benchmark skipped a check, which needs {needs}")

    return job


def _reporting(storeys: int) -> Callable[[], object]:
    building = _tower(storeys)
    depth_limit(building)  # kept for the report: its number of trials depends on the answer
    return lambda: report_html(check_building(building))


_JOBS: dict[str, Callable[[int], Callable[[], object]]] = {
    "reading": _reading,
    "checking": _checking,
    "pushover, 10 storeys loaded": lambda storeys: _checking(storeys, pushover=True, loaded=10),
    "pushover, every storey loaded": lambda storeys: _checking(storeys, pushover=True),
    "report": _reporting,
}


def _seconds(job: Callable[[], object]) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


def _peak(job: Callable[[], object]) -> float:
    tracemalloc.start()
    try:
        job()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def report() -> None:
    for measured, ratio in measure().items():
        print(f"{measured:<40}{ratio:5.1f}   ≤ 10 {'met' if ratio <= 10 else 'MISSED'}")
