"""`tsunami-kit mark` on forms' exports and on answer files.

With the seed "spring", 0012301's Q1a is 9.8 × 16 = 156.8 kN/m². The other right answers are those
of the released answer key. 0012302 has Q1b wrong, and 0012303 leaves out Q1c.
"""

import csv
import json
import zipfile
from datetime import date
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from tsunami_lib.cli import main
from tsunami_lib.course import answer_files
from tsunami_lib.course.marking import mark_answers
from tsunami_lib.course.students import Student, questions, sheet_code
from tsunami_lib.course.submissions import Batch, Submission

ANSWERS = {
    "0012301": ("156.8", "8467", "51320"),
    "0012302": ("186.2", "4763", "38180"),
    "0012303": ("161.7", "5018", ""),
}
A, B, C = ANSWERS
CLEAN = [("marked", "3"), ("marked", "2"), ("marked", "2")]
LESSON = questions([1])


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_text(f"id,name\n{A},Ann\n{B},<b>Bo</b>\n{C},Cy\n")


def mark(answers, *options, seed="spring"):
    return main(["mark", "class.csv", answers, "--seed", seed, "--out", "marks.csv", *options])


def rows(name="marks.csv"):
    return list(csv.DictReader(Path(name).read_text("utf-8-sig").splitlines()))


def outcome():
    return [(row["status"].partition(":")[0], row["score"]) for row in rows()]


def table(text):
    Path("answers.csv").write_text(text, "utf-8")
    return "answers.csv"


def titled(header, before="", empty=""):
    lines = [f"{before}{who},{a},{b},{c or empty}" for who, (a, b, c) in ANSWERS.items()]
    return table("\n".join([header, *lines]))


def saved(who, seed="spring", **changes):
    answers = {each.label: "" for each in LESSON}
    answers |= dict(zip(answers, ANSWERS[who], strict=False))
    code = sheet_code(seed, Student(who))
    file = {"format": "tsunami-kit answers", "version": 1, "id": who, "name": ""}
    return json.dumps(file | {"sheet code": code, "answers": answers} | changes)


def zipped(files, name="all.zip"):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        for member, text in files.items():
            archive.writestr(member, text)
    return name


def unzipped(files):
    for name, text in files.items():
        Path("all", name).parent.mkdir(parents=True, exist_ok=True)
        Path("all", name).write_text(text, "utf-8")
    return "all"


def everyone():
    return {
        f"Participant_{n}_assignsubmission_file/a.json": saved(x) for n, x in enumerate(ANSWERS)
    }


@pytest.mark.parametrize(
    ("header", "before", "empty"),
    [
        ("id,Q1a,Q1b answer,Q1c: overturning moment", "", ""),
        ("Timestamp,Student ID,Q1a. Window (kN/m²),Q1b. Face (kN),Q1c. Moment (kN·m)", "9:01,", ""),
        ("Surname,ID number,Q1a,Q1b,Q1c", "X,", "-"),
        ("学籍番号,【Q1a】圧力,問2 Q1b,Ｑ１ｃの答え", "", "–"),
    ],
)
def test_titles_as_forms_write_them(header, before, empty):
    assert mark(titled(header, before, empty)) == 0
    assert outcome() == CLEAN


def test_numbered_responses_are_asked_about_and_can_be_named(capsys):
    answers = titled("ID number,Response 1,Response 2,Response 3")
    assert mark(answers) == 2
    said = capsys.readouterr().err
    assert "“Response 1”" in said
    assert "Q1a" in said
    named = [f"--column=Q1{x}=Response {n}" for n, x in enumerate("abc", 1)]
    assert mark(answers, *named) == 0
    assert outcome() == CLEAN


def test_a_unit_in_the_title_is_that_of_bare_numbers():
    assert mark(table(f"id,Q1b (MN)\n{A},8.467\n{B},19050 kN\n{C},5018\n")) == 0
    assert [row["score"] for row in rows()] == ["1", "1", "0"]


def test_words_in_a_title_are_no_unit_and_a_wrong_unit_is_not_guessed():
    header = "id,Q1a [2 points],Q1b. What is it in MN?,Q1c (m),Q1e (-)"
    assert mark(table(f"{header}\n{A},156.8,8.467,51320,1.414\n{B},186.2,19.05,38180 kNm,1.2")) == 0
    assert outcome()[:2] == [("mark by hand", "3"), ("marked", "4")]


def test_a_decimal_comma_is_the_student_s_own():
    assert mark(table(f"id;Q1a;Q1e\n{A};156,8;1,414\n{B};186.2;1.199\n{C};161.7;1,807\n")) == 0
    assert outcome() == [("marked", "2"), ("marked", "2"), ("mark by hand", "1")]


@given(st.lists(st.text("0123456789,. -kN", max_size=7), min_size=5, max_size=5))
def test_no_mark_depends_on_what_another_typed(typed):
    students = [Student(A), Student(B)]
    own = Submission("row 2", students[0], "", {"Q1b": "8,467", "Q1e": "1.414"})
    replies = {each.label: text for each, text in zip(LESSON, typed, strict=False) if text}
    other = Submission("row 3", students[1], "", replies)
    alone, together = (
        mark_answers(Batch(each, LESSON, [], []), students, "spring").results[0]
        for each in ([own], [own, other])
    )
    assert alone == together


