"""`tsunami-kit sheets` and `tsunami-kit mark`, from the command line."""

import csv
import hashlib
import json
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from tsunami_lib.cli import main
from tsunami_lib.course import progress
from tsunami_lib.course.students import Student, givens_for, questions, sheet_code

CLASS = "Student ID,Name\n007,学生 A\n7a,<script>x</script> $x$\n../010,=SUM(A1)\n"
SEED = "spring"
WINDOW = questions([1])[0].exercise
RELEASED = Path(__file__).with_name("released_sheets.json")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_bytes(CLASS.encode("cp932"))


def sheets(*options, seed=SEED):
    return main(["sheets", "class.csv", "--seed", seed, "--lessons", "1", *options])


def mark(answers, *options, seed=SEED):
    Path("answers.csv").write_text(answers, "utf-8")
    return main(["mark", "class.csv", "answers.csv", "--seed", seed, *options])


def marks():
    header, *rows = load_workbook("marks.xlsx").active.values
    return [dict(zip(header, row, strict=True)) for row in rows]


def pressure(student_id, a=3):
    """Q1a by hand: ρg(ah − z)."""
    givens = givens_for(SEED, Student(student_id), WINDOW)
    return 9.8 * (a * givens["depth"] - givens["z"])


def files(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*.html")}


def test_released_sheets_keep_their_questions_numbers_and_answers():
    """The fixture records what a release handed out. It is never regenerated, so
    it guards against change; each lesson tests its answers against hand calculations."""
    for record in json.loads(RELEASED.read_text("utf-8")):
        seed, student, asked = record["seed"], Student(record["id"]), questions(range(1, 11))
        assert sheet_code(seed, student) == record["code"]
        assert [question.label for question in asked] == list(record["questions"])
        for question in asked:
            key, givens, answer = record["questions"][question.label]
            assert (question.exercise.key, givens_for(seed, student, question.exercise)) == (
                key,
                givens,
            )
            assert question.exercise.answer(givens).result == pytest.approx(answer, rel=1e-5)


def test_a_draw_is_sha256_of_seed_id_exercise_and_given():
    digest = hashlib.sha256(b"spring\x00007\x00pressure.at_a_height\x00depth\x000").hexdigest()
    depth = (4, 4.5, 5, 5.5, 6, 7)[int(digest, 16) % 6]
    assert givens_for(SEED, Student("007"), WINDOW)["depth"] == depth


@given(st.text(), st.text())
def test_no_sheet_has_the_numbers_that_the_lesson_solves(seed, student_id):
    givens = givens_for(seed, Student(student_id), WINDOW)
    assert givens != WINDOW.lesson_givens
    assert all(value in WINDOW.givens[name] for name, value in givens.items())


def test_sheets_repeat_and_survive_a_change_of_list_but_not_of_seed():
    assert sheets() == sheets("--out", "again") == sheets("--out", "autumn", seed="autumn") == 0
    assert files("sheets") == files("again")
    assert not set(files("sheets").values()) & set(files("autumn").values())
    Path("class.csv").write_text("id,name\nnew,\n007,学生 A\n", "utf-8")
    sheets("--out", "later")
    assert len(files("sheets/students").items() & files("later/students").items()) == 1


def test_a_sheet_holds_no_answer_the_key_does_and_names_stay_text():
    sheets()
    assert len(files("sheets/students")) == len(files("sheets/worked")) == 3
    answer = f"<b>{pressure('007'):.4g} kN/m²</b>"
    for name, has_answer in (("students/007-*", False), ("worked/007-*", True), ("*-key*", True)):
        assert (answer in next(Path("sheets").glob(name)).read_text("utf-8")) == has_answer
    together = Path("sheets/all-sheets.html").read_text("utf-8")
    assert "&lt;script&gt;x&lt;/script&gt; $x$" in together
    assert "学生 A" in together


def test_nothing_is_overwritten_unasked(capsys):
    sheets()
    Path("sheets/all-sheets.html").unlink()
    assert sheets() == 2
    assert "--force" in capsys.readouterr().err
    assert not Path("sheets/all-sheets.html").exists()
    assert sheets("--force") == 0

    answers = "id,Q1a\n007,1\n"
    assert [mark(answers), mark(answers), mark(answers, "--force")] == [0, 2, 0]
    assert mark(answers, "--out", "answers.csv", "--force") == 2
    assert Path("answers.csv").read_text() == answers


def test_a_duplicate_in_the_class_list_is_named(capsys):
    Path("class.csv").write_text("id\nS1\nS2\ns1\n")
    assert sheets() == 2
    assert "class.csv: Row 4, column id: duplicate “s1”, also in row 2." in capsys.readouterr().err


def test_the_form_comes_back_filled_and_is_marked(capsys):
    sheets()
    form = load_workbook("sheets/answer-form.xlsx")
    form.active["D2"] = round(pressure("007") * 1.009, 3)
    form.active["D3"] = pressure("7a", a=1.5)
    form.active["D4"] = pressure("../010") * 1.012
    form.save("filled.xlsx")
    assert main(["mark", "class.csv", "filled.xlsx", "--seed", "sprnig"]) == 2
    assert "No sheet code fits the seed “sprnig”" in capsys.readouterr().err
    assert main(["mark", "class.csv", "filled.xlsx", "--seed", SEED]) == 0

    right, mistaken, close = marks()
    assert (right["id"], right["status"], right["score"]) == ("007", "marked", 1)
    assert right["out of"] == len(questions([1]))
    assert right["Q1a expected"] == pytest.approx(pressure("007"))
    assert (right["Q1b mark"], right["Q1b comment"]) == (0, "No answer.")
    assert mistaken["Q1a comment"].startswith("Distance alone reduces nothing")
    assert (close["score"], close["Q1a comment"][:6]) == (0, "Close.")
    assert load_workbook("marks.xlsx").active["B4"].data_type == "s"


def test_duplicate_unknown_missing_and_unreadable_are_all_reported(capsys):
    answers = f"id,Q1a\n007,{pressure('007'):.4g} kN/m2\n007,1\n7,55.5\n7A,about ten\n"
    assert mark(answers) == 0
    rows = marks()
    assert [(row["id"], re.match(r"[\w ]+", row["status"])[0], row["score"]) for row in rows] == [
        ("007", "duplicate", 1),
        ("007", "duplicate", 0),
        ("7a", "mark by hand", 0),
        ("../010", "missing", None),
        ("7", "unknown", None),
    ]
    assert (rows[2]["Q1a answer"], rows[2]["Q1a mark"]) == ("about ten", None)
    assert rows[4]["Q1a answer"] == 55.5
    said = capsys.readouterr().out
    assert "is it 007 with its leading zeros changed?" in said
    assert "No column for Q1b" in said


def test_decimal_commas_in_and_a_csv_out():
    reply = f"{pressure('../010'):.2f}".replace(".", ",")
    assert mark(f"Week 1\nID;q1a (kN/m²)\n../010;{reply}\n", "--out", "marks.csv") == 0
    row = list(csv.DictReader(Path("marks.csv").read_text("utf-8-sig").splitlines()))[-1]
    assert (row["name"], row["score"]) == ("'=SUM(A1)", "1")


def test_a_long_run_shows_progress(monkeypatch, capsys):
    monkeypatch.setattr(progress, "_EVERY", 0)
    sheets()
    assert capsys.readouterr().err.splitlines() == [f"Sheets: {n} of 3" for n in (1, 2, 3)]
