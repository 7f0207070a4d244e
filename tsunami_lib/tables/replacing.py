"""Putting a set of files in place together, so that a failure leaves the earlier set whole.

Each is first written beside its place as a hidden draft. Only then are they all renamed.
"""

import os
import re
import shutil
import signal
import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from uuid import uuid4

_DRAFT = re.compile(r"\.tsunami-kit-(\d{1,9})-[0-9a-f]{32}\.tmp")
_STOPS = [each for each in signal.Signals if each.name in ("SIGINT", "SIGTERM", "SIGHUP")]
_DAY = 86400  # seconds


def replace_together(files: Iterable[tuple[Path, bytes]]) -> None:
    with _stops_held() as stops, ExitStack() as undo:
        drafts: dict[Path, Path] = {}
        for path, content in files:
            with _naming(path):
                if path.is_char_device() or path.is_fifo():  # a stream has nothing to replace
                    path.write_bytes(content)
                    continue
                place = Path(os.path.realpath(path))  # so that a link stays a link
                if place in drafts:
                    raise ValueError(f"{path} would be written twice. Nothing was changed.")
                drafts[place] = _draft(place, content, undo)
            if stops:
                raise KeyboardInterrupt
        earlier = _swap(drafts, undo)
        undo.pop_all()
        for path in earlier:
            _remove(path)
        for folder in {place.parent for place in drafts}:
            _remove_abandoned_drafts(folder)


def _draft(place: Path, content: bytes, undo: ExitStack) -> Path:
    for folder in reversed(place.parents):
        if not folder.exists():
            folder.mkdir(exist_ok=True)
            undo.callback(_remove, folder)
    draft = _hidden_beside(place)
    undo.callback(_remove, draft)
    with open(draft, "xb") as file:
        if replaces := place.exists():
            with suppress(OSError):  # a memory stick may have no permissions
                shutil.copymode(place, draft)
                if os.name == "posix":
                    os.chown(draft, -1, place.stat().st_gid)
        file.write(content)
        if replaces:  # some disks admit only now that they are full
            file.flush()
            os.fsync(file.fileno())
    return draft


def _swap(drafts: dict[Path, Path], undo: ExitStack) -> list[Path]:
    """All the old files leave before a new one comes, so not even kill -9 mixes two sets."""
    alone = len(drafts) == 1  # one rename is whole by itself
    earlier = {
        place: _hidden_beside(place) for place in reversed(drafts) if place.exists() and not alone
    }
    for place, aside in earlier.items():
        with _naming(place):
            os.replace(place, aside)
        undo.callback(os.replace, aside, place)
    for place, draft in drafts.items():
        with _naming(place):
            os.replace(draft, place)
        undo.callback(_remove, place)
    return list(earlier.values())


def _hidden_beside(place: Path) -> Path:
    return place.parent / f".tsunami-kit-{os.getpid()}-{uuid4().hex}.tmp"


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.rmdir() if path.is_dir() else path.unlink()


def _remove_abandoned_drafts(folder: Path) -> None:
    """Those of a run that was killed outright."""
    for path in folder.glob(".tsunami-kit-*.tmp"):
        if named := _DRAFT.fullmatch(path.name):
            with suppress(OSError):
                if _has_ended(int(named[1])) or time.time() - path.stat().st_ctime > _DAY:
                    path.unlink()


def _has_ended(process: int) -> bool:
    try:
        if os.name == "posix":  # signal 0 only asks, but Windows has no such signal
            os.kill(process, 0)
    except OSError as problem:
        return isinstance(problem, ProcessLookupError)
    return False


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as problem:
        cause = f"{problem.strerror or problem}. Nothing was changed."
        raise OSError(problem.errno, cause, str(path)) from None


@contextmanager
def _stops_held() -> Iterator[list[int]]:
    """Notes Ctrl-C and its like in a list, and lets them act once the block has tidied up."""
    stops: list[int] = []
    can_hold = threading.current_thread() is threading.main_thread()
    handlers = {
        stop: signal.signal(stop, lambda number, _: stops.append(number))
        for stop in _STOPS
        if can_hold and signal.getsignal(stop) not in (signal.SIG_IGN, None)
    }
    try:
        yield stops
    finally:
        for stop, handler in handlers.items():
            signal.signal(stop, handler)
        if stops:
            signal.raise_signal(stops[0])
