"""The pushover (incremental) analysis of a plane frame of several storeys and bays.

Source: NILIM Technical Note No. 673 (2012), section 1-7: the floor forces keep their shape and
grow together. Members yield in bending at their ends, floors do not stretch, weight acts at the
joints, and displacements are small. Shear failure, buckling and the P-Δ effect are left out.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from tsunami_lib.inputs import Array, Values, finite, non_negative, positive, unwrap
from tsunami_lib.resistance.hinges import Event, Flags, Model, load_up
from tsunami_lib.resistance.members import Member
from tsunami_lib.resistance.stiffness import compatibility, flexibility

# In a frame of more members than this, hinges within 0.7 % of yielding form together. That errs
# on the low side, and puts a ceiling on the number of steps, however tall the frame.
_MANY_MEMBERS = 100


@dataclass(frozen=True, init=False)
class Frame:
    """A plane frame. Lists run from the ground up; a single value stands for every storey.

    `heights` and `spans` are in m. `beams` and `weights` belong to the floor at the top of each
    storey. `weights` are in kN after buoyancy, so may be negative; columns share them by the
    width of floor that they carry.
    """

    heights: tuple[float, ...]
    spans: tuple[float, ...]
    columns: tuple[Member, ...]
    beams: tuple[Member, ...]
    weights: tuple[float, ...]
    fixed_base: bool

    def __init__(
        self,
        heights: ArrayLike,
        spans: ArrayLike,
        columns: Member | Sequence[Member],
        beams: Member | Sequence[Member],
        weights: ArrayLike = 0.0,
        fixed_base: bool = True,
    ) -> None:
        if fixed_base not in (True, False):
            raise ValueError(f"fixed_base must be True or False, but is {fixed_base!r}")
        storeys = _lengths("heights", heights)
        fields = {
            "heights": storeys,
            "spans": _lengths("spans", spans),
            "columns": _per_storey("columns", columns, len(storeys), Member),
            "beams": _per_storey("beams", beams, len(storeys), Member),
            "weights": _per_storey(
                "weights", finite("weights", weights).tolist(), len(storeys), float
            ),
            "fixed_base": bool(fixed_base),
        }
        for name, value in fields.items():
            object.__setattr__(self, name, value)

    @property
    def joint_weights(self) -> Array:
        """[floor, column line] in kN."""
        widths = np.convolve(self.spans, [0.5, 0.5])
        return np.outer(self.weights, widths / widths.sum())

    @property
    def flexibility(self) -> Array:
        """[storey, member, 3, 3]: each member's elastic deformations under unit forces."""
        members = [
            [(height, column)] * (len(self.spans) + 1) + [(span, beam) for span in self.spans]
            for height, column, beam in zip(self.heights, self.columns, self.beams, strict=True)
        ]
        table = [[(x, m.bending_stiffness, m.axial_stiffness) for x, m in row] for row in members]
        return flexibility(*np.moveaxis(np.array(table), 2, 0))


class Hinge(NamedTuple):
    """A member end. Counts start at 0, from the ground and from the struck face."""

    storey: int
    kind: str  # "column", or "beam" for one at the top of the storey
    place: int  # the column line or the bay
    end: int  # 0 is the lower or left end, 1 the upper or right


