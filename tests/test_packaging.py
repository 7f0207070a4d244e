"""The environment files, the page template and the built wheel agree with the project."""

import os
import re
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import pytest
import yaml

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
    template = (ROOT / "template/index.html.j2").read_text("utf-8")
    assert re.findall(r'\("(\d\d_\w+)", "(.+)"\)', template)[1:] == list(LESSONS.values())[1:]
    start = (ROOT / "notebooks/00_start.ipynb").read_text("utf-8")
    for position, (name, title) in list(enumerate(LESSONS.values()))[1:]:
        assert f"[{position}. {title}]({name}.ipynb)" in start


def test_the_wheel_works_away_from_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)  # through the sdist, as a user's is
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
        template = {Path(name).name for name in wheel.namelist() if "voila/templates" in name}
    assert template == {"page.css", *(path.name for path in (ROOT / "template").iterdir())}

    script = (
        "from tsunami_lib import cli, topics; cli.main(['handouts']); "
        "print(topics.shipped('notebooks'), topics.shipped('examples'), sep='\\n')"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", script],
        cwd=tmp_path,
        env={**os.environ, "PYTHONPATH": str(tmp_path / "site")},
        text=True,
    )
    assert all(Path(line).is_relative_to(tmp_path) for line in printed.splitlines()[-2:])
    assert len(list(tmp_path.glob("handouts/*.html"))) == len(LESSONS)
