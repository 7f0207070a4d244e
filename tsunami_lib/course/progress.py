"""A line of progress for runs that take long enough to wonder about."""

import sys
import time
from collections.abc import Iterator, Sequence
from typing import TypeVar

Item = TypeVar("Item")
_EVERY = 1.0  # seconds


def progress(items: Sequence[Item], what: str) -> Iterator[Item]:
    last = started = time.monotonic()
    end = "\r" if sys.stderr.isatty() else "\n"
    for done, item in enumerate(items, 1):
        yield item
        if done < len(items) and time.monotonic() - last >= _EVERY:
            last = time.monotonic()
            print(f"{what}: {done} of {len(items)}", end=end, file=sys.stderr, flush=True)
    if last != started:
        print(f"{what}: {len(items)} of {len(items)}", file=sys.stderr)
