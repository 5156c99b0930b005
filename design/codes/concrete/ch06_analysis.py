"""Chapter 6: slenderness."""

from design.formula import PI, Term, Value, named

STOCKY = 22  # 6.2.5.1: the k·lu/r up to which slenderness may be ignored in any frame
MOST_GROWTH, MOST_SWAY_2011 = 1.4, 2.5  # 6.2.5.3, on the whole moment; 3.14.6 of 2011, on the sway's factor
φK = 0.75  # 6.6.4.5.2 and 6.6.4.6.2: on Pc
LEAST_Cm = 0.4  # 3.13.3.1 of 2011


def EI_eff(Ec: Value, Ig: Value, βdns: Value) -> Value:
    """6.6.4.4.4(a)."""
    return 0.4 * Ec * Ig / (1 + βdns)


def Pc(EI: Value, klu: Value) -> Term:
    """6.6.4.4.2."""
    return named("Pc", PI**2 * EI / klu**2, "kgf")


def e_min(h: float) -> float:
    """6.6.4.5.4: the least eccentricity, with h in mm."""
    return 15 + 0.03 * h
