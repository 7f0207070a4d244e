"""Buildings with one fault each. Expected values are by hand, unless OpenSeesPy is named."""

from math import sqrt

import pytest

from tests.design.buildings import checks_of, stout
from tsunami_lib.design import check_building, greatest_depth

OPEN = {"pilotis_x": 0.99, "pilotis_y": 0.99, "opening_ratio_x": 0.0, "opening_ratio_y": 0.0}
EXPOSED = {"site__shielded": False}
WEAK_GIRDER = {"girder__width_mm": 350.0, "girder__depth_mm": 600.0, "girder__bar_area_mm2": 1e3}


def fault(building, name, status="not satisfied"):
    assert not check_building(building).satisfied
    check = checks_of(building)[name]
    assert check.status == status
    return check


def routed(walls, **keys):
    each = [{"wall_area_x": area, "wall_area_y": area} for area in walls]
    route = {"structure__method_x": "route 2-2", "structure__method_y": "route 2-2"}
    return stout(len(walls), each=each, **{"storey__column_area": 16.0} | route | keys)


@pytest.mark.parametrize("raft", [False, True])
def test_the_stout_frame_itself_is_satisfied(raft):
    assert check_building(stout(raft=raft)).satisfied


def test_the_ground_must_carry_the_building_before_buoyancy_comes():
    keys = {"site__depth": 4.0, "foundation__bearing": 50.0}
    building = stout(4, (24.0, 24.0), (4, 4), raft=True, **keys)
    moment = 0.5 * 9.8 * 19.2 * 36 * (2 + 1.5)
    assert fault(building, "Overturning: bearing, x").demand == pytest.approx(77 + moment / 2304)
    assert greatest_depth(building) is None


def test_so_must_the_piles():
    assert fault(stout(pile__bearing=1300.0), "Overturning: bearing, x").demand >= 77 * 36 / 2


def test_buoyancy_takes_nothing_off_a_rafts_beams():
    keys = {"site__depth": 5.0, "storey__weight": 18144.0, "foundation_beam__bar_area_mm2": 1450.0}
    check = fault(stout(4, (36.0, 36.0), (6, 6), raft=True, **keys), "Foundation beam bending, x")
    # The first inner support of six spans takes 0.106·wl², with w = 56 × 6 kN/m.
    assert 0.1057 * 336 * 36 < check.demand < 1.3 * 0.1057 * 336 * 36


def test_water_bends_the_beams_of_a_piled_foundation_too():
    keys = {"site__depth": 8.0, "site__special_a": 0.1, "foundation_beam__bar_area_mm2": 2500.0}
    check = fault(stout(5, (16.0, 16.0), (2, 2), **keys), "Foundation beam bending, x")
    assert check.demand == pytest.approx((9.8 * 9.5 - 25) * 8 * 8**2 / 8, rel=0.01)


def test_columns_and_girders_of_open_storeys_stay_in_the_flow():
    keys = {"site__depth": 8.0, "storey__height": 4.0, "storey__weight": 2520.0}
    keys |= {"column__size_mm": 800.0, "girder__depth_mm": 900.0, "foundation__friction": 0.3}
    building = stout(5, (14.0, 18.0), (2, 3), [OPEN] * 3, raft=True, **keys)
    girders = sum(0.9 * (12 - middle) for middle in (3.55, 7.55, 11.55))
    assert fault(building, "Sliding, x").demand == pytest.approx(9.8 * (3.2 * 72 + 14.8 * girders))


def test_windows_cannot_be_wider_than_the_bays_between_the_columns():
    each = [{"opening_ratio_x": 1.0}, {"opening_ratio_x": 0.0}]
    result = check_building(stout(each=each))
    assert result.directions["x"].face.bands[0].openings == pytest.approx(14 * 2.5 / 3.5)
    assert any("more open than its columns allow" in each for each in result.warnings)


def test_an_open_storey_with_no_members_cannot_be_satisfied():
    keys = {"column__size_mm": None, "storey__capacity_x": 1e6}
    building = stout(each=[OPEN], raft=True, **keys)
    for name in ("Sliding, x", "Collapse, x, 1F"):
        assert "column.size_mm" in fault(building, name, "not checked").needs


