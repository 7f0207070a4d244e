"""The figures that the guideline's commentary prints for building OG-01."""

from collections.abc import Iterator
from functools import cache, partial

from tsunami_lib.cases.onagawa import OBSERVED_RATE, OG01
from tsunami_lib.cases.published import Comparison, read_case
from tsunami_lib.inputs import G
from tsunami_lib.loads.buoyancy import (
    floating_air_height,
    flooded_buoyancy,
    frame_buoyancy,
    whole_volume_buoyancy,
)
from tsunami_lib.resistance.foundations import pile_moment

_CASE = read_case("buoyancy")
_PRINTED, _DEPTH, _A = _CASE["printed"], _CASE["flow"]["depth"], _CASE["flow"]["a"]
_ROUNDED_UP = "Printed rounded up, or with g = 9.807."
_ROUNDED_ROWS = "The printed total adds the rounded rows."
_RATIO = "0.05 % apart. An opening ratio of 0.0515, before rounding to 0.052, would explain it."

_row = partial(Comparison, source=_CASE["citation"])


@cache
def comparisons() -> tuple[Comparison, ...]:
    return (*_checks(), *_weights(), *_buoyancies(), *_rates(), *_rules_of_thumb())


def _checks() -> Iterator[Comparison]:
    row = partial(_row, group="checks")
    moment, force = OG01.moment(_DEPTH, _A), OG01.force(_DEPTH, _A)
    held = pile_moment(count=OG01.tension_piles, pull_out=OG01.pull_out, lever=OG01.lever)
    shear = OG01.sliding_resistance(OG01.buoyancy(_DEPTH))
    yield row("Overturning moment", _PRINTED["moment"], moment, "kN·m", why=_RATIO)
    yield row("Moment that the piles resist", _PRINTED["pile_moment"], held, "kN·m")
    yield row("Share of the moment resisted", _PRINTED["moment_share"], 100 * held / moment, "%")
    yield row("Horizontal force", _PRINTED["force"], force, "kN", why=_RATIO)
    yield row("Force that the piles resist", _PRINTED["pile_shear"], shear, "kN")
    yield row("Share of the force resisted", _PRINTED["force_share"], 100 * shear / force, "%")


def _in_water(weight: float) -> float:
    """With water at 10 kN/m³, as this one calculation of the source has it."""
    return weight - frame_buoyancy(weight, g=_CASE["building"]["source_water"])


def _weights() -> Iterator[Comparison]:
    row = partial(_row, group="weights")
    twelve = "The table works from 12 kN/m², where the text states 14."
    # The levels below 4F are printed alike, so one row stands for them all.
    for name, index in (("4F", -1), ("each lower level", 0)):
        printed, weight = _CASE["level"][index]["printed"], OG01.levels[index].weight
        yield row(f"Weight in air, {name}", printed["in_air"], weight, "kN", why=twelve)
        wet = _in_water(weight)
        yield row(f"Weight in water, {name}", printed["in_water"], wet, "kN", why=twelve)
    yield row("Weight in air, total", _PRINTED["in_air"], OG01.weight, "kN", why=twelve)
    rows = sum(int(level["printed"]["in_water"]) for level in _CASE["level"])
    exact = OG01.weight - frame_buoyancy(OG01.weight)
    yield row(
        "Weight in water, total",
        _PRINTED["in_water"],
        _in_water(OG01.weight),
        "kN",
        why=f"Agrees, though the printed rows add up to {rows}. Here we follow the source in "
        f"taking water as 10 kN/m³; the 9.8 of the dashboards gives {exact:.0f}.",
    )
    wet = _in_water(OG01.floor_weight)
    yield row("Floor weight in water", _PRINTED["floor_weight_in_water"], wet, "kN/m²")


def _buoyancies() -> Iterator[Comparison]:
    def row(quantity: str, printed: str, ours: float, why: str) -> Comparison:
        explained = why if round(ours) != int(printed) else ""
        return _row(quantity, printed, ours, "kN", why=explained, group="buoyancy")

    for data, level in zip(_CASE["level"][::-1], OG01.levels[::-1], strict=True):
        air = flooded_buoyancy([level], _DEPTH).air
        yield row(f"Trapped air, {data['name']}", data["printed"]["air"], air, _ROUNDED_UP)
    air = flooded_buoyancy(OG01.levels, _DEPTH).air
    yield row("Trapped air, total", _PRINTED["air"], air, _ROUNDED_ROWS)
    for name, index in (("4F", -1), ("each lower level", 0)):
        whole = whole_volume_buoyancy([OG01.levels[index]], _DEPTH)
        printed = _CASE["level"][index]["printed"]["whole"]
        yield row(f"Whole volume, {name}", printed, whole, _ROUNDED_UP)
    whole = whole_volume_buoyancy(OG01.levels, _DEPTH)
    yield row("Whole volume, total", _PRINTED["whole"], whole, _ROUNDED_ROWS)
    volume = sum(level.area * level.height for level in OG01.levels)
    yield _row("Volume of the building", _PRINTED["volume"], volume, "m³", group="buoyancy")


def _rates() -> Iterator[Comparison]:
    yield _row("Rate of rise at Onagawa", _PRINTED["rate"], OBSERVED_RATE, "m/s", group="rates")
    yield _row(
        "Fastest rise that fills OG-01 storey by storey",
        _PRINTED["fastest_rate"],
        OG01.fastest_orderly_rate(),
        "m/s",
        why="The source does not print its formula. Ours is the kit's own orifice model, asking "
        "that each storey be full before the water passes the floor above. Both limits lie far "
        "above the observed rate.",
        group="rates",
    )


def _rules_of_thumb() -> Iterator[Comparison]:
    rule = _CASE["rule_of_thumb"]
    for floor in rule["floor"]:
        quantity = f"Air that floats a floor of {floor['name']}"
        air = floating_air_height(floor["tonnes"] * G)
        yield Comparison(quantity, floor["printed_air"], air, "m", rule["citation"], group="rules")
