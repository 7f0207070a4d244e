"""Numbers for people to read."""

import math

THIN_SPACE = "\u202f"  # groups digits without looking like anybody's decimal mark


def number(value: float, digits: int = 4) -> str:
    """`value` to `digits` significant figures, keeping its whole part and no trailing zeros.

    >>> number(1.43721), number(29.4), number(-0.5), number(3351.6)
    ('1.437', '29.4', '−0.5', '3352')
    >>> number(5512.5), number(0.125, 2)
    ('5513', '0.13')
    >>> number(22050).split()
    ['22', '050']
    """
    if not math.isfinite(value):
        return "—" if math.isnan(value) else "∞" if value > 0 else "−∞"
    if abs(value) < 1e-12:  # rounding noise around zero
        return "0"
    decimals = max(digits - 1 - math.floor(math.log10(abs(value))), 0)
    value *= 1 + 1e-12  # a half rounds up, as by hand, whichever side of it float noise fell
    text = f"{value:{',' if abs(value) >= 9999.5 else ''}.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace(",", THIN_SPACE).replace("-", "−")
