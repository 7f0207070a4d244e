"""Each expected text is the one that was encoded. The names are made up."""

import subprocess
import sys
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tsunami_lib.tables.text import decoded

RUSSIAN = "Иванов Пётр,Смирнова Анна,Кузнецов Сергей,Попова Мария,Соколов Дмитрий"
FOREIGN = [
    ("euc_jp", "学生 一,学生 二,学生 三"),
    ("euc_jp", "山田 太郎,佐藤 花子"),
    ("gbk", "学生 一,学生 二,学生 三"),
    ("big5", "陳怡君,林志豪"),
    ("cp949", "학생 01,학생 02"),
    ("cp1251", "ЛЮДМИЛА ИВАНОВА"),
    ("koi8_r", "Иванов"),
    ("cp1250", "Michał Wójcik"),
    ("cp1250", "Jiří Dvořák"),
    ("cp1250", "Szűcs Gergő"),
    ("cp1254", "Ayşe Yılmaz"),
    ("cp1253", "Νίκος"),
    ("cp874", "สมชาย ใจดี"),
    ("mac_roman", "Schüler 01"),
    ("mac_roman", "Jörg Köster"),
    ("mac_roman", "Lévêque"),
    ("mac_roman", "João"),
    ("mac_roman", "María"),
    ("cp850", "Hélène Müller"),
    ("cp850", "Adrián"),
]


def roster(names):
    return "id,name\r\n" + "".join(f"{n},{name}\r\n" for n, name in enumerate(names.split(",")))


@pytest.mark.parametrize(
    ("codec", "name", "names"),
    [
        ("cp1252", "Windows-1252", "Étudiante 01 l’aînée,Étudiant 02"),
        ("cp1252", "Windows-1252", "Søren,Hélène,Nuñez,Conceição,O’Brien"),
        ("cp1252", "Windows-1252", "kN/m³,20°C,Ø600,–"),
        ("cp932", "Shift-JIS", "渡邊"),
        ("cp932", "Shift-JIS", "2層,1層"),
        ("cp932", "Shift-JIS", "ﾀﾅｶ ﾀﾛｳ,ｻﾄｳ ﾊﾅｺ"),
        ("iso2022_jp", "ISO-2022-JP", "学生 一"),
        ("cp1251", "Windows-1251", RUSSIAN),
        ("koi8_r", "KOI8", RUSSIAN),
        ("utf-8-sig", "UTF-8", "学生"),
        ("utf-16-be", "UTF-16", "学生"),
        ("utf-32", "UTF-32", "学生"),
    ],
)
def test_read_and_named(codec, name, names):
    content = roster(names).encode(codec)
    assert decoded(content) == (roster(names), name)


@pytest.mark.parametrize(("codec", "names"), FOREIGN)
def test_too_few_bytes_ask_and_the_answer_is_taken(codec, names):
    content = roster(names).encode(codec)
    with pytest.raises(ValueError, match=r"encoding cannot be told\. Save it as UTF-8"):
        decoded(content)
    text, name = decoded(content, codec)
    assert text == roster(names) == decoded(content, name)[0]


def test_damaged_utf8_is_not_taken_for_a_code_page():
    with pytest.raises(ValueError, match="cannot be told"):
        decoded(roster("学生 一,学生 二").encode() + b"3,Jos\xe9")


@pytest.mark.parametrize("encoding", ["klingon", "zip", "rot13", "\0"])
def test_an_unknown_encoding_is_named(encoding):
    with pytest.raises(ValueError, match="There is no encoding"):
        decoded(b"id", encoding)


def test_a_given_encoding_must_fit_and_yields_to_a_mark():
    with pytest.raises(ValueError, match="not text in UTF-8"):
        decoded(b"Jos\xe9", "utf8")
    assert decoded("José".encode("utf-8-sig"), "cp932") == ("José", "UTF-8")


@settings(derandomize=True, deadline=None)
@given(st.binary(max_size=40))
def test_any_bytes_give_text_or_a_message(content):
    with suppress(ValueError):
        assert "\0" not in decoded(content)[0]


def test_utf8_needs_no_detector():
    script = (
        "import sys; from tsunami_lib.tables.text import decoded; "
        "decoded(b'\\xc3\\xa9'); sys.exit('chardet' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
