"""Chapter 6: slenderness."""

from design.formula import PI, Term, Value, named

STOCKY = 22  # 6.2.5.1: the k·lu/r up to which slenderness may be ignored in any frame


def EI_eff(Ec: Value, Ig: Value, βdns: Value) -> Value:
    """6.6.4.4.4(a)."""
    return 0.4 * Ec * Ig / (1 + βdns)


def Pc(EI: Value, klu: Value) -> Term:
    """6.6.4.4.2."""
    return named("Pc", PI**2 * EI / klu**2, "kgf")
