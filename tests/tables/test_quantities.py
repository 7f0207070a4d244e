"""Expected values are hand conversions, with a tonne weighing 9.8 kN."""

import re
from contextlib import suppress
from math import isfinite
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tools.catalogue import every
from tsunami_lib.design.editing import typed
from tsunami_lib.inputs import G
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.controls import Slider
from tsunami_lib.page.dashboard import Dashboard
from tsunami_lib.page.exercise import Exercise
from tsunami_lib.page.exercise_card import ExerciseCard
from tsunami_lib.tables.dimensions import meanings
from tsunami_lib.tables.quantities import read_quantity
from tsunami_lib.tables.units import TONNE_WEIGHT, factor

LINES = Path(__file__).with_name("typed-answers.tsv").read_text("utf-8").splitlines()[1:]
ROWS = [line.replace("\tnone", "\t").split("\t") for line in LINES if "ambiguous" not in line]
ROWS += [
    *[("1,41", "", 1.41), ("0,500", "", 0.5), ("1.694,5", "", 1694.5), ("1 694", "", 1694)],
    *[("1,694.5", "", 1694.5), ("1,694 147", "", 1.694147), ("13.000", "", 13), ("6.", "", 6)],
    *[("-2^2", "", -4), ("2^3^2", "", 512), ("8/4/2", "", 1), ("5−2−1", "", 2), ("√9", "", 3)],
    *[("60 %", "", 0.6), ("60", "%", 60), ("1.69 (-)", "", 1.69), ("5×10⁻³", "", 0.005)],
    *[("36 km/h", "m/s", 10), ("3 ms-1", "m/s", 3), ("20 ms", "s", 0.02), ("45º", "°", 45)],
    *[("1025 kg/m3", "t/m³", 1.025), ("2 kN/mm", "MN/m", 2), ("9 tf/m²", "kN/m²", 88.2)],
    *[("2 t", "kN", 19.6), ("2 tonf", "kN", 19.6), ("2000 kg", "t", 2), ("5 KNM", "kN·m", 5)],
    *[("1 mN", "kN", 1e-6), ("1 MN", "kN", 1e3), ("1 mPa", "Pa", 1e-3), ("24 Mpa", "N/mm²", 24)],
    *[("q = 9.8·9 = 88.2 ㎪.", "kN/m²", 88.2), ("about 6 m", "m", 6), ("F₁ ≒ 3", "kN", 3)],
]
REFUSED = {
    "could mean": ["1,694", "12,500", "2*1,694"],
    "measures something else": ["6 kN", "6 m2", "6 %"],
    "not a unit": ["6 ft", "1½", "5 or 6", "6 ± 1"],
    "not a number": ["", "nan", "inf", "__import__('os')", "1.2.3", "6 7", "<6", "6 +"],
    "too large": ["9**9**9", "1e308*10", "1e308 km"],
    "nested": ["(" * 50 + "1" + ")" * 50, "1^" * 50 + "1", "√" * 50 + "1"],
    "longer than": ["(" * 1000, "1" * 10**6],
    "divides by zero": ["1/0"],
    "no real value": ["sqrt(-1)"],
    "closing bracket": ["(1+2"],
    "missing": ["2(3+4)"],
    "differ": ["5 = 6"],
    "date": ["2024-01-05", "5/1/2024"],
    "power of ten": ["1.3x10-4", "1.300 10^4"],
    "raised dot": ["1·69"],
    "comma": ["1.694,"],
}
BOARDS = every(Dashboard)
SLIDERS = [each for board in BOARDS.values() for each in board.controls if isinstance(each, Slider)]
EXERCISES = [x for lesson in LESSONS.values() for x in lesson.exercises if isinstance(x, Exercise)]
DEPTH = Slider("depth", "Depth", "h", "m", 0.5, 15.0, 0.1, 5.0)


@pytest.mark.parametrize(("text", "unit", "value"), ROWS)
def test_reads_and_shows_what_reads_the_same(text, unit, value):
    quantity = read_quantity(text, unit)
    assert quantity.value == float(value)
    assert read_quantity(quantity.shown, unit).value == float(value)


