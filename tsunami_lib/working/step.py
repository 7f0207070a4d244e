"""A line of working, and a table, as data."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Step:
    """One line of working, such as `Step("Q", "1/2*rho*g*B*(a*h)**2", values, force, "kN")`.

    The formula may use + - * / **, pi, sqrt, min, max, abs, ceil and floor. In a name, `rho` is
    set as ρ, `z_1` as z₁, `Q_prime` as Q′ and `Q_pprime` as Q″. An empty formula states a result
    that has no short expression, such as a root. `note` is plain text.
    """

    symbol: str
    formula: str
    values: Mapping[str, float] = field(hash=False)
    result: float
    unit: str = ""
    note: str = ""


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Sequence[str | float]]
    caption: str = ""
