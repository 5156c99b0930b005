"""4.5: the width-thickness limits of table 4.5-1. Fy in tf/cm². A seismic member takes λpd, and others λp."""

from design.formula import Term, Value, greatest, sqrt

# Factors on 1/√Fy.
PLATE_FACTORS = {
    "flange": {"seismic": 14, "beam": 17, "column": 16},
    "box column": {"seismic": 45, "beam": 50, "column": 50},
    "tube": {"seismic": 30, "beam": 50, "column": 50},
    "web": {"seismic": 138, "beam": 170, "column": 170},
}


def λ_plate(element: str, use: str, Fy: Value) -> Term:
    """For a web, with no axial load."""
    return PLATE_FACTORS[element][use] / sqrt(Fy)


def λ_pipe(use: str, Fy: Value) -> Value:
    return (90 if use == "seismic" else 145) / Fy


def λ_web(use: str, Fy: Value, Ca: Value) -> Term:
    """Under axial load, at the limit states. Ca is Pu/(φb Py)."""
    if float(Ca) <= 0.125:
        return λ_plate("web", use, Fy) * (1 - (1.54 if use == "seismic" else 2.75) * Ca)
    return greatest(51 * (2.33 - Ca), 68) / sqrt(Fy)


def λ_web_allowable(use: str, Fy: Value, fa_over_Fy: Value) -> Term:
    """Under axial load, in allowable stress design."""
    if float(fa_over_Fy) <= 0.16:
        return λ_plate("web", use, Fy) * (1 - (3.17 if use == "seismic" else 3.74) * fa_over_Fy)
    return 68 / sqrt(Fy)


def λ_web_bounded(Fy: Value, Ca: Value) -> Term:
    """For bare steel's strength: the line of allowable stress design, down to its limit for a uniform stress."""
    return greatest(PLATE_FACTORS["web"]["column"] * (1 - 3.74 * Ca), 68) / sqrt(Fy)


def Ca(Pu: Value, Py: Value) -> Value:
    """AISC 341's table D1.1 has the same."""
    return Pu / (0.9 * Py)