@pytest.mark.parametrize("cause", REFUSED)
def test_refuses_with_the_cause(cause):
    for text in REFUSED[cause]:
        with pytest.raises(ValueError, match=cause):
            read_quantity(text, "m")


def test_a_known_decimal_mark_settles_only_what_is_ambiguous():
    assert [read_quantity("12,500", "", mark).value for mark in ".,"] == [12500, 12.5]
    assert read_quantity("1,41", "", ".").value == 1.41


@given(st.floats(-1e300, 1e300))
def test_any_float_reads_back_in_either_width(value):
    wide = "".join(chr(ord(letter) + 0xFEE0) for letter in f"{value!r}kN")
    assert read_quantity(repr(value), "kN").value == read_quantity(wide, "kN").value == value


@given(st.integers(-999, 999), st.integers(-999, 999), st.integers(1, 999), st.integers(0, 3))
def test_arithmetic_agrees_with_python(a, b, c, power):
    found = read_quantity(f"{a} - ({b} + {c})^{power} × {b} ÷ {c} MN", "kN").value
    assert found == pytest.approx(1000 * (a - (b + c) ** power * b / c), rel=1e-13)


@given(st.text() | st.text("0123456789.,e+-*/^()²√= kNmt", max_size=12), st.sampled_from(["", "m"]))
def test_any_text_gives_a_finite_number_or_a_value_error(text, unit):
    with suppress(ValueError):
        assert isfinite(read_quantity(text, unit).value)


def test_a_table_knows_tonf_and_never_takes_milli_for_mega():
    assert factor("tonf", "force") == factor("tonf-m", "moment") == TONNE_WEIGHT == G
    for unit, kind in (("mN", "force"), ("mPa", "stress")):
        with pytest.raises(ValueError, match=unit):
            factor(unit, kind)


def test_every_exercise_takes_its_answer_with_its_unit():
    for exercise in EXERCISES:
        answer = exercise.answer(exercise.lesson_givens)
        assert exercise.mark(f"{answer.result} {answer.unit}", exercise.lesson_givens).correct
        assert not answer.unit or list(meanings(answer.unit.replace("²", "2")))


def test_the_answer_box_says_what_it_read():
    card = ExerciseCard(1, next(each for each in EXERCISES if each.key == "pressure.froude"))
    card.hear("reply", "3.388/2")
    assert "✓ Correct. Read as 3.388/2 = 1.694." in card.html()


def test_every_slider_knows_its_unit():
    for slider in SLIDERS:
        unit = slider.unit.partition(" ")[0]
        respelt = unit.lower().replace("²", "2").replace("³", "3")
        assert not unit or list(meanings(respelt)), unit
        assert slider.typed(f"{slider.low} {respelt}") == slider.low


@given(st.sampled_from(SLIDERS), st.floats(0, 1))
def test_a_typed_value_lands_on_a_near_step_that_a_link_can_hold(slider, share):
    wanted = min(slider.low + share * (slider.high - slider.low), slider.high)
    value = slider.typed(repr(wanted))
    assert abs(value - wanted) < slider.step
    assert slider.read(slider.write(value)) == value


def test_a_slider_converts_snaps_and_explains():
    assert [DEPTH.typed(text) for text in ("2,5", "２５０ｃｍ", "2.55")] == [2.5, 2.5, 2.6]
    message = "Depth: 2 km = 2000 m is outside the range 0.5 to 15 m."
    with pytest.raises(ValueError, match=re.escape(message)):
        DEPTH.typed("2 km")


def test_a_readout_moves_its_slider_or_says_why_not():
    board = BOARDS["pressure.triangle"].live("pressure.triangle")
    board.hear("depth:typed", "2,5")
    board.hear("depth:typed", "3 kN")
    assert board.settings["depth"] == 2.5
    assert "give the value in m" in board.html()


def test_a_building_box_takes_arithmetic_but_no_unit():
    assert [typed(text) for text in ("7/2", "50%", "3 cm")] == [3.5, "50%", "3 cm"]
