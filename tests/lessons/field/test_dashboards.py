import pytest

from tests.working_check import assert_steps_add_up
from tsunami_lib.cases.damage import damage_modes
from tsunami_lib.cases.field import back_analyse, surveyed
from tsunami_lib.lessons.field import dashboards as field
from tsunami_lib.page.dashboard import Still


def shown(**settings):
    return field.CASE.show(**field.CASE.defaults | settings)


@pytest.mark.parametrize("key", surveyed())
def test_each_structure_starts_as_surveyed_and_every_control_shown_moves_its_answer(key):
    start = shown(structure=key)
    assert start.result.structure == back_analyse(key)
    for control in field.CASE.visible(field.CASE.defaults | {"structure": key})[1:]:
        views = [shown(structure=key, **{control.name: end}) for end in control.ends]
        assert views[0].result.structure.a != views[1].result.structure.a, control.name
        for view in views:
            assert_steps_add_up(view.steps)


def test_what_is_out_of_scope_is_flagged():
    assert not shown().warnings
    assert "tension" in shown(rc1_air=1.8).warnings[0]
    assert "floats" in shown(structure="og-08", og08_air=1.8).warnings[0]
    assert "no true bound" in shown(structure="steel-2", cladding=True).warnings[0]


def test_the_guide_draws_every_mode_once():
    rows = [each.make() for each in vars(field).values() if isinstance(each, Still)]
    drawn = [mode for row in rows if isinstance(row, list) for mode in row]
    assert drawn == list(damage_modes().values())
