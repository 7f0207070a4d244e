"""The notebooks and examples that come with the kit."""

from pathlib import Path


def shipped(name: str) -> Path:
    """The notebooks, examples or LICENSE: in an installed package, or beside a checkout's."""
    package = Path(__file__).parent
    return package / name if (package / name).exists() else package.parent / name
