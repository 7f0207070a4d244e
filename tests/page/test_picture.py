"""`lesson.picture` gives a matplotlib Figure that can be edited, saved and shown."""

import io

import matplotlib as mpl
import nbformat
import pytest
from matplotlib.figure import Figure
from matplotlib.text import Text
from nbclient import NotebookClient

from tsunami_lib import lesson
from tsunami_lib.lessons import LESSONS

pytestmark = pytest.mark.filterwarnings("error::UserWarning")  # such as a missing glyph

NAMES = [
    f"{each.topic}.{name.lower()}"
    for each in LESSONS.values()
    for name, item in each.contents("dashboards").items()
    if name.isupper() and hasattr(item, "live")
]


def saved(figure, kind):
    figure.savefig(file := io.BytesIO(), format=kind, dpi=40)
    return file.getvalue()


@pytest.mark.parametrize("name", NAMES)
def test_every_dashboard_saves_even_for_a_user_of_usetex(name):
    with mpl.rc_context({"text.usetex": True}):
        figure = lesson.picture(name)
        assert isinstance(figure, Figure)
        assert any(ax.has_data() for ax in figure.axes)
        assert saved(figure, "png").startswith(b"\x89PNG")
        assert saved(figure, "pdf").startswith(b"%PDF")
        assert not [text for text in figure.findobj(Text) if text.get_text() and text.get_usetex()]


def test_settings_and_edits_change_the_picture():
    figure = lesson.picture("pressure.triangle", depth=3.0)
    before = saved(figure, "png")
    assert before == saved(lesson.picture("pressure.triangle", depth=3.0), "png")
    assert before != saved(lesson.picture("pressure.triangle", depth=4.0), "png")
    figure.axes[0].axhline(2, color="red")
    assert before != saved(figure, "png")


def test_an_unknown_setting_is_named():
    with pytest.raises(ValueError, match=r"one of .*depth.*, but is 'dept'"):
        lesson.picture("pressure.triangle", dept=3.0)
    with pytest.raises(ValueError, match="no settings, but was given 'depth'"):
        lesson.picture("start.heights", depth=3.0)


def test_it_shows_once_at_the_end_of_a_cell_with_or_without_pyplot():
    sources = [
        "from tsunami_lib import lesson; lesson.picture('start.heights')",
        "import matplotlib.pyplot as plt; plt.close(plt.figure()); lesson.picture('start.heights')",
    ]
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    for cell in NotebookClient(notebook, timeout=300).execute().cells:
        assert ["image/png" in output.get("data", {}) for output in cell.outputs] == [True]
