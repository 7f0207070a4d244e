"""Axes, text and the SVG that they become. Expected values are by hand unless a test says not."""

import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from matplotlib import get_data_path
from matplotlib.ft2font import FT2Font

from tools.catalogue import every
from tsunami_lib.page.dashboard import Dashboard, Still
from tsunami_lib.page.drawing.canvas import Canvas, Panel, Plate
from tsunami_lib.page.drawing.figure import to_figure
from tsunami_lib.page.drawing.labels import ADVANCES, label, line_width
from tsunami_lib.page.drawing.svg import picture_html

SVG = "{http://www.w3.org/2000/svg}"


def canvas(xlim, ylim=(0, 1), log_x=False):
    return Canvas(Panel(300, log_x=log_x), 0, (50, 20, 250, 120), xlim, ylim)


@pytest.mark.parametrize(
    ("axis", "limits", "texts"),
    [
        ("x", (0, 20), "0 5 10 15 20"),
        ("x", (20, 0), "0 5 10 15 20"),
        ("x", (0, 0.3), "0 0.1 0.2 0.3"),
        ("x", (-3, 4.5), "−2 0 2 4"),
        ("y", (0, 14), "0 2 4 6 8 10 12 14"),
        ("y", (0, 15), "0 5 10 15"),
    ],
)
def test_ticks_are_round_and_reach_the_ends(axis, limits, texts):
    assert list(canvas(limits, limits).ticks(axis)[0].values()) == texts.split()


@given(st.floats(-10, 10), st.floats(0.01, 1e5))
def test_ticks_are_few_even_and_inside(start, span):
    low, high = start * span, (start + 1) * span
    texts = canvas((0, 1), (low, high)).ticks("y")[0]
    assert 2 <= len(set(texts.values())) == len(texts) <= 8
    assert all(low - 1e-8 * span <= place <= high + 1e-8 * span for place in texts)
    assert np.ptp(np.diff(list(texts))) < 1e-9 * span


def test_chosen_ticks_keep_their_texts_and_stay_inside():
    ax = canvas((0, 2))
    ax.set_ticks("x", [1, 2, 3], ["1F", "2F", "3F"], "red")
    assert ax.ticks("x") == ({1: "1F", 2: "2F"}, "red")


def test_a_log_axis_gives_each_decade_the_same_width():
    ax, places = canvas((1, 100), log_x=True), [(1, 0), (10, 0.5), (100, 1)]
    assert ax.to_points(places) == pytest.approx(np.array([(50, 20), (150, 70), (250, 120)]))
    assert ax.from_points(ax.to_points(places)) == pytest.approx(np.array(places))


@pytest.mark.parametrize("log_x", [False, True])
def test_a_point_lies_where_matplotlib_puts_it(log_x):
    def draw(axes, _):
        axes[1].xlim, axes[1].ylim = (0.5, 300), (-2, 9)

    drawing = Plate((Panel(200), Panel(300, "", "x", "y", log_x=log_x)), draw, str).drawing(None)
    figure = to_figure(drawing)
    theirs = figure.axes[1].transData.transform((7, 3)) * 72 / figure.dpi
    assert drawing.canvases[1].to_points((7, 3)) == pytest.approx(theirs)


@pytest.mark.parametrize("text", ["<b>&amp;</b>", "\"a\" 'b'", "h_{f} 50%", r"$\no$ $", "</svg>"])
def test_text_stays_text_in_svg_and_in_a_figure(text):
    def draw(axes, _):
        axes[0].set_ticks("x", [0.5], [text])
        label(axes[0], 0.5, 0.5, text, verbatim=True)

    plate = Plate((Panel(300, text, text, text),), draw, lambda _: text)
    picture = ElementTree.fromstring(picture_html(plate, None))
    assert picture.get("aria-label") == text
    assert [each.text for each in picture.iter(f"{SVG}text")].count(text) == 5
    to_figure(plate.drawing(None)).draw_without_rendering()  # which raises on bad mathtext


@pytest.mark.parametrize(("bold", "file"), [(False, "DejaVuSans"), (True, "DejaVuSans-Bold")])
def test_widths_are_those_of_matplotlibs_dejavu_sans(bold, file):
    font = FT2Font(str(Path(get_data_path(), "fonts", "ttf", f"{file}.ttf")))
    font.set_size(1000, 72)
    # linearHoriAdvance has 16 binary places, and older releases stretch it for hinting.
    em = font.load_char(ord("—")).linearHoriAdvance
    theirs = {x: 1000 * font.load_char(ord(x)).linearHoriAdvance / em for x in ADVANCES[bold]}
    assert ADVANCES[bold] == pytest.approx(theirs, abs=0.6)
    assert len(theirs) > 200


def test_japanese_takes_an_em_and_a_subscript_three_quarters():
    assert line_width((("津波", False), ("高", True))) == 2.75


_DIGESTS = """
from hashlib import sha256
from tools.catalogue import every
from tsunami_lib.page.dashboard import Dashboard, Still
for name, item in (every(Dashboard) | every(Still)).items():
    print(name, sha256(item.html().encode()).hexdigest())
"""


def test_every_picture_has_the_same_bytes_whatever_the_order_of_sets():
    one, other = (
        subprocess.check_output(
            [sys.executable, "-c", _DIGESTS],
            cwd=Path(__file__).parents[2],
            env={**os.environ, "PYTHONHASHSEED": seed},
            text=True,
        ).splitlines()
        for seed in "12"
    )
    assert one == other
    assert len(one) == len(every(Dashboard) | every(Still))
