"""Every frame along the flow in OpenSees: elastic members between elastic-plastic springs."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, pairwise

import numpy as np
import openseespy.opensees as ops

from tools.opensees.building import MODULUS, Building, Section

# Rigid springs upset Newton's method. So each takes a quarter of the flexibility L/3EI of its
# end, and the member between them is stiffened to leave the elastic whole exactly as it was.
SPRING, NEAR, FAR = 12.0, 7.2, 4.8  # times EI/L
HARDENING = 1e-4
DRIFT = 0.01
ALGORITHMS = ((8, "Newton"), (300, "KrylovNewton", "-iterate", "initial", "-increment", "initial"))


@dataclass(frozen=True)
class Part:
    """A member or a support. It stands for `copies` alike, in frames that carry `width` m."""

    tag: int
    storey: int
    line: int
    width: float
    copies: int

    def end_forces(self) -> np.ndarray:
        """Compression, shear and moment at the first end, then the same at the other."""
        return np.array(ops.eleResponse(self.tag, "localForce")) / self.copies


class Frames:
    """Under their weight, on fixed bases or on foundation beams. OpenSees holds one at a time."""

    def __init__(self, building: Building, floors: np.ndarray, snow: float, fixed: bool) -> None:
        ops.wipe()
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        ops.geomTransf("Linear", 1)
        self.building, self.tags = building, count(1)
        self.columns: list[Part] = []
        self.girders: list[Part] = []
        self.beams: list[Part] = []
        self.supports: list[Part] = []
        self.hinges: list[int] = []  # for each column, the parameter that sets its strength
        self.floors = [self._node(0, z) for z in building.levels[1 : building.count + 1]]
        for floor in self.floors:
            ops.fix(floor, 0, 1, 1)
        self.pattern()
        for widths, copies in building.frames.items():
            joints = self._base(widths[0], copies, fixed)
            for storey in range(len(widths)):
                joints = self._storey(storey, joints, widths[storey], copies)
                self._weigh(storey, joints, widths, copies * floors[storey], copies * snow)
        ops.constraints("Plain")
        ops.numberer("RCM")
        ops.system("UmfPack")
        self.axial = np.zeros(len(self.columns))
        self._strengthen(self.axial, 1e3)  # no hinge forms before its column has its weight
        self._solve("LoadControl", 1.0)
        self.axial = self._axial()

    def _node(self, x: float, z: float) -> int:
        ops.node(tag := next(self.tags), float(x), float(z))
        return tag

    def _elastic(self, ends: list[int], section: Section, copies: float) -> int:
        area, tag = copies * section.width * section.depth, next(self.tags)
        ops.element("elasticBeamColumn", tag, *ends, area, MODULUS, area * section.depth**2 / 12, 1)
        return tag

    def _base(self, width: float, copies: int, fixed: bool) -> dict[int, int]:
        """The foundation beam's top is at the ground, and stiff stubs join its axis to the feet."""
        beam, span = self.building.foundation_beam, self.building.spans["x"]
        feet = {line: self._node(line * span, 0) for line in self.building.strips(0, "x")}
        if fixed:
            for foot in feet.values():
                ops.fix(foot, 1, 1, 1)
            return feet
        pins = [self._node(line * span, -beam.depth / 2) for line in feet]
        for line, pin in enumerate(pins):
            ops.fix(pin, 1, 1, 0)
            self._elastic([pin, feet[line]], beam, 1e3 * copies)
            self.supports.append(Part(pin, 0, line, width, copies))
        for line, ends in enumerate(pairwise(pins)):
            self.beams.append(Part(self._elastic(list(ends), beam, copies), 0, line, width, copies))
        return feet

    def _hinged(
        self, joints: list[int], storeys: list[int], section: Section, copies: int
    ) -> tuple[int, list[int]]:
        places = [ops.nodeCoord(joint) for joint in joints]
        length = np.linalg.norm(np.subtract(*places))
        stiffness = SPRING * copies * MODULUS * section.width * section.depth**3 / 12 / length
        material, ends, springs = next(self.tags), [], []
        strength = copies * section.girder_moment()
        ops.uniaxialMaterial("Steel01", material, strength, float(stiffness), HARDENING)
        for joint, place, storey in zip(joints, places, storeys, strict=True):
            ends.append(end := self._node(*place))
            if storey >= 0:
                ops.equalDOF(self.floors[storey], end, 1)
                ops.equalDOF(joint, end, 2)
            elif self.supports:
                ops.equalDOF(joint, end, 1, 2)
            else:
                ops.fix(end, 1, 1, 0)
            springs.append(next(self.tags))
            ops.element("zeroLength", springs[-1], joint, end, "-mat", material, "-dir", 3)
        area, tag = copies * section.width * section.depth, next(self.tags)
        inertia = area * section.depth**2 / 12
        ops.element("ModElasticBeam2d", tag, *ends, area, MODULUS, inertia, NEAR, NEAR, FAR, 1)
        return tag, springs

    def _storey(
        self, storey: int, below: dict[int, int], width: float, copies: int
    ) -> dict[int, int]:
        building, joints = self.building, {}
        for line in building.strips(storey, "x"):
            joints[line] = self._node(line * building.spans["x"], building.levels[storey + 1])
            ops.equalDOF(self.floors[storey], joints[line], 1)
            ends, section = [below[line], joints[line]], building.columns[storey]
            tag, springs = self._hinged(ends, [storey - 1, storey], section, copies)
            self.columns.append(Part(tag, storey, line, width, copies))
            self.hinges.append(next(self.tags))
            ops.parameter(self.hinges[-1], "element", springs[0], "fy")
            ops.addToParameter(self.hinges[-1], "element", springs[1], "fy")
        for line in list(joints)[:-1]:
            ends = [joints[line], joints[line + 1]]
            tag, _ = self._hinged(ends, [storey, storey], building.girders[storey], copies)
            self.girders.append(Part(tag, storey, line, width, copies))
        return joints

    def _weigh(
        self, storey: int, joints: dict[int, int], widths: tuple, floor: float, snow: float
    ) -> None:
        """Snow lies on whatever the storey above leaves bare."""
        above = self.building.strips(storey + 1, "x") if widths[storey + 1 :] else {}
        for line, length in self.building.strips(storey, "x").items():
            area = length * widths[storey]
            covered = above[line] * widths[storey + 1] if line in above else 0.0
            ops.load(joints[line], 0.0, -float(floor * area + snow * (area - covered)), 0.0)

    def pattern(self) -> None:
        """Holds the loads so far, and opens a pattern for new ones."""
        ops.loadConst("-time", 0.0)
        ops.timeSeries("Linear", tag := next(self.tags))
        ops.pattern("Plain", tag, tag)

    def _axial(self) -> np.ndarray:
        return np.array([part.end_forces()[0] for part in self.columns])

    def _strengthen(self, axial: np.ndarray, factor: float = 1.0) -> None:
        for hinge, part, force in zip(self.hinges, self.columns, axial, strict=True):
            strength = self.building.columns[part.storey].column_moment(force)
            ops.updateParameter(hinge, float(factor * part.copies * strength))

    def _solve(self, *integrator: str | float, halvings: int = 5) -> None:
        ops.integrator(*integrator)
        for tries, *algorithm in ALGORITHMS:
            ops.test("NormUnbalance", 0.5, tries)
            ops.algorithm(*algorithm)
            ops.analysis("Static", "-noWarnings")
            if ops.analyze(1) == 0:
                return
        if not halvings:
            raise ArithmeticError("OpenSees did not converge")
        for _ in range(2):
            self._solve(*integrator[:-1], float(integrator[-1]) / 2, halvings=halvings - 1)

    def push(self, forces: np.ndarray) -> Iterator[float]:
        """Yields the load factor, step by step, until a storey drifts too far or a column parts.

        Call `pattern` first. Each step gives the hinges the strength that goes with the axial
        forces foreseen at its end. One step ends within 0.1 % above a factor of 1.
        """
        for floor, force in zip(self.floors, forces, strict=True):
            ops.load(floor, float(force), 0.0, 0.0)
        sections = [self.building.columns[part.storey] for part in self.columns]
        parting = np.array([-4 * section.bars * section.steel for section in sections])
        control = self.floors[int(np.flatnonzero(forces > 0)[-1])]
        change, factor, drift, step = 0 * self.axial, 0.0, 0.0, 1e-4
        while drift < 0.999 * DRIFT and (self.axial > parting).all():
            self._strengthen(self.axial + change)
            self._solve("DisplacementControl", control, 1, step)
            sways = np.diff([0.0, *(ops.nodeDisp(floor, 1) for floor in self.floors)])
            before, drift = drift, max(sways / self.building.heights[: len(sways)])
            wanted = min(max(drift / 8, DRIFT / 40), DRIFT - drift)
            growth = min(wanted / max(drift - before, 1e-9), 4.0)
            rise, factor = ops.getTime() - factor, ops.getTime()
            if factor < 1 and rise > 0:  # aim just past the design load
                growth = min(growth, (1.001 - factor) / rise)
            axial, step = self._axial(), float(step * growth)
            change, self.axial = growth * (axial - self.axial), axial
            yield factor

    def add(self) -> None:
        """Applies the loads of the newest pattern in full."""
        for _ in range(2):
            self._solve("LoadControl", 0.5)
