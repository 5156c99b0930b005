"""Composite columns, which are 3.16 of the code of 2011. Lengths are in mm."""

from design.formula import Term, Value, least, named, sqrt

MOST_CORE_FY = 3500  # 3.16.7.2 and 3.16.8.2
LEAST_BARS, MOST_BARS = 0.01, 0.08  # 3.16.7.4 and 3.16.8.6: shares of the concrete's net area


def t_min(b: Value, Fy: Value, Es: Value, is_round: bool) -> Term:
    """3.16.6.1: of a tube's wall."""
    return named("t,min", b * sqrt(Fy / ((8 if is_round else 3) * Es)), "mm")


def tie_diameter(h: Value) -> Term:
    """3.16.8.4: a tie need not be larger than D16. `h` is the longer side."""
    return named("dh,min", least(h / 50, 15.9), "mm")


def tie_spacing(b: Value, dh: Value, db: Value) -> Term:
    """3.16.8.5. `b` is the shorter side."""
    return named("s,max", least(b / 2, 48 * dh, 16 * db), "mm")


def bar_spacing(b: Value) -> Term:
    """3.16.8.7."""
    return named("S,max", b / 2, "mm")
