"""The environment files, the page template and the built wheel agree with the project."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import yaml

from tsunami_lib import lesson
from tsunami_lib.lessons import LESSONS

ROOT = Path(__file__).parent.parent
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]


@pytest.mark.parametrize("name", ["environment.yml", "binder/environment.yml"])
def test_environment_agrees_with_pyproject(name):
    python, _, from_pip = yaml.safe_load((ROOT / name).read_text())["dependencies"]
    assert from_pip["pip"] == PROJECT["dependencies"]
    least = int(PROJECT["requires-python"].removeprefix(">=3."))
    assert int(python.removeprefix("python=3.")) >= least


def test_the_navigation_and_the_start_page_list_every_lesson():
    links = re.findall(
        r'<a href="(\w+)\.ipynb">(?:<small>(\d+)</small>)?(.*?)</a>', lesson.start().in_notebook
    )
    _, *lessons = LESSONS.values()
    assert links[1:] == [(x.notebook, str(n), x.title) for n, x in enumerate(lessons, 1)]
    assert "lesson.contents()" in LESSONS["start"].path.read_text("utf-8")
    contents = lesson.contents()
    for position, each in enumerate(lessons, 1):
        assert each.question.endswith("?")
        assert f"[{position}. {each.title}]({each.notebook}.ipynb)" in contents.markdown
        assert f'<a href="{each.notebook}.html">{position}. {each.title}</a>' in contents.still()


def test_every_notebook_is_in_the_list_of_lessons():
    assert sorted(ROOT.glob("notebooks/*.ipynb")) == [each.path for each in LESSONS.values()]


def test_the_wheel_works_away_from_the_checkout(installed_wheel, tmp_path):
    """The site's tests all run on a site that this same wheel built."""
    template = {path.name for path in installed_wheel.glob("**/voila/templates/*/*")}
    own = {path.name for path in (ROOT / "template").iterdir()}
    assert template == {"page.css", "lost-link.js", *own}

    script = (
        "from tsunami_lib import cli, shipped; cli.main(['handouts']); "
        "print(shipped.shipped('notebooks'), shipped.shipped('examples'), sep='\\n')"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(installed_wheel)},
        text=True,
    )
    assert all(Path(line).is_relative_to(installed_wheel) for line in printed.splitlines()[-2:])
    assert len(list(tmp_path.glob("handouts/*.html"))) == len(LESSONS)
