"""Expected values are by hand unless a publication is named."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.design.buildings import SMALLEST, changed, checks_of
from tests.working_check import assert_steps_add_up
from tsunami_lib.design import check_building, example, greatest_depth, load_building
from tsunami_lib.design.checks import STEPS
from tsunami_lib.design.files import building_data
from tsunami_lib.design.procedure import depth_limit
from tsunami_lib.design.validation import PARTS, validated
from tsunami_lib.lessons.design.working import passages, ratio_text

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
EXAMPLES = ("block", "pilotis", "og01")


def assert_sound(building):
    result = check_building(building)
    for step in STEPS:
        for passage in passages(result, step):
            assert_steps_add_up(passage.working)
    for check in result.checks:
        assert bool(check.needs) == (check.status == "not checked")
        assert all(x is None or 0 <= x < math.inf for x in (check.demand, check.capacity)), check
    return result


def test_the_smallest_file_gets_its_loads_and_no_structural_check():
    result = assert_sound(load_building(SMALLEST))
    assert result.directions["x"].storey_shears == pytest.approx([9.8 * 9.6 * 1.75 * 4.875])
    assert {check.step for check in result.checks if check.needs} == set(range(5, 12))
    assert not result.satisfied
    assert result.governing.name == "Refuge height"
    assert greatest_depth(result.building) is None


@pytest.mark.parametrize("name", EXAMPLES)
def test_examples_are_complete(name):
    assert "not checked" not in {check.status for check in assert_sound(example(name)).checks}


def test_og01_overturns_and_slides_under_the_published_loads():
    """NILIM Technical Note No. 673, reference 4: 6023 kN, 28108 kN·m, 3354 kN; 751 kN of air."""
    result = check_building(example("og01"))
    flow = result.directions["x"]
    ours = flow.force, flow.overturning_moment, result.loads.foundation_buoyancy
    assert ours == pytest.approx((6023, 28108, 3354), rel=1e-3)
    assert sum(each.air for each in result.loads.flooded) == pytest.approx(751, rel=2e-3)
    assert {check.step for check in result.checks if check.status != "satisfied"} == {9, 10, 12}
    assert checks_of(result.building)["Sliding, x"].capacity < 2656


@pytest.mark.parametrize("name", ["block", "pilotis"])
def test_a_key_that_is_removed_is_named_and_never_counts_as_satisfied(name):
    for table, keys in building_data(example(name)).items():
        for key in keys if isinstance(keys, dict) else ():
            if PARTS[table].model_fields[key].default is None:
                result = check_building(changed(name, **{f"{table}__{key}": None}))
                assert any(f"{table}.{key}" in check.needs for check in result.checks), key
                assert not result.satisfied


@pytest.mark.parametrize(
    ("name", "keys", "steps"),
    [
        ("block", {}, {5}),
        # Air trapped over pilotis lifts the foundation too.
        ("pilotis", {}, {5, 8, 9, 10, 11}),
        ("block", {"storey__pilotis_x": 0.7, "storey__pilotis_y": 0.7}, {5, 9, 10, 11}),
    ],
)
def test_unknown_trapped_air_stops_the_checks_that_need_it(name, keys, steps):
    result = assert_sound(changed(name, storey__air_depth=None, **keys))
    assert result.loads.superstructure_buoyancy is None
    assert {c.step for c in result.checks if "air_depth of 1F" in "".join(c.needs)} == steps


def test_pile_bearing_needs_the_crushing_strength_too():
    checks = checks_of(changed("block", pile__crushing_strength=None))
    assert checks["Overturning: bearing, y"].needs == ("pile.crushing_strength",)


@pytest.mark.parametrize(
    ("site", "a"),
    [({"site__froude": 0.9}, 1.5), ({"site__froude": 1.0}, 2), ({"site__special_a": 2.4}, 2.4)],
)
def test_special_study(site, a):
    assert check_building(changed("pilotis", **site)).depth_coefficient == a


def test_pilotis_set_back_and_penthouse():
    # a·h = 20 m covers the building. Along y the faces are 2.8, 11.2, 11.2, 8.8 and 5 m wide.
    result = check_building(changed("pilotis", site__depth=10.0))
    penthouse, top = 9.8 * 5 * 3 * (20 - 16.5), 9.8 * 8.8 * 1.75 * (20 - 14.125)
    assert result.directions["y"].storey_shears[3] == pytest.approx(penthouse + top)
    assert [c.place for c in result.checks if c.subject == "Collapse, y"] == [
        "1F",
        "2F",
        "3F",
        "4F",
    ]


def test_raft():
    checks = checks_of(example("pilotis"))
    # The open part of 1F floods: its frame, and 0.3 m of its air pocket. The rest is sealed.
    lift = 9.8 * (252 * 2 + 0.15 * 252 * 4 + 0.85 * (3000 / 24 * 4 / 4.5 + 252 * 0.3))
    bands = ((0, 3.7, 4 * 0.7), (3.7, 4.5, 18), (4.5, 8, 12.6))  # columns, girder, 2F
    force = sum(9.8 * b * (z2 - z1) * (8 - (z1 + z2) / 2) for z1, z2, b in bands)
    moment = 2 * force
    moment += sum(9.8 * b * (4 * (z2**2 - z1**2) - (z2**3 - z1**3) / 3) for z1, z2, b in bands)
    shears = [
        flow.storey_shears[0] for flow in check_building(example("pilotis")).directions.values()
    ]
    assert shears == pytest.approx([1507, 1250], abs=0.5)
    bending, snow = 6 * moment / (18 * 14**2), 0.35 * 3 * 252
    expected = {
        "Sliding, x": (force, 0.4 * (17850 - lift)),
        "Overturning, x": (moment, 7 * (17850 - lift)),
        "Overturning: heel lift, x": (lift / 252 + bending, 17850 / 252),
        "Overturning: bearing, x": ((17850 + snow) / 252 + bending, 450),
    }
    for name, pair in expected.items():
        assert (checks[name].demand, checks[name].capacity) == pytest.approx(pair), name


def test_snow_loads_the_piles_but_does_not_hold_them_down():
    bare, snowy = checks_of(example("block")), checks_of(changed("block", site__snow=4.0))
    added = {name: snowy[name].demand - bare[name].demand for name in bare.keys() & snowy}
    assert added["Overturning: pull-out, y"] == 0
    assert added["Overturning: bearing, y"] == pytest.approx(0.35 * 4 * 432 / 12 / 2)
    # With snow the higher storey is the worse to lose: fewer girders share it.
    assert snowy["Lost column: girders, 2F"].demand == pytest.approx((3 * 5616 + 1.4 * 432) / 48)
    assert snowy["Sliding, y"].capacity <= bare["Sliding, y"].capacity


def test_pushover_of_portals_with_weak_girders_is_the_sway_mechanism():
    data = building_data(changed("pilotis", structure__bays_x=1, site__snow=0.0))
    data["storey"], data["girder"]["bar_area_mm2"] = data["storey"][:1], 1000.0
    net = (3000 - 9.8 * (3000 / 24 * 4 / 4.5 + 252 * 0.3)) / 4
    girder = 0.9 * 1000 * 0.345 * 0.72
    axial = [net / 2 + sign * 2 * girder / 14 for sign in (-1, 1)]
    feet = sum(0.8 * 2500 * 0.345 * 0.7 + 0.35 * n * (1 - n / 13230) for n in axial)
    capacity = checks_of(validated(data))["Collapse, x, 1F"].capacity
    assert capacity == pytest.approx(4 * (feet + 2 * girder) / 4.5, rel=0.01)


def test_a_frame_too_large_for_the_pushover_is_not_checked():
    wide = changed("pilotis", structure__bays_x=21, storey__length_x=126.0)
    assert "up to 20 bays" in checks_of(wide)["Collapse, x, 1F"].needs[0]


def test_a_stated_capacity_wins_and_a_route_needs_its_conditions():
    check = checks_of(changed("block", storey__capacity_y=4000.0))["Collapse, y, 1F"]
    assert (check.capacity, check.status) == (4000, "not satisfied")
    check = checks_of(changed("block", storey__wall_area_y=1.0))["Collapse, y, 1F"]
    assert check.status == "not checked"
    assert "for earthquakes" in check.needs[0]


@pytest.mark.parametrize(
    ("scour", "status"), [("none", "not satisfied"), ("paving", "satisfied"), (None, "not checked")]
)
def test_scour_under_a_spread_footing(scour, status):
    assert checks_of(changed("pilotis", foundation__scour=scour))["Scour"].status == status


def test_greatest_depth():
    depth = greatest_depth(example("og01"))
    assert check_building(example("og01").at_depth(depth)).satisfied
    beyond = check_building(example("og01").at_depth(depth + 0.01))
    assert not beyond.satisfied
    assert ratio_text(beyond.governing) == "1.01"
    assert greatest_depth(changed("pilotis", foundation__scour="none")) is None
    partial = changed("block", pile__bearing=None)
    assert greatest_depth(partial) is None
    assert depth_limit(partial).sentence.startswith("Some checks cannot be made.")


def _bounds():
    for table, part in PARTS.items():
        for key, field in part.model_fields.items():
            for rule in field.metadata:
                end = getattr(rule, "ge", getattr(rule, "le", None))
                yield f"{table}__{key}", end


@settings(max_examples=30)
@given(
    st.sampled_from(EXAMPLES),
    st.floats(0, 30),
    st.lists(st.sampled_from(list(_bounds())), max_size=4),
)
def test_any_valid_building_gives_finite_working_that_adds_up(name, depth, ends):
    try:
        building = changed(name, **{"site__depth": depth} | dict(ends))
    except ValueError:
        building = changed(name, site__depth=depth)
    assert_sound(building)
