"""The working of the flume lesson."""

from tsunami_lib.inputs import RHO, G
from tsunami_lib.lessons.flume.study import NEWTONS
from tsunami_lib.working.step import Step


def reflected(a: float) -> Step:
    return Step("a", "", {}, a, "", "At a wall, exactly")


def jump_froude(a: float, froude: float, note: str = "The jump's equation") -> Step:
    return Step("Fr", "(a - 1)*sqrt((a + 1)/(2*a))", {"a": a}, froude, "", note)


def coefficient_of(force: float, width: float, depth: float, a: float, note: str) -> Step:
    """The force is in N, so the density is in kg/m³."""
    values = {"F": force, "rho": NEWTONS * RHO, "g": G, "B": width, "h": depth}
    return Step("a", "sqrt(2*F/(rho*g*B*h**2))", values, a, "", note)