@pytest.mark.parametrize("gap", ["pilotis_x", "opening_ratio_x"])
def test_a_column_may_stand_between_two_closed_bays(gap):
    keys = {"site__depth": 3.5, "site__distance": 0.0, "storey__height": 5.0}
    keys |= {"column__size_mm": 600.0, "column__bar_area_mm2": 900.0}
    building = stout(4, (32.0, 32.0), (4, 4), [{"opening_ratio_x": 0.0, gap: 0.5}], **keys)
    check = fault(building, "Column bending, x, 1F")
    assert check.demand == pytest.approx(8 * 9.8 * 25 * (2 / 12 + 5 / 20))


@pytest.mark.parametrize(("walls", "soft"), [((0.0, 9.0, 9.0), 1), ((9.0, 0.5, 9.0), 2)])
def test_a_route_is_not_for_a_soft_storey(walls, soft):
    assert f"{soft}F is less" in fault(routed(walls), "Collapse, x, 1F", "not checked").needs[0]


def test_a_route_gives_no_more_than_the_columns_that_it_leans_on():
    keys = {"site__depth": 8.0, "site__distance": 0.0, "column__bar_area_mm2": 1500.0}
    check = fault(routed([0.0] * 4, **keys), "Collapse, x, 1F")
    hinges = 16 * 0.8 * 1500 * 0.39 + 0.5 * 4 * 4212
    assert check.capacity < 2 * hinges / 3.5 < check.demand < 1350 * sqrt(30 / 18) * 16


def test_one_wall_puts_the_whole_overturning_moment_into_two_supports():
    bare, walled = (checks_of(routed([area] * 4, site__depth=6.0)) for area in (0.0, 2.0))
    shears = check_building(routed([2.0] * 4, site__depth=6.0)).directions["x"].storey_shears
    couple, lightest = 3.5 * sum(shears) / 6, (77 - 9.8 * 7.5) * 9
    name = "Overturning: pull-out, x"
    assert walled[name].demand > (couple - lightest) / 2 > 2 * bare[name].demand


def test_with_no_frame_described_one_bay_of_each_takes_the_load():
    checks = checks_of(stout(girder__depth_mm=None, site__depth=6.0))
    shears = check_building(stout(site__depth=6.0)).directions["x"].storey_shears
    assert checks["Overturning: pull-out, x"].demand > (3.5 * sum(shears) / 24 - 3.5 * 9) / 2


@pytest.mark.parametrize("key", ["tensile_strength", "crushing_strength"])
def test_an_impossible_pile_curve_gives_no_verdict(key):
    check = fault(stout(**{f"pile__{key}": 3000.0}), "Sliding, x", "not checked")
    assert "above 1500 kN·m" in check.needs[0]


@pytest.mark.parametrize(("length", "status"), [(1.0, "not checked"), (9.9, "not checked")])
def test_changs_solution_is_for_a_long_pile(length, status):
    # β = (40000/4800000)^¼ = 0.302, so βL = 3 at 9.93 m.
    assert "10 m or more" in fault(stout(pile__length=length), "Sliding, x", status).needs[0]
    assert checks_of(stout(pile__length=10.0))["Sliding, x"].status == "satisfied"


@pytest.mark.parametrize(("tower", "on_the_corner"), [(18.0, 0), (26.0, (4**2 / 12) ** 2)])
def test_storeys_that_are_set_back_do_not_hold_a_lost_column(tower, on_the_corner):
    above = {"length_x": tower, "length_y": tower, "weight": 13 * tower**2}
    keys = WEAK_GIRDER | {"column__size_mm": 700.0}
    building = stout(5, (30.0, 30.0), (5, 5), [{}, *[above] * 4], **keys)
    check = fault(building, "Lost column: girders, 1F")
    cantilever = 0.9 * 1000 * 0.39 * 0.54 / 5.3
    corner = 13 * (9 + 4 * on_the_corner) / (2 * cantilever)
    edge = 13 * (18 + 4 * 6 * sqrt(on_the_corner)) / (5 * cantilever)
    assert check.ratio == pytest.approx(max(corner, edge))


