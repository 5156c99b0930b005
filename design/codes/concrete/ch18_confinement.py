"""Chapter 18: the hoops that confine a core, and the axial loads at which more is asked."""

from design.formula import Term, Value, greatest, named

MOST_FYT, MOST_FYT_2011 = 7000, 4200  # 20.2.2.4; 1.8 of 2011, for hoops other than spirals
HIGHEST_PLAIN_FC = 700  # 18.4.5.4: stronger concrete counts as under a high axial load


def light_load(Ag: Value, fc: Value) -> Term:
    """18.3.5.2(b) and 18.4.6.2.1(b): below this a hinge takes Vc = 0."""
    return named("Ag·f'c/20", Ag * fc / 20, "kgf")


def beam_load(Ag: Value, fc: Value) -> Term:
    """18.3.4.7: above this a beam needs a column's hoops."""
    return named("Ag·f'c/10", Ag * fc / 10, "kgf")


def high_load(Ag: Value, fc: Value) -> Term:
    """Table 18.4.5.4: above this (c) and (f) apply as well."""
    return named("0.3Ag·f'c", 0.3 * Ag * fc, "kgf")


def gravity_load(Po: Value) -> Term:
    """18.11.3.2(c): above this a column outside the seismic frame needs half the hoops of one in it."""
    return named("0.35Po", 0.35 * Po, "kgf")


def kf(fc: Value) -> Term:
    """18.4.5.4a."""
    return named("kf", greatest(fc / 1750 + 0.6, 1))


def kn(nl: Value) -> Term:
    """18.4.5.4b."""
    return named("kn", nl / (nl - 2))


def Ash_high_load(s: Value, bc: Value, fc: Value, nl: Value, Pu: Value, fyt: Value, Ach: Value) -> Term:
    """Table 18.4.5.4(c)."""
    return named("Ash,req", 0.2 * kf(fc) * kn(nl) * Pu / (fyt * Ach) * s * bc, "cm²")


def ρs_high_load(fc: Value, Pu: Value, fyt: Value, Ach: Value) -> Term:
    """Table 18.4.5.4(f)."""
    return named("ρs", 0.35 * kf(fc) * Pu / (fyt * Ach))


def kV(Kz: float) -> float:
    """Figure R18.3.5: what the vertical earthquake adds to, or takes from, the factor on D."""
    return 0.3 * Kz
