"""Compares the design check with OpenSees on random buildings: `python -m tools.opensees_check`.

It stores the result and a few cases for the tests, and writes docs/validation.md again.
"""

import json
import os
from collections import defaultdict
from statistics import median

import openseespy.opensees as ops

from tests.design.comparison import KINDS, ratios
from tests.design.random_buildings import random_building
from tools import validation_page
from tools.opensees.demands import Demands, demands

BUILDINGS = 240
STORED = (
    8,
    12,
    14,
    21,
    23,
    44,
    80,
    148,
    173,
    200,
)  # between them, every kind of storey and foundation


def record(models: dict[int, Demands]) -> None:
    found = defaultdict(list)
    for seed, model in models.items():
        for kind, values in ratios(random_building(seed), model).items():
            found[kind] += [(float(value), seed) for value in values]
    summary = {}
    for kind in KINDS:
        values = sorted(value for value, _ in found[kind])
        low = sorted({seed for value, seed in found[kind] if value < 0.98})
        spread = [round(each, 3) for each in (values[0], median(values), values[-1])]
        summary[kind] = [len(values), *spread, sum(value < 0.98 for value in values)]
        print(f"{kind:42}", *summary[kind][:-1], f"seeds over 2 % low: {low}" * bool(low))
    cases = [
        {
            "building": random_building(seed),
            "demands": {key: round(value, 4) for key, value in models[seed].items()},
        }
        for seed in STORED
    ]
    stored = {
        "format": 1,
        "opensees": ops.version(),
        "buildings": len(models),
        "collapsed": sum(model["Collapse"] > 1 for model in models.values()),
        "summary": summary,
        "cases": cases,
    }
    validation_page.OPENSEES.write_text(json.dumps(stored, indent=1) + "\n", "utf-8")
    validation_page.PAGE.write_text(validation_page.page(), "utf-8")


if __name__ == "__main__":
    ops.logFile(os.devnull, "-noEcho")  # it warns of each step that is then tried another way
    record({seed: demands(random_building(seed)) for seed in range(BUILDINGS)})
