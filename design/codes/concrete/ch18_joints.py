"""18.5, and what 18.2 to 18.4 ask at the joints of special moment frames. In kgf and cm, unless a line says mm."""

from design.formula import Term, Value, greatest, least, named

OVERSTRENGTH = 1.25  # 18.5.2.1
φ = 0.85  # 21.2.4.4
HIGHEST_FY_IN_LIGHTWEIGHT = 4200  # 18.5.2.3


def yielding_length(h: float) -> float:
    """18.2.7.2 and 18.3.3.3: from the joint's face, in the unit of h."""
    return 2 * h


def overhang_max(c1: Value, c2: Value) -> Term:
    """18.3.2.1(c): of a beam past the column's side. c1 runs along the beam."""
    return least(c2, 0.75 * c1)


def lap_hoop_spacing(d: Value) -> Term:
    """18.3.3.3, in mm."""
    return named("s,max", least(d / 4, 100), "mm")


def light_roof_load(Ag: float, fc: float) -> float:
    """18.4.3.2: up to this load a roof column need not be stronger than its beams."""
    return Ag * fc / 10


def h_min_2011(db: Value, λ: Value) -> Value:
    """18.5.2.3(a), which the code of 2011 asks of every grade."""
    return 20 * db / λ


def h_min(fy: float, db: Value, λ: Value) -> Value:
    """18.5.2.3(a) to (c), in the unit of db."""
    if fy <= 4200:
        return h_min_2011(db, λ)
    return 23 * db if fy <= 5000 else 26 * db


def h_min_for_beam(hb: Value) -> Value:
    """18.5.2.3."""
    return hb / 2


def ldh(fy: Value, db: Value, λ: Value, root_fc: Value) -> Term:
    """18.5.5.1."""
    shortest = (8 * db, 15) if float(λ) == 1 else (10 * db, 19)
    return named("ldh", greatest(0.06 * fy * db / (λ * root_fc), *shortest), "cm")
