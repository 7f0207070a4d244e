"""Python for the browser: fetched with the user's own npm and pip, checked, cached and repacked."""

import hashlib
import re
import shutil
import subprocess
import sys
import tarfile
import tomllib
import zipfile
from collections.abc import Iterable, Iterator
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from platformdirs import user_cache_path

from tsunami_lib.tables.writing import write_new

PINS = tomllib.loads(Path(__file__).with_name("pins.toml").read_text("utf-8"))
# Many servers know no type for .mjs, and a browser then refuses to run it.
_RUNTIME = {
    "pyodide.mjs": "pyodide.js",
    "pyodide.asm.mjs": "pyodide.asm.js",
    "pyodide.asm.wasm": "pyodide.asm.wasm",
    "python_stdlib.zip": "python_stdlib.zip",
    "pyodide-lock.json": "pyodide-lock.json",
}
_NEVER_RUN = re.compile(r"/(tests|f2py|include|_examples)/|\.(pyi|pxd|h|a)$")
_LICENCE = re.compile(r"dist-info/.*(licen[cs]e|copying|notice)", re.IGNORECASE)


def pinned_files() -> dict[str, bytes]:
    """The runtime's archive and every wheel, by file name."""
    cache, hashes = user_cache_path("tsunami-kit") / "site", PINS["sha256"]
    found = {name: (cache / name).read_bytes() for name in hashes if (cache / name).is_file()}
    found = {name: content for name, content in found.items() if _sha256(content) == hashes[name]}
    if lacking := [name for name in hashes if name not in found]:
        print(
            f"Fetching {len(lacking)} files for the browser, to keep in {cache}.", file=sys.stderr
        )
        with TemporaryDirectory() as folder:
            _fetch(lacking, folder)
            for name in lacking:
                path = Path(folder, name)
                found[name] = path.read_bytes() if path.is_file() else b""
                if _sha256(found[name]) != hashes[name]:
                    raise ValueError(
                        f"{name} is not the file that this kit pins. Nothing was built."
                    )
                write_new(cache / name, found[name], force=True)
    return {name: found[name] for name in hashes}


def _fetch(names: list[str], folder: str) -> None:
    if any(name.endswith(".tgz") for name in names):
        if not (npm := shutil.which("npm")):
            raise ValueError(
                "The site needs npm, which comes with Node.js, to fetch Python for the browser. "
                "Install Node.js and try again. Nothing was built."
            )
        _run("npm", [npm, "pack", "--fetch-retries=1", f"pyodide@{PINS['pyodide']}"], folder)
    if wheels := ["==".join(name.split("-")[:2]) for name in names if name.endswith(".whl")]:
        target = ["--platform", PINS["platform"], "--python-version", PINS["python"]]
        options = ["--no-deps", "--only-binary=:all:", "--retries=1", *target]
        _run("pip", [sys.executable, "-m", "pip", "download", *options, *wheels], folder)


def _run(tool: str, command: list[str], folder: str) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        said = "\n".join(f"  {line[:200]}" for line in done.stderr.strip().splitlines()[-4:])
        raise ValueError(
            f"{tool} could not fetch Python for the browser. The first build needs a network. "
            f"Nothing was built. It said:\n{said}"
        )


def runtime_files(archive: bytes) -> Iterator[tuple[str, bytes]]:
    with tarfile.open(fileobj=BytesIO(archive)) as package:
        for name, served in _RUNTIME.items():
            if member := package.extractfile(f"package/{name}"):
                yield served, member.read()


def unpacked(wheel: bytes) -> dict[str, bytes]:
    """A wheel's files, without those that no lesson could run."""
    with zipfile.ZipFile(BytesIO(wheel)) as archive:
        names = [name for name in archive.namelist() if not name.endswith("/")]
        return {name: archive.read(name) for name in names if not _NEVER_RUN.search(name)}


def modules_in(files: Iterable[str]) -> list[str]:
    tops = (name.partition("/")[0].removesuffix(".py") for name in files)
    return sorted({top for top in tops if top.isidentifier()})


def licence_in(files: dict[str, bytes]) -> bytes:
    texts = [content for name, content in sorted(files.items()) if _LICENCE.search(name)]
    described = [content for name, content in files.items() if name.endswith("dist-info/METADATA")]
    return b"\n\n".join(texts or described)


def zipped(files: dict[str, bytes]) -> bytes:
    """With no dates in it, so that equal files give equal bytes."""
    out = BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
