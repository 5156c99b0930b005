"""Weld sizes and strengths, after chapter 10 of the steel code."""

import math
from collections.abc import Callable

from design.codes.steel import ch10_connections as code
from design.layout.connections.beam import Beam, FloatOrTerm, as_step, in_cm

LARGEST_LEG = 40.0  # beyond this no shop would lay a fillet


def fillet_strength(b: Beam, leg: FloatOrTerm, length: FloatOrTerm) -> FloatOrTerm:
    """Design strength in tf."""
    return as_step(code.φRn_fillet(b.phi, b.FEXX, in_cm(leg), in_cm(length)), "φRn", "kgf", "tf")


def leg_for(b: Beam, force: float, smallest: float, largest: float, length: Callable[[float], float]) -> float:
    """The smallest leg that carries the force over the length that such a leg has; failing that, the largest."""
    per_area = fillet_strength(b, 1.0, 1.0)
    largest = min(largest, LARGEST_LEG)
    legs = range(int(smallest), int(largest))
    return float(next((leg for leg in legs if per_area * leg * length(leg) >= force), largest))


def shear_yield(b: Beam, thickness: FloatOrTerm, length: FloatOrTerm) -> FloatOrTerm:
    """Design strength in tf of a plate, and so of a complete-penetration weld along it."""
    return as_step(code.φVn_yield(b.phi_y, b.Fy, in_cm(thickness), in_cm(length)), "φVn", "kgf", "tf")


def shear_rupture(b: Beam, thickness: FloatOrTerm, length: FloatOrTerm, symbol: str = "φRn,net") -> FloatOrTerm:
    """Design strength in tf."""
    return as_step(code.φRn_rupture(b.phi, b.Fu, in_cm(thickness), in_cm(length)), symbol, "kgf", "tf")


def bevel_end(thickness: float, root: float, angle: float) -> float:
    """From the root's far side to the wide end of a single-bevel groove."""
    return root + thickness * math.tan(math.radians(angle))
