"""Numbers and working as they are shown. Expected values are by hand."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tsunami_lib.page.typeset.blocks import notes_html, table_html
from tsunami_lib.page.typeset.numbers import number
from tsunami_lib.page.typeset.steps import steps_html
from tsunami_lib.tables.numbers import read_number
from tsunami_lib.working.step import Step, Table


@given(st.floats(1e-6, 1e9), st.sampled_from([1, -1]))
def test_a_shown_number_reads_back_to_four_figures(size, sign):
    assert read_number(number(sign * size), ".") == pytest.approx(sign * size, rel=5.001e-4)


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ("a-(b-c)", "x=a−(b−c)=2−((−3)−4)=1kN"),
        ("a*(b+c)**2", "x=a(b+c)2=2×((−3)+4)2=1kN"),
        ("min(a,c)*2", "x=min(a,c)×2=min(2,4)×2=1kN"),
    ],
)
def test_working_keeps_the_brackets_that_matter(formula, shown):
    html = steps_html([Step("x", formula, {"a": 2, "b": -3, "c": 4}, 1, "kN")])
    assert re.sub(r"<.*?>| ", "", html) == shown


def test_text_stays_text():
    typed = "<script>$x$"
    html = table_html(Table([typed], [[typed]], typed)) + notes_html([typed])
    assert (html.count("&lt;script&gt;$x$"), html.count("<script")) == (4, 0)
