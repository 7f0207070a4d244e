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
from contextlib import suppress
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
_NO_NODE = (
    "The site needs npm and Node.js, to fetch and prepare Python for the browser. "
    "Install Node.js and try again. Nothing was built."
)
_NO_NETWORK = "could not fetch Python for the browser. The first build needs a network."


def pinned_files() -> dict[str, bytes]:
    """The runtime's archive and every wheel, by file name."""
    cache, hashes = _cache(), PINS["sha256"]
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
            raise ValueError(_NO_NODE)
        command = [npm, "pack", "--fetch-retries=1", f"pyodide@{PINS['pyodide']}"]
        _run(command, folder, f"npm {_NO_NETWORK}")
    if wheels := ["==".join(name.split("-")[:2]) for name in names if name.endswith(".whl")]:
        target = ["--platform", PINS["platform"], "--python-version", PINS["python"]]
        options = ["--no-deps", "--only-binary=:all:", "--retries=1", *target]
        _run(
            [sys.executable, "-m", "pip", "download", *options, *wheels],
            folder,
            f"pip {_NO_NETWORK}",
        )


def _run(command: list[str], folder: str, failure: str) -> None:
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, errors="replace")
    if done.returncode:
        said = "\n".join(f"  {line[:200]}" for line in done.stderr.strip().splitlines()[-4:])
        raise ValueError(f"{failure} Nothing was built. It said:\n{said}")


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


def compiled(runtime: dict[str, bytes], packages: list[dict[str, bytes]]) -> dict[str, bytes]:
    """Bytecode for the browser's Python, by path. It is kept until one of the packages changes."""
    archives = [zipped(package, zipfile.ZIP_STORED) for package in packages]
    key = _sha256(b"".join([*runtime.values(), *archives]))
    kept = _cache() / f"bytecode-{key[:16]}.zip"
    with suppress(OSError, zipfile.BadZipFile):
        return unpacked(kept.read_bytes())
    if not (node := shutil.which("node")):
        raise ValueError(_NO_NODE)
    with TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "packages").mkdir()
        files = runtime | {f"packages/{index}.zip": each for index, each in enumerate(archives)}
        files["package.json"] = b'{"type": "module"}'
        files["compile.js"] = Path(__file__).with_name("compile.js").read_bytes()
        for path, content in files.items():
            (folder / path).write_bytes(content)
        _run(
            [node, "compile.js"],
            name,
            "Node.js could not compile the library: it needs version 18.",
        )
        made = (folder / "compiled.zip").read_bytes()
    for stale in _cache().glob("bytecode-*.zip"):
        stale.unlink(missing_ok=True)
    write_new(kept, made, force=True)
    return unpacked(made)


def with_bytecode(files: dict[str, bytes], bytecode: dict[str, bytes]) -> dict[str, bytes]:
    """Each source file gives way to its compiled form, if it has one."""
    return dict(
        (f"{name}c", bytecode[f"{name}c"]) if f"{name}c" in bytecode else (name, content)
        for name, content in files.items()
    )


def modules_in(files: Iterable[str]) -> list[str]:
    tops = (name.partition("/")[0].removesuffix(".py") for name in files)
    return sorted({top for top in tops if top.isidentifier()})


def licence_in(files: dict[str, bytes]) -> bytes:
    return b"\n\n".join(content for name, content in sorted(files.items()) if _LICENCE.search(name))


def zipped(files: dict[str, bytes], method: int = zipfile.ZIP_DEFLATED) -> bytes:
    """With no dates in it, so that equal files give equal bytes."""
    out = BytesIO()
    with zipfile.ZipFile(out, "w") as archive:
        for name, content in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return out.getvalue()


def _cache() -> Path:
    return user_cache_path("tsunami-kit") / "site"


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
