"""A SymPy derivation as HTML, line by line."""

from tsunami_lib.page.typeset.prose import inline_html, mathml
from tsunami_lib.symbolic.pressure import Derivation
from tsunami_lib.symbolic.printing import tex


def derivation_html(derivation: Derivation) -> str:
    lines = "".join(
        f"<li><span>{inline_html(sentence)}</span>"
        f'<div class="tk-scroll">{mathml(tex(equation), display=True)}</div></li>'
        for sentence, equation in derivation
    )
    return f'<div class="tk"><ol class="tk-derivation">{lines}</ol></div>'
