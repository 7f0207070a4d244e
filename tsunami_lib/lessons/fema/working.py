"""The working for FEMA's loads, and for the depth coefficient that they imply."""

from tsunami_lib.lessons.fema.study import Site
from tsunami_lib.loads import fema
from tsunami_lib.working.pressure import WATER
from tsunami_lib.working.step import Step


def runup(site: Site) -> Step:
    values = {"z_g": site.ground, "h": site.depth}
    formula = f"{site.reading.factor}*(z_g + h)" if site.reading.margin else "z_g + h"
    return Step("R", formula, values, site.runup, "m", "Design run-up")


def depth(site: Site) -> Step:
    values = {"R": site.runup, "z_g": site.ground}
    return Step("h_F", "R - z_g", values, site.fema_depth, "m", "FEMA's depth")


def momentum_flux(site: Site) -> Step:
    constant, linear, square = fema.ENVELOPE
    formula = f"g_F*R**2*({constant} - {-linear}*(z_g/R) + {square}*(z_g/R)**2)"
    values = {"g_F": site.reading.g, "R": site.runup, "z_g": site.ground}
    return Step("J", formula, values, site.flux, "m³/s²", "Momentum flux")


def drag(site: Site, width: float) -> Step:
    values = _flow(site, width)
    return Step("F_d", "1/2*rho_F*C_d*B*J", values, site.drag(width), "kN", "FEMA's drag")


def impulse(site: Site, width: float, note: str = "FEMA's impulse") -> Step:
    formula = f"{fema.IMPULSE_FACTOR}*rho_F*C_d*B*J/2"
    return Step("F_s", formula, _flow(site, width), site.impulse(width), "kN", note)


def implied_coefficient(site: Site, impulse_per_metre: float) -> Step:
    values = WATER | {"F_s": impulse_per_metre, "B": 1, "h": site.depth}
    return Step("a_F", "sqrt(2*F_s/(rho*g*B*h**2))", values, site.impulse_a, "", "Implied a")


def hydrostatic(site: Site, width: float, height: float, toe: float) -> Step:
    values = {"rho_F": site.reading.rho, "g_F": site.reading.g, "B": width}
    values |= {"h_F": site.fema_depth, "z_1": toe, "h_w": height}
    if site.fema_depth >= toe + height:
        formula = "rho_F*g_F*(h_F - z_1 - h_w/2)*B*h_w"
    elif site.fema_depth >= toe:
        formula = "1/2*rho_F*g_F*B*(h_F - z_1)**2"
    else:
        formula = ""
    return Step("F_h", formula, values, site.hydrostatic(width, height, toe), "kN", "FEMA")


def _flow(site: Site, width: float) -> dict[str, float]:
    return {"rho_F": site.reading.rho, "C_d": fema.DRAG_COEFFICIENT, "B": width, "J": site.flux}
