"""Chapter 5: beams in bending (5.4) and in shear (5.5). `root_fc` is λ√f'c."""

import numpy as np

from design.codes.concrete.ch22_sectional_strength import Vs_max
from design.formula import Term, Value, greatest, least, named, value_of

φb, φvs, φvrc = 0.9, 0.9, 0.75
FRICTION = {"monolithic": 0.8, "roughened": 0.55, "smooth": 0.35}  # table 5.5.1: μ over λ
LIGHTNESS = {"normal": 1.0, "sand-light": 0.85, "all-light": 0.75}  # λ
K1 = {"normal": 28.0, "sand-light": 17.5, "all-light": 14.0}


def φMn(Mns: Value, Mnrc: Value) -> Term:
    """5.4-1, in tf·m."""
    return named("φMn", φb * Mns + Term("φ", φb) * Mnrc, "tf·m")


def Mns(Z: Value, Fys: Value) -> Value:
    """5.4.1."""
    return Z * Fys


def Vus(Mns: Value, Mnrc: Value, Vu: Value) -> Term:
    """5.5-1, in tf: the steel's share of the shear."""
    return named("Vus", Mns / (Mns + Mnrc) * Vu, "tf")


def Vurc(Mns: Value, Mnrc: Value, Vu: Value) -> Term:
    """5.5-2, in tf: the RC part's share."""
    return named("Vurc", Mnrc / (Mns + Mnrc) * Vu, "tf")


def Vns(Fys: Value, tw: Value, ds: Value) -> Term:
    """5.5-3."""
    return named("Vns", 0.6 * Fys * tw * ds, "kgf")


def Vnr(Av: Value, Fyh: Value, d: Value, s: Value, fc: Value, b: Value) -> Term:
    """5.5.2: what the hoops carry, within the concrete code's limit. An RC member takes the same (22.5.8.5.3)."""
    return named("Vnr", least(Av * Fyh * d / s, Vs_max(fc, b, d)), "kgf")


def Vnc(root_fc: Value, b: Value, d: Value) -> Value:
    """5.5.2, with no axial load. It is 4.4.1 of the concrete code of 2011."""
    return 0.53 * root_fc * b * d


def Vnc_loaded(root_fc: Value, b: Value, d: Value, Purc: Value, Ag: Value) -> Value:
    """5.5.2, where Purc is positive in compression."""
    k = Term("k", np.where(value_of(Purc) > 0, 140.0, 35.0))
    return Vnc(root_fc, b, d) * greatest(1 + Purc / (k * Ag), 0)


def Vnc_friction(K1: Value, beside_flange: Value, d: Value) -> Term:
    """5.5.2: the interlock of the concrete over the width b − bf."""
    return named("Vnc′", K1 * beside_flange * d, "kgf")


def Vnrc(Vnr: Value, Vnc: Value, μ: Value, Vnc_friction: Value) -> Term:
    """5.5.2, in tf: the lesser of diagonal shear and shear friction. Studs add to `Vnc_friction`."""
    diagonal, friction = named("Vdiagonal", Vnr + Vnc, "tf"), named("Vfriction", μ * Vnr + Vnc_friction, "tf")
    return named("Vnrc", least(diagonal, friction), "tf")