@pytest.mark.parametrize(
    ("keys", "level", "height"),
    [
        ({"site__depth": 8.0}, 12, 7),
        ({"site__depth": 3.1}, 7.1, 7),
        ({"site__froude": 2.0}, 9, 7),
        ({"refuge__reference_level": 3.6, "refuge__floor": 2}, 3.6, 3.5),
        ({"each": [{}, {"penthouse": True}]}, 7, 3.5),
    ],
)
def test_the_refuge_must_be_above_the_reference_water_level(keys, level, height):
    check = fault(stout(2, **keys), "Refuge height")
    assert (check.demand, check.capacity) == pytest.approx((level, height))
    assert ("assumed" in check.remark) == ("refuge__floor" not in keys)


def test_a_stated_reference_level_rises_with_the_water():
    assert greatest_depth(stout(2)) == 3.0
    assert greatest_depth(stout(2, refuge__reference_level=5.0)) == 5.0


@pytest.mark.parametrize(
    ("keys", "said"),
    [({"refuge__reference_level": 2.0}, "below the water"), ({"refuge__floor": 6}, "at most 5")],
)
def test_a_refuge_that_contradicts_the_file_is_refused(keys, said):
    with pytest.raises(ValueError, match=said):
        stout(**keys)


def test_a_long_frame_puts_its_overturning_into_the_edge_piles():
    """In OpenSeesPy the corner pile takes 309 kN on fixed bases, and 508 on the foundation beam.

    That leaves out the foundation's depth and the load on the lower half of 1F, which add to it.
    """
    keys = EXPOSED | {"site__depth": 6.0, "storey__weight": 43200.0, "foundation__weight": 72e3}
    keys |= {"storey__opening_ratio_x": 0.3, "storey__capacity_x": 1e6, "storey__capacity_y": 1e6}
    keys |= {"pile__per_column": 1, "pile__length": 12.0, "pile__n_value": 3.0}
    check = fault(stout(5, (60.0, 60.0), (12, 12), **keys), "Overturning: pull-out, x")
    assert 508 < check.demand < 1.5 * 508


@pytest.mark.parametrize("stated", [None, 1e6])
def test_each_column_is_checked_in_shear_by_itself(stated):
    """OpenSeesPy gives each column 1122 kN, and the upstream one 2206 kN of tension."""
    keys = EXPOSED | {"site__depth": 5.9, "storey__weight": 972.0, "storey__capacity_x": stated}
    keys |= {"storey__opening_ratio_x": 0.3, "structure__concrete_n_mm2": 21.0}
    keys |= {"column__size_mm": 900.0, "column__bar_area_mm2": 13e3, "column__hoop_ratio": 0.002}
    keys |= {"girder__width_mm": 900.0, "girder__depth_mm": 1100.0, "girder__bar_area_mm2": 17e3}
    check = fault(stout(6, (4.5, 18.0), (1, 6), **keys), "Column shear, x, 1F")
    on_its_face = 3 * 3.5 * 9.8 * (7 * 17.7 + 3 * 14.2) / 20
    assert check.demand == pytest.approx(1122 + on_its_face, rel=0.01)


def test_a_girder_carries_its_floor_as_well_as_the_sway():
    keys = WEAK_GIRDER | {"girder__hoop_ratio": 0.0, "girder__bar_area_mm2": 3000.0}
    check = fault(stout(2, site__depth=0.0, storey__weight=6480.0, **keys), "Girder shear, x, 1F")
    assert check.demand == pytest.approx(20 * 6**2 / 4)


@pytest.mark.parametrize("scour", ["deep footing", "basement"])
@pytest.mark.parametrize(("depth", "status"), [(0.0, False), (1.5, False), (2.0, True)])
def test_embedment_needs_depth(scour, depth, status):
    building = stout(raft=True, foundation__scour=scour, foundation__depth=depth)
    assert (checks_of(building)["Scour"].status == "satisfied") == status


def test_a_heavily_loaded_column_is_on_the_falling_branch():
    keys = {"site__depth": 3.75, "structure__concrete_n_mm2": 21.0, "column__size_mm": 400.0}
    keys |= {"column__bar_area_mm2": 700.0, "structure__yield_n_mm2": 345.0}
    check = fault(stout(8, (9.0, 9.0), (1, 1), **keys), "Collapse, x, 1F")
    assert check.demand == pytest.approx(0.5 * 9.8 * 7.2 * 3.875**2)
    assert check.capacity < 447  # 8·Mu/H, with the most bars that the column could have


