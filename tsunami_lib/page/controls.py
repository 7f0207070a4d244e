"""What a student can move. A control knows its range, its HTML and its form in a link."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from html import escape
from typing import Any

from tsunami_lib.page.part import select, tag, text_box
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.page.typeset.steps import symbol_text
from tsunami_lib.tables.quantities import read_quantity

Settings = Mapping[str, Any]
TYPED = ":typed"  # ends the name of the box beside a slider
PLAYED = ":played"  # and of the event that brings a playing slider's place between its steps


@dataclass(frozen=True, kw_only=True)
class _Placed:
    tab: str = ""  # controls with a tab name show one tab at a time, below those without
    when: Callable[[Settings], bool] | None = None  # hidden while this is false


@dataclass(frozen=True)
class Slider(_Placed):
    """`name` is the keyword that the dashboard's function receives: an int if `step` is one."""

    name: str
    label: str
    symbol: str
    unit: str
    low: float
    high: float
    step: float
    default: float

    @property
    def ends(self) -> tuple[Any, ...]:
        return self.low, self.high

    def html(self, value: float, hidden: bool = False) -> str:
        letter, subscript = map(escape, symbol_text(self.symbol))
        unit = f" ({escape(self.unit)})" * bool(self.unit)
        decimals = len(f"{self.step:f}".rstrip("0").partition(".")[2])
        slider = tag(
            "input",
            None,
            type="range",
            name=self.name,
            min=self.low,
            max=self.high,
            step=self.step,
            value=self.write(value),
            autocomplete="off",
            aria_valuetext=self.shown(value),
            style=f"--filled:{(value - self.low) / (self.high - self.low):.3f}",
        )
        text = f"<span>{escape(self.label)} <i>{letter}</i><sub>{subscript}</sub>{unit}</span>"
        typed = f"{self.label}, typed"
        box = text_box(self.name + TYPED, f"{value:.{decimals}f}", aria_label=typed)
        return tag("div", f"<label>{text}{slider}</label>{box}", class_="tk-slider", hidden=hidden)

    def typed(self, text: str) -> float:
        """The step nearest to a typed quantity. Raises ValueError with a sentence to show.

        >>> Slider("depth", "Depth", "h", "m", 0.5, 15.0, 0.1, 5.0).typed("253 cm")
        2.5
        """
        unit = self.unit.partition(" of ")[0]  # "% of survey's" is typed as %
        try:
            quantity = read_quantity(text, unit)
        except ValueError as unreadable:
            raise ValueError(f"{self.label}: {unreadable}.") from None
        if not self.low <= quantity.value <= self.high:
            span = f"{self.low:g} to {self.high:g} {unit}".strip()
            raise ValueError(f"{self.label}: {quantity.shown} is outside the range {span}.")
        return self.nearest(quantity.value)

    def nearest(self, value: float, parts: int = 1) -> float:
        """The nearest step, or the nearest of so many `parts` of one unless steps are counts."""
        step = self.step if isinstance(self.step, int) else self.step / parts
        # The small addition keeps a binary remainder from losing a step.
        nearest = math.floor((value - self.low) / step + 0.5 + 1e-9)
        last = math.floor((self.high - self.low) / step + 1e-9)
        value = self.low + min(max(nearest, 0), last) * step
        return round(value) if isinstance(self.step, int) else round(value, 10)

    def write(self, value: float) -> str:
        return f"{value:.10g}"

    def read(self, text: str) -> float:
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not self.low <= value <= self.high:
            raise ValueError(f"must be a number from {number(self.low)} to {number(self.high)}")
        steps = (value - self.low) / self.step
        if abs(steps - round(steps)) > 1e-6:
            raise ValueError(f"moves in steps of {number(self.step)}")
        return round(value) if isinstance(self.step, int) else value

    def shown(self, value: Any) -> str:
        return f"{number(value)} {self.unit}".strip()


@dataclass(frozen=True)
class Choice(_Placed):
    """`options` maps each value that the function may receive to its text."""

    name: str
    label: str
    options: Mapping[Any, str]
    default: Any

    @property
    def ends(self) -> tuple[Any, ...]:
        return tuple(self.options)

    def html(self, value: Any, hidden: bool = False) -> str:
        options = {self.write(each): text for each, text in self.options.items()}
        inside = f"<span>{escape(self.label)}</span>{select(self.name, options, self.write(value))}"
        return tag("label", inside, class_="tk-choice", hidden=hidden)

    def write(self, value: Any) -> str:
        return str(value)

    def read(self, text: str) -> Any:
        known = {self.write(value): value for value in self.options}
        if text not in known:
            raise ValueError(f"must be one of {', '.join(known)}")
        return known[text]

    def shown(self, value: Any) -> str:
        return self.options[value]


@dataclass(frozen=True)
class Switch(_Placed):
    name: str
    label: str
    default: bool

    ends = (False, True)

    def html(self, value: bool, hidden: bool = False) -> str:
        box = tag("input", None, type="checkbox", name=self.name, checked=bool(value))
        return tag("label", box + escape(self.label), class_="tk-switch", hidden=hidden)

    def write(self, value: bool) -> str:
        return "yes" if value else "no"

    def read(self, text: str) -> bool:
        if text not in ("yes", "no"):
            raise ValueError("must be yes or no")
        return text == "yes"

    def shown(self, value: Any) -> str:
        return self.write(value)


Control = Slider | Choice | Switch