def test_a_date_costs_one_answer_and_a_blank_id_one_row():
    book = Workbook()
    for row in (["id", "Q1a", "Q1c"], [A, 156.8, date(2027, 3, 1)], [B, 186.2, 38180], ["", 161.7]):
        book.active.append(row)
    book.save("answers.xlsx")
    assert mark("answers.xlsx") == 0
    assert outcome() == [("mark by hand", "1"), ("marked", "2"), ("missing", ""), ("unknown", "")]
    assert rows()[0]["status"] == "mark by hand: row 2, column Q1c"
    assert (rows()[3]["status"], rows()[3]["Q1a answer"]) == ("unknown: row 4 has no id", "161.7")


def test_a_seed_that_no_answer_fits_is_named(capsys):
    assert mark(titled("id,Q1a,Q1b,Q1c"), seed="Spring") == 0
    assert "No answer fits the seed “Spring”" in capsys.readouterr().out
    assert mark(zipped(everyone()), "--force", seed="Spring") == 2
    assert "No sheet code fits the seed “Spring”" in capsys.readouterr().err


@pytest.mark.parametrize("pack", [zipped, unzipped])
def test_a_download_is_marked_among_its_strays(pack, capsys):
    files = {"x/y/提出.txt": "\ufeff" + saved(A), "b": saved(B), "c (1).json": saved(C)}
    files |= {"c.json": saved(C), "__MACOSX/._b": "\0", "notes.txt": "Hello"}
    assert mark(pack(files)) == 0
    assert outcome() == CLEAN
    said = capsys.readouterr().out
    assert "Left out notes.txt" in said
    assert "c.json repeats c (1).json" in said
    assert "MACOSX" not in said


@pytest.mark.parametrize(
    ("text", "why"),
    [
        (saved(C)[:-9], "damaged"),
        ('{"a":' * 15000, "damaged"),
        (saved(C, version=2), "newer"),
        (saved(C, answers=[]), "“answers”"),
        (saved(C, id=12303), "“id”"),
        (saved(C, name="x" * 100_000), "100 kB"),
        (saved(C, seed="autumn"), "another student or seed"),
        (saved(C, id=A), "another student or seed"),
        (saved(C, id="\x1b\ud800\uffff"), "not in the class list"),
        (saved(A), "repeats"),
    ],
    ids=range(10),
)
def test_a_bad_file_is_named_and_costs_only_its_student(text, why, capsys):
    assert mark(zipped({"a.json": saved(A), "b.json": saved(B), "c.json": text})) == 0
    assert outcome()[:3] == [*CLEAN[:2], ("missing", "")]
    assert any("c.json" in line and why in line for line in capsys.readouterr().out.splitlines())


@pytest.mark.parametrize("answers", [{"Q1a": "161.7"}, {"Q1a": "161.7", "Q2a": "1", "Q99": ""}])
def test_editing_a_file_changes_nobody_s_out_of(answers):
    assert mark(zipped({"a": saved(A), "b": saved(B), "c": saved(C, answers=answers)})) == 0
    assert [row["out of"] for row in rows()] == [str(len(LESSON))] * 3


def test_one_file_cannot_say_which_lessons_were_set(capsys):
    Path("mine.txt").write_text(saved(A))
    assert mark("mine.txt") == 2
    assert "--lessons" in capsys.readouterr().err
    assert mark("mine.txt", "--lessons", "1-2") == 0
    assert (rows()[0]["score"], rows()[0]["out of"]) == ("3", str(len(questions([1, 2]))))


@pytest.mark.parametrize("limit", ["MOST_FILES", "LARGEST_TOTAL", "LARGEST_ZIP"])
def test_limits_are_kept(limit, monkeypatch, capsys):
    monkeypatch.setattr(answer_files, limit, 2)
    assert mark(zipped(everyone())) == 2
    assert "the limit of" in capsys.readouterr().err


def test_feedback_shows_each_resubmission_and_keeps_text_as_text():
    again = saved(B, answers={"Q1a": "0.1862 MPa", "Q1b": "<i>$x$"})
    assert mark(zipped({"a": saved(A), "b": saved(B), "b2": again}), "--feedback", "back") == 0
    assert outcome() == [CLEAN[0], ("duplicate", "2"), ("duplicate", "1"), ("missing", "")]
    first, second, third = (x.read_text("utf-8") for x in sorted(Path("back").iterdir()))
    assert f"Score: 3 of {len(LESSON)}." in first
    assert "<b>156.8 kN/m²</b>" in first
    assert "<code>0.1862 MPa</code>, read as" in second
    assert "<code>&lt;i&gt;$x$</code>" in second
    assert "&lt;b&gt;Bo" in second
    assert "No answers of yours" in third
    assert "spring" not in first + second + third


def test_the_gradebook_gets_only_final_scores_and_outputs_come_together():
    lines = [f"Student,{n},{who},s{n}@example.org,-" for n, who in enumerate(ANSWERS)]
    header = "First name,Last name,ID number,Email address,Assignment: Week 1 (Real)"
    Path("class.csv").write_text("\n".join([header, *lines]))
    answers = zipped({"a": saved(A), "b": saved(B, answers={"Q1a": "about ten"})})
    options = ["--assignment", "Week 1", "--feedback", "back", "--force", "--gradebook"]
    assert mark(answers, *options, "class.csv") == mark(answers, *options, "marks.csv") == 2
    assert not Path("marks.csv").exists()
    assert mark(answers, *options, "grades.csv") == 0
    scores = {row["ID number"]: float(row["Assignment: Week 1"]) for row in rows("grades.csv")}
    assert scores == {A: 3}
