"""The numbers and claims in lesson 10's prose are those that its page gives."""

import math

import nbformat

from tests.design.buildings import changed
from tsunami_lib.design import check_building, example
from tsunami_lib.design.procedure import depth_limit
from tsunami_lib.lessons import LESSONS
from tsunami_lib.lessons.design.brief import starting_building
from tsunami_lib.lessons.design.predictions import MARGIN

CELLS = nbformat.read(LESSONS["design"].path, 4).cells
PROSE = "\n".join(cell.source for cell in CELLS)


def checks(building):
    return {check.name: check for check in check_building(building).checks}


def tenths(depth):
    return math.floor(10 * depth + 1e-9) / 10


def test_the_block():
    block = example("block")
    result, limit, ground = check_building(block), depth_limit(block), block.storey[0]
    assert f"{ground.length_x:g} m by {ground.length_y:g} m" in PROSE
    assert (block.site.depth, result.satisfied) == (5, True)
    assert result.governing.subject == "Wall bending"
    assert f"{result.governing.ratio:.2f}, in an outer wall" in MARGIN.question
    assert 7.5 < 1 / checks(block)["Collapse, y, 1F"].ratio < 8  # "nearly eight times"
    assert limit.stopped_by.name == "Sliding, y"
    margin = MARGIN.outcome().value
    assert check_building(block.at_depth(5 + margin)).satisfied
    assert not check_building(block.at_depth(5.01 + margin)).satisfied


def test_the_refuge():
    low = checks(starting_building())["Refuge height"]
    assert low.status == "not satisfied"
    assert f"for the brief is {low.demand:g} m" in PROSE
    assert f"The floor of 4F is {low.capacity:g} m up" in PROSE


def test_the_pilotis():
    building = example("pilotis")
    limit = depth_limit(building)
    assert limit.stopped_by.subject.startswith("Overturning: heel lift")
    assert f"At {building.storey[0].height:g} m the water" in PROSE
    assert f"past {tenths(limit.depth):g} m the raft" in PROSE


def test_the_tempting_mistake():
    assert checks(changed("block", pile__subgrade=None))["Sliding, y"].status == "not checked"


def test_og01():
    found = checks(example("og01"))
    for name in ("Sliding, x", "Overturning: pull-out, x", "Refuge height"):
        assert found[name].status == "not satisfied"
    assert f"find only {100 / found['Sliding, x'].ratio:.0f} %" in PROSE
