"""The grid, sections and loads of a building file's data, for flow along x, in m and kN."""

from collections import Counter
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

import numpy as np

WATER, CONCRETE, SLAB = 9.8, 24.0, 0.15
MODULUS = 2.2e7


@dataclass(frozen=True)
class Section:
    width: float
    depth: float  # in the plane of the frame
    bars: float  # m² in one face
    hoops: float
    concrete: float  # kN/m²
    steel: float

    def girder_moment(self) -> float:
        return 0.9 * self.bars * self.steel * 0.9 * self.depth

    def column_moment(self, axial: float) -> float:
        """Mu in three branches, with four faces of bars. Compression is positive."""
        squash, pull = self.width * self.depth * self.concrete, self.bars * self.steel
        if axial < 0:
            return max(0.8 * pull + 0.4 * axial, 1e-3) * self.depth
        if axial <= 0.4 * squash:
            return (0.8 * pull + 0.5 * axial * (1 - axial / squash)) * self.depth
        left = (squash + 4 * pull - axial) / (0.6 * squash + 4 * pull)
        return (0.8 * pull + 0.12 * squash) * self.depth * max(left, 1e-6)

    def shear_strength(self, length: float, axial: float) -> float:
        """Arakawa's lower bound for a member bent about its middle. It only ranks the columns."""
        depth, concrete = 0.9 * self.depth, self.concrete / 1e3
        steel_per_cent = 100 * self.bars / (self.width * depth)
        slenderness = min(max(length / 2 / depth, 1), 3)
        stress = (
            0.053 * steel_per_cent**0.23 * (concrete + 18) / (slenderness + 0.12)
            + 0.85 * (self.hoops * self.steel / 1e3) ** 0.5
            + 0.1 * min(axial / (self.width * self.depth) / 1e3, 0.4 * concrete)
        )
        return 1e3 * max(stress, 1e-6) * self.width * 7 / 8 * depth


