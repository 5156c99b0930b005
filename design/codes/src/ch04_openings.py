"""4.2.4: openings through a beam's web. Lengths are in mm."""

from design.formula import Term, Value, named

CONCRETE_LIMITS, STEEL_LIMITS = (0.4, 180), (0.7, 80)  # (3): the greatest share of the depth, and the least edge


def hinge_zone(h: Value) -> Term:
    """4.2.4(1)."""
    return named("2h", 2 * h, "mm")


def least_pitch(D1: Value, D2: Value) -> Term:
    """4.2.4(4)."""
    return named("s,min", 3 * (D1 + D2) / 2, "mm")
