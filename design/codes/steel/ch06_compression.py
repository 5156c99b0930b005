"""Chapter 6: members in compression. The curve of 6.2 is that of SRC 6.4."""

from design.formula import Value


def Pn_box(λc: Value, Fy: Value, A: Value) -> Value:
    """6.6-2 and 6.6-3: of a welded box."""
    return (0.211 * λc**3 - 0.57 * λc**2 - 0.06 * λc + 1 if float(λc) <= 1.5 else 0.764 / λc**2) * Fy * A
