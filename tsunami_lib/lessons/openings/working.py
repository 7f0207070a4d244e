"""The working for the width method and the area method, on a face of one width."""

from collections.abc import Mapping

from tsunami_lib.loads import facade
from tsunami_lib.loads.facade import LEAST_SHARE, Band, FacadeLoad
from tsunami_lib.loads.pressure import load_height, wave_force
from tsunami_lib.working.step import Step


def head_integral(load: FacadeLoad, z1: float, z2: float, name: str, note: str) -> Step:
    """The limits are shown as they are used: clipped to a·h."""
    top = load_height(load.depth, load.a)
    values = {"z_1": min(z1, top), "z_2": min(z2, top), "a": load.a, "h": load.depth}
    result = facade.head_integral(z1, z2, load.depth, load.a)
    return Step(f"X_{name}", "(z_2 - z_1)*(a*h - (z_1 + z_2)/2)", values, result, "m²", note)


def whole_head(load: FacadeLoad) -> Step:
    return head_integral(load, 0.0, load.bands[-1].top, "all", "Whole face")


def open_force(load: FacadeLoad) -> float:
    """What the open parts would take if they were walled in."""
    bottoms, tops, widths = zip(*((b.bottom, b.top, b.open_width) for b in load.bands), strict=True)
    return float(
        wave_force(bottoms, tops, load.depth, load.a, widths, rho=load.rho, g=load.g).sum()
    )


def solid_force(load: FacadeLoad) -> Step:
    values = _water(load) | {"B": load.bands[0].width, "X_all": whole_head(load).result}
    formula, note = "rho*g*B*X_all", "No windows"
    if passing := open_force(load):
        values["Q_open"] = passing
        formula, note = f"{formula} - Q_open", "Pilotis removed"
    return Step("Q_pprime", formula, values, load.solid_force, "kN", note)


def net_force(load: FacadeLoad, windows: Mapping[str, Band]) -> Step:
    """`windows` holds every band that has openings, by the subscript to show for it."""
    values, terms = _water(load) | _forces(load), []
    bottoms, tops = [b.bottom for b in windows.values()], [b.top for b in windows.values()]
    heads = facade.head_integral(bottoms, tops, load.depth, load.a).tolist()
    for (name, band), head in zip(windows.items(), heads, strict=True):
        if head * band.openings:
            values |= {f"w_{name}": band.openings, f"X_{name}": head}
            terms.append(f"w_{name}*X_{name}")
    formula = f"Q_pprime - rho*g*({' + '.join(terms)})" if terms else "Q_pprime"
    return Step("Q_prime", formula, values, load.net_force, "kN", "Windows removed")


def window_saving(load: FacadeLoad, band: Band) -> Step:
    """What the only window of a face takes off its force."""
    if load.gamma < 1:
        formula, values = f"{1 - LEAST_SHARE:g}*Q_blank", {"Q_blank": load.solid_force}
    else:
        head = facade.head_integral(band.bottom, band.top, load.depth, load.a)
        formula, values = "rho*g*b*X_1", _water(load) | {"b": band.openings, "X_1": float(head)}
    return Step("Q_saved", formula, values, load.solid_force - load.force, "kN", "Force saved")


def opening_scale(load: FacadeLoad) -> Step:
    if load.gamma == 1:
        return Step("gamma", "", {}, load.gamma, "", "Above the lower limit")
    formula = f"{1 - LEAST_SHARE:g}*Q_pprime/(Q_pprime - Q_prime)"
    return Step("gamma", formula, _forces(load), load.gamma, "", "At the lower limit")


def width_force(load: FacadeLoad) -> Step:
    formula = "Q_pprime - gamma*(Q_pprime - Q_prime)"
    values = _forces(load) | {"gamma": load.gamma}
    return Step("Q_width", formula, values, load.force, "kN", "Width method")


def area_force(load: FacadeLoad) -> Step:
    formula = f"max({LEAST_SHARE}, 1 - A_w/A)*Q_pprime"
    values = _forces(load) | {"A_w": load.opening_area, "A": load.loaded_area}
    return Step("Q_area", formula, values, load.force, "kN", "Area method")


def _water(load: FacadeLoad) -> dict[str, float]:
    return {"rho": load.rho, "g": load.g}


def _forces(load: FacadeLoad) -> dict[str, float]:
    return {"Q_pprime": load.solid_force, "Q_prime": load.net_force}
