"""The notebooks and examples that come with the kit."""

from pathlib import Path


def shipped(name: str) -> Path:
    """The "notebooks" or "examples" folder: in an installed package, or beside it in a checkout."""
    package = Path(__file__).parent
    return package / name if (package / name).is_dir() else package.parent / name
