from io import BytesIO

import pytest
from openpyxl import load_workbook

from tsunami_lib.tables.text import decoded
from tsunami_lib.tables.writing import csv_bytes, write_new, xlsx_bytes


@pytest.mark.parametrize("name", ["Müller", "O’Brien", "élève", "José", "Åsa", "“note”", "Straße"])
def test_western_names_are_not_taken_for_japanese(name):
    assert decoded(f"1,{name}\n".encode("cp1252"))[0] == f"1,{name}\n"


@pytest.mark.parametrize("name", ["林", "髙橋 花子", "ﾔﾏﾀﾞ", "１F", "さくら"])
def test_japanese_names_are_not_taken_for_western(name):
    assert decoded(f"1,{name}\n".encode("cp932"))[0] == f"1,{name}\n"


def test_text_stays_text_in_a_spreadsheet():
    row = ["007", "=SUM(A1)", "津波", -2.5]
    cells = load_workbook(BytesIO(xlsx_bytes({"marks": ("abcd", [row])})))["marks"][2]
    assert [(cell.value, cell.data_type) for cell in cells] == list(zip(row, "sssn", strict=True))
    assert csv_bytes("abcd", [row]) == "\ufeffa,b,c,d\r\n007,'=SUM(A1),津波,-2.5\r\n".encode()


def test_nothing_is_overwritten_unasked(tmp_path):
    path = tmp_path / "new" / "marks.csv"
    write_new(path, b"first")
    with pytest.raises(ValueError, match="--force"):
        write_new(path, b"second")
    assert path.read_bytes() == b"first"
    write_new(path, b"second", force=True)
    assert path.read_bytes() == b"second"
