"""Bytes to text, for the encodings that spreadsheets and editors really write."""

import codecs
import re

from tsunami_lib.tables.code_pages import NAMES, likely_code_page

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# What people call Shift-JIS, GBK, EUC-KR or Big5 is nearly always Windows' larger set.
_LARGER = {
    "shift_jis": "cp932",
    "gb2312": "gb18030",
    "gbk": "gb18030",
    "euc_kr": "cp949",
    "big5": "cp950",
    "iso2022_jp": "iso2022_jp_ext",
}
_UNSURE = "The file's encoding cannot be told. Save it as UTF-8, or give --encoding"


def decoded(content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the everyday name of its encoding. A byte-order mark outranks `encoding`.

    >>> decoded("１階".encode("cp932")), decoded("Müller, m²".encode("cp1252"))
    (('１階', 'Shift-JIS'), ('Müller, m²', 'Windows-1252'))
    >>> decoded("Dvořák".encode("cp1250"), "windows-1250")
    ('Dvořák', 'Windows-1250')
    """
    given = _codec(encoding) if encoding else None
    marked = next((codec for mark, codec in _MARKS if content.startswith(mark)), None)
    codec = marked or given or _detected(content)
    name = NAMES.get(codec) or re.sub("-[LB]E$|-SIG$", "", codec.upper().replace("_", "-"))
    try:
        text = content.decode(codec)
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise ValueError(f"The file is not text in {name}. Save it as UTF-8.")
    return text.lstrip("\ufeff").rstrip("\x1a"), name


def _codec(encoding: str) -> str:
    everyday = {name.casefold(): codec for codec, name in NAMES.items()}
    try:
        codec = codecs.lookup(everyday.get(encoding.casefold(), encoding)).name
        "a".encode(codec)  # Python's codecs include some, such as zip, that are not for text
    except (LookupError, ValueError):
        raise ValueError(
            f"There is no encoding “{encoding}”. Give one such as UTF-8, Shift-JIS or Windows-1250."
        ) from None
    return _LARGER.get(codec, codec)


def _detected(content: bytes) -> str:
    if b"\0" in content:
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    # These escapes are valid UTF-8 too, so they are looked for first.
    if content.isascii() and re.search(rb"\x1b(\$[@B(]|\(I)", content):
        return "iso2022_jp_ext"
    if content.isascii() and b"\x1b$)C" in content:
        return "iso2022_kr"
    valid = content.decode(errors="ignore").encode()
    stray = len(content) - len(valid)
    if not stray:
        return "utf-8"
    if len(re.findall(rb"[\x80-\xff]", valid)) > 5 * stray:  # UTF-8, but damaged
        raise ValueError(f"{_UNSURE}.")
    codec, sure = likely_code_page(content)
    if not sure:
        raise ValueError(f"{_UNSURE}: it may be {NAMES[codec]}." if codec else f"{_UNSURE}.")
    return codec
