"""Tables in the layouts that platforms and structural programs export. People are placeholders."""

import json
from io import BytesIO
from pathlib import Path

import pytest
from openpyxl import Workbook

from tsunami_lib.cli import main
from tsunami_lib.course.students import read_class
from tsunami_lib.design.files import storey_sheet


def workbook(text, merge=()):
    book, out = Workbook(), BytesIO()
    for line in text.splitlines():
        book.active.append([cell or None for cell in line.split(",")])
    for cells in merge:
        book.active.merge_cells(cells)
    book.save(out)
    return out.getvalue()


def table(head, row, foot=""):
    return head + "\n" + "".join(row.format(n) + "\n" for n in (1, 2, 3)) + foot


CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (5501)"
CANVAS_ROW = "Student 0{0},8840{0},001230{0},s{0},A,8"
FORMS = table("ID,Start time,Name,{}", "{0},2027-04-12,Student 0{0},001230{0}")
ROSTERS = {
    "Canvas": table(
        f"{CANVAS}\n,,,,,Manual Posting\n    Points Possible,,,,,10",
        CANVAS_ROW,
        '"Student, Test",9,,x,A,',
    ),
    "Canvas, students only": table(CANVAS, CANVAS_ROW),
    "Microsoft Forms": workbook(FORMS.format("Your student number")),
    "a form in Japanese": FORMS.format("学籍番号を入力してください（半角）"),
    "Moodle": table("First name,Last name,ID number,Email address", "Student,0{0},001230{0},s{0}"),
    "Moodle in German": table("Vorname,Nachname,ID-Nummer", "Student,0{0},001230{0}"),
    "Blackboard": table("Last Name,First Name,Username,Student ID", "0{0},Student,s{0},001230{0}"),
    "Brightspace": table("OrgDefinedId,Last Name,First Name", "001230{0},0{0},Student"),
    "nbgrader": table("id,last_name,first_name", "001230{0}, 0{0}, Student"),
    "a German registrar": table("Matrikelnr.;Name;Vorname", "001230{0};0{0};Student"),
    "a Japanese registrar": table(
        "No.,学籍番号,学生氏名,氏名（カナ）", "{0},001230{0},Student 0{0},ガ"
    ),
    "UTAS": table("履修者名簿,\n科目名,科目\n学生証番号,氏名", "001230{0},Student 0{0}"),
    "UTOL": table("[#]学生証番号,氏名", "001230{0},Student 0{0}"),
    "manaba": workbook(
        table("# 課題\n# コースID,# 学籍番号,# 氏名", "5,001230{0},Student 0{0}", "#end")
    ),
    "sections": "Student ID,Name\nPoints Possible,\n0012301,Student 01\nEvening class,\n"
    "Student ID,Name\n0012302,Student 02\n0012303,Student 03\nTotal: 3 students,",
}


@pytest.mark.parametrize("name", ROSTERS)
def test_a_roster_gives_its_three_students(name):
    students, _ = read_class(ROSTERS[name])
    assert [(s.id, s.name) for s in students] == [(f"001230{n}", f"Student 0{n}") for n in "123"]


def test_rows_that_are_left_out_are_named_and_students_never_are():
    notes = " ".join(read_class(ROSTERS["sections"])[1].notes)
    assert all(f"row {number} (" in notes for number in (2, 4, 5, 8))
    for kept in ("name,id\nMean,s1\nTotal,s2", "id\nsum01\nalpha", "id,name\ns1,A\ns2,\nbeta,B"):
        assert len(read_class(kept)[0]) == kept.count("\n")
    assert len(read_class("id,name,sheet code\n1,A,K12345\n2,B,K67890")[0]) == 2
    assert read_class("学籍番号,名,姓\n1,一,学生")[0][0].name == "学生 一"


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (FORMS.format("Opiskelijanumero"), '--column "id=Opiskelijanumero"'),
        ("Login,Name\ns1,A", "The others are “Login”"),
        ("Student ID,学籍番号\n1,2", "2 columns are named id"),
        ("id,name\n1.23457E+11,A", "has rounded it"),
        (f"{CANVAS}\nA,1,001,,,\nB,2,,,,", "Row 3, column id: it is empty"),
    ],
)
def test_a_doubtful_roster_is_queried(content, said):
    with pytest.raises(ValueError) as refusal:
        read_class(content)
    assert said in str(refusal.value)


KEYS = "length_x,length_y"
CLOSED = [
    {"height": height, "length_x": 30, "length_y": 12, "weight": weight}
    for height, weight in ((4.5, 5880), (3.5, 5390), (3.0, 4900))
]