class Building:
    """Storeys count from 0. `count` leaves penthouses out, and `storeys` keeps them."""

    def __init__(self, data: dict[str, Any]) -> None:
        self.data, self.storeys, site = data, data["storey"], data["site"]
        self.count = sum(not storey.get("penthouse") for storey in self.storeys)
        self.heights = [storey["height"] for storey in self.storeys]
        self.levels = [0.0, *accumulate(self.heights)]
        self.areas = [storey["length_x"] * storey["length_y"] for storey in self.storeys]
        self.bays = {axis: data["structure"][f"bays_{axis}"] for axis in "xy"}
        self.spans = {axis: self.storeys[0][f"length_{axis}"] / self.bays[axis] for axis in "xy"}
        self.a = 3 if not site.get("shielded") else 1.5 if site.get("distance", 0) >= 500 else 2
        self.columns = [self._column(storey) for storey in self.storeys]
        self.girders = [self._beam("girder", storey) for storey in self.storeys]
        self.foundation_beam = self._beam("foundation_beam", {})
        # Frames with the same width of floor in each storey act alike, so one stands for them all.
        across = [self.strips(storey, "y") for storey in range(self.count)]
        self.frames = Counter(
            tuple(strips[line] for strips in across if line in strips) for line in across[0]
        )

    def strips(self, storey: int, axis: str) -> dict[int, float]:
        """The grid lines that a storey stands on, each with the length of floor that it carries."""
        bays = round(self.storeys[storey][f"length_{axis}"] / self.spans[axis])
        first = (self.bays[axis] - bays) // 2
        return {
            first + line: self.spans[axis] / (2 if line in (0, bays) else 1)
            for line in range(bays + 1)
        }

    def _keys(self, member: str, storey: dict[str, Any]) -> dict[str, float]:
        own = {key.removeprefix(f"{member}_"): v for key, v in storey.items() if member in key}
        return self.data[member] | own

    def _section(self, width: float, depth: float, bars: float, hoops: float) -> Section:
        concrete, steel = (self.data["structure"][f"{key}_n_mm2"] for key in ("concrete", "yield"))
        return Section(width / 1e3, depth / 1e3, bars / 1e6, hoops, concrete * 1e3, steel * 1e3)

    def _column(self, storey: dict[str, Any]) -> Section:
        keys = self._keys("column", storey)
        sides = (keys.get(f"size_{axis}_mm") or keys["size_mm"] for axis in "yx")
        bars = keys.get("bar_area_x_mm2") or keys["bar_area_mm2"]
        return self._section(*sides, bars, keys["hoop_ratio"])

    def _beam(self, member: str, storey: dict[str, Any]) -> Section:
        keys = self._keys(member, storey)
        return self._section(*map(keys.get, ("width_mm", "depth_mm", "bar_area_mm2", "hoop_ratio")))

    def slices(self, depth: float) -> tuple[np.ndarray, np.ndarray]:
        """The face in slices 5 mm high: their heights and the forces on them."""
        step = 0.005
        z = np.arange(step / 2, self.levels[-1], step)
        closed, windows = np.zeros_like(z), np.zeros_like(z)
        for index, storey in enumerate(self.storeys):
            top, width = self.levels[index + 1], storey["length_y"]
            inside = (z > self.levels[index]) & (z < top)
            windows[inside] = width * storey.get("opening_ratio_x", 0)
            closed[inside] = width
            if storey.get("pilotis_x"):
                columns = len(self.strips(index, "y")) * self.columns[index].width
                below_girder = inside & (z < top - self.girders[index].depth)
                closed[below_girder] = max(width * (1 - storey["pilotis_x"]), columns)
        per_metre = WATER * np.maximum(self.a * depth - z, 0) * step
        relief, most = per_metre @ windows, 0.3 * per_metre @ closed
        return z, per_metre * (closed - windows * (most / relief if relief > most else 1))

    def floor_forces(self, depth: float) -> np.ndarray:
        """On the floor on top of each storey."""
        z, forces = self.slices(depth)
        cuts = [self.levels[index] + self.heights[index] / 2 for index in range(self.count)]
        if self.a * depth <= self.heights[0] + 1e-9:
            cuts[0] = 0.0
        return -np.diff([forces[z > cut].sum() for cut in cuts], append=0.0)

    def struck(self, storey: int, depth: float, reach: float) -> tuple[float, float]:
        """The shear and moment at the foot of a fixed column, with all the wall in its `reach`."""
        keys, own = self.storeys[storey], self.columns[storey].width
        closed = keys["length_y"] * (1 - keys.get("pilotis_x", 0) - keys.get("opening_ratio_x", 0))
        others = (len(self.strips(storey, "y")) - 1) * own
        width = max(own, min(reach, closed - others))
        height, share = self.heights[storey], (np.arange(400) + 0.5) / 400
        pressure = WATER * np.maximum(self.a * depth - self.levels[storey] - share * height, 0)
        forces = pressure * width * height / 400 * (1 - share) ** 2
        return forces @ (1 + 2 * share), forces @ share * height

    def _wet(self, depth: float, bottom: float, top: float) -> float:
        return max(min(depth, top) - bottom, 0.0)

    def flooded(self, depth: float) -> np.ndarray:
        """The buoyancy of each storey's concrete and of the air under its ceiling."""
        volumes = []
        for index, storey in enumerate(self.storeys):
            bottom, top = self.levels[index : index + 2]
            air = max(storey["air_depth"], self.girders[index].depth - SLAB)
            solid = storey["weight"] / CONCRETE * self._wet(depth, bottom, top) / storey["height"]
            pocket = self.areas[index] * self._wet(depth, top - SLAB - air, top - SLAB)
            volumes.append(solid + pocket)
        return WATER * np.array(volumes)

    def sealed(self, depth: float) -> float:
        """The buoyancy of all that is enclosed, with the foundation."""
        total = WATER * self.areas[0] * self.data["foundation"]["depth"]
        for index, flooded in enumerate(self.flooded(depth)):
            enclosed = 1 - min(self.storeys[index].get(f"pilotis_{axis}", 0) for axis in "xy")
            volume = self.areas[index] * self._wet(depth, *self.levels[index : index + 2])
            total += max(WATER * enclosed * volume, flooded)
        return total

    def floor_pressures(self, lifts: np.ndarray) -> np.ndarray:
        """Weight less buoyancy on each floor in kN/m². A penthouse is spread over the roof."""
        net = np.array([storey["weight"] for storey in self.storeys]) - lifts
        return np.append(net[: self.count - 1], net[self.count - 1 :].sum()) / np.array(
            self.areas[: self.count]
        )
