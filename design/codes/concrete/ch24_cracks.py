"""24.3: the spacing of bars that keeps cracks fine. It is 3.7.2 of the code of 2011."""

from design.formula import Term, Value, least, named


def s_max(fy: Value, cc: Value) -> Term:
    """Table 24.3.2, with fs = 2fy/3."""
    fs = named("fs", 2 * fy / 3, "kgf/cm²")
    return named("s,max", least(38 * (2800 / fs) - 2.5 * cc, 30 * (2800 / fs)), "cm")
