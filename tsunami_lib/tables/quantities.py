"""A quantity as a student types it: a number or a little arithmetic, then perhaps a unit."""

import math
import re
import unicodedata
from dataclasses import dataclass
from fractions import Fraction

from tsunami_lib.tables.arithmetic import work_out
from tsunami_lib.tables.dimensions import meanings
from tsunami_lib.tables.numbers import read_number

_LONGEST = 200
_SIGNS = str.maketrans("−–‐‑÷∕・⋅∙•✕∗≈≒≃", "----//····×*===")
_LEAD = re.compile(
    r"(?:[^\W\d][\w']*(?: [^\W\d]+)*(?:\([\w.]+\))? ?[=:]|=)? ?"  # q =
    r"(?:~|約|およそ|about|approx(?:imately|\.)?|ca\.)?",
    re.IGNORECASE,
)
# These would pass as arithmetic, but may well mean something else.
_DOUBTS = {
    r"^(19|20)\d\d([-/])\d\d?\2\d\d?\b|^\d\d?([-/])\d\d?\3(19|20)\d\d\b": "looks like a date",
    r"[*×xX·] ?10[-+]\d": "may lack a ^; write a power of ten as 10^-3",
    r"\d 10\^": "lacks a × before its power of ten",
    r"\d,(?!\d)": "has a comma with no digit after it",
    r"(?<![\d.,])\d+·\d+(?![\d.,^])": "has a raised dot; write a decimal point or ×",
}


@dataclass(frozen=True)
class Quantity:
    value: float  # in the unit that was asked for
    shown: str  # what was read, as plain text


def read_quantity(text: str, unit: str, decimal: str | None = None) -> Quantity:
    """Read `text` in `unit`, which is "" for a pure number, or raise ValueError with the cause.

    `decimal` is the decimal mark to prefer in a number such as 1,694, if the writer's is known.

    >>> read_quantity("8.467 MN", "kN")
    Quantity(value=8467.0, shown='8.467 MN = 8467 kN')
    >>> read_quantity("q = 9.8×9", "kN/m²").shown
    '9.8×9 = 88.2 kN/m²'
    """
    if len(text) > _LONGEST:
        raise ValueError(f"the text is longer than {_LONGEST} characters")
    plain = _LEAD.sub("", _plain(text), count=1)
    sides = [side.strip() for side in plain.split("=")]
    if not all(sides):
        raise ValueError(f"“{text.strip()[:40]}” is not a number")
    *working, last = (_read(side, unit, decimal) for side in sides)
    # Working may be rounded on its way, but two different answers are not one.
    if not all(math.isclose(each.value, last.value, rel_tol=0.01) for each in working):
        raise ValueError(f"the sides of “{text.strip()[:40]}” differ; give one value")
    return last


def _plain(text: str) -> str:
    text = re.sub("[⁺⁻]?[⁰¹²³⁴-⁹]+", r"^(\g<0>)", text.replace("º", "°"))
    # Normalising would turn 1½ into 11⁄2, so such figures are left to be refused.
    text = re.sub(
        "[^¼-¾⅐-⅟₀-₉①-⓿]+", lambda run: unicodedata.normalize("NFKC", run[0]), text
    ).translate(_SIGNS)
    text = re.sub(r"ー(?=\d)", "-", text).replace("**", "^")
    return re.sub(r"(?<=[^.])[.。]$", "", " ".join(text.split()))


def _read(text: str, unit: str, decimal: str | None) -> Quantity:
    for pattern, doubt in _DOUBTS.items():
        if re.search(pattern, text):
            raise ValueError(f"“{text[:40]}” {doubt}")
    size, rest = work_out(text, lambda digits: _number(digits, decimal))
    written = text.removesuffix(rest)
    if re.fullmatch(r"[-+]?[\d.,'’ ]+([eE] ?[-+]?\d+)?", written):
        written = f"{size:.12g}"
    else:
        written = re.sub(r"\^\((-?\d+)\)", r"^\1", written)
        size = float(f"{size:.15g}")  # 9.8 × 9 is 88.2, without a binary remainder
    stated = re.sub(r"^[(\[](.*)[)\]]$", r"\1", rest.strip()).strip()
    if re.match(r"[\d.,()\[\]{}^√π]", stated):
        raise ValueError(f"“{text[:40]}” is not one number; is a sign such as × missing?")
    name, scale = _scale(stated, unit) if stated not in ("", "-") else (unit, Fraction(1))
    if not math.isfinite(size * float(scale)):
        raise ValueError(f"“{text[:40]}” is too large")
    value = float(Fraction(repr(size)) * scale)
    sides = (written if name == unit else f"{written} {name}", f"{value:.12g}")
    return Quantity(value, f"{' = '.join(dict.fromkeys(sides))} {unit}".strip())


def _number(digits: str, decimal: str | None) -> float:
    # The kit writes decimal points, so 1.694 is taken as it looks. 1,694 is not guessed,
    # but nobody writes thirteen as 13,000.
    pointed = "," not in digits or digits.endswith(",000")
    return read_number(digits, decimal or ("." if pointed else None))


def _scale(stated: str, unit: str) -> tuple[str, Fraction]:
    """The proper spelling of the `stated` unit, and how many of `unit` it holds."""
    if stated == _plain(unit):
        return unit, Fraction(1)
    wanted, found = next(meanings(_plain(unit)), None), list(meanings(stated))
    for each in found:
        if wanted and each.dimension == wanted.dimension:
            return each.name, each.size / wanted.size
    advice = f"give the value in {unit}" if unit else "give a number with no unit"
    if found:
        raise ValueError(f"{found[0].name} measures something else; {advice}")
    raise ValueError(f"“{stated[:20]}” is not a unit that the kit knows; {advice}")
