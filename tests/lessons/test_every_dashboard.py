"""What must hold of every dashboard and still figure. A new lesson is picked up by itself."""

import random
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from tests.working_check import assert_steps_add_up
from tools.catalogue import corners, every
from tsunami_lib.page.controls import Slider
from tsunami_lib.page.dashboard import Dashboard, Still
from tsunami_lib.page.drawing.canvas import Dots, Line, Shapes
from tsunami_lib.page.drawing.labels import overlap
from tsunami_lib.page.drawing.svg import picture_html

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning", "error::UserWarning")

BOARDS, STILLS = every(Dashboard), every(Still)


def assert_drawn_cleanly(plate, result, where):
    html = picture_html(plate, result)
    ElementTree.fromstring(html)
    assert not re.search(r"\b(nan|inf)\b", html), where
    for ax in plate.drawing(result).canvases:
        assert all(isinstance(mark, Line | Shapes | Dots) for mark in ax.marks), "text is a label"
        for each in ax.labels:
            assert each.box[2] - each.box[0] < ax.width + 4, f"{each.text!r} is too wide at {where}"
        for one, other in combinations(ax.labels, 2):
            assert not overlap(one.box, other.box), f"{one.text!r}, {other.text!r} at {where}"


def assert_sound(board, settings, where):
    try:
        view = board.show(**settings)
    except ValueError as impossible:
        assert re.fullmatch(r"[^a-z].* .*\.", str(impossible)), f"not a sentence: {impossible}"
        return
    assert_steps_add_up(view.steps)
    assert_drawn_cleanly(board.plate, view.result, where)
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
    board = BOARDS[name]
    for where, settings in corners(board):
        assert_sound(board, settings, where)


@pytest.mark.parametrize("name", BOARDS)
def test_random_combinations(name):
    board, dice = BOARDS[name], random.Random(name)

    def roll(control):
        if isinstance(control, Slider) and dice.random() < 0.6:
            steps = dice.randint(0, round((control.high - control.low) / control.step))
            return control.read(control.write(control.low + steps * control.step))
        return dice.choice(control.ends)

    for _ in range(25):
        settings = {control.name: roll(control) for control in board.controls}
        assert_sound(board, settings, settings)


@pytest.mark.parametrize("name", BOARDS)
def test_the_live_dashboard_follows_every_control_and_resets(name):
    board = BOARDS[name]
    live = board.live(name)
    first = live.html()
    for control in board.controls:
        for end in control.ends:
            live.hear(control.name, control.write(end))
            assert live.settings[control.name] == pytest.approx(end), live.notes
            while "data-more" in (html := live.html()):
                live.hear(":more", "")
            assert "tk-fault" not in html, (control.name, end)
            assert ('class="tk-picture"' in html) != ("tk-problem" in html)
        live.hear(control.name, control.write(control.default))
    for action in board.actions:
        live.hear(":action", action)
        assert not live.notes and "tk-problem" not in live.html()
    live.hear(":preset", "")
    assert live.html() == first


@pytest.mark.parametrize("name", [name for name, board in BOARDS.items() if board.play])
def test_a_play_has_thirty_sound_states_a_second_and_saves_only_whole_steps(name):
    board, dice = BOARDS[name], random.Random(name)
    slider = next(x for x in board.visible(board.defaults) if x.name in board.play.slider.split())
    live, shown = board.live(name), set()
    for frame in range(round(30 * board.play.seconds)):
        place = slider.low + (slider.high - slider.low) * frame / (30 * board.play.seconds)
        live.hear(f"{slider.name}:played", str(place))
        assert slider.read(slider.write(live.settings[slider.name])) == live.settings[slider.name]
        shown.add(live.between[slider.name])
        if dice.random() < 0.05:
            assert_sound(board, live.settings | live.between, live.between)
    assert len(shown) == frame + 1
    live.hear(slider.name, slider.write(slider.default))
    assert live.html() == board.live(name).html()


@pytest.mark.parametrize("name", STILLS)
def test_still(name):
    still = STILLS[name]
    assert_drawn_cleanly(still.plate, still.make(), name)
    assert len(still.plate.describe(still.make())) > 20
