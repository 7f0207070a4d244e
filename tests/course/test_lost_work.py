"""No command loses work. The expected state is always the folder as it was before."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from openpyxl import load_workbook
from openpyxl.comments import Comment

from tsunami_lib.cli import main
from tsunami_lib.tables.writing import write_files, write_new

SHEETS = ["sheets", "class.csv", "--seed", "spring", "--lessons", "1"]
FORM = Path("sheets/answer-form.xlsx")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_text("id,name\n041,A\n052,B\n063,C\n")


def everything():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


def python(script):
    return subprocess.run([sys.executable, "-B", "-c", script], capture_output=True, text=True)


@pytest.mark.parametrize(
    "edit",
    [
        lambda book: book.active.cell(2, 4, 156.8),
        lambda book: book.active.cell(2, 4, 0),
        lambda book: book.active.cell(9, 30, "=1+1"),
        lambda book: book.active.cell(5, 1, "a late student"),
        lambda book: book.create_sheet().cell(1, 1, 5),
        lambda book: setattr(book.active["A2"], "comment", Comment("late", "")),
    ],
)
def test_force_keeps_a_form_that_was_typed_in(edit, capsys):
    main(SHEETS)
    book = load_workbook(FORM)
    edit(book)
    book.save(FORM)
    before = everything()
    assert main([*SHEETS, "--force"]) == 2
    assert str(FORM) in capsys.readouterr().err
    assert everything() == before


def test_force_keeps_the_input(capsys):
    main(SHEETS)
    assert main(["sheets", str(FORM), *SHEETS[2:], "--force"]) == 2
    assert "is an input" in capsys.readouterr().err


@pytest.mark.parametrize("out", [".", "sheets"])
def test_stale_sheets_are_removed_and_all_else_is_named(out, capsys):
    main([*SHEETS, "--out", out])
    untouched, edited, unsealed = sorted(Path(out, "students").iterdir())
    edited.write_bytes(edited.read_bytes().replace(b"Give each", b"By Friday, give each"))
    unsealed.write_bytes(unsealed.read_bytes().rpartition(b"<!--")[0])
    notes = Path(out, "worked", "notes.txt")
    notes.write_text("mine")
    assert main([*SHEETS, "--out", out, "--seed", "autumn", "--force"]) == 0
    said = capsys.readouterr().out
    assert not untouched.exists()
    assert "Removed 4 files" in said
    assert said.partition("send them out:")[2].split() == [*map(str, (edited, unsealed, notes))]
    assert all(path.exists() for path in (edited, unsealed, notes))


@pytest.mark.parametrize(
    ("command", "named"),
    [
        (SHEETS, "sheets/students/041-"),
        (["mark", "class.csv", "answers.csv", "--seed", "spring"], "marks.xlsx"),
    ],
)
def test_a_full_disk_changes_nothing_and_the_file_is_named(command, named):
    Path("answers.csv").write_text("id,Q1a\n041,\n")
    assert main(command) == 0
    before = everything()
    ran = python(
        "import resource; from tsunami_lib.cli import main; import tsunami_lib.course.commands\n"
        "resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))\n"
        f"raise SystemExit(main({[*command, '--force']}))"
    )
    assert ran.returncode == 2
    assert ran.stderr.splitlines()[-1].startswith(named)
    assert everything() == before


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_run_leaves_the_earlier_set(stop):
    write_new(Path("a"), b"old")
    before = everything()
    ran = python(
        "import signal; from pathlib import Path\n"
        "from tsunami_lib.tables.writing import write_files\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "def files():\n"
        "    yield Path('a'), b'new'\n"
        f"    signal.raise_signal({int(stop)})\n"
        "    yield Path('deep/b'), b'new'\n"
        "write_files(files(), True)"
    )
    assert ran.returncode == -stop
    assert Path("a").read_bytes() == b"old"
    if stop == signal.SIGKILL:  # the next run clears the draft away
        write_new(Path("a"), b"old", force=True)
    assert everything() == before


@pytest.mark.parametrize("failing", range(5))
def test_a_file_that_cannot_be_moved_undoes_the_rest(failing, monkeypatch):
    write_files([(Path(name), b"old") for name in "ab"], False)
    before, replace, calls = everything(), os.replace, iter(range(99))

    def locked(source, target):
        if next(calls) == failing:
            raise PermissionError(13, "In use")
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises(PermissionError, match="Nothing was changed"):
        write_files([(Path(name), b"new") for name in ("a", "b", "deep/c")], True)
    assert everything() == before


def test_links_and_permissions_are_kept():
    real, link = Path("real"), Path("link")
    write_new(real, b"old")
    assert real.stat().st_mode == Path("class.csv").stat().st_mode
    real.chmod(0o600)
    link.symlink_to(real)
    write_new(link, b"new", force=True)
    assert (link.is_symlink(), real.read_bytes()) == (True, b"new")
    assert real.stat().st_mode & 0o777 == 0o600
    with pytest.raises(ValueError, match="is an input"):
        write_files([(link, b"")], True, inputs=[real])
