"""What the lesson's prose claims."""

import hashlib
from importlib.resources import files

import nbformat
import numpy as np
import pytest
import sympy as sp

from tsunami_lib.cases.flume import measured
from tsunami_lib.flume import exact
from tsunami_lib.lessons import LESSONS
from tsunami_lib.lessons.flume import dashboards, derivation, study, tasks
from tsunami_lib.page import dashboard
from tsunami_lib.symbolic.pressure import a


def test_the_measurement_is_the_copy_that_its_licence_describes():
    data = (files("tsunami_lib.cases") / "data" / "yeh-petroff-force.csv").read_text("utf-8")
    assert hashlib.sha256(data.encode()).hexdigest().startswith("6d8b203a16f2bce0")
    assert (len(measured().time), measured().peak) == (416, 33.3)


def test_sympy_derives_the_formula_that_the_library_uses():
    stated = derivation.jump_derivation()[-1][1].rhs
    assert sp.simplify(stated**2 - derivation.froude_squared()) == 0
    for value in (1.5, 2, 3):
        assert float(stated.subs(a, value)) == pytest.approx(exact.jump_froude(value))
    assert sp.simplify(1 + 2 * derivation.froude_squared() * a / (a - 1) - a**2) == 0
    assert exact.jump_froude([1.5, 2, 3]).round(2).tolist() == [0.46, 0.87, 1.63]


@pytest.mark.parametrize("downstream", [0.005, 0.01, 0.04, 0.1])
def test_the_exact_line_is_drawn_only_while_the_computed_water_follows_it(downstream):
    strike, end = study.channel(0, downstream, 3, 400).steady
    result = study.channel(np.floor(100 * min(end, 1.6)) / 100, downstream, 3, 400)
    assert result.time > strike + 0.3
    assert result.depth[-1] == pytest.approx(result.reflection.depth, rel=0.005)
    assert np.abs(result.depth - np.interp(result.x, *result.known)).mean() < 0.002


def test_the_tank_errs_high_by_as_much_as_the_lesson_says():
    # Bands around the measurement, chosen after the runs were seen: they guard the prose.
    ours = study.history(study.whole_run(2).run())
    ratios = np.divide(*([*each.features().values()] for each in (ours, measured())))
    assert ratios == pytest.approx([1, 4 / 3, 1.14, 5 / 3], abs=0.04)
    assert ours.time[ours.force.argmin()] == pytest.approx(1.57, abs=0.1)


def test_refining_carries_the_peak_past_the_measurement_towards_a_full_reflection():
    result = study.refinement(3)
    coarse, matching, fine, finest = (each.peak for each in result.histories.values())
    assert coarse < matching < measured().peak < fine < finest < result.full_reflection
    # By hand: ½ × 9800 × 0.12 × (3.31 × 0.0804)², and √(2 × 33.3 / (9800 × 0.12)) / 0.0804.
    assert result.full_reflection == pytest.approx(41.6, abs=0.05)
    assert study.column_coefficient(33.3) == pytest.approx(2.96, abs=0.005)


def test_a_slow_run_shows_progress_and_can_be_left_for_another(monkeypatch):
    monkeypatch.setattr(dashboard, "_SLICE", -1.0)
    study.first_blow.cache_clear()
    live = dashboards.REFINE.live("flume.refine")
    first = live.html()
    live.hear(":link", "halvings=2&x=1")
    live.hear(":more", "")
    assert "data-more" in live.html()
    assert "no such control" in live.html()
    live.hear("halvings", "1")
    assert live.html() == first


def test_the_notebooks_solver_works_once_the_flux_is_written(monkeypatch):
    monkeypatch.setattr("matplotlib.pyplot.show", lambda: None)
    cells = [x.source for x in nbformat.read(LESSONS["flume"].path, 4).cells]
    names = {"face_flux": tasks.FACE_FLUX.right}
    for start in ("import matplotlib", "def my_flume"):
        exec(next(cell for cell in cells if cell.startswith(start)), names)
    assert np.abs(names["mine"] - names["exact"]).mean() < 0.004
