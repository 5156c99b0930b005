"""Weld sizes and strengths, after chapter 10 of the steel code."""

import math
from collections.abc import Callable

from design.layout.connections.beam import Beam, Value, cm, named

THROAT = 0.707  # of an equal-leg fillet
LARGEST_LEG = 40.0  # beyond this no shop would lay a fillet
LONGEST_EFFECTIVE = 70  # legs, for a fillet loaded along its length


def least_leg(thicker_plate: float) -> float:
    """Table 10.2-4."""
    return next((leg for limit, leg in ((6, 3.0), (12, 5.0), (19, 6.0)) if thicker_plate <= limit), 8.0)


def largest_leg(edge: float) -> float:
    """Along the edge of a plate, 10.2.2: 1.5 mm less than its thickness, in whole mm."""
    return float(int(edge - 1.5)) if edge >= 6 else edge


def fillet_strength(b: Beam, leg: Value, length: Value) -> Value:
    """Design strength in tf."""
    return named(b.phi * 0.6 * b.FEXX * THROAT * cm(leg) * cm(length), "φRn", "kgf", "tf")


def leg_for(b: Beam, force: float, smallest: float, largest: float, length: Callable[[float], float]) -> float:
    """The smallest leg that carries the force over the length that such a leg has; failing that, the largest."""
    per_area = fillet_strength(b, 1.0, 1.0)
    largest = min(largest, LARGEST_LEG)
    legs = range(int(smallest), int(largest))
    return float(next((leg for leg in legs if per_area * leg * length(leg) >= force), largest))


def shear_yield(b: Beam, thickness: Value, length: Value) -> Value:
    """Design strength in tf of a plate, and so of a complete-penetration weld along it."""
    return named(b.phi_y * 0.6 * b.Fy * cm(thickness) * cm(length), "φVn", "kgf", "tf")


def bevel_end(thickness: float, root: float, angle: float) -> float:
    """From the root's far side to the wide end of a single-bevel groove."""
    return root + thickness * math.tan(math.radians(angle))
