"""Chapter 13."""

from design.formula import Value


def panel_Vn(Fy: Value, area: Value) -> Value:
    """13.6.2(1). The area is dc·tp."""
    return 0.6 * Fy * area
