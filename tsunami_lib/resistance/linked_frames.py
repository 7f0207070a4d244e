"""Plane frames side by side, which rigid floors make sway together.

Frames that are alike are analysed once, as one kind. A storey may leave out frames, and lines of
columns at both ends, as a set-back does. The rest is as in `frames`.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tsunami_lib.inputs import Array
from tsunami_lib.resistance.frames import Frame, closeness, frame_model
from tsunami_lib.resistance.hinges import Event, Flags, Model, load_up
from tsunami_lib.resistance.members import Member
from tsunami_lib.resistance.stiffness import respond

# Section 1-7 of NILIM Technical Note No. 673 takes the capacity while the building is still stiff,
# since the load lasts. It names no figure: this storey drift is the kit's.
DRIFT_LIMIT = 1 / 100
_ABSENT = 1e-10  # of a real member's stiffness: enough to hold an unused joint still


@dataclass(frozen=True, eq=False)
class Forces:
    """In one member, in kN and kN·m, as [storey, kind of frame, column line or bay]."""

    axial: Array  # in the columns, compression positive
    foot_moments: Array
    column_shears: Array
    girder_shears: Array


@dataclass(frozen=True, eq=False)
class Pushed:
    factor: float  # the multiple of the given load that the frames can take; inf if not sought
    at_end: Forces
    at_load: Forces  # under the given load, or at the end if that comes first


@dataclass(frozen=True, eq=False)
class LinkedFrames:
    """Lists run from the ground up. Flow is towards the last column line."""

    heights: Array
    spans: Array  # of each storey's bays, in m
    columns: tuple[Member, ...]
    girders: tuple[Member, ...]
    counts: Array  # how many frames there are of each kind
    present: Flags  # [storey, kind, line]

    def elastic(self, shears: Array) -> Forces:
        """The forces from storey `shears` in kN alone, if nothing yields.

        >>> portals = LinkedFrames(np.array([4.0]), np.array([8.0]), (Member(288.0),),
        ...                        (Member(400.0),), np.array([3]), np.ones((1, 1, 2), bool))
        >>> portals.elastic(np.array([60.0])).column_shears.round(6).tolist()
        [[[10.0, 10.0]]]
        """
        stiffness = np.asarray(np.linalg.inv(self._model.flexibility), dtype=float)
        return self._forces(respond(self._model.links, stiffness, self._loads(shears))[1])

    def push(self, weights: Array, shears: Array, to_the_end: bool = True) -> Pushed:
        """Load the joints with `weights`, then raise `shears` to a mechanism or the drift limit."""
        *_, standing = load_up(self._model, self._loads(0 * shears, weights), None, 1.0)
        if standing.mechanism:
            return Pushed(0.0, self._forces(standing.forces), self._forces(standing.forces))
        scale = shears.max()
        before, at_load = None, None
        for event in load_up(
            self._model, self._loads(shears / scale), standing, np.inf if to_the_end else scale
        ):
            before = before or event
            share = self._within_drift(before, event)
            factor = before.factor + share * (event.factor - before.factor)
            if at_load is None and factor >= scale:
                reached = (scale - before.factor) / (event.factor - before.factor)
                at_load = before.forces + reached * (event.forces - before.forces)
            forces = before.forces + share * (event.forces - before.forces)
            if at_load is not None and not to_the_end:
                factor = np.inf
            if share < 1 or factor == np.inf:
                break
            before = event
        last = self._forces(forces)
        return Pushed(factor / scale, last, last if at_load is None else self._forces(at_load))

    def _within_drift(self, before: Event, after: Event) -> float:
        """How much of the way between two events lies within the drift limit."""
        low, high = (
            np.abs(np.diff(each.moves[:, 0], prepend=0.0)) / self.heights
            for each in (before, after)
        )
        over = (high > DRIFT_LIMIT) & (high > low)
        return float(((DRIFT_LIMIT - low[over]) / (high - low)[over]).min(initial=1.0))

    @cached_property
    def _members(self) -> Array:
        """[storey, kind, member]: how many there are, columns and then girders."""
        girders = self.present[..., 1:] & self.present[..., :-1]
        return np.concatenate([self.present, girders], axis=2) * self.counts[:, None]

    @cached_property
    def _model(self) -> Model:
        storeys, kinds, lines = self.present.shape
        one = frame_model(Frame(self.heights, [1.0] * (lines - 1), self.columns, self.girders))
        links, flexible = one.links.reshape(storeys, 2 * lines - 1, 3, 2, -1), one.flexibility
        links[:, lines:, :, :, 1 : 1 + lines] /= self.spans[:, None, None, None, None]
        flexible[:, lines:] *= self.spans[:, None, None, None]

        # Each kind has its own joints, and all share the floor's sway.
        linked = np.zeros((storeys, kinds, 2 * lines - 1, 3, 2, 1 + 2 * lines * kinds))
        linked[..., 0] = links[:, None, ..., 0]
        for kind in range(kinds):
            linked[:, kind, ..., 1 + 2 * lines * kind : 1 + 2 * lines * (kind + 1)] = links[..., 1:]
        many = np.maximum(self._members, _ABSENT)[..., None, None]
        size = (storeys, kinds * (2 * lines - 1))
        return Model(
            linked.reshape(*size, 3, -1),
            (flexible[:, None] / many).reshape(*size, 3, 3),
            (one.normals[:, None] * (many > _ABSENT) / many).reshape(*size, -1, 3),
            closeness(size[0] * size[1]),
        )

    def _loads(self, shears: Array, weights: Array | float = 0.0) -> Array:
        storeys, kinds, lines = self.present.shape
        joints = np.zeros((storeys, kinds, 2, lines))
        joints[:, :, 0] = -weights * self.counts[:, None]
        return np.column_stack([-np.diff(shears, append=0.0), joints.reshape(storeys, -1)])

    def _forces(self, forces: Array) -> Forces:
        members, lines = self._members[..., None], self.present.shape[2]
        each = forces.reshape(*self._members.shape, 3) * (members > 0) / np.maximum(members, 1)
        ends = each[..., 1] + each[..., 2]
        return Forces(
            each[..., :lines, 0],
            each[..., :lines, 1],
            ends[..., :lines] / self.heights[:, None, None],
            ends[..., lines:] / self.spans[:, None, None],
        )
