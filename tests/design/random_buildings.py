"""Seeded random concrete frames of ordinary proportions, as the data of a building file."""

import math
from random import Random


def random_building(seed):
    """The same seed gives the same building. Its depth brings many near their limits."""
    draw = Random(seed)
    count = draw.randint(1, 8)
    bays = {axis: draw.randint(1, 8) for axis in "xy"}
    spans = {axis: draw.randrange(9, 17) / 2 for axis in "xy"}
    column_load = 13 * spans["x"] * spans["y"] * count  # kN
    concrete = draw.choice([24.0, 27.0, 30.0, 36.0])
    side = max(500, math.sqrt(1e3 * column_load / (draw.uniform(0.1, 0.3) * concrete)))
    data = {
        "format": 1,
        "name": f"Random building {seed}",
        "site": {"snow": draw.choice([0.0, 0.0, 0.0, 2.0, 4.5])}
        | draw.choice([{}, {"shielded": True}, {"shielded": True, "distance": 600.0}]),
        "structure": {
            "method_x": "pushover",
            "method_y": "pushover",
            "bays_x": bays["x"],
            "bays_y": bays["y"],
            "concrete_n_mm2": concrete,
            "yield_n_mm2": draw.choice([345.0, 390.0]),
            "bearing_walls": draw.random() < 0.5,
        },
        "column": _column(draw, side + draw.uniform(0, 200)),
        "girder": _beam(draw, 1e3 * max(spans.values()) / draw.uniform(7, 11), 0.55),
        "wall": {"thickness_mm": draw.choice([200.0, 250.0, 350.0]), "bar_area_mm2": 1500.0},
        "foundation_beam": _beam(draw, draw.uniform(1200, 1500 + 150 * count), 0.4),
    }
    data["storey"] = _storeys(draw, data, count, bays, spans)
    data |= _foundation(draw, data, column_load)
    data["site"]["depth"] = _depth(draw, data)
    return data


def _mm(size):
    return 50.0 * round(size / 50)


def _hoops(draw):
    return draw.choice([0.003, 0.004, 0.006, 0.008, 0.012])


def _column(draw, side):
    bars = draw.uniform(0.004, 0.01) * side**2
    if draw.random() < 0.6:
        return {"size_mm": _mm(side), "bar_area_mm2": _mm(bars), "hoop_ratio": _hoops(draw)}
    stretch = draw.uniform(0.8, 1.25)
    return {
        "size_x_mm": _mm(side * stretch),
        "size_y_mm": _mm(side / stretch),
        "bar_area_x_mm2": _mm(bars * draw.uniform(0.8, 1.2)),
        "bar_area_y_mm2": _mm(bars * draw.uniform(0.8, 1.2)),
        "hoop_ratio": _hoops(draw),
    }


def _beam(draw, depth, width_share):
    width = max(350.0, _mm(width_share * depth))
    return {
        "width_mm": width,
        "depth_mm": _mm(depth),
        "bar_area_mm2": _mm(draw.uniform(0.006, 0.014) * width * depth),
        "hoop_ratio": _hoops(draw),
    }


def _storeys(draw, data, count, bays, spans):
    slimmer_from = draw.randint(1, count) if draw.random() < 0.4 else count
    set_back_from = draw.randint(1, count) if draw.random() < 0.35 else count
    dropped = {axis: 2 * draw.randint(0, min(2, (bays[axis] - 1) // 2)) for axis in "xy"}
    open_storeys = draw.choice([0, 0, 0, 0, 1, 1, 2])
    windows = {f"opening_ratio_{axis}": draw.choice([0.0, 0.15, 0.25, 0.4]) for axis in "xy"}
    pilotis = {f"pilotis_{axis}": draw.choice([0.5, 0.8, 0.99]) for axis in "xy"}
    height, floor_load = draw.choice([3.0, 3.5, 4.0]), draw.uniform(11, 15)
    storeys = []
    for index in range(count):
        x, y = (spans[a] * (bays[a] - dropped[a] * (index >= set_back_from)) for a in "xy")
        storey = {
            "height": height + (draw.choice([0.0, 0.5, 1.0]) if index == 0 else 0.0),
            "length_x": x,
            "length_y": y,
            "weight": float(round(floor_load * x * y)),
            "air_depth": draw.choice([0.4, 0.8, 1.0]),
        } | (pilotis if index < open_storeys else windows)
        if index >= slimmer_from:
            storey |= _slimmer("column", data["column"]) | _slimmer("girder", data["girder"])
        storeys.append(storey)
    if draw.random() < 0.2:
        plan = {"length_x": 4.0, "length_y": 4.0, "weight": 250.0}
        storeys.append({"height": 3.0, "penthouse": True, "air_depth": 0.4} | plan)
    return storeys


def _slimmer(member, section):
    return {
        f"{member}_{key}": _mm(value * (0.75 if key.startswith("bar") else 0.88))
        for key, value in section.items()
        if key != "hoop_ratio"
    }


def _foundation(draw, data, column_load):
    ground = data["storey"][0]
    depth = round(data["foundation_beam"]["depth_mm"] / 1e3 + draw.uniform(0, 0.5), 1)
    weight = ground["length_x"] * ground["length_y"] * depth * draw.uniform(10, 15)
    common = {"depth": depth + 0.1, "weight": float(round(weight))}
    if draw.random() < 0.3:
        raft = {"kind": "spread", "friction": 0.5, "bearing": 600.0, "scour": "sheet piles"}
        return {"foundation": common | raft}
    per_column = draw.choice([1, 1, 2, 4])
    diameter = round(max(0.5, math.sqrt(column_load / per_column / draw.uniform(1200, 2500))), 1)
    area = math.pi * diameter**2 / 4
    tension = round(area * draw.uniform(4000, 8000))
    pile = {
        "per_column": per_column,
        "diameter": diameter,
        "length": float(round(draw.uniform(20, 30) + 8 * diameter)),
        "n_value": float(draw.randint(8, 30)),
        "tensile_strength": float(tension),
        "bearing": float(round(9000 * area)),
        "crushing_strength": float(round(30000 * area)),
        "moment": float(round(0.35 * tension * diameter)),
        "shear_strength": float(round(2000 * area)),
        "stiffness": float(round(2.5e7 * math.pi * diameter**4 / 64)),
        "subgrade": float(draw.randrange(10000, 40000, 1000)),
    }
    if draw.random() < 0.3:
        pile["pull_out"] = float(round(0.6 * tension))
    return {"foundation": common | {"kind": "piles"}, "pile": pile}


def _depth(draw, data):
    """The depth at which 1F's shear along x is some share of a rough guess at its strength."""
    column, girder, frame = data["column"], data["girder"], data["structure"]
    ground = data["storey"][0]
    side = column.get("size_mm") or column["size_x_mm"]
    bars = column.get("bar_area_mm2") or column["bar_area_x_mm2"]
    foot = bars * frame["yield_n_mm2"] * side / 1e6
    head = min(foot, girder["bar_area_mm2"] * frame["yield_n_mm2"] * girder["depth_mm"] / 1e6)
    strength = (frame["bays_x"] + 1) * (frame["bays_y"] + 1) * (foot + head) / ground["height"]
    closed = max(0.3, 1 - ground.get("pilotis_x", 0)) * ground["length_y"]
    head_of_water = math.sqrt(2 * draw.uniform(0.15, 1.1) * strength / (9.8 * closed))
    site = data["site"]
    a = 1.5 if site.get("distance") else 2 if site.get("shielded") else 3
    return round((head_of_water + ground["height"] / 2 * draw.random() ** 0.3) / a, 1)
