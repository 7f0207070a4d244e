"""Formula = numbers = result, from one expression.

A step's formula is typed once, as Python arithmetic, and set twice in MathML: in symbols and with
its numbers put in. The result comes from the library; the tests work every displayed line out to
see that it gives that result. MathML needs no script, so it follows a slider without flicker.
"""

import ast
from collections.abc import Iterable, Mapping
from functools import lru_cache
from html import escape

from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.working.step import Step

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "zeta": "ζ", "eta": "η", "theta": "θ",
    "lam": "λ", "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ",
    "chi": "χ", "omega": "ω", "Delta": "Δ", "Sigma": "Σ",
}  # fmt: skip
# Two letters in a subscript are initials: Q_mu is the shear at the ultimate moment.
_SUBSCRIPTS = {name: letter for name, letter in _GREEK.items() if len(name) > 2}
# Firefox gives a lone operator no space, so the style sheet spaces this one in every browser.
_LAST_EQUALS = '<math><mo lspace="0" rspace="0">=</mo></math>'
_PRIMES = {"prime": "′", "pprime": "″"}
_BRACKETS = {"ceil": "⌈⌉", "floor": "⌊⌋", "abs": "||"}
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)


def steps_html(steps: Iterable[Step]) -> str:
    return f'<div class="tk-steps">{"".join(map(_step_html, steps))}</div>'


def symbol_text(name: str) -> tuple[str, str]:
    """The letter and the subscript of a name.

    >>> symbol_text("sigma_y"), symbol_text("Q_prime")
    (('σ', 'y'), ('Q′', ''))
    """
    letter, *rest = name.split("_")
    primes = "".join(_PRIMES.get(part, "") for part in rest)
    subscript = ",".join(_SUBSCRIPTS.get(part, part) for part in rest if part not in _PRIMES)
    return _GREEK.get(letter, letter) + primes, subscript


def _step_html(step: Step) -> str:
    sides = []
    if step.formula:
        tree, in_symbols = _parse(step.formula)
        sides.append(in_symbols)
        if not isinstance(tree, ast.Name) and step.values:
            sides.append(_set(tree, step.values))
    # Separate <math> elements let a long line wrap at its equals signs.
    parts = [_symbol(step.symbol), *(f'<mo form="infix">=</mo>{side}' for side in sides)]
    working = "".join(f'<math displaystyle="true">{part}</math>' for part in parts)
    result = escape(f"{number(step.result)} {step.unit}".strip())
    return (
        f'<div class="tk-step"><span class="tk-step-note">{escape(step.note)}</span>'
        f'<span class="tk-step-line">{working}'
        f'<span class="tk-result">{_LAST_EQUALS}<b>{result}</b></span>'
        "</span></div>"
    )


@lru_cache(maxsize=512)
def _parse(formula: str) -> tuple[ast.expr, str]:
    tree = ast.parse(formula, mode="eval").body
    return tree, _set(tree, None)


def _symbol(name: str) -> str:
    letter, subscript = map(escape, symbol_text(name))
    bare = letter.rstrip("′″")
    base = f"<mi>{bare}</mi>"
    if bare != letter:  # the font's prime is already raised
        base = f"<mrow>{base}<mtext>{letter[len(bare) :]}</mtext></mrow>"
    return f"<msub>{base}<mtext>{subscript}</mtext></msub>" if subscript else base


def _rank(node: ast.expr) -> int:
    if isinstance(node, ast.BinOp):
        ranks = {ast.Mult: _PRODUCT, ast.Div: _FRACTION, ast.Pow: _POWER}
        return ranks.get(type(node.op), _SUM)
    return _SUM if isinstance(node, ast.UnaryOp) else _ATOM


def _fenced(inner: str, pair: str = "()") -> str:
    # Browsers pad a bracket that may stretch, so only those around a fraction may.
    tag = f'<mo stretchy="{str("<mfrac>" in inner).lower()}" lspace="0" rspace="0">'
    return f"<mrow>{tag}{pair[0]}</mo><mrow>{inner}</mrow>{tag}{pair[1]}</mo></mrow>"


def _starts_with_number(node: ast.expr) -> bool:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
        return isinstance(node.left, ast.Constant)
    return isinstance(node, ast.Constant)


def _set(node: ast.expr, values: Mapping[str, float] | None, least: int = _SUM) -> str:
    """One MathML element: in symbols, or in numbers if `values` is given."""
    if _rank(node) < least:
        return _fenced(_set(node, values))
    match node:
        case ast.Constant(value=int() | float() as value):
            return f"<mn>{number(value, 6)}</mn>"
        case ast.Name(id=name) if values is None or name == "pi":
            return _symbol(name)
        case ast.Name(id=name) if values is not None:
            digits = f"<mn>{number(values[name], 5)}</mn>"
            return _fenced(digits) if values[name] < 0 else digits
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return f"<mrow><mo>−</mo>{_set(operand, values, _PRODUCT)}</mrow>"
        case ast.BinOp():
            return _set_operation(node, values)
        case ast.Call(func=ast.Name(id=name), args=arguments):
            inner = "<mo>,</mo>".join(_set(argument, values) for argument in arguments)
            if name == "sqrt":
                return f"<msqrt>{inner}</msqrt>"
            if name in _BRACKETS:
                return _fenced(inner, _BRACKETS[name])
            return f"<mrow><mi>{name}</mi>{_fenced(inner)}</mrow>"
    raise SyntaxError(f"a step cannot show {ast.unparse(node)!r}")


def _set_operation(node: ast.BinOp, values: Mapping[str, float] | None) -> str:
    left, right = node.left, node.right
    if isinstance(node.op, ast.Div):
        small = isinstance(left, ast.Constant) and isinstance(right, ast.Constant)
        style = ' displaystyle="false"' if small else ""
        return f"<mfrac{style}>{_set(left, values)}{_set(right, values)}</mfrac>"
    if isinstance(node.op, ast.Pow):
        return f"<msup>{_set(left, values, _ATOM)}{_set(right, values)}</msup>"
    if isinstance(node.op, ast.Mult):
        side_by_side = values is None and not _starts_with_number(right)
        sign = '<mspace width="0.08em"></mspace>' if side_by_side else "<mo>×</mo>"
        return f"<mrow>{_set(left, values, _PRODUCT)}{sign}{_set(right, values, _PRODUCT)}</mrow>"
    sign = {ast.Add: "+", ast.Sub: "−"}[type(node.op)]
    return f"<mrow>{_set(left, values)}<mo>{sign}</mo>{_set(right, values, _PRODUCT)}</mrow>"
