"""18.5: the joints of special moment frames. Lengths in cm, stresses in kgf/cm²."""

from design.formula import Term, Value, greatest, named


def h_min(fy: float, db: Value, λ: Value) -> Value:
    """18.5.2.3(a) to (c), in the unit of db."""
    if fy <= 4200:
        return 20 * db / λ
    return 23 * db if fy <= 5000 else 26 * db


def ldh(fy: Value, db: Value, λ: Value, root_fc: Value) -> Term:
    """18.5.5.1."""
    shortest = (8 * db, 15) if float(λ) == 1 else (10 * db, 19)
    return named("ldh", greatest(0.06 * fy * db / (λ * root_fc), *shortest), "cm")
