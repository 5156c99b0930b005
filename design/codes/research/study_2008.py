"""What the ABRI study of 2008 proposes for the SRC code. Its strength reduction of hoops is 9.6.3 with no cap."""

from design.formula import Term, Value, named

LEAST_STEEL = 0.01  # 5.5
φrc_SPIRAL = 0.75  # 5.7


def φh_by_area(As: Value, Ahcc: Value, Ach: Value) -> Term:
    return named("φh", 1 - (As + Ahcc) / Ach)


def φTn(Tns: Value, Tnrc: Value) -> Term:
    """5.3, in tf·m."""
    return named("φTn", 0.75 * Tns + 0.75 * Tnrc, "tf·m")


def Tns(Fys: Value, modulus: Value) -> Term:
    """5.3."""
    return named("Tns", 0.55 * Fys * modulus, "kgf·cm")


def torsional_modulus(d: Value, bf: Value, tw: Value, tf: Value) -> Value:
    """5.3: of an H."""
    return tf**2 * (bf - tf / 3) + tw**2 / 2 * (d + tw / 3) - tf * tw**2
