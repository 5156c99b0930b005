"""Chapter 4: the one method for all types of connection. Any one set of units will do.

Given plain numbers these return plain numbers, for sizing runs them many times. Each type's module has its own limits.
"""

from design.formula import Value

LOWEST_ADVISED_ALPHA = 0.85  # of a cut beam; 4.3.1


def Cpr(Fy: float, Fu: float) -> float:
    """4.3.1, with the cap of AISC 358."""
    return min((Fy + Fu) / (2 * Fy), 1.2)


def Mprh(Cpr: Value, Ry: Value, Fy: Value, Zh: Value) -> Value:
    """Equations 4.3.1 and 4.4.1."""
    return Cpr * Ry * Fy * Zh


def Mdf(Ln: Value, Lh: Value, Mprh: Value) -> Value:
    """Equations 4.3.2 and 4.4.2."""
    return Ln / Lh * Mprh


def Mdf_gravity(w: Value, Lh: Value, e: Value) -> Value:
    """4.1: what the gravity load between the hinges adds to Mdf."""
    return w * Lh * e / 2


def Mpe(Ry: Value, Fy: Value, Z: Value) -> Value:
    """Equations 4.3.3 and 4.4.3: α is Mdf over this, at the face."""
    return Ry * Fy * Z


def rib_length(Ln: Value, Lp: Value, ω: Value, ρ: Value) -> Value:
    """Equation 4.4.8. Lp runs from the face to the hinge."""
    return Ln / 2 - (Ln - 2 * Lp) / (2 * ω * ρ)