@dataclass(frozen=True, eq=False)
class FrameState:
    """The frame under one load. Members are listed by storey: its columns, then its beams."""

    base_shear: float  # kN
    sways: Array  # [floor] in m
    forces: Array  # [storey, member, (compression, moment at end 0, at end 1)] in kN and kN·m
    yielded: Flags  # [storey, member, end]

    @property
    def axial(self) -> Array:
        """[storey, column line] in kN, compression positive. Row 0 gives the support reactions."""
        return self.forces[:, : (self.forces.shape[1] + 1) // 2, 0]

    @property
    def hinges(self) -> tuple[Hinge, ...]:
        return _named(self.yielded)


@dataclass(frozen=True, eq=False)
class Pushover:
    """The result of `pushover`. The frame is linear between one of its `states` and the next."""

    frame: Frame
    forces: tuple[float, ...]  # the floor forces as given, in kN
    states: tuple[FrameState, ...]  # from weight alone up to collapse
    mechanism: tuple[Hinge, ...]  # at collapse, those that turn a tenth as fast as any, or more
    mechanism_sways: tuple[float, ...]  # how the floors then move; the largest is 1

    @property
    def capacity(self) -> float:
        """The base shear at collapse in kN; 0 if weight or uplift alone breaks the frame."""
        return self.states[-1].base_shear

    @property
    def load_factor(self) -> float:
        """The multiple of the given forces at which the frame collapses."""
        return self.capacity / sum(self.forces)

    @property
    def storey_capacities(self) -> Array:
        """Qu: the shear in kN in each storey at collapse, from the ground up."""
        return self.load_factor * np.cumsum(self.forces[::-1])[::-1]

    @property
    def curve(self) -> tuple[Array, Array]:
        """The corners of the capacity curve: roof sways in m and base shears in kN."""
        sways, shears = np.array([(each.sways[-1], each.base_shear) for each in self.states]).T
        return sways, shears

    def at(self, base_shear: float) -> FrameState:
        """The state under a base shear in kN. Beyond the capacity it is the state at collapse."""
        shear = float(non_negative("base_shear", base_shear))
        if shear >= self.capacity:
            return self.states[-1]
        after = int(np.searchsorted(self.curve[1], shear, side="right"))
        low, high = self.states[after - 1], self.states[after]
        share = (shear - low.base_shear) / (high.base_shear - low.base_shear)
        return FrameState(
            shear,
            low.sways + share * (high.sways - low.sways),
            low.forces + share * (high.forces - low.forces),
            low.yielded,
        )


def pushover(frame: Frame, forces: ArrayLike) -> Pushover:
    """Load `frame` with its weight, then raise the floor `forces` together until it collapses.

    `forces` are in kN, one for the top of each storey, and push from left to right.

    >>> portal = Frame([4.0], [8.0], columns=Member(288.0), beams=Member(400.0))
    >>> result = pushover(portal, [100.0])
    >>> round(result.capacity, 1), round(result.load_factor, 2), len(result.mechanism)
    (288.0, 2.88, 4)
    """
    pushes = non_negative("forces", forces)
    if pushes.shape != (len(frame.heights),) or not pushes.any():
        raise ValueError(
            f"forces must list one force for each of the {len(frame.heights)} storeys, "
            f"not all zero, but is {pushes.tolist()}"
        )
    model, lines = frame_model(frame), len(frame.spans) + 1
    weight, sideways = np.zeros((2, len(pushes), 1 + 2 * lines))
    weight[:, 1 : 1 + lines], sideways[:, 0] = -frame.joint_weights, pushes / pushes.sum()

    *_, last = load_up(model, weight, None, 1.0)
    states = [_state(last, 0.0)]
    if not last.mechanism:
        standing, states = last, []
        for last in load_up(model, sideways, standing, np.inf):
            states.append(_state(last, last.factor))

    turns = _by_end(last.flow * np.abs(model.normals[..., 1:]).sum(axis=3)).sum(axis=3)
    sways = last.move_rates[:, 0]
    return Pushover(
        frame,
        tuple(pushes.tolist()),
        tuple(states),
        _named(turns > 0.1 * turns.max()),
        tuple((sways / np.abs(sways).max() if states[-1].base_shear else 0 * sways).tolist()),
    )


def mechanism_capacity(hinge_work: ArrayLike, forces: ArrayLike, sways: ArrayLike) -> Values:
    """P = ΣF·ΣMθ/ΣFδ in kN: the base shear that drives an assumed mechanism, by virtual work.

    `hinge_work` is ΣMθ in kN·m when the floors move by `sways` m; only the shape of `forces`
    matters. The true capacity is never higher (NILIM Technical Note No. 636, section 6.5.2).

    >>> mechanism_capacity(2 * 84.0, forces=[5, 2], sways=[3.0, 3.0])
    56.0
    """
    pushes, moves = non_negative("forces", forces), non_negative("sways", sways)
    if pushes.ndim != 1 or pushes.shape != moves.shape or not pushes @ moves:
        raise ValueError(
            "forces and sways must be lists of one length in which some force moves, "
            f"but are {pushes.tolist()} and {moves.tolist()}"
        )
    return unwrap(non_negative("hinge_work", hinge_work) * pushes.sum() / (pushes @ moves))


def storey_mechanism(
    columns: ArrayLike, moment: ArrayLike, height: ArrayLike, fixed_base: bool = True
) -> Values:
    """Q = 2·n·M/H in kN: a storey whose n columns hinge at both ends, or half that on pins.

    >>> round(storey_mechanism(2, 432.0, 3.5), 1)
    493.7
    """
    hinges = positive("columns", columns) * (2 if fixed_base else 1)
    return unwrap(hinges * non_negative("moment", moment) / positive("height", height))


def frame_model(frame: Frame) -> Model:
    """The frame as `load_up` takes it."""
    lines, flexible = len(frame.spans) + 1, frame.flexibility
    kinds = np.repeat([0, 1], [lines, lines - 1])
    pairs = list(zip(frame.columns, frame.beams, strict=True))
    # Floors do not stretch, so a beam is taken at its strength under no axial force.
    bounds = [
        (column.strength_lines(), (np.zeros(1), np.array([beam.moment_at(0.0)])))
        for column, beam in pairs
    ]
    most = max(len(column[0]) for column, _ in bounds)
    normals = np.zeros((len(pairs), 2, 2, most, 2, 3))  # storey, kind, end, line, sign, force
    for storey, pair in enumerate(bounds):
        for kind, (slopes, intercepts) in enumerate(pair):
            limits = normals[storey, kind, :, : len(slopes)]
            limits[..., 0] = (-slopes / intercepts)[:, None]
            limits[0, ..., 1] = limits[1, ..., 2] = np.outer(1 / intercepts, [1, -1])
    if not frame.fixed_base:
        flexible[0, :lines, 1, 1] *= 1e14  # a pin: it turns freely, and cannot yield
        normals[0, 0, 0] = 0
    return Model(
        compatibility(np.array(frame.heights), np.array(frame.spans)),
        flexible,
        normals[:, kinds].reshape(len(pairs), len(kinds), -1, 3),
        closeness(len(pairs) * len(kinds)),
    )


def closeness(members: int) -> float:
    return 7e-3 if members > _MANY_MEMBERS else 1e-6


def _by_end(limits: Values) -> Values:
    return limits.reshape(*limits.shape[:2], 2, -1)


def _state(event: Event, base_shear: float) -> FrameState:
    yielded = _by_end(event.reached).any(axis=3)
    return FrameState(float(base_shear), event.moves[:, 0].copy(), event.forces, yielded)


def _named(ends: Flags) -> tuple[Hinge, ...]:
    lines = (ends.shape[1] + 1) // 2
    return tuple(
        Hinge(storey, "column" if member < lines else "beam", member % lines, end)
        for storey, member, end in np.argwhere(ends).tolist()
    )


def _lengths(name: str, value: ArrayLike) -> tuple[float, ...]:
    lengths = positive(name, value)
    if lengths.ndim != 1 or not lengths.size:
        raise ValueError(f"{name} must list one or more lengths, but is {value!r}")
    return tuple(lengths.tolist())


def _per_storey(name: str, value: Any, storeys: int, kind: type) -> tuple[Any, ...]:
    items = tuple(value) if isinstance(value, Sequence) else (value,) * storeys
    if len(items) != storeys or not all(isinstance(each, kind) for each in items):
        raise ValueError(
            f"{name} must be one {kind.__name__}, or one for each of the {storeys} storeys, "
            f"but is {value!r}"
        )
    return items
