"""A numerical flume: shallow water on a flat bed with no friction. Units: m, s, t, kN."""

from tsunami_lib.flume.exact import dam_break, reflected_coefficient
from tsunami_lib.flume.runs import channel, tank

__all__ = ["channel", "dam_break", "reflected_coefficient", "tank"]
