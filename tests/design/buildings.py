"""Buildings for the tests: an example with some keys changed."""

from pathlib import Path

from tsunami_lib.design import check_building, example
from tsunami_lib.design.editing import Draft
from tsunami_lib.design.validation import validated

FIXTURES = Path(__file__).parent / "fixtures"
SMALLEST = FIXTURES / "smallest.toml"


def changed(name, **keys):
    """`site__depth=3` sets depth under [site]; None removes a key."""
    draft = Draft(example(name))
    for path, value in keys.items():
        draft.put(*path.split("__"), value)
    return draft.building()


def stout(storeys=4, size=(18.0, 18.0), bays=(3, 3), each=(), raft=False, **keys):
    """A frame whose every part is oversized, so that one change makes one fault.

    `each` has more keys for each storey, from the ground up. Floors weigh 13 kN/m².
    """
    area = size[0] * size[1]
    storey = {"height": 3.5, "length_x": size[0], "length_y": size[1], "weight": 13 * area}
    storey |= {"opening_ratio_x": 0.2, "opening_ratio_y": 0.2, "air_depth": 0.85}
    spread = {"kind": "spread", "friction": 0.5, "bearing": 900.0, "scour": "sheet piles"}
    pile = {"per_column": 2, "diameter": 1.0, "length": 25.0, "n_value": 25.0, "moment": 1800.0}
    pile |= {"tensile_strength": 5e3, "bearing": 8e3, "crushing_strength": 22e3}
    pile |= {"shear_strength": 1400.0, "stiffness": 1.2e6, "subgrade": 4e4}
    data = {
        "format": 1,
        "site": {"depth": 3.0, "shielded": True, "distance": 600.0},
        "structure": {"method_x": "pushover", "method_y": "pushover", "bearing_walls": False}
        | {"bays_x": bays[0], "bays_y": bays[1], "concrete_n_mm2": 30.0, "yield_n_mm2": 390.0},
        "column": {"size_mm": 1000.0, "bar_area_mm2": 8000.0, "hoop_ratio": 0.01},
        "girder": _beam(600.0, 1000.0, 7000.0),
        "foundation": {"weight": 25 * area, "depth": 1.5} | (spread if raft else {"kind": "piles"}),
        "pile": {} if raft else pile,
        "foundation_beam": _beam(900.0, 1500.0, 18000.0),
        "storey": [dict(storey) for _ in range(storeys)],
    }
    for path, value in keys.items():
        table, key = path.split("__")
        for part in data["storey"] if table == "storey" else [data.setdefault(table, {})]:
            part[key] = value
    for part, more in zip(data["storey"], each, strict=False):
        part |= more
    return validated(data)


def _beam(width, depth, bars):
    return {"width_mm": width, "depth_mm": depth, "bar_area_mm2": bars, "hoop_ratio": 0.01}


def checks_of(building):
    return {check.name: check for check in check_building(building).checks}
