"""What release 6a7d71b offered still works. The files beside this were recorded from it.

Never record them again from later code: they stand for what users have copied and shared.
"""

import ast
import inspect
import json
import re
from html import unescape
from operator import attrgetter
from pathlib import Path
from urllib.parse import parse_qsl

import pytest
from traitlets.config import Config

from tsunami_lib import lesson
from tsunami_lib.design.editing import unpacked
from tsunami_lib.design.files import parse_building
from tsunami_lib.hosts.notebook import Shown
from tsunami_lib.page.part import LINK

HERE = Path(__file__).parent


def recorded(name):
    return json.loads((HERE / f"{name}.json").read_bytes())


def followed(name, query):
    part = lesson.dashboard(name).parts()[name]
    part.hear(LINK, query)
    html = part.html()
    assert "in the link" not in html
    assert 'class="tk-picture"' in html
    return part, html


@pytest.mark.parametrize(("name", "arguments"), recorded("names"))
def test_a_documented_name_is_there_and_takes_its_arguments(name, arguments):
    module, _, path = name.partition(":")
    found = attrgetter(path)(__import__(module, fromlist=[path.partition(".")[0]]))
    if arguments is not None:
        now = inspect.signature(found).parameters
        assert set(arguments) <= set(now)
        positional = [key for key, each in now.items() if each.kind == each.POSITIONAL_OR_KEYWORD]
        assert positional[: len(arguments)] == arguments[: len(positional)]
        for added in (each for key, each in now.items() if key not in arguments):
            assert added.default is not added.empty or added.kind == added.VAR_KEYWORD, added


@pytest.mark.parametrize("copied", recorded("cells"), ids=lambda copied: copied["notebook"])
def test_every_cell_of_a_copied_notebook_runs(copied, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for source in copied["cells"]:
        *before, last = map(ast.unparse, ast.parse(source).body)
        exec("\n".join(before), names)
        if not last.startswith("lesson."):
            exec(last, names)
            continue
        shown = eval(last, names)
        assert isinstance(shown, Shown)
        pages = [part.html() for part in shown.parts().values()]
        for html in pages or [shown.in_notebook or shown.still()]:
            assert "tk" in html and 'tk-fault"' not in html, last


@pytest.mark.parametrize("link", recorded("links"), ids=lambda x: f"{x['board']} {x['preset']}")
def test_a_shared_link_means_the_same_settings(link):
    part, _ = followed(link["board"], link["query"])
    assert {key: part.settings[key] for key in link["settings"]} == pytest.approx(link["settings"])


@pytest.mark.parametrize("link", recorded("building_links"), ids=lambda link: link["preset"])
def test_a_shared_link_holds_the_same_building(link):
    _, html = followed("design.building", link["query"])
    now = dict(parse_qsl(unescape(re.search('data-query="(.*?)"', html)[1])))
    assert (now["direction"], int(now["working"])) == (link["direction"], link["working"])
    assert unpacked(now["building"]) == parse_building(link["building"].encode())


def test_a_copied_hub_configuration_finds_the_start_page():
    config, path = Config(), HERE / "jupyterhub_config.txt"
    exec(path.read_text("utf-8"), {"get_config": lambda: config, "__file__": str(path)})
    assert config.Spawner.default_url == "/voila/render/00_start.ipynb"
    assert (Path(config.Spawner.notebook_dir) / "00_start.ipynb").is_file()
