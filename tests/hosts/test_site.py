"""Building the static site: what it holds, and what a build that cannot fetch leaves behind."""

import hashlib
import re
import sys
from html import unescape

import pytest

from tsunami_lib import cli
from tsunami_lib.course.pages import PAGES
from tsunami_lib.hosts.site import runtime
from tsunami_lib.lessons import LESSONS

ARCHIVE = f"pyodide-{runtime.PINS['pyodide']}.tgz"
EARLIER = {"index.html": "an earlier start page", "sw.js": "its worker", "assets/a.zip": "a"}


@pytest.fixture
def refused(tmp_path, monkeypatch, capsys):
    """Builds over an earlier site, with an empty cache and this Python script as npm."""
    out, programs, cache = tmp_path / "out", tmp_path / "bin", tmp_path / "cache"
    (out / "assets").mkdir(parents=True)
    programs.mkdir()
    for name, text in EARLIER.items():
        (out / name).write_text(text)
    monkeypatch.setenv("PATH", str(programs))
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(programs))
    monkeypatch.setattr(runtime, "user_cache_path", lambda _: cache)

    def build(npm=None, options=("--force",)):
        if npm is not None:
            (programs / "npm").write_text(f"#!{sys.executable}\n{npm}")
            (programs / "npm").chmod(0o755)
        assert cli.main(["site", "--out", str(out), *options]) == cli.BAD_INPUT
        left = (path for path in out.rglob("*") if path.is_file())
        assert {path.relative_to(out).as_posix(): path.read_text() for path in left} == EARLIER
        return capsys.readouterr().err

    return build


def test_an_earlier_site_is_replaced_only_when_asked(refused):
    assert "add --force" in refused(options=())


def test_without_npm(refused):
    assert "needs npm and Node.js" in refused()


def test_without_a_network_for_npm(refused):
    said = refused("raise SystemExit('npm error code ENOTFOUND')")
    assert re.search("npm could not fetch.*needs a network.*ENOTFOUND", said, re.DOTALL)


def test_without_a_network_for_pip(refused):
    assert re.search("pip could not fetch.*needs a network", refused(""))


@pytest.mark.parametrize("npm", [f"open({ARCHIVE!r}, 'w').write('other')", ""])
def test_a_wrong_file_is_neither_used_nor_cached(refused, monkeypatch, tmp_path, npm):
    monkeypatch.setitem(runtime.PINS, "sha256", {ARCHIVE: runtime.PINS["sha256"][ARCHIVE]})
    assert f"{ARCHIVE} is not the file that this kit pins" in refused(npm)
    assert list(tmp_path.glob("cache/**/*.tgz")) == []


def test_a_cached_file_needs_no_npm_unless_it_is_damaged(refused, monkeypatch, tmp_path):
    monkeypatch.setitem(runtime.PINS, "sha256", {ARCHIVE: hashlib.sha256(b"right").hexdigest()})
    cached = tmp_path / "cache/site" / ARCHIVE
    cached.parent.mkdir(parents=True)
    cached.write_bytes(b"right")
    assert runtime.pinned_files() == {ARCHIVE: b"right"}
    cached.write_bytes(b"rig")
    assert "needs npm" in refused()


@pytest.mark.hosts
def test_every_link_is_relative_and_leads_to_a_file(built_site):
    for page in built_site.glob("*.html"):
        text = page.read_text("utf-8")
        for element, address in re.findall(r'<(\w+) [^<>]*?\b(?:href|src)="([^"#]+)', text):
            cited = element == "a" and re.match("https?://", address)
            if not cited and not address.startswith("data:"):
                path = unescape(address).partition("?")[0]
                assert not path.startswith("/"), (page.name, address)
                assert (built_site / path).is_file(), (page.name, address)


@pytest.mark.hosts
def test_every_page_offers_its_own_notebook(built_site):
    for lesson in LESSONS.values():
        page = (built_site / PAGES[lesson.notebook]).read_text("utf-8")
        (link,) = re.findall(r'href="([^"]+\.ipynb)" download', page)
        assert (built_site / link).read_bytes() == lesson.path.read_bytes()


@pytest.mark.hosts
def test_everything_bundled_has_its_licence(built_site):
    wheels = [name for name in runtime.PINS["sha256"] if name.endswith(".whl")]
    names = ["-".join(name.split("-")[:2]) for name in wheels]
    listed = (built_site / "licences.html").read_text("utf-8")
    for name in (*names, "pyodide", "python", "tsunami-kit", "latin-modern-math"):
        assert f'href="licences/{name}.txt"' in listed
        text = (built_site / f"licences/{name}.txt").read_text("utf-8")
        terms = "permission|redistribut|Public License"
        assert re.search(terms, text, re.IGNORECASE | re.MULTILINE), name
