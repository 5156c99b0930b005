"""9.5.3, 9.6.1, 9.6.3(2) and 9.7: seismic joints and splices. In kgf and cm, unless a line says mm."""

from design.formula import Term, Value, least, named, sqrt

STAGGER = 600.0  # mm; 9.5.3(2) and 9.6.3(2)
LEAST_STRONG_COLUMN_RATIO = 1.2  # ΣMnC/ΣMnB; 9.6.1
CONFINING_WIDTH = 0.75  # of the column's; 9.7.1(3)
CONFINEMENT_FACTORS = {2: 5.3, 1: 4.0, 0: 3.2}  # k by the pairs of opposite faces that beams confine; 9.7.1


def h_min(db: Value) -> Value:
    """9.5.3(1): the column's depth along a beam's bars that pass through it."""
    return 20 * db


def beam_lap_distance(h: Value) -> Term:
    """9.5.3(2): from the column's face, in mm."""
    return named("l,min", 2 * h, "mm")


def lap_hoop_spacing(h: Value) -> Term:
    """9.5.3(2), in mm."""
    return named("s,max", least(100, h / 4), "mm")


def column_lap_distance(hn: Value) -> Term:
    """9.6.3(2): laps keep to the middle half of the clear height. In mm."""
    return named("l,min", hn / 4, "mm")


def bar_force(Fyr: Value, Ar: Value) -> Value:
    """The first term of 9.7-1. Ar is Art + Arb."""
    return 1.25 * Fyr * Ar


def flange_force(Mns: Value, db: Value, tf: Value) -> Value:
    """Each steel beam's term of 9.7-1."""
    return Mns / (db - tf)


def VT(ΣMnB: Value, H: Value) -> Term:
    """The column's shear, which 9.7-1 takes off."""
    return named("VT", ΣMnB / H, "kgf")


def bj(b: Value, h: Value, x: Value, bc: Value, is_steel_beam: bool) -> Term:
    """9.7.1: the joint's effective width. x runs from the beam's side to the nearer side of the column."""
    return least(b + h, b + 2 * x, bc / 2) if is_steel_beam else least(b + h, b + 2 * x)


def Pnu(As: Value, Fys: Value, fc: Value, Ac: Value, ArFyr: Value) -> Term:
    """9.7.1: the column's squash load."""
    return named("Pnu", As * Fys + 0.85 * fc * Ac + ArFyr, "kgf")


def Vnrc(k: Value, fc: Value, Aj: Value, As: Value, Fys: Value, Pnu: Value) -> Term:
    """9.7.1: the RC part's share."""
    return named("Vnrc", k * sqrt(fc) * Aj * (1 - As * Fys / (2 * Pnu)), "kgf")


def φVn(φVns: Value, Vnrc: Value) -> Term:
    """9.7-2. φVns is the steel code's strength of the panel."""
    return named("φVn", φVns + 0.75 * Vnrc, "kgf")
