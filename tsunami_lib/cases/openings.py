"""What the guideline prints about openings, and the faces on which the kit tries it.

The sources give no dimensions, so the frame below is the kit's own.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from tsunami_lib.cases.published import Comparison, read_case
from tsunami_lib.inputs import at_most, non_negative
from tsunami_lib.loads.facade import Band, FacadeLoad, area_factor, facade_load, head_integral
from tsunami_lib.roots import crossing

BAYS = 5
BAY_WIDTH, STOREY_HEIGHT = 4.0, 3.5  # m
CLEAR_WIDTH, CLEAR_HEIGHT = 3.4, 3.0  # m: between the columns, and below the beam
FACE_WIDTH = BAYS * BAY_WIDTH


@dataclass(frozen=True)
class Storey:
    """Some bays are open (pilotis). Each of the others has one window, hung from the beam."""

    open_bays: int
    window_width: float
    window_height: float

    def __post_init__(self) -> None:
        limits = {"open_bays": BAYS, "window_width": CLEAR_WIDTH, "window_height": CLEAR_HEIGHT}
        for name, limit in limits.items():
            at_most(name, non_negative(name, getattr(self, name)), "the room", limit + 1e-9)

    @property
    def sill(self) -> float:
        return max(CLEAR_HEIGHT - self.window_height, 0.0)


def face(storeys: Iterable[Storey]) -> list[Band]:
    """Three bands to a storey: below the sill, the windows, and the beam, which is never open."""
    bands = []
    for index, storey in enumerate(storeys):
        floor = index * STOREY_HEIGHT
        sill, head = floor + storey.sill, floor + CLEAR_HEIGHT
        open_width = storey.open_bays * CLEAR_WIDTH
        windows = (BAYS - storey.open_bays) * storey.window_width
        bands += [
            Band(floor, sill, FACE_WIDTH, open_width),
            Band(sill, head, FACE_WIDTH, open_width, windows),
            Band(head, floor + STOREY_HEIGHT, FACE_WIDTH),
        ]
    return bands


def layouts() -> dict[str, tuple[Storey, ...]]:
    rows = read_case("openings")["layouts"]
    return {name: tuple(Storey(*row) for row in storeys) for name, storeys in rows.items()}


def two_bands() -> FacadeLoad:
    """The face of reference 2: openings in the first and third of four bands."""
    case = read_case("openings")["two_bands"]
    spans = zip(pairwise(case["levels"]), case["openings"], strict=True)
    bands = [Band(low, high, case["width"], openings=width) for (low, high), width in spans]
    return facade_load(bands, case["depth"], case["a"])


def gap(by_width: FacadeLoad, by_area: FacadeLoad) -> float:
    """How far the area method's force lies above the width method's, as a share of the latter."""
    return by_area.force / by_width.force - 1


def comparisons() -> list[Comparison]:
    return [*_floor_comparisons(), *_gap_comparisons()]


def _floor_comparisons() -> list[Comparison]:
    case = read_case("openings")
    glazed = face([Storey(0, CLEAR_WIDTH, CLEAR_HEIGHT)] * 5)
    load = two_bands()
    floors = {
        method: facade_load(glazed, load.depth, load.a, method) for method in ("width", "area")
    }
    heads = [head_integral(band.bottom, band.top, load.depth, load.a) for band in load.bands]
    removed = sum(band.openings * head for band, head in zip(load.bands, heads, strict=True))
    return [
        *(
            Comparison(
                f"Q/Q″ of a fully glazed face, {method} method",
                case["printed_least_share"],
                each.force / each.solid_force,
                "",
                case["citation"],
            )
            for method, each in floors.items()
        ),
        Comparison(
            "γ·(W·X₁ + w·X₃) over B·ΣX, for two bands",
            case["printed_gamma_factor"],
            load.gamma * removed / (load.bands[0].width * sum(heads)),
            "",
            case["citation"],
        ),
        Comparison(
            "Opening ratio at which the saving stops",
            case["printed_saturation"],
            crossing(lambda ratio: -area_factor(ratio), -area_factor(1.0), 0.0, 1.0),
            "",
            case["citation"],
            why="The printed value is approximate, from a simulation. Ours is where the area "
            "method meets its lower limit.",
        ),
    ]


def _gap_comparisons() -> list[Comparison]:
    case, faces = read_case("openings")["gap"], layouts()
    remarks = {
        "Flats": "The printed value is a rough upper bound. This ordinary face lies within it.",
        "Shop front": "Beyond the bound, which describes the cases studied and is no theorem. "
        "The openings are all low, so the width method gives less.",
        "Glazed top": "Beyond the bound the other way. The openings are all high, so the area "
        "method gives less.",
    }
    rows = []
    for name, why in remarks.items():
        bands = face(faces[name])
        loads = (facade_load(bands, case["depth"], case["a"], each) for each in ("width", "area"))
        quantity, percent = f"Gap between the methods, {name.lower()}", 100 * abs(gap(*loads))
        rows.append(
            Comparison(quantity, case["printed_percent"], percent, "%", case["citation"], why)
        )
    return rows
