"""The five formulas worked factor by factor, apart from the library, to set beside its results.

Our sources print no worked example, so this arithmetic is the kit's own.
"""

from tsunami_lib.lessons.debris.study import Column, Container, Log, impact

# For the default object and column at 5 m/s: the factors, and what they come to in kN.
_WORKED = (
    (Log(), "Matsutomi", "1.6 × 1.7 × 7.68 × 3.039 × 11.17", "709.1"),
    (Log(), "Ikeno–Tanaka", "5 × 2 × 6.032 × 1.558", "94.0"),
    (Log(), "FEMA", "1.3 × 5 × 39.20", "254.8"),
    (Container(), "Mizutani", "2 × 1 × 1.5 × 2.4 × 25 + 2.3 × 5 / 0.02", "755.0"),
    (Container(), "Arikawa", "0.25 × 897.2 × 1.287 × 6.899", "1991.6"),
    (Container(), "FEMA", "1.3 × 5 × 479.2", "3114.8"),
)


def checked_arithmetic() -> list[tuple[str, tuple[str, str], float]]:
    """Each row's name, its factors with their result, and the library's force."""
    return [
        (
            f"{name}, {type(body).__name__.lower()}",
            (factors, result),
            impact(body, Column(), 5.0).forces[name],
        )
        for body, name, factors, result in _WORKED
    ]
