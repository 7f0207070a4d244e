"""Numbers as people type them. What could mean two things is refused, never guessed."""

import math
import re
import unicodedata

_FRACTION = r"(?:(?:\d{{3}} )+\d{{1,3}}|\d*)"  # a calculator writes 1.694 147
_DECIMAL = r"(?=[.,]?\d)\d*(?:{0}" + _FRACTION + r")?(?:[eE][-+]?\d+)?"
_GROUPED = r"[1-9]\d{{0,2}}({1})\d{{3}}(?:\1\d{{3}})*(?:{0}" + _FRACTION + ")?"
_PATTERNS = {
    mark: re.compile(f"[-+]?(?:{_DECIMAL}|{_GROUPED})".format(f"[{mark}]", f"[{other} '’]"), re.A)
    for mark, other in ((".", ","), (",", "."))
}


def readings(text: str) -> dict[str, float]:
    """What `text` means under each decimal mark with which it is a well-formed number.

    >>> readings("１２．５"), readings("6,240")
    ({'.': 12.5}, {'.': 6240.0, ',': 6.24})
    """
    if re.search("[²³¹⁰⁴-⁹]", text):  # normalising would turn 10³ into 103
        return {}
    plain = unicodedata.normalize("NFKC", text).strip().replace("−", "-")
    found = {
        mark: float(re.sub(f"[^-+eE0-9{mark}]", "", plain).replace(",", "."))
        for mark, pattern in _PATTERNS.items()
        if pattern.fullmatch(plain)
    }
    return {mark: value for mark, value in found.items() if math.isfinite(value)}


def read_number(text: str, decimal: str | None = None) -> float:
    """The number in `text`. `decimal` is the decimal mark to prefer where both would do.

    >>> read_number("1 234,5"), read_number("6,240", decimal=".")
    (1234.5, 6240.0)
    """
    found = readings(text)
    if not found:
        raise ValueError(f"“{text.strip()[:40]}” is not a number")
    if decimal in found:
        return found[decimal]
    if len(set(found.values())) > 1:
        low, high = sorted(found.values(), key=abs)
        raise ValueError(
            f"“{text.strip()}” could mean {high:g} or {low:g}; "
            "write it without a thousands separator, or with one more decimal"
        )
    return next(iter(found.values()))
