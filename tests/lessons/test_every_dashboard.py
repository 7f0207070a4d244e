"""What must hold of every dashboard and still figure. A new lesson is picked up by itself."""

import random
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from tests.working_check import assert_steps_add_up
from tools.catalogue import corners, items
from tsunami_lib.page.controls import Slider
from tsunami_lib.page.dashboard import Dashboard, LiveDashboard, Still
from tsunami_lib.page.drawing.labels import labels_of, overlap
from tsunami_lib.page.drawing.svg import Drawing
from tsunami_lib.topics import topics_in

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")

TOPICS = topics_in("dashboards")
BOARDS = {name: it for topic in TOPICS for name, it in items(Dashboard, topic).items()}
STILLS = {name: it for topic in TOPICS for name, it in items(Still, topic).items()}


def assert_drawn_cleanly(drawing, html, where):
    ElementTree.fromstring(html.replace("xlink:", ""))
    assert not re.search(r"\b(nan|inf)\b", html), where
    for ax in drawing.axes:
        assert not ax.texts, "write with labels.label: it is faster and avoids overlaps"
        for each in labels_of(ax):
            assert each.width < ax.bbox.width + 4, f"{each.text!r} is too wide at {where}"
        for one, other in combinations(labels_of(ax), 2):
            assert not overlap(one.box, other.box), f"{one.text!r}, {other.text!r} at {where}"


def assert_sound(board, drawing, settings, where):
    try:
        view = board.show(**settings)
    except ValueError as impossible:
        assert re.fullmatch(r"[^a-z].* .*\.", str(impossible)), f"not a sentence: {impossible}"
        return
    assert_steps_add_up(view.steps)
    assert_drawn_cleanly(drawing, drawing.html(view.result), where)
    assert not re.search(r"\b(nan|inf)\b", view.html()), where


@pytest.mark.parametrize("name", BOARDS)
def test_defaults_and_presets_can_be_set_and_draw(name):
    board = BOARDS[name]
    for preset in [{}, *board.presets.values()]:
        settings = board.defaults | dict(preset)
        assert board.show(**settings).steps
        for control in board.controls:
            # The browser snaps a value that lies between two steps.
            value = settings[control.name]
            assert control.read(control.write(value)) == pytest.approx(value), control.name


@pytest.mark.parametrize("name", BOARDS)
def test_every_control_at_both_ends(name):
    board, drawing = BOARDS[name], Drawing(BOARDS[name].plate)
    for where, settings in corners(board):
        assert_sound(board, drawing, settings, where)


@pytest.mark.parametrize("name", BOARDS)
def test_random_combinations(name):
    board, drawing, dice = BOARDS[name], Drawing(BOARDS[name].plate), random.Random(name)

    def roll(control):
        if isinstance(control, Slider) and dice.random() < 0.6:
            steps = dice.randint(0, round((control.high - control.low) / control.step))
            return control.read(control.write(control.low + steps * control.step))
        return dice.choice(control.ends)

    for _ in range(25):
        settings = {control.name: roll(control) for control in board.controls}
        assert_sound(board, drawing, settings, settings)


@pytest.mark.parametrize("name", BOARDS)
def test_widgets_follow_every_control_and_reset(name):
    board = BOARDS[name]
    live = LiveDashboard(name, board)
    first = live.shell.picture.value
    for control in board.controls:
        for end in control.ends:
            live.inputs[control.name].value = end
            message = live.shell.message.value
            assert "tk-fault" not in message, message
            assert ("<svg" in live.shell.picture.value) != ("tk-problem" in message)
        live.inputs[control.name].value = control.default
    for action in board.actions.values():
        live.act(action)
        assert "tk-problem" not in live.shell.message.value
    live.load(board.defaults)
    without_ids = re.compile(r'(id="|#)[pmhC]\w{10,}')
    assert without_ids.sub("", live.shell.picture.value) == without_ids.sub("", first)


@pytest.mark.parametrize("name", STILLS)
def test_still(name):
    still = STILLS[name]
    drawing = Drawing(still.plate)
    assert_drawn_cleanly(drawing, drawing.html(still.make()), name)
    assert len(still.plate.describe(still.make())) > 20
