"""What must hold for any building. The expected results are relations, not numbers."""

from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from tests.design.buildings import checks_of
from tests.design.random_buildings import random_building
from tsunami_lib.design import check_building, greatest_depth
from tsunami_lib.design.validation import validated

SEEDS = st.integers(0, 10**6)
SLACK = 1.01  # a large pushover forms hinges together when they are within 0.7 % of yielding


def worst_ratios(building):
    ratios = {}
    for check in check_building(building).checks:
        if check.ratio is not None:
            ratios[check.subject] = max(ratios.get(check.subject, 0.0), check.ratio)
    return ratios


@settings(max_examples=15)
@given(SEEDS, st.floats(0, 1), st.sampled_from(["width", "area"]))
def test_deeper_water_never_turns_a_failure_into_a_pass(seed, share, method):
    data = random_building(seed)
    data["structure"]["opening_method"] = method
    building = validated(data)
    deep = worst_ratios(building)
    for subject, ratio in worst_ratios(building.at_depth(share * building.site.depth)).items():
        assert min(ratio, SLACK) <= SLACK * deep[subject], subject


@settings(max_examples=4)
@given(SEEDS)
def test_the_verdict_and_the_greatest_depth_agree(seed):
    building = validated(random_building(seed))
    building = building.at_depth(round(building.site.depth, 2))
    assert check_building(building).satisfied == (
        (greatest_depth(building) or -1) >= building.site.depth
    )


# Not here, since the mechanics allow harm: a larger section is stiffer, and draws more force to
# itself and to its supports; a wider one also stands in the flow; a stiffer pile bends more.
# More bars, or stronger ones, let a member that has yielded pass more force on to a brittle one.
STRENGTHS = {
    ("pile", "tensile_strength"): "",
    ("pile", "crushing_strength"): "",
    ("pile", "shear_strength"): "",
    ("pile", "bearing"): "",
    ("pile", "moment"): "",
    ("pile", "length"): "",
    ("foundation_beam", "bar_area_mm2"): "",
    ("column", "hoop_ratio"): "",
    ("column", "bar_area_mm2"): ("Collapse", "Column bending", "Lost column"),
    ("girder", "bar_area_mm2"): ("Collapse", "Lost column: girders"),
}


@settings(max_examples=20)
@given(SEEDS, st.sampled_from(list(STRENGTHS)))
def test_a_stronger_member_never_turns_a_pass_into_a_failure(seed, path):
    data, (table, key) = random_building(seed), path
    before = worst_ratios(validated(data))
    if key in data.get(table, {}):
        data[table][key] = min(1.2 * data[table][key], 0.012 if key == "hoop_ratio" else 1e7)
    for subject, ratio in worst_ratios(validated(data)).items():
        if subject.startswith(STRENGTHS[path]) and subject in before:
            assert min(ratio, SLACK) <= SLACK * before[subject], subject


@settings(max_examples=10)
@given(SEEDS)
def test_swapping_x_and_y_swaps_the_results(seed):
    def turned(part):
        if isinstance(part, list):
            return list(map(turned, part))
        if not isinstance(part, dict):
            return part
        swap = {"x": "y", "y": "x"}
        return {"_".join(swap.get(w, w) for w in k.split("_")): turned(v) for k, v in part.items()}

    data = random_building(seed)
    after = checks_of(validated(turned(data)))
    for name, check in checks_of(validated(data)).items():
        mirror = name.replace(", x", ", *").replace(", y", ", x").replace(", *", ", y")
        assert (after[mirror].ratio, after[mirror].status) == (approx(check.ratio), check.status)
