"""The kit's own Markdown and TeX as HTML and MathML. Never for text that a user typed."""

import re
from functools import cache
from typing import Any

from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

# Where a browser's MathML differs from TeX: (pattern, replacement).
_AS_TEX_SETS_IT = (
    # The font's prime is already raised, so as a superscript it would be tiny and too high.
    (
        r"<msup>(<mi>[^<]*</mi>)(?:<mrow>)?<m[io]>(&#x0203[23];)</m[io]>(?:</mrow>)?</msup>",
        r"<mrow>\1<mtext>\2</mtext></mrow>",
    ),
    (r"<mo>(&#x0002F;)", r'<mo lspace="0" rspace="0">\1'),  # a slash takes no space
    (r"(<mo>&#x0003D;</mo>)<mo>(&#x02212;)", r'\1<mo form="prefix">\2'),  # nor does a sign
)


def mathml(tex: str, display: bool = False) -> str:
    markup = convert(tex, display="block" if display else "inline")
    for pattern, replacement in _AS_TEX_SETS_IT:
        markup = re.sub(pattern, replacement, markup)
    return markup


def inline_html(text: str) -> str:
    """A sentence or two of Markdown with $maths$.

    >>> inline_html("**not** $h$").startswith("<strong>not</strong> <span")
    True
    """
    return _with_punctuation(_markdown().renderInline(text))


def page_html(text: str) -> str:
    """Whole paragraphs, headings and tables."""
    return _with_punctuation(_markdown().render(text))


def _with_punctuation(html: str) -> str:
    """A browser would let the full stop after some maths start a new line."""
    return re.sub(r"(</math>)(</span>)([.,;:?)]+)", r"\1\3\2", html)


@cache
def _markdown() -> MarkdownIt:
    def render(tex: str, options: dict[str, Any]) -> str:
        return mathml(tex, options["display_mode"])

    markdown = MarkdownIt("commonmark").enable("table")
    return markdown.use(dollarmath_plugin, renderer=render, double_inline=True)
