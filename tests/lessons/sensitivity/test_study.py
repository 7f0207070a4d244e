"""The table, the map and the downloads, against the source's text and direct calculation."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.cases.sensitivity import comparisons
from tsunami_lib.lessons import LESSONS
from tsunami_lib.lessons.sensitivity import study as studies
from tsunami_lib.lessons.sensitivity.dashboards import GROWTH, MAP, TABLE
from tsunami_lib.lessons.sensitivity.study import Block
from tsunami_lib.loads.base_shear import required_base_shear

blocks = st.builds(
    Block,
    length=st.floats(6, 24),
    storey_height=st.floats(2.8, 4.5),
    floor_weight=st.floats(6, 18),
    opening_ratio=st.floats(0, 0.6),
    clearance=st.floats(0, 8),
    load_from=st.sampled_from([0, 0.5]),
)


def downloaded(board, **settings):
    ((_, _, content),) = board.show(**board.defaults | settings).downloads
    return list(csv.DictReader(content.decode("utf-8-sig").splitlines()))


def test_every_printed_figure_is_compared():
    rows = comparisons()
    assert len(rows) == 3 + 9 + 9
    assert [row.printed for row in rows if row.group == "storeys" and row.agrees] == ["4", "5", "7"]


def test_our_limits_grade_the_nine_cases_as_the_source_does():
    cells = studies.nine_cases(Block())
    assert [cell.ours.grade() for cell in cells] == [cell.printed.grade for cell in cells]


@pytest.mark.parametrize(
    ("change", "matches"),
    [({}, 8), ({"g": 9.80665}, 9), ({"floor_weight": 12.5}, 1), ({"load_from": 0}, 0)],
)
def test_how_many_match_is_as_the_lesson_says(change, matches):
    assert sum(cell.matches for cell in studies.nine_cases(Block(**change))) == matches


@given(blocks, st.floats(0.3, 4))
def test_a_contour_has_its_level_all_along_by_the_forward_formula(block, level):
    lines = studies.contours(block, (level,))
    pieces = len(lines.bands)
    depths, a = (each.reshape(pieces, -1)[:, 1:-1] for each in (lines.depths, lines.levels[level]))
    wide = np.ptp(depths, axis=1) > 1e-6
    assert required_base_shear(depths[wide], a[wide], **vars(block)) == pytest.approx(level)
    assert (lines.depths[0], lines.depths[-1]) == pytest.approx(studies.MAP_DEPTHS)


def test_swings_by_hand():
    swings = studies.swings(studies.demands(Block(), 10, 2)[0])
    # The trapezium's mean head is 20 − 9.625 m, and a tenth of a·h moves it by 2 m.
    assert swings["depth"] == pytest.approx((-2 / 10.375, 2 / 10.375))
    assert swings["a"] == pytest.approx(swings["depth"])
    assert swings["floor_weight"] == pytest.approx((1 / 9, -1 / 11))
    assert swings["opening_ratio"] == pytest.approx((0.73 / 0.7 - 1, 0))


def test_the_curve_leaves_the_square_only_above_the_roof():
    result = studies.growth(studies.demands(Block(), 10, 2)[0])
    air = 6.86 * np.maximum(result.load_heights - 17.5, 0) ** 2 / 2 / 780
    assert result.roofless - result.base_shears == pytest.approx(air)


def test_too_few_storeys_are_flagged():
    fixed = GROWTH.defaults | {"by_rule": False}
    assert not GROWTH.show(**fixed).warnings
    assert "top floor, at 10.5 m" in GROWTH.show(**fixed | {"storeys": 4}).warnings[0]


def test_the_table_download_sets_ours_beside_the_printed():
    row = downloaded(TABLE)[1]
    assert (row["required C_B"], row["printed C_B"]) == ("2.8223", "2.83")
    assert (row["required length (m)"], row["printed length (m)"]) == ("33.87", "36")
    assert downloaded(TABLE, stronger=False)[2]["required length (m)"] == "182.22"


def test_each_row_of_the_map_download_can_be_recomputed_from_itself():
    rows = downloaded(MAP, floor_weight=8.0, length=20.0, clearance=2.0, rho=1.1, special=3.0)
    assert len(rows) == 16 * 7
    for row in rows:
        ours = required_base_shear(
            float(row["depth (m)"]),
            float(row["a"]),
            length=float(row["length along the flow (m)"]),
            storey_height=float(row["storey height (m)"]),
            floor_weight=float(row["floor weight (kN/m2)"]),
            opening_ratio=float(row["opening ratio"]),
            clearance=float(row["clearance (m)"]),
            load_from=float(row["load from (share of 1F)"]),
            rho=float(row["rho (t/m3)"]),
            g=float(row["g (m/s2)"]),
        )
        assert float(row["required C_B"]) == pytest.approx(ours, abs=5.1e-5)
        assert (row["grade"] == "special measures") == (ours > 3)
    assert rows[0]["floor weight (kN/m2)"] == "8"


@pytest.mark.parametrize(
    ("index", "by_hand"),
    [
        (0, 6.86 * 12.25**2 / 2 / (13 * 5 * 14)),
        (1, 6.86 * 19.25 * (34.25 + 15) / 2 / (13 * 6 * 12)),
        (2, 6.86 * 11.75**2 / 2 / (0.4 * 13 * 5)),
        (3, (1.75 + (2 * 0.8 * 936 / 6.86) ** 0.5) / 2),
    ],
)
def test_exercise_answers(index, by_hand):
    exercise = LESSONS["sensitivity"].exercises[index]
    assert exercise.answer(exercise.lesson_givens).result == pytest.approx(by_hand)
