"""`tsunami-kit site`: one folder for any web server."""

import hashlib
import json
import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from pathlib import Path

from tsunami_lib.course.pages import PAGES, lesson_page
from tsunami_lib.course.progress import progress
from tsunami_lib.hosts.site import runtime
from tsunami_lib.lessons import LESSONS
from tsunami_lib.page.part import tag
from tsunami_lib.page.typeset import theme
from tsunami_lib.page.typeset.theme import asset, document
from tsunami_lib.shipped import shipped
from tsunami_lib.tables.writing import refuse_to_overwrite, write_files

_HERE = Path(__file__).parent
# What every lesson imports. Any other package is fetched when Python first asks for it.
_AT_ONCE = ("tsunami_lib", "numpy", "latex2mathml", "markdown_it", "mdit_py_plugins", "mdurl")
_SMALL = 200_000  # bytes: a package this small is kept for use offline, needed yet or not
_ABOVE = (
    # Buttons can be pressed before site.js arrives.
    '<script>window.pressedEarly = []; addEventListener("click", ({ target }) => '
    'window.pressedEarly?.push(target.closest("button[name]")));</script>'
    '<noscript><div class="tk"><p class="tk-note">Scripts are off, so the controls do nothing. '
    "Everything can still be read.</p></div></noscript>"
)


def write_site(out: Path, force: bool) -> None:
    """The new site replaces an earlier one whole, or not at all."""
    refuse_to_overwrite([out / name for name in (*PAGES.values(), "sw.js")], force)
    files, earlier = site_files(), _files_of(out)
    write_files(((out / name, content) for name, content in files.items()), force)
    for name in earlier - files.keys():
        with suppress(OSError):
            (out / name).unlink()
            (out / name).parent.rmdir()


def site_files() -> dict[str, bytes]:
    """By path. A file under assets/ has its content's hash in its name, so it never goes stale."""
    archive, *wheels = runtime.pinned_files().items()
    python = dict(runtime.runtime_files(archive[1]))
    packages = {"-".join(name.split("-")[:2]): runtime.unpacked(wheel) for name, wheel in wheels}
    bundled = packages | {"tsunami_kit": dict(_own_files())}
    bytecode = runtime.compiled(python, list(bundled.values()))
    library = runtime.with_bytecode(runtime.unpacked(python["python_stdlib.zip"]), bytecode)
    python["python_stdlib.zip"] = runtime.zipped(library)
    folder = f"assets/pyodide-{runtime.PINS['pyodide']}-{_short_hash(python['python_stdlib.zip'])}/"
    files = {folder + name: content for name, content in python.items()}
    offline = list(files)

    def add(name: str, content: bytes) -> str:
        stem, _, suffix = name.rpartition(".")
        path = f"assets/{stem}-{_short_hash(content)}.{suffix}"
        files[path] = content
        return path

    modules: dict[str, str] = {}
    for name, contents in bundled.items():
        path = add(f"{name}.zip", runtime.zipped(runtime.with_bytecode(contents, bytecode)))
        modules |= dict.fromkeys(runtime.modules_in(contents), path)
    at_once = [modules[name] for name in _AT_ONCE]
    size = sum(len(files[path]) for path in (*offline, *at_once) if not path.endswith(".js"))
    plan = {"runtime": folder, "modules": modules, "atOnce": at_once, "bytes": size}
    worker = add("worker.js", _script("worker.js", plan))
    script = add("site.js", theme.script().encode() + _script("site.js", {"worker": worker}))

    for lesson in progress(list(LESSONS.values()), "Pages"):
        notebook = f"notebooks/{lesson.path.name}"
        files[notebook] = lesson.path.read_bytes()
        page = lesson_page(lesson, live=True, above=_ABOVE, below=_foot(notebook, script))
        files[PAGES[lesson.notebook]] = page.encode()
    files |= _licences(packages)
    offline += [worker, script, *at_once, *PAGES.values()]
    offline += [path for path in modules.values() if len(files[path]) < _SMALL]
    offline += [path for path in files if path.startswith("notebooks/")]
    version = _short_hash(b"".join(files.values()))
    listed = {"version": version, "offline": sorted(set(offline)), "files": sorted(files)}
    return files | {"sw.js": _script("sw.js", listed)}


def _own_files() -> Iterator[tuple[str, bytes]]:
    package = _HERE.parents[1]
    for path in sorted(package.rglob("*")):
        name = path.relative_to(package).as_posix()
        elsewhere = name.startswith(
            ("course/", "notebooks/", "examples/", "LICENSE", "hosts/site/licences")
        )
        if path.is_file() and not elsewhere and "__pycache__" not in name:
            yield f"tsunami_lib/{name}", path.read_bytes()
    for path in sorted(shipped("examples").glob("*.toml")):
        yield f"tsunami_lib/examples/{path.name}", path.read_bytes()


def _script(name: str, settings: object) -> bytes:
    return f"const SITE = {json.dumps(settings)};\n{(_HERE / name).read_text('utf-8')}".encode()


def _files_of(site: Path) -> set[str]:
    """What an earlier build wrote there, by its own list."""
    with suppress(OSError, ValueError, KeyError, TypeError):
        first = (site / "sw.js").read_text("utf-8").partition("\n")[0]
        listed = json.loads(first.removeprefix("const SITE = ").removesuffix(";"))["files"]
        return {name for name in listed if re.fullmatch(r"(\w[\w.-]*/)*\w[\w.-]*", name)}
    return set()


def _foot(notebook: str, script: str) -> str:
    links = tag("a", "Download this notebook", href=notebook, download=True, class_="tk-tool")
    links += tag("a", "Licences", href="licences.html", class_="tk-tool")
    # A page opened from a disk may not load a module, and so could not say why nothing moves.
    say = (
        'document.querySelector(".tk-status").textContent = location.protocol === "file:" '
        '? "The controls cannot start from a file. Put this folder on a web server, or run '
        '“python -m http.server” in it." '
        ': "Python could not start, so the controls do nothing: its script could not be fetched.";'
    )
    return (
        f'<footer class="tk">{links}</footer><div class="tk-status" role="status"></div>'
        f"<script>{asset('lost-link.js')}</script>"
        + tag("script", type="module", src=script, onerror=say)
    )


def _licences(packages: dict[str, dict[str, bytes]]) -> dict[str, bytes]:
    texts = {path.stem: path.read_bytes() for path in sorted((_HERE / "licences").glob("*.txt"))}
    texts |= {"tsunami-kit": shipped("LICENSE").read_bytes()}
    texts |= {"latin-modern-math": asset("kit-math.txt").encode()}
    for path in sorted(_HERE.parents[1].glob("cases/data/*-licence.txt")):
        texts[path.stem.removesuffix("-licence")] = path.read_bytes()
    for (
        name,
        contents,
    ) in packages.items():  # one whose wheel has none is in the folder, unversioned
        texts[name] = runtime.licence_in(contents) or texts.pop(name.partition("-")[0])
    items = "".join(f'<li><a href="licences/{name}.txt">{escape(name)}</a></li>' for name in texts)
    body = (
        '<div class="tk-prose"><h1>Licences</h1><p>This site bundles the works below. Packages are '
        f"partly compiled, and lack their tests. Pyodide {runtime.PINS['pyodide']} holds "
        "Python, and its source is at github.com/pyodide/pyodide.</p>"
        f'<ul>{items}</ul><p><a href="index.html">Back to the lessons</a></p></div>'
    )
    listed = {f"licences/{name}.txt": text for name, text in texts.items()}
    return listed | {"licences.html": document("Licences", body).encode()}


def _short_hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:12]
