"""Chapter 7: members in bending (7.2, with Cb = 1) and their webs in shear (7.3), in tf and cm."""

import math

from design.formula import PI, Term, Value, least, named, sqrt

RESIDUAL_ROLLED, RESIDUAL_WELDED = 0.7, 1.16  # Fr of 7.2.2
MOST_SHAPE_FACTOR = 1.5  # 7.2.6: Mp over My


def Lp(ry: Value, Fy: Value) -> Term:
    """7.2.2: of an H."""
    return named("Lp", 80 * ry / sqrt(Fy), "cm")


def Lp_box(ry: Value, J: Value, A: Value, Mp: Value) -> Term:
    return named("Lp", 260 * ry * sqrt(J * A) / Mp, "cm")


def X1(S: Value, E: Value, G: Value, J: Value, A: Value) -> Term:
    return named("X1", PI / S * sqrt(E * G * J * A / 2))


def X2(ho: Value, S: Value, G: Value, J: Value) -> Term:
    """With Cw = Iy·ho²/4."""
    return named("X2", (ho * S / (G * J)) ** 2)


def Lr(ry: Value, X1: Value, X2: Value, FL: Value) -> Term:
    """7.2.2: of an H."""
    return named("Lr", ry * X1 / FL * sqrt(1 + sqrt(1 + X2 * FL**2)), "cm")


def Lr_box(ry: Value, J: Value, A: Value, Mr: Value) -> Term:
    return named("Lr", 4000 * ry * sqrt(J * A) / Mr, "cm")


def Mcr(S: Value, X1: Value, X2: Value, Lb: Value, ry: Value) -> Value:
    """7.2.3: of an H."""
    return S * X1 * sqrt(2 + X1**2 * X2 / (Lb / ry) ** 2) / (Lb / ry)


def Mcr_box(ry: Value, J: Value, A: Value, Lb: Value) -> Value:
    return 4000 * ry * sqrt(J * A) / Lb


def Mn(Mp: Value, Mr: Value, Mcr: Value, Lb: Value, Lp: Value, Lr: Value) -> Value:
    """7.2.2 and 7.2.3, where Lb is over Lp."""
    return Mp - (Mp - Mr) * (Lb - Lp) / (Lr - Lp) if float(Lb) <= float(Lr) else least(Mcr, Mp)


def stocky_web(Fy: float) -> float:
    """7.3: the h/tw up to which a web without stiffeners (kv = 5) yields before it buckles."""
    return 50 * math.sqrt(5 / Fy)
