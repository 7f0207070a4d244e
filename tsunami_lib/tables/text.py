"""Bytes to text, for the encodings that spreadsheets and editors really write."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def decode(content: bytes) -> str:
    return decoded(content)[0]


def decoded(content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """UTF-8 or UTF-16, with or without a byte-order mark; else Shift-JIS or Windows-1252.

    >>> decode("１階".encode("cp932")), decode("Müller, m²".encode("cp1252"))
    ('１階', 'Müller, m²')
    """
    for codec in [encoding] if encoding else _candidates(content):
        try:
            text = content.decode(codec)
        except UnicodeDecodeError:
            continue
        if "\0" not in text and (encoding or codec != "cp932" or _is_japanese(text)):
            names = {"utf-8-sig": "UTF-8", "cp932": "Shift-JIS", "cp1252": "Windows-1252"}
            return text.lstrip("\ufeff").rstrip("\x1a"), names.get(codec, codec.upper())
    raise ValueError(
        "The file is not text in UTF-8, UTF-16, Shift-JIS or Windows-1252. Save it as UTF-8."
    )


def _candidates(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    if b"\0" in content:
        return ("utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be",)
    return "utf-8", "cp932", "cp1252"


def _is_japanese(text: str) -> bool:
    """Western text often decodes as Shift-JIS too, but into rare kanji stuck in Latin words."""
    if re.search("[ｦ-ﾟ]{3}", text):
        return True
    for run in re.finditer("[^\0-\xff｡-ﾟ\ue000-\uf8ff]+", text):
        first_bytes = [character.encode("cp932", "replace")[0] for character in run[0]]
        beside = text[max(run.start() - 1, 0) : run.start()] + text[run.end() : run.end() + 1]
        alone_in_a_word = len(run[0]) == 1 and re.search("[A-Za-z]", beside)
        # Below 0x84 are kana and full-width forms; below 0xA0, the everyday kanji.
        if min(first_bytes) < (0x84 if alone_in_a_word else 0xA0):
            return True
    return False
