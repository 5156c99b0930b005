"""The commentary on 9.7.6.2.1: where a beam hangs on the side of a girder. In kgf and cm."""

from design.formula import Term, Value, named, sqrt


def V_without_hangers(fc: Value, bw: Value, d: Value) -> Term:
    """Below this shear of the supported beam no hangers are needed."""
    return named("V,max", 0.8 * sqrt(fc) * bw * d, "kgf")


def Ah(Vu: Value, fyt: Value) -> Term:
    """The commentary gives no amount. This hangs the whole reaction, with the φ of shear."""
    return named("Ah", Vu / (0.75 * fyt), "cm²")
