"""Printing to a console whose encoding lacks some of our signs, such as Japanese Windows' cp932."""

import codecs
import io
import sys
import unicodedata

_PLAIN = {
    "·": "*", "×": "x", "²": "^2", "³": "^3", "⁴": "^4", "−": "-", "–": "-", "—": "-", "≤": "<=",
    "≥": ">=", "≈": "~", "±": "+/-", "′": "'", "″": "''", "…": "...", "→": "->", "°": " deg",
    "‘": "'", "’": "'", "“": "'", "”": "'", "\u00a0": " ", "\u2009": " ", "\u202f": " ",
}  # fmt: skip


def spell_out_missing_signs() -> None:
    codecs.register_error("tsunami-plain", _replace)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="tsunami-plain")


def _replace(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(_plain, error.object[error.start : error.end])), error.end


def _plain(sign: str) -> str:
    """Anything unknown, such as a letter of someone's name, is escaped and never guessed.

    >>> [_plain(sign) for sign in "·ρ₁"]
    ['*', 'rho', '1']
    """
    name = unicodedata.name(sign, "")
    if name.startswith("GREEK SMALL LETTER"):
        return name.split()[3].lower()
    if name.startswith("SUBSCRIPT") and sign.isdigit():
        return str(unicodedata.digit(sign))
    return _PLAIN.get(sign) or sign.encode("ascii", "backslashreplace").decode()
