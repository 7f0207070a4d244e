"""The docs stay true: examples run, links lead somewhere, and every public name is listed."""

import doctest
import re
from pathlib import Path

import pytest

import tsunami_lib
from tools import validation_page
from tsunami_lib import design, flume, lesson, symbolic

ROOT = Path(__file__).parent.parent
PAGES = {
    str(path.relative_to(ROOT)): path.read_text("utf-8")
    for path in [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
}


def test_the_validation_page_is_current():
    assert validation_page.page() == PAGES["docs/validation.md"], "python -m tools.validation_page"


@pytest.mark.parametrize("name", [name for name, text in PAGES.items() if ">>>" in text])
def test_examples_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = doctest.testfile(str(ROOT / name), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


def test_links_lead_to_files():
    for name, text in PAGES.items():
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", text):
            assert ((ROOT / name).parent / target).exists(), (name, target)


@pytest.mark.parametrize("module", [tsunami_lib, symbolic, design, flume, lesson])
def test_every_exported_name_is_in_the_reference(module):
    reference = "".join(text for name, text in PAGES.items() if "library" in name)
    assert [name for name in module.__all__ if not re.search(rf"[`.]{name}\b", reference)] == []
