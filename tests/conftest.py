import os
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


def pytest_configure(config):
    """One temporary cache, which every worker, server and kernel of the run inherits."""
    if hasattr(config, "workerinput"):
        return
    if sys.platform == "linux":  # Playwright keeps its own Chromium in the real one
        real = Path(os.getenv("XDG_CACHE_HOME") or Path.home() / ".cache")
        os.environ.setdefault("PLAYWRIGHT_BROWSERS_PATH", str(real / "ms-playwright"))
    cache = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    config.add_cleanup(cache.cleanup)
    os.environ["XDG_CACHE_HOME"] = cache.name


def made_once(name, make):
    """A folder that `make` fills once in a run, while any other worker waits for it."""
    folder = Path(os.environ["XDG_CACHE_HOME"], f"made-{name}")
    outcome = folder.with_suffix(".outcome")
    try:
        folder.mkdir()
    except FileExistsError:
        while not (outcome.exists() and outcome.read_text()):
            time.sleep(0.2)
        assert outcome.read_text() == "made", f"the {name} could not be made: see the first error"
        return folder
    made = False
    try:
        make(folder)
        made = True
    finally:
        outcome.write_text("made" if made else "failed")
    return folder


@pytest.fixture(scope="session")
def installed_wheel(pytestconfig):
    """A folder to put on PYTHONPATH. The wheel is built through the sdist, as a user's is."""

    def make(folder):
        build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder]
        subprocess.run([*build, pytestconfig.rootpath], check=True, capture_output=True)
        with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
            wheel.extractall(folder / "installed")

    return made_once("wheel", make) / "installed"


@pytest.fixture(scope="session")
def built_site(installed_wheel):
    """Built as a lecturer builds it: from the wheel, away from the checkout. Never change it."""

    def make(folder):
        command = [sys.executable, "-m", "tsunami_lib", "site", "--out", "our course"]
        environment = {**os.environ, "PYTHONPATH": str(installed_wheel)}
        subprocess.run(command, cwd=folder, env=environment, check=True)

    return made_once("site", make) / "our course"


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item, call):
    """In CI a skipped test is a failed one."""
    report = yield
    if report.skipped and os.getenv("TSUNAMI_KIT_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped: {report.longrepr}"
    return report
