"""A regular RC frame that loses an outer column of its ground storey. The kit's illustration."""

from dataclasses import dataclass

from tsunami_lib.resistance.column_loss import ColumnLoss, LoadPath, column_loss, crushing_load

BAYS = (4, 2)  # along the struck face, and inwards
STOREY_HEIGHT = 3.5
CONCRETE_N_MM2 = 24.0

Node = tuple[int, int]  # a column's grid lines: along the face, and inwards from it


@dataclass(frozen=True)
class Frame:
    storeys: int = 5
    span_x: float = 6.0  # between column centres, along the struck face
    span_y: float = 6.0
    floor_load: float = 13.0  # kN/m², dead and live, at every floor and the roof
    sagging: float = 250.0
    hogging: float = 350.0
    side_mm: float = 600.0

    def area(self, node: Node) -> float:
        """The floor that a column carries: halfway to each column beside it."""
        x, y = (0.5 if line in (0, last) else 1.0 for line, last in zip(node, BAYS, strict=True))
        return x * self.span_x * y * self.span_y

    def axial(self, node: Node) -> float:
        return self.storeys * self.floor_load * self.area(node)


@dataclass(frozen=True)
class LostColumn:
    """`neighbours` follow the order of `loss.paths`: along the face first, the inward one last."""

    frame: Frame
    lost: Node
    neighbours: tuple[Node, ...]
    loss: ColumnLoss


def lose_column(frame: Frame, corner: bool) -> LostColumn:
    line = 0 if corner else BAYS[0] // 2
    neighbours = (*((each, 0) for each in (line - 1, line + 1) if each >= 0), (line, 1))
    strength = crushing_load(
        width_mm=frame.side_mm, depth_mm=frame.side_mm, concrete_n_mm2=CONCRETE_N_MM2
    )
    paths = [
        LoadPath(
            span=(frame.span_y if node[1] else frame.span_x) - frame.side_mm / 1e3,
            sagging=frame.sagging,
            hogging=frame.hogging,
            neighbour_axial=frame.axial(node),
            neighbour_strength=strength,
            runs_past=not corner and not node[1],
        )
        for node in neighbours
    ]
    loss = column_loss(frame.axial((line, 0)), paths, frame.storeys)
    return LostColumn(frame, (line, 0), neighbours, loss)