def test_an_inner_column_may_crush_though_the_capacity_is_stated():
    keys = {"storey__capacity_x": 1e6, "storey__capacity_y": 1e6, "column__size_mm": 400.0}
    building = stout(12, column__bar_area_mm2=2000.0, site__depth=0.0, **keys)
    check = fault(building, "Column crushing, x, 1F")
    assert (check.demand, check.capacity) == pytest.approx((12 * 13 * 36, 160 * 30))


def test_in_shallow_water_1f_takes_the_whole_force():
    for depth, top in ((1.0, 1.5), (3.0, 3.5)):
        check = checks_of(stout(site__depth=depth))["Collapse, x, 1F"]
        assert check.demand == pytest.approx(0.5 * 9.8 * 14.4 * top**2)


def test_a_lesser_depth_may_load_more_than_the_design_depth():
    """By the area method, reaching a face with windows reduces the load on the storey below."""
    keys = {"structure__opening_method": "area", "site__depth": 2.6}
    each = [{"length_y": 4.0, "opening_ratio_x": 0.0}, {"length_y": 60.0, "opening_ratio_x": 0.5}]
    building = stout(bays=(3, 1), each=each, **keys)
    at_the_floor = 0.5 * 9.8 * 4 * 3.5**2
    assert check_building(building.at_depth(2.45)).directions["x"].force < at_the_floor
    assert checks_of(building.at_depth(2.45))["Sliding, x"].demand == pytest.approx(at_the_floor)


def test_a_weak_upper_storey_governs_where_sections_change():
    weak = {"column_size_mm": 400.0, "column_bar_area_mm2": 400.0, "column_hoop_ratio": 0.002}
    fault(stout(site__depth=6.0, each=[{}, weak]), "Column bending, x, 2F")


def test_a_rectangular_column_is_weak_the_narrow_way():
    keys = {"column__size_x_mm": 400.0, "column__bar_area_x_mm2": 2000.0, "site__depth": 0.0}
    checks = checks_of(stout(**keys).at_depth(1e-3))
    axial = 4 * 13 * 9
    for direction, bars, side in (("x", 2000, 0.4), ("y", 8000, 1.0)):
        strength = 0.8 * bars * 0.39 * side + 0.5 * axial * side * (1 - axial / 12000)
        found = checks[f"Column bending, {direction}, 1F"].capacity
        assert strength * 0.99 < found < strength * 1.7  # a corner's N, or an edge's


def test_a_stated_pull_out_strength_replaces_skin_friction():
    for stated, held in ((100.0, 100), (9000.0, 5000)):
        building = stout(pile__pull_out=stated, pile__n_value=None)
        assert checks_of(building)["Overturning: pull-out, x"].capacity == held


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"storey__air_depth": 0.0}, "girders trap more air"),
        ({"foundation__volume": 1.0}, "weighs more than its volume"),
        ({"foundation__depth": 1.0}, "deeper than the foundation"),
        ({"foundation__friction": 0.5}, "on piles"),
        ({"storey__column_area": 2.0}, "less than that of the columns"),
        ({"storey__capacity_x": 1e5}, "pushover is not used"),
        ({"wall__thickness_mm": 200.0}, "not bearing walls"),
        ({"site__froude": 0.5, "site__accelerating_flow": True}, "speeds the flow up"),
    ],
)
def test_inputs_that_contradict_each_other_are_named(keys, said):
    assert not check_building(stout()).warnings
    assert [said in each for each in check_building(stout(**keys)).warnings] == [True]


@pytest.mark.parametrize(
    ("keys", "name"),
    [
        ({"column__bar_area_mm2": 1e5}, "Column shear, x"),
        ({"girder__depth_mm": 3500.0}, "Girder shear, x"),
        ({"foundation_beam__bar_area_mm2": 1e5}, "Foundation beam shear, x"),
        ({"pile__per_column": 40}, "Sliding, x"),
    ],
)
def test_parts_that_cannot_fit_give_no_verdict(keys, name):
    fault(stout(**keys), name, "not checked")
