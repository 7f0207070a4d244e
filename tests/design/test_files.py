import tomllib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.design.buildings import FIXTURES, SMALLEST, changed, checks_of
from tsunami_lib.design import check_building, example, load_building, save_building
from tsunami_lib.design.editing import Draft, unpacked
from tsunami_lib.design.files import (
    building_data,
    building_toml,
    parse_building,
    storey_sheet,
    storeys_csv,
)
from tsunami_lib.shipped import shipped

TEXT = SMALLEST.read_text("utf-8")
STOREY = TEXT[TEXT.index("[[storey]]") :]


def parse_storeys(content):
    return [row.values for row in storey_sheet(content).rows]


def problems(text):
    with pytest.raises(ValueError) as refusal:
        parse_building(text.encode())
    return str(refusal.value).splitlines()


def test_the_frozen_format_1_file_keeps_its_meaning(tmp_path):
    path = FIXTURES / "format-1.toml"
    building = load_building(path)
    assert building_data(building) == tomllib.loads(path.read_text("utf-8"))
    # By hand: a = 2. Along x, 1F is 5 m wide up to its girder, with 3.3 m² of openings in 63.5.
    result = check_building(building)
    solid = 9.8 * (5 * 24 + 5 * 0.7 * 4.35 + 10 * 8)
    assert result.directions["x"].force == pytest.approx(solid * 60.2 / 63.5)
    flooded = 1200 / 24 + 90 * 0.55 + 10 * 4
    lift = 9.8 * (0.8 * 400 + 0.2 * flooded + 80)
    assert result.loads.foundation_buoyancy == pytest.approx(lift)
    checks = checks_of(building)
    assert checks["Collapse, x, 1F"].capacity == 2500
    assert checks["Collapse, y, 2F"].capacity == pytest.approx(2500 + 1400)
    assert not any(check.needs for check in result.checks)
    save_building(building, tmp_path / "copy.toml")
    assert load_building(tmp_path / "copy.toml") == building


@settings(max_examples=25)
@given(st.text("a港 \"'\\\n\r\t\0\x7f=#é😀", max_size=40), st.floats(0, 100), st.floats(0.1, 1e8))
def test_saving_and_reopening_loses_nothing(name, depth, weight):
    building = changed("pilotis", __name=name, site__depth=depth, storey__weight=weight)
    assert parse_building(building_toml(building).encode()) == building
    assert unpacked(Draft(building).packed()) == building
    assert parse_storeys(storeys_csv(building)) == building_data(building)["storey"]


def test_saving_overwrites_only_when_told(tmp_path):
    path = tmp_path / "mine.toml"
    path.write_text("mine")
    with pytest.raises(ValueError, match="force=True"):
        save_building(example("block"), path)
    assert path.read_text() == "mine"
    save_building(example("block"), path, force=True)
    assert load_building(path) == example("block")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
@pytest.mark.parametrize("newline", ["\r\n", "\r"])
def test_as_editors_save_it(encoding, newline):
    text = TEXT.replace("Harbour flats", "港の避難ビル")
    saved = text.replace("\n", newline).encode(encoding)
    assert parse_building(saved) == parse_building(text.encode())


def test_another_code_page_is_refused_and_not_misread():
    with pytest.raises(ValueError, match="Save it as UTF-8"):
        parse_building(TEXT.replace("Harbour flats", "Причал").encode("cp1251"))


def test_every_problem_comes_at_once_with_its_storey_and_key():
    text = TEXT.replace("shielded", "sheilded") + STOREY.replace("height", "hieght")
    text += STOREY.replace("6240.0", "-1") + "pilotis_x = 0.9\n"
    assert problems(text) == [
        "[site] sheilded: there is no such key. Did you mean shielded?",
        "Storey 2, height: it is missing.",
        "Storey 2, hieght: there is no such key. Did you mean height?",
        "Storey 3, weight: must be from 0.1 to 100000000 kN, but is -1.",
        "Storey 3, pilotis_x: with opening_ratio_x it makes more than the whole face.",
    ]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("format = 1", "format = 2\nnovel = 1", "newer than format 1"),
        ("format = 1", "", "format = 1"),
        ("format = 1", "format = true", "format = 1"),
        ("5.0", "nan", "[site] depth: must be a finite number"),
        ("5.0", '"5"', "[site] depth: must be a plain number"),
        ("5.0", "true", "[site] depth: must be a plain number"),
        ("5.0", "9" * 400, "[site] depth: must be"),
        ("5.0", "5,0", "decimal point"),
        ("5.0", "5 m", "without its unit"),
        ("5.0", "５", "full-width"),
        ("5.0", "[" * 5000, "nested too deeply"),
        ("depth", "a." * 5000 + "b", "nested too deeply"),
        ("true", '"no"', "true or false"),
        ("3.5", "3500", "Storey 1, height: must be from 0.1 to 100 m"),
        ("opening_ratio_x", "opening_ratio", "opening_ratio_x or opening_ratio_y?"),
        ("opening_ratio_x", "snow", "belongs under [site]"),
        ("opening_ratio_x = 0.2", "penthouse = true", "above all ordinary storeys"),
        ("opening_ratio_x = 0.2", "air_depth = 4", "more than the storey's height"),
        ("[[storey]]", "[storey]", "[[storey]]"),
        ("distance", "froude = 0.5\nspecial_a = 2\ndistance", "not both"),
        (STOREY, "", "Add a [[storey]] table"),
        (STOREY, STOREY * 201, "limit of 200 storeys"),
        ("[site]", "#" * 10**6 + "\n[site]", "limit of 1 MB"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_one_fault_gives_one_sentence(old, new, said):
    (only,) = problems(TEXT.replace(old, new))
    assert said in only


def test_the_example_table_holds_the_blocks_storeys():
    folder = shipped("examples")
    assert load_building(folder / "block.toml", folder / "storeys.csv") == example("block")


def test_a_table_from_the_top_down_in_other_units():
    table = "Floor;Height (mm);length_x;length_y;Weight (tf);penthouse\n"
    top, ground = "2F;3000;4;4;10;Yes\n", "1F;3500;8,5;6;100;\n"
    assert parse_storeys(table + top + ground) == [
        {"height": 3.5, "length_x": 8.5, "length_y": 6, "weight": 980},
        {"height": 3, "length_x": 4, "length_y": 4, "weight": 98, "penthouse": True},
    ]
    with pytest.raises(ValueError, match=r"^Row 3 \(storey 1\), column length_y: must be from"):
        parse_storeys(table + top + ground.replace(";6;", ";-6;"))


def test_resizing_keeps_the_penthouse_on_top():
    draft = Draft(example("pilotis"))
    for count, weights in ((6, [3000, 3300, 3300, 2500, 2500, 350]), (2, [3000, 350]), (1, [3000])):
        draft.resize(count)
        assert [storey.weight for storey in draft.building().storey] == weights
