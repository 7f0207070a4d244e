"""Simple arithmetic, worked out by a small parser. Text is never run as code."""

import math
import operator
import re
from collections.abc import Callable

_DEEPEST = 20
_NUMBER = r"(?:[0-9]|[.,](?=[0-9]))(?:[0-9.,]|[ '’](?=[0-9]))*(?: ?[eE] ?[-+]?[0-9]+)?"
_CLOSING = {"(": r"\)", "[": r"\]", "{": r"\}"}
_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "/": operator.truediv,
    "^": math.pow,  # of floats, so 9^9^9 overflows at once
    **dict.fromkeys("*×xX·", operator.mul),
}


def work_out(text: str, number: Callable[[str], float]) -> tuple[float, str]:
    """The value of the arithmetic that `text` starts with, and the text that follows it.

    >>> work_out("2 × (12 - 3)^2 kN", float)
    (162.0, ' kN')
    """
    parser = _Parser(text, number)
    try:
        return parser.sum(0), parser.rest
    except ZeroDivisionError:
        raise ValueError(f"“{text[:40]}” divides by zero") from None
    except OverflowError:
        raise ValueError(f"“{text[:40]}” is too large") from None


class _Parser:
    def __init__(self, text: str, number: Callable[[str], float]) -> None:
        self.quoted, self.rest, self.number = f"“{text[:40]}”", text, number

    def sum(self, depth: int) -> float:
        value = self._product(depth)
        while sign := self._take("[-+]"):
            value = self._apply(sign, value, self._product(depth))
        return value

    def _product(self, depth: int) -> float:
        value = self._power(depth)
        while sign := self._take("[*×xX·/]"):
            value = self._apply(sign, value, self._power(depth))
        return value

    def _power(self, depth: int) -> float:
        sign = -1 if self._take("[-+]") == "-" else 1
        value = self._term(depth)
        if self._take(r"\^"):
            value = self._apply("^", value, self._power(depth + 1))
        return sign * value

    def _term(self, depth: int) -> float:
        if depth > _DEEPEST:
            raise ValueError(f"{self.quoted} is nested more than {_DEEPEST} deep")
        if digits := self._take(_NUMBER):
            return self.number(re.sub(" ?[eE] ?", "e", digits))
        if self._take("π|pi"):
            return math.pi
        if self._take("√|sqrt"):
            return self._apply("^", self._term(depth + 1), 0.5)
        if bracket := self._take(r"[(\[{]"):
            value = self.sum(depth + 1)
            if self._take(_CLOSING[bracket]):
                return value
            raise ValueError(f"{self.quoted} needs a closing bracket after its numbers")
        raise ValueError(f"{self.quoted} is not a number")

    def _apply(self, sign: str, left: float, right: float) -> float:
        try:
            value = _OPERATIONS[sign](left, right)
        except ValueError:
            raise ValueError(f"{self.quoted} has no real value") from None
        if not math.isfinite(value):
            raise OverflowError
        return value

    def _take(self, pattern: str) -> str:
        found = re.match(f" ?({pattern})", self.rest)
        if not found:
            return ""
        self.rest = self.rest[found.end() :]
        return found[1]