def storeys(head, labels, foot="", extra=("", "", "")):
    """From the top down."""
    rows = zip(labels, ("3.0,30,12,4900", "3.5,30,12,5390", "4.5,30,12,5880"), extra, strict=True)
    return head + "\n" + "".join(f"{label},{cells}{more}\n" for label, cells, more in rows) + foot


def values(content, **options):
    return [row.values for row in storey_sheet(content, **options).rows]


HEAD, FLOORS = f"height,{KEYS},weight", ("3F", "2F", "1F")
STORIES = ("Story3", "Story2", "Story1")
TOP_DOWN = {
    "ETABS": workbook(storeys(f"TABLE: Story Definitions\nName,{HEAD}\n,m,m,m,kN", STORIES)),
    "levels": storeys(f"Level name,{HEAD}", ("Level 3", "Level 2", "Level 1")),
    "layers": storeys(f"層名,階高,{KEYS},重量", ("3層", "2層", "1層")),
    "Korean": storeys(f"구분,층고,{KEYS},weight", ("3층", "2층", "1층")),
    "elevations": storeys(f"Elevation (m),{HEAD}", (11, 8, 4.5)),
    "base and total": storeys(f"Story,{HEAD}", STORIES, "Base,0,,,\nTotal,11,,,16170"),
    "remarks": storeys(f"storey,height (floor to floor),{KEYS},weight (dead + live; kN)", FLOORS),
    "dashes": storeys(f"storey,{HEAD},pilotis_x", FLOORS, extra=(",-", ",–", ",ー")),
    "words on windows": storeys(f"storey,{HEAD},window type", FLOORS, extra=(",sash",) * 3),
    "tonf": f"Story,{HEAD}\n,m,m,m,tonf\n3,3,30,12,500\n2,3.5,30,12,550\n1,4.5,30,12,600",
}


@pytest.mark.parametrize("name", TOP_DOWN)
def test_a_storey_table_is_turned_the_right_way_up(name):
    assert values(TOP_DOWN[name]) == CLOSED
    assert "from the top down" in storey_sheet(TOP_DOWN[name]).notes[-1]


@pytest.mark.parametrize("labels", [("Piso 3", "Piso 2", "Piso 1"), (3, 2, 1), ("Roof", "B", "A")])
def test_a_table_that_may_be_upside_down_is_queried(labels):
    content = storeys(f"x,{HEAD}", labels)
    with pytest.raises(ValueError, match="--order top-down"):
        values(content)
    assert values(content, order="top-down") == CLOSED


def test_a_merged_cell_counts_in_every_row():
    text = storeys(f"storey,{HEAD},opening_ratio_x,opening_ratio_y", FLOORS, extra=(",0.2", "", ""))
    read = values(workbook(text, ["F2:G3"]))
    assert [(x.get("opening_ratio_x"), x.get("opening_ratio_y")) for x in read] == [
        (None, None),
        *[(0.2, 0.2)] * 2,
    ]


@pytest.mark.parametrize("unit", ["ft", "inches", "in feet", "floor to floor, ft", "×100"])
def test_a_unit_that_the_kit_lacks_is_not_taken_for_a_remark(unit):
    with pytest.raises(ValueError, match="is not one of m"):
        values(storeys(f'storey,"height ({unit})",{KEYS},weight', FLOORS))


def test_flags_settle_what_the_kit_asks(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("b.toml").write_text("format = 1\n[site]\ndepth = 6.0\nshielded = true\n")
    text = storeys(f"階,{HEAD},開口率X", FLOORS, extra=(",0.2",) * 3)
    Path("s.csv").write_bytes(text.encode("euc-jp"))
    check = ["check", "b.toml", "--storeys", "s.csv", "--json", "--encoding", "euc-jp"]
    assert main(check) == 2
    assert "“開口率X” meant to be opening_ratio_x or opening_ratio_y" in capsys.readouterr().err
    for column, share in (("opening_ratio_x=開口率X", 0.8), ("opening_ratio_x=", 1.0)):
        assert main([*check, "--column", column]) == 1
        out, said = capsys.readouterr()
        shear = 9.8 * 12 * share * (9.75**2 - 1) / 2  # by hand
        assert json.loads(out)["directions"]["x"]["storey_shears"][0] == pytest.approx(shear)
        assert "EUC-JP" in said.upper().replace("_", "-")
    assert main([*check, "--column", "opening_ratio_x=", "--column", "weight=Mass"]) == 2
    assert "no table has a column of that title" in capsys.readouterr().err
