"""Every way of saving one table must give the values of the clean file, or say what is wrong."""

import datetime
import zipfile
from io import BytesIO

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from tsunami_lib.tables.reader import Column
from tsunami_lib.tables.storeys import read_storeys

COLUMNS = [
    Column("height", "length"),
    Column("weight", "force"),
    Column("opening_ratio_x", "ratio", required=False),
]
CLEAN = "height,weight,opening_ratio_x\n4.2,6240,0.2\n3.3,4900,\n"
EXPECTED = [
    {"height": 4.2, "weight": 6240, "opening_ratio_x": 0.2},
    {"height": 3.3, "weight": 4900},
]
JAPANESE = (
    "港の住宅\n階,height,weight,opening_ratio_x\n"
    "２階,３．３,４９００,\n１階,４．２,６２４０,０．２\n"
)


def read(content):
    return [row.values for row in read_storeys(content, COLUMNS).rows]


def workbook(*sheets, formats=()):
    book, out = Workbook(), BytesIO()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    for cell, number_format in formats:
        sheet[cell].number_format = number_format
    book.save(out)
    return out.getvalue()


HEADER = ["height", "weight", "opening_ratio_x"]
SHEET = [HEADER, [4.2, 6240, 0.2], [3.3, 4900]]
ALIKE = {
    **{
        encoding: CLEAN.encode(encoding)
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")
    },
    "shift-jis": JAPANESE.encode("cp932"),
    "utf-8 japanese": JAPANESE.encode(),
    "windows-1252": "Étage;height;weight;opening_ratio_x\né;4,2;6\xa0240;0,2\nà;3,3;4900;".encode(
        "cp1252"
    ),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "pasted": CLEAN.replace(",", "\t"),
    "decimal commas": "sep=;\nheight;weight;opening_ratio_x\n4,2;6.240;0,2\n3,3;4.900,0;",
    "thousands": 'height,weight,opening_ratio_x\n4.2,"6,240",0.2\n3.3,"4,900.0",',
    "headers": " Opening Ratio X (-), WEIGHT [kN] ,Height (m)\n0.2,6240,4.2\n,4900,3.3",
    "title, gaps, extras": "Flats, 2026\n\n,note,height,weight,opening_ratio_x\n,,,,\n"
    ',"a, b",4.2,6240,0.2\n\n,c,3.3,4900,\n,,,,',
    "top down": "storey,height,weight,opening_ratio_x\n2F,3.3,4900,\n1F,4.2,6240,0.2",
    "top down, unnamed": ",height,weight,opening_ratio_x\n2F,3.3,4900,\n1F,4.2,6240,0.2",
    "other units": "height_mm,weight (MN),opening ratio x %\n4200,6.24,20\n3300,4.9,",
    "units row": "height,weight,opening_ratio_x\n(cm),kN,-\n420,6240,0.2\n330,4900,",
    "units in cells": "height,weight,opening_ratio_x\n4.2 m,6240kN,20%\n3300 mm,500 tf,",
    "xlsx": workbook(SHEET),
    "xlsx after notes": workbook([["read me"]], [["Flats"], [], *SHEET]),
    "xlsx percent": workbook(
        [["height", "weight", "opening_ratio_x (%)"], *SHEET[1:]], formats=[("C2", "0%")]
    ),
}


@pytest.mark.parametrize("name", ALIKE)
def test_reads_as_the_clean_file_does(name):
    assert read(ALIKE[name]) == EXPECTED


def inflated():
    out = BytesIO(workbook(SHEET))
    with zipfile.ZipFile(out, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", " " * 11_000_000)
    return out.getvalue()


REFUSED = {
    "Row 2, column weight: “6.240” could mean 6240 or 6.24": "height;weight\n4;6.240",
    "Row 2, column weight: “6,240” could mean": "height\tweight\n4\t6,240",
    "Row 2: it has 3 cells but the header has 2": "height,weight\n4.2,6,240",
    "column height: the unit “ft” is not one of m": "height (ft),weight\n12,1",
    "column weight: the unit “kips”": "height,weight_kips\n12,1",
    "column weight: the unit “kN/m2”": "height,weight (kN/m²)\n12,1",
    "there is no column weight": "height,mass\n4,1",
    "“opening ratoi x” meant to be opening_ratio_x": "height,weight,opening ratoi x\n4,1,0.1",
    "2 columns are named height": "height,weight,Height (m)\n4,1,4",
    "Row 3, column storey: 1F is also in row 2": "storey,height,weight\n1F,4,1\n1F,4,1",
    "there is a 3F but no 2F": "storey,height,weight\n1F,4,1\n3F,4,1",
    "“GF” has no clear place": "storey,height,weight\nGF,4,1\n1F,4,1",
    "“nan” is not a number": "height,weight\n4,nan",
    "“10³” is not a number": "height,weight\n4,10³",
    "quotation mark is never closed": 'height,weight,note\n4,1,"a\n4,1,b\n',
    "limit of 200 storeys": "height,weight\n" + "3,1\n" * 201,
    "limit of 1 MB": b" " * 1_000_001,
    "limit of 10 MB": inflated(),
    "header but no storeys": "height,weight\n",
    "No row is a header": b"",
    "not a readable .xlsx": workbook(SHEET)[:900],
    "each hold such a table": workbook(SHEET, SHEET),
    "Row 2, column weight: its formula has no saved result": workbook([HEADER, [4, "=A2*2"]]),
    "turned it into a date": workbook([HEADER, [datetime.date(2026, 5, 3), 1]]),
}


@pytest.mark.parametrize("message", REFUSED)
def test_is_refused_with_its_cause(message):
    with pytest.raises(ValueError) as refusal:
        read(REFUSED[message])
    assert message in str(refusal.value)


def test_every_problem_comes_at_once_and_the_limit_itself_is_allowed():
    with pytest.raises(ValueError) as refusal:
        read("height,weight\nx,1\n4,\n")
    assert str(refusal.value).splitlines() == [
        "Row 2, column height: “x” is not a number.",
        "Row 3, column weight: it is empty.",
    ]
    assert len(read("height,weight\n" + "3,1\n" * 200)) == 200


@given(st.binary(max_size=60) | st.text('0123,.;\t\n" eF%', max_size=40))
def test_any_bytes_after_a_header_give_rows_or_a_message(tail):
    try:
        rows = read(b"height,weight\n" + (tail if isinstance(tail, bytes) else tail.encode()))
    except ValueError as refusal:
        assert type(refusal) is ValueError
        assert str(refusal).endswith((".", "?"))
    else:
        assert all(set(row) == {"height", "weight"} for row in rows)
