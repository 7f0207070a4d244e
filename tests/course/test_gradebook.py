"""Expected files follow Canvas's lib/gradebook_importer.rb and Moodle's grade/import/csv."""

import pytest

from tsunami_lib.course.gradebook import gradebook

CANVAS = """\
Student,ID,SIS User ID,SIS Login ID,Section,Notes,Homework 1 (5501),Quiz (5502),Current Score
,,,,,,Manual Posting,,
    Points Possible,,,,,,10.00,5.00,(read only)
"01, Student",88401,0012301,s01,A,late,8.00,4.00,80.00
"02, Student",88402,0012302,s02,A,,7.00,3.00,70.00
"03, Student",88403,0012303,s03,A,,,2.00,40.00
"""
MOODLE = """\
First name,Last name,ID number,Email address,Assignment: Homework 1 (Real),\
Assignment: Homework 1 (Percentage),Quiz: Week 2 (Real),Last downloaded from this course
Student,01,0012301,s01@example.org,1.00,33 %,4.00,1700000000
Student,02,0012302,s02@example.org,2.00,67 %,3.00,1700000000
Student,03,0012303,s03@example.org,-,-,2.00,1700000000
"""
SCORES = {"0012301": 2, "0012302": None, "0012303": 0}


def written(export, assignment="Homework 1", scores=SCORES):
    content, said = gradebook(export.encode(), scores, 3, assignment)
    return content.decode().splitlines(), " ".join(said)


@pytest.mark.parametrize("title", ["Homework 1", " homework 1", "Homework 1 (5501)"])
def test_canvas_gets_one_column_scaled_to_its_points(title):
    lines, said = written(CANVAS, title)
    assert lines == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Homework 1 (5501)",
        "Points Possible,,,,,10.0",
        '"01, Student",88401,0012301,s01,A,6.67',  # 2/3 of 10
        '"03, Student",88403,0012303,s03,A,0.0',
    ]
    assert "scaled to its 10 points" in said and "gradebook: 0012302." in said
    assert "the grade that 1 of them had" in said


def test_canvas_gets_a_new_column_with_its_own_points():
    lines, said = written(CANVAS, "Homework")
    assert [line.split(",")[-1] for line in lines] == ["Homework", "3", "2.0", "0.0"]
    assert "it is new" in said


@pytest.mark.parametrize(("points", "score"), [('"7,50"', "5.0"), ('"1,200.00"', "800.0")])
def test_points_possible_in_any_locale(points, score):
    assert written(CANVAS.replace("10.00", points))[0][2].endswith(f",{score}")


def test_an_excused_student_stays_excused():
    lines, said = written(CANVAS.replace("8.00", "EX"))
    assert len(lines) == 3 and "88403" in lines[2] and "Excused" in said


def test_moodle_keeps_the_time_that_guards_newer_grades():
    lines, said = written(MOODLE)
    assert lines == [
        "First name,Last name,ID number,Assignment: Homework 1,Last downloaded from this course",
        "Student,01,0012301,2.0,1700000000",
        "Student,03,0012303,0.0,1700000000",
    ]
    assert "by “ID number”" in said and "see that it is 3" in said


def test_moodles_participants_get_a_new_item():
    export = "First name,Last name,ID number,Email address,Groups\nStudent,01,0012301,a@b.org,\n"
    lines, said = written(export)
    assert lines == ["First name,Last name,ID number,Homework 1", "Student,01,0012301,2.0"]
    assert "a new grade item" in said


@pytest.mark.parametrize(
    ("export", "title", "cause"),
    [
        ("id,name\n0012301,A\n", "Homework 1", "not an export of Canvas"),
        (CANVAS.replace("Quiz", "Homework 1"), "Homework 1", "Give the whole title"),
        (CANVAS.replace("10.00", "0.00"), "Homework 1", "no points possible"),
        (CANVAS, "Sheet (5502)", "another assignment's"),
        (CANVAS, "Current Score", "for a total"),
        (CANVAS, "=1+1", "needs a title"),
        (CANVAS.replace("00123", "00999"), "Homework 1", "No student has a score"),
    ],
)
def test_what_could_spoil_a_gradebook_is_refused(export, title, cause):
    with pytest.raises(ValueError, match=cause):
        written(export, title)
