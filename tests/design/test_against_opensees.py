"""Expected values are from the independent OpenSees model in tools/opensees/.

`python -m tools.opensees_check` stores them.
"""

import json
from statistics import median

import pytest

from tests.design.buildings import FIXTURES
from tests.design.comparison import ratios

CASES = json.loads((FIXTURES / "opensees.json").read_text("utf-8"))["cases"]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["building"]["name"])
def test_no_demand_is_much_below_the_models_and_most_are_near_it(case):
    found = ratios(case["building"], case["demands"])
    assert len(found) >= 8, "a raft gives eight kinds of demand, and piles up to ten"
    assert {kind: min(values) for kind, values in found.items() if min(values) < 0.98} == {}
    assert median(max(values) for values in found.values()) < 1.1
