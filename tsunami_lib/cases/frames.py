"""Three steel frames that survived: the loads on each, and its capacity by two methods."""

from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import numpy as np

from tsunami_lib.cases.published import Comparison, read_case
from tsunami_lib.inputs import Array
from tsunami_lib.loads.pressure import wave_force, wave_pressure
from tsunami_lib.resistance.frames import Frame, Hinge, Pushover, mechanism_capacity, pushover
from tsunami_lib.resistance.members import steel_member


@dataclass(frozen=True)
class SteelFrame:
    """One surveyed frame. Lengths are in m and forces in kN. The source's loads have a = 1."""

    name: str
    frame: Frame
    depth: float  # of the water
    width: float  # of the wall that one frame carries
    beam_depth: float
    unit_weight: float  # ρg in kN/m³
    hinges: tuple[Hinge, ...]  # of the printed mechanism
    sways: tuple[float, ...]  # of the floors, when those hinges turn by one radian

    @property
    def levels(self) -> Array:
        return np.cumsum(self.frame.heights)

    def full_load(self, a: float = 1.0, above: float = 0.0) -> float:
        """The load on intact cladding, from the height `above` up to the roof."""
        return wave_force(above, self.levels[-1], self.depth, a, self.width, g=self.unit_weight)

    def beam_forces(self, a: float = 1.0) -> Array:
        """The load on each bare beam: the pressure at its top, over its depth."""
        pressures = wave_pressure(self.levels, self.depth, a, g=self.unit_weight)
        return pressures * self.beam_depth * self.width

    def beam_load(self, a: float = 1.0) -> float:
        return float(self.beam_forces(a).sum())

    @cached_property
    def hinge_work(self) -> float:
        """ΣMp of the printed mechanism, in kN·m per radian."""
        members = {"column": self.frame.columns, "beam": self.frame.beams}
        return sum(members[each.kind][each.storey].moment_at(0.0) for each in self.hinges)

    @cached_property
    def capacity(self) -> float:
        """By the printed mechanism, under forces shaped like those on the bare beams."""
        return mechanism_capacity(self.hinge_work, self.beam_forces(), self.sways)

    def pushover(self) -> Pushover:
        """The same members and load shape, with the mechanism left for the analysis to find."""
        return pushover(self.frame, self.beam_forces())


@cache
def steel_frames() -> tuple[SteelFrame, ...]:
    """The frames of one, two and three storeys.

    >>> [round(each.capacity) for each in steel_frames()]
    [288, 56, 540]
    """
    case = read_case("steel_frames")
    return tuple(_steel_frame(entry, case) for entry in case["frame"])


def comparisons() -> list[Comparison]:
    case, rows = read_case("steel_frames"), []
    for entry, steel in zip(case["frame"], steel_frames(), strict=True):
        share = 100 * steel.capacity / steel.full_load()
        found = steel.pushover().capacity
        lower = f"A first-storey mechanism is {100 * (1 - found / steel.capacity):.1f} % weaker."
        why = lower if found < 0.999 * steel.capacity else ""
        figures = (
            ("full_load", "whole wall", steel.full_load(), "kN", "", "printed"),
            ("beam_load", "beams only", steel.beam_load(), "kN", "", "printed"),
            ("capacity", "capacity", steel.capacity, "kN", "", "printed"),
            ("percent", "capacity/wall", share, "%", "", "printed"),
            ("capacity", "pushover", found, "kN", why, "pushover"),
        )
        rows += [
            Comparison(
                f"{steel.name}: {quantity}",
                entry[f"printed_{key}"],
                ours,
                unit,
                case["citation"],
                remark or entry.get(f"why_{key}", ""),
                group,
            )
            for key, quantity, ours, unit, remark, group in figures
        ]
    return rows


def _steel_frame(entry: dict[str, Any], case: dict[str, Any]) -> SteelFrame:
    column, beam = (
        steel_member(**entry[kind], yield_n_mm2=case["yield_n_mm2"], interaction=False)
        for kind in ("column", "beam")
    )
    return SteelFrame(
        name=entry["name"],
        frame=Frame(entry["heights"], [entry["span"]], column, beam, 0.0, entry["fixed_base"]),
        depth=entry["depth"],
        width=entry["width"],
        beam_depth=entry["beam"]["depth_mm"] / 1e3,
        unit_weight=case["unit_weight"],
        hinges=tuple(Hinge(*each) for each in entry["hinges"]),
        sways=tuple(entry["sways"]),
    )
